//go:build peers

// Package transpiler_test checks the transpiler's output in Qiskit, and measures the two side by side.
package transpiler_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"rfox/ising"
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

// isingCircuits returns three schedules on the paper's two kinds of graph and on a cubic one.
func isingCircuits(tb testing.TB) []listed {
	tb.Helper()
	const slicesEach, field, seed = 25, 3, 1
	var circuits []listed
	add := func(graph string, problem *ising.Problem) {
		for _, schedule := range []ising.Schedule{"rfox", "x", "xsxx"} {
			source := must(ising.Circuit(problem, ising.Params{Schedule: schedule, Slices: slicesEach, Delta: 0.001}))
			list := listed{Name: fmt.Sprintf("%s-%s-%d", schedule, graph, source.Qubits), Qubits: source.Qubits}
			for _, op := range circuit.Flatten(source.Ops) {
				if op.Kind == circuit.Apply && op.Gate != circuit.GPhase {
					list.Gates = append(list.Gates, listedGate{op.Gate.Name, op.Params, op.Qubits})
				}
			}
			circuits = append(circuits, list)
		}
	}
	for _, spins := range []int{9, 12, 16, 20} {
		add("er", must(ising.ErdosRenyi(spins, 0.8, field, seed)))
		add("ws", must(ising.WattsStrogatz(spins, 6, 0.7, field, seed)))
	}
	add("cubic", must(ising.OnGraph(40, cubicGraph(40), field, seed)))
	return circuits
}
