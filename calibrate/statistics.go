package calibrate

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"github.com/shearbond/shearbond/slab"
)

// Statistics describe a stress over the tests that enter.
type Statistics struct {
	Tests     int
	Mean      slab.Stress
	Deviation *slab.Stress   // divides by n - 1; nil for one test
	Variation *slab.Fraction // nil for one test, or a mean that is not positive
}

func describe(values []float64) Statistics {
	s := Statistics{Tests: len(values), Mean: slab.Stress(stat.Mean(values, nil))}
	if len(values) > 1 {
		s.Deviation = new(slab.Stress(stat.StdDev(values, nil)))
		if s.Mean > 0 {
			s.Variation = new(slab.Fraction(*s.Deviation / s.Mean))
		}
	}
	return s
}

// fractileFactor returns kn for an unknown coefficient of variation, from
// EN 1990 Table D1 where it lists n, and else from the formula behind it.
func fractileFactor(n int) float64 {
	table := map[int]float64{3: 3.37, 4: 2.63, 5: 2.33, 6: 2.18, 8: 2.00, 10: 1.92, 20: 1.76, 30: 1.73}
	if kn, ok := table[n]; ok {
		return kn
	}
	return studentT(float64(n-1)) * math.Sqrt(1+1/float64(n))
}

// A Range is the least and the greatest of a value over some tests.
type Range[Q slab.Quantity] struct{ Least, Most Q }

// rangeOf needs at least one test.
func rangeOf[Q slab.Quantity](tests []*Test, value func(*Test) Q) Range[Q] {
	r := Range[Q]{value(tests[0]), value(tests[0])}
	for _, t := range tests {
		r.Least, r.Most = min(r.Least, value(t)), max(r.Most, value(t))
	}
	return r
}
