package transpile_test

import (
	"math"
	"math/cmplx"
	"slices"

	"rfox/qasm/circuit"
)

// reference is a plain simulator that follows every branch of a circuit exactly. It holds only the
// qubits in use.
type reference struct {
	circuit *circuit.Circuit
	qubits  []int
	// outcomes adds up the chance of each key, and last is the state at the end of the last branch.
	outcomes map[string]float64
	last     []complex128
}

// simulate runs the circuit with start on the qubits in from, and the rest in |0⟩.
func simulate(c *circuit.Circuit, start []complex128, from []int) *reference {
	r := &reference{circuit: c, qubits: slices.Compact(slices.Sorted(slices.Values(append(c.UsedQubits(), from...)))), outcomes: map[string]float64{}}
	state := make([]complex128, 1<<len(r.qubits))
	for i, offset := range r.offsets(from) {
		state[offset] = start[i]
	}
	memory := c.NewMemory()
	copy(memory.Values, inputValues)
	r.run(c.Ops, state, memory)
	return r
}

// offsets returns the index of each basis state of some qubits.
func (r *reference) offsets(qubits []int) []int {
	offsets := []int{0}
	for _, q := range qubits {
		for _, offset := range offsets {
			offsets = append(offsets, offset|1<<slices.Index(r.qubits, q))
		}
	}
	return offsets
}

// on returns the final amplitudes of some qubits, with the rest in |0⟩.
func (r *reference) on(qubits []int) circuit.Matrix {
	var amplitudes circuit.Matrix
	for _, offset := range r.offsets(qubits) {
		amplitudes = append(amplitudes, r.last[offset])
	}
	return amplitudes
}

func (r *reference) run(ops []circuit.Op, state []complex128, memory *circuit.Memory) {
	for i, op := range ops {
		switch op.Kind {
		case circuit.Apply:
			r.apply(must(op.Bind(memory)), state)
		case circuit.If:
			branch := op.Block.Else
			if must(op.Block.Condition.Eval(memory)) != 0 {
				branch = op.Block.Body
			}
			r.run(slices.Concat(branch, ops[i+1:]), state, memory)
			return
		case circuit.Measure, circuit.Reset:
			r.collapse(op, ops[i+1:], state, memory)
			return
		}
	}
	r.outcomes[r.circuit.Key(memory.Bits)] += weight(state)
	r.last = state
}

func (r *reference) collapse(op circuit.Op, rest []circuit.Op, state []complex128, memory *circuit.Memory) {
	mask := r.offsets(op.Qubits)[1]
	for _, value := range []int{0, mask} {
		part, after, lands := make([]complex128, len(state)), memory.Clone(), 0
		if op.Kind == circuit.Measure {
			after.Bits[op.Bit], lands = value != 0, value
		}
		for i, amplitude := range state {
			if i&mask == value {
				part[i&^mask|lands] = amplitude
			}
		}
		if weight(part) > 1e-14 {
			r.run(rest, part, after)
		}
	}
}

func (r *reference) apply(op circuit.Op, state []complex128) {
	matrix, all := op.Gate.Matrix(op.Params...), r.offsets(op.Qubits)
	offsets, wanted := r.offsets(op.Qubits[len(op.Controls):]), 0
	for i, on := range op.Controls {
		if on {
			wanted |= all[1<<i]
		}
	}
	old := make([]complex128, len(offsets))
	for base := range state {
		if base&all[len(all)-1] != wanted {
			continue
		}
		for j, offset := range offsets {
			old[j], state[base+offset] = state[base+offset], 0
		}
		for i, offset := range offsets {
			for j, amplitude := range old {
				state[base+offset] += matrix[i*len(old)+j] * amplitude
			}
		}
	}
}

func weight(state []complex128) (sum float64) {
	for _, amplitude := range state {
		sum += real(amplitude * cmplx.Conj(amplitude))
	}
	return sum
}

// apart returns the distance between two states, whatever their global phases.
func apart(a, b circuit.Matrix) float64 { return a.Distance(b.Scale(cmplx.Rect(1, a.PhaseFrom(b)))) }

// variation returns the total variation between two distributions that each add up to 1.
func variation(a, b map[string]float64) (sum float64) {
	for key, chance := range a {
		sum += math.Max(0, chance-b[key])
	}
	return sum
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
