package yamldoc

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/shearbond/shearbond/ingest/internal/grid"
	"github.com/shearbond/shearbond/ingest/internal/text"
)

var plainScalar = regexp.MustCompile(`^[\pL\pN][\pL\pN ./²³⁴µ·%_+()-]*$`)

// Scalar writes a text so that YAML reads it back unchanged, also inside brackets.
func Scalar(text string) string {
	if text == "" || plainScalar.MatchString(text) && !strings.EqualFold(text, "null") {
		return text
	}
	return strconv.Quote(text)
}

func (n *Node) child(key string) *Node {
	i := slices.IndexFunc(n.children, func(c *Node) bool { return c.key == key })
	if i < 0 {
		i = slices.IndexFunc(n.children, func(c *Node) bool { return grid.Fold(c.key) == grid.Fold(key) && n.path != "per_specimen" })
	}
	if i < 0 || n.kind != mapping {
		return nil
	}
	return n.children[i]
}

// flow writes a value on one line, with the one at a path below it replaced.
func (n *Node) flow(path []string, value string) string {
	if path != nil && len(path) == 0 {
		return value
	}
	var parts []string
	for _, c := range n.children {
		switch {
		case n.kind == list:
			parts = append(parts, c.flow(nil, ""))
		case path != nil && c == n.child(path[0]):
			parts = append(parts, Scalar(c.key)+": "+c.flow(path[1:], value))
		default:
			parts = append(parts, Scalar(c.key)+": "+c.flow(nil, ""))
		}
	}
	switch {
	case path != nil && n.child(path[0]) == nil:
		return "{" + strings.Join(append(parts, Scalar(path[0])+": "+(&Node{}).flow(path[1:], value)), ", ") + "}"
	case n.kind == mapping:
		return "{" + strings.Join(parts, ", ") + "}"
	case n.kind == list:
		return "[" + strings.Join(parts, ", ") + "]"
	}
	return Scalar(strings.TrimSpace(n.text))
}

func indentOf(line string) int { return len(line) - len(strings.TrimLeft(line, " ")) }

var beforeComment = regexp.MustCompile(`^(?:(?:^|[\s\[{,])"(?:[^"\\]|\\.)*"|(?:^|[\s\[{,])'[^']*'|\S#|[^#])*`)

// commentOf returns the comment at the end of a line, or "".
func commentOf(line string) string { return line[len(beforeComment.FindString(line)):] }

// lastLine returns the index of the last line of the entry that starts at one.
func lastLine(lines []string, first int) (last int) {
	last, indent := first, indentOf(lines[first])
	for i := first + 1; i < len(lines); i++ {
		switch content := strings.TrimSpace(lines[i]); {
		case content == "" || content[0] == '#':
		case indentOf(lines[i]) > indent || indentOf(lines[i]) == indent && strings.ContainsAny(content[:1], "-]}") && content != "---":
			last = i
		default:
			return last
		}
	}
	return last
}

// Set returns the file, as UTF-8, with the YAML value at a path. All other
// lines, and all comments, stay as they are.
func Set(data []byte, path []string, value string) ([]byte, error) {
	doc, err := Parse("", data)
	if err != nil {
		return nil, err
	}
	source, _ := text.Whole(data, text.Encoding{})
	lineEnd := regexp.MustCompile(`\r\n?|\n|$`).FindString(source)
	lines := regexp.MustCompile(`\r\n?|\n`).Split(strings.TrimRight(source, "\r\n"), -1)
	inBlock := func(n *Node) bool {
		return len(n.children) > 0 && n.kind == mapping && n.children[0].line > n.line && (n.line == 0 || !strings.Contains(beforeComment.FindString(lines[n.line-1]), "{"))
	}
	at, rest := doc.Root, path
	for len(rest) > 0 && inBlock(at) && at.child(rest[0]) != nil {
		at, rest = at.child(rest[0]), rest[1:]
	}
	if len(rest) > 0 && (inBlock(at) || !at.Given()) {
		lines = insert(lines, at, rest, value)
	} else if at.line > 0 {
		lines = replace(lines, at.line-1, at.flow(rest, value))
	}
	edited := []byte(strings.Join(append(lines, ""), cmp.Or(lineEnd, "\n")))
	// Anchors and other rare forms can make a line say more than it seems to.
	got, err := Parse("", edited)
	want, wantErr := Parse("", []byte(doc.Root.flow(path, value)))
	if err != nil || wantErr != nil || got.Root.flow(nil, "") != want.Root.flow(nil, "") {
		return nil, errors.New(strings.Join(path, ".") + " cannot be changed safely in the form that the file has; edit the file itself")
	}
	return edited, nil
}

func insert(lines []string, parent *Node, path []string, value string) []string {
	after, indent := len(lines)-1, 0
	if parent.line > 0 {
		after, indent = lastLine(lines, parent.line-1), indentOf(lines[parent.line-1])+2
	}
	if len(parent.children) > 0 {
		indent = indentOf(lines[parent.children[0].line-1])
	}
	var added []string
	for i, key := range path {
		added = append(added, strings.Repeat(" ", indent+2*i)+Scalar(key)+":")
	}
	added[len(added)-1] = strings.TrimRight(added[len(added)-1]+" "+value, " ")
	return slices.Insert(lines, after+1, added...)
}

func replace(lines []string, first int, value string) []string {
	key, _, _ := strings.Cut(lines[first], ":")
	kept, last := []string{strings.TrimRight(strings.TrimRight(key+": "+value, " ")+" "+commentOf(lines[first]), " ")}, lastLine(lines, first)
	for _, line := range lines[first+1 : last+1] {
		if comment := commentOf(line); comment != "" {
			kept = append(kept, strings.Repeat(" ", indentOf(line))+comment)
		}
	}
	return slices.Replace(lines, first, last+1, kept...)
}

// Lookup returns the value at a path, which may be absent, without any complaint.
func (n *Node) Lookup(path ...string) *Node {
	for _, key := range path {
		if n = n.child(key); n == nil {
			return &Node{}
		}
	}
	return n
}

// String returns a value on one line, and a list joined by " to ", as dates are.
func (n *Node) String() string {
	texts := []string{grid.Clean(n.text)}
	if n.kind == list {
		texts = nil
		for _, c := range n.children {
			texts = append(texts, c.String())
		}
	}
	return strings.Join(texts, " to ")
}
