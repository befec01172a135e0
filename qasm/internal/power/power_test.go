package power

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"rfox/qasm/circuit"
)

// withPhases returns a matrix that has the given eigenvalues in a basis that depends on the seed alone.
func withPhases(phases []float64, seed uint64) circuit.Matrix {
	random, qubits := rand.New(rand.NewPCG(seed, 0)), bits.Len(uint(len(phases)))-1
	var basis []circuit.Op
	for range seed % 4 * uint64(qubits*qubits) {
		order := random.Perm(qubits)
		basis = append(basis, circuit.RY.By(random.Float64()*6, order[0]), circuit.T.On(order[0]))
		if qubits > 1 {
			basis = append(basis, circuit.CX.On(order[0], order[1]))
		}
	}
	return circuit.Unitary(slices.Concat(circuit.Inverse(basis), diagonal(phases), basis), qubits)
}

type exponent struct {
	circuit.Expr
	value float64
}

func (e exponent) Eval(*circuit.Memory) (float64, error) { return e.value, nil }

func TestRaise(t *testing.T) {
	// Repeated and nearly repeated eigenvalues are the hard cases, as are pairs that the first stage confuses.
	phase := rapid.OneOf(rapid.Float64Range(-3.1, 3.1), rapid.SampledFrom([]float64{0, 1e-9, math.Pi, -0.5, -1.5, -1.5 + 1e-7}))
	rapid.Check(t, func(t *rapid.T) {
		qubits, seed, k := rapid.IntRange(1, 4).Draw(t, "qubits"), rapid.Uint64().Draw(t, "seed"), rapid.Float64Range(-3, 3).Draw(t, "k")
		phases := rapid.SliceOfN(phase, 1<<qubits, 1<<qubits).Draw(t, "phases")
		m := withPhases(phases, seed)
		for i := range phases {
			phases[i] *= k
		}
		late := RaiseLate(m, exponent{value: k})
		for i, op := range late {
			late[i], _ = op.Bind(nil)
		}
		for _, ops := range [][]circuit.Op{Raise(m, k), late} {
			if distance := circuit.Unitary(ops, qubits).Distance(withPhases(phases, seed)); distance > 1e-11 {
				t.Fatalf("off by %g", distance)
			}
		}
	})
}

func TestRootOfACyclicShift(t *testing.T) {
	const qubits, dim = 5, 32
	shift := make(circuit.Matrix, dim*dim)
	for i := range dim {
		shift[(i+1)%dim*dim+i] = 1
	}
	root := Raise(shift, 0.5)
	if distance := circuit.Unitary(slices.Concat(root, root), qubits).Distance(shift); distance > 1e-12 {
		t.Errorf("off by %g", distance)
	}
}
