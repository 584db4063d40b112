package roles

import (
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/shearbond/shearbond/ingest/internal/layout"
	"github.com/shearbond/shearbond/slab"
)

func (a *Assignment) ask(cause, try string) {
	a.Questions = append(a.Questions, slab.Problem{Key: "channels", Cause: cause, Try: try})
}

// A suggestion is a line for the campaign file, with every channel that might belong in it.
type suggestion struct {
	role    slab.Role
	columns []int
	remark  string
}

func (a *Assignment) askWhich(cause string, suggestions ...suggestion) {
	lines := "paste this into the campaign file, and keep only the right names:\nchannels:"
	for _, s := range suggestions {
		names := make([]string, len(s.columns))
		for i, c := range s.columns {
			names[i] = Quote(a.columns[c].Name)
		}
		lines += fmt.Sprintf("\n  %s: [%s]  # %s", s.role, strings.Join(names, ", "), s.remark)
	}
	a.ask(cause, lines)
}

func (a *Assignment) askLoad() {
	candidates := a.free(unitless)
	if named := a.without(commandWords, a.among(loadWords, candidates)); len(named) == 1 {
		a.askUnit(slab.RoleLoad, a.columns[named[0]], slab.ErrUnknownUnit)
		return
	}
	a.ask("no channel is in a unit of force; the channels are "+a.names(a.free(func(layout.Column) bool { return true })),
		"name the load in the campaign file, with its unit or its scale:\nchannels:\n  load: [{name: NAME, unit: kN}]  # or scale: 50 kN/V")
}

func (a *Assignment) askUnit(role slab.Role, column layout.Column, err error) {
	usual := map[slab.Dimension]string{slab.DimDuration: "s", slab.DimForce: "kN", slab.DimLength: "mm", slab.DimStrain: "µε"}[Dimension(role)]
	cause, setting := fmt.Sprintf("channel %q has no unit", column.Name), "unit: "+usual
	remark := "or the unit that it is in"
	switch {
	case errors.Is(err, slab.ErrAmbiguousUnit):
		cause = fmt.Sprintf("channel %q is in %q, which may be a metric, a short or a long ton", column.Name, column.Unit)
		setting, remark = "unit: tf", "for a short ton, scale: 2 kip"
	case layout.IsUnit(column.Unit):
		cause = fmt.Sprintf("channel %q is in %s, which is no unit of %s", column.Name, column.Unit, Dimension(role))
		setting, remark = fmt.Sprintf("scale: X %s/%s", usual, column.Unit), "X from the sensor's calibration"
	case column.Unit != "":
		cause = fmt.Sprintf("channel %q is in %q, which is no known unit of %s", column.Name, column.Unit, Dimension(role))
	}
	a.ask(cause, fmt.Sprintf("paste this into the campaign file:\nchannels:\n  %s: [{name: %s, %s}]  # %s", role, Quote(column.Name), setting, remark))
}

var plainName = regexp.MustCompile(`^\pL[\pL\pN ._/-]*[\pL\pN]$`)

// Quote writes a name so that YAML reads it back unchanged.
func Quote(name string) string {
	if plainName.MatchString(name) && !strings.EqualFold(name, "null") {
		return name
	}
	return strconv.Quote(name)
}
