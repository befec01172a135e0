package qasm_test

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/qasm/internal/library"
)

func unitaryOf(t *testing.T, qubits int, text string) circuit.Matrix {
	t.Helper()
	return circuit.Unitary(compileCell(t, fmt.Sprintf("qubit[%d] q; %s", qubits, text)).Ops, qubits)
}

func operands(from, count int) string {
	names := make([]string, count)
	for i := range names {
		names[i] = fmt.Sprintf("q[%d]", from+i)
	}
	return strings.Join(names, ", ")
}

// TestPowersOfTableGates checks every short cut for a power against the way that any gate takes.
func TestPowersOfTableGates(t *testing.T) {
	for _, gate := range circuit.Table()[1:] {
		for _, angle := range []string{"0.7", "-pi", "2 * pi", "-9"} {
			call := fmt.Sprintf("%s(%s)", gate.Name, strings.Repeat(angle+",", len(gate.Params)))
			names := "a, b, c"[:3*gate.Qubits-2]
			for _, exponent := range []string{"0", "1", "-3", "21", "0.5", "-1.25"} {
				apply := func(name string) string {
					return fmt.Sprintf("negctrl @ pow(%s) @ %s %s;", exponent, name, operands(0, gate.Qubits+1))
				}
				got := unitaryOf(t, gate.Qubits+1, apply(call))
				want := unitaryOf(t, gate.Qubits+1, fmt.Sprintf("gate g %s { %s %[1]s; } %[3]s", names, call, apply("g")))
				if got.Distance(want) > 1e-12 {
					t.Errorf("%s is off by %g", apply(call), got.Distance(want))
				}
			}
			if gate.Params == nil {
				break
			}
		}
	}
}

func TestModifiers(t *testing.T) {
	const mix = "gate mix a, b, c { h a; cx a, b; cry(0.3) b, c; t c; iswap c, a; }"
	for _, pair := range [][2]string{
		{"pow(0.5) @ z q[0]; pow(1.0 / 4) @ z q[1]; pow(-0.5) @ x q[2];", "s q[0]; t q[1]; sxdg q[2];"},
		{"pow(0.5) @ p(3 * pi / 2) q[0];", "tdg q[0];"},
		{"pow(0.5) @ rz(2 * pi) q[0];", "gphase(pi / 2);"},
		{"pow(0.5) @ pow(2) @ z q[0]; pow(2) @ pow(0.5) @ z q[1];", "z q[1];"},
		{"pow(0.5) @ cx q[0], q[1];", "ctrl @ sx q[0], q[1];"},
		{"ctrl @ inv @ pow(0.5) @ gphase(pi) q[1];", "sdg q[1];"},
		{mix + "pow(3) @ pow(1.0 / 3) @ mix q[2], q[0], q[1];", mix + "mix q[2], q[0], q[1];"},
		{mix + "pow(-100) @ mix q[0], q[1], q[2];", mix + "for int i in [1:100] inv @ mix q[0], q[1], q[2];"},
		{"pow(2**70 + 1) @ t q[0];", "t q[0];"},
	} {
		if distance := unitaryOf(t, 3, pair[0]).Distance(unitaryOf(t, 3, pair[1])); distance > 1e-12 {
			t.Errorf("%s\nis %g from\n%s", pair[0], distance, pair[1])
		}
	}
}

func TestEveryLibraryGateCanBeApplied(t *testing.T) {
	arity := regexp.MustCompile(`takes (\d) (angle|qubit)`)
	for _, l := range library.Includable {
		for _, name := range l.Names() {
			takes := map[string]int{}
			text := fmt.Sprintf("include %q; qubit[9] q; %s(%%s) %%s;", l.File, name)
			wrong := &circuit.Source{Text: fmt.Sprintf(text, strings.Repeat("0,", 9), operands(0, 9))}
			for _, found := range arity.FindAllStringSubmatch(qasm.Check(t.Context(), wrong, qasm.Options{}).Error(), -1) {
				takes[found[2]], _ = strconv.Atoi(found[1])
			}
			if c := compileCell(t, fmt.Sprintf(text, strings.Repeat("1,", takes["angle"]), operands(0, takes["qubit"]))); len(c.Ops) != 1 {
				t.Errorf("%s of %s gives %d operations", name, l.File, len(c.Ops))
			}
		}
	}
}
