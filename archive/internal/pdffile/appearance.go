package pdffile

import (
	"fmt"
	"strings"

	"codeberg.org/go-fonts/dejavu/dejavusanscondensed"
	"codeberg.org/go-fonts/dejavu/dejavusanscondensedbold"
	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"
)

const em = 1000

// appearance draws lines of text as outlines, so that the update needs no
// font, which PDF/A would want embedded. Each line shrinks to fit.
func appearance(lines []string, width, height float64) string {
	const margin = 5
	if width == 0 {
		return ""
	}
	var out strings.Builder
	fmt.Fprintf(&out, "0.92 0.95 0.98 rg 0.09 0.26 0.44 RG 0.8 w 0.4 0.4 %.2f %.2f re B 0 0 0 rg\n", width-0.8, height-0.8)
	leading := (height - 2*margin) / float64(len(lines))
	for i, line := range lines {
		ttf, size := dejavusanscondensed.TTF, 7.2
		if i == 0 {
			ttf, size = dejavusanscondensedbold.TTF, 9
		}
		path, advance := outlines(ttf, line)
		scale := min(size/em, (width-2*margin)/advance)
		if path != "" {
			fmt.Fprintf(&out, "q %.6f 0 0 %.6f %d %.2f cm\n%sf Q\n", scale, -scale, margin, height-margin-(float64(i)+0.75)*leading, path)
		}
	}
	return out.String()
}

// outlines returns the path of a line, y downward, and its length, in thousandths of an em.
func outlines(ttf []byte, line string) (string, float64) {
	face, _ := sfnt.Parse(ttf) // the fonts are part of the program
	var buffer sfnt.Buffer
	var out strings.Builder
	var x fixed.Int26_6
	point := func(p fixed.Point26_6) { fmt.Fprintf(&out, "%d %d ", (p.X + x).Round(), p.Y.Round()) }
	towards := func(from, control fixed.Point26_6) fixed.Point26_6 {
		return from.Add(control.Sub(from).Mul(fixed.I(2)).Div(fixed.I(3)))
	}
	for _, r := range []rune(line)[:min(len([]rune(line)), 120)] {
		glyph, _ := face.GlyphIndex(&buffer, r) // the empty box, for one that the font lacks
		segments, _ := face.LoadGlyph(&buffer, glyph, fixed.I(em), nil)
		var pen fixed.Point26_6
		for _, s := range segments {
			operator := map[sfnt.SegmentOp]string{sfnt.SegmentOpMoveTo: "m\n", sfnt.SegmentOpLineTo: "l\n", sfnt.SegmentOpQuadTo: "c\n"}[s.Op]
			end := s.Args[0]
			if s.Op == sfnt.SegmentOpQuadTo { // PDF has cubic curves only
				end = s.Args[1]
				point(towards(pen, s.Args[0]))
				point(towards(end, s.Args[0]))
			}
			point(end)
			out.WriteString(operator)
			pen = end
		}
		advance, _ := face.GlyphAdvance(&buffer, glyph, fixed.I(em), font.HintingNone)
		x += advance
	}
	return out.String(), float64(x.Round())
}
