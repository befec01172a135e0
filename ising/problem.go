// Package ising states Ising problems, solves them exactly, turns them into the circuits of RFOX
// and of three annealing baselines, and scores what those circuits measure.
//
// The energy of spins s = ±1 is E(s) = −Σ J_uv s_u s_v − Σ h_i s_i. In a bit string, bit 1 is
// spin +1 and spin 0 is on the right.
//
// RFOX is the work of B. García Sarmina, G.-H. Sun and S.-H. Dong: "RFOX (Rotated-Field
// Oscillatory eXchange) quantum algorithm: Towards Parameter-Free Quantum Optimizers".
package ising

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

const (
	maxSpins = 100_000
	// maxStrength keeps the square of any energy finite.
	maxStrength = 1e100
)

// Problem is an Ising model with one spin for each field.
type Problem struct {
	Fields []float64
	Edges  []Edge
}

// Edge couples two spins; a positive J favours equal spins. RFOX treats U and V differently, and
// takes the edges in order.
type Edge struct {
	U, V int
	J    float64
}

// Spins returns the number of spins.
func (p *Problem) Spins() int { return len(p.Fields) }

// Weighted reports whether some coupling differs from 1, the only value in the RFOX paper.
func (p *Problem) Weighted() bool {
	return slices.ContainsFunc(p.Edges, func(e Edge) bool { return e.J != 1 })
}

// Energy returns the energy of a string of 0s and 1s, which must have a bit for each spin.
func (p *Problem) Energy(bits string) float64 {
	spin := func(i int) float64 { return float64(int(bits[len(bits)-1-i]&1)*2 - 1) }
	energy := 0.0
	for _, e := range p.Edges {
		energy -= e.J * spin(e.U) * spin(e.V)
	}
	for i, h := range p.Fields {
		energy -= h * spin(i)
	}
	return energy
}

// Phases returns the angles in [0, π] by which RFOX encodes the fields.
func (p *Problem) Phases() []float64 {
	phases, scale := make([]float64, p.Spins()), p.fieldScale()
	for i, h := range p.Fields {
		phases[i] = math.Pi * (h/scale + 1) / 2
	}
	return phases
}

// fieldScale is the strongest field, or 1 if all are zero.
func (p *Problem) fieldScale() float64 {
	if strongest := max(slices.Max(p.Fields), -slices.Min(p.Fields)); strongest > 0 {
		return strongest
	}
	return 1
}

// Validate returns what is wrong with a problem that was built by hand. Those that this package
// reads or generates are valid.
func (p *Problem) Validate() error {
	if err := checkSpins(p.Spins()); err != nil {
		return err
	}
	for i, h := range p.Fields {
		if err := checkStrength(h); err != nil {
			return fmt.Errorf("field %d: %w", i, err)
		}
	}
	seen := make(pairs, len(p.Edges))
	for i, e := range p.Edges {
		if err := seen.add(e, p.Spins()); err != nil {
			return fmt.Errorf("edge %d: %w", i, err)
		}
	}
	return nil
}

func checkSpins(spins int) error {
	switch {
	case spins < 1:
		return errors.New("the problem has no spins; it needs at least one")
	case spins > maxSpins:
		return fmt.Errorf("the problem has %d spins, and the limit is %d", spins, maxSpins)
	}
	return nil
}

func checkStrength(value float64) error {
	if !(math.Abs(value) <= maxStrength) {
		return fmt.Errorf("%v is not a number between %g and %g", value, -maxStrength, maxStrength)
	}
	return nil
}

// pairs holds the pairs of spins that are coupled, the lower spin first.
type pairs map[[2]int]bool

func pair(u, v int) [2]int { return [2]int{min(u, v), max(u, v)} }

// add records an edge, or says why a problem of that many spins cannot have it.
func (seen pairs) add(e Edge, spins int) error {
	for _, spin := range pair(e.U, e.V) {
		if spin < 0 || spin >= spins {
			return fmt.Errorf("spin %d is out of range: the spins are 0 to %d", spin, spins-1)
		}
	}
	switch {
	case e.U == e.V:
		return fmt.Errorf("an edge cannot join spin %d to itself", e.U)
	case seen[pair(e.U, e.V)]:
		return fmt.Errorf("spins %d and %d are coupled twice; list each pair once, in either order", e.U, e.V)
	}
	seen[pair(e.U, e.V)] = true
	return checkStrength(e.J)
}
