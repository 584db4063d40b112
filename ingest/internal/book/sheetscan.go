package book

import (
	"errors"
	"strconv"
	"strings"
	"unsafe"

	"github.com/klauspost/compress/zip"

	"github.com/shearbond/shearbond/ingest/internal/grid"
	"github.com/shearbond/shearbond/ingest/internal/number"
)

// A scannedSheet is read straight from its XML, a piece at a time.
type scannedSheet struct {
	book             *xlsx
	part             *zip.File
	lastLine, widest int // of the cells seen, blank ones too
}

// view shows bytes as a string without copying. They must not change while it is in use.
func view(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

func (s *scannedSheet) Rows(yield func(grid.Row) bool) error {
	scan := rowScan{sheet: s}
	err := eachPiece(s.part, func(piece []byte) (bool, error) { return scan.piece(piece, yield) })
	if err == nil && scan.inData {
		return damaged(errors.New("a sheet ends in the middle of its data"))
	}
	return err
}

func (s *scannedSheet) Merges() (merges []Merge, err error) {
	err = eachPiece(s.part, func(piece []byte) (bool, error) {
		m := markup{text: view(piece)}
		if !strings.Contains(m.text, "mergeCell") {
			return true, nil
		}
		for t, ok := m.next(); ok; t, ok = m.next() {
			if merge, valid := parseRange(t.attribute("ref")); valid && t.name == "mergeCell" {
				merges = append(merges, merge)
			}
		}
		return len(merges) < 1<<16, nil
	})
	return merges, err
}

// rowScan is the state between the pieces of one sheet.
type rowScan struct {
	sheet  *scannedSheet
	row    grid.Row
	column int // of the next cell, unless it names its own
	inData bool
}

func (s *rowScan) piece(piece []byte, yield func(grid.Row) bool) (more bool, err error) {
	m, padded := markup{text: view(piece)}, piece[:len(piece)+number.Padding]
	for {
		m.at = s.plainCells(padded, m.at)
		t, ok := m.next()
		switch {
		case !ok:
			return true, nil
		case t.name == "c" && !t.closing:
			err = s.cell(&m, t)
		case t.name == "row" && t.closing:
			if !yield(s.row) {
				s.inData = false
				return false, nil
			}
		case t.name == "row":
			err = s.startRow(t)
		case t.name == "sheetData":
			s.inData = !t.closing && !t.empty
		}
		if err != nil {
			return false, err
		}
	}
}

func (s *rowScan) startRow(t tag) error {
	line := s.row.Line + 1
	if r := t.attribute("r"); r != "" {
		line, _ = strconv.Atoi(r) // 0 for anything else, which is out of order
	}
	if line <= s.row.Line || line > maxSheetRow {
		return damaged(errors.New("its rows are out of order"))
	}
	s.row, s.column, s.sheet.lastLine = grid.Row{Line: line, Cells: s.row.Cells[:0]}, 0, line
	return nil
}

// plainCells reads the cells at b[i:] that have the form which nearly all do,
// <c r="B7" s="1"><v>1.5</v></c>, and returns where they end.
func (s *rowScan) plainCells(b []byte, i int) int {
	for string(b[i:i+6]) == `<c r="` {
		at, column, style := i+6, 0, 0
		for ; b[at]-'A' < 26 && column < grid.MaxColumns; at++ {
			column = column*26 + int(b[at]-'A') + 1
		}
		for b[at]-'0' < 10 {
			at++
		}
		if string(b[at:at+5]) == `" s="` {
			for at += 5; b[at]-'0' < 10 && style < 1<<20; at++ {
				style = style*10 + int(b[at]-'0')
			}
		}
		if string(b[at:at+6]) == `" t="n` {
			at += 6
		}
		if string(b[at:at+5]) != `"><v>` || column != len(s.row.Cells)+1 || column > grid.MaxColumns {
			break
		}
		value, end := number.Scan(b, at+5, '.')
		if end < 0 || string(b[end:end+8]) != "</v></c>" {
			break
		}
		s.row.Cells = append(s.row.Cells, s.sheet.book.formats.number(value, style))
		s.column, s.sheet.widest, i = column, max(s.sheet.widest, column), end+8
	}
	return i
}

func (s *rowScan) cell(m *markup, c tag) error {
	if column, _, ok := parseCellName(c.attribute("r")); ok {
		s.column = column
	}
	column := s.column
	s.column++
	s.sheet.widest = max(s.sheet.widest, s.column)
	raw, formula := "", false
	for open := !c.empty; open; {
		t, ok := m.next()
		switch {
		case !ok || t.closing:
			open = ok && t.name != "c"
		case t.name == "f":
			formula = true
		case t.name == "v" && !t.empty:
			raw = m.content()
		case t.name == "is":
			raw = m.richText(t)
		}
	}
	cell, err := s.sheet.book.cell(c, raw, formula)
	if err != nil || cell.Kind == grid.Blank {
		return err
	}
	if column >= grid.MaxColumns {
		return errTooWide
	}
	for len(s.row.Cells) <= column {
		s.row.Cells = append(s.row.Cells, grid.Cell{})
	}
	s.row.Cells[column] = cell
	return nil
}

func (w *xlsx) cell(c tag, raw string, formula bool) (grid.Cell, error) {
	switch kind := c.attribute("t"); {
	case kind == "" || kind == "n":
		style := 0
		if s := c.attribute("s"); s != "" {
			style, _ = strconv.Atoi(s) // 0, the default style, for anything else
		}
		return w.storedNumber(raw, style, formula), nil
	case raw == "":
		return grid.Cell{}, nil
	case kind == "s":
		index, err := strconv.Atoi(strings.TrimSpace(raw))
		if err != nil || index < 0 || index >= len(w.strings) {
			return grid.Cell{}, damaged(errors.New("a cell refers to a text that is not there"))
		}
		return w.strings[index], nil
	case kind == "b":
		return boolean(raw == "1"), nil
	case kind == "e":
		return grid.Cell{Kind: grid.Marker, Text: raw}, nil
	}
	return grid.TextCell(raw), nil
}

func (w *xlsx) storedNumber(raw string, style int, formula bool) grid.Cell {
	if value, ok := number.Parse(raw, number.Point); ok && !strings.Contains(raw, ",") {
		return w.formats.number(value, style)
	}
	if raw == "" && formula {
		return grid.Cell{Kind: grid.Marker, Text: Uncalculated}
	}
	return grid.TextCell(raw)
}

// parseCellName reads "B7" as column 1, line 7.
func parseCellName(name string) (column, line int, ok bool) {
	i := 0
	for ; i < min(len(name), 3) && name[i]|0x20-'a' < 26; i++ {
		column = column*26 + int(name[i]|0x20-'a') + 1
	}
	if i == 0 {
		return 0, 0, false
	}
	line, err := strconv.Atoi(name[i:])
	return column - 1, line, err == nil
}

func parseRange(name string) (m Merge, ok bool) {
	from, to, _ := strings.Cut(name, ":")
	var okTo bool
	m.FirstColumn, m.FirstLine, ok = parseCellName(from)
	m.LastColumn, m.LastLine, okTo = parseCellName(to)
	return m, ok && okTo
}
