package reduce

import "math"

// A series is one channel's readings. NaN marks a gap, and fails every comparison.
type series []float64

// A stretch is a run of readings, both ends included.
type stretch struct{ first, last int }

// valid returns the first reading that is no gap, going from i by step, or -1.
func (s series) valid(i, step int) int {
	for ; i >= 0 && i < len(s); i += step {
		if !math.IsNaN(s[i]) {
			return i
		}
	}
	return -1
}

// nearest returns the valid reading closest to i, or -1.
func (s series) nearest(i int) int {
	before, after := s.valid(i, -1), s.valid(i, 1)
	if before < 0 || after >= 0 && after-i < i-before {
		return after
	}
	return before
}

// at interpolates at a position between readings, across gaps. Outside the
// valid readings it is NaN.
func (s series) at(position float64) float64 {
	before, after := s.valid(int(position), -1), s.valid(int(math.Ceil(position)), 1)
	switch {
	case before < 0 || after < 0:
		return math.NaN()
	case before == after:
		return s[before]
	}
	return s[before] + (s[after]-s[before])*(position-float64(before))/float64(after-before)
}

// extremes returns the first least and the first greatest reading, or -1, -1.
func (s series) extremes() (least, greatest int) {
	least, greatest = -1, -1
	low, high := math.Inf(1), math.Inf(-1)
	for i, v := range s {
		if v >= low && v <= high { // as nearly all are
			continue
		}
		if v < low {
			low, least = v, i
		}
		if v > high {
			high, greatest = v, i
		}
	}
	return least, greatest
}

// farthest returns the signed difference from origin that is largest in size.
func (s series) farthest(origin float64) float64 {
	least, greatest := s.extremes()
	switch {
	case least < 0:
		return 0
	case origin-s[least] > s[greatest]-origin:
		return s[least] - origin
	}
	return s[greatest] - origin
}

// A crossing is where a series first reaches a level.
type crossing struct {
	position float64
	between  stretch // the valid readings on either side
}

func (s series) crossing(level float64, from int) (crossing, bool) {
	for i := from; i < len(s); i++ {
		if s[i] >= level-roundOff {
			before := s.valid(i-1, -1)
			if before < from || s[i] <= level {
				return crossing{float64(i), stretch{max(before, from), i}}, true
			}
			share := (level - s[before]) / (s[i] - s[before])
			return crossing{float64(before) + share*float64(i-before), stretch{before, i}}, true
		}
	}
	return crossing{}, false
}

// rebase subtracts origin from every reading and multiplies it by sign.
func (s series) rebase(origin, sign float64) {
	for i, v := range s {
		s[i] = (v - origin) * sign
	}
}
