package pdf

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/image/font"
	"golang.org/x/image/font/sfnt"
	"golang.org/x/image/math/fixed"

	"github.com/shearbond/shearbond/report/internal/words"
)

const (
	family        = "dejavu"
	subscriptSize = 0.74
)

var styles = [2]string{"", "B"}

// A Font is a size, a weight and a colour.
type Font struct {
	Size   float64
	Bold   bool
	Colour Colour
}

// The fonts of running text.
var (
	Normal = Font{Size: 9}
	Small  = Font{Size: 7.8, Colour: Grey}
)

// Leading returns the distance between lines.
func (f Font) Leading() float64 { return 1.34 * f.Size }

// Align says which point of a text stands at its place.
type Align float64

// The alignments.
const (
	Left   Align = 0
	Centre Align = 0.5
	Right  Align = 1
)

// metrics measures with the font that is embedded.
type metrics struct {
	face   *sfnt.Font
	buffer *sfnt.Buffer
	widths map[rune]float64
}

func newMetrics(ttf []byte) metrics {
	face, _ := sfnt.Parse(ttf) // the fonts are part of the program, and tested
	return metrics{face, &sfnt.Buffer{}, map[rune]float64{}}
}

// width returns a character's advance in ems, or -1 if it cannot be printed.
func (m metrics) width(r rune) float64 {
	w, known := m.widths[r]
	if known {
		return w
	}
	w = -1
	// gofpdf stops at U+FFFF, and neither joins nor reorders these scripts.
	if glyph, err := m.face.GlyphIndex(m.buffer, r); err == nil && glyph != 0 && r < 0xFFF0 && !unicode.In(r, unicode.Arabic, unicode.Hebrew, unicode.Co, unicode.Cf) {
		advance, _ := m.face.GlyphAdvance(m.buffer, glyph, fixed.I(1000), font.HintingNone)
		if advance > 0 { // gofpdf gives a combining mark a width that the font contradicts
			w = float64(advance.Round()) / 1000
		}
	}
	m.widths[r] = w
	return w
}

// printable spells out each character that the fonts lack, so none is lost unseen.
func (d *Doc) printable(text string) string {
	lacking := func(r rune) bool {
		return r > '~' && (d.metrics[0].width(r) < 0 || d.metrics[1].width(r) < 0) || r > words.BoldOff && r < ' ' || r == 0
	}
	if !strings.ContainsFunc(text, lacking) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if lacking(r) {
			fmt.Fprintf(&out, "[U+%04X]", r)
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// runs calls use for each stretch of a text that has one font.
func (d *Doc) runs(text string, base Font, use func(run string, f Font, lowered bool)) {
	text = d.printable(text)
	bold, lowered := false, false
	for text != "" {
		end := strings.IndexFunc(text, func(r rune) bool { return r <= words.BoldOff })
		if end < 0 {
			end = len(text)
		}
		f := base
		if f.Bold = f.Bold || bold; lowered {
			f.Size *= subscriptSize
		}
		if end > 0 {
			use(text[:end], f, lowered)
		}
		if end == len(text) {
			return
		}
		if mark := text[end]; mark >= words.BoldOn {
			bold = mark == words.BoldOn
		} else {
			lowered = mark == words.SubscriptOn
		}
		text = text[end+1:]
	}
}

func (f Font) weight() int {
	if f.Bold {
		return 1
	}
	return 0
}

func (d *Doc) runWidth(run string, f Font) float64 {
	ems := 0.0
	for _, r := range run {
		ems += d.metrics[f.weight()].width(r)
	}
	return ems * f.Size
}

// Width measures one line of text.
func (d *Doc) Width(text string, f Font) (width float64) {
	d.runs(text, f, func(run string, f Font, _ bool) { width += d.runWidth(run, f) })
	return width
}

func (d *Doc) use(f Font) {
	if f.Size != d.current.Size || f.Bold != d.current.Bold {
		d.out.SetFont(family, styles[f.weight()], f.Size)
	}
	if f.Colour != d.current.Colour || d.current.Size == 0 {
		d.out.SetTextColor(int(f.Colour.R), int(f.Colour.G), int(f.Colour.B))
	}
	d.current = f
}

// Text writes one line, with its baseline at y.
func (d *Doc) Text(x, y float64, text string, f Font, align Align) {
	if align != Left {
		x -= float64(align) * d.Width(text, f)
	}
	d.runs(text, f, func(run string, part Font, lowered bool) {
		d.use(part)
		if lowered {
			d.out.Text(x, y+0.18*f.Size, run)
		} else {
			d.out.Text(x, y, run)
		}
		x += d.runWidth(run, part)
	})
}

// Upright writes one line from the bottom upward.
func (d *Doc) Upright(x, y float64, text string, f Font, align Align) {
	d.out.TransformBegin()
	d.out.TransformRotate(90, x, y)
	d.Text(x, y, text, f, align)
	d.out.TransformEnd()
	d.current = Font{}
}

// Wrap breaks a text into lines, and breaks any word that is wider than one.
func (d *Doc) Wrap(text string, f Font, width float64) (lines []string) {
	width += 0.01
	for paragraph := range strings.SplitSeq(text, "\n") {
		line, used := "", 0.0
		for word := range strings.SplitSeq(d.printable(paragraph), " ") {
			if spaced := d.Width(" "+word, f); line != "" && used+spaced <= width {
				line, used = line+" "+word, used+spaced
				continue
			}
			if line != "" {
				lines = append(lines, line)
			}
			for head := d.fitting(word, f, width); head != word; head = d.fitting(word, f, width) {
				lines, word = append(lines, head), word[len(head):]
			}
			line, used = word, d.Width(word, f)
		}
		lines = append(lines, line)
	}
	return lines
}

// fitting returns the longest start of a text that fits, and at least one character.
func (d *Doc) fitting(text string, f Font, width float64) string {
	if len(text) < 200 && d.Width(text, f) <= width {
		return text
	}
	end := 0
	for i := range text + " " {
		if end > 0 && d.Width(text[:i], f) > width {
			break
		}
		end = i
	}
	return text[:end]
}

// Shorten cuts a text to a width, for a place where it only repeats what stands elsewhere.
func (d *Doc) Shorten(text string, f Font, width float64) string {
	if text = d.printable(text); d.Width(text, f) <= width {
		return text
	}
	return d.fitting(text, f, width-f.Size) + "…"
}
