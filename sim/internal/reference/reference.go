// Package reference is the yardstick of the simulator's tests: gates applied one at a time from
// their matrices, and seeded random circuits to apply.
package reference

import (
	"math"
	"math/rand/v2"
	"slices"

	"rfox/qasm/circuit"
)

// Evolve returns the state that the gates make of |0…0⟩.
func Evolve(ops []circuit.Op, qubits int) []complex128 {
	state := make([]complex128, 1<<qubits)
	state[0] = 1
	for op := range circuit.All(ops) {
		if op.Kind == circuit.Apply {
			Apply(state, op)
		}
	}
	return state
}

// Apply multiplies the state by one gate under its controls.
func Apply(state []complex128, op *circuit.Op) {
	touched, wanted, offsets := 0, 0, []int{0}
	for i, q := range op.Qubits {
		touched |= 1 << q
		if i >= len(op.Controls) {
			for _, offset := range offsets {
				offsets = append(offsets, offset|1<<q)
			}
		} else if op.Controls[i] {
			wanted |= 1 << q
		}
	}
	matrix, old := op.Gate.Matrix(op.Params...), make([]complex128, len(offsets))
	for base := range state {
		if base&touched != wanted {
			continue
		}
		for column, offset := range offsets {
			old[column] = state[base+offset]
		}
		for row, offset := range offsets {
			var sum complex128
			for column, value := range old {
				sum += matrix[row*len(old)+column] * value
			}
			state[base+offset] = sum
		}
	}
}

// Random returns about that many gates of the table, in stretches that each reach another part of
// the planner: any gates, layers of one kind of rotation, long runs on a pair of qubits, and
// rotations between two CX gates.
func Random(rng *rand.Rand, qubits, gates int) []circuit.Op {
	table := slices.DeleteFunc(circuit.Table(), func(g *circuit.Gate) bool { return g.Qubits > qubits })
	layered := slices.DeleteFunc(slices.Clone(table), func(g *circuit.Gate) bool { return g.Pauli == "" && !g.Diagonal })
	narrow := slices.DeleteFunc(slices.Clone(table), func(g *circuit.Gate) bool { return g.Qubits > 2 })
	var ops []circuit.Op
	for len(ops) < gates {
		style, layer, pair := rng.IntN(4), layered[rng.IntN(len(layered))], rng.Perm(qubits)[:min(2, qubits)]
		for range 1 + rng.IntN(gates/4+1) {
			switch style {
			case 0:
				ops = append(ops, place(rng, table[rng.IntN(len(table))], rng.Perm(qubits), max(0, rng.IntN(8)-4)))
			case 1:
				ops = append(ops, place(rng, layer, rng.Perm(qubits), 0))
			case 2:
				ops = append(ops, sandwich(rng, layered, rng.Perm(qubits))...)
			default:
				if rng.IntN(6) == 0 {
					pair = rng.Perm(qubits)[:len(pair)]
				}
				pair = slices.Clone(pair)
				slices.Reverse(pair)
				ops = append(ops, place(rng, narrow[rng.IntN(len(narrow))], pair, rng.IntN(6)/5))
			}
		}
	}
	return ops
}

// sandwich returns a few of the gates between two equal CX gates, mostly on the same qubits.
func sandwich(rng *rand.Rand, gates []*circuit.Gate, qubits []int) (ops []circuit.Op) {
	for range rng.IntN(3) {
		near := slices.Clone(qubits[:min(len(qubits), 2+rng.IntN(4)/3)])
		rng.Shuffle(len(near), func(i, j int) { near[i], near[j] = near[j], near[i] })
		ops = append(ops, place(rng, gates[rng.IntN(len(gates))], near, 0))
	}
	if len(qubits) == 1 {
		return ops
	}
	cx := []circuit.Op{circuit.CX.On(qubits[:2]...)}
	return slices.Concat(cx, ops, cx)
}

// place puts a gate on the first of the qubits, under as many of the controls as there is room for.
func place(rng *rand.Rand, gate *circuit.Gate, qubits []int, controls int) circuit.Op {
	controls = min(controls, len(qubits)-gate.Qubits)
	op := circuit.Op{Gate: gate, Qubits: qubits[:controls+gate.Qubits]}
	for range controls {
		op.Controls = append(op.Controls, rng.IntN(2) == 0)
	}
	for range gate.Params {
		angle := 14*rng.Float64() - 7
		// Quarter turns make zeros in matrices, and infinite tangents.
		if rng.IntN(4) == 0 {
			angle = math.Pi / 2 * float64(rng.IntN(9)-4)
		}
		op.Params = append(op.Params, angle)
	}
	return op
}
