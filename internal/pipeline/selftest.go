package pipeline

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"path"
	"slices"

	"github.com/shearbond/shearbond/design"
	"github.com/shearbond/shearbond/fixtures"
	"github.com/shearbond/shearbond/ingest"
	"github.com/shearbond/shearbond/slab"
)

// A Validation is one published value beside the one that this program finds.
type Validation struct {
	Source    string  `json:"source"`
	Quantity  string  `json:"quantity"`
	Expected  float64 `json:"expected"`
	Found     float64 `json:"found"`
	Tolerance float64 `json:"tolerance_percent"`
}

// Difference returns how far the value found is from the expected one, in percent.
func (v Validation) Difference() float64 { return 100 * (v.Found/v.Expected - 1) }

// Passed reports whether the difference is within the tolerance.
func (v Validation) Passed() bool { return math.Abs(v.Difference()) <= v.Tolerance }

// Embedded opens the files of one of the fixtures.
func Embedded(dir string) ingest.Opener {
	return func(name string) (ingest.File, error) {
		data, err := fs.ReadFile(fixtures.Files, path.Join(dir, name))
		return InMemory(data), err
	}
}

// InMemory makes an input of some bytes.
func InMemory(data []byte) ingest.File {
	return ingest.File{ReaderAt: bytes.NewReader(data), Closer: io.NopCloser(nil), Size: int64(len(data))}
}

// SelfTest reruns the published cases.
func SelfTest(ctx context.Context) ([]Validation, error) {
	c, err := Evaluate(ctx, Embedded("mf50"), ingest.CampaignName, Options{})
	if err != nil {
		return nil, err
	}
	const paper = "Calixto et al. 2009"
	g := c.Result.Groups[0]
	all := []Validation{
		{paper, "m (MPa)", 139.36, float64(g.MK.M), 0.2},
		{paper, "k (MPa)", -0.051361, float64(g.MK.K), 0.2},
		// The paper prints 0.1006, which does not follow from its inputs; see docs/validation.md.
		{paper + ", eq. 2 to 9", "mean τu (MPa)", 0.0897, float64(g.Partial.Tau.Mean), 0.1},
	}
	shears := []slab.Force{28.63, 32.04, 31.14, 27.90, 35.14, 23.64, 25.76, 25.03}
	moments := []slab.Moment{12.6963, 14.2351, 13.8281, 16.3286, 20.5929, 19.9734, 21.8630, 21.2202}
	fitted := []slab.Force{30.80, 30.48, 30.81, 28.33, 33.83, 24.85, 25.11, 24.94}
	for i, t := range g.Tests {
		all = append(all,
			Validation{paper + ", Table 4", fmt.Sprintf("Vut of %s (kN)", t.ID), float64(shears[i]), float64(t.Shear) / 1e3, 0.1},
			Validation{paper + ", Table 4", fmt.Sprintf("Mut of %s (kNm)", t.ID), float64(moments[i]), float64(t.Moment) / 1e6, 0.1},
			Validation{paper + ", Table 6", fmt.Sprintf("m-k shear of %s (kN)", t.ID), float64(fitted[i]), float64(t.Predicted["mk"]) / 1e3, 0.1})
	}
	hibond, hibondErr := hibondValues()
	lattice, latticeErr := latticeValues()
	return slices.Concat(all, hibond, lattice), errors.Join(hibondErr, latticeErr)
}

// hibondValues are printed to three digits or fewer, hence the tolerance.
func hibondValues() (all []Validation, err error) {
	c, err := Check(Embedded("hibond"), "slab.yaml", Options{})
	published := map[slab.Term][2]float64{
		"sagging": {11.8, 33.3}, "longitudinal_shear": {16.9, 17.0}, "vertical_shear": {16.9, 32.3},
		"sheet_deflection": {7.0, 15.6}, "total_deflection": {9.1, 11.2}, "variable_deflection": {2.1, 9.3},
	}
	for _, check := range c.Result.Checks {
		if want, ok := published[check.ID]; ok {
			unit, size := map[slab.Dimension]string{slab.DimLength: "mm", slab.DimLineLoad: "kN/m", slab.DimMomentPerWidth: "kNm/m"}[check.Dimension], 1.0
			if check.Dimension == slab.DimMomentPerWidth {
				size = 1e3
			}
			all = append(all, Validation{"Crisinel 1990", fmt.Sprintf("%s, effect (%s)", check.ID, unit), want[0], check.Effect / size, 1.2},
				Validation{"Crisinel 1990", fmt.Sprintf("%s, limit (%s)", check.ID, unit), want[1], check.Resistance / size, 1.2})
		}
	}
	return all, err
}

// latticeValues are read at steps of 0.2 m in the paper, and rest on assumed inputs.
func latticeValues() (all []Validation, err error) {
	for i, name := range []string{"slab.yaml", "scenario-2.yaml"} {
		t, err := Table(Embedded("lattice"), name, Options{})
		if err != nil {
			return nil, err
		}
		source, row := fmt.Sprint("Favarato et al. 2020, scenario ", i+1), t.Result.Rows[0]
		all = append(all, Validation{source, "longest unpropped span (m)", []float64{1.2, 1.0}[i], float64(*row.Unpropped) / 1e3, 10})
		if i > 0 {
			break
		}
		first := func(governs slab.Term) float64 {
			return float64(row.Cells[max(0, slices.IndexFunc(row.Cells, func(c design.Cell) bool { return c.Governs == governs }))].Span) / 1e3
		}
		var sum, count float64
		for _, c := range row.Cells {
			if c.Span >= 2000 {
				sum, count = sum+float64(c.PropForce)/1e3, count+1
			}
		}
		all = append(all, Validation{source, "bending governs from (m)", 1.4, first("bending"), 15},
			Validation{source, "deflection governs from (m)", 3.4, first("deflection"), 10}, Validation{source, "mean force on a prop (kN)", 1.5, sum / count, 15})
	}
	return all, nil
}
