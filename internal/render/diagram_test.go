package render

import (
	"fmt"
	"testing"

	"pgregory.net/rapid"

	"rfox/qasm/circuit"
)

func diagrams() map[string]Picture {
	all := map[string]Picture{}
	for seed := range 2 {
		all[fmt.Sprint("diagram-random-", seed)] = Diagram(anyCircuit.Example(seed))
	}
	return all
}

// anyCircuit makes circuits with every kind of operation, nested.
var anyCircuit = rapid.Custom(func(t *rapid.T) *circuit.Circuit {
	qubits := rapid.SampledFrom([]int{5, 6, 20}).Draw(t, "qubits")
	name := rapid.SampledFrom([]string{"q", "π量子", endless}).Draw(t, "name")
	return &circuit.Circuit{
		Qubits: qubits, QubitRegisters: []circuit.Register{{Name: name, Size: qubits}},
		Bits: 2, BitRegisters: []circuit.Register{{Name: name, Size: 2}},
		Ops: anyOps(t, qubits, name, 0),
	}
})

func anyOps(t *rapid.T, qubits int, name string, depth int) []circuit.Op {
	wires := make([]int, qubits)
	for q := range wires {
		wires[q] = q
	}
	kinds := []circuit.Kind{circuit.Apply, circuit.Apply, circuit.Apply, circuit.Apply, circuit.Measure, circuit.Reset, circuit.Barrier}
	if depth < 4 {
		kinds = append(kinds, circuit.Group, circuit.Loop, circuit.If, circuit.While, circuit.End)
	}
	return rapid.SliceOfN(rapid.Custom(func(t *rapid.T) circuit.Op {
		op := circuit.Op{Kind: rapid.SampledFrom(kinds).Draw(t, "kind"), Qubits: rapid.Permutation(wires).Draw(t, "qubits")}
		switch op.Kind {
		case circuit.Apply:
			op.Gate = rapid.SampledFrom(append(circuit.Table(), circuit.Define(name, 3, nil))).Draw(t, "gate")
			op.Controls = rapid.SliceOfN(rapid.Bool(), 0, 2).Draw(t, "controls")
			op.Params = rapid.SliceOfN(rapid.Float64Range(-7, 7), len(op.Gate.Params), len(op.Gate.Params)).Draw(t, "angles")
			op.Qubits = op.Qubits[:len(op.Controls)+op.Gate.Qubits]
		case circuit.Measure, circuit.Reset:
			op.Qubits, op.Bit = op.Qubits[:1], rapid.IntRange(circuit.NoBit, 1).Draw(t, "bit")
		case circuit.Barrier:
			op.Qubits = op.Qubits[:3]
		case circuit.End:
			op.Qubits = nil
		default:
			op.Qubits, op.Block = nil, &circuit.Block{Label: name, Body: anyOps(t, qubits, name, depth+1)}
		}
		switch op.Kind {
		case circuit.Loop:
			turn := circuit.Op{Kind: circuit.Group, Block: &circuit.Block{Body: op.Block.Body}}
			other := circuit.Op{Kind: circuit.Group, Block: &circuit.Block{Body: op.Block.Body[:rapid.IntRange(0, len(op.Block.Body)).Draw(t, "cut")]}}
			op.Block.Body = []circuit.Op{turn, other, turn}
		case circuit.If:
			op.Block.Condition, op.Block.Else = circuit.Match{Of: []int{0}, Want: []bool{true}}, anyOps(t, qubits, name, depth+2)
		}
		return op
	}), 8>>depth, 24>>depth).Draw(t, "ops")
}

func TestNoDiagramOverlapsOrOverflows(t *testing.T) {
	for seed := range 100 {
		p := Diagram(anyCircuit.Example(seed))
		checkLabels(t, p.drawing())
		width := leastWidth + seed%80
		if checkText(t, p.Text(width), width); t.Failed() {
			t.Fatalf("seed %d:\n%s", seed, p.Text(width))
		}
	}
}
