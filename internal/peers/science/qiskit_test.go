//go:build peers

package science

import (
	"math/cmplx"
	"testing"

	"rfox/internal/peers"
	"rfox/ising"
	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/sim"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// schedule is one circuit, as science_schedules.py reads it.
type schedule struct {
	ising.Params
	Problem *ising.Problem `json:"problem"`
	// Minus lists the qubits that start in |−⟩.
	Minus []int `json:"minus"`
}

// compile goes through the program's text and the parser.
func (s schedule) compile(t *testing.T) *circuit.Circuit {
	text, _, err := ising.Program(s.Problem, s.Params)
	return must(qasm.Compile(t.Context(), &circuit.Source{Name: string(s.Schedule), Text: must(text, err)}, qasm.Options{})).Circuit
}

func finalState(t *testing.T, c *circuit.Circuit) *sim.State {
	return must(sim.Run(t.Context(), c, sim.Options{Shots: 1, KeepState: true})).State
}

func TestStatesEqualQiskits(t *testing.T) {
	weighted := must(ising.WattsStrogatz(6, 2, 0.5, 2, 1))
	for i, e := range weighted.Edges {
		weighted.Edges[i] = ising.Edge{U: e.V, V: e.U, J: 0.4*float64(i) - 0.9}
	}
	var cases []schedule
	var states []*sim.State
	for problem, params := range map[*ising.Problem]ising.Params{
		must(ising.ErdosRenyi(7, 0.8, 3, 1)): {Slices: 100, Delta: 0.001},
		must(ising.ErdosRenyi(5, 0.8, 0, 2)): {Slices: 1, Delta: 0.3},
		weighted:                             {Slices: 17, Delta: 0.3},
	} {
		for _, params.Schedule = range ising.Schedules() {
			for _, params.AsPublished = range []bool{false, true} {
				s := schedule{Params: params, Problem: problem}
				c := s.compile(t)
				for op := range circuit.All(c.Ops) {
					if op.Gate == circuit.Z {
						s.Minus = append(s.Minus, op.Qubits[0])
					}
				}
				cases, states = append(cases, s), append(states, finalState(t, c))
			}
		}
	}
	var want [][][2]float64
	peers.Python(t, "science_schedules.py", map[string]any{"task": "states", "cases": cases}, &want)
	for i, s := range cases {
		worst := 0.0
		for index := range 1 << s.Problem.Spins() {
			worst = max(worst, cmplx.Abs(states[i].Amplitude(index)-complex(want[i][index][0], want[i][index][1])))
		}
		if !(worst < 1e-10) {
			t.Errorf("%d spins, %+v: an amplitude is off by %g", s.Problem.Spins(), s.Params, worst)
		}
	}
}
