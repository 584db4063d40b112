package report

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/shearbond/shearbond/design"
	"github.com/shearbond/shearbond/report/internal/chart"
	"github.com/shearbond/shearbond/report/internal/pdf"
	"github.com/shearbond/shearbond/report/internal/words"
	"github.com/shearbond/shearbond/slab"
)

// spanUnit is m or ft, as tables give spans.
func spanUnit(p words.Printer) (unit string, size slab.Length) {
	if p.Unit(slab.DimLength) == "in" {
		return "ft", 304.8
	}
	return "m", 1000
}

// roundedDown shows a load, in any unit, as no more than it is.
func roundedDown(p words.Printer, load *slab.Pressure) string {
	shown := p.Convert(slab.DimPressure, float64(orMissing(load)))
	if p.Unit(slab.DimPressure) == "psf" {
		return p.Fixed(math.Floor(shown), 0)
	}
	return p.Fixed(math.Floor(shown*100+1e-6)/100, 2)
}

func unpropped(p words.Printer, row design.Row) string {
	_, size := spanUnit(p)
	return p.Fixed(math.Floor(float64(orMissing(row.Unpropped)/size)*100+1e-6)/100, 2)
}

func (t Table) spanColumn(p words.Printer) pdf.Column {
	unit, size := spanUnit(p)
	c := numbers(p, p.Say("span"), t.Grid.Spans, func(span slab.Length) slab.Number { return slab.Number(span / size) })
	c.Unit = unit
	return c
}

// A grid is the loads of one sheet: a column for each of some depths.
type grid struct {
	caption string
	columns []pdf.Column
	rows    []design.Row
}

func (t Table) grids(p words.Printer) (grids []grid) {
	if t.Composite == nil {
		return []grid{t.latticeGrid(p)}
	}
	unit, _ := spanUnit(p)
	for sheet := range slices.Chunk(t.Result.Rows, len(t.Grid.Depths)) {
		for rows := range slices.Chunk(sheet, 7) {
			spans := t.spanColumn(p)
			spans.Cells = append(spans.Cells, p.Say("self_weight")+" ("+p.Unit(slab.DimPressure)+")", p.Say("unpropped")+" ("+unit+")")
			g := grid{p.Say("table.caption", slab.Amount("thickness", rows[0].Thickness), slab.Text("unit", p.Unit(slab.DimPressure))), []pdf.Column{spans}, rows}
			for _, row := range rows {
				c := aligned(pdf.Centre, texts("h\u00a0=\u00a0"+show(p, row.Depth), row.Cells, func(c design.Cell) string { return compositeCell(p, c) }))
				c.Cells = append(c.Cells, p.Column(slab.DimPressure, 3, float64(row.SelfWeight))[0], unpropped(p, row))
				g.columns = append(g.columns, c)
			}
			grids = append(grids, g)
		}
	}
	return grids
}

// compositeCell is the load, the letter of its check, its props, and a star outside the tests.
func compositeCell(p words.Printer, c design.Cell) string {
	text := words.Bold(roundedDown(p, c.Load)) + "\u00a0" + p.Say("letter."+words.Key(c.Governs))
	if c.Load != nil && c.Props > 0 {
		text += "\u00a0[" + p.Fixed(float64(c.Props), 0) + "]"
	}
	if c.Load != nil && c.Untested {
		text += "*"
	}
	return text
}

func (t Table) latticeGrid(p words.Printer) grid {
	row := t.Result.Rows[0]
	unit, _ := spanUnit(p)
	loads := aligned(pdf.Right, texts(p.Say("imposed_load"), row.Cells, func(c design.Cell) string { return words.Bold(roundedDown(p, c.Load)) }))
	loads.Unit = p.Unit(slab.DimPressure)
	return grid{p.Say("table.lattice", slab.Amount("depth", row.Depth), slab.Amount("weight", row.SelfWeight), slab.Text("span", unpropped(p, row)+"\u00a0"+unit)), []pdf.Column{
		t.spanColumn(p), loads, aligned(pdf.Centre, texts(p.Say("governs"), row.Cells, func(c design.Cell) string { return p.Term(c.Governs) })),
		numbers(p, p.Say("props"), row.Cells, func(c design.Cell) slab.Number { return slab.Number(c.Props) }),
		numbers(p, p.Say("prop_force"), row.Cells, func(c design.Cell) slab.Force { return given(c.PropForce) }),
	}, t.Result.Rows}
}

