// Package power raises gates on a few qubits to any real power, and writes the result, exact in
// phase, with gates of the table.
package power

import (
	"math"
	"math/cmplx"
	"slices"

	"rfox/qasm/circuit"
)

// MaxQubits is the most qubits that a gate may have. The result has about 4^qubits/2 gates.
const MaxQubits = 6

// Raise returns the principal value of a unitary matrix to a power: the one that takes each
// eigenvalue's phase from (−π, π].
func Raise(m circuit.Matrix, exponent float64) []circuit.Op {
	vectors, phases := diagonalise(m)
	dim := m.Dim()
	raised := make(circuit.Matrix, len(m))
	for k, phase := range phases {
		eigenvalue := cmplx.Rect(1, exponent*phase)
		for row := range dim {
			scaled := eigenvalue * vectors[row*dim+k]
			for column := range dim {
				raised[row*dim+column] += scaled * cmplx.Conj(vectors[column*dim+k])
			}
		}
	}
	return Synthesise(raised)
}

// RaiseLate is Raise for an exponent that is known only when the circuit runs.
func RaiseLate(m circuit.Matrix, exponent circuit.Expr) []circuit.Op {
	vectors, phases := diagonalise(m)
	basis, turns := Synthesise(vectors), diagonal(phases)
	for i, op := range turns {
		turns[i].Late = []circuit.Expr{circuit.Affine{Terms: []circuit.Term{{Factor: op.Params[0], Of: exponent}}}}
	}
	return slices.Concat(circuit.Inverse(basis), turns, basis)
}

// principal returns the phase of z in (−π, π]. Rounding must not carry −1 across the branch cut.
func principal(z complex128) float64 {
	phase := cmplx.Phase(z)
	if phase < -math.Pi+1e-12 {
		return math.Pi
	}
	return phase
}
