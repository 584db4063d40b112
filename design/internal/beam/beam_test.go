package beam

import (
	"testing"

	"pgregory.net/rapid"

	"github.com/shearbond/shearbond/internal/testkit"
)

// The coefficients are those of any table of beams.
func TestClosedForms(t *testing.T) {
	one, two, three := Continuous([]float64{2}, Everywhere)[0], Continuous([]float64{1, 1}, Everywhere), Continuous([]float64{1, 1, 1}, Everywhere)
	endOnly := Continuous([]float64{1, 1, 1}, Load{0, 1, 1})
	point := Continuous([]float64{1, 1}, Load{0.4995, 0.5005, 1000})
	for _, c := range []struct {
		name      string
		got, want float64
	}{
		{"wL²/8", one.Moment(1), 0.5}, {"5wL⁴/384", one.Deflection(1), 5 * 16.0 / 384}, {"wL/2", one.Shear(0), 1},
		{"two spans, support", two[0].Right, -1.0 / 8}, {"two spans, end", two[0].Shear(0), 3.0 / 8}, {"two spans, sagging", two[0].Moment(3.0 / 8), 9.0 / 128},
		{"two spans, deflection", two[1].Deflection(0.5), 1.0 / 192}, {"three spans, support", three[1].Left, -0.1}, {"three spans, middle", three[1].Moment(0.5), 0.025},
		{"one of three loaded", endOnly[0].Right, -1.0 / 15}, {"its far support", endOnly[2].Left, 1.0 / 60}, {"a load at midspan", point[0].Right, -3.0 / 32},
	} {
		testkit.Near(t, c.name, c.got, c.want, 1e-6)
	}
}

func TestThreeMomentEquation(t *testing.T) {
	testkit.Property(t, func(t *rapid.T) {
		spans := Continuous(rapid.SliceOfN(rapid.Float64Range(0.3, 6), 2, 9).Draw(t, "spans"), Everywhere)
		for i, b := range spans[1:] {
			a := spans[i]
			testkit.Near(t, "moment across the support", a.Right-b.Left, 0, 1e-9)
			testkit.Near(t, "Clapeyron", a.Left*a.Length+2*a.Right*(a.Length+b.Length)+b.Right*b.Length, -(a.Length*a.Length*a.Length+b.Length*b.Length*b.Length)/4, 1e-9)
		}
	})
}
