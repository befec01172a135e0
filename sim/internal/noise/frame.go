package noise

import (
	"math"
	"math/cmplx"

	"gonum.org/v1/gonum/spatial/r3"

	"rfox/qasm/circuit"
	"rfox/sim/internal/plan"
)

// Most blocks of a compiled circuit are one ZZ rotation between one-qubit gates. The gates after the
// rotation need not be applied: they can be left owing, as each wire's frame, and multiplied into
// the wire's next block. Such a block then costs five rotations at most, half of a dense matrix.

// rounding is the size of the errors that multiplying out a block leaves where 0 is meant.
const rounding = 1e-13

var paulis = []circuit.Matrix{circuit.ID.Matrix(), circuit.X.Matrix(), circuit.Y.Matrix(), circuit.Z.Matrix()}

// asZZ writes a matrix on two wires as rotations followed by a frame for each wire, up to a phase.
func asZZ(u circuit.Matrix, wires []int) (gates []plan.Gate, frames [2]circuit.Matrix, ok bool) {
	add := func(gate *circuit.Gate, angle float64, on ...int) {
		if op := gate.By(angle); math.Abs(angle) > rounding {
			gates = plan.Append(gates, &op, on)
		}
	}
	var turns [2]circuit.Matrix
	for i, wire := range wires {
		aboutZ, aboutY := toPole(keptAxis(u, i))
		add(circuit.RZ, aboutZ, wire)
		add(circuit.RY, aboutY, wire)
		turns[i] = times(circuit.RY.Matrix(aboutY), circuit.RZ.Matrix(aboutZ))
	}
	// What remains takes each basis state to a product state. That of |00⟩ gives the frames.
	u = times(u, adjoint(tensor(turns[0], turns[1])))
	frames[0], frames[1] = withColumn(u[0], u[4], u[8], u[12]), withColumn(u[0], u[8], u[4], u[12])
	u = times(adjoint(tensor(frames[0], frames[1])), u)
	if !(u.Distance(circuit.Matrix{0: u[0], 5: u[5], 10: u[10], 15: u[15]}) < rounding) {
		return nil, frames, false
	}
	angle := -cmplx.Phase(u[0]*u[15]/(u[5]*u[10])) / 2
	add(circuit.RZZ, angle, wires...)
	for i, own := range []complex128{u[5], u[10]} {
		frames[i] = times(frames[i], circuit.P.Matrix(cmplx.Phase(own/u[0])-angle))
	}
	return gates, frames, true
}

// keptAxis returns the direction, if there is one, along which an operand's spin does not spread
// to the other operand.
func keptAxis(u circuit.Matrix, operand int) r3.Vec {
	on := func(own, other circuit.Matrix) circuit.Matrix {
		if operand == 0 {
			return tensor(own, other)
		}
		return tensor(other, own)
	}
	var images [3]circuit.Matrix
	for axis := range images {
		images[axis] = times(times(u, on(paulis[1+axis], paulis[0])), adjoint(u))
	}
	// Each product that acts on the other operand rules out one direction.
	var spreads []r3.Vec
	var kept r3.Vec
	for _, own := range paulis {
		for _, other := range paulis[1:] {
			product := on(own, other)
			spread := r3.Vec{X: overlap(product, images[0]), Y: overlap(product, images[1]), Z: overlap(product, images[2])}
			for _, earlier := range spreads {
				if normal := r3.Cross(spread, earlier); r3.Norm2(normal) > r3.Norm2(kept) {
					kept = normal
				}
			}
			spreads = append(spreads, spread)
		}
	}
	return kept
}

// toPole returns the rotations about Z and then Y that bring an axis onto Z, either way up.
func toPole(axis r3.Vec) (aboutZ, aboutY float64) {
	across := math.Hypot(axis.X, axis.Y)
	if across <= rounding/10*math.Abs(axis.Z) {
		return 0, 0
	}
	return -math.Atan2(axis.Y, axis.X), -math.Atan2(across, axis.Z)
}

// withColumn returns a unitary matrix whose first column lies along the longer of (a, b) and (c, d).
func withColumn(a, b, c, d complex128) circuit.Matrix {
	length := math.Hypot(cmplx.Abs(a), cmplx.Abs(b))
	if other := math.Hypot(cmplx.Abs(c), cmplx.Abs(d)); other > length {
		a, b, length = c, d, other
	}
	return circuit.Matrix{a, -cmplx.Conj(b), b, cmplx.Conj(a)}.Scale(complex(1/length, 0))
}

func times(a, b circuit.Matrix) circuit.Matrix {
	dim, product := a.Dim(), make(circuit.Matrix, len(a))
	for i, entry := range a {
		for column := range dim {
			product[i/dim*dim+column] += entry * b[i%dim*dim+column]
		}
	}
	return product
}

func adjoint(m circuit.Matrix) circuit.Matrix {
	dim, turned := m.Dim(), make(circuit.Matrix, len(m))
	for i, entry := range m {
		turned[i%dim*dim+i/dim] = cmplx.Conj(entry)
	}
	return turned
}

// tensor returns the matrix that is low on a first operand and high on a second.
func tensor(low, high circuit.Matrix) circuit.Matrix {
	product := make(circuit.Matrix, 16)
	for i := range product {
		row, column := i/4, i%4
		product[i] = low[row%2*2+column%2] * high[row/2*2+column/2]
	}
	return product
}

// overlap returns the trace of the product of two Hermitian matrices.
func overlap(a, b circuit.Matrix) (sum float64) {
	for i := range a {
		sum += real(cmplx.Conj(a[i]) * b[i])
	}
	return sum
}
