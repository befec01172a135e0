package parse

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/ast"
)

// Cuts fall wherever they may: inside blocks, comments and calibrations, and next to errors.
func TestChunksGiveWhatReadingInOrderGives(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	lines := func() string { return strings.Repeat("rz(0.123456789012345) register[12];\n", random.IntN(700)) }
	for round := range 8 {
		var text strings.Builder
		for text.Len() < 6*chunkBytes {
			pieces := []string{
				lines(), "/*\n" + lines() + "*/", "box {\n" + lines() + "}\n", "cal {\n" + lines() + "}\n",
				strings.Repeat("if (a) x q; // padding padding padding;\nelse y q;\n", random.IntN(300)),
				strings.Repeat("@note with padding padding padding;\nh q;\n", random.IntN(300)),
				"h 1;\n", "h q\n", "rx(–1) q;\n", "OPENQASM 3;\n",
			}
			text.WriteString(pieces[random.IntN(len(pieces)-4*(round%2))])
		}
		source := &circuit.Source{Text: text.String()}
		file, errors := File(t.Context(), source, Options{})

		inOrder := Open(source, Options{})
		var want []ast.Statement
		inOrder.readInOrder(t.Context(), 0, len(source.Text), func(s ast.Statement) bool {
			want = append(want, s)
			return true
		})
		if !reflect.DeepEqual(file.Statements, want) || errors.Error() != inOrder.Errors().Error() {
			t.Errorf("round %d: %d statements and %d errors, want %d and %d", round, len(file.Statements), len(errors), len(want), len(inOrder.Errors()))
		}
	}
}
