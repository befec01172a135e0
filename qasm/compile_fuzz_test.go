package qasm_test

import (
	"flag"
	"math/rand/v2"
	"regexp"
	"runtime/debug"
	"slices"
	"strings"
	"testing"

	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/sim"
)

// testPrograms returns the programs of testdata.
func testPrograms(tb testing.TB) []string {
	var texts []string
	for _, archive := range archives(tb, "*") {
		for _, file := range archive.Files {
			texts = append(texts, expectation.ReplaceAllString(string(file.Data), ""))
		}
	}
	slices.Sort(texts)
	return texts
}

// FuzzCompile looks for a panic, for a program that compiles but does not pass the check, and for a
// circuit that is malformed.
func FuzzCompile(f *testing.F) {
	for i, text := range testPrograms(f) {
		f.Add(text, i%2 == 0)
	}
	f.Fuzz(func(t *testing.T, text string, cell bool) { compileSoundly(t, text, cell) })
}

var mutations = flag.Int("mutations", 1000, "how many changed programs TestMutatedPrograms tries")

// TestMutatedPrograms exchanges words, which gets past the parser far more often than changing bytes.
func TestMutatedPrograms(t *testing.T) {
	word, texts, random := regexp.MustCompile(`\b\w+(\[\w+\])?`), testPrograms(t), rand.New(rand.NewPCG(1, 2))
	others := strings.Fields(`0 -1 2**70 0.5 1im 1ns true "01" $0 bit uint[1] angle float complex duration c[0:int(c)] q[int(c)] int(c) break end`)
	for range *mutations {
		text := regexp.MustCompile("//.*").ReplaceAllString(texts[random.IntN(len(texts))], "")
		for range 1 + random.IntN(2) {
			words, places := word.FindAllString(text, -1), word.FindAllStringIndex(text, -1)
			if random.IntN(3) == 0 {
				words = others
			}
			at := places[random.IntN(len(places))]
			text = text[:at[0]] + words[random.IntN(len(words))] + text[at[1]:]
		}
		compileSoundly(t, text, true)
	}
}

func compileSoundly(t *testing.T, text string, cell bool) {
	defer func() {
		if fault := recover(); fault != nil || t.Failed() {
			t.Errorf("%v in\n%s\n%s", fault, text, debug.Stack())
		}
	}()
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
