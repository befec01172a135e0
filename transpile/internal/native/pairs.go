package native

import (
	"math"

	"rfox/qasm/circuit"
	"rfox/transpile/internal/unitary"
)

// oriented returns the two qubits in an order in which the gate runs, if there is one.
func (w *writer) oriented(gate *circuit.Gate, a, b int) (first, second int, runs bool) {
	if w.Runs(gate, a, b) {
		return a, b, true
	}
	return b, a, w.Runs(gate, b, a)
}

// cz writes a controlled Z with one entangler. The gate is symmetric, so either direction serves.
func (w *writer) cz(a, b int) {
	a, b, _ = w.oriented(w.Entangler, a, b)
	if w.Entangler == circuit.CZ {
		w.tilt(a)
		w.tilt(b)
		w.ops = append(w.ops, circuit.CZ.On(a, b))
		return
	}
	if w.local(b, unitary.H); w.Entangler == circuit.ECR {
		w.local(a, unitary.S.Inverse())
		w.local(b, unitary.SX.Inverse())
	}
	w.flush(a)
	w.flush(b)
	if w.ops = append(w.ops, w.Entangler.On(a, b)); w.Entangler == circuit.ECR {
		w.local(a, unitary.X)
	}
	w.local(b, unitary.H)
}

func (w *writer) cx(control, target int) {
	w.local(target, unitary.H)
	w.cz(control, target)
	w.local(target, unitary.H)
}

// rzz writes a ZZ rotation by a late angle or a folded one.
func (w *writer) rzz(a, b int, angle circuit.Affine) {
	known := angle.Terms == nil
	if known && math.Abs(angle.Offset) == unitary.Quarter {
		w.cz(a, b)
		w.rz(a, angle)
		w.rz(b, angle)
		return
	}
	if known && w.Fractional {
		if first, second, runs := w.oriented(circuit.RZZ, a, b); runs {
			w.fractional(first, second, angle.Offset)
			return
		}
	}
	// The cx can point either way, and costs least on a qubit that has a pulse coming anyway.
	if w.waiting[b].Diagonal() {
		a, b = b, a
	}
	// A turn about Z passes through the rotation. This one leaves a single pulse before the first cx.
	before, _, _ := w.waiting[b].Inverse().Euler()
	w.local(b, unitary.RZ(before))
	w.cx(a, b)
	w.rz(b, angle)
	w.cx(a, b)
	w.local(b, unitary.RZ(-before))
}

// fractional writes the chip's rzz, which takes only positive angles. Flipping one qubit around it
// changes the sign.
func (w *writer) fractional(a, b int, angle float64) {
	flipped, flip := a, unitary.Identity
	if angle < 0 {
		if flip = unitary.X; w.waiting[a].Diagonal() {
			flipped = b
		}
	}
	w.local(flipped, flip)
	w.tilt(a)
	w.tilt(b)
	w.ops = append(w.ops, circuit.RZZ.By(math.Abs(angle), a, b))
	w.local(flipped, flip)
}

// general writes a gate with two or three angles in as many entanglers. Between two cx, ZZ is Z on the
// target, XX is X on the control, and YY is −XZ. That takes a cz on each side of an X rotation, and the
// first of them merges with the cx before it into a controlled Y.
func (w *writer) general(a, b int, angles unitary.Angles) {
	if angles[2] == 0 {
		w.cx(a, b)
	} else {
		w.local(b, unitary.S.Inverse())
		w.cx(a, b)
		w.local(b, unitary.S)
		w.local(a, unitary.S.Then(unitary.RX(-angles[2])))
		w.cz(a, b)
	}
	w.local(a, unitary.RX(angles[1]))
	w.local(b, unitary.RZ(angles[0]))
	w.cx(a, b)
}
