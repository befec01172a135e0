package circuit

import (
	"slices"
	"sync"
)

// Library says where a program gets a gate from.
type Library uint8

// The places that a gate comes from.
const (
	Defined  Library = iota // the program's own definition
	BuiltIn                 // the language itself
	Standard                // stdgates.inc
	Common                  // no standard file, but known to most toolchains
)

// Gate is a row of the gate table, or a gate that a program defined. Tell gates apart by pointer
// or by matrix: a defined gate may bear any name.
type Gate struct {
	Name    string
	Aliases []string
	Library Library
	// Params names the parameters.
	Params []string
	Qubits int
	Help   string
	// Diagonal says that the matrix is diagonal for all parameters.
	Diagonal bool
	// Pauli is set, a letter for each operand, when the gate is exp(−iθ·Pauli/2).
	Pauli string
	// Base is set when the gate is Base with its leading operands as controls.
	Base *Gate

	matrix           func(params []float64) Matrix
	steps, undoSteps []step

	defined *definition
}

// definition is a defined gate's body, with what has been worked out from it.
type definition struct {
	body     []Op
	matrix   func() Matrix
	simplest func() []Op
	inverse  func() *Gate
}

// Define returns a gate that applies body, whose qubits count from 0 to qubits−1. The body has its
// angles filled in, so the Params of an operation on this gate serve only to label it.
func Define(name string, qubits int, body []Op) *Gate {
	d := &definition{body: body}
	gate := &Gate{Name: name, Qubits: qubits, defined: d}
	d.matrix = sync.OnceValue(func() Matrix { return Unitary(body, qubits) })
	d.simplest = sync.OnceValue(gate.simplestBody)
	d.inverse = sync.OnceValue(func() *Gate { return Define("inv @ "+name, qubits, Inverse(body)) })
	return gate
}

// Matrix returns the gate's matrix, which the caller must not change.
func (g *Gate) Matrix(params ...float64) Matrix {
	if g.defined != nil {
		return g.defined.matrix()
	}
	return g.matrix(params)
}

// On returns the operation that applies a gate without parameters.
func (g *Gate) On(qubits ...int) Op { return Op{Gate: g, Qubits: qubits} }

// By returns the operation that applies a gate with one parameter.
func (g *Gate) By(angle float64, qubits ...int) Op {
	return Op{Gate: g, Params: []float64{angle}, Qubits: qubits}
}

// Table returns every gate that rfox knows by name, each after those that define it.
func Table() []*Gate { return slices.Clone(table) }

// Lookup returns the table's gate with that name or alias, or nil.
func Lookup(name string) *Gate { return byName[name] }

var byName = func() map[string]*Gate {
	gates := map[string]*Gate{}
	for _, gate := range table {
		gates[gate.Name] = gate
		for _, alias := range gate.Aliases {
			gates[alias] = gate
		}
	}
	return gates
}()
