package diagram

import (
	"slices"
	"strings"
	"unicode/utf8"

	"rfox/internal/render/cells"
	"rfox/qasm/circuit"
)

// arguments writes an operation's parameters. One that changes from turn to turn is written as in
// the source if that is short, and else as its first value, marked.
func (it *item) arguments(c *circuit.Circuit, op *circuit.Op, twins []*circuit.Op, format func(float64) string) string {
	const longestSource, mostArguments = 12, 4
	argument := func(op *circuit.Op, i int) string {
		if op.Late != nil && op.Late[i] != nil {
			return cells.Shorten(cells.Line(op.Late[i].Source(c)), longestDetail/len(op.Params))
		}
		return format(op.Params[i])
	}
	texts := make([]string, len(op.Params))
	for i := range texts {
		texts[i] = argument(op, i)
		differs := func(twin *circuit.Op) bool { return twin.Params[i] != op.Params[i] || argument(twin, i) != texts[i] }
		if !slices.ContainsFunc(twins, differs) {
			continue
		}
		if source := sourceArguments(op); len(source) == len(texts) && utf8.RuneCountInString(source[i]) <= longestSource {
			texts[i] = source[i]
		} else {
			texts[i], it.sampled = texts[i]+"*", true
		}
	}
	if len(texts) > mostArguments {
		texts = append(texts[:mostArguments-1], "…")
	}
	return strings.Join(texts, ", ")
}

// sourceArguments returns the arguments of a call as they are written, or nil unless the source
// plainly calls the operation's own gate: a modifier may have changed its angles.
func sourceArguments(op *circuit.Op) []string {
	if op.Span.Source == nil || op.Gate == nil {
		return nil
	}
	name, rest, _ := strings.Cut(op.Span.Source.Text[op.Span.Start:op.Span.End], "(")
	if name = strings.TrimSpace(name); name != op.Gate.Name && !slices.Contains(op.Gate.Aliases, name) {
		return nil
	}
	var arguments []string
	depth, start := 0, 0
	for i, r := range rest {
		if depth == 0 && (r == ',' || r == ')') {
			arguments, start = append(arguments, cells.Line(strings.Join(strings.Fields(rest[start:i]), " "))), i+1
		}
		switch r {
		case '(', '[':
			depth++
		case ')', ']':
			if depth--; depth < 0 {
				return arguments
			}
		}
	}
	return nil
}
