package ising

import (
	"fmt"
	"slices"

	"rfox/qasm/circuit"
)

const maxGates = 20_000_000

// Circuit returns the gates of Program's text, with its loop unrolled, without writing or parsing it.
func Circuit(p *Problem, params Params) (*circuit.Circuit, error) {
	return new(Builder).Circuit(p, params)
}

// Builder builds one circuit after another in the same memory, since allocating a small problem's
// circuit takes about as long as simulating it. Its zero value is ready.
type Builder struct {
	ops    []circuit.Op
	angles []float64
	// The slices of a circuit share these operands.
	sites, edges, reversed [][]int
}

// Circuit is the function of that name, but its result lasts only until the next call.
func (b *Builder) Circuit(p *Problem, params Params) (*circuit.Circuit, error) {
	if err := params.check(p); err != nil {
		return nil, err
	}
	spins, perSlice := p.Spins(), 2*len(p.Edges)
	if params.Schedule != RFOX {
		perSlice += 2 * spins
	}
	gates := 4*spins + params.Slices*perSlice
	if gates > maxGates {
		return nil, fmt.Errorf("the circuit would have about %d gates, and the limit is %d", gates, maxGates)
	}
	b.reset(p, gates)
	if params.Schedule == RFOX {
		b.rfox(p, params)
	} else {
		b.baseline(p, params)
	}
	for i, site := range b.sites {
		b.ops = append(b.ops, circuit.Op{Kind: circuit.Measure, Qubits: site, Bit: i})
	}
	return &circuit.Circuit{
		Qubits: spins, QubitRegisters: []circuit.Register{{Name: "q", Size: spins}},
		Bits: spins, BitRegisters: []circuit.Register{{Name: "c", Size: spins}},
		Ops: b.ops,
	}, nil
}

func (b *Builder) reset(p *Problem, gates int) {
	*b = Builder{ops: slices.Grow(b.ops[:0], gates), angles: slices.Grow(b.angles[:0], gates)}
	for i := range p.Fields {
		b.sites = append(b.sites, []int{i})
	}
	for _, e := range p.Edges {
		b.edges, b.reversed = append(b.edges, []int{e.U, e.V}), append(b.reversed, []int{e.V, e.U})
	}
}

func (b *Builder) apply(gate *circuit.Gate, qubits []int) {
	b.ops = append(b.ops, gate.On(qubits...))
}

func (b *Builder) rotate(gate *circuit.Gate, angle float64, qubits []int) {
	n := len(b.angles)
	b.angles = append(b.angles, angle)
	b.ops = append(b.ops, circuit.Op{Gate: gate, Params: b.angles[n : n+1 : n+1], Qubits: qubits})
}

func (b *Builder) rotateAll(gate *circuit.Gate, angle float64, operands [][]int) {
	for _, qubits := range operands {
		b.rotate(gate, angle, qubits)
	}
}

func (b *Builder) rfox(p *Problem, params Params) {
	for i, phase := range p.Phases() {
		b.apply(circuit.H, b.sites[i])
		b.rotate(circuit.P, phase, b.sites[i])
		b.apply(circuit.H, b.sites[i])
	}
	kicked := b.edges
	if params.AsPublished {
		kicked = b.reversed
	}
	for k := range params.Slices {
		xx, zx := params.Oscillation(p.Spins(), k)
		for i, e := range p.Edges {
			b.rotate(circuit.RXX, e.J*xx, b.edges[i])
			b.rotate(circuit.RZX, e.J*zx, kicked[i])
		}
	}
}

func (b *Builder) baseline(p *Problem, params Params) {
	for _, site := range b.sites {
		b.apply(circuit.H, site)
	}
	for i, minus := range params.minusStart(p) {
		if minus {
			b.apply(circuit.Z, b.sites[i])
		}
	}
	turn := 2 * params.step(p)
	xSign, fieldSign, couplingSign := params.signs()
	for k := range params.Slices {
		progress := params.Progress(k)
		x, xx := params.Schedule.Driver(progress)
		if params.Schedule != XX {
			b.rotateAll(circuit.RX, xSign*turn*x, b.sites)
		}
		if params.Schedule != X {
			b.rotateAll(circuit.RXX, turn*xx, b.edges)
		}
		for i, h := range p.Fields {
			if h != 0 {
				b.rotate(circuit.RZ, fieldSign*h*turn*progress, b.sites[i])
			}
		}
		for i, e := range p.Edges {
			b.rotate(circuit.RZZ, -couplingSign*e.J*turn*progress, b.edges[i])
		}
	}
}
