package export

import (
	"slices"
	"strings"

	"rfox/grammar"
	"rfox/qasm/circuit"
	"rfox/qasm/internal/parse"
)

// directives are the parts of a program that speak to a compiler, and that a circuit does not hold.
var directives = map[int32]string{
	grammar.QasmLexerPragma: "pragmas are dropped", grammar.QasmLexerAnnotation: "annotations are dropped",
	grammar.QasmLexerBOX: "boxes are opened, and their durations dropped",
}

// Directives returns a note at the first of each kind of directive in a source, for an export that
// was written from its circuit.
func Directives(source *circuit.Source, options parse.Options) circuit.Diagnostics {
	if !slices.ContainsFunc([]string{"pragma", "@", "box"}, func(mark string) bool { return strings.Contains(source.Text, mark) }) {
		return nil
	}
	var notes circuit.Diagnostics
	seen := map[int32]bool{}
	for t := range parse.Tokens(source, parse.Open(source, options).Version) {
		if message := directives[t.Kind]; message != "" && !seen[t.Kind] {
			seen[t.Kind] = true
			notes = append(notes, &circuit.Diagnostic{Span: t.In(source), Warning: true, Message: message})
		}
	}
	return notes
}
