package export

import (
	"fmt"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/runenames"
)

// namespace hands out names that a dialect accepts and that nothing else has.
type namespace struct {
	dialect *Dialect
	taken   map[string]bool
	// tried remembers the last number that each name was given, so that many alike cost little.
	tried map[string]int
	outer *namespace
}

func newNamespace(d *Dialect) *namespace {
	n := (&namespace{dialect: d}).inner()
	for _, word := range d.reservedWords() {
		n.taken[word] = true
	}
	return n
}

// inner returns a namespace for a gate's parameters and operands, which hides no name outside it.
func (n *namespace) inner() *namespace {
	return &namespace{dialect: n.dialect, taken: map[string]bool{}, tried: map[string]int{}, outer: n}
}

func (n *namespace) has(name string) bool { return n != nil && (n.taken[name] || n.outer.has(name)) }

// claim returns the free name that is closest to the wanted one.
func (n *namespace) claim(wanted string) string {
	stem := n.legal(wanted)
	name := stem
	for n.has(name) {
		name = n.numbered(stem)
	}
	n.taken[name] = true
	return name
}

// numbered returns the next of stem_1, stem_2 and so on.
func (n *namespace) numbered(stem string) string {
	n.tried[stem]++
	return fmt.Sprintf("%s_%d", stem, n.tried[stem])
}

// legal spells a name with the characters that the dialect allows.
func (n *namespace) legal(wanted string) string {
	ascii := n.dialect.version == 2 || n.dialect == Cirq
	var name strings.Builder
	for _, r := range strings.ReplaceAll(wanted, " @ ", "_") {
		switch {
		case r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)), !ascii && unicode.In(r, unicode.L, unicode.Nl):
			name.WriteRune(r)
		case unicode.Is(unicode.Greek, r):
			words := strings.Fields(runenames.Name(r))
			name.WriteString(strings.ToLower(words[len(words)-1]))
		default:
			name.WriteByte('_')
		}
	}
	text := name.String()
	switch {
	case text == "" || unicode.IsDigit(rune(text[0])), n.dialect.version == 2 && text[0] == '_':
		return "n" + text
	case n.dialect.version == 2:
		return strings.ToLower(text[:1]) + text[1:]
	}
	return text
}
