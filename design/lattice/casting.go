package lattice

import (
	"slices"

	"github.com/shearbond/shearbond/design"
	"github.com/shearbond/shearbond/design/internal/beam"
	"github.com/shearbond/shearbond/design/internal/value"
	"github.com/shearbond/shearbond/slab"
)

// propped is the greatest effects of a unit load on bays of unit length.
type propped struct {
	sagging, hogging, shear, end, prop, deflection float64
	moments                                        float64 // Cm, beside the greatest hogging moment
}

func (m *model) analysis(props int) propped {
	p, known := m.beams[props]
	if known {
		return p
	}
	bays := beam.Continuous(slices.Repeat([]float64{1}, props+1), beam.Everywhere)
	for i, bay := range bays {
		p.sagging, p.deflection = max(p.sagging, bay.Moment(bay.Shear(0))), max(p.deflection, bay.Greatest(beam.Span.Deflection))
		p.hogging, p.shear = max(p.hogging, -bay.Left), max(p.shear, bay.Shear(0))
		if i > 0 {
			p.prop = max(p.prop, bay.Shear(0)-bays[i-1].Shear(1))
		}
	}
	if p.end = bays[0].Shear(0); props > 0 { // the first prop has that moment, and the second bay the higher Cm
		p.moments = 0.6 + 0.4*bays[1].Right/bays[1].Left
	}
	m.beams[props] = p
	return p
}

type casting struct {
	checks    design.Checks
	props     int
	propForce slab.Force
}

// cast checks the channel as formwork, with the floor's props or the fewest that pass.
func (m *model) cast(span float64) casting {
	if m.Props != nil {
		return m.castOn(span, *m.Props)
	}
	show, props := m.show, 0
	for m.show = nil; props < mostProps && !m.castOn(span, props).checks.Passed(); {
		props++
	}
	m.show = show
	return m.castOn(span, props)
}

func (m *model) castOn(span float64, props int) casting {
	p, show, width := m.analysis(props), m.show, m.rib.flange
	number, line := value.Number.Of, value.LineLoad.Of
	result := casting{props: props, checks: make(design.Checks, 0, 4)}
	add := func(id slab.Term, dim slab.Dimension, effect, resistance float64) {
		result.checks = append(result.checks, design.Check{ID: id, Strength: dim != slab.DimLength, Casting: true, Dimension: dim, Effect: effect, Resistance: resistance, Working: show.Take()})
	}
	show.Let(value.Length.Of("L", span), slab.Count("n_p", props), number("c_f", p.deflection), line("g", m.weight), value.Pressure.Of("q_c", castingLoad))
	bay := show.Step("bay", "", value.Length.Of("l", span/float64(props+1)), "{L}/({n_p} + 1)")
	weight, flexibility := m.weight, p.deflection*square(bay*bay)/(channelModulus*m.channel.iy)
	sag := show.Step("sheet_sag", equation("21"), value.Length.Of("f", weight*flexibility), "{c_f}·{g}·{l}⁴/({E_s}·{I_y})")
	if sag > bay/250 {
		weight = show.Step("ponding", "Favarato et al. 2020, 3.2.4", line("g", weight+0.7*sag*width*float64(m.UnitWeight)), "{g} + 0.7·{f}·{b_f}·{ρ_c}")
		sag = show.Step("sheet_sag", equation("21"), value.Length.Of("f", weight*flexibility), "{c_f}·{g}·{l}⁴/({E_s}·{I_y})")
	}
	add("channel_deflection", slab.DimLength, sag, show.Step("limit", equation("21"), value.Length.Of("f_lim", min(bay/180, 20)), "min({l}/180; 20)"))

	load := show.Step("factored_load", thinWalled, line("w_d", castingPermanent*weight+castingVariable*castingLoad*width), "1.25·{g} + 1.3·{q_c}·{b_f}")
	interaction := func(id slab.Term, coefficient, cm float64, sagging bool) {
		show.Let(number("c_M", coefficient), number("c_V", p.shear))
		moment := show.Step("design_effect", "", value.Moment.Of("M_Sd", coefficient*load*bay*bay), "{c_M}·{w_d}·{l}²")
		shear := show.Step("design_effect", "", value.Force.Of("V_Sd", p.shear*load*bay), "{c_V}·{w_d}·{l}")
		sum := square(moment/m.bendingResistance(bay, cm, sagging)) + square(shear/m.channel.shear)
		add(id, slab.DimFraction, show.Step("interaction", equation("11"), value.Fraction.Of("u", sum), "({M_Sd}/{M_Rd})² + ({V_Sd}/{V_Rd})²"), 1)
	}
	if interaction("channel_sagging", p.sagging, 1, true); props > 0 { // Cm is 1 under a load between the ends
		interaction("channel_hogging", p.hogging, p.moments, false)
	}

	m.show = nil
	reaction, inside := p.end, p.prop/m.cripplingResistance(true) > p.end/m.cripplingResistance(false)
	if m.show = show; inside {
		reaction = p.prop
	}
	show.Let(number("c_R", reaction), number("c_P", p.prop))
	force := show.Step("design_effect", "", value.Force.Of("F_Sd", reaction*load*bay), "{c_R}·{w_d}·{l}")
	resistance := m.cripplingResistance(inside)
	if props > 0 {
		result.propForce = slab.Force(show.Step("prop_force", "", value.Force.Of("F_p", p.prop*load*bay), "{c_P}·{w_d}·{l}"))
	}
	add("web_crippling", slab.DimLineLoad, force/width, resistance/width)
	return result
}
