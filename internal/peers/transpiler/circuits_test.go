//go:build peers

// Package transpiler_test checks the transpiler's output in Qiskit, and measures the two side by side.
package transpiler_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"rfox/ising"
	"rfox/qasm"
	"rfox/qasm/circuit"
)

// listed is a circuit as a list of gates, for Qiskit to build and write out in its own way.
type listed struct {
	Name   string
	Qubits int
	Gates  []listedGate
}

type listedGate struct {
	Name   string
	Params []float64
	Qubits []int
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// parse reads a program, and leaves its inputs late.
func parse(tb testing.TB, name, text string) *circuit.Circuit {
	tb.Helper()
	program, err := qasm.Compile(tb.Context(), &circuit.Source{Name: name, Text: text}, qasm.Options{Unbound: true})
	if err != nil {
		tb.Fatal(err)
	}
	return program.Circuit
}

// cubicGraph pairs up three stubs a spin at random, until no pair is a loop or a repeat.
func cubicGraph(spins int) []ising.Edge {
	random := rand.New(rand.NewPCG(1, 1))
	for {
		var edges []ising.Edge
		for stubs := range slices.Chunk(random.Perm(3*spins), 2) {
			edges = append(edges, ising.Edge{U: min(stubs[0], stubs[1]) / 3, V: max(stubs[0], stubs[1]) / 3, J: 1})
		}
		slices.SortFunc(edges, func(a, b ising.Edge) int { return (a.U-b.U)*spins + a.V - b.V })
		if edges = slices.Compact(edges); len(edges) == 3*spins/2 && !slices.ContainsFunc(edges, func(e ising.Edge) bool { return e.U == e.V }) {
			return edges
		}
	}
}

const field, seed = 3, 1

func isingCircuit(name string, problem *ising.Problem, schedule ising.Schedule, slices int) listed {
	source := must(ising.Circuit(problem, ising.Params{Schedule: schedule, Slices: slices, Delta: 0.001}))
	list := listed{Name: name, Qubits: source.Qubits}
	for _, op := range circuit.Flatten(source.Ops) {
		if op.Kind == circuit.Apply && op.Gate != circuit.GPhase {
			list.Gates = append(list.Gates, listedGate{op.Gate.Name, op.Params, op.Qubits})
		}
	}
	return list
}

// isingCircuits returns three schedules on the paper's two kinds of graph and on a cubic one.
func isingCircuits() []listed {
	const slicesEach = 25
	var circuits []listed
	add := func(graph string, problem *ising.Problem) {
		for _, schedule := range []ising.Schedule{"rfox", "x", "xsxx"} {
			circuits = append(circuits, isingCircuit(fmt.Sprintf("%s-%s-%d", schedule, graph, problem.Spins()), problem, schedule, slicesEach))
		}
	}
	for _, spins := range []int{9, 12, 16, 20} {
		add("er", must(ising.ErdosRenyi(spins, 0.8, field, seed)))
		add("ws", must(ising.WattsStrogatz(spins, 6, 0.7, field, seed)))
	}
	add("cubic", must(ising.OnGraph(40, cubicGraph(40), field, seed)))
	return circuits
}
