package text

import (
	"bufio"
	"encoding/binary"
	"io"
	"unicode/utf16"
	"unicode/utf8"
)

// A narrower turns UTF-16 into UTF-8, four ASCII characters at a time. The
// decoder of x/text, at one character a step, takes longer than the parsing.
type narrower struct {
	in     *bufio.Reader
	swap   bool // big-endian
	buffer []byte
	unread []byte
}

const narrowBlock = 64 << 10

func newNarrower(r io.Reader, bigEndian bool) *narrower {
	return &narrower{in: bufio.NewReaderSize(r, narrowBlock), swap: bigEndian}
}

func (n *narrower) Read(p []byte) (int, error) {
	if len(n.unread) == 0 {
		wide, err := n.in.Peek(narrowBlock)
		if len(wide) < 2 {
			return 0, err
		}
		used := n.convert(wide, err != nil)
		n.unread = n.buffer
		_, _ = n.in.Discard(used) // these bytes were just peeked at
	}
	copied := copy(p, n.unread)
	n.unread = n.unread[copied:]
	return copied, nil
}

func (n *narrower) convert(wide []byte, last bool) (used int) {
	out := n.buffer[:0]
	for used+2 <= len(wide) {
		if used+8 <= len(wide) {
			word := binary.LittleEndian.Uint64(wide[used:])
			if n.swap {
				word = word>>8 | word<<56
			}
			if word&0xFF80FF80FF80FF80 == 0 {
				out, used = append(out, byte(word), byte(word>>16), byte(word>>32), byte(word>>48)), used+8
				continue
			}
		}
		r := n.unit(wide[used:])
		if utf16.IsSurrogate(r) && used+4 > len(wide) && !last {
			break
		}
		if utf16.IsSurrogate(r) && used+4 <= len(wide) {
			if pair := utf16.DecodeRune(r, n.unit(wide[used+2:])); pair != utf8.RuneError {
				r, used = pair, used+2
			}
		}
		out, used = utf8.AppendRune(out, r), used+2
	}
	n.buffer = out
	return used
}

func (n *narrower) unit(b []byte) rune {
	if n.swap {
		return rune(binary.BigEndian.Uint16(b))
	}
	return rune(binary.LittleEndian.Uint16(b))
}
