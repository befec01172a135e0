//go:build peers

// Package simulator tests the simulator against Qiskit, and times it beside qsim, Aer and Qulacs.
package simulator

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/cmplxs"

	"rfox/ibm"
	"rfox/internal/peers"
	"rfox/ising"
	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/sim"
)

// workload is what simulator_workloads.py builds a circuit from.
type workload struct {
	name   string
	Kind   string `json:"kind"`
	Qubits int    `json:"qubits"`
	Depth  int    `json:"depth"`
	Gates  []gate `json:"gates"`
}

type gate struct {
	Name   string    `json:"name"`
	Params []float64 `json:"params,omitempty"`
	Qubits []int     `json:"qubits"`
}

// kindSchedule is that of the workloads that come from an Ising problem.
const kindSchedule = "schedule"

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func schedule(name string, problem *ising.Problem, of string, slices int) workload {
	w := workload{name: name, Kind: kindSchedule, Qubits: problem.Spins()}
	params := ising.Params{Schedule: must(ising.ParseSchedule(of)), Slices: slices, Delta: 0.001}
	for _, op := range must(ising.Circuit(problem, params)).Ops {
		if op.Kind == circuit.Apply {
			w.Gates = append(w.Gates, gate{op.Gate.Name, op.Params, op.Qubits})
		}
	}
	return w
}

func deviceProblem(spins int) *ising.Problem {
	var edges []ising.Edge
	for _, link := range must(ibm.Snapshot("ibm_sherbrooke")).Links {
		if pair := link.Pair(); max(pair[0], pair[1]) < spins {
			edges = append(edges, ising.Edge{U: pair[0], V: pair[1], J: 1})
		}
	}
	return must(ising.OnGraph(spins, edges, 3, 1))
}

func workloads() []workload {
	return []workload{
		schedule("RFOX, ER 12, p = 100", must(ising.ErdosRenyi(12, 0.8, 3, 1)), "rfox", 100),
		schedule("RFOX, device 20, p = 50", deviceProblem(20), "rfox", 50),
		schedule("xsxx, device 20, p = 50", deviceProblem(20), "xsxx", 50),
		schedule("RFOX, WS 24, p = 5", must(ising.WattsStrogatz(24, 6, 0.7, 3, 1)), "rfox", 5),
		{name: "QFT 24", Kind: "fourier", Qubits: 24},
		{name: "Quantum volume 24, depth 10", Kind: "volume", Qubits: 24, Depth: 10},
		{name: "Quantum volume 26, depth 6", Kind: "volume", Qubits: 26, Depth: 6},
	}
}

// written is a workload as Qiskit gives it.
type written struct {
	Text string
	// State holds real and imaginary parts in turn.
	State []float64
}

func write(tb testing.TB, list []workload, states bool) (all []written) {
	peers.Python(tb, "simulator_workloads.py", map[string]any{"workloads": list, "states": states}, &all)
	return all
}

func compile(tb testing.TB, text string) *circuit.Circuit {
	program, err := qasm.Compile(tb.Context(), &circuit.Source{Name: "workload.qasm", Text: text}, qasm.Options{})
	if err != nil {
		tb.Fatal(err)
	}
	return program.Circuit
}

func TestStatesEqualQiskits(t *testing.T) {
	list := []workload{
		schedule("rfox", must(ising.ErdosRenyi(9, 0.8, 3, 1)), "rfox", 5),
		schedule("xsxx", deviceProblem(15), "xsxx", 3),
		{name: "fourier", Kind: "fourier", Qubits: 15},
		{name: "volume", Kind: "volume", Qubits: 14, Depth: 6},
		{name: "narrow", Kind: "random", Qubits: 4, Depth: 40},
		{name: "wide", Kind: "random", Qubits: 15, Depth: 12},
	}
	for i, w := range write(t, list, true) {
		for precision, tolerance := range map[sim.Precision]float64{sim.Double: 1e-12, sim.Single: 1e-4} {
			state := must(sim.Run(t.Context(), compile(t, w.Text), sim.Options{KeepState: true, Precision: precision})).State
			var ours, theirs []complex128
			for j, a := range state.All() {
				ours, theirs = append(ours, a), append(theirs, complex(w.State[2*j], w.State[2*j+1]))
			}
			// Qiskit's OpenQASM leaves out the global phase.
			cmplxs.Scale(cmplxs.Dot(ours, theirs), ours)
			if distance := cmplxs.Distance(ours, theirs, 2); distance > tolerance || math.IsNaN(distance) {
				t.Errorf("%s in %v precision is %g from Qiskit's state", list[i].name, precision, distance)
			}
		}
	}
}
