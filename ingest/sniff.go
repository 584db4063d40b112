package ingest

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/shearbond/shearbond/ingest/internal/grid"
	"github.com/shearbond/shearbond/ingest/internal/layout"
	"github.com/shearbond/shearbond/ingest/internal/number"
	"github.com/shearbond/shearbond/ingest/internal/text"
	"github.com/shearbond/shearbond/slab"
)

// The table is looked for in this much of a log.
const (
	headSize = 2 * text.MaxLine
	headRows = 1000
)

var errNoTable = slab.Problem{
	Cause: fmt.Sprintf("no table of numbers was found in the first %d rows", headRows),
	Try:   "check that this is the log; or set logs.separator, logs.encoding or logs.header_row in the campaign file",
}

// candidates returns the separators that a text may have.
func candidates(head string, stated text.Separator) []text.Separator {
	if declared, ok := strings.CutPrefix(strings.TrimLeft(head, "\ufeff\""), "sep="); ok && stated == 0 && declared != "" {
		stated = text.Separator(declared[0])
	}
	if slices.Contains(text.Separators(), stated) {
		return []text.Separator{stated}
	}
	return slices.DeleteFunc(text.Separators(), func(s text.Separator) bool {
		return s != text.Single && strings.IndexByte(head, byte(s)) < 0
	})
}

// A sniffed is the start of a text log, split in one way.
type sniffed struct {
	separator text.Separator
	rows      []grid.Row
	offsets   []int
	table     layout.Table
}

// sniff takes the separator under which most digits stand in numbers. Where
// two do equally well, as for "100,200", the header decides.
func sniff(head string, stated dialect, encoding text.Encoding) (sniffed, error) {
	lines := sampleLines(head)
	var tied []text.Separator
	most := 1
	for _, separator := range candidates(head, stated.separator) {
		if digits := digitsInNumbers(lines, separator, encoding); digits > most {
			tied, most = []text.Separator{separator}, digits
		} else if digits == most {
			tied = append(tied, separator)
		}
	}
	var best sniffed
	bestFit := -1
	for _, separator := range tied {
		s, found := sniffed{separator: separator}, false
		s.rows, s.offsets = separator.Rows(head, headRows+stated.headerRow, encoding)
		if s.table, found = layout.Find(s.rows, layout.Hints{HeaderLine: stated.headerRow, Spaces: separator == text.Spaces}); !found {
			continue
		}
		fit := 0
		if unnamed(s.table) == 0 {
			fit = len(s.table.Columns)
		}
		if fit > bestFit {
			best, bestFit = s, fit
		}
		if fit > 1 {
			break
		}
	}
	if bestFit < 0 {
		return best, errNoTable
	}
	return best, nil
}

func sampleLines(head string) []string {
	lines := strings.FieldsFunc(head[:min(len(head), 128<<10)], func(r rune) bool { return r == '\n' || r == '\r' })
	lines = lines[:min(len(lines), headRows)]
	var sample []string
	for i := len(lines) - 1; i >= 0; i -= len(lines)/100 + 1 {
		sample = append(sample, lines[i])
	}
	return sample
}

func digitsInNumbers(lines []string, separator text.Separator, encoding text.Encoding) int {
	digits := 0
	for _, line := range lines {
		cells, _ := separator.Cells(line, 0, 0, encoding)
		if len(cells) < 2 && separator != text.Single {
			continue
		}
		for _, cell := range cells {
			if kind := grid.Classify(cell, number.Unknown).Kind; kind == grid.Text {
				continue
			}
			for i := range len(cell.Text) {
				if cell.Text[i]-'0' < 10 {
					digits++
				}
			}
		}
	}
	return digits
}

// unnamed counts the columns of readings above which the header has nothing.
func unnamed(t layout.Table) int {
	n := 0
	for _, c := range t.Columns {
		if c.Usual && c.Heading == "" && c.Unit == "" {
			n++
		}
	}
	return n
}

// witness adds the numbers in a row of readings to the evidence.
func witness(evidence *grid.Evidence, t layout.Table, row grid.Row) {
	if t.Key() >= 0 && grid.Classify(row.At(t.Key()), number.Unknown).Kind == grid.Text {
		return // a note or a total
	}
	for c, column := range t.Columns {
		if column.Kind == grid.Number {
			evidence.Add(row.Line, row.At(c))
		}
	}
}

// findMark finds the decimal mark. Whole numbers and those like 1,234 prove
// nothing, so it may have to read on in the file.
func (s sniffed) findMark(head string, whole io.Reader, encoding text.Encoding) (number.Mark, error) {
	if s.separator == text.Comma && !strings.Contains(head[s.offsets[s.table.First]:], `"`) {
		return number.Point, nil
	}
	var evidence grid.Evidence
	proven := func() bool { return evidence.Point.Line+evidence.Comma.Line > 0 }
	for i, row := range s.rows[s.table.First:] {
		if witness(&evidence, s.table, row); i > 20 && proven() {
			break
		}
	}
	lines := bufio.NewScanner(whole)
	lines.Buffer(nil, text.MaxLine)
	for line := 1; !proven() && lines.Scan(); line++ {
		if line > s.rows[len(s.rows)-1].Line && strings.ContainsAny(lines.Text(), ".,") {
			cells, _ := s.separator.Cells(lines.Text(), 0, 0, encoding)
			witness(&evidence, s.table, grid.Row{Line: line, Cells: cells})
		}
	}
	mark, err := settleMark(evidence)
	return cmp.Or(mark, number.Point), err
}

func settleMark(e grid.Evidence) (number.Mark, error) {
	const paste = "paste this into the campaign file:\nlogs:\n  decimal: point  # or comma"
	switch {
	case e.Point.Line > 0 && e.Comma.Line > 0:
		return 0, slab.Problem{Place: fmt.Sprintf("line %d", max(e.Point.Line, e.Comma.Line)),
			Cause: fmt.Sprintf("the log has two decimal marks: %q on line %d and %q on line %d", e.Point.Text, e.Point.Line, e.Comma.Text, e.Comma.Line),
			Try:   "export it again with one decimal mark"}
	case e.Mark() == number.Unknown && e.Ambiguous.Line > 0:
		return 0, slab.Problem{Place: fmt.Sprintf("line %d", e.Ambiguous.Line),
			Cause: fmt.Sprintf("%q may hold a decimal mark or a thousands mark, and no other number shows which", e.Ambiguous.Text), Try: paste}
	}
	return e.Mark(), nil
}
