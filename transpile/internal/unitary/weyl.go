package unitary

import (
	"math"
	"math/cmplx"
)

// Weyl is a two-qubit gate as one-qubit gates, then Angles in standard form, then one-qubit gates.
type Weyl struct {
	Before [2]One
	Angles Angles
	After  [2]One
}

const root = math.Sqrt2 / 2

// The columns of magic are Bell states, with phases that make every product of one-qubit gates a
// real matrix. bellSigns holds their eigenvalues under ZZ, XX and YY.
var (
	magic     = Two{{root, root * 1i, 0, 0}, {0, 0, root * 1i, root}, {0, 0, root * 1i, -root}, {root, -root * 1i, 0, 0}}
	unmagic   = Two{{root, 0, 0, root}, {-root * 1i, 0, 0, root * 1i}, {0, -root * 1i, -root * 1i, 0}, {0, root, -root, 0}}
	bellSigns = [4]Angles{{1, 1, -1}, {1, -1, 1}, {-1, 1, 1}, {-1, -1, -1}}
)

func between(first, middle, last *Two) Two {
	product := first.Then(middle)
	return product.Then(last)
}

// Decompose returns the gate's Weyl decomposition. In the magic basis the gate is K·D·Pᵀ, with K and
// P real rotations and D diagonal, so that its transpose times itself is P·D²·Pᵀ.
func Decompose(gate *Two) Weyl {
	m := between(&magic, gate, &unmagic)
	square := m.Then(m.transpose())
	p := diagonalise(&square)

	var phases [4]float64
	total := cmplx.Phase(m.determinant())
	phases[3] = total
	for k := range 3 {
		phases[k] = cmplx.Phase(square[k][k]) / 2
		phases[3] -= phases[k]
	}
	var w Weyl
	var undo Two
	for k, phase := range phases {
		undo[k][k] = cmplx.Rect(1, -phase)
		for axis, sign := range bellSigns[k] {
			w.Angles[axis] -= sign * phase / 2
		}
	}
	k := between(&undo, &p, &m)
	before, after := between(&unmagic, p.transpose(), &magic), between(&unmagic, &k, &magic)
	w.Before, w.After = before.factors(), after.factors()
	w.standardise()
	return w
}

// diagonalise turns a symmetric unitary matrix s into Pᵀ·s·P, which is diagonal, and returns the
// real rotation P. Jacobi's method on the real and imaginary parts at once stays accurate where
// eigenvalues nearly coincide, since it judges by what is left off the diagonal alone.
func diagonalise(s *Two) Two {
	const settled, mostSweeps, patience = 1e-30, 60, 12
	p := Angles{}.Matrix()
	for sweep, moved := 1, true; moved && sweep < mostSweeps; sweep++ {
		moved = false
		for i := range 3 {
			for j := i + 1; j < 4; j++ {
				// An entry is symmetric only up to rounding, which no rotation removes.
				gap, off := s[i][i]-s[j][j], s[i][j]+s[j][i]
				if norm(off) < settled*float64(sweep*sweep*sweep*sweep) {
					continue
				}
				angle := math.Atan2(2*real(gap*cmplx.Conj(off)), norm(gap)-norm(off)) / 4
				if sweep%patience == 0 {
					angle += 0.3 // Steps off a saddle point.
				}
				sin, cos := math.Sincos(angle)
				s.rotateColumns(i, j, sin, cos)
				*s = *s.transpose()
				s.rotateColumns(i, j, sin, cos)
				p.rotateColumns(i, j, sin, cos)
				moved = true
			}
		}
	}
	return p
}

func (m *Two) rotateColumns(i, j int, sin, cos float64) {
	for row := range m {
		a, b := m[row][i], m[row][j]
		m[row][i] = complex(cos*real(a)+sin*real(b), cos*imag(a)+sin*imag(b))
		m[row][j] = complex(cos*real(b)-sin*real(a), cos*imag(b)-sin*imag(a))
	}
}

// standardise folds and sorts the angles. A half turn about an axis is that Pauli gate on both
// qubits, and the same Clifford gate on both exchanges two axes.
func (w *Weyl) standardise() {
	for axis, pauli := range [3]One{Z, X, Y} {
		var odd bool
		if w.Angles[axis], odd = Fold(w.Angles[axis]); odd {
			w.After = [2]One{pauli.Then(w.After[0]), pauli.Then(w.After[1])}
		}
	}
	exchanges := [2]One{H, S}
	for _, i := range [3]int{0, 1, 0} {
		if math.Abs(w.Angles[i]) >= math.Abs(w.Angles[i+1]) {
			continue
		}
		w.Angles[i], w.Angles[i+1] = w.Angles[i+1], w.Angles[i]
		for side := range 2 {
			w.Before[side] = w.Before[side].Then(exchanges[i])
			w.After[side] = exchanges[i].Inverse().Then(w.After[side])
		}
	}
}
