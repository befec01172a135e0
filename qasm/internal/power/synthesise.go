package power

import (
	"math"
	"math/bits"
	"math/cmplx"
	"slices"

	"rfox/qasm/circuit"
)

// Synthesise returns gates whose product is the unitary matrix m. It clears each column with
// rotations between rows that are neighbours in Gray's order: those differ in one qubit, so each
// rotation is one controlled gate.
func Synthesise(m circuit.Matrix) []circuit.Op {
	m = slices.Clone(m)
	dim := m.Dim()
	gray := func(i int) int { return i ^ i>>1 }
	var rotations []circuit.Op
	for column := range dim - 1 {
		for row := dim - 1; row > column; row-- {
			p, q := gray(row-1), gray(row)
			kept, cleared := m[p*dim+gray(column)], m[q*dim+gray(column)]
			if cmplx.Abs(cleared) < negligible {
				continue
			}
			norm := complex(math.Hypot(cmplx.Abs(kept), cmplx.Abs(cleared)), 0)
			r := rotation{p, q, kept / norm, cleared / norm}
			r.undoOnRows(m)
			rotations = append(rotations, r.gate(bits.Len(uint(dim))-1))
		}
	}
	phases := make([]float64, dim)
	for i := range phases {
		phases[i] = cmplx.Phase(m[i*dim+i])
	}
	slices.Reverse(rotations)
	return append(diagonal(phases), rotations...)
}

// gate returns a rotation between basis states that differ in one qubit.
func (r rotation) gate(qubits int) circuit.Op {
	a, b := r.a, r.b
	if r.p > r.q {
		a, b = cmplx.Conj(a), -cmplx.Conj(b)
	}
	theta := 2 * math.Atan2(cmplx.Abs(b), cmplx.Abs(a))
	op := circuit.Op{Gate: circuit.U3, Params: []float64{theta, cmplx.Phase(b) - cmplx.Phase(a), -cmplx.Phase(b) - cmplx.Phase(a)}}
	target := bits.TrailingZeros(uint(r.p ^ r.q))
	for qubit := range qubits {
		if qubit != target {
			op.Qubits, op.Controls = append(op.Qubits, qubit), append(op.Controls, r.p>>qubit&1 == 1)
		}
	}
	op.Qubits = append(op.Qubits, target)
	return op
}

// diagonal returns the gates that give each basis state its phase. Their angles are linear in the
// phases, so multiplying every angle by a number multiplies every phase by it.
func diagonal(phases []float64) []circuit.Op {
	// Möbius inversion leaves the angle that each set of qubits adds when all of them are 1.
	angles := slices.Clone(phases)
	for bit := 1; bit < len(angles); bit *= 2 {
		for set := range angles {
			if set&bit != 0 {
				angles[set] -= angles[set^bit]
			}
		}
	}
	var ops []circuit.Op
	for set, angle := range angles {
		if math.Abs(angle) < negligible {
			continue
		}
		op := circuit.GPhase.By(angle)
		for rest := uint(set); rest != 0; rest &= rest - 1 {
			if op.Qubits != nil {
				op.Controls = append(op.Controls, true)
			}
			op.Gate, op.Qubits = circuit.P, append(op.Qubits, bits.TrailingZeros(rest))
		}
		ops = append(ops, op)
	}
	return ops
}
