package report

import (
	"github.com/shearbond/shearbond/calibrate"
	"github.com/shearbond/shearbond/report/internal/words"
	"github.com/shearbond/shearbond/slab"
)

// A Requirement is one item of a test programme, in words.
type Requirement struct {
	ID      slab.Term        `json:"id"`
	Status  calibrate.Status `json:"status"`
	Text    string           `json:"requirement"`
	Found   string           `json:"found"`
	Further string           `json:"further"`
}

// Requirement words an item of a test programme.
func (w Wording) Requirement(item calibrate.Item) Requirement {
	r := requirementOf(w.p, item)
	r.Text, r.Found, r.Further = words.Plain(r.Text), words.Plain(r.Found), words.Plain(r.Further)
	return r
}

func requirementOf(p words.Printer, item calibrate.Item) Requirement {
	r := Requirement{ID: item.ID, Status: item.Status, Text: p.Say("item."+words.Key(item.ID), item.Required...), Found: words.Missing}
	if n := len(item.Found); n > 0 {
		r.Found = spanOf(p, item.Found[0], item.Found[n-1])
	}
	if item.Further != nil {
		r.Further = p.Say("further."+words.Key(item.Further.Action), item.Further.Values...)
	}
	return r
}

func (r testReport) programmeSection() {
	r.section("programme", slab.Terms("standard", slab.Term(r.c.Standard)))
	r.lead("programme." + words.Key(r.c.Standard))
	for _, g := range r.c.Result.Groups {
		r.groupHeading(g)
		var rows []Requirement
		above := ""
		for _, item := range g.Programme {
			row := requirementOf(r.Printer, item)
			if row.Further == above && above != "" { // a list of specimens can fill a page
				row.Further = r.Say("programme.as_above")
			} else {
				above = row.Further
			}
			rows = append(rows, row)
		}
		r.table(
			texts(r.Say("programme.requirement"), rows, func(q Requirement) string { return q.Text }),
			texts(r.Say("programme.found"), rows, func(q Requirement) string { return q.Found }),
			texts(r.Say("programme.status"), rows, func(q Requirement) string {
				if q.Status == calibrate.Met {
					return r.Term("met")
				}
				return words.Bold(r.Term(slab.Term(q.Status)))
			}),
			texts(r.Say("programme.further"), rows, func(q Requirement) string { return q.Further }),
		)
	}
}
