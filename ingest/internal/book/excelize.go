package book

import (
	"errors"
	"io"

	"github.com/xuri/excelize/v2"

	"github.com/shearbond/shearbond/ingest/internal/grid"
)

// readWithExcelize reads the sheets that the scan has listed.
func (w *xlsx) readWithExcelize(whole io.Reader, listed *Book) (*Book, error) {
	file, err := excelize.OpenReader(whole, excelize.Options{RawCellValue: true})
	if err != nil {
		return nil, damaged(err)
	}
	defer file.Close()
	b, cells := &Book{Format: listed.Format}, 0
	for _, sheet := range listed.Sheets {
		held := newHeldSheet(&cells)
		if err := w.readSheet(file, sheet.Name, held); err != nil {
			return nil, damaged(err)
		}
		b.Sheets = append(b.Sheets, Sheet{sheet.Name, held})
	}
	return b, nil
}

func (w *xlsx) readSheet(file *excelize.File, sheet string, held *heldSheet) error {
	rows, err := file.GetRows(sheet, excelize.Options{RawCellValue: true})
	if err != nil {
		return err
	}
	merges, err := file.GetMergeCells(sheet, true)
	if err != nil {
		return err
	}
	for _, m := range merges {
		if merge, ok := parseRange(m.GetStartAxis() + ":" + m.GetEndAxis()); ok {
			held.merges = append(held.merges, merge)
		}
	}
	for r, row := range rows {
		for c, raw := range row {
			if raw == "" && held.covered(r+1, c) {
				continue // excelize would answer for the range's first cell
			}
			cell, err := w.readCell(file, sheet, r+1, c, raw)
			if err = errors.Join(err, held.set(r+1, c, cell)); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s *heldSheet) covered(line, column int) bool {
	for _, m := range s.merges {
		if line >= m.FirstLine && line <= m.LastLine && column >= m.FirstColumn && column <= m.LastColumn {
			return line != m.FirstLine || column != m.FirstColumn
		}
	}
	return false
}

func (w *xlsx) readCell(file *excelize.File, sheet string, line, column int, raw string) (grid.Cell, error) {
	name, err := excelize.CoordinatesToCellName(column+1, line)
	if err != nil {
		return grid.Cell{}, err
	}
	kind, err := file.GetCellType(sheet, name)
	if err != nil {
		return grid.Cell{}, err
	}
	switch kind {
	case excelize.CellTypeBool:
		return boolean(raw == "1"), nil
	case excelize.CellTypeError:
		return grid.Cell{Kind: grid.Marker, Text: raw}, nil
	case excelize.CellTypeUnset, excelize.CellTypeNumber:
		formula, formulaErr := file.GetCellFormula(sheet, name)
		style, styleErr := file.GetCellStyle(sheet, name)
		return w.storedNumber(raw, style, formula != ""), errors.Join(formulaErr, styleErr)
	default:
		return grid.TextCell(raw), nil
	}
}
