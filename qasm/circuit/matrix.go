package circuit

import (
	"math"
	"math/cmplx"
)

// Matrix is a square matrix on some qubits, stored row by row.
type Matrix []complex128

// Identity returns the identity on that many qubits.
func Identity(qubits int) Matrix {
	dim := 1 << qubits
	m := make(Matrix, dim*dim)
	for i := range dim {
		m[i*dim+i] = 1
	}
	return m
}

// Dim returns the number of rows.
func (m Matrix) Dim() int { return int(math.Sqrt(float64(len(m)))) }

// Scale returns the matrix times a number.
func (m Matrix) Scale(factor complex128) Matrix {
	scaled := make(Matrix, len(m))
	for i, entry := range m {
		scaled[i] = factor * entry
	}
	return scaled
}

// Distance returns the largest difference between entries of m and other.
func (m Matrix) Distance(other Matrix) float64 {
	worst := 0.0
	for i := range m {
		d := m[i] - other[i]
		worst = max(worst, real(d)*real(d)+imag(d)*imag(d))
	}
	return math.Sqrt(worst)
}

// PhaseFrom returns the phase φ that brings e^(iφ)·other closest to m.
func (m Matrix) PhaseFrom(other Matrix) float64 { return cmplx.Phase(m.overlap(other)) }

// overlap returns the trace of other†·m.
func (m Matrix) overlap(other Matrix) complex128 {
	var sum complex128
	for i := range m {
		sum += cmplx.Conj(other[i]) * m[i]
	}
	return sum
}

// Unitary multiplies out operations on a few qubits: it takes 4^qubits numbers. The operations must
// be gates with no late parameter, barriers, delays, groups and loops.
func Unitary(ops []Op, qubits int) Matrix {
	m := Identity(qubits)
	for op := range All(ops) {
		if op.Kind == Apply {
			m.apply(op)
		}
	}
	return m
}

// apply multiplies m from the left by the operation.
func (m Matrix) apply(op *Op) {
	gate := op.Gate.Matrix(op.Params...)
	dim, size := m.Dim(), gate.Dim()
	touched, wanted := 0, 0
	offsets := make([]int, 1, size)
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
	old := make([]complex128, size)
	for row := range dim {
		if row&touched != wanted {
			continue
		}
		for column := range dim {
			for j, offset := range offsets {
				old[j] = m[(row+offset)*dim+column]
			}
			for i, offset := range offsets {
				var sum complex128
				for j, value := range old {
					sum += gate[i*size+j] * value
				}
				m[(row+offset)*dim+column] = sum
			}
		}
	}
}

func phase(angle float64) complex128 { return cmplx.Rect(1, angle) }

// pauliMatrix returns a product such as "ZX", whose first letter acts on the first operand.
func pauliMatrix(letters string) Matrix {
	dim := 1 << len(letters)
	m := make(Matrix, dim*dim)
	for column := range dim {
		row, entry := column, complex(1, 0)
		for q, letter := range letters {
			if letter != 'Z' {
				row ^= 1 << q
			}
			if letter != 'X' && column>>q&1 == 1 {
				entry = -entry
			}
			if letter == 'Y' {
				entry *= 1i
			}
		}
		m[row*dim+column] = entry
	}
	return m
}

// rotationMatrix returns exp(−i·angle·pauli/2).
func rotationMatrix(pauli Matrix, angle float64) Matrix {
	sin, cos := math.Sincos(angle / 2)
	m, dim := pauli.Scale(complex(0, -sin)), pauli.Dim()
	for i := range dim {
		m[i*dim+i] += complex(cos, 0)
	}
	return m
}

// controlledMatrix returns base under controls, which are the lowest bits.
func controlledMatrix(base Matrix, controls int) Matrix {
	size := base.Dim()
	dim, set := size<<controls, 1<<controls-1
	m := make(Matrix, dim*dim)
	for i := range dim {
		m[i*dim+i] = 1
	}
	for i, entry := range base {
		m[(i/size<<controls|set)*dim+(i%size<<controls|set)] = entry
	}
	return m
}

// eulerMatrix returns the general one-qubit gate whose first entry is real.
func eulerMatrix(theta, phi, lambda float64) Matrix {
	sin, cos := math.Sincos(theta / 2)
	return Matrix{complex(cos, 0), cmplx.Rect(-sin, lambda), cmplx.Rect(sin, phi), cmplx.Rect(cos, phi+lambda)}
}
