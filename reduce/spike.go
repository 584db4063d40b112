package reduce

import (
	"math"
	"slices"

	"github.com/shearbond/shearbond/slab"
)

const (
	// A record with fewer readings was taken in steps, and has no spikes.
	denseReadings = 50
	// A spike stands this many usual steps clear of both neighbours.
	spikeSteps = 6
	// It is also at least this share of the channel's range, and more than
	// the flicker of a displacement gauge, in mm.
	spikeShare = 0.005
	flicker    = 0.02
	// The usual step is judged from this many readings on either side.
	neighbourhood = 8
)

// A witness reports whether other channels bear out a jump at reading i of
// the given share of a channel's range.
type witness func(i int, share float64) bool

// spikes turns into gaps the isolated readings that their neighbours and the
// witness contradict. It returns where they were, and the largest of them.
func (s series) spikes(role slab.Role, borneOut, overshoots witness) (found []int, largest float64) {
	if len(s) < denseReadings {
		return nil, 0
	}
	size := s.robustRange()
	floor := spikeShare * size
	switch role {
	case slab.RoleSlip: // its range is many times the 0.1 mm that matters
		floor = flicker
	case slab.RoleDeflection, slab.RoleSupport:
		floor = max(floor, flicker)
	case slab.RoleStrain:
		floor = max(floor, clearStrain)
	}
	for i := s.valid(0, 1); i >= 0; i = s.nextJump(i, floor) {
		jump := s.excursion(i)
		lone := jump > floor && !s.restless(i, jump/spikeSteps) && jump > spikeSteps*s.usualStep(i)
		if lone && !borneOut(i, jump/size) || !lone && jump > floor && overshoots(i, size) {
			if math.Abs(s[i]) > math.Abs(largest) {
				largest = s[i]
			}
			found = append(found, i)
		}
	}
	for _, i := range found {
		s[i] = math.NaN()
	}
	return found, largest
}

// nextJump returns the first reading after i that differs from the valid one
// before it by more than floor, and is not simply part of a rise or a fall.
func (s series) nextJump(i int, floor float64) int {
	previous := s[i]
	for i++; i < len(s); i++ {
		v := s[i]
		step := v - previous
		if math.Abs(step) <= floor {
			previous = v
			continue
		}
		if math.IsNaN(v) {
			continue
		}
		if i+1 < len(s) && step*(s[i+1]-v) >= 0 {
			previous = v
			continue
		}
		return i
	}
	return -1
}

// excursion returns how far reading i stands clear of both its neighbours. It
// is 0 if they lie on either side of it or disagree, as around a sudden drop.
func (s series) excursion(i int) float64 {
	before, after := s.valid(i-1, -1), s.valid(i+1, 1)
	switch {
	case before < 0 && after < 0:
		return 0
	case before < 0:
		return math.Abs(s[i] - s[after])
	case after < 0: // a last reading may fall, as the slab does
		return max(0, math.Abs(s[i])-math.Abs(s[before]))
	}
	in, out := s[i]-s[before], s[i]-s[after]
	jump := min(math.Abs(in), math.Abs(out))
	if in*out <= 0 || math.Abs(s[before]-s[after]) >= jump {
		return 0
	}
	return jump
}

// restless is a quick way to tell that the usual step is at least so large, as
// where a rig logs only the crest and the trough of each cycle.
func (s series) restless(i int, step float64) bool {
	const enough = neighbourhood/2 + 1 // more than a quarter of the steps
	if i+1+enough >= len(s) {
		return false
	}
	for n := i + 1; n <= i+enough; n++ {
		if !(math.Abs(s[n+1]-s[n]) >= step) {
			return false
		}
	}
	return true
}

// usualStep returns the upper quartile of the steps around reading i, apart
// from its own two. The quartile is blind to a second spike nearby.
func (s series) usualStep(i int) float64 {
	var buffer [2 * neighbourhood]float64
	steps := buffer[:0]
	for _, direction := range []int{-1, 1} {
		from := s.valid(i+direction, direction)
		for n := 0; from >= 0 && n < neighbourhood; n++ {
			to := s.valid(from+direction, direction)
			if to >= 0 {
				steps = append(steps, math.Abs(s[to]-s[from]))
			}
			from = to
		}
	}
	if len(steps) < neighbourhood {
		return math.Inf(1)
	}
	slices.Sort(steps)
	return steps[len(steps)*3/4]
}

// robustRange returns the range of a sample of the readings, without the
// outermost, which may be spikes.
func (s series) robustRange() float64 {
	const samples = 2000
	sample := make([]float64, 0, samples+1)
	for i := 0; i < len(s); i += len(s)/samples + 1 {
		if !math.IsNaN(s[i]) {
			sample = append(sample, s[i])
		}
	}
	if len(sample) == 0 {
		return 0
	}
	slices.Sort(sample)
	trim := min(len(sample)/50+1, (len(sample)-1)/2)
	return sample[len(sample)-1-trim] - sample[trim]
}

// movesIn makes a witness of channels that would move along with a real jump.
func movesIn(channels ...series) witness {
	sizes := make([]float64, len(channels))
	for c, s := range channels {
		sizes[c] = s.robustRange()
	}
	return func(i int, share float64) bool {
		for c, s := range channels {
			other := s.valid(i-1, -1)
			if other < 0 {
				other = s.valid(i+1, 1)
			}
			if other < 0 {
				continue
			}
			// Elastic deflection is a small part of the whole, hence the low bar.
			if step := math.Abs(s[i] - s[other]); step > 3*s.usualStep(i) && step > 0.02*share*sizes[c] {
				return true
			}
		}
		return false
	}
}

func never(int, float64) bool { return false }
