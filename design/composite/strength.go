package composite

import (
	"math"

	"github.com/shearbond/shearbond/design"
	"github.com/shearbond/shearbond/design/internal/value"
	"github.com/shearbond/shearbond/slab"
)

// loading is the factored loads.
type loading struct{ permanent, imposed float64 }

func (l loading) of(e effect) float64 { return e.under(l.permanent, l.imposed) }

// cured appends the checks of the composite slab under an imposed load. cast comes first.
func (m *model) cured(live slab.Pressure, checks design.Checks) design.Checks {
	load := loading{
		m.show.Step("permanent_load", m.clause.loads, value.Pressure.Of("g_d", float64(m.gamma.Permanent)*(m.weight+float64(m.Finishes))), "{γ_G}·({g_1} + {g_2})"),
		m.show.Step("imposed_load", m.clause.loads, value.Pressure.Of("q_d", float64(m.gamma.Variable)*float64(live)), "{γ_Q}·{q}"),
	}
	add := func(c design.Check, strength bool) {
		if c.Working, c.Strength = m.show.Take(), strength; c.ID != "" {
			checks = append(checks, c)
		}
	}
	add(m.sagging(load), true)
	add(m.hogging(load), true)
	if m.Sheet.Bond.Partial {
		add(m.partialConnection(load), true)
	} else {
		add(m.shearBond(load), true)
	}
	add(m.verticalShear(load), true)
	service := float64(live)
	if m.ServiceLive > 0 {
		service = float64(m.ServiceLive)
	}
	add(m.deflection(service, true), false)
	add(m.deflection(service, false), false)
	add(m.endSlip(service), false)
	add(m.crackControl(), false)
	add(m.spanToDepth(), false)
	return checks
}

// showMomentEffect and showShearEffect give an effect of the beam in one span, with its coefficients.
func (m *model) showMomentEffect(load loading, e effect, span *envelope) float64 {
	if l := span.length; m.show != nil {
		m.show.Let(value.Length.Of("L", l*m.scale), value.Number.Of("c_g", e.permanent/l/l), value.Number.Of("c_q", e.imposed/l/l))
	}
	return m.show.Step("design_effect", m.clause.loads, value.MomentPerWidth.Of("M_Ed", load.of(e)*m.scale*m.scale), "({c_g}·{g_d} + {c_q}·{q_d})·{L}²")
}

func (m *model) showShearEffect(load loading, e effect, span *envelope) float64 {
	if l := span.length; m.show != nil {
		m.show.Let(value.Length.Of("L", l*m.scale), value.Number.Of("c_g", e.permanent/l), value.Number.Of("c_q", e.imposed/l))
	}
	return m.show.Step("design_effect", m.clause.loads, value.LineLoad.Of("V_Ed", load.of(e)*m.scale), "({c_g}·{g_d} + {c_q}·{q_d})·{L}")
}

// greatest returns the greatest of some effects over all spans, and its span.
func (m *model) greatest(load loading, of func(*envelope) []effect) (worst effect, at *envelope) {
	highest := math.Inf(-1)
	for i := range m.beams.strength {
		span := &m.beams.strength[i]
		for _, e := range of(span) {
			if v := load.of(e); v > highest {
				highest, worst, at = v, e, span
			}
		}
	}
	return worst, at
}

// lacksPlasticData names what a partial or a shallow section needs.
func (m *model) lacksPlasticData() string {
	if m.Sheet.PlasticMoment == 0 || m.Sheet.PlasticAxis == 0 {
		return "deck.plastic_moment, deck.plastic_axis"
	}
	return ""
}

func (m *model) sagging(load loading) design.Check {
	check, clause := design.Check{ID: "sagging", Dimension: slab.DimMomentPerWidth}, m.clause.sagging
	e, span := m.greatest(load, func(s *envelope) []effect { return s.sagging[:] })
	check.Effect = m.showMomentEffect(load, e, span)
	yield := m.show.Step("sheet_force", clause, value.LineLoad.Of("N_pa", float64(m.section.SheetForce())), "{A_e}·{f_yd}")
	formula := "min({N_pa}; 0.85·{f_cd}·{h_c})"
	if m.barForce > 0 {
		formula = "min({N_pa}; 0.85·{f_cd}·{h_c} − {N_b})"
	}
	full := m.show.Step("full_connection", clause, value.LineLoad.Of("N_cf", m.fullConnection()), formula)
	if full < yield { // the neutral axis is in the sheet
		check.Missing = m.lacksPlasticData()
	}
	if check.Checked() {
		m.show.Let(value.LineLoad.Of("N_c", full))
		m.showMoment(full, clause)
		check.Resistance = m.moment(full)
	}
	return check
}

