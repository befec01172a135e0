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

// BenchmarkCompileLoop compiles 10,000 calls of a defined gate, with its edges written out or in a table.
func BenchmarkCompileLoop(b *testing.B) {
	var calls, pairs []string
	for e := range 100 {
		calls = append(calls, fmt.Sprintf("mix(w) q[%d], q[%d];", e%20, (e+1+e/20)%20))
		pairs = append(pairs, fmt.Sprintf("{%d, %d}", e%20, (e+1+e/20)%20))
	}
	const program = `
		gate mix(w) a, b { h b; cx a, b; rz(w) b; cx a, b; h b; }
		qubit[20] q; %s
		for int k in [0:99] { float w = 0.1 * cos(pi * k / 100); %s }`
	for name, text := range map[string]string{
		"listed": fmt.Sprintf(program, "", strings.Join(calls, "\n")),
		"table": fmt.Sprintf(program, "array[int, 100, 2] edges = {"+strings.Join(pairs, ", ")+"};",
			"for int e in [0:99] mix(w) q[edges[e, 0]], q[edges[e, 1]];"),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				compileCell(b, text)
			}
		})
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
