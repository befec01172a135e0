package power

import (
	"math"
	"math/bits"
	"math/cmplx"
	"slices"

	"rfox/qasm/circuit"
)

// negligible is the size of an entry that is only rounding.
const negligible = 1e-15

// diagonalise returns a unitary matrix's eigenvectors, as columns, and the phases of its
// eigenvalues. Gonum has no complex eigensolver, so this is Jacobi's method.
func diagonalise(m circuit.Matrix) (vectors circuit.Matrix, phases []float64) {
	dim := m.Dim()
	m, vectors = slices.Clone(m), circuit.Identity(bits.Len(uint(dim))-1)
	// The Hermitian part of any multiple of m has m's eigenvectors, and on it the method is sure to
	// converge. But it may confuse two eigenvalues, which the best multiple for each pair then parts.
	arbitrary := func(_, _, _ complex128) complex128 { return cmplx.Rect(1, 1) }
	best := func(x, y, z complex128) complex128 { return cmplx.Rect(1, -cmplx.Phase(x*x+y*y+z*z)/2) }
	for _, multiple := range []func(x, y, z complex128) complex128{arbitrary, best} {
		for sweeps := 0; sweeps < 30 && sweep(m, vectors, multiple); sweeps++ {
		}
	}
	phases = make([]float64, dim)
	for i := range phases {
		phases[i] = principal(m[i*dim+i])
	}
	return vectors, phases
}

// sweep rotates every pair of basis vectors once, and reports whether any needed it.
func sweep(m, vectors circuit.Matrix, multiple func(x, y, z complex128) complex128) (rotated bool) {
	dim := m.Dim()
	for p := range dim {
		for q := p + 1; q < dim; q++ {
			// The pair's block is x·X + y·Y + z·Z and a multiple of the identity.
			upper, lower := m[p*dim+q], m[q*dim+p]
			x, y, z := (upper+lower)/2, 1i*(upper-lower)/2, (m[p*dim+p]-m[q*dim+q])/2
			factor := multiple(x, y, z)
			across, along := complex(real(factor*x), real(factor*y)), real(factor*z)
			if cmplx.Abs(across) < negligible {
				continue
			}
			if along < 0 {
				across, along = -across, -along
			}
			sin, cos := math.Sincos(math.Atan2(cmplx.Abs(across), along) / 2)
			r := rotation{p, q, complex(cos, 0), cmplx.Rect(sin, cmplx.Phase(across))}
			r.undoOnRows(m)
			r.onColumns(m)
			r.onColumns(vectors)
			rotated = true
		}
	}
	return rotated
}

// rotation is the matrix of determinant 1 that takes basis vector p to a·|p⟩ + b·|q⟩, and leaves
// all but p and q alone.
type rotation struct {
	p, q int
	a, b complex128
}

// undoOnRows multiplies m from the left by the rotation's inverse.
func (r rotation) undoOnRows(m circuit.Matrix) {
	dim := m.Dim()
	first, second := m[r.p*dim:][:dim], m[r.q*dim:][:dim]
	for i, u := range first {
		first[i], second[i] = cmplx.Conj(r.a)*u+cmplx.Conj(r.b)*second[i], r.a*second[i]-r.b*u
	}
}

// onColumns multiplies m from the right by the rotation.
func (r rotation) onColumns(m circuit.Matrix) {
	for row := range slices.Chunk(m, m.Dim()) {
		row[r.p], row[r.q] = r.a*row[r.p]+r.b*row[r.q], cmplx.Conj(r.a)*row[r.q]-cmplx.Conj(r.b)*row[r.p]
	}
}
