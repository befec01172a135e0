package engine_test

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"rfox/qasm/circuit"
	"rfox/sim/internal/engine"
	"rfox/sim/internal/kernel"
	"rfox/sim/internal/plan"
	"rfox/sim/internal/reference"
)

func newState(tb testing.TB, c engine.Config) *engine.State {
	tb.Helper()
	e, err := engine.New(c)
	if err != nil {
		tb.Fatal(err)
	}
	state, err := e.NewState()
	if err != nil {
		tb.Fatal(err)
	}
	return state
}

func release(state *engine.State) {
	state.Release()
	state.Close()
}

func translate(ops []circuit.Op) (gates []plan.Gate) {
	for i := range ops {
		gates = plan.Append(gates, &ops[i], ops[i].Qubits)
	}
	return gates
}

// amplitudes lists the state by wires.
func amplitudes(state *engine.State, wires int) []complex128 {
	indices := make([]uint64, 1, 1<<wires)
	for wire := range wires {
		for _, index := range indices {
			indices = append(indices, index|1<<state.Position(wire))
		}
	}
	list := make([]complex128, len(indices))
	for i, index := range indices {
		list[i] = state.Amplitude(index)
	}
	return list
}

func checkState(t *testing.T, state *engine.State, c engine.Config, want []complex128) {
	t.Helper()
	var sum float64
	for i, got := range amplitudes(state, c.Wires) {
		d := got - want[i]
		sum += real(d * cmplx.Conj(d))
	}
	if distance := math.Sqrt(sum); !(distance <= tolerance(c)) {
		t.Errorf("%+v: the state is %g from the reference", c, distance)
	}
}

func tolerance(c engine.Config) float64 {
	if c.Single {
		return 1e-4
	}
	return 1e-12
}

// configs lists every implementation in both precisions.
func configs(wires int) (all []engine.Config) {
	for _, name := range kernel.Names() {
		all = append(all, engine.Config{Wires: wires, Kernels: name}, engine.Config{Wires: wires, Kernels: name, Single: true})
	}
	return all
}

func TestRandomCircuitsAgreeWithTheReference(t *testing.T) {
	for wires := 1; wires <= 20; wires++ {
		if testing.Short() && wires > 14 {
			break
		}
		t.Run(fmt.Sprint(wires), func(t *testing.T) {
			rng := rand.New(rand.NewPCG(7, uint64(wires)))
			for range max(1, min(12, 1<<14>>wires)) {
				ops := reference.Random(rng, wires, min(300, 30<<(20-wires)))
				want := reference.Evolve(ops, wires)
				for _, c := range configs(wires) {
					// The engine's own tiles, then some of any size.
					for _, c.TileBits = range []int{0, kernel.MinBits + rng.IntN(max(1, wires-kernel.MinBits))} {
						c.Threads = 1 + rng.IntN(3)
						state := newState(t, c)
						if err := state.Apply(t.Context(), translate(ops), nil); err != nil {
							t.Fatal(err)
						}
						checkState(t, state, c, want)
						release(state)
					}
				}
			}
		})
	}
}
