//go:build peers

package export

import (
	"fmt"
	"math"
	"math/cmplx"
	"strings"
	"testing"

	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/sim"
)

// answer is what a toolchain made of a program.
type answer struct {
	Name, Text, Error string
	State             amplitudes
	Counts            map[string]int
}

// amplitudes are complex numbers as JSON holds them.
type amplitudes [][2]float64

func (a amplitudes) at(i int) complex128 { return complex(a[i][0], a[i][1]) }

func compile(t *testing.T, text string) *circuit.Circuit {
	t.Helper()
	program, err := qasm.Compile(t.Context(), &circuit.Source{Name: "program", Text: text}, qasm.Options{})
	if err != nil {
		t.Fatalf("%v\nin\n%s", err, text)
	}
	return program.Circuit
}

func run(t *testing.T, c *circuit.Circuit, options sim.Options) *sim.Result {
	t.Helper()
	result, err := sim.Run(t.Context(), c, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// compareState returns an error unless the circuit ends in the toolchain's state.
func compareState(t *testing.T, c *circuit.Circuit, theirs amplitudes, withPhase bool) error {
	ours := run(t, c, sim.Options{KeepState: true}).State
	if len(theirs) != 1<<ours.Qubits() {
		return fmt.Errorf("%d amplitudes for %d qubits", len(theirs), ours.Qubits())
	}
	var overlap complex128
	for i, amplitude := range ours.All() {
		overlap += cmplx.Conj(amplitude) * theirs.at(i)
	}
	if math.Abs(cmplx.Abs(overlap)-1) > 1e-10 || withPhase && cmplx.Abs(overlap-1) > 1e-8 {
		return fmt.Errorf("the states' overlap is %v", overlap)
	}
	return nil
}

// compareCounts returns an error unless the counts are the circuit's, within five standard
// deviations. They may have further bits on the left.
func compareCounts(t *testing.T, c *circuit.Circuit, theirs map[string]int) error {
	const many = 100_000_000
	chances, seen, shots, width := map[string]float64{}, map[string]int{}, 0, 0
	for key, count := range run(t, c, sim.Options{Shots: many}).Counts {
		key = strings.ReplaceAll(key, " ", "")
		chances[key], seen[key], width = float64(count)/many, 0, len(key)
	}
	for key, count := range theirs {
		key = strings.ReplaceAll(key, " ", "")
		seen[key[max(0, len(key)-width):]] += count
		shots += count
	}
	for key, count := range seen {
		expected := chances[key] * float64(shots)
		if shots == 0 || math.Abs(float64(count)-expected) > 5*math.Sqrt(expected)+min(1, 1e6*expected) {
			return fmt.Errorf("the counts are %v, but the chances are %v", theirs, chances)
		}
	}
	return nil
}