// key explains the marks in the cells.
func (t Table) key(p words.Printer) string {
	if t.Composite == nil {
		return p.Say("table.key_lattice")
	}
	var letters []string
	for _, row := range t.Result.Rows {
		for _, c := range row.Cells {
			letters = append(letters, p.Say("letter."+words.Key(c.Governs))+"\u00a0"+p.Term(c.Governs))
		}
	}
	slices.Sort(letters)
	return p.Say("table.key", slab.Count("spans", t.Grid.ContinuousSpans), slab.Text("letters", strings.Join(slices.Compact(letters), "; ")))
}

// A Grid is part of a table as plain text, its titles first.
type Grid struct {
	Caption string
	Rows    [][]string
}

// Grids returns the table as plain text, and the key to its marks.
func (t Table) Grids() (grids []Grid, key string) {
	p := words.New(t.Report.Style)
	for _, g := range t.grids(p) {
		grids = append(grids, Grid{words.Plain(g.caption), plainRows(g.columns)})
	}
	return grids, words.Plain(t.key(p))
}

// PDF returns the table with its charts and its assumptions.
func (t Table) PDF() ([]byte, error) {
	d := t.start("load_span_table")
	grids := t.grids(d.Printer)
	d.section("table.loads")
	for _, g := range grids {
		d.Lead(g.caption, pdf.Normal)
		d.Table(pdf.Table{Columns: g.columns})
		d.Paragraph(t.key(d.Printer), pdf.Small)
	}
	t.caveats(d)
	d.section("charts")
	for _, g := range grids {
		loads := t.chart(d, d.axis(d.Say("imposed_load"), slab.DimPressure))
		for i, row := range g.rows {
			loads.Series = append(loads.Series, t.series(d, "h = "+show(d.Printer, row.Depth), i, row, func(c design.Cell) float64 { return d.Convert(slab.DimPressure, float64(orMissing(c.Load))) }))
		}
		loads.Draw(d.Doc, d.Figure(200, g.caption), d.Printer)
	}
	if t.Composite == nil {
		t.latticeCharts(d)
	} else {
		t.sheets(d)
	}
	t.basis(d)
	d.pairs(pair{d.Say("factors"), assignments(d.Value, t.Result.Basis...)})
	return t.finish(d, t.JSON)
}

func (t Table) chart(d *document, yLabel string) chart.Chart {
	unit, _ := spanUnit(d.Printer)
	return chart.Chart{XLabel: d.Say("span") + " (" + unit + ")", YLabel: yLabel}
}

func (t Table) series(d *document, name string, n int, row design.Row, y func(design.Cell) float64) chart.Series {
	_, size := spanUnit(d.Printer)
	s := chart.Series{Name: name, Pen: chart.Pens(n)}
	if len(row.Cells) <= 30 {
		s.Marker = []chart.Marker{chart.Dot, chart.OpenTriangle, chart.Diamond, chart.Circle, chart.Triangle, chart.OpenDiamond}[n%6]
	}
	for _, c := range row.Cells {
		s.Points = append(s.Points, chart.Point{X: float64(c.Span / size), Y: y(c)})
	}
	slices.SortFunc(s.Points, func(a, b chart.Point) int { return cmp.Compare(a.X, b.X) })
	return s
}

