package ingest

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/shearbond/shearbond/ingest/internal/grid"
	"github.com/shearbond/shearbond/ingest/internal/number"
	"github.com/shearbond/shearbond/ingest/internal/text"
	"github.com/shearbond/shearbond/slab"
)

// A Table is a specimen table as its user typed it, for editing.
type Table struct {
	Path    string
	Data    []byte // the file as it was read
	Columns []TableColumn
	Rows    []TableRow
	source  table
	edits   map[cellPlace]string
	free    int // the first line after all that the file holds
}

// A TableColumn is a heading, with the column that we know it as, if any.
type TableColumn struct{ Heading, Known, Unit string }

// A TableRow is a line of the table, with a cell for each column.
type TableRow struct {
	Line  int
	Cells []string
}

type cellPlace struct{ line, column int }

func (r *rowReader) editableTable(path string, data []byte, body []grid.Row) *Table {
	t := &Table{Path: path, Data: data, source: r.table, edits: map[cellPlace]string{}, free: r.rows[len(r.rows)-1].Line + 1}
	width := 0
	for _, row := range r.rows[r.header:] {
		width = max(width, len(row.Cells))
	}
	for _, h := range r.headings {
		t.Columns = append(t.Columns, TableColumn{h.written, string(h.column), h.unit})
	}
	t.Columns = append(t.Columns, make([]TableColumn, width-len(t.Columns))...)
	for _, row := range body {
		cells := make([]string, width)
		for c := range cells {
			cells[c] = cellText(row.At(c))
		}
		if len(row.Texts()) > 0 {
			t.Rows = append(t.Rows, TableRow{row.Line, cells})
		}
	}
	return t
}

// Index returns the place of a known column, or -1.
func (t *Table) Index(known string) int {
	return slices.IndexFunc(t.Columns, func(c TableColumn) bool { return c.Known == known })
}

// Column returns the place of the column that a heading names, and adds it if the table lacks it.
func (t *Table) Column(heading string) int {
	known, unit := identify(heading)
	if i := t.Index(string(known)); i >= 0 && known != "" {
		return i
	}
	t.Columns = append(t.Columns, TableColumn{heading, string(known), unit})
	t.edits[cellPlace{t.source.rows[t.source.header].Line, len(t.Columns) - 1}] = heading
	return len(t.Columns) - 1
}

// NewLine returns the line of a further row.
func (t *Table) NewLine() int {
	t.free++
	return t.free - 1
}

// Set changes a cell, unless it reads so already: a formula then stays.
func (t *Table) Set(line, column int, text string) {
	before, text := "", grid.Clean(text)
	if i, found := slices.BinarySearchFunc(t.Rows, line, func(r TableRow, line int) int { return r.Line - line }); found && column < len(t.Rows[i].Cells) {
		before = t.Rows[i].Cells[column]
	}
	if text != before && line > t.source.rows[t.source.header].Line && line < t.free && column < len(t.Columns) {
		t.edits[cellPlace{line, column}] = text
	}
}

// Edited returns the file with the changes. The user's own columns, rows and sheets stay.
func (t *Table) Edited() ([]byte, error) {
	if len(t.edits) == 0 {
		return t.Data, nil
	} else if t.source.separator != 0 {
		return t.editedText()
	}
	f, err := excelize.OpenReader(bytes.NewReader(t.Data))
	if err != nil || f.SheetCount == 0 {
		return nil, slab.Problem{File: t.Path, Cause: "only CSV and xlsx tables can be edited here", Try: "save it as xlsx, and name that under specimens in the campaign file"}
	}
	defer f.Close()
	if err := t.checkFormulas(f); err != nil {
		return nil, err
	}
	for place, typed := range t.edits {
		name, nameErr := excelize.CoordinatesToCellName(place.column+1, place.line)
		value, plain := number.Read(typed).Under(yamlMark(typed))
		if !plain {
			value, plain = number.Read(typed).Under(number.Unknown)
		}
		if plain && slices.ContainsFunc(fields, func(f field) bool { return string(f.column) == t.Columns[place.column].Known }) {
			err = errors.Join(err, nameErr, f.SetCellFloat(t.source.sheet, name, value, -1, 64))
		} else {
			err = errors.Join(err, nameErr, f.SetCellStr(t.source.sheet, name, typed))
		}
	}
	out, writeErr := f.WriteToBuffer()
	return out.Bytes(), errors.Join(err, writeErr)
}

var cellReference = regexp.MustCompile(`\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?`)

// checkFormulas refuses a change that one of the table's own formulas depends
// on, since its stored result would be out of date without anyone seeing it.
func (t *Table) checkFormulas(f *excelize.File) error {
	for _, row := range t.Rows {
		for c, column := range t.Columns {
			name, _ := excelize.CoordinatesToCellName(c+1, row.Line) // the cell was read from the sheet
			formula, _ := f.GetCellFormula(t.source.sheet, name)
			if _, replaced := t.edits[cellPlace{row.Line, c}]; replaced || column.Known == "" && !t.hasKnownFormula(f, row.Line) {
				continue
			}
			for _, reference := range cellReference.FindAllString(formula, -1) {
				corners := strings.Split(strings.ReplaceAll(reference, "$", ""), ":")
				left, top, _ := excelize.CellNameToCoordinates(corners[0])
				right, bottom, _ := excelize.CellNameToCoordinates(corners[len(corners)-1])
				for p := range t.edits {
					if p.line >= top && p.line <= bottom && p.column+1 >= left && p.column+1 <= right {
						return slab.Problem{File: t.Path, Place: "cell " + name, Cause: "its formula depends on a cell that was changed here, and would keep its old result", Try: "make this change in a spreadsheet program"}
					}
				}
			}
		}
	}
	return nil
}

// hasKnownFormula reports whether a result in a row could depend on the user's own columns.
func (t *Table) hasKnownFormula(f *excelize.File, line int) bool {
	for c, column := range t.Columns {
		if formula, _ := f.GetCellFormula(t.source.sheet, fmt.Sprint(grid.ColumnName(c), line)); formula != "" && column.Known != "" {
			return true
		}
	}
	return false
}

func (t *Table) editedText() ([]byte, error) {
	records := map[int][]string{}
	for _, row := range t.source.rows {
		for _, c := range row.Cells {
			records[row.Line] = append(records[row.Line], c.Text)
		}
	}
	for place, typed := range t.edits {
		if strings.IndexAny(typed, "=+-@") == 0 && !number.Read(typed).IsNumber() {
			typed = " " + typed // so that no spreadsheet takes it for a formula
		}
		record := records[place.line]
		record = append(record, make([]string, max(0, len(t.Columns)-len(record)))...)
		record[place.column], records[place.line] = typed, record
	}
	var out bytes.Buffer
	if t.source.encoding.Name != "utf-8" || bytes.HasPrefix(t.Data, []byte("\ufeff")) {
		out.WriteString("\ufeff") // which tells a spreadsheet that the file is now UTF-8
	}
	w := csv.NewWriter(&out)
	if w.UseCRLF = bytes.Contains(t.Data, []byte("\r")); t.source.separator != text.Single {
		w.Comma = rune(t.source.separator)
	}
	for _, line := range slices.Sorted(maps.Keys(records)) {
		record := records[line]
		if line >= t.source.rows[t.source.header].Line {
			record = append(record, make([]string, max(0, len(t.Columns)-len(record)))...)
		}
		if strings.Join(record, "") != "" || line < t.source.rows[t.source.header].Line {
			_ = w.Write(record) // Error returns the first failure
		}
	}
	w.Flush()
	return out.Bytes(), w.Error()
}
