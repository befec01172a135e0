package davidson

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

func norm(x []float64) float64 { return math.Sqrt(floats.Dot(x, x)) }

func overlaps(x []float64, vectors [][]float64) []float64 {
	products := make([]float64, len(vectors))
	for i, v := range vectors {
		products[i] = floats.Dot(x, v)
	}
	return products
}

// accumulate adds to y a multiple of the combination of the leading vectors with those weights.
func accumulate(y []float64, vectors [][]float64, weights []float64, multiple float64) {
	for i, weight := range weights {
		floats.AddScaled(y, multiple*weight, vectors[i])
	}
}

func combine(y []float64, vectors [][]float64, weights []float64) {
	clear(y)
	accumulate(y, vectors, weights, 1)
}

// orthonormalise makes x a unit vector at right angles to an orthonormal basis, unless nothing is
// left of it. A pass that cancels most of x leaves rounding errors behind, and is repeated.
func orthonormalise(x []float64, basis [][]float64) bool {
	before := norm(x)
	for range 3 {
		accumulate(x, basis, overlaps(x, basis), -1)
		after := norm(x)
		if after > before/3 {
			floats.Scale(1/after, x)
			return true
		}
		before = after
	}
	return false
}
