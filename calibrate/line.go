package calibrate

import (
	"math"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// A sample is the points of a straight-line fit.
type sample struct{ x, y []float64 }

func (s *sample) add(x, y float64) { s.x, s.y = append(s.x, x), append(s.y, y) }

// A line is y = slope x + intercept.
type line struct{ slope, intercept float64 }

func (l line) at(x float64) float64 { return l.slope*x + l.intercept }

func (l line) times(factor float64) line { return line{l.slope * factor, l.intercept * factor} }

func lineThrough(x1, y1, x2, y2 float64) (line, bool) {
	slope := (y2 - y1) / (x2 - x1)
	return line{slope, y1 - slope*x1}, distinct(min(x1, x2), max(x1, x2))
}

// distinct tells two shear spans from two measurements of one.
func distinct(least, greatest float64) bool { return greatest > 1.02*least }

// A regression is a least-squares line with its scatter.
type regression struct {
	line
	n, meanX, meanY, sxx, sxy float64
	least, greatest           float64 // of x
	residual, total           float64 // sums of squares
}

// regress fits y on x, which is positive. It needs two distinct x.
func (s sample) regress() (regression, bool) {
	r := regression{n: float64(len(s.x)), least: math.Inf(1)}
	for _, x := range s.x {
		r.least, r.greatest = min(r.least, x), max(r.greatest, x)
	}
	if !distinct(r.least, r.greatest) {
		return r, false
	}
	r.intercept, r.slope = stat.LinearRegression(s.x, s.y, nil, false)
	r.meanX, r.meanY = stat.Mean(s.x, nil), stat.Mean(s.y, nil)
	for i, x := range s.x {
		dx, dy, miss := x-r.meanX, s.y[i]-r.meanY, s.y[i]-r.at(x)
		r.sxx += dx * dx
		r.sxy += dx * dy
		r.total += dy * dy
		r.residual += miss * miss
	}
	return r, true
}

// scatter returns s, the standard deviation about the line, for n > 2.
func (r regression) scatter() float64 { return math.Sqrt(r.residual / (r.n - 2)) }

// leverage returns 1/n + (x - x̄)²/Sxx.
func (r regression) leverage(x float64) float64 { return 1/r.n + (x-r.meanX)*(x-r.meanX)/r.sxx }

// studentT returns t(0.95, freedom).
func studentT(freedom float64) float64 {
	return distuv.StudentsT{Sigma: 1, Nu: freedom}.Quantile(0.95)
}
