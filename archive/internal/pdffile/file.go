// Package pdffile reads a PDF revision by revision, and appends signatures to
// it. It repairs nothing: a file that needs repair is not the one that was
// signed. pdfcpu parses the objects.
package pdffile

import (
	"bytes"
	"compress/zlib"
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"regexp"
	"strconv"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/model"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"
)

// Limits on a file.
const (
	maxRevisions = 64
	maxObject    = 4 << 20 // without its stream
	maxStream    = 1 << 30 // unpacked
)

// A File is a PDF as it stood at the end of one revision.
type File struct {
	Data     []byte
	Previous *File
	table    int         // where its cross-reference table starts
	offsets  map[int]int // of every object; 0 for one that is free
	written  []int       // the objects of this revision
	trailer  types.Dict
	parsed   map[int]parsed
}

type parsed struct {
	object types.Object
	end    int
}

var (
	ending     = regexp.MustCompile(`^startxref\s+(\d+)\s+%%EOF\r?\n?`)
	subsection = regexp.MustCompile(`^\s*(\d{1,8}) (\d{1,8}) *\r?\n`)
	entry      = regexp.MustCompile(`^(\d{10}) \d{5} ([nf])\s\s`)
	objectHead = regexp.MustCompile(`^\s*(\d+)\s+\d+\s+obj`)
	streamHead = regexp.MustCompile(`^\s*stream\r?\n`)
)

// ErrNotPDF is returned for a file that does not start as a PDF does.
var ErrNotPDF = errors.New("it is not a PDF")

// Open reads a file up to its last complete revision, which may leave bytes after Data.
func Open(data []byte) (*File, error) {
	if !bytes.HasPrefix(data, []byte("%PDF-")) {
		return nil, ErrNotPDF
	}
	return open(data, 0)
}

func open(data []byte, depth int) (*File, error) {
	at := bytes.LastIndex(data, []byte("startxref"))
	end := ending.FindSubmatch(data[max(at, 0):])
	if end == nil || depth > maxRevisions {
		return nil, errors.New("its end is missing")
	}
	f := &File{Data: data[:at+len(end[0])], table: number(end[1]), offsets: map[int]int{}, parsed: map[int]parsed{}}
	if f.table >= at || !bytes.HasPrefix(data[f.table:], []byte("xref")) {
		return nil, errors.New("it has no plain cross-reference table, so it is damaged or was saved again by another program")
	}
	if err := f.readTable(data[f.table+len("xref") : at]); err != nil {
		return nil, err
	}
	if f.trailer["Prev"] == nil {
		return f, nil
	}
	before, _ := f.trailer["Prev"].(types.Integer)
	next := bytes.Index(data[min(max(int(before), 0), f.table):f.table], []byte("%%EOF"))
	if next < 0 || before <= 0 {
		return nil, errors.New("its revisions are out of order")
	}
	var err error
	if f.Previous, err = open(data[:min(int(before)+next+len("%%EOF\r\n"), f.table)], depth+1); err != nil {
		return nil, err
	} else if f.Previous.table != int(before) {
		return nil, errors.New("its revisions are out of order")
	}
	own := f.offsets
	f.offsets = maps.Clone(f.Previous.offsets)
	maps.Copy(f.offsets, own)
	return f, nil
}

func number(digits []byte) int {
	n, _ := strconv.Atoi(string(digits)) // the largest int, for too many digits
	return n
}

