package transpile_test

import (
	"context"
	"fmt"

	"rfox/ibm"
	"rfox/qasm/circuit"
	"rfox/transpile"
)

// No three qubits of a heavy-hex chip form a triangle, so a Toffoli gate's six cx need routing.
func Example() {
	fez, err := ibm.Snapshot("ibm_fez")
	if err != nil {
		panic(err)
	}
	toffoli := &circuit.Circuit{Qubits: 3, Ops: []circuit.Op{circuit.CCX.On(0, 1, 2)}}
	result, err := transpile.Run(context.Background(), toffoli, fez, transpile.Options{Level: transpile.DefaultLevel})
	if err != nil {
		panic(err)
	}
	fmt.Println(result.Stats.Gates["cz"], "cz, of which", result.RoutingGates, "for routing")
	fmt.Println(len(fez.Check(result.Circuit)), "refusals")
	// Output:
	// 7 cz, of which 1 for routing
	// 0 refusals
}
