package composite

import (
	"slices"

	"github.com/shearbond/shearbond/design"
	"github.com/shearbond/shearbond/design/internal/value"
	"github.com/shearbond/shearbond/slab"
)

// deflection checks the total, or else the variable, deflection of the
// continuous beam. As in Crisinel (1990), each load adds its own greatest.
func (m *model) deflection(live float64, total bool) design.Check {
	check, clause := design.Check{ID: "variable_deflection", Dimension: slab.DimLength}, m.clause.deflection
	limit, permanent, loads := m.variableLimit, float64(m.Finishes), "{c_g}·{g_2} + "
	switch {
	case total && m.props > 0: // the slab takes its own weight when the props go
		check.ID, limit, permanent, loads = "total_deflection", m.totalLimit, permanent+m.weight, "{c_g}·({g_1} + {g_2}) + "
	case total:
		check.ID, limit = "total_deflection", m.totalLimit
	case m.Code == slab.DesignNBR8800:
		permanent, loads = 0, ""
	}
	if limit == 0 {
		return design.Check{}
	} else if m.inertia == 0 {
		check.Missing = "deck.inertia, deck.rib_width"
		return check
	}
	flexibility := fourth(m.scale) / (m.steelModulus * m.inertia)
	var worst *envelope
	var before float64
	for i := range m.beams.service {
		span, sheet := &m.beams.service[i], 0.0
		if total {
			sheet = m.sheetSags[i]
		}
		if sag := sheet + span.deflection.under(permanent, live)*flexibility; worst == nil || sag/span.length > check.Effect/worst.length {
			worst, before, check.Effect = span, sheet, sag
		}
	}
	check.Resistance = worst.length * m.scale / limit
	if m.show != nil {
		m.show.Let(value.Length.Of("L", worst.length*m.scale), value.Length.Of("δ_a", before), value.Pressure.Of("q_ser", live), value.Number.Of("r", limit),
			value.Number.Of("c_g", worst.deflection.permanent/fourth(worst.length)), value.Number.Of("c_q", worst.deflection.imposed/fourth(worst.length)))
		formula := "(" + loads + "{c_q}·{q_ser})·{L}⁴/({E_a}·{I})"
		if total {
			formula = "{δ_a} + " + formula
		}
		m.show.Step("slab_sag", clause, value.Length.Of("δ", check.Effect), formula)
		m.show.Step("limit", clause, value.Length.Of("δ_lim", check.Resistance), "{L}/{r}")
	}
	return check
}

// crackControl checks the least steel over the inner supports.
func (m *model) crackControl() design.Check {
	if len(m.Spans) == 1 {
		return design.Check{}
	}
	check := design.Check{ID: "crack_control", Dimension: slab.DimFraction, Effect: 0.002}
	if m.props > 0 {
		check.Effect = 0.004
	}
	if m.Top.Area == 0 {
		check.Missing = "slab.top_reinforcement"
		return check
	}
	m.show.Let(slab.Amount("A_s", m.Top.Area))
	m.show.Step("least_steel", m.clause.cracks, value.Fraction.Of("ρ_min", check.Effect), "")
	check.Resistance = m.show.Step("steel_ratio", m.clause.cracks, value.Fraction.Of("ρ", float64(m.Top.Area)/float64(m.section.Topping())), "{A_s}/{h_c}")
	return check
}

// spanToDepth is the rule that spares the calculation of deflection. A more
// slender slab passes by that calculation alone.
func (m *model) spanToDepth() design.Check {
	ratio, span := m.slenderness[min(len(m.Spans)-1, 1)], slices.Max(m.Spans)
	check := design.Check{ID: "span_to_depth", Dimension: slab.DimLength, Effect: float64(span), Resistance: ratio * float64(m.depth())}
	if check.Failed() && m.inertia > 0 {
		return design.Check{}
	}
	m.show.Let(value.Number.Of("r", ratio))
	m.show.Step("limit", m.clause.deflection, value.Length.Of("L_lim", check.Resistance), "{r}·{d}")
	return check
}
