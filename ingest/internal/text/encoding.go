// Package text reads delimited text: its encoding, its lines and its fields.
package text

import (
	"bytes"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/japanese"
	utf "golang.org/x/text/encoding/unicode"
)

// An Encoding is how a file's characters are stored.
type Encoding struct {
	Name    string
	Guessed bool // one legacy code page among several that would fit
	codec   encoding.Encoding
}

var (
	utf8Text = Encoding{Name: "utf-8"}
	utf16LE  = Encoding{Name: "utf-16le", codec: utf.UTF16(utf.LittleEndian, utf.IgnoreBOM)}
	utf16BE  = Encoding{Name: "utf-16be", codec: utf.UTF16(utf.BigEndian, utf.IgnoreBOM)}
	western  = Encoding{Name: "windows-1252", Guessed: true, codec: charmap.Windows1252}
	central  = Encoding{Name: "windows-1250", Guessed: true, codec: charmap.Windows1250}
	shiftJIS = Encoding{Name: "shift_jis", Guessed: true, codec: japanese.ShiftJIS}
)

// Named returns the encoding with one of the names that web browsers know.
func Named(name string) (Encoding, bool) {
	name = strings.NewReplacer("utf16", "utf-16", "cp932", "shift_jis", "latin-1", "latin1").Replace(strings.ToLower(name))
	codec, err := htmlindex.Get(name)
	if err != nil {
		return Encoding{}, false
	}
	name, _ = htmlindex.Name(codec) // Get found it in the same table
	if name == utf8Text.Name {
		return utf8Text, true
	}
	return Encoding{Name: name, codec: codec}, true
}

// Detect finds the encoding from the start of a file. A byte-order mark comes
// before the stated encoding, if there is one, and that before the content.
func Detect(head []byte, stated Encoding) Encoding {
	switch {
	case bytes.HasPrefix(head, []byte("\xef\xbb\xbf")):
		return utf8Text
	case bytes.HasPrefix(head, []byte("\xff\xfe")):
		return utf16LE
	case bytes.HasPrefix(head, []byte("\xfe\xff")):
		return utf16BE
	case stated.Name != "":
		return stated
	}
	var nuls [2]int
	sample := head[:min(len(head), 4096)]
	for i, c := range sample {
		if c == 0 {
			nuls[i%2]++
		}
	}
	switch {
	case nuls[1] > len(sample)/4 && nuls[0] < nuls[1]/8+1:
		return utf16LE
	case nuls[0] > len(sample)/4 && nuls[1] < nuls[0]/8+1:
		return utf16BE
	}
	// The head may end inside a character.
	if end := bytes.LastIndexAny(head, "\r\n"); end > 0 && len(head) > 4096 {
		head = head[:end]
	}
	if utf8.Valid(head) || mostlyUTF8(string(head[:min(len(head), 32<<10)])) {
		return utf8Text
	}
	return detectLegacy(head[:min(len(head), 32<<10)])
}

// mostlyUTF8 allows for a stray byte, as from text that was pasted in.
func mostlyUTF8(head string) bool {
	balance := 0
	for _, r := range head {
		if r == utf8.RuneError {
			balance -= 2
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance > 0
}

func detectLegacy(head []byte) Encoding {
	// Western accents decode as Shift-JIS too, but as lone characters among
	// Latin letters, where Japanese comes in runs or stands apart.
	japaneseScore, previous := 0, ' '
	for _, r := range shiftJIS.Decode(string(head)) {
		wide, wasWide := r >= 0x3000 && r != utf8.RuneError, previous >= 0x3000 && previous != utf8.RuneError
		switch {
		case r == utf8.RuneError:
			japaneseScore -= 3
		case wide && wasWide, r == 'μ':
			japaneseScore++
		case wide && previous < utf8.RuneSelf && unicode.IsLetter(previous), wasWide && r < utf8.RuneSelf && unicode.IsLetter(r):
			japaneseScore--
		}
		previous = r
	}
	if japaneseScore > 0 {
		return shiftJIS
	}
	// These are signs or nothing in Windows-1252, and letters in 1250.
	for i := 1; i+1 < len(head); i++ {
		inWord := head[i-1]|0x20-'a' < 26 && head[i+1]|0x20-'a' < 26
		if inWord && bytes.IndexByte([]byte("\x8d\x8f\x9a\x9d\x9e\x9f\xa3\xa5\xaf\xb3\xb9\xbc\xbe\xbf\xf8\xec\xf9"), head[i]) >= 0 {
			return central
		}
	}
	return western
}

// Wide reports whether the encoding is UTF-16, which Bytes turns into UTF-8.
func (e Encoding) Wide() bool { return e.Name == utf16LE.Name || e.Name == utf16BE.Name }

// Bytes returns the stream in a form in which digits, separators and line
// ends are single bytes. Decode turns any part of it into UTF-8.
func (e Encoding) Bytes(r io.Reader) io.Reader {
	if e.Wide() {
		return newNarrower(r, e.Name == utf16BE.Name)
	}
	return r
}

// Decode turns a part of the stream from Bytes into UTF-8.
func (e Encoding) Decode(part string) string {
	ascii := true
	for i := range len(part) {
		ascii = ascii && part[i] < utf8.RuneSelf
	}
	codec := e.codec
	if codec == nil && !ascii && !utf8.ValidString(part) {
		if mostlyUTF8(part) {
			return strings.ToValidUTF8(part, "\ufffd")
		}
		codec = western.codec // a note far down in a file that began as plain ASCII
	}
	if ascii || codec == nil || e.Wide() {
		return part
	}
	decoded, err := codec.NewDecoder().String(part)
	if err != nil {
		return strings.ToValidUTF8(part, "\ufffd")
	}
	return decoded
}

// Whole decodes a small file, and returns the encoding that it found.
func Whole(data []byte, stated Encoding) (string, Encoding) {
	e := Detect(data, stated)
	narrow, _ := io.ReadAll(e.Bytes(bytes.NewReader(data))) // reading memory cannot fail
	return strings.TrimPrefix(e.Decode(string(narrow)), "\ufeff"), e
}
