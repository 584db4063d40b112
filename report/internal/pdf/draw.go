package pdf

import (
	"math"
	"strconv"
)

// A Colour is sRGB. The zero value is black.
type Colour struct{ R, G, B uint8 }

// The palette. Nothing is told by colour alone.
var (
	Black  = Colour{}
	White  = Colour{255, 255, 255}
	Grey   = Colour{85, 90, 96}
	Rule   = Colour{200, 204, 209}
	Shade  = Colour{234, 237, 241}
	Tint   = Colour{253, 247, 238}
	Accent = Colour{23, 66, 112}
	Alert  = Colour{166, 62, 12}
)

// A Pen draws lines. One without a width draws none.
type Pen struct {
	Width  float64
	Colour Colour
	Dashes []float64
}

// Hairline is the pen of rules and grids.
var Hairline = Pen{Width: 0.4, Colour: Rule}

// A Point is a place on the page.
type Point struct{ X, Y float64 }

// Line draws an open path.
func (d *Doc) Line(pen Pen, points ...Point) { d.path(points, nil, pen, "S") }

// Polygon draws a closed path, filled unless fill is nil.
func (d *Doc) Polygon(fill *Colour, pen Pen, points ...Point) {
	switch {
	case fill == nil:
		d.path(points, nil, pen, "s")
	case pen.Width == 0:
		d.path(points, fill, pen, "f")
	default:
		d.path(points, fill, pen, "b")
	}
}

// Rectangle draws a box.
func (d *Doc) Rectangle(b Box, fill *Colour, pen Pen) {
	d.Polygon(fill, pen, Point{b.X, b.Y}, Point{b.X + b.Width, b.Y}, Point{b.X + b.Width, b.Y + b.Height}, Point{b.X, b.Y + b.Height})
}

// Ring returns the corners of a regular polygon, the first at the top.
func Ring(centre Point, radius float64, corners int) []Point {
	points := make([]Point, corners)
	for i := range points {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(corners))
		points[i] = Point{centre.X + radius*sin, centre.Y - radius*cos}
	}
	return points
}

// path writes the operators itself, since gofpdf formats each point through fmt.
func (d *Doc) path(points []Point, fill *Colour, pen Pen, paint string) {
	if len(points) < 2 {
		return
	}
	out := d.scratch[:0]
	out = append(out, "q 1 j "...)
	numbers := func(operator string, values ...float64) {
		for _, v := range values {
			out = append(appendHundredths(out, int64(math.Round(v*100))), ' ')
		}
		out = append(out, operator...)
	}
	colour := func(operator string, c Colour) {
		numbers(operator, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
	}
	if fill != nil {
		colour("rg ", *fill)
	}
	colour("RG ", pen.Colour)
	numbers("w [", pen.Width)
	numbers("] 0 d ", pen.Dashes...)
	last := points[0]
	numbers("m\n", last.X, d.pageHeight-last.Y)
	for i, p := range points[1:] {
		if i == len(points)-2 || math.Abs(p.X-last.X)+math.Abs(p.Y-last.Y) > 0.1 { // finer than print
			numbers("l\n", p.X, d.pageHeight-p.Y)
			last = p
		}
	}
	d.scratch = append(append(out, paint...), " Q"...)
	d.out.RawWriteStr(string(d.scratch))
}

func appendHundredths(out []byte, n int64) []byte {
	if n < 0 {
		out, n = append(out, '-'), -n
	}
	return append(strconv.AppendInt(out, n/100, 10), '.', byte('0'+n/10%10), byte('0'+n%10))
}
