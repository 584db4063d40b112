package scan

import (
	"slices"
	"strings"

	"github.com/shearbond/shearbond/ingest/internal/grid"
)

// tailSize is how much of the text before the last line is compared with it.
const tailSize = 8 << 10

// dropCutNumber leaves out a last line that has all its fields but no line
// end, if its last number stops short of the form that it has in the lines
// before: 7.8 for 7.84e+01, or 11 for 1189.3.
func (p *lineParser) dropCutNumber(last piece, b *block) {
	n := len(b.events)
	if b.rows == 0 || n > 0 && b.events[n-1].line == b.lines-1 {
		return
	}
	end := string(slices.Concat(last.before, last.lines[max(0, len(last.lines)-tailSize):]))
	end = end[max(0, len(end)-tailSize):]
	if strings.HasSuffix(end, "\n") || strings.HasSuffix(end, "\r") {
		return
	}
	const compared = 10
	lines := strings.FieldsFunc(end, func(r rune) bool { return r == '\n' || r == '\r' })
	if len(lines) < compared+2 {
		return
	}
	lines = lines[len(lines)-compared-1:]
	final, _ := p.Separator.Cells(lines[compared], 0, 0, p.Encoding)
	column, usual, marked := len(final)-1, -1, false
	if column < 0 || column >= len(p.kinds) || p.kinds[column] != grid.Number {
		return
	}
	for _, line := range lines[:compared] {
		cells, _ := p.Separator.Cells(line, 0, 0, p.Encoding)
		form := p.afterMark(grid.Row{Cells: cells}.At(column).Text)
		if usual >= 0 && form != usual {
			return
		}
		usual, marked = form, strings.Contains(grid.Row{Cells: cells}.At(column).Text, string(rune(p.Mark)))
	}
	if written := final[column].Text; p.afterMark(written) < usual || marked && !strings.Contains(written, string(rune(p.Mark))) {
		b.rows--
		b.events = append(b.events, event{verdict: cutOff, line: b.lines - 1, row: b.rows, cells: final})
	}
}

// afterMark returns the length of a number from its decimal mark on, or all of a whole one.
func (p *lineParser) afterMark(written string) int {
	return len(written) - max(0, strings.IndexByte(written, byte(p.Mark)))
}
