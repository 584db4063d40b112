package slab

import (
	"fmt"
	"strings"
)

// A Problem is a mistake in the input, which stops the run.
type Problem struct {
	File     string
	Place    string // a line or a cell
	Specimen string
	Key      string // a key such as "deck.depth", or a column
	Cause    string
	Try      string
}

func (p Problem) Error() string {
	var parts []string
	specimen := ""
	if p.Specimen != "" {
		specimen = "specimen " + p.Specimen
	}
	for _, part := range []string{p.File, p.Place, specimen, p.Key, p.Cause} {
		if part != "" {
			parts = append(parts, part)
		}
	}
	message := strings.Join(parts, ": ")
	if p.Try != "" {
		message += "\n  Try: " + strings.ReplaceAll(p.Try, "\n", "\n    ")
	}
	return message
}

// Problems are all the mistakes found, so that they can be mended at once.
type Problems []Problem

// Error lists the problems, up to a screenful or two.
func (p Problems) Error() string {
	const most = 100
	var lines []string
	for _, problem := range p[:min(len(p), most)] {
		lines = append(lines, problem.Error())
	}
	if len(p) > most {
		lines = append(lines, fmt.Sprintf("and %d more", len(p)-most))
	}
	return strings.Join(lines, "\n")
}

// Err returns nil if there are no problems.
func (p Problems) Err() error {
	if len(p) == 0 {
		return nil
	}
	return p
}
