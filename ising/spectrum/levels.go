package spectrum

import (
	"context"
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"rfox/ising/spectrum/internal/davidson"
)

// denseSpins is the largest size at which diagonalising the whole matrix is the quicker way.
const denseSpins = 6

// gapFinder finds the gaps of a run of similar Hamiltonians, each from the eigenvectors of the last.
type gapFinder struct {
	solver   *davidson.Solver
	inZBasis bool
}

func (f *gapFinder) gap(ctx context.Context, h *hamiltonian) (float64, error) {
	var levels [2]float64
	err := ctx.Err()
	switch {
	case err != nil:
	case h.offDiagonal <= 1e-3*h.resolution():
		levels = lowestEntries(h.diagonal)
	case len(h.diagonal) <= 1<<denseSpins:
		levels, err = denseLevels(h)
	default:
		levels, err = f.iterate(ctx, h)
	}
	if gap := levels[1] - levels[0]; gap > h.resolution()/100 {
		return gap, err
	}
	return 0, err
}

func (f *gapFinder) iterate(ctx context.Context, h *hamiltonian) ([2]float64, error) {
	if f.solver == nil {
		f.solver = davidson.New(len(h.diagonal))
	}
	if f.inZBasis != h.inZBasis {
		f.inZBasis = h.inZBasis
		for _, guess := range f.solver.Guesses {
			hadamard(guess)
			floats.Scale(1/math.Sqrt(float64(len(guess))), guess)
		}
	}
	return f.solver.Lowest(ctx, h, h.resolution())
}

func lowestEntries(entries []float64) [2]float64 {
	first, second := math.Inf(1), math.Inf(1)
	for _, entry := range entries {
		first, second = min(first, entry), min(second, max(first, entry))
	}
	return [2]float64{first, second}
}

func denseLevels(h *hamiltonian) ([2]float64, error) {
	n := len(h.diagonal)
	entries, unit := make([]float64, n*n), make([]float64, n)
	for i := range n {
		unit[i] = 1
		h.Apply(entries[i*n:][:n], unit)
		unit[i] = 0
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(mat.NewSymDense(n, entries), false) {
		return [2]float64{}, errors.New("the eigenvalues did not converge")
	}
	return [2]float64(eigen.RawValues()), nil
}
