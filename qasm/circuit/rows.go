package circuit

import (
	"fmt"
	"math"
	"math/bits"
	"strings"
)

// This file is the notation that the gate table is written in.

const root = math.Sqrt2 / 2

var (
	eulerAngles    = []string{"theta", "phi", "lambda"}
	undoByNegating = []step{do(itself).by(times(-1))}
	undoEuler      = []step{do(itself).by(times(-1), times(0, 0, -1), times(0, -1))}
)

// itself stands in a step for the gate whose row it is in.
const itself = ""

// step is one gate of a definition or an inverse. With no operands, it takes the row's own.
type step struct {
	gate     string
	operands []int
	angles   []angle
}

// angle is a constant plus multiples of the row's parameters.
type angle struct {
	offset  float64
	factors []float64
}

func do(gate string, operands ...int) step { return step{gate: gate, operands: operands} }

func (s step) by(angles ...angle) step {
	s.angles = angles
	return s
}

func pi(multiple float64) angle { return angle{offset: multiple * math.Pi} }

func times(factors ...float64) angle { return angle{factors: factors} }

// fixed is the row of a gate without parameters. With no inverse named, it is undone step by step.
func fixed(name string, library Library, help, inverse string, m Matrix, steps ...step) *Gate {
	dim := m.Dim()
	gate := &Gate{
		Name: name, Library: library, Qubits: bits.Len(uint(dim)) - 1, Help: help, Diagonal: true,
		matrix: func([]float64) Matrix { return m }, steps: steps,
	}
	for i, entry := range m {
		gate.Diagonal = gate.Diagonal && (entry == 0 || i/dim == i%dim)
	}
	if inverse != "" {
		gate.undoSteps = []step{do(inverse)}
	}
	return gate
}

func rotation(name string, library Library, letters string, steps ...step) *Gate {
	pauli := pauliMatrix(letters)
	return &Gate{
		Name: name, Library: library, Params: []string{"theta"}, Qubits: len(letters),
		Help:     fmt.Sprintf("the rotation exp(−iθ %s/2)", strings.Join(strings.Split(letters, ""), "⊗")),
		Diagonal: strings.Trim(letters, "Z") == "", Pauli: letters,
		matrix: func(p []float64) Matrix { return rotationMatrix(pauli, p[0]) },
		steps:  steps, undoSteps: undoByNegating,
	}
}

// controlled is the row of base under controls. Base is its own inverse, or undone by negating.
func controlled(name string, library Library, base *Gate, controls int, steps ...step) *Gate {
	gate := &Gate{
		Name: name, Library: library, Params: base.Params, Qubits: controls + base.Qubits,
		Help:     base.Name + " on the rest, when the first " + []string{"qubit is 1", "two qubits are 1"}[controls-1],
		Diagonal: base.Diagonal, Base: base, steps: steps,
		matrix:    func(p []float64) Matrix { return controlledMatrix(base.matrix(p), controls) },
		undoSteps: undoByNegating,
	}
	if base.Params == nil {
		m := gate.matrix(nil)
		gate.matrix, gate.undoSteps = func([]float64) Matrix { return m }, []step{do(itself)}
	}
	return gate
}

func (g *Gate) alias(names ...string) *Gate {
	g.Aliases = names
	return g
}
