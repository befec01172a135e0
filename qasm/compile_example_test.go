package qasm_test

import (
	"context"
	"fmt"

	"rfox/qasm"
	"rfox/qasm/circuit"
)

func ExampleCompile() {
	source := &circuit.Source{Name: "ghz.qasm", Text: `
		include "stdgates.inc";
		input int last;
		qubit[3] q;
		h q[0];
		for int i in [1:last] cx q[i - 1], q[i];`}
	program, err := qasm.Compile(context.Background(), source, qasm.Options{Inputs: map[string]string{"last": "2"}})
	if err != nil {
		fmt.Println(err)
		return
	}
	for _, op := range circuit.Flatten(program.Circuit.Ops) {
		fmt.Println(op.Gate.Name, op.Qubits)
	}
	// Output:
	// h [0]
	// cx [0 1]
	// cx [1 2]
}

func ExampleCheck() {
	source := &circuit.Source{Name: "cell", Text: "qubit[2] q;\ncnot q[0], q[1];"}
	fmt.Println(qasm.Check(context.Background(), source, qasm.Options{Cell: true}))
	// Output:
	// cell:2:1: error: gate cnot is not defined
	//   2 | cnot q[0], q[1];
	//     | ^^^^
	//   hint: did you mean cx, from stdgates.inc?
}
