package engine_test

import (
	"errors"
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/cmplxs"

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
		if testing.Short() && wires > 10 {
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

// prepared returns the state that the operations make, in the smallest tiles.
func prepared(t *testing.T, c engine.Config, ops []circuit.Op) *engine.State {
	t.Helper()
	c.TileBits = kernel.MinBits
	state := newState(t, c)
	t.Cleanup(func() { release(state) })
	if err := state.Apply(t.Context(), translate(ops), nil); err != nil {
		t.Fatal(err)
	}
	return state
}

// Near a half turn a rotation without its cosine multiplies the norm by 10^16.
func TestLongCircuitsNeitherOverflowNorDrift(t *testing.T) {
	const wires = 8
	rng := rand.New(rand.NewPCG(1, 1))
	var ops []circuit.Op
	for i := range 2*plan.Window + 100 {
		gate := []*circuit.Gate{circuit.RXX, circuit.RZX, circuit.RYY, circuit.RZZ}[rng.IntN(4)]
		ops = append(ops, gate.By([]float64{math.Pi, -math.Pi, 3.1, 1e-30, 1}[i%5], rng.Perm(wires)[:2]...))
	}
	want := reference.Evolve(ops, wires)
	for _, c := range configs(wires) {
		checkState(t, prepared(t, c, ops), c, want)
	}
}

func TestACompiledPlanRunsAgainOnACopy(t *testing.T) {
	const wires = 11
	rng := rand.New(rand.NewPCG(2, 2))
	// The opening leaves some wires asleep.
	opening, body := reference.Random(rng, wires-2, 80), reference.Random(rng, wires, 80)
	want := reference.Evolve(slices.Concat(opening, body, body), wires)
	for _, c := range configs(wires) {
		state, other := prepared(t, c, opening), prepared(t, c, body)
		p := state.Compile(translate(body))
		if err := errors.Join(other.CopyFrom(t.Context(), state), other.Run(t.Context(), p), other.Run(t.Context(), p)); err != nil {
			t.Fatal(err)
		}
		checkState(t, other, c, want)
	}
}

func TestCollapse(t *testing.T) {
	const wires = 10
	var ops []circuit.Op
	for wire := range wires {
		ops = append(ops, circuit.RY.By(1, wire), circuit.RZX.By(2, wire, (wire+3)%wires))
	}
	before := reference.Evolve(ops, wires)
	for _, c := range configs(wires) {
		for wire := range wires {
			state, weight, want := prepared(t, c, ops), 0.0, make([]complex128, len(before))
			for i, a := range before {
				if i>>wire&1 == 1 {
					weight, want[i^1<<wire] = weight+real(a*cmplx.Conj(a)), a
				}
			}
			cmplxs.ScaleReal(1/math.Sqrt(weight), want)
			weights, err := state.Weights(t.Context(), wire)
			if err != nil || math.Abs(weights[1]-weight)+math.Abs(weights[0]+weight-1) > tolerance(c) {
				t.Fatalf("%+v: wire %d has the weights %v (%v), want %v for 1", c, wire, weights, err, weight)
			}
			if err := state.Collapse(t.Context(), wire, 1, 0, weights[1]); err != nil {
				t.Fatal(err)
			}
			checkState(t, state, c, want)
		}
	}
}
