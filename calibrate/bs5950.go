package calibrate

import (
	"math"

	"github.com/shearbond/shearbond/slab"
)

// ruleBS5950 fits y/√fcu on x/√fcu, and takes 0.85 of that line, or 0.90 from
// eight tests up.
func (g *Group) ruleBS5950(all []*Test) rule {
	if !ready(&g.findings, "design_line", all, cubeStrength) {
		return nil
	}
	factor := 0.85
	if len(all) >= 8 {
		factor = 0.90
	}
	return func(tests []*Test, working *slab.Working) (line, bool) {
		var points sample
		for _, t := range tests {
			root := math.Sqrt(float64(t.CubeStrength))
			points.add(float64(t.Point.X)/root, float64(t.Point.Y)/root)
		}
		fit, ok := points.regress()
		if !ok {
			return line{}, false
		}
		reduced := fit.times(factor)
		in := []slab.Value{slab.Amount("r", slab.Number(factor)), slab.Amount("m_fit", slab.Stress(fit.slope)), slab.Amount("k_fit", slab.RootStress(fit.intercept))}
		working.Add("design_slope", "BS 5950-4", slab.Amount("m_r", slab.Stress(reduced.slope)), "{r}·{m_fit}", in...)
		working.Add("design_intercept", "BS 5950-4", slab.Amount("k_r", slab.RootStress(reduced.intercept)), "{r}·{k_fit}", in...)
		return reduced, true
	}
}
