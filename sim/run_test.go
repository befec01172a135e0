package sim_test

import (
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"rfox/qasm/circuit"
	"rfox/sim"
	"rfox/sim/internal/reference"
)

func build(qubits, bits int, ops ...circuit.Op) *circuit.Circuit {
	c := &circuit.Circuit{Qubits: qubits, Bits: bits, Ops: ops, QubitRegisters: []circuit.Register{{Name: "q", Size: qubits}}}
	if bits > 0 {
		c.BitRegisters = []circuit.Register{{Name: "c", Size: bits}}
	}
	return c
}

func measure(qubit, bit int) circuit.Op {
	return circuit.Op{Kind: circuit.Measure, Qubits: []int{qubit}, Bit: bit}
}

func run(tb testing.TB, c *circuit.Circuit, o sim.Options) *sim.Result {
	tb.Helper()
	result, err := sim.Run(tb.Context(), c, o)
	if err != nil {
		tb.Fatal(err)
	}
	return result
}

func TestStateIsTakenBeforeTheFinalMeasurements(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for trial := range 200 {
		// Few gates leave some qubits idle.
		qubits := 1 + trial%10
		ops := reference.Random(rng, qubits, 1+rng.IntN(40))
		want := reference.Evolve(ops, qubits)
		state := run(t, build(qubits, 1, append(ops, measure(0, 0))...), sim.Options{Shots: 10, KeepState: true}).State
		visited := 0
		for i, got := range state.All() {
			if i != visited || got != state.Amplitude(i) || !(cmplx.Abs(got-want[i]) < 1e-13) {
				t.Fatalf("trial %d: amplitude %d is %v, want %v", trial, i, got, want[i])
			}
			visited++
		}
		if visited != len(want) {
			t.Fatalf("trial %d: %d amplitudes, want %d", trial, visited, len(want))
		}
	}
}
