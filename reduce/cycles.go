package reduce

import (
	"math"
	"slices"

	"github.com/shearbond/shearbond/slab"
)

const (
	// The load must turn by this share of the peak to have turned at all.
	cycleShare = 0.05
	// Fewer like unloadings in a row are drops or restarts, not cycles.
	fewestCycles = 3
)

// Cycles is the cyclic stage of a test. Its loads are medians, as applied.
type Cycles struct {
	Count       int
	Low         *slab.Force   // nil if not recorded
	High        slab.Force    // 0 if not recorded
	Duration    slab.Duration // 0 if not recorded
	SlipSettled *bool         // nil without slip readings
}

// unloadings returns each fall from a crest to a trough that is deeper than
// band and is followed by a rise of as much.
func (s series) unloadings(band float64) []stretch {
	var falls []stretch
	crest := s.valid(0, 1)
	for i := crest; i >= 0 && i < len(s); {
		for high := s[crest]; i < len(s) && !(s[i] < high-band); i++ {
			if s[i] > high {
				crest, high = i, s[i]
			}
		}
		trough := i
		for low := math.Inf(1); i < len(s) && !(s[i] > low+band); i++ {
			if s[i] < low {
				trough, low = i, s[i]
			}
		}
		if i < len(s) {
			falls, crest = append(falls, stretch{crest, trough}), i
		}
	}
	return falls
}

// cycles counts the cycles before failure, and returns the readings that
// they cover: without cycles, the zero reading alone.
func (t *test) cycles() (Cycles, stretch) {
	// A slab may fail while it is cycled, and noise then picks the greatest crest.
	band, end := cycleShare*t.load[t.peak], len(t.load)-1
	for !(t.load[end] >= t.load[t.peak]-band) {
		end--
	}
	load := t.load[:end+1]
	var falls []stretch
	for _, fall := range load[t.zero:].unloadings(band) {
		if fall = (stretch{fall.first + t.zero, fall.last + t.zero}); load[fall.last] <= 0.75*load[fall.first] { // else stick and slip
			falls = append(falls, fall)
		}
	}
	var counted, run []stretch
	keepRun := func() {
		if len(run) >= fewestCycles {
			counted = append(counted, run...)
		}
		run = run[:0]
	}
	for _, fall := range falls {
		if len(run) > 0 && math.Abs(load[fall.first]-load[run[len(run)-1].first]) > band {
			keepRun()
		}
		run = append(run, fall)
	}
	keepRun()
	if len(counted) == 0 {
		t.checkUnloadings(falls, stretch{})
		return Cycles{}, stretch{t.zero, t.zero}
	}
	// An odd cycle among the others counts too.
	counted = falls[slices.Index(falls, counted[0]) : slices.Index(falls, counted[len(counted)-1])+1]
	t.checkUnloadings(falls, stretch{counted[0].first, counted[len(counted)-1].last})
	if counted[len(counted)-1].first >= t.peak {
		t.findings.Warn("peak_in_cycles")
	}
	n := len(counted)
	highs, lows := make([]float64, n), make([]float64, n)
	for i, fall := range counted {
		highs[i], lows[i] = load[fall.first], load[fall.last]
	}
	c := Cycles{Count: n, Low: new(slab.Force(median(lows))), High: slab.Force(median(highs)), SlipSettled: t.slipSettled(counted)}
	// From the first crest to the last lie n - 1 periods.
	if elapsed := t.time.at(float64(counted[n-1].first)) - t.time.at(float64(counted[0].first)); elapsed > 0 {
		c.Duration = slab.Duration(elapsed * float64(n) / float64(n-1))
	}
	return c, stretch{counted[0].first, counted[n-1].last}
}

// slipSettled reports whether the last quarter of the cycles added no more
// than 0.01 mm of slip, or a tenth of what all of them added.
func (t *test) slipSettled(cycles []stretch) *bool {
	slip := func(cycle int) float64 { return t.slipAt(float64(cycles[cycle].first)) }
	last := len(cycles) - 1
	all, late := slip(last)-slip(0), slip(last)-slip(last*3/4)
	if math.IsNaN(all + late) {
		return nil
	}
	settled := late <= max(0.01, all/10)
	if !settled {
		t.findings.Warn("slip_not_settled", slab.Amount("found", slab.Length(late)))
	}
	return &settled
}

func median(values []float64) float64 {
	slices.Sort(values)
	n := len(values)
	return (values[(n-1)/2] + values[n/2]) / 2
}
