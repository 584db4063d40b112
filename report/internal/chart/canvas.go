package chart

import (
	"image"
	"image/color"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/shearbond/shearbond/report/internal/pdf"
)

// A canvas takes gonum/plot's lines and text into a document. Its y axis is the
// page's, negated. Axes and grids need no transforms, fills or pictures.
type canvas struct {
	doc *pdf.Doc
	pen pdf.Pen
}

func onPage(p vg.Point) pdf.Point { return pdf.Point{X: float64(p.X), Y: -float64(p.Y)} }

func (c *canvas) SetLineWidth(width vg.Length) { c.pen.Width = float64(width) }

func (c *canvas) SetColor(colour color.Color) {
	r, g, b, _ := colour.RGBA()
	c.pen.Colour = pdf.Colour{R: uint8(r >> 8), G: uint8(g >> 8), B: uint8(b >> 8)}
}

func (c *canvas) Stroke(path vg.Path) {
	points := make([]pdf.Point, len(path))
	for i, part := range path {
		points[i] = onPage(part.Pos)
	}
	c.doc.Line(c.pen, points...)
}

func (*canvas) SetLineDash([]vg.Length, vg.Length)     {}
func (*canvas) Rotate(float64)                         {}
func (*canvas) Translate(vg.Point)                     {}
func (*canvas) Scale(_, _ float64)                     {}
func (*canvas) Push()                                  {}
func (*canvas) Pop()                                   {}
func (*canvas) Fill(vg.Path)                           {}
func (*canvas) FillString(font.Face, vg.Point, string) {}
func (*canvas) DrawImage(vg.Rectangle, image.Image)    {}

// The canvas is also the text.Handler, so that text is measured with the font
// that is embedded, and may have subscripts.

func (*canvas) Cache() *font.Cache { return font.DefaultCache }

func (*canvas) Extents(f font.Font) font.Extents {
	return font.Extents{Ascent: 0.8 * f.Size, Descent: 0.25 * f.Size, Height: 1.2 * f.Size}
}

func (*canvas) Lines(line string) []string { return []string{line} }

func (c *canvas) Box(line string, f font.Font) (width, height, depth vg.Length) {
	extents := c.Extents(f)
	return vg.Length(c.doc.Width(line, pdf.Font{Size: float64(f.Size)})), extents.Ascent, extents.Descent
}

func (c *canvas) Draw(_ vg.Canvas, line string, style text.Style, at vg.Point) {
	f, p := pdf.Font{Size: float64(style.Font.Size)}, onPage(at)
	below := -float64(style.YAlign) * 0.75 * f.Size
	if style.YAlign == text.YTop { // clear of the ticks above it
		below += 0.45 * f.Size
	}
	if style.Rotation != 0 {
		c.doc.Upright(p.X+below, p.Y, line, f, pdf.Align(-style.XAlign))
	} else {
		c.doc.Text(p.X, p.Y+below, line, f, pdf.Align(-style.XAlign))
	}
}
