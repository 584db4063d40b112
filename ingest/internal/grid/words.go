package grid

import (
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// Words splits a name into lower-case words without accents. It also splits at
// a change of case or to a digit, as in EndSlip2.
func Words(name string) []string {
	var spaced strings.Builder
	previous := ' '
	for _, r := range norm.NFKD.String(name) {
		switch {
		case unicode.Is(unicode.Mn, r):
			continue
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			r = ' '
		case unicode.IsUpper(r) && unicode.IsLower(previous), unicode.IsDigit(r) != unicode.IsDigit(previous):
			spaced.WriteByte(' ')
		}
		spaced.WriteRune(unicode.ToLower(r))
		previous = r
	}
	return strings.Fields(spaced.String())
}

// Fold reduces a name to its letters and digits, for comparing names.
func Fold(name string) string { return strings.Join(Words(name), "") }

// Nearest returns the known name that is fewest edits from name, and how many.
func Nearest(name string, known []string) (nearest string, edits int) {
	edits = -1
	folded := []rune(Fold(name))
	folded = folded[:min(len(folded), 100)]
	for _, candidate := range known {
		if d := distance(folded, []rune(Fold(candidate))); edits < 0 || d < edits {
			nearest, edits = candidate, d
		}
	}
	return nearest, edits
}

// distance counts insertions, deletions, changes and swaps of neighbours.
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			change := old[j]
			if a[i] != b[j] {
				change++
			}
			row[j+1] = min(change, old[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
