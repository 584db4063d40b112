package composite

import (
	"github.com/shearbond/shearbond/design"
	"github.com/shearbond/shearbond/design/internal/value"
	"github.com/shearbond/shearbond/slab"
)

// cast checks the sheet as formwork, with the floor's props or the fewest that pass.
func (m *model) cast() design.Checks {
	if m.Props != nil {
		return m.castOn(*m.Props)
	}
	show, props := m.show, 0
	m.show = nil
	checks := m.castOn(0)
	for ; props < mostProps && !checks.Passed(); checks = m.castOn(props) {
		props++
	}
	if m.show = show; show != nil {
		return m.castOn(props)
	}
	return checks
}

func (m *model) castOn(props int) design.Checks {
	m.props, m.weight = props, float64(m.SelfWeight)
	sheet := m.beams.sheet(props)
	checks := append(make(design.Checks, 0, 4), m.sheetSag(sheet))
	for _, c := range [...]struct {
		id         slab.Term
		key        string
		resistance float64
		power      int // of the span, in the effect
		of         func(formwork) effect
	}{
		{"sheet_sagging", "deck.sagging_resistance", float64(m.Sheet.SaggingResistance), 2, func(f formwork) effect { return f.sagging }},
		{"sheet_hogging", "deck.hogging_resistance", float64(m.Sheet.HoggingResistance), 2, func(f formwork) effect { return f.hogging }},
		{"sheet_shear", "deck.shear_resistance", float64(m.Sheet.ShearResistance), 1, func(f formwork) effect { return f.shear }},
	} {
		check := design.Check{ID: c.id, Strength: true, Casting: true, Dimension: slab.DimLineLoad, Resistance: c.resistance}
		if c.power == 2 {
			check.Dimension = slab.DimMomentPerWidth
		}
		switch {
		case c.of(sheet).imposed <= 0: // no hogging, in single bays
			continue
		case c.resistance == 0:
			check.Missing = c.key
		default:
			check.Effect = m.castingEffect(check.Dimension, c.of, c.power)
			check.Working = m.show.Take()
		}
		checks = append(checks, check)
	}
	return checks
}

// sheetSag checks the deflection under wet concrete, and adds any ponding to the weight.
func (m *model) sheetSag(sheet formwork) design.Check {
	check := design.Check{ID: "sheet_deflection", Casting: true, Dimension: slab.DimLength}
	if m.Sheet.Inertia == 0 {
		check.Missing = "deck.inertia"
		return check
	}
	limit := func(span float64) float64 {
		if m.Code == slab.DesignEN1994 {
			return span / 180
		}
		return min(span/180, 20)
	}
	stiffness, clause := m.steelModulus*float64(m.Sheet.Inertia), m.clause.casting
	sag := func(bay *envelope) float64 { return m.weight * bay.deflection.permanent * fourth(m.scale) / stiffness }
	show := func(bay *envelope) float64 {
		m.show.Let(value.Length.Of("l", bay.length*m.scale), value.Number.Of("c", bay.deflection.permanent/fourth(bay.length)))
		return m.show.Step("sheet_sag", clause, value.Length.Of("δ_a", sag(bay)), "{c}·{g_1}·{l}⁴/({E_a}·{I_a})")
	}
	var worst, ponded *envelope
	for i := range sheet.bays {
		bay := &sheet.bays[i]
		if worst == nil || sag(bay)/limit(bay.length*m.scale) > sag(worst)/limit(worst.length*m.scale) {
			worst = bay
		}
		ponds := m.Code == slab.DesignEN1994 && sag(bay) > float64(m.Depth)/10 || m.Code == slab.DesignNBR8800 && sag(bay) > bay.length*m.scale/250
		if ponds && (ponded == nil || sag(bay) > sag(ponded)) {
			ponded = bay
		}
	}
	if ponded != nil {
		m.weight = m.show.Step("ponding", clause, value.Pressure.Of("g_1", m.weight+0.7*show(ponded)*float64(m.UnitWeight)), "{g_1} + 0.7·{δ_a}·{ρ_c}")
	}
	clear(m.sheetSags)
	for i := range sheet.bays {
		m.sheetSags[i/(m.props+1)] = max(m.sheetSags[i/(m.props+1)], sag(&sheet.bays[i]))
	}
	span := worst.length * m.scale
	check.Effect = show(worst)
	formula := "min({l}/180; 20)"
	if m.Code == slab.DesignEN1994 {
		formula = "{l}/180"
	}
	check.Resistance = m.show.Step("limit", clause, value.Length.Of("δ_lim", limit(span)), formula)
	check.Working = m.show.Take()
	return check
}

func fourth(x float64) float64 { return x * x * x * x }

// castingEffect adds the greatest effects of the wet slab, of the casting load
// in its worst pattern, and of the local casting load in its worst place.
func (m *model) castingEffect(dim slab.Dimension, of func(formwork) effect, power int) float64 {
	const working, strip = 3000, 10 // mm: the working area, and the strip that stands for a line load
	uniform, local, length := 0.75e-3, 0.75e-3, float64(working)
	switch m.Code {
	case slab.DesignEN1994:
		local = min(max(0.1*m.weight, 0.75e-3), 1.5e-3)
	case slab.DesignNBR8800:
		uniform, local, length = 1e-3, 2.2/strip, strip
	default:
	}
	size, maker := m.scale, value.Maker(dim)
	if power == 2 {
		size *= m.scale
	}
	whole := of(m.beams.sheet(m.props))
	m.show.Let(value.Length.Of("L", m.scale), value.Number.Of("c_g", whole.permanent), value.Number.Of("c_q", whole.imposed), value.Pressure.Of("q_c", uniform))
	span := [...]string{1: "·{L}", 2: "·{L}²"}[power]
	wet := m.show.Step("wet_slab", m.clause.casting, maker.Of("E_g", whole.permanent*m.weight*size), "{c_g}·{g_1}"+span)
	spread := m.show.Step("casting_load", m.clause.casting, maker.Of("E_q", whole.imposed*uniform*size), "{c_q}·{q_c}"+span)
	heaped := m.show.Step("local_casting_load", m.clause.casting, maker.Of("E_p", of(m.beams.patch(m.props, length/m.scale)).imposed*local*size), "")
	imposed, formula := spread+heaped, "{γ_G}·{E_g} + {γ_Q}·({E_q} + {E_p})"
	if m.Code == slab.DesignNBR8800 {
		imposed, formula = max(spread, heaped), "{γ_G}·{E_g} + {γ_Q}·max({E_q}; {E_p})"
	}
	return m.show.Step("design_effect", m.clause.loads, maker.Of("E_d", float64(m.gamma.Permanent)*wet+float64(m.gamma.Variable)*imposed), formula)
}
