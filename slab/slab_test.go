package slab_test

import (
	"errors"
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"github.com/shearbond/shearbond/internal/testkit"
	"github.com/shearbond/shearbond/slab"
)

// The factors are those of NIST SP 811, Appendix B.
func TestUnitFactor(t *testing.T) {
	for _, c := range []struct {
		unit string
		dim  slab.Dimension
		want float64
	}{
		{"in", slab.DimLength, 25.4}, {"FT", slab.DimLength, 304.8}, {"kN", slab.DimForce, 1e3}, {"tf", slab.DimForce, 9806.65},
		{"kip", slab.DimForce, 4448.222}, {"MN", slab.DimForce, 1e6}, {"mN", slab.DimForce, 1e-3}, {"ksi", slab.DimStress, 6.894757},
		{"kgf/cm²", slab.DimStress, 0.0980665}, {"psf", slab.DimPressure, 47.88026e-6}, {"kN/m2", slab.DimPressure, 1e-3},
		{"mm²/m", slab.DimAreaPerWidth, 1e-3}, {"in2/ft", slab.DimAreaPerWidth, 2.116667}, {"kN·m/m", slab.DimMomentPerWidth, 1e3},
		{"ft-lb", slab.DimMoment, 1355.818}, {"kNcm", slab.DimMoment, 1e4}, {"psi^0.5", slab.DimRootStress, 0.08303467},
		{"µm/m", slab.DimStrain, 1}, {"%", slab.DimStrain, 1e4}, {"h", slab.DimDuration, 3600},
	} {
		got, err := slab.UnitFactor(c.unit, c.dim)
		testkit.Check(t, err)
		testkit.Near(t, c.unit, got, c.want, 1e-6)
	}
	if _, err := slab.UnitFactor("ton", slab.DimForce); !errors.Is(err, slab.ErrAmbiguousUnit) {
		t.Errorf("ton: %v", err)
	}
	for _, unit := range []string{"kN", "kNm", "", "mm"} {
		if _, err := slab.UnitFactor(unit, slab.DimMomentPerWidth); !errors.Is(err, slab.ErrUnknownUnit) {
			t.Errorf("%q was taken as a moment per width", unit)
		}
	}
}

func TestMomentAndItsInverseAgree(t *testing.T) {
	testkit.Property(t, func(t *rapid.T) {
		draw := func(low, high float64) float64 { return rapid.Float64Range(low, high).Draw(t, "value") }
		depth := slab.Length(draw(40, 80))
		area, yield := draw(0.9, 2), draw(250, 550)
		s := slab.Section{Width: slab.Length(draw(600, 1200)), Depth: depth + slab.Length(draw(50, 150)), ConcreteStrength: slab.Stress(draw(20, 60)),
			Deck: slab.Deck{Depth: depth, EffectiveArea: slab.AreaPerWidth(area), YieldStrength: slab.Stress(yield),
				PlasticMoment: slab.MomentPerWidth(0.3 * area * yield * float64(depth)), Centroid: depth / 2, PlasticAxis: depth * slab.Length(draw(0.45, 0.55))}}
		nc := s.FullConnection() * slab.Force(draw(0.001, 0.6))
		found, ok := s.ConcreteForce(s.Moment(nc))
		if _, below := s.ConcreteForce(0.99 * s.SheetMoment()); !ok || below {
			t.Fatalf("on the curve: %v; below it: %v", ok, below)
		}
		testkit.Near(t, "Nc", found, float64(nc), 1e-8)
	})
}

// By hand: Nc = 200 kN gives x = 7.843 mm, z = 150 - 3.922 - 33 + 3 x 0.5 = 114.578 mm and Mpr = 5 kNm.
func ExampleSection_Moment() {
	s := slab.Section{Width: 1000, Depth: 150, ConcreteStrength: 30,
		Deck: slab.Deck{Depth: 60, EffectiveArea: 1.25, YieldStrength: 320, PlasticMoment: 8000, Centroid: 30, PlasticAxis: 33}}
	fmt.Printf("%.2f kNm\n", s.Moment(200e3)/1e6)
	// Output: 27.92 kNm
}
