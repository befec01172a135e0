package parse

import (
	"math/rand/v2"
	"strings"
	"testing"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/ast"
)

// checkReading holds for any text at all.
func checkReading(t *testing.T, text string) {
	file, errors := read(t, text)
	for _, e := range errors {
		if e.Span.Start > e.Span.End || int(e.Span.End) > len(text) || e.Error() == "" {
			t.Errorf("%q: the error %q is at %v", text, e.Message, e.Span)
		}
	}
	for _, statement := range file.Statements {
		ast.Inspect(statement, func(node ast.Node) bool {
			_, refused := node.(*ast.Bad)
			if span := node.Extent(); span.Start > span.End || int(span.End) > len(text) || refused && errors == nil {
				t.Errorf("%q: %s is at %v, with errors %v", text, dump(node), span, errors)
			}
			return true
		})
	}
	if value, errors := Expression(&circuit.Source{Text: text}); (value == nil) == (errors == nil) {
		t.Errorf("%q as an expression gives %v and the errors %v", text, value, errors)
	}
}

func FuzzFile(f *testing.F) {
	for _, e := range examples(f) {
		f.Add(e.text)
	}
	f.Fuzz(checkReading)
}

// Tokens dropped, doubled and swapped reach more of the recovery than random bytes do.
func TestShuffledTokensAreReadSafely(t *testing.T) {
	random, all := rand.New(rand.NewPCG(5, 6)), examples(t)
	for range 4000 {
		source := &circuit.Source{Text: all[random.IntN(len(all))].text + "\n" + all[random.IntN(len(all))].text + " h q;"}
		var words []string
		for token := range Tokens(source, 3) {
			words = append(words, source.Text[token.Start:token.End])
		}
		for range random.IntN(3) {
			word := &words[random.IntN(len(words))]
			*word = []string{"", "\n", words[random.IntN(len(words))]}[random.IntN(3)] + []string{"", " " + *word}[random.IntN(2)]
		}
		checkReading(t, strings.Join(words, " "))
	}
}
