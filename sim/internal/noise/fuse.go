package noise

import (
	"context"
	"slices"

	"rfox/qasm/circuit"
	"rfox/sim/internal/plan"
)

// maxWires is the number of bits in a mask of wires.
const maxWires = 64

// builder makes a track.
type builder struct {
	track
	hazard float64
	// frames holds the one-qubit gate that each wire still owes between blocks, or nil.
	frames [maxWires]circuit.Matrix
}

func newTrack(ctx context.Context, actions []action) (*track, error) {
	b := new(builder)
	blocks := group(actions)
	// The last block on a wire must leave nothing owing.
	var last [maxWires]int
	for i, members := range blocks {
		for _, wire := range wiresOf(members) {
			last[wire] = i
		}
	}
	for i, members := range blocks {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		wires := wiresOf(members)
		b.add(members, wires, !slices.ContainsFunc(wires, func(wire int) bool { return last[wire] == i }))
	}
	b.blocks = append(b.blocks, block{len(b.steps), len(b.fused)})
	b.begin(action{})
	return &b.track, nil
}

// group gathers the actions into blocks. An action joins the latest block on its wires, past
// others on other wires, with which it and its faults commute.
func group(actions []action) (blocks [][]action) {
	const none = -1
	latest := slices.Repeat([]int{none}, maxWires)
	// leading holds the one-wire actions that wait for a block to open.
	leading := make([][]action, len(latest))
	for _, a := range actions {
		first, last := a.wires[0], a.wires[len(a.wires)-1]
		switch {
		case a.faults.planned():
			// A block is never taken whole across a measurement, so one ends there.
			blocks, leading[first], latest[first] = append(blocks, append(leading[first], a)), nil, none
		case len(a.wires) <= 2 && latest[first] != none && latest[first] == latest[last]:
			blocks[latest[first]] = append(blocks[latest[first]], a)
		case len(a.wires) == 1:
			leading[first] = append(leading[first], a)
		default:
			var opening []action
			for _, wire := range a.wires {
				opening, leading[wire], latest[wire] = append(opening, leading[wire]...), nil, len(blocks)
			}
			blocks = append(blocks, append(opening, a))
		}
	}
	return append(blocks, slices.DeleteFunc(leading, func(alone []action) bool { return alone == nil })...)
}

func wiresOf(members []action) (wires []int) {
	for _, a := range members {
		for _, wire := range a.wires {
			if !slices.Contains(wires, wire) {
				wires = append(wires, wire)
			}
		}
	}
	return wires
}

// add appends a block in both its forms. Gate by gate, it first pays what its wires owe, so that
// its faults meet the true state, and at its end takes back what the fused form leaves owing.
func (b *builder) add(members []action, wires []int, mayOwe bool) {
	b.blocks = append(b.blocks, block{len(b.steps), len(b.fused)})
	first := len(b.single)
	owed := b.settle(wires)
	for _, a := range members {
		if b.begin(a); a.op != nil {
			b.single = plan.Append(b.single, a.op, a.wires)
		}
	}
	cheapest := b.single[first:]
	if len(wires) > 2 {
		b.fused = append(b.fused, cheapest...)
		return
	}
	whole := times(product(members, wires), owed)
	if dense := plan.AppendMatrix(nil, whole, wires...); plan.Cost(dense) < plan.Cost(cheapest) {
		cheapest = dense
	}
	if mayOwe && len(wires) == 2 {
		if rotations, frames, ok := asZZ(whole, wires); ok && plan.Cost(rotations) < plan.Cost(cheapest) {
			cheapest = rotations
			b.owe(wires, frames)
		}
	}
	b.fused = append(b.fused, cheapest...)
}

// begin starts a step, to which the next gates of single belong.
func (b *builder) begin(a action) {
	b.steps = append(b.steps, step{a.wires, a.faults, b.hazard, len(b.single), len(b.blocks) - 1})
	b.hazard += a.faults.hazard()
}

// settle adds a step with the gates that the wires owe. It returns their matrix, for a block of
// one or two wires.
func (b *builder) settle(wires []int) circuit.Matrix {
	b.begin(action{})
	owed := make([]circuit.Matrix, len(wires))
	for i, wire := range wires {
		if owed[i] = paulis[0]; b.frames[wire] != nil {
			owed[i], b.frames[wire] = b.frames[wire], nil
			b.single = plan.AppendMatrix(b.single, owed[i], wire)
		}
	}
	if len(wires) == 2 {
		return tensor(owed[0], owed[1])
	}
	return owed[0]
}

// owe ends a block with a step of its own, after its last fault, that leaves the wires in frames.
func (b *builder) owe(wires []int, frames [2]circuit.Matrix) {
	b.begin(action{})
	for i, wire := range wires {
		b.frames[wire] = frames[i]
		b.single = plan.AppendMatrix(b.single, adjoint(frames[i]), wire)
	}
}

// product multiplies out the gates of a block.
func product(members []action, wires []int) circuit.Matrix {
	var local []circuit.Op
	for _, a := range members {
		if a.op != nil {
			op := *a.op
			op.Qubits = make([]int, len(a.wires))
			for i, wire := range a.wires {
				op.Qubits[i] = slices.Index(wires, wire)
			}
			local = append(local, op)
		}
	}
	return circuit.Unitary(local, len(wires))
}
