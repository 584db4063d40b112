package layout

import (
	"errors"
	"slices"
	"strings"

	"github.com/shearbond/shearbond/slab"
)

var measured = []slab.Dimension{
	slab.DimForce, slab.DimLength, slab.DimDuration, slab.DimStrain, slab.DimStress, slab.DimMoment, slab.DimLineLoad,
	slab.DimArea, slab.DimAreaPerWidth, slab.DimMomentPerWidth, slab.DimLengthPerWidth,
}

// otherUnits take no part in a test, but show that a row holds units.
var otherUnits = []string{
	"v", "volt", "volts", "mv", "mv/v", "ma", "ohm", "ω", "°c", "℃", "degc", "deg c", "°f", "deg f", "deg", "°", "rad", "hz", "bar", "mbar",
	"mm/min", "mm/s", "in/min", "kn/s", "n/s", "m/s", "m/s^2", "m/s²", "g", "ml", "%rh", "cycles", "segments", "count", "ts", "rn",
	"hh:mm:ss", "h:mm:ss", "-",
}

// IsUnit reports whether a text is a unit of anything.
func IsUnit(text string) bool {
	if text == "" || len(text) > 20 {
		return false
	}
	for _, dim := range measured {
		if _, err := slab.UnitFactor(text, dim); !errors.Is(err, slab.ErrUnknownUnit) {
			return true
		}
	}
	return slices.Contains(otherUnits, strings.ToLower(text))
}

var brackets = [][2]string{{"(", ")"}, {"[", "]"}, {"{", "}"}, {"<", ">"}, {"（", "）"}}

// Unbracket takes the brackets off a unit that stands alone.
func Unbracket(text string) string {
	for _, pair := range brackets {
		if strings.HasPrefix(text, pair[0]) && strings.HasSuffix(text, pair[1]) {
			return strings.TrimSpace(text[len(pair[0]) : len(text)-len(pair[1])])
		}
	}
	return text
}

// SplitUnit parts a heading such as "Load (kN)", "Load [kN] 2", "Load, kN",
// "Load / kN", "load_kN" or "Load kN". Without a known unit it is all name.
func SplitUnit(heading string) (name, unit string) {
	for _, pair := range brackets {
		for end := len(heading); ; {
			open := strings.LastIndex(heading[:end], pair[0])
			if open < 0 {
				break
			}
			if inner, after, closed := strings.Cut(heading[open+len(pair[0]):], pair[1]); closed && IsUnit(strings.TrimSpace(inner)) {
				return strings.TrimSpace(strings.TrimSpace(heading[:open]) + after), strings.TrimSpace(inner)
			}
			end = open
		}
	}
	if strings.Contains(heading, ":") { // a note, as in "Tare value: 0 kN"
		return heading, ""
	}
	for i := 1; i < len(heading); i++ {
		before, unit := heading[i-1], heading[i:]
		if !strings.ContainsRune(" _,/", rune(before)) || strings.Contains(unit, " ") || !IsUnit(unit) {
			continue
		}
		// A lone letter after a space is more often a side or a symbol: "Slip N", "Depth h".
		name := strings.TrimRight(heading[:i], " _,/")
		if len(unit) == 1 && before != '/' && !plainAfterSpace(name, unit) {
			continue
		}
		if name != "" {
			return strings.TrimSuffix(name, " in"), unit
		}
	}
	return heading, ""
}

func plainAfterSpace(name, letter string) bool {
	name = strings.ToLower(name)
	holds := func(stems ...string) bool {
		return slices.ContainsFunc(stems, func(stem string) bool { return strings.Contains(name, stem) })
	}
	switch letter {
	case "N":
		return holds("load", "forc", "forç", "carga", "charge", "kraft", "last", "fuerza")
	case "s", "h":
		return holds("tim", "temp", "tiempo", "zeit") || name == "t"
	case "m":
		return holds("span", "width", "depth")
	}
	return letter == "%"
}
