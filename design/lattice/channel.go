package lattice

import (
	"math"

	"github.com/shearbond/shearbond/design/internal/value"
	"github.com/shearbond/shearbond/slab"
)

// channel is the section of the lipped channel, which lies on its web. x is its axis of symmetry.
type channel struct {
	area, ix, iy, torsion, warping float64
	polar, asymmetry               float64 // r0² and j
	yieldMoment, shear             float64 // W fy, and VRd of both flanges
	flat                           float64 // of a flange
}

const thinWalled = "NBR 14762"

// describeChannel takes the section on its centre line, with sharp corners.
func (m *model) describeChannel() {
	in, c, show := m.Channel, &m.channel, m.show
	t, fy := float64(in.Thickness), float64(in.YieldStrength)
	a, b, l := float64(in.Web)-t, float64(in.Flange)-t, float64(in.Lip)-t/2
	length, number := value.Length.Of, value.Number.Of
	show.Let(length("t", t), length("a_m", a), length("b_m", b), length("c_m", l), slab.Amount("f_y", in.YieldStrength), slab.Amount("r_i", in.BendRadius),
		value.Stress.Of("E_s", channelModulus), value.Stress.Of("G_s", shearModulus))
	c.area = show.Step("channel_area", thinWalled, value.Area.Of("A", t*(a+2*b+2*l)), "{t}·({a_m} + 2·{b_m} + 2·{c_m})")
	x := show.Step("channel_centroid", thinWalled, length("x_m", t*b*(b+2*l)/c.area), "{t}·{b_m}·({b_m} + 2·{c_m})/{A}")
	c.ix = show.Step("channel_inertia", thinWalled, value.Inertia.Of("I_x", t*(cube(a)/12+b*a*a/2+cube(l)/6+l*square(a-l)/2)),
		"{t}·({a_m}³/12 + {b_m}·{a_m}²/2 + {c_m}³/6 + {c_m}·({a_m} − {c_m})²/2)")
	c.iy = show.Step("channel_inertia", thinWalled, value.Inertia.Of("I_y", t*b*b*(2*b/3+2*l)-c.area*x*x), "{t}·{b_m}²·(2·{b_m}/3 + 2·{c_m}) − {A}·{x_m}²")
	c.torsion = show.Step("torsion_constant", thinWalled, value.Inertia.Of("J", c.area*t*t/3), "{A}·{t}²/3")
	x0 := show.Step("shear_centre", thinWalled, length("x_0", x+b*t*(3*a*a*b+6*a*a*l-8*cube(l))/(12*c.ix)), "{x_m} + {b_m}·{t}·(3·{a_m}²·{b_m} + 6·{a_m}²·{c_m} − 8·{c_m}³)/(12·{I_x})")
	c.warping = show.Step("warping_constant", thinWalled, number("C_w", square(a*b)*t/12*
		(2*cube(a)*b+3*square(a*b)+48*square(l*l)+112*b*cube(l)+8*a*cube(l)+48*a*b*l*l+12*square(a*l)+12*a*a*b*l+6*cube(a)*l)/(6*a*a*b+cube(a+2*l)-24*a*l*l)), "")
	c.polar = square(show.Step("polar_radius", thinWalled, length("r_0", math.Sqrt((c.ix+c.iy)/c.area+x0*x0)), "√(({I_x} + {I_y})/{A} + {x_0}²)"))
	web := show.Step("asymmetry", equation("15"), number("β_w", -(t*x*cube(a)/12+t*cube(x)*a)), "−({t}·{x_m}·{a_m}³/12 + {t}·{x_m}³·{a_m})")
	flanges := show.Step("asymmetry", equation("16"), number("β_f", t/2*(square(square(b-x))-square(x*x))+t*a*a/4*(square(b-x)-x*x)),
		"{t}/2·(({b_m} − {x_m})⁴ − {x_m}⁴) + {t}·{a_m}²/4·(({b_m} − {x_m})² − {x_m}²)")
	lips := show.Step("asymmetry", equation("17"), number("β_l", 2*l*t*cube(b-x)+2*t*(b-x)*(cube(a/2)-cube(a/2-l))/3),
		"2·{c_m}·{t}·({b_m} − {x_m})³ + 2/3·{t}·({b_m} − {x_m})·(({a_m}/2)³ − ({a_m}/2 − {c_m})³)")
	c.asymmetry = show.Step("asymmetry", equation("14"), length("j", (web+flanges+lips)/(2*c.iy)+x0), "({β_w} + {β_f} + {β_l})/(2·{I_y}) + {x_0}")
	c.yieldMoment = show.Step("yield_moment", equation("2"), value.Moment.Of("M_y", fy*c.iy/(max(b-x, x)+t/2)), "{f_y}·{I_y}/(max({b_m} − {x_m}; {x_m}) + {t}/2)")

	c.flat = show.Step("flat_height", equation("9"), length("h_w", b-t-2*float64(in.BendRadius)), "{b_m} − {t} − 2·{r_i}")
	const kv = 5
	strength, formula := 0.6*c.flat*t*fy, "2·0.6·{h_w}·{t}·{f_y}/1.10"
	if slenderness := c.flat / t / math.Sqrt(channelModulus*kv/fy); slenderness > 1.40 {
		strength, formula = 0.905*channelModulus*kv*cube(t)/c.flat, "2·0.905·{E_s}·5·{t}³/(1.10·{h_w})"
	} else if slenderness > 1.08 {
		strength, formula = 0.65*t*t*math.Sqrt(kv*fy*channelModulus), "2·0.65·{t}²·√(5·{f_y}·{E_s})/1.10"
	}
	c.shear = show.Step("channel_shear", equation("10"), value.Force.Of("V_Rd", 2*strength/1.10), formula)
}

