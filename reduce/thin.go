package reduce

import (
	"slices"

	"github.com/shearbond/shearbond/slab"
)

// thin picks at most about 1,300 readings for charts: the ends and the least and
// greatest load of each short stretch, so that peaks and drops survive, and
// the readings at the chosen points. The stages get their own shares, since
// cycles would otherwise take nearly all.
func (t *test) thin(cyclic stretch) slab.Record {
	rows := t.marked
	for _, stage := range []struct{ from, to, buckets int }{
		{0, cyclic.first, 30}, {cyclic.first, cyclic.last, 50}, {cyclic.last, t.peak, 180}, {t.peak, len(t.load), 70},
	} {
		width := (stage.to-stage.from)/stage.buckets + 1
		for from := stage.from; from < stage.to; from += width {
			to := min(from+width, stage.to)
			if least, greatest := t.load[from:to].extremes(); least >= 0 {
				rows = append(rows, from, from+least, from+greatest, to-1)
			}
		}
	}
	slices.Sort(rows)
	rows = slices.Compact(rows)

	channels := []slab.Channel{
		{Role: slab.RoleTime, Values: t.time}, {Role: slab.RoleLoad, Values: t.load}, {Role: slab.RoleDeflection, Values: t.deflection},
	}
	var curve slab.Record
	for _, c := range slices.Concat(channels, t.slips, t.strains) {
		if c.Values == nil {
			continue
		}
		kept := make([]float64, len(rows))
		for i, row := range rows {
			kept[i] = c.Values[row]
		}
		c.Values = kept
		curve.Channels = append(curve.Channels, c)
	}
	return curve
}