// hogging takes the ribs as a reinforced section, without the sheet.
func (m *model) hogging(load loading) design.Check {
	if !m.Elastic || len(m.Spans) == 1 {
		return design.Check{}
	}
	check, clause, bars := design.Check{ID: "hogging", Dimension: slab.DimMomentPerWidth}, m.clause.hogging, m.Top
	e, span := m.greatest(load, func(s *envelope) []effect { return s.hogging[:] })
	if check.Effect = m.showMomentEffect(load, e, span); bars.Area == 0 || m.Sheet.RibWidth == 0 {
		check.Missing = "slab.top_reinforcement, deck.rib_width"
		return check
	}
	m.show.Let(slab.Amount("A_s", bars.Area), value.Stress.Of("f_s", m.barStrength(bars)), slab.Amount("c", bars.Cover), slab.Amount("φ", bars.Diameter))
	d := m.show.Step("effective_depth", clause, slab.Amount("d_s", m.Depth-bars.Cover-bars.Diameter/2), "{h} − {c} − {φ}/2")
	block := 0.85 * float64(m.section.ConcreteStrength) * float64(m.Sheet.RibWidth)
	// Steel beyond a block of 0.8 x 0.45 d would not yield in time, and is not counted.
	x := m.show.Step("block_depth", clause, value.Length.Of("x", min(float64(bars.Area)*m.barStrength(bars)/float64(m.gamma.Reinforcement)/block, 0.36*d)),
		"min({A_s}·{f_s}/{γ_s}/(0.85·{f_cd}·{b_0}); 0.36·{d_s})")
	check.Resistance = m.show.Step("resistance", clause, value.MomentPerWidth.Of("M_Rd", block*x*(d-x/2)), "0.85·{f_cd}·{b_0}·{x}·({d_s} − {x}/2)")
	return check
}

func (m *model) verticalShear(load loading) design.Check {
	check, clause := design.Check{ID: "vertical_shear", Dimension: slab.DimLineLoad}, m.clause.shear
	e, span := m.greatest(load, func(s *envelope) []effect { return s.shear[:] })
	if check.Effect = m.showShearEffect(load, e, span); m.Sheet.RibWidth == 0 {
		check.Missing = "deck.rib_width"
		return check
	}
	fck, d := float64(m.Concrete), float64(m.depth())
	web := float64(m.Sheet.RibWidth) * d
	if m.Code == slab.DesignEN1994 {
		k := m.show.Step("size_factor", clause, value.Number.Of("k", min(1+math.Sqrt(200/d), 2)), "min(1 + √(200/{d}); 2)")
		check.Resistance = m.show.Step("resistance", clause, value.LineLoad.Of("V_Rd", 0.035*k*math.Sqrt(k*fck)*web), "0.035·√({k}³·{f_ck})·{b_0}·{d}")
		return check
	}
	strength, formula, bars := draftShearStrength(fck), "", m.Top
	if m.Code == slab.DesignNBR8800 {
		strength, formula, bars = 0.25*0.7*0.3*math.Cbrt(fck*fck)/float64(m.gamma.Concrete), "0.25·0.7·0.3·∛({f_ck}²)/{γ_c}", m.Bottom
	}
	m.show.Let(slab.Amount("A_s", bars.Area))
	m.show.Step("concrete_shear", clause, value.Stress.Of("τ_c", strength), formula)
	k := m.show.Step("size_factor", clause, value.Number.Of("k", max(1.6-d/1000, 1)), "max(1.6 − {d}/1000; 1)")
	ratio := m.show.Step("steel_ratio", clause, value.Number.Of("ρ", min(float64(bars.Area)/web, 0.02)), "min({A_s}/({b_0}·{d}); 0.02)")
	check.Resistance = m.show.Step("resistance", clause, value.LineLoad.Of("V_Rd", strength*k*(1.2+40*ratio)*web), "{τ_c}·{k}·(1.2 + 40·{ρ})·{b_0}·{d}")
	return check
}

// uplift returns the force that an end support must hold down, under the
// unfactored slab and the factored imposed load in its worst pattern.
func (m *model) uplift() (force float64) {
	spans := m.beams.strength
	for _, end := range []effect{spans[0].shear[0], spans[len(spans)-1].shear[1]} {
		lifting := end.imposed - end.permanent
		force = max(force, m.scale*(lifting*float64(m.gamma.Variable)*float64(m.Live)-end.permanent*m.weight))
	}
	return force
}
