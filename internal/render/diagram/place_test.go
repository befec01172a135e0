package diagram

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"rfox/qasm/circuit"
)

// numbered returns a random circuit in which operation i is the gate named i, or a measurement.
// Some gates stand under a condition.
func numbered(random *rand.Rand) *circuit.Circuit {
	c := &circuit.Circuit{Qubits: 7, Bits: 3}
	for i := range 60 {
		qubits, bit := random.Perm(c.Qubits)[:1+random.IntN(3)], random.IntN(c.Bits)
		op := circuit.Define(strconv.Itoa(i), len(qubits), nil).On(qubits...)
		switch random.IntN(5) {
		case 0:
			op = circuit.Op{Kind: circuit.Measure, Qubits: qubits[:1], Bit: bit}
		case 1:
			condition := circuit.Match{Of: []int{bit}, Want: []bool{true}}
			op = circuit.Op{Kind: circuit.If, Block: &circuit.Block{Condition: condition, Body: []circuit.Op{op}}}
		}
		c.Ops = append(c.Ops, op)
	}
	return c
}

// A reader goes along each wire, and looks left of a condition for the measurement that it tests.
func TestADiagramReadsAsItsProgram(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		c := numbered(random)
		d := New(c, 1000)
		type placed struct {
			column int
			item
		}
		onWire := make([][]placed, c.Qubits)
		for column, items := range d.columns {
			for i, it := range items {
				if slices.ContainsFunc(items[:i], func(other item) bool { return other.top <= it.bottom && it.top <= other.bottom }) {
					t.Fatalf("items overlap in column %d", column)
				}
				for _, p := range it.parts {
					onWire[p.wire] = append(onWire[p.wire], placed{column, it})
				}
			}
		}
		measured, tested := []int{-1, -1, -1}, []int{-1, -1, -1}
		for i, op := range c.Ops {
			bit := op.Bit
			conditional := op.Kind == circuit.If
			if conditional {
				bit, op = op.Block.Condition.Bits()[0], op.Block.Body[0]
			}
			var next placed
			for operand, q := range op.Qubits {
				next, onWire[q] = onWire[q][0], onWire[q][1:]
				if first := next.parts[0]; next.parts[operand].wire != q || first.name != strconv.Itoa(i) && first.detail != c.BitName(bit) {
					t.Fatalf("operation %d is drawn as %+v on wire %d", i, next, q)
				}
			}
			switch {
			case conditional && next.column <= measured[bit], op.Kind == circuit.Measure && next.column < tested[bit]:
				t.Fatalf("operation %d is out of order on bit %d", i, bit)
			case conditional:
				tested[bit] = max(tested[bit], next.column)
			case op.Kind == circuit.Measure:
				measured[bit] = next.column
			}
		}
		if left := slices.Concat(onWire...); len(left) > 0 {
			t.Fatalf("%+v are no operations of the program", left)
		}
	}
}
