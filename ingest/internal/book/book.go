// Package book reads the stored values of xlsx, xls and ods workbooks, which
// it knows by their content.
package book

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/klauspost/compress/zip"

	"github.com/shearbond/shearbond/ingest/internal/grid"
	"github.com/shearbond/shearbond/slab"
)

// Limits on a workbook.
const (
	maxUnpacked = 2 << 30   // all parts
	maxInMemory = 256 << 20 // a part that is held whole
	maxCells    = 20_000_000
	maxSheetRow = 1 << 24
)

// A Book is an open workbook.
type Book struct {
	Format string
	Sheets []Sheet
}

// A Sheet is one worksheet.
type Sheet struct {
	Name string
	Content
}

// Content is the cells of a sheet.
type Content interface {
	// Rows calls yield for the rows in order, until it returns false. Empty rows
	// may be left out. A row is valid only during the call.
	Rows(yield func(grid.Row) bool) error
	// Merges lists the merged ranges. It may have to read the whole sheet.
	Merges() ([]Merge, error)
}

// A Merge is a range of cells that show as one: lines from 1, columns from 0.
type Merge struct{ FirstLine, LastLine, FirstColumn, LastColumn int }

// Open returns nil and no error for a file that is no workbook.
func Open(r io.ReaderAt, size int64) (b *Book, err error) {
	var magic [8]byte
	if _, err := r.ReadAt(magic[:], 0); err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	defer func() { // the libraries for these containers trust their input
		if p := recover(); p != nil {
			b, err = nil, damaged(fmt.Errorf("%v", p))
		}
	}()
	switch {
	case bytes.HasPrefix(magic[:], []byte("PK\x03\x04")):
		return openZip(r, size)
	case string(magic[:]) == "\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1":
		return openCompound(r, size)
	}
	return nil, nil
}

// parts are the files in a zip archive.
type parts []*zip.File

func (p parts) find(name string) *zip.File {
	for _, f := range p {
		if strings.EqualFold(strings.ReplaceAll(f.Name, `\`, "/"), name) {
			return f
		}
	}
	return nil
}

// read returns a whole part, and nothing for one that is absent.
func (p parts) read(name string) ([]byte, error) {
	f := p.find(name)
	if f == nil {
		return nil, nil
	}
	if f.UncompressedSize64 > maxInMemory {
		return nil, tooLarge(fmt.Sprintf("its part %s unpacks to more than %d MiB", name, maxInMemory>>20))
	}
	r, err := f.Open()
	if err != nil {
		return nil, damaged(err)
	}
	defer r.Close()
	data, err := io.ReadAll(r)
	return data, damaged(err)
}

func openZip(r io.ReaderAt, size int64) (*Book, error) {
	archive, err := zip.NewReader(r, size)
	if err != nil {
		return nil, damaged(err)
	}
	files := parts(archive.File)
	var unpacked uint64
	for _, f := range files {
		// The zip reader holds each part to its declared size.
		if unpacked += min(f.UncompressedSize64, maxUnpacked+1); unpacked > maxUnpacked {
			return nil, tooLarge(fmt.Sprintf("it unpacks to more than %d GiB", maxUnpacked>>30))
		}
	}
	switch {
	case files.find("xl/workbook.xml") != nil:
		return openXLSX(files, io.NewSectionReader(r, 0, size), unpacked)
	case files.find("META-INF/manifest.xml") != nil:
		return openODS(files)
	case files.find("xl/workbook.bin") != nil:
		return nil, slab.Problem{Cause: "this is a binary Excel workbook (xlsb)", Try: resave}
	}
	return nil, slab.Problem{Cause: "this is a zip archive, not a workbook", Try: "unpack it, or export the data as CSV or xlsx"}
}

const resave = "open it in a spreadsheet program and save it as xlsx, or export it as CSV"

var errEncrypted = slab.Problem{Cause: "the workbook is encrypted with a password", Try: "save a copy without the password, or export the sheet as CSV"}

func tooLarge(why string) error {
	return slab.Problem{Cause: "the workbook is too large: " + why + ", which is the limit", Try: "export the data sheet as CSV"}
}

func damaged(err error) error {
	if err == nil || errors.As(err, new(slab.Problem)) {
		return err
	}
	return slab.Problem{Cause: "the workbook is damaged or cut short (" + err.Error() + ")", Try: "copy it again from the rig, or " + resave}
}

var errTooWide = tooLarge(fmt.Sprintf("a row has more than %d columns", grid.MaxColumns))
