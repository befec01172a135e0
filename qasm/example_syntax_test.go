package qasm_test

import (
	"context"
	"fmt"
	"log"

	"rfox/qasm"
	"rfox/qasm/circuit"
)

func ExampleFormat() {
	source := &circuit.Source{Name: "turn.qasm", Text: "gate turn(t)a{rx(t/2)a;/* half */}"}
	text, err := qasm.Format(context.Background(), source, qasm.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
	// Output:
	// gate turn(t) a {
	//   rx(t / 2) a; /* half */
	// }
}

func ExampleExport() {
	source := &circuit.Source{Name: "fan.qasm", Text: `
		include "stdgates.inc";
		qubit[3] q;
		for int i in [1:2] cx q[0], q[i];`}
	exported, err := qasm.Export(context.Background(), source, qasm.QASM2, qasm.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(exported.Text)
	// Output:
	// OPENQASM 2.0;
	// include "qelib1.inc";
	//
	// qreg q[3];
	//
	// cx q[0], q[1];
	// cx q[0], q[2];
}
