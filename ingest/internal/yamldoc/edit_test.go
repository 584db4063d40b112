package yamldoc

import (
	"strings"
	"testing"
)

func TestSet(t *testing.T) {
	for _, c := range []struct{ before, path, value, after string }{
		{"# top\na: 1 # one\nb: 'x # y' # two\n", "b", "2", "# top\na: 1 # one\nb: 2 # two\n"},
		{"a: it's #c\n", "a", "", "a: #c\n"},
		{"A b:\r\n    c: 1\r\n# end\r\n", "a_b.d.e", "2", "A b:\r\n    c: 1\r\n    d:\r\n      e: 2\r\n# end\r\n"},
		{"a: # empty\nb: 1", "a.c", "2", "a: # empty\n  c: 2\nb: 1\n"},
		{"a: {b: 1, c: [x, 'y, z']} # flow\n", "a.b", "2", "a: {b: 2, c: [x, \"y, z\"]} # flow\n"},
		{"a:\n- x # first\n- y\nb: >\n  long\n  text\n", "a", "[z]", "a: [z]\n# first\nb: >\n  long\n  text\n"},
		{"a: 1\nb: >\n  long\n  text\n", "b", "short", "a: 1\nb: short\n"},
		{"a: &x 1\nb: *x\n", "a", "2", ""},
	} {
		if got, err := Set([]byte(c.before), strings.Split(c.path, "."), c.value); string(got) != c.after || (err != nil) != (c.after == "") {
			t.Errorf("%q became %q, %v\nwant %q", c.before, got, err, c.after)
		}
	}
}

func FuzzSet(f *testing.F) {
	f.Add("a:\n  b: 1 # c\nd: {e: [1]}\n", "a: \"#' text")
	f.Fuzz(func(t *testing.T, file, text string) {
		text = strings.Join(strings.Fields(text), " ")
		if edited, err := Set([]byte(file), []string{"a", "b"}, Scalar(text)); err == nil {
			if _, err := Parse("", edited); err != nil {
				t.Errorf("%q: %v", edited, err)
			}
		}
	})
}
