package book

import (
	"errors"
	"fmt"
	"io"
	"math"
	"strings"

	"github.com/richardlehane/mscfb"

	"github.com/shearbond/shearbond/ingest/internal/grid"
	"github.com/shearbond/shearbond/slab"
)

var errOldExcel = slab.Problem{Cause: "this workbook is in the format of Excel 95 or older", Try: resave}

func openCompound(r io.ReaderAt, size int64) (*Book, error) {
	if size > maxInMemory {
		return nil, tooLarge(fmt.Sprintf("it is an xls file of more than %d MiB", maxInMemory>>20))
	}
	if err := checkCompoundHeader(r, size); err != nil {
		return nil, damaged(err)
	}
	container, err := mscfb.New(r)
	if err != nil {
		return nil, damaged(err)
	}
	var refusal error = slab.Problem{Cause: "this is an Office document, but no workbook", Try: "export the data as CSV or xlsx"}
	for _, entry := range container.File {
		switch name := strings.ToLower(entry.Name); {
		case len(entry.Path) > 0:
		case name == "encryptedpackage":
			return nil, errEncrypted
		case name == "book":
			refusal = errOldExcel
		case name == "workbook":
			stream, err := io.ReadAll(io.LimitReader(entry, size))
			if err != nil {
				return nil, damaged(err)
			}
			b, err := readBIFF(stream)
			return b, damaged(err)
		}
	}
	return nil, refusal
}

// checkCompoundHeader refuses counts of sectors that the file cannot hold, for
// which mscfb would set memory aside ([MS-CFB] 2.2).
func checkCompoundHeader(r io.ReaderAt, size int64) error {
	header := make([]byte, 76)
	if _, err := r.ReadAt(header, 0); err != nil {
		return err
	}
	for _, at := range []int{40, 44, 64, 72} {
		if count := (&record{data: header[at:]}).unsigned(4); count > uint64(size/512) {
			return errors.New("its header counts more sectors than it has")
		}
	}
	return nil
}

// An xls holds what the sheets of a workbook refer to.
type xls struct {
	strings []grid.Cell
	formats formats
}

func readBIFF(stream []byte) (*Book, error) {
	w, b := xls{formats: formats{custom: map[int]string{}}}, &Book{Format: "xls"}
	var starts []int
	err := eachRecord(stream, func(r *record) error {
		switch r.kind {
		case recordBOF:
			if r.integer(2) != 0x0600 {
				return errOldExcel
			}
		case recordFilePass:
			return errEncrypted
		case recordDate1904:
			w.formats.from1904 = r.integer(2) == 1
		case recordFormat:
			id := r.integer(2)
			w.formats.custom[id] = r.text(2)
		case recordXF:
			r.skip(2)
			w.formats.styles = append(w.formats.styles, r.integer(2))
		case recordSST:
			for r.skip(8); !r.ended(); {
				w.strings = append(w.strings, grid.TextCell(r.text(2)))
			}
		case recordSheet:
			start, isWorksheet := r.integer(4), r.integer(2)>>8 == 0
			if isWorksheet {
				starts, b.Sheets = append(starts, start), append(b.Sheets, Sheet{Name: r.text(1)})
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	w.formats.finish()
	cells := 0
	for i, start := range starts {
		sheet := newHeldSheet(&cells)
		if err := w.readSheet(stream[min(max(start, 0), len(stream)):], sheet); err != nil {
			return nil, err
		}
		b.Sheets[i].Content = sheet
	}
	return b, nil
}

// eachRecord visits one substream, without the charts inside it.
func eachRecord(stream []byte, visit func(*record) error) error {
	for depth := 0; ; {
		r, rest, err := nextRecord(stream)
		if err != nil {
			return err
		}
		if r.kind == recordBOF {
			depth++
		}
		if depth == 0 {
			return errors.New("a sheet does not start where the workbook says")
		}
		if depth == 1 {
			if err := visit(&r); err != nil {
				return err
			}
		}
		if r.short {
			return errShortRecord
		}
		if r.kind == recordEOF {
			if depth--; depth == 0 {
				return nil
			}
		}
		stream = rest
	}
}

func (w *xls) readSheet(stream []byte, sheet *heldSheet) error {
	var line, column int // of the last cell, to which a String record belongs
	return eachRecord(stream, func(r *record) error {
		switch r.kind {
		case recordString:
			return sheet.set(line, column, grid.TextCell(r.text(2)))
		case recordMerges:
			for n := r.integer(2); n > 0 && !r.short; n-- {
				sheet.merges = append(sheet.merges, Merge{r.integer(2) + 1, r.integer(2) + 1, r.integer(2), r.integer(2)})
			}
		case recordMulRK:
			for line, column = r.integer(2)+1, r.integer(2); len(r.data) > 2; column++ {
				style := r.integer(2)
				if err := sheet.set(line, column, w.number(r.rk(), style)); err != nil {
					return err
				}
			}
		case recordNumber, recordRK, recordLabel, recordRString, recordLabelSST, recordBoolErr, recordFormula:
			line, column = r.integer(2)+1, r.integer(2)
			return sheet.set(line, column, w.cell(r))
		}
		return nil
	})
}

var failedFormula = grid.Cell{Kind: grid.Marker, Text: "#VALUE!"}

func (w *xls) number(value float64, style int) grid.Cell {
	if math.IsNaN(value) || math.IsInf(value, 0) {
		return failedFormula
	}
	return w.formats.number(value, style)
}

func (w *xls) cell(r *record) grid.Cell {
	switch style := r.integer(2); r.kind {
	case recordRK:
		return w.number(r.rk(), style)
	case recordLabel, recordRString:
		return grid.TextCell(r.text(2))
	case recordLabelSST:
		if index := r.unsigned(4); index < uint64(len(w.strings)) {
			return w.strings[index]
		}
		r.short = true
	case recordBoolErr:
		if value := r.integer(2); value>>8 == 0 {
			return boolean(value == 1)
		}
		return failedFormula
	default:
		// A formula's result is a float, unless its top bytes say otherwise ([MS-XLS] 2.5.133).
		switch result := r.unsigned(8); {
		case result>>48 != 0xFFFF:
			return w.number(math.Float64frombits(result), style)
		case byte(result) == 1:
			return boolean(byte(result>>16) == 1)
		case byte(result) == 2:
			return failedFormula
		}
	}
	return grid.Cell{}
}
