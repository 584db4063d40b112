package ingest

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/shearbond/shearbond/ingest/internal/grid"
	"github.com/shearbond/shearbond/ingest/internal/number"
	"github.com/shearbond/shearbond/ingest/internal/yamldoc"
	"github.com/shearbond/shearbond/slab"
)

// A mistake is a problem that does not yet know its place.
type mistake struct{ cause, try string }

// usualUnits are offered in messages, the commonest first.
var usualUnits = map[slab.Dimension][]string{
	slab.DimLength: {"mm", "m", "in"}, slab.DimArea: {"mm2", "in2"}, slab.DimInertia: {"mm4", "in4"},
	slab.DimForce: {"kN", "N", "kgf", "tf", "kip"}, slab.DimMoment: {"kNm", "kNcm", "kip ft"},
	slab.DimStress: {"MPa", "kgf/cm2", "ksi"}, slab.DimRootStress: {"MPa^0.5", "psi^0.5"},
	slab.DimPressure: {"kN/m2", "kgf/m2", "psf"}, slab.DimUnitWeight: {"kN/m3", "pcf"}, slab.DimLineLoad: {"kN/m", "lbf/ft"},
	slab.DimLengthPerWidth: {"mm/m", "in/ft"}, slab.DimAreaPerWidth: {"mm2/m", "cm2/m", "in2/ft"},
	slab.DimInertiaPerWidth: {"mm4/m", "cm4/m", "in4/ft"}, slab.DimMomentPerWidth: {"kNm/m", "kip ft/ft"},
	slab.DimDuration: {"h", "min", "s"}, slab.DimStrain: {"µε", "mm/m"}, slab.DimFraction: {"%"},
}

func unitFactor(unit string, dim slab.Dimension) (float64, *mistake) {
	units, measured := usualUnits[dim]
	switch {
	case !measured && (unit == "" || unit == "-"):
		return 1, nil
	case !measured:
		return 0, &mistake{fmt.Sprintf("a plain number is expected, without %q", unit), "remove it"}
	case unit == "":
		return 0, &mistake{"the number has no unit", "add its unit, such as " + strings.Join(units, " or ")}
	}
	factor, err := slab.UnitFactor(unit, dim)
	if errors.Is(err, slab.ErrAmbiguousUnit) {
		return 0, &mistake{fmt.Sprintf("%q may be a metric, a short or a long ton", unit), "tf for a metric ton, or convert to " + units[0]}
	} else if err != nil {
		return 0, &mistake{fmt.Sprintf("%q is no known unit of %s", unit, dim), strings.Join(units, " or ")}
	}
	return factor, nil
}

// parseQuantity reads a number with its unit, or in the unit of its column.
func parseQuantity(text, columnUnit string, dim slab.Dimension, mark number.Mark) (float64, *mistake) {
	digits, unit := number.Split(text)
	if digits == "" {
		return 0, &mistake{fmt.Sprintf("%q is not a number", text), "a number, or leave it empty if it is not known"}
	}
	reading := number.Read(digits)
	if !reading.Ambiguous() {
		mark = number.Unknown
	}
	value, ok := reading.Under(mark)
	if !ok {
		small, large := min(math.Abs(reading.WithPoint), math.Abs(reading.WithComma)), max(math.Abs(reading.WithPoint), math.Abs(reading.WithComma))
		return 0, &mistake{fmt.Sprintf("%q may be %g or %g", digits, large, small), fmt.Sprintf("write %g or %.4f", large, small)}
	}
	if unit == "" {
		unit = columnUnit
	}
	return inUnit(value, unit, dim)
}

func inUnit(value float64, unit string, dim slab.Dimension) (float64, *mistake) {
	factor, wrong := unitFactor(unit, dim)
	value *= factor
	switch size := math.Abs(value); {
	case wrong != nil:
		return 0, wrong
	case size > 1e13 || size != 0 && size < 1e-13: // keeps every product finite
		return 0, &mistake{"the number is far outside any physical range", "check its exponent and its unit"}
	case dim == slab.DimCount && (value != math.Trunc(value) || size > 1e9):
		return 0, &mistake{"a whole number is expected", "correct it"}
	}
	return value, nil
}

// A bound is the least that a value may be.
type bound uint8

const (
	positive bound = iota
	notNegative
	anySign
)

func (b bound) check(value float64) *mistake {
	if b == positive && value <= 0 {
		return &mistake{"the value must be greater than zero", "correct it, or leave it out if it is not known"}
	}
	if b == notNegative && value < 0 {
		return &mistake{"the value cannot be negative", "correct it"}
	}
	return nil
}

// yamlMark says that a point in YAML is a decimal mark, while 1,250 is open.
func yamlMark(text string) number.Mark {
	if digits, _ := number.Split(text); strings.Contains(digits, ",") {
		return number.Unknown
	}
	return number.Point
}

// measure reads a quantity from YAML.
func measure(n *yamldoc.Node, dim slab.Dimension, least bound) (float64, bool) {
	text := n.Text()
	if text == "" {
		return 0, false
	}
	value, wrong := parseQuantity(text, "", dim, yamlMark(text))
	if wrong == nil {
		wrong = least.check(value)
	}
	if wrong != nil {
		n.Fail(wrong.cause, wrong.try)
		return 0, false
	}
	return value, true
}

// choose matches a word against those allowed, in any letter case and spacing.
func choose[T ~string](text string, allowed ...T) (T, *mistake) {
	names := make([]string, len(allowed))
	for i, a := range allowed {
		if names[i] = string(a); grid.Fold(text) == grid.Fold(string(a)) {
			return a, nil
		}
	}
	return "", &mistake{fmt.Sprintf("%q is not known here", text), "one of: " + strings.Join(names, ", ")}
}

// word reads one of the allowed words from YAML, and "" if it is absent.
func word[T ~string](n *yamldoc.Node, allowed ...T) T {
	if n.Text() == "" {
		return ""
	}
	chosen, wrong := choose(n.Text(), allowed...)
	if wrong != nil {
		n.Fail(wrong.cause, wrong.try)
	}
	return chosen
}

// flag reads a yes or a no, and nil if it is absent.
func flag(n *yamldoc.Node) *bool {
	answer := word(n, "true", "false", "yes", "no")
	if answer == "" {
		return nil
	}
	return new(answer == "true" || answer == "yes")
}

var datePattern = regexp.MustCompile(`^(\d{1,4})([-/.])(\d{1,2})[-/.](\d{1,4})(?:[T ][\d:.]+Z?)?$`)

// parseDate returns a date as year-month-day, if it can be read in one way only.
func parseDate(text string) (string, *mistake) {
	const try = "write it as year-month-day, such as 2026-03-14"
	layouts := []string{"2 January 2006", "2 Jan 2006", "2-Jan-2006", "January 2, 2006", "Jan 2, 2006", "20060102"}
	if parts := datePattern.FindStringSubmatch(text); parts != nil {
		text, layouts = parts[1]+"-"+parts[3]+"-"+parts[4], []string{"2006-1-2", "2-1-2006"}
		if parts[2] != "." { // dots always put the day first
			layouts = append(layouts, "1-2-2006")
		}
	}
	found := ""
	for _, layout := range layouts {
		date, err := time.Parse(layout, text)
		if err != nil {
			continue
		}
		if other := date.Format(time.DateOnly); found != "" && other != found {
			return "", &mistake{"the date may be " + found + " or " + other, try}
		}
		found = date.Format(time.DateOnly)
	}
	if found == "" {
		return "", &mistake{strconv.Quote(text) + " is not a date", try}
	}
	return found, nil
}
