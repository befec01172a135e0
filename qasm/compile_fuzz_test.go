package qasm_test

import (
	"path/filepath"
	"slices"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/sim"
)

// FuzzCompile looks for a panic, for a program that compiles but does not pass the check, and for a
// circuit that is malformed.
func FuzzCompile(f *testing.F) {
	paths, _ := filepath.Glob(filepath.Join("testdata", "*", "*.txtar"))
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for _, file := range archive.Files {
			f.Add(expectation.ReplaceAllString(string(file.Data), ""), filepath.Ext(file.Name) == ".cell")
		}
	}
	f.Fuzz(func(t *testing.T, text string, cell bool) { compileSoundly(t, text, cell) })
}

func compileSoundly(t *testing.T, text string, cell bool) {
	source := &circuit.Source{Text: text}
	options := qasm.Options{Cell: cell, Unbound: true, Limits: qasm.Limits{Width: 300, Gates: 5000, Steps: 100_000}}
	diagnostics := qasm.Check(t.Context(), source, options)
	_ = diagnostics.Error()
	qasm.Symbols(source, options)
	program, err := qasm.Compile(t.Context(), source, options)
	if err != nil {
		_ = err.Error()
		return
	}
	if diagnostics.Err() != nil {
		t.Fatalf("it compiles, yet the check finds %v", diagnostics)
	}
	c := program.Circuit
	for op := range circuit.All(circuit.Flatten(c.Ops)) {
		distinct := slices.Compact(slices.Sorted(slices.Values(op.Qubits)))
		if len(distinct) != len(op.Qubits) || len(distinct) > 0 && slices.Max(distinct) >= c.Qubits || op.Kind == circuit.Measure && op.Bit >= c.Bits {
			t.Fatalf("wrong operands in %+v", op)
		}
		if op.Kind == circuit.Apply && (len(op.Qubits) != op.Gate.Qubits+len(op.Controls) || len(op.Params) != len(op.Gate.Params)) {
			t.Fatalf("%s does not fit %+v", op.Gate.Name, op)
		}
		if op.Kind == circuit.Compute {
			op.Block.Statement.Source(c)
		}
	}
	if c.Qubits <= 8 {
		// An error is as good as a result here.
		_, _ = sim.Run(t.Context(), c, sim.Options{Shots: 2, MaxSteps: 50, Threads: 1})
	}
}
