package render

import (
	"fmt"
	"html"
	"regexp"
	"strings"
	"sync"
)

// Code returns OpenQASM text. A terminal gets all of it; a notebook, the start of a long program.
func Code(qasm string) Block { return code{plain(qasm)} }

type code struct{ plain }

// mostCode is the number of bytes of a program that a notebook shows.
const mostCode = 12_000

func (c code) Bundle() (map[string]any, error) {
	return bundleOf(code{plain(truncate(c.Text(0), mostCode))})
}

// tokens finds what is coloured, with a group for each of tokenColours. The first word of a
// statement is a keyword, a type or a gate, so no list of them is needed.
var tokens = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?m)(//.*|/\*(?s:.*?)\*/)|("[^"\n]*")|(?:^|[{;@])[ \t]*([\pL_][\pL\d_]*)[ (\[;]|` +
		`[\pL_$][\pL\d_]*|((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)`)
})

// tokenColours suit light and dark themes alike. They are plain colours because an untrusted
// notebook drops a style that names a theme's variable.
var tokenColours = [...]string{commentColour, stringColour, wordColour, numberColour}

const commentColour, stringColour, wordColour, numberColour = "#768390", "#c8553d", "#3b82d6", "#1a9468"

func (c code) html() string {
	text, done := c.Text(0), 0
	var b strings.Builder
	for _, match := range tokens().FindAllStringSubmatchIndex(text, -1) {
		for i, colour := range tokenColours {
			if start, end := match[2*i+2], match[2*i+3]; start >= 0 {
				fmt.Fprintf(&b, `%s<span style="color:%s">%s</span>`,
					html.EscapeString(text[done:start]), colour, html.EscapeString(text[start:end]))
				done = end
			}
		}
	}
	return `<pre style="margin:0">` + b.String() + html.EscapeString(text[done:]) + "</pre>"
}
