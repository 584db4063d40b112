// Package grid is the rows and cells that text files and workbooks both become.
package grid

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/shearbond/shearbond/ingest/internal/number"
)

// Limits on a table.
const (
	MaxColumns = 2048
	MaxRows    = 50_000_000
)

// Kind is what a cell holds.
type Kind uint8

// The kinds. A reader gives Blank, Text, Number, Date or Marker; Classify tells
// the texts apart.
const (
	Blank  Kind = iota
	Text        // words, or not yet classified
	Number      // Text is empty if a workbook stored it as a number
	Date        // a workbook's date or time; Value is in days
	Clock       // a written time, with or without a date; Value is a stamp
	Day         // a written date alone
	Marker      // a failed reading or formula, such as NaN, OVER or #N/A
)

// A Cell is one field.
type Cell struct {
	Kind  Kind
	Value float64
	Text  string
}

// A Row is a line of text or a row of a sheet.
type Row struct {
	Line  int // from 1
	Cells []Cell
}

// TextCell makes a cell of a field, which is Blank if it has only spaces.
func TextCell(text string) Cell {
	text = strings.TrimFunc(text, func(r rune) bool { return r == 0 || r == 0x1a || r == '\ufeff' || r == '\u200b' || unicode.IsSpace(r) })
	if text == "" {
		return Cell{}
	}
	return Cell{Kind: Text, Text: text}
}

var markers = []string{
	"nan", "-nan", "+nan", "inf", "-inf", "+inf", "infinity", "-infinity", "na", "n/a", "null", "none", "err", "error",
	"over", "+over", "-over", "overflow", "overload", "overrange", "under", "ovf", "ovr", "ol", "open", "burnout", "1.#qnan", "-1.#ind",
}

// Classify tells what a text cell holds under a decimal mark. With an unknown
// mark it accepts either, and the value is not to be relied on.
func Classify(c Cell, mark number.Mark) Cell {
	if c.Kind != Text {
		return c
	}
	for _, m := range [...]number.Mark{number.Point, number.Comma} {
		if mark != m && mark != number.Unknown {
			continue
		}
		if v, ok := number.Parse(c.Text, m); ok {
			return Cell{Number, v, c.Text}
		}
	}
	if stamp, hasTime, ok := number.Clock(c.Text); ok && hasTime {
		return Cell{Clock, stamp, c.Text}
	} else if ok {
		return Cell{Day, stamp, c.Text}
	}
	failed := strings.Trim(c.Text, "-–—*#?.") == "" ||
		c.Text[0] == '#' && (strings.HasSuffix(c.Text, "!") || strings.HasSuffix(c.Text, "?") || strings.HasPrefix(c.Text, "#N/") || c.Text == "#NV")
	if failed || slices.ContainsFunc(markers, func(m string) bool { return strings.EqualFold(m, c.Text) }) {
		c.Kind = Marker
	}
	return c
}

// String returns the cell as one line of text.
func (c Cell) String() string {
	if c.Text == "" && (c.Kind == Number || c.Kind == Date) {
		return strconv.FormatFloat(c.Value, 'f', -1, 64)
	}
	return Clean(c.Text)
}

// Clean composes accents, drops control characters, and leaves single spaces.
func Clean(text string) string {
	text = strings.Map(func(r rune) rune {
		if !unicode.IsSpace(r) && (unicode.IsControl(r) || unicode.Is(unicode.Cf, r)) {
			return -1
		}
		return r
	}, text)
	return strings.Clone(norm.NFC.String(strings.Join(strings.Fields(text), " ")))
}

// At returns the cell in a column, which is blank past the row's end.
func (r Row) At(column int) Cell {
	if column < len(r.Cells) {
		return r.Cells[column]
	}
	return Cell{}
}

// Texts returns the cells that are not blank, as text.
func (r Row) Texts() []string {
	var texts []string
	for _, c := range r.Cells {
		if c.Kind != Blank {
			texts = append(texts, c.String())
		}
	}
	return texts
}

// Clone returns a row that outlives the reader's buffers.
func (r Row) Clone() Row {
	r.Cells = slices.Clone(r.Cells)
	for i := range r.Cells {
		r.Cells[i].Text = strings.Clone(r.Cells[i].Text)
	}
	return r
}

// ColumnName returns a column's letters, counting from 0.
func ColumnName(column int) string {
	name := string(rune('A' + column%26))
	if column >= 26 {
		return ColumnName(column/26-1) + name
	}
	return name
}
