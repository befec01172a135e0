package unitary

import (
	"math"
	"math/cmplx"
)

// Two is a two-qubit gate, whose first qubit is the low bit of an index.
type Two [4][4]complex128

// Angles stands for exp(−i(a·ZZ + b·XX + c·YY)/2). With one-qubit gates around it, that is any
// two-qubit gate. In standard form the angles are folded, and fall in size.
type Angles [3]float64

// Swap exchanges two qubits.
var Swap = Angles{Quarter, Quarter, Quarter}

// ToZ holds, for each axis of Angles, a gate that takes that axis to Z.
var ToZ = [3]One{Identity, H, SX}

// Rank returns the number of angles that are not zero.
func (a Angles) Rank() int {
	rank := 0
	for _, angle := range a {
		if angle != 0 {
			rank++
		}
	}
	return rank
}

// Cost returns the fewest native two-qubit gates that make the gate: cz, and rzz if fractional.
func (a Angles) Cost(fractional bool) int {
	if a.Rank() == 1 && !fractional && math.Abs(a[0]+a[1]+a[2]) != Quarter {
		return 2
	}
	return a.Rank()
}

// Mirror returns, apart from one-qubit gates, the gate followed by a swap.
func (a Angles) Mirror() Angles {
	for i := range a {
		a[i], _ = Fold(a[i] + Quarter)
	}
	return a
}

// Matrix returns the gate's matrix.
func (a Angles) Matrix() Two {
	phase := cmplx.Rect(1, a[0]/2)
	even, odd := RX(a[1]-a[2]), RX(a[1]+a[2])
	e0, e1, o0, o1 := even[0]*cmplx.Conj(phase), even[1]*cmplx.Conj(phase), odd[0]*phase, odd[1]*phase
	return Two{{e0, 0, 0, e1}, {0, o0, o1, 0}, {0, o1, o0, 0}, {e1, 0, 0, e0}}
}

// Then returns the gate that applies m and then next.
func (m *Two) Then(next *Two) Two {
	var product Two
	for i, row := range next {
		for k, factor := range row {
			if factor != 0 {
				for j, entry := range m[k] {
					product[i][j] += factor * entry
				}
			}
		}
	}
	return product
}

// Apply follows m by a one-qubit gate on its first or second qubit.
func (m *Two) Apply(gate One, side int) {
	for _, low := range [2]int{0, 2 >> side} {
		zero, one := &m[low], &m[low|1<<side]
		for j := range zero {
			zero[j], one[j] = gate[0]*zero[j]+gate[1]*one[j], gate[2]*zero[j]+gate[3]*one[j]
		}
	}
}

func (m Two) transpose() *Two {
	for i := range m {
		for j := range i {
			m[i][j], m[j][i] = m[j][i], m[i][j]
		}
	}
	return &m
}

func (m *Two) determinant() complex128 {
	minor := func(row, i, j int) complex128 { return m[row][i]*m[row+1][j] - m[row][j]*m[row+1][i] }
	return minor(0, 0, 1)*minor(2, 2, 3) - minor(0, 0, 2)*minor(2, 1, 3) + minor(0, 0, 3)*minor(2, 1, 2) +
		minor(0, 1, 2)*minor(2, 0, 3) - minor(0, 1, 3)*minor(2, 0, 2) + minor(0, 2, 3)*minor(2, 0, 1)
}

// factors splits a product of two one-qubit gates, reading both through its largest entry.
func (m *Two) factors() [2]One {
	row := 0
	for i := range m {
		if norm(m[i][0]) > norm(m[row][0]) {
			row = i
		}
	}
	high, low := row&2, row&1
	gates := [2]One{
		{m[high][0], m[high][1], m[high+1][0], m[high+1][1]},
		{m[low][0], m[low][2], m[low+2][0], m[low+2][2]},
	}
	for side, gate := range gates {
		scale := complex(1/math.Sqrt(norm(gate[0])+norm(gate[1])), 0)
		gates[side] = gate.Then(One{scale, 0, 0, scale})
	}
	return gates
}
