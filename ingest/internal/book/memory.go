package book

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/shearbond/shearbond/ingest/internal/grid"
)

// A heldSheet is a sheet that is held whole.
type heldSheet struct {
	lines  map[int][]grid.Cell
	merges []Merge
	cells  *int // in the whole workbook
}

func newHeldSheet(cells *int) *heldSheet {
	return &heldSheet{lines: map[int][]grid.Cell{}, cells: cells}
}

func (s *heldSheet) reserve(cells int) error {
	if *s.cells += cells; *s.cells > maxCells {
		return tooLarge(fmt.Sprintf("it has more than %d million cells", maxCells/1_000_000))
	}
	return nil
}

func (s *heldSheet) set(line, column int, cell grid.Cell) error {
	if cell.Kind == grid.Blank {
		return nil
	}
	if column >= grid.MaxColumns {
		return errTooWide
	}
	row := s.lines[line]
	if more := column + 1 - len(row); more > 0 {
		if err := s.reserve(more); err != nil {
			return err
		}
		row = append(row, make([]grid.Cell, more)...)
	}
	row[column] = cell
	s.lines[line] = row
	return nil
}

func (s *heldSheet) Rows(yield func(grid.Row) bool) error {
	for _, line := range slices.Sorted(maps.Keys(s.lines)) {
		if !yield(grid.Row{Line: line, Cells: s.lines[line]}) {
			break
		}
	}
	return nil
}

func (s *heldSheet) Merges() ([]Merge, error) { return s.merges, nil }

// Fill copies the first cell of each merged range into the rest of it.
func Fill(rows []grid.Row, merges []Merge) {
	byLine := func(r grid.Row, line int) int { return r.Line - line }
	for _, m := range merges {
		first, found := slices.BinarySearchFunc(rows, m.FirstLine, byLine)
		if !found || rows[first].At(m.FirstColumn).Kind == grid.Blank {
			continue
		}
		last := min(m.LastColumn, grid.MaxColumns-1)
		for i := first; i < len(rows) && rows[i].Line <= m.LastLine; i++ {
			rows[i].Cells = append(rows[i].Cells, make([]grid.Cell, max(0, last+1-len(rows[i].Cells)))...)
			for c := m.FirstColumn; c <= last; c++ {
				rows[i].Cells[c] = rows[first].Cells[m.FirstColumn]
			}
		}
	}
}

// Uncalculated is the text of a formula cell that holds no result.
const Uncalculated = "a formula without a stored result"

// formats tells which of a workbook's cell styles show a date or a time.
type formats struct {
	custom   map[int]string
	styles   []int // the number format of each style
	dates    []bool
	from1904 bool
}

func (f *formats) finish() {
	for _, id := range f.styles {
		date := id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58
		if code, ok := f.custom[id]; ok {
			date = showsDate(code)
		}
		f.dates = append(f.dates, date)
	}
}

func showsDate(code string) bool {
	code = strings.ReplaceAll(strings.ToLower(code), "general", "")
	for i := 0; i < len(code); i++ {
		switch code[i] {
		case '\\', '_', '*':
			i++
		case '"':
			i += strings.IndexByte(code[i+1:]+`"`, '"') + 1
		case '[':
			inner, _, _ := strings.Cut(code[i+1:], "]")
			if inner != "" && strings.Trim(inner, "hms") == "" {
				return true
			}
			i += len(inner) + 1
		case '0', '#':
			return false
		case 'd', 'm', 'y', 'h', 's':
			return true
		}
	}
	return false
}

func (f *formats) number(value float64, style int) grid.Cell {
	if uint(style) >= uint(len(f.dates)) || !f.dates[style] {
		return grid.Cell{Kind: grid.Number, Value: value}
	}
	if f.from1904 && value >= 1 {
		value += 1462
	}
	return grid.Cell{Kind: grid.Date, Value: value}
}

func boolean(value bool) grid.Cell {
	if value {
		return grid.TextCell("TRUE")
	}
	return grid.TextCell("FALSE")
}
