package qasm_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/qasm/internal/parse"
)

func formatCases(t testing.TB) []txtar.File {
	archive, err := txtar.ParseFile("testdata/format.txtar")
	if err != nil {
		t.Fatal(err)
	}
	return archive.Files
}

func TestFormatGivesTheCanonicalLayout(t *testing.T) {
	for pair := range slices.Chunk(formatCases(t), 2) {
		messy, want := string(pair[0].Data), string(pair[1].Data)
		for _, text := range []string{messy, want, "\uFEFF" + strings.ReplaceAll(messy, "\n", "\r\n")} {
			if got, err := qasm.Format(t.Context(), &circuit.Source{Text: text}, qasm.Options{}); got != want {
				t.Errorf("%s: got error %v and\n%s", pair[0].Name, err, got)
			}
		}
	}
}

func TestFormatRefusesASyntaxError(t *testing.T) {
	if text, err := qasm.Format(t.Context(), &circuit.Source{Text: "h q"}, qasm.Options{}); text != "" || err == nil {
		t.Errorf("got %q", text)
	}
}

// words returns a program's tokens and comments, with each run of white space in them as one space.
func words(text string) []string {
	source := &circuit.Source{Text: text}
	var all []string
	for token := range parse.Tokens(source, parse.Open(source, parse.Options{}).Version) {
		all = append(all, strings.Join(strings.Fields(text[token.Start:token.End]), " "))
	}
	return all
}

// checkFormatting reports whether the text could be formatted at all.
func checkFormatting(t *testing.T, text string) bool {
	once, err := qasm.Format(t.Context(), &circuit.Source{Text: text}, qasm.Options{})
	if err != nil {
		return false
	}
	if !slices.Equal(words(once), words(text)) {
		t.Fatalf("formatting changes the tokens of\n%q\nto\n%q", text, once)
	}
	if twice, err := qasm.Format(t.Context(), &circuit.Source{Text: once}, qasm.Options{}); twice != once {
		t.Fatalf("%q is formatted as\n%s\nand then, with error %v, as\n%s", text, once, err, twice)
	}
	return true
}

func TestFormatKeepsTokensAndIsIdempotent(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	gaps := []string{" ", " ", " ", " ", " ", "\n", "\n\n\n", "\t", " // a\n", "\n// b\n", " /* c */ ", "\n/* d\n*/", " /* e */\n"}
	for _, file := range formatCases(t) {
		for range 60 {
			var text strings.Builder
			for _, word := range words(string(file.Data)) {
				if text.WriteString(word); strings.HasPrefix(word, "//") || len(word) > 4 && strings.ContainsAny(word[:1], "#@") {
					text.WriteString("\n")
				}
				text.WriteString(gaps[random.IntN(len(gaps))])
			}
			if !checkFormatting(t, text.String()) {
				t.Fatalf("white space has made this invalid:\n%s", &text)
			}
		}
	}
}

func FuzzFormat(f *testing.F) {
	for _, file := range formatCases(f) {
		f.Add(string(file.Data))
	}
	f.Fuzz(func(t *testing.T, text string) { checkFormatting(t, text) })
}
