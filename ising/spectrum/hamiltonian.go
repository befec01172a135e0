package spectrum

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"rfox/ising"
)

// hamiltonian is one slice's Hamiltonian, written in the basis in which it is nearest to diagonal.
type hamiltonian struct {
	inZBasis bool
	diagonal []float64
	// across is diagonal in the other basis, and holds the factor that the transforms leave out.
	across []float64
	kick   kick
	zx     float64
	// offDiagonal is the root mean square of the eigenvalues of all but the diagonal.
	offDiagonal float64
}

func rootMeanSquare(x []float64) float64 { return floats.Norm(x, 2) / math.Sqrt(float64(len(x))) }

// rfoxHamiltonian is diagonal in the X basis but for the small kick.
func rfoxHamiltonian(p *ising.Problem, xx, zx float64) *hamiltonian {
	h := &hamiltonian{diagonal: diagonal(p.Phases(), p.Edges, xx), kick: newKick(p), zx: zx}
	for _, e := range p.Edges {
		h.offDiagonal = math.Hypot(h.offDiagonal, zx*e.J)
	}
	return h
}

// baselineHamiltonian is a diagonal in the X basis plus one in the Z basis, so applying it takes
// two Hadamard transforms however many edges there are.
func baselineHamiltonian(p *ising.Problem, schedule ising.Schedule, progress float64) *hamiltonian {
	x, xx := schedule.Driver(progress)
	unweighted := slices.Clone(p.Edges)
	for i := range unweighted {
		unweighted[i].J = 1
	}
	h := &hamiltonian{
		diagonal: diagonal(slices.Repeat([]float64{x}, p.Spins()), unweighted, xx),
		across:   diagonal(p.Fields, p.Edges, -1),
	}
	floats.Scale(progress, h.across)
	if h.inZBasis = floats.Min(h.across) < floats.Min(h.diagonal); h.inZBasis {
		h.diagonal, h.across = h.across, h.diagonal
	}
	h.offDiagonal = rootMeanSquare(h.across)
	floats.Scale(1/float64(len(h.across)), h.across)
	return h
}

func (h *hamiltonian) Apply(y, x []float64) {
	if h.across == nil {
		floats.MulTo(y, h.diagonal, x)
		h.kick.add(y, h.zx, x)
		return
	}
	copy(y, x)
	hadamard(y)
	floats.Mul(y, h.across)
	hadamard(y)
	for i, entry := range h.diagonal {
		y[i] += entry * x[i]
	}
}

func (h *hamiltonian) Precondition(r []float64, value float64) {
	floor := max(h.offDiagonal/2, 1e-6*math.Abs(value))
	for i, entry := range h.diagonal {
		if distance := entry - value; distance > floor {
			r[i] /= distance
		} else {
			r[i] /= floor
		}
	}
}

// resolution is the least difference of energies that is told from none.
func (h *hamiltonian) resolution() float64 {
	return 1e-9 * math.Hypot(rootMeanSquare(h.diagonal), h.offDiagonal)
}
