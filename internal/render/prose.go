package render

import (
	"strings"

	"rfox/internal/render/cells"
)

// Note returns a sentence or a paragraph.
func Note(text string) Block { return note(text) }

type note string

func (n note) Text(width int) string           { return cells.Fill(string(n), columns(width), 0) }
func (n note) Bundle() (map[string]any, error) { return bundleOf(n) }
func (n note) html() string                    { return "<p>" + escape(string(n)) + "</p>" }

// Heading returns the title of the blocks that follow.
func Heading(text string) Block { return heading(text) }

type heading string

func (h heading) Text(width int) string {
	title := cells.Line(string(h))
	return title + "\n" + cells.Repeat("─", min(cells.Width(title), columns(width)))
}

func (h heading) Bundle() (map[string]any, error) { return bundleOf(h) }
func (h heading) html() string                    { return "<h4>" + escape(string(h)) + "</h4>" }

// plain is text that is already laid out.
type plain string

func (p plain) Text(int) string { return strings.TrimRight(cells.Clean(string(p)), "\n") }

func (p plain) Bundle() (map[string]any, error) {
	return map[string]any{"text/plain": truncate(p.Text(0), mostBytes)}, nil
}

// Math returns a formula: LaTeX without delimiters for a notebook, and plain text for elsewhere.
func Math(latex, text string) Block { return formula{plain(text), latex} }

type formula struct {
	plain
	latex string
}

func (f formula) Bundle() (map[string]any, error) {
	bundle, err := f.plain.Bundle()
	if len(f.latex) <= mostBytes {
		bundle["text/latex"] = `$\displaystyle ` + f.latex + "$"
	}
	return bundle, err
}

// Fact is a named value.
type Fact struct{ Name, Value string }

// Facts returns a list of named values, one a line.
func Facts(list ...Fact) Block { return facts(list) }

type facts []Fact

func (f facts) Text(width int) string {
	pairs := make([][2]string, len(f))
	for i, fact := range f {
		pairs[i] = [2]string{fact.Name, fact.Value}
	}
	return cells.Pairs(pairs, columns(width))
}

func (f facts) Bundle() (map[string]any, error) { return bundleOf(f) }

func (f facts) html() string {
	var b strings.Builder
	b.WriteString(tableTag + "<tbody>")
	for _, fact := range f {
		b.WriteString("<tr>" + cell("th", fact.Name, false) + cell("td", fact.Value, false) + "</tr>")
	}
	return b.String() + "</tbody></table>"
}
