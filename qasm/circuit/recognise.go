package circuit

import (
	"math"
	"math/cmplx"
)

// rounding is the most that multiplying out a definition moves an entry of its matrix.
const rounding = 1e-14

// widestKnown is the most qubits that a gate of the table has.
const widestKnown = 3

// simplestBody returns one table gate and a phase if the defined gate's matrix allows, else its body.
func (g *Gate) simplestBody() []Op {
	body := g.defined.body
	if g.Qubits == 0 || g.Qubits > widestKnown || len(body) < 2 || !hasMatrix(body) {
		return body
	}
	m := g.Matrix()
	if known := recognise(m, []int{0, 1, 2}[:g.Qubits]); known != nil {
		return known
	}
	if g.Qubits == 2 {
		swapped := Unitary([]Op{g.On(1, 0)}, 2)
		if known := recognise(swapped, []int{1, 0}); known != nil {
			return known
		}
	}
	return body
}

// hasMatrix reports whether the operations are known gates alone: a barrier is there to be kept.
func hasMatrix(ops []Op) bool {
	for op := range All(ops) {
		switch {
		case op.Kind == Group || op.Kind == Loop:
		case op.Kind != Apply || op.Late != nil:
			return false
		case op.Gate.defined != nil && !hasMatrix(op.Gate.defined.body):
			return false
		}
	}
	return true
}

// recognise returns m as a table gate of at most one parameter on qubits, with its phase, or nil.
// Gates without parameters go first, since they are the cheaper to compile.
func recognise(m Matrix, qubits []int) []Op {
	for parameters := range 2 {
		for _, gate := range table {
			if gate.Qubits != len(qubits) || len(gate.Params) != parameters {
				continue
			}
			op := gate.On(qubits...)
			if parameters == 1 {
				op = gate.By(likelyAngle(gate, m), qubits...)
			}
			candidate := gate.Matrix(op.Params...)
			shift := m.PhaseFrom(candidate)
			switch {
			case m.Distance(candidate.Scale(phase(shift))) > rounding:
			case math.Abs(shift) < rounding:
				return []Op{op}
			default:
				return []Op{op, GPhase.By(shift)}
			}
		}
	}
	return nil
}

// likelyAngle returns the parameter that makes gate equal m up to a phase, if any does.
func likelyAngle(gate *Gate, m Matrix) float64 {
	switch {
	case gate == P || gate == CP:
		return cmplx.Phase(m[len(m)-1] * cmplx.Conj(m[0]))
	case gate.Base != nil:
		target := Matrix{m[5], m[7], m[13], m[15]}.Scale(cmplx.Conj(m[0]))
		cos, sin := rotationParts(gate.Base, target)
		return 2 * math.Atan2(real(sin), real(cos))
	}
	cos, sin := rotationParts(gate, m)
	// Both parts carry the same phase. Removing it up to a sign keeps a plain rotation free of phase.
	unwind := phase(-cmplx.Phase(cos*cos+sin*sin) / 2)
	return 2 * math.Atan2(real(sin*unwind), real(cos*unwind))
}

// rotationParts returns c and s such that m is nearest to a multiple of c − i·s·Pauli.
func rotationParts(gate *Gate, m Matrix) (cos, sin complex128) {
	return m.overlap(Identity(gate.Qubits)), 1i * m.overlap(pauliMatrix(gate.Pauli))
}