func (f *File) readTable(table []byte) error {
	damaged := errors.New("its cross-reference table is damaged")
	for head := subsection.FindSubmatch(table); head != nil; head = subsection.FindSubmatch(table) {
		table = table[len(head[0]):]
		for n := number(head[1]); n < number(head[1])+number(head[2]); n++ {
			e := entry.FindSubmatch(table)
			if _, twice := f.offsets[n]; e == nil || twice {
				return damaged
			}
			if table, f.offsets[n] = table[len(e[0]):], 0; e[2][0] == 'n' {
				f.offsets[n] = number(e[1])
				// A viewer would rebuild a table with one wrong entry, and might show other objects.
				if start := objectHead.FindSubmatch(f.Data[min(f.offsets[n], f.table):f.table]); start == nil || number(start[1]) != n {
					return damaged
				}
			}
			if n > 0 {
				f.written = append(f.written, n)
			}
		}
	}
	rest, found := bytes.CutPrefix(bytes.TrimSpace(table), []byte("trailer"))
	trailer, _ := parse(rest)
	if f.trailer, _ = trailer.(types.Dict); !found || f.trailer == nil || f.trailer["XRefStm"] != nil || f.trailer["Encrypt"] != nil {
		return damaged
	}
	return nil
}

// parse returns the object at the start of a text, or nil, and its length.
func parse(text []byte) (object types.Object, length int) {
	defer func() { // the parser trusts its input more than we can
		if recover() != nil {
			object = nil
		}
	}()
	rest := string(text)
	object, err := model.ParseObject(context.Background(), &rest, 0)
	if err != nil {
		return nil, 0
	}
	return object, len(text) - len(rest)
}

func (f *File) object(n int) parsed {
	p, known := f.parsed[n]
	if offset := f.offsets[n]; !known && offset > 0 {
		start := offset + len(objectHead.Find(f.Data[offset:]))
		for size := 4 << 10; p.object == nil && size <= maxObject; size *= 4 {
			p.object, p.end = parse(f.Data[start:min(start+size, len(f.Data))])
		}
		p.end += start
		f.parsed[n] = p
	}
	return p
}

// resolve follows a reference.
func (f *File) resolve(o types.Object) types.Object {
	if ref, ok := o.(types.IndirectRef); ok {
		return f.object(int(ref.ObjectNumber)).object
	}
	return o
}

// dict follows keys from an object to a dictionary, which is nil if any is missing.
func (f *File) dict(o types.Object, keys ...string) types.Dict {
	d, _ := f.resolve(o).(types.Dict)
	for _, key := range keys {
		d, _ = f.resolve(d[key]).(types.Dict)
	}
	return d
}

func (f *File) array(o types.Object) types.Array {
	a, _ := f.resolve(o).(types.Array)
	return a
}

func (f *File) catalog() types.Dict { return f.dict(f.trailer["Root"]) }

func objectNumber(o types.Object) int {
	ref, _ := o.(types.IndirectRef)
	return int(ref.ObjectNumber)
}

func (f *File) text(o types.Object) string {
	text, err := types.StringOrHexLiteral(f.resolve(o))
	if err != nil || text == nil {
		return ""
	}
	return *text
}

// An Attachment is a file inside a PDF.
type Attachment struct {
	Name string
	Read func() ([]byte, error)
}

// Attachments lists the files that the document is associated with.
func (f *File) Attachments() (all []Attachment) {
	for _, spec := range f.array(f.catalog()["AF"]) {
		all = append(all, Attachment{f.text(f.dict(spec)["UF"]), func() ([]byte, error) { return f.stream(objectNumber(f.dict(spec, "EF")["F"])) }})
	}
	return all
}

func (f *File) stream(n int) ([]byte, error) {
	p := f.object(n)
	d, _ := p.object.(types.Dict)
	length, _ := f.resolve(d["Length"]).(types.Integer)
	start := p.end + len(streamHead.Find(f.Data[p.end:]))
	if start == p.end || length < 0 || int(length) > len(f.Data)-start {
		return nil, errors.New("an attachment is damaged")
	}
	data := f.Data[start : start+int(length)]
	if d["Filter"] == nil {
		return data, nil
	}
	r, err := zlib.NewReader(bytes.NewReader(data))
	if err == nil {
		data, err = io.ReadAll(io.LimitReader(r, maxStream))
	}
	if err != nil {
		return nil, fmt.Errorf("an attachment is damaged: %w", err)
	}
	return data, nil
}
