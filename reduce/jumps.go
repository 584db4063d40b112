package reduce

import (
	"math"

	"github.com/shearbond/shearbond/slab"
)

// A glitch lasts this many readings at most.
const glitchReadings = 8

// checkSetbacks looks, up to the peak, for a gauge that jumps back towards its
// start while the load holds, as no slab does. In a dense record, a short
// glitch before the jump is left out; after any other jump the gauge was moved
// or taken off, and its later readings are left out.
func (t *test) checkSetbacks(c slab.Channel) {
	least := 1.0 // mm
	if c.Role == slab.RoleSlip {
		least = float64(FirstSlip) / 2
	}
	s, name := series(c.Values), slab.Text("channel", c.Name)
	before := s.nearest(t.zero)
	origin := s[before]
	for i := before + 1; i <= t.peak; i++ {
		step := s[i] - s[before]
		if math.IsNaN(step) {
			continue
		}
		travel, previous := s[before]-origin, before
		if before = i; math.Abs(step) < least || step*travel >= 0 || math.Abs(travel) < least || math.Abs(step) < math.Abs(travel)/4 || t.unloadsAt(previous, i) {
			continue
		}
		at := slab.Count("reading", i+1)
		if len(s) < denseReadings {
			t.findings.Warn("channel_falls_back", name, at)
			return
		}
		if math.Abs(step) < spikeSteps*s.usualStep(i) {
			continue
		}
		from, to := s.glitchStart(previous, s[i], math.Abs(step)/4), i
		if from < 0 {
			from, to = i, len(s)
			t.findings.Warn("channel_reset", name, at)
		} else {
			t.findings.Warn("channel_glitch", name, slab.Count("reading", from+1), slab.Count("count", to-from))
		}
		for n := from; n < to; n++ {
			s[n] = math.NaN()
		}
	}
}

// glitchStart returns the first of the few readings up to last that stand away from a level, or -1.
func (s series) glitchStart(last int, level, within float64) int {
	for i := last - 1; i >= max(0, last-glitchReadings); i-- {
		if math.Abs(s[i]-level) < within {
			return i + 1
		}
	}
	return -1
}

// unloadsAt reports whether the load falls by a tenth, about the time of a step.
func (t *test) unloadsAt(from, to int) bool {
	around := t.load[max(0, from-2):min(len(t.load), to+2)]
	high := math.Inf(-1)
	for _, v := range around {
		if v < 0.9*high {
			return true
		} else if v > high {
			high = v
		}
	}
	return false
}

// checkBurst warns of a chosen load that comes soon after a jump which no other
// channel bears out. A burst of several readings is no spike by the rule.
func (t *test) checkBurst(at int) {
	const burst = 30
	if len(t.load) < denseReadings {
		return
	}
	for i := at; i > max(0, at-burst); i-- {
		rise := t.load[i] - t.load[i-1]
		if share := rise / t.load[t.peak]; share > 0.03 && rise > spikeSteps*t.load.usualStep(i) && !t.loadWitness(i, share) {
			t.findings.Warn("load_burst", slab.Amount("found", slab.Force(t.load[at])), slab.Amount("around", slab.Force(t.load[i-1])))
			return
		}
	}
}

// standsOut returns how far reading i lies beyond all its near neighbours, or 0
// if that is less than the margin.
func (s series) standsOut(i int, margin float64) float64 {
	above, below := math.Inf(1), math.Inf(1)
	for n := 1; n <= 2*neighbourhood; n++ {
		if i-n < 0 || i+n >= len(s) {
			return 0
		}
		for _, v := range [2]float64{s[i-n], s[i+n]} {
			if !math.IsNaN(v) {
				above, below = min(above, s[i]-v), min(below, v-s[i])
			}
		}
		if !(above > margin || below > margin) {
			return 0
		}
	}
	return max(above, below)
}

// overshoots finds the spikes among cycles, whose steps are too large for the
// usual rule: a load far beyond the crests around it, where no other channel is.
func (s series) overshoots(others []series) witness {
	return func(i int, size float64) bool {
		if len(others) == 0 || s.standsOut(i, 0.1*size) == 0 {
			return false
		}
		for _, other := range others {
			if math.IsNaN(other[i]) || other.standsOut(i, 0.02*other.usualStep(i)) > 0 {
				return false
			}
		}
		return true
	}
}
