package spectrum

import (
	"math/bits"

	"rfox/ising"
)

// eigenvalue is that of a qubit's diagonal Pauli operator in a basis state: 1 for bit 0, else −1.
func eigenvalue(state, qubit int) float64 { return float64(1 - 2*(state>>qubit&1)) }

// diagonal tabulates Σ linear[i] σ_i + scale·Σ J σ_u σ_v in the basis where σ is diagonal.
func diagonal(linear []float64, edges []ising.Edge, scale float64) []float64 {
	table := make([]float64, 1<<len(linear))
	for _, e := range edges {
		table[1<<e.U|1<<e.V] = scale * e.J
	}
	for i, weight := range linear {
		table[1<<i] = weight
	}
	hadamard(table)
	return table
}

// hadamard applies the Walsh–Hadamard transform without its factor of 1/√len(x).
func hadamard(x []float64) {
	stride := 1
	if len(x) >= 8 {
		for i := 0; i < len(x); i += 8 {
			b := (*[8]float64)(x[i:])
			p0, p1, p2, p3 := butterfly(b[0], b[1], b[2], b[3])
			q0, q1, q2, q3 := butterfly(b[4], b[5], b[6], b[7])
			b[0], b[1], b[2], b[3], b[4], b[5], b[6], b[7] = p0+q0, p1+q1, p2+q2, p3+q3, p0-q0, p1-q1, p2-q2, p3-q3
		}
		stride = 8
	}
	for ; 4*stride <= len(x); stride *= 4 {
		for rest := x; len(rest) > 0; rest = rest[4*stride:] {
			a, b, c, d := rest[:stride], rest[stride:][:stride], rest[2*stride:][:stride], rest[3*stride:][:stride]
			for i := range a {
				a[i], b[i], c[i], d[i] = butterfly(a[i], b[i], c[i], d[i])
			}
		}
	}
	if stride < len(x) {
		a, b := x[:stride], x[stride:][:stride]
		for i := range a {
			a[i], b[i] = a[i]+b[i], a[i]-b[i]
		}
	}
}

// butterfly transforms two qubits at once, which halves the loads and stores.
func butterfly(a, b, c, d float64) (_, _, _, _ float64) {
	a, b, c, d = a+b, a-b, c+d, c-d
	return a + c, b + d, a - c, b - d
}

// kick is Σ J Z_u X_v in the X basis: it flips u, with the weight Σ_v J x_v. Each weight is kept as
// two short tables, one for the low bits of the state and one for the high.
type kick struct{ low, high [][]float64 }

func newKick(p *ising.Problem) kick {
	var k kick
	for u := range p.Spins() {
		weights := make([]float64, p.Spins())
		for _, e := range p.Edges {
			if e.U == u {
				weights[e.V] = e.J
			}
		}
		split := min(p.Spins(), 10)
		k.low, k.high = append(k.low, diagonal(weights[:split], nil, 0)), append(k.high, diagonal(weights[split:], nil, 0))
	}
	return k
}

// add adds to y a multiple of the kick times x.
func (k kick) add(y []float64, multiple float64, x []float64) {
	for u, low := range k.low {
		shift := bits.TrailingZeros(uint(len(low)))
		for block, high := range k.high[u] {
			for i, weight := range low {
				state := block<<shift | i
				y[state] += multiple * (weight + high) * x[state^1<<u]
			}
		}
	}
}
