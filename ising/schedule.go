package ising

import (
	"fmt"
	"math"
	"slices"
	"strings"
)

// Schedule names a way from a problem to a circuit.
type Schedule string

// RFOX, and the three annealing baselines, named after their drivers.
const (
	RFOX Schedule = "rfox"
	X    Schedule = "x"
	XX   Schedule = "xx"
	XSXX Schedule = "xsxx"
)

// The paper's values of p and δ.
const (
	DefaultSlices = 100
	DefaultDelta  = 0.001
)

const maxSlices = 1_000_000

// Schedules returns all four, RFOX first.
func Schedules() []Schedule { return []Schedule{RFOX, X, XX, XSXX} }

// ParseSchedule returns the schedule of that name, in any case.
func ParseSchedule(name string) (Schedule, error) {
	s := Schedule(strings.ToLower(strings.TrimSpace(name)))
	return s, s.validate()
}

func (s Schedule) validate() error {
	if !slices.Contains(Schedules(), s) {
		return fmt.Errorf("unknown schedule %q; the schedules are rfox, x, xx and xsxx", s)
	}
	return nil
}

// Driver returns the coefficients of ΣX and of ΣXX in a baseline's Hamiltonian, once it has made
// the given progress from 0 to 1. The problem's own coefficient is that progress.
func (s Schedule) Driver(progress float64) (x, xx float64) {
	switch s {
	case X:
		return -(1 - progress), 0
	case XX:
		return 0, 1 - progress
	case XSXX:
		return -(1 - progress), progress * (1 - progress)
	}
	return 0, 0
}

// Params chooses a circuit for a problem.
type Params struct {
	Schedule Schedule
	// Slices is the number of time slices, the paper's p.
	Slices int
	// Delta is the amplitude of RFOX's oscillation. Zero turns it off.
	Delta float64
	// Step is the baselines' time step. Zero stands for 1.5 over the largest |h_i| + Σ_j |J_ij|, or
	// for 1/2 as published.
	Step float64
	// AsPublished follows the authors' scripts in their time grid, signs, start and direction of RZX.
	AsPublished bool
}

// Validate returns what is wrong with the parameters.
func (params Params) Validate() error {
	switch {
	case params.Slices < 1 || params.Slices > maxSlices:
		return fmt.Errorf("the number of slices is %d; it must be from 1 to %d", params.Slices, maxSlices)
	case checkStrength(params.Delta) != nil:
		return fmt.Errorf("delta is %v; it must be a finite number", params.Delta)
	case params.Step < 0 || checkStrength(params.Step) != nil:
		return fmt.Errorf("the step is %v; it must be a finite number above 0", params.Step)
	}
	return params.Schedule.validate()
}

// Progress returns the time of slice k, from 0 to 1.
func (params Params) Progress(k int) float64 {
	if params.AsPublished {
		return float64(k) / float64(max(1, params.Slices-1))
	}
	return float64(k) / float64(params.Slices)
}

// Oscillation returns RFOX's coefficients of ΣXX and ΣZX in slice k of a problem of that many spins.
func (params Params) Oscillation(spins, k int) (xx, zx float64) {
	sin, cos := math.Sincos(2 * math.Pi * float64(spins) * params.Progress(k))
	return 1 - params.Delta*cos, params.Delta * sin
}

func (params Params) step(p *Problem) float64 {
	if params.Step > 0 {
		return params.Step
	}
	if params.AsPublished {
		return 0.5
	}
	loads := make([]float64, p.Spins())
	for i, h := range p.Fields {
		loads[i] = math.Abs(h)
	}
	for _, e := range p.Edges {
		loads[e.U] += math.Abs(e.J)
		loads[e.V] += math.Abs(e.J)
	}
	if step := 1.5 / slices.Max(loads); step <= maxStrength {
		return step
	}
	return 1
}

// signs returns the factors by which a baseline's gates differ from exp(−i·step·term) for the
// Hamiltonian's X, field and coupling terms. The authors' scripts negate some of them.
func (params Params) signs() (x, field, coupling float64) {
	switch {
	case !params.AsPublished:
		return 1, 1, 1
	case params.Schedule == X:
		return -1, 1, -1
	}
	return 1, -1, 1
}

// minusStart says which qubits of a baseline start in |−⟩ and not in |+⟩.
func (params Params) minusStart(p *Problem) []bool {
	if params.Schedule == XX && !params.AsPublished {
		return p.maximumCut()
	}
	return nil
}

func (params Params) check(p *Problem) error {
	if err := params.Validate(); err != nil {
		return err
	}
	return p.Validate()
}
