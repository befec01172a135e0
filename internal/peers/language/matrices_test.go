//go:build peers

package language

import (
	"testing"

	"rfox/internal/peers"
	"rfox/qasm"
	"rfox/qasm/circuit"
)

// TestMatrices checks, phase included, every gate of Qiskit's qelib1.inc and of Braket, and
// fractional powers of random gates against SciPy's.
func TestMatrices(t *testing.T) {
	var groups map[string]map[string][][2]float64
	peers.Python(t, "language_matrices.py", nil, &groups)
	for group, least := range map[string]int{"qelib": 42, "braket": 37, "pow": 8} {
		if len(groups[group]) < least {
			t.Errorf("%s has only %d cases", group, len(groups[group]))
		}
		for text, entries := range groups[group] {
			program, err := qasm.Compile(t.Context(), &circuit.Source{Name: group, Text: text}, qasm.Options{})
			if err != nil {
				t.Error(err)
				continue
			}
			want := make(circuit.Matrix, len(entries))
			for i, entry := range entries {
				want[i] = complex(entry[0], entry[1])
			}
			if distance := circuit.Unitary(program.Circuit.Ops, program.Circuit.Qubits).Distance(want); distance > 1e-10 {
				t.Errorf("%s\nis off by %g", text, distance)
			}
		}
	}
}
