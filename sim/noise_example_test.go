package sim_test

import (
	"context"
	"fmt"
	"log"

	"rfox/qasm/circuit"
	"rfox/sim"
)

// After one T1, a qubit is still excited with the chance 1/e.
func ExampleNoise() {
	wait := &circuit.Circuit{Qubits: 1, Bits: 1, BitRegisters: []circuit.Register{{Name: "c", Size: 1}}, Ops: []circuit.Op{
		circuit.X.On(0),
		{Kind: circuit.Delay, Qubits: []int{0}, Params: []float64{100e-6}},
		{Kind: circuit.Measure, Qubits: []int{0}},
	}}
	noise := &sim.Noise{Qubits: []sim.Lifetimes{{T1: 100e-6, T2: 80e-6}}}
	result, err := sim.Run(context.Background(), wait, sim.Options{Shots: 1_000_000, Seed: 1, Noise: noise})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.2f\n", float64(result.Counts["1"])/1e6)
	// Output: 0.37
}
