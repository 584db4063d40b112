package composite

import (
	"slices"

	"github.com/shearbond/shearbond/design"
	"github.com/shearbond/shearbond/slab"
)

// Variant returns the floor of one cell of a table. A self weight that was
// given changes with the section by the weight of the concrete.
func Variant(floor slab.CompositeFloor, sheet slab.Sheet, depth, span slab.Length, spans int) slab.CompositeFloor {
	if floor.SelfWeight > 0 && floor.Depth > 0 {
		voids := func(s slab.Sheet) slab.Length { return s.Depth * slab.Length(1-s.RibWidth) }
		floor.SelfWeight += slab.Pressure(float64(depth-voids(sheet)-floor.Depth+voids(floor.Sheet))*float64(floor.UnitWeight) + float64(sheet.Area-floor.Sheet.Area)*steelWeight)
	}
	floor.Sheet, floor.Depth, floor.Spans, floor.ServiceLive = sheet, depth, slices.Repeat([]slab.Length{span}, spans), 0
	return floor
}

// Table finds the greatest imposed load for each sheet, depth and span. It
// refuses a floor of which a strength after curing cannot be checked.
func Table(floor slab.CompositeFloor, grid slab.Grid) (design.Table, error) {
	var t design.Table
	var b *beams
	for _, sheet := range grid.Sheets {
		for _, depth := range grid.Depths {
			at := func(span slab.Length) slab.CompositeFloor {
				return Variant(floor, sheet, depth, span, grid.ContinuousSpans)
			}
			shortest := at(slices.Min(grid.Spans))
			if problems := withinLimits(shortest); len(problems) > 0 {
				return t, problems
			} else if problems := withinLimits(at(slices.Max(grid.Spans))); len(problems) > 0 {
				return t, problems
			} else if b == nil {
				b, t.Basis = newBeams(shortest), rulesOf(shortest).basis()
			}
			m := newModel(shortest, b, nil)
			if err := m.noteGaps(&t.Findings); err != nil {
				return t, err
			}
			t.Rows = append(t.Rows, m.row(grid.Spans))
		}
	}
	if slices.ContainsFunc(t.Rows, func(r design.Row) bool {
		return slices.ContainsFunc(r.Cells, func(c design.Cell) bool { return c.Untested })
	}) {
		t.Findings.Warn("cells_untested")
	}
	return t, nil
}

// noteGaps adds, once each, the findings that hold for any span.
func (m *model) noteGaps(findings *slab.Findings) error {
	checks := m.cured(0, m.castOn(0))
	for _, c := range checks {
		if !c.Checked() && c.Strength && !c.Casting {
			return slab.Problems{{Key: c.Missing, Cause: "without this the check " + string(c.ID) + " cannot be made, and a table would overstate the loads", Try: "give it"}}
		}
	}
	for _, f := range m.findings(checks) {
		if f.Code == "not_checked" { // a reader of a table takes its unpropped spans on trust
			f.Severity = slab.Warning
		}
		if f.Code != "outside_tests" && !slices.ContainsFunc(*findings, func(o slab.Finding) bool {
			return o.Code == f.Code && (len(f.Values) == 0 || slices.Equal(o.Values[0].Terms, f.Values[0].Terms))
		}) {
			*findings = append(*findings, f)
		}
	}
	return nil
}

func (m *model) setSpan(span slab.Length) {
	m.scale = float64(span)
	for i := range m.Spans {
		m.Spans[i] = span
	}
}

func (m *model) row(spans []slab.Length) design.Row {
	row := design.Row{Thickness: m.Sheet.Thickness, Depth: m.Depth, SelfWeight: m.SelfWeight}
	if slices.ContainsFunc(m.castOn(0), design.Check.Checked) {
		row.Unpropped = new(design.LongestSpan(func(span slab.Length) bool {
			m.setSpan(span)
			return m.castOn(0).Passed()
		}))
	}
	for _, span := range spans {
		m.setSpan(span)
		casting := m.cast()
		cell := design.Cell{Span: span, Props: m.props, Untested: len(m.outsideTests()) > 0, Governs: casting.Worst()}
		if casting.Passed() {
			cell.Load, cell.Governs = design.GreatestLoad(m.cured)
		}
		row.Cells = append(row.Cells, cell)
	}
	return row
}
