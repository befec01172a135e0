package qasm_test

import (
	"context"
	"fmt"
	"math"
	"strings"
	"testing"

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

func BenchmarkCompileLoop(b *testing.B) {
	const text = `
		gate mix(w) a, b { h b; cx a, b; rz(w) b; cx a, b; h b; }
		array[int, 4, 2] edges = {{0, 1}, {1, 2}, {2, 3}, {3, 0}};
		qubit[4] q;
		for int k in [0:1249] {
			float w = 0.1 * cos(2 * pi * k / 1250);
			for int e in [0:3] { rxx(w) q[edges[e, 0]], q[edges[e, 1]]; mix(w / 2) q[edges[e, 0]], q[edges[e, 1]]; }
		}`
	for b.Loop() {
		compileCell(b, text)
	}
}

// BenchmarkCheckFlat times 500,000 statements with and without their meaning.
func BenchmarkCheckFlat(b *testing.B) {
	var text strings.Builder
	text.WriteString("OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[20];\n")
	for i := range 500_000 / 4 {
		fmt.Fprintf(&text, "h q[%d];\ncx q[%[1]d],q[%d];\nrz(%g) q[%[2]d];\nu3(pi/2,-0.25,%[3]g) q[%[1]d];\n", i%20, (i+1)%20, math.Sin(float64(i)))
	}
	source := &circuit.Source{Text: text.String()}
	for name, check := range map[string]func(context.Context, *circuit.Source, qasm.Options) circuit.Diagnostics{"syntax": qasm.CheckSyntax, "all": qasm.Check} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				if diagnostics := check(b.Context(), source, qasm.Options{}); diagnostics != nil {
					b.Fatal(diagnostics)
				}
			}
		})
	}
}
