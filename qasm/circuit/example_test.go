package circuit_test

import (
	"fmt"

	"rfox/qasm/circuit"
)

func ExampleFlatten() {
	// A defined gate is known by its matrix, whatever its name.
	coupling := circuit.Define("coupling", 2, []circuit.Op{
		circuit.CX.On(0, 1), circuit.RZ.By(0.25, 1), circuit.CX.On(0, 1),
	})
	for _, op := range circuit.Flatten([]circuit.Op{coupling.On(3, 5)}) {
		fmt.Printf("%s %.2f %v\n", op.Gate.Name, op.Params, op.Qubits)
	}
	// Output: rzz [0.25] [3 5]
}

func ExampleGate_Definition() {
	fmt.Println(circuit.Lookup("crz").Definition())
	// Output: gate crz(theta) a, b { rz(0.5 * theta) b; cx a, b; rz(-0.5 * theta) b; cx a, b; }
}
