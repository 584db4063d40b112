// Package composite checks slabs on steel decks, after Crisinel (1990), EN
// 1994-1-1 and NBR 8800, and makes their load-span tables.
package composite

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/shearbond/shearbond/design"
	"github.com/shearbond/shearbond/design/internal/value"
	"github.com/shearbond/shearbond/slab"
)

// mostProps is how many props in a span are tried.
const mostProps = 4

// A model is a floor with all that does not depend on its imposed load. Its
// forces and moments are for one millimetre of width.
type model struct {
	slab.CompositeFloor
	rules
	show  *value.Sheet
	beams *beams
	scale float64 // the first span; the beams are worked out for 1

	props     int
	weight    float64      // with any ponding
	sheetSags []float64    // in each span
	section   slab.Section // with design strengths
	barForce  float64
	inertia   float64
}

func newModel(floor slab.CompositeFloor, b *beams, show *value.Sheet) *model {
	m := &model{CompositeFloor: floor, rules: rulesOf(floor), beams: b, show: show, scale: float64(floor.Spans[0])}
	m.Sheet.EffectiveArea = cmp.Or(m.Sheet.EffectiveArea, m.Sheet.Area)
	m.sheetSags = make([]float64, len(floor.Spans))
	m.describe()
	return m
}

// Check checks a floor under its imposed load. It refuses one outside the method's limits.
func Check(floor slab.CompositeFloor) (design.Result, error) {
	if err := withinLimits(floor).Err(); err != nil {
		return design.Result{}, err
	}
	m := newModel(floor, newBeams(floor), &value.Sheet{})
	r := design.Result{Working: m.show.Take()}
	r.Checks = m.cast()
	r.Checks, r.Props = append(m.cured(floor.Live, nil), r.Checks...), m.props
	r.Findings = m.findings(r.Checks)
	if uplift := m.uplift(); uplift > 0 {
		r.Findings.Warn("uplift", value.LineLoad.Of("found", uplift))
	}
	if floor.Props == nil && m.props > 0 {
		r.Findings.Warn("props_needed", slab.Count("count", m.props))
	}
	return r, nil
}

// findings says what was not checked, and what lies outside the tests.
func (m *model) findings(checks design.Checks) (findings slab.Findings) {
	for _, c := range checks {
		if report := findings.Warn; !c.Checked() {
			if c.Casting && c.Strength {
				report = findings.Note
			}
			report("not_checked", slab.Terms("check", c.ID), slab.Text("inputs", c.Missing))
		}
	}
	findings = append(findings, m.outsideTests()...)
	if m.Code == slab.EC4Draft && m.section.BlockDepth(m.section.SheetForce()) > m.depth()/2 {
		findings.Warn("deep_stress_block")
	}
	if m.Anchorage.Spacing > 0 && !m.Sheet.Bond.Partial {
		findings.Note("anchorage_unused")
	}
	if m.Sheet.Bond.Partial && m.Sheet.Bond.Tested == nil {
		findings.Note("ductility_assumed")
	}
	if m.Elastic && len(m.Spans) > 1 {
		findings.Note("crack_width_not_checked")
	}
	if !slices.ContainsFunc(checks, func(c design.Check) bool { return c.ID == "end_slip" }) {
		findings.Note("slip_ignored")
	}
	return findings
}

func (m *model) outsideTests() (findings slab.Findings) {
	t := m.Sheet.Bond.Tested
	if t == nil {
		return nil
	}
	hold := func(what slab.Term, found slab.Value, least, most float64) {
		// A millimetre more or less of depth is within the accuracy of casting.
		if limit := found; found.Number < least*0.99 || most > 0 && found.Number > most*1.01 {
			limit.Name, limit.Number = "limit", min(max(found.Number, least), max(most, least))
			findings.Warn("outside_tests", slab.Terms("what", what), found, limit)
		}
	}
	hold("sheet_thickness", slab.Amount("found", m.Sheet.Thickness), float64(t.Thickness), 0)
	hold("concrete_strength", slab.Amount("found", m.Concrete), float64(t.LeastConcrete), 0)
	hold("yield_strength", slab.Amount("found", m.Sheet.YieldStrength), float64(t.LeastYield), 0)
	hold("effective_depth", slab.Amount("found", m.depth()), float64(t.EffectiveDepth[0]), float64(t.EffectiveDepth[1]))
	for i := range m.Spans {
		if before := len(findings); t.X[0] > 0 {
			if hold("abscissa", value.Number.Of("found", float64(m.Sheet.Area)/m.shearSpan(i)), float64(t.X[0]), float64(t.X[1])); len(findings) > before {
				break
			}
		}
	}
	return findings
}

