package composite

import (
	"slices"

	"github.com/shearbond/shearbond/design/internal/beam"
	"github.com/shearbond/shearbond/slab"
)

// An effect is that of a unit permanent load, and of a unit imposed load in its worst pattern.
type effect struct{ permanent, imposed float64 }

func (e effect) under(permanent, imposed float64) float64 {
	return e.permanent*permanent + e.imposed*imposed
}

// An envelope is the effects in one span. Shears and hogging moments are at its two ends.
type envelope struct {
	length         float64
	sagging        [beam.Stations + 1]effect
	hogging, shear [2]effect
	deflection     effect
}

// beams are the analyses of a floor, for a first span of 1, so that one serves a whole table.
type beams struct {
	lengths      []float64
	singleSheets bool
	strength     []envelope
	service      []envelope
	sheets       map[int]formwork // by the number of props
	patches      map[patchKey]formwork
}

func newBeams(f slab.CompositeFloor) *beams {
	b := &beams{singleSheets: f.SingleSheets, sheets: map[int]formwork{}, patches: map[patchKey]formwork{}}
	for _, span := range f.Spans {
		b.lengths = append(b.lengths, float64(span/f.Spans[0]))
	}
	kept := 0.0 // of the elastic support moments
	if f.Elastic {
		kept = 1 - float64(f.Redistribution)
	}
	b.strength, b.service = envelopes(b.lengths, kept, f.Code == slab.EC4Draft), envelopes(b.lengths, 1, f.Code == slab.EC4Draft)
	return b
}

// envelopes loads each span in turn. The worst pattern loads all spans that add
// to an effect; the 1990 draft loads one at a time, or all of them.
func envelopes(lengths []float64, kept float64, oneAtATime bool) []envelope {
	cases, start := make([][]beam.Span, len(lengths)), 0.0
	for i, length := range lengths {
		cases[i], start = beam.Continuous(lengths, beam.Load{From: start, To: start + length, Intensity: 1}), start+length
		for n := range cases[i] {
			cases[i][n].Left *= kept
			cases[i][n].Right *= kept
		}
	}
	all := make([]envelope, len(lengths))
	for n, length := range lengths {
		at := func(x, sign float64, of func(beam.Span, float64) float64) (e effect) {
			single := 0.0
			for _, loaded := range cases {
				v := sign * of(loaded[n], x)
				e.permanent, e.imposed, single = e.permanent+v, e.imposed+max(v, 0), max(single, v)
			}
			if oneAtATime {
				e.imposed = max(single, e.permanent)
			}
			return e
		}
		e := envelope{length: length,
			hogging: [2]effect{at(0, -1, beam.Span.Moment), at(length, -1, beam.Span.Moment)},
			shear:   [2]effect{at(0, 1, beam.Span.Shear), at(length, -1, beam.Span.Shear)}}
		for i := range e.sagging {
			x := length * float64(i) / beam.Stations
			sag := at(x, 1, beam.Span.Deflection)
			e.sagging[i], e.deflection = at(x, 1, beam.Span.Moment), effect{max(e.deflection.permanent, sag.permanent), max(e.deflection.imposed, sag.imposed)}
		}
		all[n] = e
	}
	return all
}

// formwork is the greatest effects anywhere in the sheet.
type formwork struct {
	sagging, hogging, shear effect
	bays                    []envelope
}

// sheetRuns returns the bays of each continuous length of sheet.
func (b *beams) sheetRuns(props int) (runs [][]float64) {
	for _, length := range b.lengths {
		runs = append(runs, slices.Repeat([]float64{length / float64(props+1)}, props+1))
	}
	if b.singleSheets {
		return runs
	}
	return [][]float64{slices.Concat(runs...)}
}

func (e *effect) raise(other effect) {
	e.permanent, e.imposed = max(e.permanent, other.permanent), max(e.imposed, other.imposed)
}

func (b *beams) sheet(props int) formwork {
	f, known := b.sheets[props]
	if known {
		return f
	}
	for _, run := range b.sheetRuns(props) {
		f.bays = append(f.bays, envelopes(run, 1, false)...)
	}
	for _, bay := range f.bays {
		for _, e := range bay.sagging {
			f.sagging.raise(e)
		}
		for end := range 2 {
			f.hogging.raise(bay.hogging[end])
			f.shear.raise(bay.shear[end])
		}
	}
	b.sheets[props] = f
	return f
}

type patchKey struct {
	props  int
	length float64
}

// patch returns, as imposed effects, the greatest from a unit load of some
// length: on each bay or as much of it as it covers, and over each support.
func (b *beams) patch(props int, length float64) formwork {
	f, known := b.patches[patchKey{props, length}]
	if known {
		return f
	}
	for _, run := range b.sheetRuns(props) {
		start := 0.0
		for n, bay := range run {
			for i, from := range []float64{start + (bay-min(length, bay))/2, start + 0.42*bay - length/2, start, start + bay - length, start + bay - length/2, start + 0.58*bay - length/2} {
				covered := length
				if i == 0 {
					covered = min(length, bay)
				}
				s := beam.Continuous(run, beam.Load{From: from, To: from + covered, Intensity: 1})[n]
				f.hogging.raise(effect{imposed: max(-s.Left, -s.Right)})
				f.shear.raise(effect{imposed: max(s.Shear(0), -s.Shear(bay))})
				// The moment is greatest where the shear is zero.
				f.sagging.raise(effect{imposed: s.Moment(min(max(max(from-start, 0)+s.Shear(0), 0), bay))})
			}
			start += bay
		}
	}
	b.patches[patchKey{props, length}] = f
	return f
}