// bendingResistance applies the direct strength method over a length between props.
func (m *model) bendingResistance(length, cm float64, sagging bool) float64 {
	c, show, moment := m.channel, m.show, value.Moment.Of
	cs, local := 1.0, float64(m.Channel.HoggingLocal)
	if sagging { // the lips are in compression
		cs, local = -1, float64(m.Channel.SaggingLocal)
	}
	show.Let(value.Number.Of("C_s", cs), value.Number.Of("C_m", cm), moment("M_l", local), slab.Amount("M_dist", m.Channel.SaggingDistortional))
	euler := square(math.Pi/length) * channelModulus
	flexural := show.Step("buckling_load", equation("18"), value.Force.Of("N_ex", euler*c.ix), "π²·{E_s}·{I_x}/{l}²")
	torsional := show.Step("buckling_load", equation("19"), value.Force.Of("N_ez", (euler*c.warping+shearModulus*c.torsion)/c.polar), "(π²·{E_s}·{C_w}/{l}² + {G_s}·{J})/{r_0}²")
	critical := show.Step("critical_moment", equation("12, 13"), moment("M_e", cs*flexural/cm*(c.asymmetry+cs*math.Sqrt(square(c.asymmetry)+c.polar*torsional/flexural))),
		"{C_s}·{N_ex}/{C_m}·({j} + {C_s}·√({j}² + {r_0}²·{N_ez}/{N_ex}))")

	global, formula := c.yieldMoment, "{M_y}"
	if slenderness := show.Step("slenderness", equation("2"), value.Number.Of("λ_0", math.Sqrt(c.yieldMoment/critical)), "√({M_y}/{M_e})"); slenderness > 1.336 {
		global, formula = critical, "{M_y}/{λ_0}²"
	} else if slenderness > 0.6 {
		global, formula = 1.11*(1-0.278*square(slenderness))*c.yieldMoment, "1.11·(1 − 0.278·{λ_0}²)·{M_y}"
	}
	show.Step("global_buckling", equation("3"), moment("M_Re", global), formula)

	least, formula := global, "{M_Re}"
	if slenderness := show.Step("slenderness", equation("4"), value.Number.Of("λ_l", math.Sqrt(global/local)), "√({M_Re}/{M_l})"); slenderness > 0.776 {
		power := math.Pow(slenderness, 0.8)
		least, formula = global/power*(1-0.15/power), "{M_Re}/{λ_l}^0.8·(1 − 0.15/{λ_l}^0.8)"
	}
	show.Step("local_buckling", equation("5"), moment("M_Rl", least), formula)
	if !sagging { // lips in tension cannot distort
		return show.Step("resistance", equation("8"), moment("M_Rd", min(global, least)/1.10), "min({M_Re}; {M_Rl})/1.10")
	}

	distortional, formula := c.yieldMoment, "{M_y}"
	if slenderness := show.Step("slenderness", equation("6"), value.Number.Of("λ_dist", math.Sqrt(c.yieldMoment/float64(m.Channel.SaggingDistortional))), "√({M_y}/{M_dist})"); slenderness > 0.673 {
		distortional, formula = c.yieldMoment/slenderness*(1-0.22/slenderness), "{M_y}/{λ_dist}·(1 − 0.22/{λ_dist})"
	}
	show.Step("distortional_buckling", equation("7"), moment("M_Rdist", distortional), formula)
	return show.Step("resistance", equation("8"), moment("M_Rd", min(global, least, distortional)/1.10), "min({M_Re}; {M_Rl}; {M_Rdist})/1.10")
}

// cripplingResistance is that of both flanges, at an end or over a prop.
func (m *model) cripplingResistance(inside bool) float64 {
	k := [4]float64{4, 0.14, 0.35, 0.02}
	if inside {
		k = [4]float64{13, 0.23, 0.14, 0.01}
	}
	in, t, number := m.Channel, float64(m.Channel.Thickness), value.Number.Of
	m.show.Let(number("α", k[0]), number("α_r", k[1]), number("α_c", k[2]), number("α_h", k[3]), slab.Amount("c", in.Bearing))
	force := 2 * k[0] * t * t * float64(in.YieldStrength) / 1.35 *
		(1 - k[1]*math.Sqrt(float64(in.BendRadius)/t)) * (1 + k[2]*math.Sqrt(float64(in.Bearing)/t)) * (1 - k[3]*math.Sqrt(m.channel.flat/t))
	return m.show.Step("resistance", equation("20"), value.Force.Of("F_Rd", force), "2·{α}·{t}²·{f_y}/1.35·(1 − {α_r}·√({r_i}/{t}))·(1 + {α_c}·√({c}/{t}))·(1 − {α_h}·√({h_w}/{t}))")
}
