// Package davidson finds the lowest eigenvalues of a large real symmetric operator by a block
// Davidson method, restarted so that it keeps its last search direction (GD+k, after Stathopoulos).
//
// It improves as many independent vectors as there are wanted levels, so a degenerate level shows
// as often as it occurs, which a single Krylov sequence cannot promise.
package davidson

import (
	"context"
	"errors"
	"math/rand/v2"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

const (
	wanted = 2
	// carried vectors start the next solution, and kept ones outlast a restart.
	carried, kept = 3, 6
	largestBasis  = 18
	maxSteps      = 1500
	// Vectors is how many vectors of the operator's size a Solver holds.
	Vectors = 2*largestBasis + kept + wanted + carried + wanted
)

// Operator is a real symmetric matrix that is never stored.
type Operator interface {
	// Apply sets y to the operator times x.
	Apply(y, x []float64)
	// Precondition multiplies r by a positive definite likeness of (operator − value)⁻¹.
	Precondition(r []float64, value float64)
}

// Solver holds the work space for operators of one size.
type Solver struct {
	// Guesses start the next solution; each leaves its lowest eigenvectors here. They may be zero.
	Guesses [][]float64

	// The first size vectors of basis are orthonormal, and images holds the operator times each.
	size          int
	basis, images [][]float64
	projected     *mat.SymDense
	spare         [][]float64
	residuals     [][]float64
}

// New returns a solver for vectors of the given length, which must be at least 32.
func New(length int) *Solver {
	vectors := func(count int) [][]float64 {
		list := make([][]float64, count)
		for i := range list {
			list[i] = make([]float64, length)
		}
		return list
	}
	return &Solver{
		Guesses: vectors(carried), basis: vectors(largestBasis), images: vectors(largestBasis),
		spare: vectors(kept + wanted), residuals: vectors(wanted), projected: mat.NewSymDense(largestBasis, nil),
	}
}

// Levels are the two lowest eigenvalues. Each is within Residual of a true one, and far closer
// unless other levels crowd it.
type Levels struct {
	Values   [wanted]float64
	Residual float64
}

// Lowest iterates until the residual is within tolerance, or for as long as there is hope of that:
// a crowd of nearly equal levels that outnumbers the basis cannot be taken apart.
func (s *Solver) Lowest(ctx context.Context, op Operator, tolerance float64) (Levels, error) {
	s.start(op)
	var previous [][]float64
	for step := 0; ctx.Err() == nil; step++ {
		values, vectors, ok := s.ritzPairs()
		if !ok {
			return Levels{}, errors.New("the projected matrix could not be diagonalised")
		}
		corrections, residual := s.corrections(op, values, vectors, tolerance)
		if len(corrections) == 0 || step == maxSteps {
			for i, guess := range s.Guesses {
				combine(guess, s.basis, vectors[i])
			}
			return Levels{[wanted]float64(values), residual}, nil
		}
		if s.size+len(corrections) > largestBasis && ctx.Err() == nil {
			vectors = s.restart(append(vectors[:kept], previous...))
		}
		previous = vectors[:wanted]
		for _, correction := range corrections {
			if ctx.Err() == nil {
				s.extend(op, correction)
			}
		}
	}
	return Levels{}, ctx.Err()
}

// start mixes noise into every guess. A guess may lack a level that has since dropped below it,
// above all one of another symmetry; with a share of that level in it, the residual cannot vanish
// until the level is found.
func (s *Solver) start(op Operator) {
	const noise = 0.02
	random, mixed := rand.New(rand.NewPCG(1, 2)), s.residuals[0]
	s.size = 0
	for _, guess := range s.Guesses {
		for i := range mixed {
			mixed[i] = random.Float64() - 0.5
		}
		floats.AddScaledTo(mixed, guess, noise/norm(mixed), mixed)
		s.extend(op, mixed)
	}
}

// ritzPairs diagonalises the operator within the basis, and returns the values in rising order
// with each one's coefficients.
func (s *Solver) ritzPairs() (values []float64, vectors [][]float64, ok bool) {
	var eigen mat.EigenSym
	if !eigen.Factorize(s.projected.SliceSym(0, s.size), true) {
		return nil, nil, false
	}
	for i := range min(s.size, kept) {
		vectors = append(vectors, mat.Col(nil, i, eigen.RawQ()))
	}
	return eigen.RawValues(), vectors, true
}

// corrections returns the preconditioned residuals of the wanted pairs that have not converged,
// and the largest norm of a residual.
func (s *Solver) corrections(op Operator, values []float64, vectors [][]float64, tolerance float64) (corrections [][]float64, largest float64) {
	for i, residual := range s.residuals {
		combine(residual, s.images, vectors[i])
		accumulate(residual, s.basis, vectors[i], -values[i])
		length := norm(residual)
		if largest = max(largest, length); length > tolerance {
			op.Precondition(residual, values[i])
			corrections = append(corrections, residual)
		}
	}
	return corrections, largest
}

// extend adds to the basis whatever is new in a vector.
func (s *Solver) extend(op Operator, vector []float64) {
	next := s.basis[s.size]
	if copy(next, vector); !orthonormalise(next, s.basis[:s.size]) {
		return
	}
	op.Apply(s.images[s.size], next)
	for i, overlap := range overlaps(s.images[s.size], s.basis[:s.size+1]) {
		s.projected.SetSym(i, s.size, overlap)
	}
	s.size++
}

// restart shrinks the basis to the span of some of its combinations. It returns the new basis in
// terms of itself; the first combinations, if orthonormal, become its first vectors.
func (s *Solver) restart(combinations [][]float64) [][]float64 {
	var chosen, identity [][]float64
	for _, c := range combinations {
		padded := make([]float64, s.size)
		if copy(padded, c); orthonormalise(padded, chosen) {
			chosen = append(chosen, padded)
		}
	}
	for _, vectors := range [][][]float64{s.basis, s.images} {
		for i, c := range chosen {
			combine(s.spare[i], vectors, c)
		}
		for i := range chosen {
			vectors[i], s.spare[i] = s.spare[i], vectors[i]
		}
	}
	old := mat.NewSymDense(s.size, nil)
	old.CopySym(s.projected)
	for i, left := range chosen {
		for j, right := range chosen[:i+1] {
			s.projected.SetSym(i, j, mat.Inner(mat.NewVecDense(s.size, left), old, mat.NewVecDense(s.size, right)))
		}
		identity = append(identity, append(make([]float64, i), 1))
	}
	s.size = len(chosen)
	return identity
}
