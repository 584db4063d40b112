package composite

import (
	"cmp"
	"math"

	"github.com/shearbond/shearbond/slab"
)

// rules are the numbers and clauses that differ from code to code.
type rules struct {
	gamma                       slab.Factors
	steelModulus, modularRatio  float64
	totalLimit, variableLimit   float64 // span over deflection; 0 for no limit
	endSpanShare                float64 // of a continuous end span that counts in m-k
	slenderness                 [2]float64
	mostAnchorage, leastEdge    float64
	leastConcrete, mostConcrete float64
	leastTopping, leastSheet    float64
	clause                      clauses
}

type clauses struct{ loads, casting, sagging, hogging, shear, bond, anchorage, deflection, cracks string }

const partialClause = "EN 1994-1-1 9.7.3"

func rulesOf(f slab.CompositeFloor) rules {
	fck := float64(f.Concrete)
	var r rules
	switch f.Code {
	case slab.EC4Draft:
		r = rules{slab.Factors{Permanent: 1.3, Variable: 1.5, Concrete: 1.5, Reinforcement: 1.15, Sheet: 1, Bond: 1.25},
			210000, 15, 250, 300, 1, [2]float64{25, 32}, 4, 2, 12, 50, 50, 0.5,
			clauses{"Crisinel 1990, 5.1", "Crisinel 1990, 2.1, 2.3", "Crisinel 1990, 4.1", "Crisinel 1990, 4.2", "Crisinel 1990, 4.3",
				"Crisinel 1990, 4.4", "Crisinel 1990, eq. 9", "Crisinel 1990, 3.2, 4.5", "Crisinel 1990, 5.2"}}
	case slab.DesignNBR8800:
		const annex = "NBR 8800, Annex Q"
		r = rules{slab.Factors{Permanent: 1.4, Variable: 1.5, Concrete: 1.4, Reinforcement: 1.15, Sheet: 1.1, Bond: 1 / 0.7},
			200000, 2 * 200000 / ((0.8 + 0.2*fck/80) * 5600 * math.Sqrt(fck)), 0, 350, 0.9, [2]float64{20, 26}, 6, 1.5, 20, 50, 50, 0.5,
			clauses{"NBR 8800", annex, annex, annex, annex, annex, "EN 1994-1-1 9.7.4", annex, annex}}
	default:
		r = rules{slab.Factors{Permanent: 1.35, Variable: 1.5, Concrete: 1.5, Reinforcement: 1.15, Sheet: 1, Bond: 1.25},
			210000, 2 * 210000 / (22000 * math.Pow((fck+8)/10, 0.3)), 250, 300, 0.9, [2]float64{20, 26}, 6, 1.5, 20, 60, 40, 0.7,
			clauses{"EN 1990 6.4.3.2", "EN 1994-1-1 9.3.2, 9.6", "EN 1994-1-1 9.7.2", "EN 1994-1-1 9.7.2", "EN 1994-1-1 9.7.5",
				partialClause, "EN 1994-1-1 9.7.4", "EN 1994-1-1 9.8.2", "EN 1994-1-1 9.8.1"}}
	}
	set, code := f.Factors, r.gamma
	if !f.Sheet.Bond.Partial {
		code.Bond = cmp.Or(f.Sheet.Bond.Gamma, code.Bond)
	}
	r.gamma = slab.Factors{Permanent: cmp.Or(set.Permanent, code.Permanent), Variable: cmp.Or(set.Variable, code.Variable), Concrete: cmp.Or(set.Concrete, code.Concrete),
		Reinforcement: cmp.Or(set.Reinforcement, code.Reinforcement), Sheet: cmp.Or(set.Sheet, code.Sheet), Bond: cmp.Or(set.Bond, code.Bond)}
	r.modularRatio = cmp.Or(float64(f.ModularRatio), r.modularRatio)
	r.totalLimit, r.variableLimit = cmp.Or(float64(f.TotalLimit), r.totalLimit), cmp.Or(float64(f.VariableLimit), r.variableLimit)
	return r
}

// basis lists the factors.
func (r rules) basis() []slab.Value {
	g := r.gamma
	return []slab.Value{
		slab.Amount("γ_G", g.Permanent), slab.Amount("γ_Q", g.Variable), slab.Amount("γ_c", g.Concrete), slab.Amount("γ_s", g.Reinforcement),
		slab.Amount("γ_a", g.Sheet), slab.Amount("γ_v", g.Bond), slab.Amount("E_a", slab.Stress(r.steelModulus)), slab.Amount("n", slab.Number(r.modularRatio)),
	}
}

// draftShearStrength is τc from Crisinel (1990), Table 2, interpolated.
func draftShearStrength(fck float64) float64 {
	table := [...][2]float64{{12, 0.18}, {16, 0.22}, {20, 0.26}, {25, 0.30}, {30, 0.34}, {35, 0.37}, {40, 0.41}, {45, 0.44}, {50, 0.48}}
	i := 1
	for i < len(table)-1 && table[i][0] < fck {
		i++
	}
	low, high := table[i-1], table[i]
	return low[1] + (high[1]-low[1])*(fck-low[0])/(high[0]-low[0])
}

// barStrength is the yield strength before its factor: under the 1990 draft, from Crisinel's Table 3.
func (m *model) barStrength(bars slab.Bars) float64 {
	for _, grade := range [...][2]slab.Stress{{235, 220}, {500, 460}, {550, 520}} {
		if m.Code == slab.EC4Draft && bars.YieldStrength == grade[0] {
			return float64(grade[1])
		}
	}
	return float64(bars.YieldStrength)
}
