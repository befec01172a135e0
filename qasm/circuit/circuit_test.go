package circuit

import (
	"math"
	"testing"
)

var twoRegisters = &Circuit{Bits: 4, BitRegisters: []Register{{Name: "lo", Size: 2}, {Name: "hi", Start: 2, Size: 1, Scalar: true}}}

func TestKeyPutsTheFirstRegisterOnTheRight(t *testing.T) {
	if got := twoRegisters.Key([]bool{true, false, false, true}); got != "0 01" {
		t.Errorf("got %q", got)
	}
}

func TestExpressionsAsSource(t *testing.T) {
	for want, expr := range map[string]Expr{
		"!hi":                 Match{Of: []int{2}, Want: []bool{true}, Not: true},
		"lo == 2":             Match{Of: []int{0, 1}, Want: []bool{false, true}},
		"!lo[1] || hi":        Match{Of: []int{1, 2}, Want: []bool{true, false}, Not: true},
		"-a + 0.5 * b - pi/2": Affine{Offset: -math.Pi / 2, Terms: []Term{{-1, slot(0)}, {0.5, slot(1)}}},
		"3.0":                 Affine{Offset: 3},
		"1.0e-07":             Affine{Offset: 1e-7},
		"-3.14159262":         Affine{Offset: -3.14159262},
	} {
		if got := expr.Source(twoRegisters); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestDiagnosticPointsAtCharacters(t *testing.T) {
	source := &Source{Name: "a.qasm", Text: "qubit q;\r\nrx(π) qq;\r\n"}
	d := Span{Source: source, Start: 17, End: 19}.Errorf("qq is not declared")
	d.Hint = "did you mean q?"
	want := "a.qasm:2:7: error: qq is not declared\n  2 | rx(π) qq;\n    |       ^^\n  hint: did you mean q?"
	if d.Error() != want {
		t.Errorf("got\n%s\nwant\n%s", d, want)
	}
}