// withinLimits names each limit of the method that a floor passes.
func withinLimits(f slab.CompositeFloor) (problems slab.Problems) {
	r, bond := rulesOf(f), f.Sheet.Bond
	need := func(met bool, key, cause, try string) {
		if !met {
			problems = append(problems, slab.Problem{Key: key, Cause: cause, Try: try})
		}
	}
	within := func(key, what string, found, least, most float64, unit string) {
		need(found >= least*(1-1e-9) && found <= most*(1+1e-9), key,
			fmt.Sprintf("%s is %.4g%s, and the limits under %s are %.4g and %.4g%[3]s", what, found, unit, f.Code, least, most), "a value within them")
	}
	within("concrete.characteristic_strength", "fck", float64(f.Concrete), r.leastConcrete, r.mostConcrete, " MPa")
	within("slab.depth", "the concrete above the ribs", float64(f.Depth-f.Sheet.Depth), r.leastTopping, 400, " mm")
	within("slab.depth", "the depth", float64(f.Depth), 80, 600, " mm")
	within("slab.redistribution", "the redistribution", 100*float64(f.Redistribution), 0, 30, " %")
	within("slab.spans", "the number of spans", float64(len(f.Spans)), 1, 12, "")
	within("deck.thickness", "the sheet's thickness", float64(f.Sheet.Thickness), r.leastSheet, 3, " mm")
	for _, span := range f.Spans {
		within("slab.spans", "a span", float64(span)/1e3, 0.5, 15, " m")
	}
	if f.Props != nil {
		within("slab.props", "the number of props in a span", float64(*f.Props), 0, 8, "")
	}
	if a := f.Anchorage; a.Spacing > 0 {
		need(float64(a.EdgeDistance/a.WeldDiameter) >= r.leastEdge, "anchorage.edge_distance",
			fmt.Sprintf("the stud must stand at least %g weld diameters from the end of the sheet", r.leastEdge), "a greater distance")
	}
	need(!f.Elastic || len(f.Spans) == 1 || f.Top.Area > 0, "slab.top_reinforcement", "an elastic analysis counts on bars over the supports", "give them, or analysis: simple")
	need(f.Redistribution == 0 || f.Elastic, "slab.redistribution", "only an elastic analysis has moments to redistribute", "analysis: elastic")
	need(f.Sheet.Centroid < f.Sheet.Depth && f.Sheet.PlasticAxis < f.Sheet.Depth, "deck.centroid", "the centroid and the plastic axis must lie within the deck's depth", "check them, and their units")
	need(f.Sheet.RibWidth <= 1 && f.Sheet.EffectiveArea <= f.Sheet.Area, "deck", "the ribs are wider than the slab, or the effective area is above the area", "check them, and their units")
	need(f.Top.Cover+f.Top.Diameter < f.Depth-f.Sheet.Depth || f.Depth <= f.Sheet.Depth, "slab.top_reinforcement", "the bars do not fit into the concrete above the ribs", "less cover, or a deeper slab")
	need(f.Bottom.Cover+f.Bottom.Diameter/2 <= f.Sheet.Depth, "slab.bottom_reinforcement", "the bars must lie within the ribs", "less cover")
	need(f.SelfWeight > 0 || f.Sheet.RibWidth > 0, "loads.self_weight", "the self weight is needed, or deck.rib_width to work it out", "give either")
	need(bond.KRoot == nil || f.Code == slab.EC4Draft, "bond.k", fmt.Sprintf("k is in √MPa, and %s needs one in MPa: coefficients belong to their formula", f.Code), "the k that the tests give under this code")
	need(bond.K == nil || bond.Partial || f.Code != slab.EC4Draft, "bond.k", "k is in MPa, and ec4-1990 needs one in √MPa (MPa^0.5): coefficients belong to their formula", "the k that the tests give under this code")
	need(bond.Friction <= 0.6, "bond.friction", "the limit on friction is 0.6", "0.5, if the tests deducted it")
	return problems
}
