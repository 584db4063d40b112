package lattice

import (
	"math"

	"github.com/shearbond/shearbond/design/internal/value"
	"github.com/shearbond/shearbond/slab"
)

// rib is the T-section after curing, without the channel.
type rib struct {
	flange, web, height, depth float64
	bars, diameter             float64 // at the bottom: their area, and the largest
	axis, moment, shear        float64 // at failure
	tensile, modulus           float64 // fctm and Ecs
	gross, cracking            float64 // Ic and Mr
	crackedAxis, cracked       float64
	creep                      float64
}

const concreteCode = "NBR 6118"

func (m *model) describeRib() {
	r, show, g := &m.rib, m.show, m.Girder
	length, area := value.Length.Of, value.Area.Of
	hf, foot, footWidth := float64(m.Topping), float64(m.Channel.Flange), float64(m.Channel.Web)
	r.web, r.height, r.diameter = float64(m.Channel.Web-2*m.Channel.Lip), float64(m.Blocks.Height)+hf, float64(g.BottomWire)
	wires, extra := 2*circle(g.BottomWire), float64(m.ExtraBars.Count)*circle(m.ExtraBars.Diameter)
	if r.bars = wires + extra; extra > 0 {
		r.diameter = max(r.diameter, float64(m.ExtraBars.Diameter))
	}
	show.Let(slab.Amount("b_b", m.Blocks.Width), slab.Amount("h_b", m.Blocks.Height), length("b_w1", r.web), length("b_w2", footWidth), length("h_w2", foot), length("h_f", hf), length("h", r.height),
		slab.Amount("ρ_c", m.UnitWeight), slab.Amount("ρ_b", m.Blocks.UnitWeight), slab.Amount("c_nom", m.Cover), length("φ", r.diameter), slab.Amount("f_ck", m.Concrete),
		area("A_tt", wires), area("A_ta", extra), area("A_s", r.bars), area("A_ct", circle(g.TopWire)), area("A_sw", circle(g.DiagonalWire)),
		slab.Amount("h_T", g.Height), slab.Amount("b_T", g.Base), slab.Amount("s", g.Pitch), value.Stress.Of("E_sa", barModulus))
	r.flange = show.Step("flange_width", equation("1"), length("b_f", float64(m.Blocks.Width)+r.web), "{b_b} + {b_w1}")
	r.depth = show.Step("effective_depth", "", length("d", r.height-float64(m.Cover)-r.diameter/2), "{h} − {c_nom} − {φ}/2")
	concrete := show.Step("concrete_area", equation("1"), area("A_c", r.flange*hf+r.web*(r.height-hf-foot)+footWidth*foot), "{b_f}·{h_f} + {b_w1}·({h_b} − {h_w2}) + {b_w2}·{h_w2}")
	diagonal := math.Sqrt(square(float64(g.Height)) + square(float64(g.Pitch)/2) + square(float64(g.Base)/2))
	steel := show.Step("steel_area", "", area("A_st", m.channel.area+r.bars+circle(g.TopWire)+4*circle(g.DiagonalWire)*diagonal/float64(g.Pitch)),
		"{A} + {A_s} + {A_ct} + 4·{A_sw}·√({h_T}² + {s}²/4 + {b_T}²/4)/{s}")
	m.weight = show.Step("self_weight", "", value.LineLoad.Of("g", float64(m.UnitWeight)*concrete+float64(m.Blocks.UnitWeight)*float64(m.Blocks.Width*m.Blocks.Height)+steelWeight*steel),
		"{ρ_c}·{A_c} + {ρ_b}·{b_b}·{h_b} + 0.0000785·{A_st}")
	fck := float64(m.Concrete)
	r.tensile = show.Step("tensile_strength", concreteCode, value.Stress.Of("f_ctm", 0.3*math.Cbrt(fck*fck)), "0.3·∛({f_ck}²)")
	m.findMoment(wires, extra)
	m.findShear()
	m.findStiffness(concrete)
}

// findMoment balances the stress block against the bottom steel and the top wire.
func (m *model) findMoment(wires, extra float64) {
	r, show, hf := &m.rib, m.show, float64(m.Topping)
	wireYield, barYield := float64(m.Girder.YieldStrength)/barFactor, float64(m.ExtraBars.YieldStrength)/barFactor
	show.Let(value.Stress.Of("f_yd,t", wireYield), value.Stress.Of("f_yd,a", barYield))
	block := 0.85 * show.Step("design_strength", "", value.Stress.Of("f_cd", float64(m.Concrete)/concreteFactor), "{f_ck}/1.4")
	tension := show.Step("bar_force", equation("22"), value.Force.Of("T", wires*wireYield+extra*barYield), "{A_tt}·{f_yd,t} + {A_ta}·{f_yd,a}")
	top := r.depth - float64(m.Girder.Height)
	wire := func(x float64) float64 {
		return circle(m.Girder.TopWire) * min(max(barModulus*0.0035*(top-x)/x, -wireYield), wireYield)
	}
	// The web's part of the block, and that of the rest of the flange.
	parts := func(x float64) (web, wings float64) {
		return block * r.web * 0.8 * x, block * (r.flange - r.web) * min(0.8*x, hf)
	}
	r.axis = show.Step("neutral_axis", equation("22–25"), value.Length.Of("x", slab.Bisect(0, r.height, func(x float64) bool {
		web, wings := parts(x)
		return web+wings >= tension+wire(x)
	})), "")
	force := show.Step("top_wire", equation("26"), value.Force.Of("C", wire(r.axis)), "{A_ct}·min(max({E_sa}·0.0035·({d} − {h_T} − {x})/{x}; −{f_yd,t}); {f_yd,t})")
	web, wings := parts(r.axis)
	r.moment = show.Step("bending_resistance", "Favarato et al. 2020, 3.3.1", value.Moment.Of("M_c,Rd", tension*r.depth+force*top-web*0.4*r.axis-wings*min(0.8*r.axis, hf)/2),
		"{T}·{d} + {C}·({d} − {h_T}) − 0.85·{f_cd}·({b_w1}·(0.8·{x})² + ({b_f} − {b_w1})·min(0.8·{x}; {h_f})²)/2")
}

