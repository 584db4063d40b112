package pipeline

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"io/fs"
	"math"
	"path"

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
	return all, nil
}