// latticeCharts are those of Favarato et al. (2020).
func (t Table) latticeCharts(d *document) {
	row := t.Result.Rows[0]
	for _, stage := range []struct {
		caption words.Key
		checks  []slab.Term
	}{
		{"chart.after_curing", []slab.Term{"shear", "bending", "deflection", "crack_width"}},
		{"chart.during_casting", []slab.Term{"channel_sagging", "channel_hogging", "web_crippling", "channel_deflection"}},
	} {
		c := t.chart(d, d.Say("utilisation"))
		c.YMost = 1.1
		for n, id := range stage.checks {
			c.Series = append(c.Series, t.series(d, d.Term(id), n, row, func(cell design.Cell) float64 {
				if i := slices.IndexFunc(cell.Checks, func(c design.Check) bool { return c.ID == id }); i >= 0 {
					return cell.Checks[i].Utilisation()
				}
				return math.NaN()
			}))
		}
		c.Draw(d.Doc, d.Figure(200, d.Say(stage.caption)), d.Printer)
	}
	c := t.chart(d, d.axis(d.Say("prop_force"), slab.DimForce))
	c.Series = []chart.Series{t.series(d, "", 0, row, func(cell design.Cell) float64 { return d.Convert(slab.DimForce, float64(given(cell.PropForce))) })}
	c.Draw(d.Doc, d.Figure(170, d.Say("chart.props")), d.Printer)
}

// sheets lists the sections, where a table has several.
func (t Table) sheets(d *document) {
	p, sheets := d.Printer, t.Grid.Sheets
	if slices.ContainsFunc(t.Settings, func(s slab.Setting) bool { return s.Name == "deck.area" }) {
		return
	}
	type sheet = slab.Sheet
	symbol, thickness := words.Symbol, numbers(p, "t", sheets, func(s sheet) slab.Length { return s.Thickness })
	d.section("sheets")
	d.table(thickness, numbers(p, symbol("h_p"), sheets, func(s sheet) slab.Length { return s.Depth }),
		numbers(p, "A", sheets, func(s sheet) slab.AreaPerWidth { return s.Area }), numbers(p, symbol("A_e"), sheets, func(s sheet) slab.AreaPerWidth { return given(s.EffectiveArea) }),
		numbers(p, "e", sheets, func(s sheet) slab.Length { return s.Centroid }), numbers(p, symbol("e_p"), sheets, func(s sheet) slab.Length { return given(s.PlasticAxis) }),
		numbers(p, symbol("b_0"), sheets, func(s sheet) slab.LengthPerWidth { return given(s.RibWidth) }), numbers(p, symbol("f_y"), sheets, func(s sheet) slab.Stress { return s.YieldStrength }),
		numbers(p, symbol("I_a"), sheets, func(s sheet) slab.InertiaPerWidth { return given(s.Inertia) }),
		numbers(p, symbol("M_pa"), sheets, func(s sheet) slab.MomentPerWidth { return given(s.PlasticMoment) }))
	d.table(thickness, numbers(p, symbol("M_Rd")+"⁺", sheets, func(s sheet) slab.MomentPerWidth { return given(s.SaggingResistance) }),
		numbers(p, symbol("M_Rd")+"⁻", sheets, func(s sheet) slab.MomentPerWidth { return given(s.HoggingResistance) }),
		numbers(p, symbol("V_Rd"), sheets, func(s sheet) slab.LineLoad { return given(s.ShearResistance) }),
		numbers(p, "m", sheets, func(s sheet) slab.Stress { return given(s.Bond.M) }), numbers(p, "k", sheets, func(s sheet) slab.Stress { return orMissing(s.Bond.K) }),
		numbers(p, "k", sheets, func(s sheet) slab.RootStress { return orMissing(s.Bond.KRoot) }),
		numbers(p, symbol("τ_u,Rk"), sheets, func(s sheet) slab.Stress { return given(s.Bond.Tau) }), numbers(p, "μ", sheets, func(s sheet) slab.Number { return given(s.Bond.Friction) }))
}
