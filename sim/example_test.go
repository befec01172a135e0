package sim_test

import (
	"context"
	"fmt"
	"log"

	"rfox/qasm/circuit"
	"rfox/sim"
)

func Example() {
	bell := &circuit.Circuit{
		Qubits: 2, Bits: 2, BitRegisters: []circuit.Register{{Name: "c", Size: 2}},
		Ops: []circuit.Op{
			circuit.H.On(0), circuit.CX.On(0, 1),
			{Kind: circuit.Measure, Qubits: []int{0}, Bit: 0},
			{Kind: circuit.Measure, Qubits: []int{1}, Bit: 1},
		},
	}
	energy, err := sim.ParseObservable("Z0 Z1 - 0.5 Y0 Y1")
	if err != nil {
		log.Fatal(err)
	}
	options := sim.Options{Shots: 1000, Seed: 1, KeepState: true, Observables: []sim.Observable{energy}}
	result, err := sim.Run(context.Background(), bell, options)
	if err != nil {
		log.Fatal(err)
	}
	defer result.State.Close()
	fmt.Println(len(result.Counts), "outcomes:", result.Counts["00"]+result.Counts["11"], "shots agree")
	fmt.Printf("%.4f %.4f\n", result.State.Amplitude(3), result.Expectations)
	// Output:
	// 2 outcomes: 1000 shots agree
	// (0.7071+0.0000i) [1.5000]
}
