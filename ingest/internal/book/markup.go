package book

import (
	"html"
	"regexp"
	"strconv"
	"strings"
)

// markup walks the tags of well-formed XML without allocating. encoding/xml
// takes over ten times as long on a sheet.
type markup struct {
	text string
	at   int
}

// A tag is an element's start or end. Its name has no prefix.
type tag struct {
	name, attributes string
	closing, empty   bool
}

func isSpace(c byte) bool { return c <= ' ' }

// next returns the next tag, past any text, comment or declaration.
func (m *markup) next() (tag, bool) {
	for {
		open := strings.IndexByte(m.text[m.at:], '<')
		if open < 0 || m.at+open+1 == len(m.text) {
			m.at = len(m.text)
			return tag{}, false
		}
		m.at += open + 1
		switch rest := m.text[m.at:]; {
		case strings.HasPrefix(rest, "!--"):
			m.skipPast("-->")
		case strings.HasPrefix(rest, "![CDATA["):
			m.skipPast("]]>")
		case rest[0] == '?' || rest[0] == '!':
			m.skipPast(">")
		default:
			return m.tag()
		}
	}
}

func (m *markup) skipPast(end string) (skipped string) {
	skipped, after, _ := strings.Cut(m.text[m.at:], end)
	m.at = len(m.text) - len(after)
	return skipped
}

func (m *markup) tag() (t tag, ok bool) {
	text, i := m.text, m.at
	if text[i] == '/' {
		t.closing, i = true, i+1
	}
	start := i
	for ; i < len(text) && !isSpace(text[i]) && text[i] != '>' && text[i] != '/'; i++ {
		if text[i] == ':' {
			start = i + 1
		}
	}
	t.name, start = text[start:i], i
	for ; i < len(text) && text[i] != '>'; i++ {
		if quote := text[i]; quote == '"' || quote == '\'' {
			for i++; i < len(text) && text[i] != quote; {
				i++
			}
		}
	}
	if i >= len(text) {
		m.at = len(text)
		return tag{}, false
	}
	t.attributes, t.empty, m.at = text[start:i], text[i-1] == '/', i+1
	return t, true
}

// attribute returns the value of an attribute, which is named with its prefix.
func (t tag) attribute(name string) string {
	for rest := t.attributes; ; {
		quote := 0
		for quote < len(rest) && rest[quote] != '"' && rest[quote] != '\'' {
			quote++
		}
		if quote == len(rest) {
			return ""
		}
		value, after, _ := strings.Cut(rest[quote+1:], rest[quote:quote+1])
		if strings.TrimSpace(strings.TrimSuffix(strings.TrimSpace(rest[:quote]), "=")) == name {
			return value
		}
		rest = after
	}
}

// content returns the text up to the next tag.
func (m *markup) content() string {
	end := strings.IndexByte(m.text[m.at:], '<')
	if end < 0 {
		return ""
	}
	text := html.UnescapeString(m.text[m.at : m.at+end])
	for m.at += end; strings.HasPrefix(m.text[m.at:], "<![CDATA["); {
		m.at += len("<![CDATA[")
		text += m.skipPast("]]>")
	}
	return text
}

var escapedCharacter = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)

// richText joins the runs of a shared or inline string, without its phonetic guide.
func (m *markup) richText(element tag) string {
	text, phonetic := "", false
	for !element.empty {
		t, ok := m.next()
		switch {
		case !ok || t.closing && t.name == element.name:
			element.empty = true
		case t.name == "rPh":
			phonetic = !t.closing && !t.empty
		case t.name == "t" && !t.closing && !t.empty && !phonetic && len(text) < 1<<16:
			text += m.content()
		}
	}
	if !strings.Contains(text, "_x") {
		return text
	}
	return escapedCharacter.ReplaceAllStringFunc(text, func(code string) string {
		r, _ := strconv.ParseUint(code[2:6], 16, 16) // the pattern admits only these digits
		return string(rune(r))
	})
}
