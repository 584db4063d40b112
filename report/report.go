// Package report turns results into PDF, JSON and workbooks. It computes no
// engineering value: it chooses, converts, words and lays out.
package report

import (
	"strings"
	"time"

	"github.com/shearbond/shearbond/calibrate"
	"github.com/shearbond/shearbond/report/internal/words"
	"github.com/shearbond/shearbond/slab"
)

// Provenance is what a document was made from, by what, and when.
type Provenance struct {
	Version string
	Created time.Time
	Inputs  []Input // the campaign or design file first
}

// An Input is a file that was read. A document carries those that have Data.
type Input struct {
	slab.Source
	Data []byte
}

// A Campaign is all that a test report says.
type Campaign struct {
	slab.Campaign
	Provenance
	Result   calibrate.Result
	Findings slab.Findings // of every stage
}

// Languages lists the languages that a document can be written in.
func Languages() []string { return words.Languages() }

// Wording puts values and findings into plain text, as a document of one style does.
type Wording struct{ p words.Printer }

// NewWording returns the wording of a style.
func NewWording(style slab.Style) Wording { return Wording{words.New(style)} }

// Value shows a value with its unit.
func (w Wording) Value(v slab.Value) string { return words.Plain(w.p.Value(v)) }

// Finding words a finding, without its specimen.
func (w Wording) Finding(f slab.Finding) string { return words.Plain(w.p.Finding(f)) }

// Findings words findings, the warnings first, and joins those that several specimens share.
func (w Wording) Findings(findings slab.Findings) []Remark {
	remarks := remarksOf(w.p, findings)
	for i := range remarks {
		remarks[i].Text = words.Plain(remarks[i].Text)
	}
	return remarks
}

// A Remark is a finding in words.
type Remark struct {
	Code      slab.Code
	Severity  slab.Severity
	Specimens []string
	Text      string
}

// line is the remark with its specimens.
func (r Remark) line(p words.Printer) string {
	if len(r.Specimens) == 0 {
		return r.Text
	}
	return words.Bold(p.Say(map[bool]words.Key{true: "specimen", false: "specimens"}[len(r.Specimens) == 1])+" "+strings.Join(r.Specimens, ", ")+":") + " " + r.Text
}

func remarksOf(p words.Printer, findings slab.Findings) []Remark {
	var remarks []Remark
	type message struct {
		text     string
		specimen bool
	}
	for _, severity := range []slab.Severity{slab.Warning, slab.Info} {
		seen := map[message]int{}
		for _, f := range findings {
			if f.Severity != severity {
				continue
			}
			m := message{p.Finding(f), f.Specimen != ""}
			if _, ok := seen[m]; !ok {
				seen[m], remarks = len(remarks), append(remarks, Remark{Code: f.Code, Severity: severity, Text: m.text})
			}
			if r := &remarks[seen[m]]; m.specimen && (len(r.Specimens) == 0 || r.Specimens[len(r.Specimens)-1] != f.Specimen) {
				r.Specimens = append(r.Specimens, f.Specimen)
			}
		}
	}
	return remarks
}
