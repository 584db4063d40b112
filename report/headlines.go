package report

import (
	"slices"
	"strings"

	"github.com/shearbond/shearbond/calibrate"
	"github.com/shearbond/shearbond/report/internal/words"
	"github.com/shearbond/shearbond/slab"
)

// A Headline is one of the main results, with a value for each sheet thickness.
type Headline struct {
	Label  string
	Values []string
}

// Headlines returns the results that page one gives, as plain text.
func (c Campaign) Headlines() []Headline {
	lines := c.headlines(words.New(c.Report.Style))
	for i, line := range lines {
		lines[i].Label = words.Plain(line.Label)
		for j, value := range line.Values {
			line.Values[j] = words.Plain(value)
		}
	}
	return lines
}

func (c Campaign) headlines(p words.Printer) []Headline {
	var lines []Headline
	for i, g := range c.Result.Groups {
		for j, result := range groupHeadlines(p, g) {
			if i == 0 {
				lines = append(lines, Headline{Label: result.label})
			}
			if result.value == "" {
				result.value = p.Say("not_available")
			}
			lines[j].Values = append(lines[j].Values, result.value)
		}
	}
	return lines
}

func groupHeadlines(p words.Printer, g *calibrate.Group) []pair {
	var fit, band, line, gamma, tau, design, bond string
	if mk := g.MK; mk != nil {
		fit = coefficients(p, slab.Amount("m", mk.M), slab.Amount("k", mk.K))
		if mk.R2 != nil {
			fit += "; R²\u00a0=\u00a0" + p.Fixed(float64(*mk.R2), 3)
		}
		band = words.Bold(p.Term(verdict(mk.Check.Passed))) + ": " + p.Say("from_to",
			slab.Text("least", p.Fixed(float64(mk.Check.Least), 3)), slab.Text("most", p.Fixed(float64(mk.Check.Greatest), 3)))
	}
	if g.Design != nil {
		line, gamma = words.Bold(designCoefficients(p, g.Design)), "; γ\u00a0=\u00a0"+show(p, g.Design.Gamma)
	}
	if partial := g.Partial; partial != nil {
		tau = statistics(p, partial.Tau)
		if partial.Characteristic != nil {
			design = words.Bold(assignments(p.Value, slab.Amount("τ_u,Rk", *partial.Characteristic), slab.Amount("τ_u,Rd", *partial.Design)))
		}
	}
	if g.Plastic != nil {
		bond = statistics(p, g.Plastic.ShearBond)
	}
	entering := len(slices.DeleteFunc(slices.Clone(g.Tests), func(t *calibrate.Test) bool { return !t.Enters() }))
	return []pair{
		{p.Say("headline.thickness"), show(p, given(g.Thickness))},
		{p.Say("headline.tests"), p.Say("headline.entering", slab.Count("count", entering), slab.Count("all", len(g.Tests)))},
		{p.Say("headline.ductility"), tally(p, g.Tests, func(t *calibrate.Test) slab.Term {
			if t.Use == slab.Excluded {
				return "excluded"
			}
			return slab.Term(t.Ductility)
		})},
		{p.Say("headline.fit"), fit}, {p.Say("headline.band"), band}, {p.Say("headline.design"), line + gamma},
		{p.Say("headline.tau"), tau}, {p.Say("headline.tau_design"), design}, {p.Say("headline.bond"), bond},
		{p.Say("headline.programme"), tally(p, g.Programme, func(item calibrate.Item) slab.Term { return slab.Term(item.Status) })},
	}
}

func verdict(passed bool) slab.Term {
	if passed {
		return "passed"
	}
	return "failed"
}

func assignments(show func(slab.Value) string, values ...slab.Value) string {
	parts := make([]string, len(values))
	for i, v := range values {
		parts[i] = words.Symbol(v.Name) + "\u00a0=\u00a0" + show(v)
	}
	return strings.Join(parts, "; ")
}

func coefficients(p words.Printer, values ...slab.Value) string {
	return assignments(p.Precise, values...)
}

func designCoefficients(p words.Printer, d *calibrate.Design) string {
	if d.KRoot != nil {
		return coefficients(p, slab.Amount("m_r", d.M), slab.Amount("k_r", *d.KRoot))
	}
	return coefficients(p, slab.Amount("m_d", d.M), slab.Amount("k_d", *d.K))
}

func statistics(p words.Printer, s calibrate.Statistics) string {
	if s.Deviation == nil {
		return show(p, s.Mean)
	}
	return p.Say("mean_and_deviation", slab.Amount("mean", s.Mean), slab.Amount("deviation", *s.Deviation))
}

// tally counts things by a term, as in "ductile: 5; brittle: 1".
func tally[T any](p words.Printer, things []T, term func(T) slab.Term) string {
	counts := map[slab.Term]int{}
	for _, thing := range things {
		counts[term(thing)]++
	}
	var parts []string
	for _, t := range []slab.Term{"ductile", "brittle", "unknown", "excluded", "met", "not_met", "not_recorded"} {
		if counts[t] > 0 {
			parts = append(parts, p.Term(t)+":\u00a0"+p.Fixed(float64(counts[t]), 0))
		}
	}
	return strings.Join(parts, "; ")
}