func (m *model) findShear() {
	r, show, g, fck := &m.rib, m.show, m.Girder, float64(m.Concrete)
	height, number := float64(g.Height), value.Number.Of
	alpha, beta, theta := math.Atan2(height, float64(g.Pitch)/2), math.Atan2(height, float64(g.Base)/2), float64(m.StrutAngle)*math.Pi/180
	cotangents, yield := 1/math.Tan(alpha)+1/math.Tan(theta), min(float64(g.YieldStrength)/barFactor, 435)
	show.Let(number("cot α", 1/math.Tan(alpha)), number("cot θ", 1/math.Tan(theta)), number("sin α", math.Sin(alpha)), number("sin β", math.Sin(beta)),
		number("sin θ", math.Sin(theta)), value.Stress.Of("f_ywd", yield))
	crushing := show.Step("strut_crushing", equation("27"), value.Force.Of("V_Rd2", 0.54*(1-fck/250)*fck/concreteFactor*r.web*r.depth*square(math.Sin(theta))*cotangents),
		"0.54·(1 − {f_ck}/250)·{f_cd}·{b_w1}·{d}·({sin θ})²·({cot α} + {cot θ})")
	diagonals := 1.8 * circle(g.DiagonalWire) / float64(g.Pitch) * r.depth * cotangents * math.Sin(alpha) * math.Sin(beta) * yield
	tension := show.Step("diagonal_tension", equation("27"), value.Force.Of("V_Rd3", 0.6*0.7*r.tensile/concreteFactor*r.web*r.depth+diagonals),
		"0.6·0.7·{f_ctm}/1.4·{b_w1}·{d} + 1.8·{A_sw}/{s}·{d}·({cot α} + {cot θ})·{sin α}·{sin β}·{f_ywd}")
	r.shear = show.Step("shear_resistance", equation("27"), value.Force.Of("V_c,Rd", min(crushing, tension)), "min({V_Rd2}; {V_Rd3})")
}

func (m *model) findStiffness(concrete float64) {
	r, show, fck := &m.rib, m.show, float64(m.Concrete)
	hf, foot := float64(m.Topping), float64(m.Channel.Flange)
	r.modulus = show.Step("secant_modulus", concreteCode, value.Stress.Of("E_cs", (0.8+0.2*fck/80)*5600*math.Sqrt(fck)), "(0.8 + 0.2·{f_ck}/80)·5600·√{f_ck}")
	var first, second float64 // moments of area, about the top
	for _, part := range [...][3]float64{{r.flange, 0, hf}, {r.web, hf, r.height - foot}, {float64(m.Channel.Web), r.height - foot, r.height}} {
		first, second = first+part[0]*(square(part[2])-square(part[1]))/2, second+part[0]*(cube(part[2])-cube(part[1]))/3
	}
	below := show.Step("uncracked_axis", concreteCode, value.Length.Of("y_t", r.height-first/concrete), "")
	r.gross = show.Step("uncracked_inertia", concreteCode, value.Inertia.Of("I_c", second-first*first/concrete), "")
	r.cracking = show.Step("cracking_moment", concreteCode, value.Moment.Of("M_r", 1.2*r.tensile*r.gross/below), "1.2·{f_ctm}·{I_c}/{y_t}")
	steel := barModulus / r.modulus * r.bars
	hollow := func(x float64) float64 { return max(x-hf, 0) }
	x := slab.Bisect(0, r.depth, func(x float64) bool { return r.flange*x*x-(r.flange-r.web)*square(hollow(x)) >= 2*steel*(r.depth-x) })
	r.crackedAxis = show.Step("cracked_axis", concreteCode, value.Length.Of("x_II", x), "")
	r.cracked = show.Step("cracked_inertia", concreteCode, value.Inertia.Of("I_II", (r.flange*cube(x)-(r.flange-r.web)*cube(hollow(x)))/3+steel*square(r.depth-x)),
		"({b_f}·{x_II}³ − ({b_f} − {b_w1})·max({x_II} − {h_f}; 0)³)/3 + {E_sa}/{E_cs}·{A_s}·({d} − {x_II})²")
	months := float64(m.LoadedAt) / (30 * 86400)
	show.Let(value.Number.Of("t_0", months))
	r.creep = show.Step("creep", concreteCode, value.Number.Of("α_f", max(0, 2-0.68*math.Pow(0.996, months)*math.Pow(months, 0.32))/(1+50*circle(m.Girder.TopWire)/(r.flange*r.depth))),
		"(2 − 0.68·0.996^{t_0}·{t_0}^0.32)/(1 + 50·{A_ct}/({b_f}·{d}))")
}
