package lattice

import (
	"github.com/shearbond/shearbond/design"
	"github.com/shearbond/shearbond/design/internal/value"
	"github.com/shearbond/shearbond/slab"
)

const (
	deflectionClause = "Favarato et al. 2020, eq. 28"
	crackClause      = "Favarato et al. 2020, eq. 29"
	widestCrack      = 0.3 // mm
)

// cured appends the checks of a rib as a simple beam.
func (m *model) cured(span float64, live slab.Pressure, checks design.Checks) design.Checks {
	r, show := &m.rib, m.show
	line, moment, length := value.LineLoad.Of, value.Moment.Of, value.Length.Of
	add := func(id slab.Term, dim slab.Dimension, effect, resistance float64) {
		checks = append(checks, design.Check{ID: id, Strength: dim != slab.DimLength, Dimension: dim, Effect: effect, Resistance: resistance, Working: show.Take()})
	}
	show.Let(length("L", span), slab.Amount("q", live), slab.Amount("g_2", m.Finishes), slab.Amount("η_1", m.Adhesion))
	permanent, imposed := m.weight+float64(m.Finishes)*r.flange, float64(live)*r.flange
	load := show.Step("factored_load", concreteCode, line("w_d", serviceFactor*(permanent+imposed)), "1.4·({g} + ({g_2} + {q})·{b_f})")
	add("shear", slab.DimLineLoad, show.Step("design_effect", "", value.Force.Of("V_Sd", load*span/2), "{w_d}·{L}/2")/r.flange, r.shear/r.flange)
	add("bending", slab.DimMomentPerWidth, show.Step("design_effect", "", moment("M_Sd", load*span*span/8), "{w_d}·{L}²/8")/r.flange, r.moment/r.flange)

	load = show.Step("lasting_load", concreteCode, line("q_qp", permanent+lasting*imposed), "{g} + ({g_2} + 0.3·{q})·{b_f}")
	acting := show.Step("service_moment", concreteCode, moment("M_a", load*span*span/8), "{q_qp}·{L}²/8")
	whole := show.Step("uncracked_share", concreteCode, value.Number.Of("ζ", cube(min(r.cracking/acting, 1))), "min({M_r}/{M_a}; 1)³")
	inertia := show.Step("mean_inertia", concreteCode, value.Inertia.Of("I_e", min(whole*r.gross+(1-whole)*r.cracked, r.gross)), "min({ζ}·{I_c} + (1 − {ζ})·{I_II}; {I_c})")
	sag := show.Step("slab_sag", deflectionClause, length("f_t", 5*load*square(span*span)/(384*r.modulus*inertia)*(1+r.creep)), "5·{q_qp}·{L}⁴/(384·{E_cs}·{I_e})·(1 + {α_f})")
	add("deflection", slab.DimLength, sag, show.Step("limit", deflectionClause, length("f_lim", span/350), "{L}/350"))

	acting = show.Step("service_moment", concreteCode, moment("M_f", (permanent+frequent*imposed)*span*span/8), "({g} + ({g_2} + 0.4·{q})·{b_f})·{L}²/8")
	stress := show.Step("steel_stress", crackClause, value.Stress.Of("σ_s", barModulus/r.modulus*acting*(r.depth-r.crackedAxis)/r.cracked), "{E_sa}/{E_cs}·{M_f}·({d} − {x_II})/{I_II}")
	ratio := show.Step("steel_ratio", crackClause, value.Number.Of("ρ_r", r.bars/(float64(m.Channel.Web)*(r.height-r.depth+7.5*r.diameter))), "{A_s}/({b_w2}·({h} − {d} + 7.5·{φ}))")
	width := r.diameter / (12.5 * float64(m.Adhesion)) * stress / barModulus * min(3*stress/r.tensile, 4/ratio+45)
	add("crack_width", slab.DimLength, show.Step("crack_width", crackClause, length("w_k", width), "{φ}/(12.5·{η_1})·{σ_s}/{E_sa}·min(3·{σ_s}/{f_ctm}; 4/{ρ_r} + 45)"), widestCrack)
	return checks
}
