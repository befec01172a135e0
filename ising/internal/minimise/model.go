// Package minimise finds the ground states of connected Ising models.
package minimise

import (
	"context"
	"math"
	"slices"
)

// Model is a connected Ising model. A state of it has true for spin +1.
type Model struct {
	Fields []float64
	// Bonds lists each spin's neighbours, so every edge stands twice.
	Bonds [][]Bond
}

// Bond is the far end of an edge.
type Bond struct {
	To int
	J  float64
}

// States is the set of a model's ground states.
type States interface {
	// Nearest moves a state to a ground state by the fewest flips.
	Nearest(state []bool)
	// Unique reports whether there is only one.
	Unique() bool
}

// Exact returns all ground states: by a minimum cut if no loop of couplings is frustrated, which
// includes all models without a negative coupling, and by enumeration otherwise.
func (m *Model) Exact(ctx context.Context) (States, error) {
	if flipped, ok := m.gauge(); ok {
		return m.cut(ctx, flipped)
	}
	return m.enumerate(ctx)
}

// gauge looks for spins to turn over that leave no coupling negative.
func (m *Model) gauge() (flipped []bool, ok bool) {
	flipped = make([]bool, len(m.Fields))
	seen := make([]bool, len(m.Fields))
	seen[0] = true
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		for _, bond := range m.Bonds[queue[0]] {
			want := flipped[queue[0]] != (bond.J < 0)
			if !seen[bond.To] {
				seen[bond.To], flipped[bond.To] = true, want
				queue = append(queue, bond.To)
			} else if flipped[bond.To] != want {
				return nil, false
			}
		}
	}
	return flipped, true
}

// tolerance is the difference of energies below which rounding cannot tell two states apart.
func (m *Model) tolerance() float64 {
	total := 0.0
	for i, h := range m.Fields {
		total += math.Abs(h)
		for _, bond := range m.Bonds[i] {
			total += math.Abs(bond.J)
		}
	}
	return 1e-14 * total
}

// Component is a connected part of a larger model, whose spins it lists in its own order.
type Component struct {
	Model
	Spins []int
}

// Split returns the connected components of a model that need not be connected.
func Split(fields []float64, bonds [][]Bond) []Component {
	var components []Component
	local := slices.Repeat([]int{-1}, len(fields))
	for root := range fields {
		if local[root] >= 0 {
			continue
		}
		c := Component{Spins: []int{root}}
		local[root] = 0
		for i := 0; i < len(c.Spins); i++ {
			own := slices.Clone(bonds[c.Spins[i]])
			for k, bond := range own {
				if local[bond.To] < 0 {
					local[bond.To] = len(c.Spins)
					c.Spins = append(c.Spins, bond.To)
				}
				own[k].To = local[bond.To]
			}
			c.Fields, c.Bonds = append(c.Fields, fields[c.Spins[i]]), append(c.Bonds, own)
		}
		components = append(components, c)
	}
	return components
}

func sign(up bool) float64 {
	if up {
		return 1
	}
	return -1
}
