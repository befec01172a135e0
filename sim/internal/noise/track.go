package noise

import (
	"slices"
	"sort"

	"rfox/qasm/circuit"
	"rfox/sim/internal/plan"
)

// track is a list of actions, made ready for many trajectories. The actions are grouped in blocks
// on at most two wires, and each block is fused once: only the few that a fault interrupts have to
// be taken gate by gate.
type track struct {
	steps  []step
	blocks []block
	// single holds the steps' gates one by one, and fused those of whole blocks.
	single, fused []plan.Gate
}

type step struct {
	wires  []int
	faults channel
	// start is the hazard of the steps before this one.
	start float64
	// gate is where its gates begin in single.
	gate, block int
}

// block says where one begins among the steps and in fused. Both lists end in a sentinel.
type block struct{ step, gate int }

func newTrack(actions []action) *track {
	t, hazard := new(track), 0.0
	for _, members := range group(actions) {
		first := len(t.single)
		t.blocks = append(t.blocks, block{len(t.steps), len(t.fused)})
		for _, a := range members {
			t.steps = append(t.steps, step{a.wires, a.faults, hazard, len(t.single), len(t.blocks) - 1})
			hazard += a.faults.hazard()
			if a.op != nil {
				t.single = plan.Append(t.single, a.op, a.wires)
			}
		}
		t.fused = append(t.fused, fuse(members, t.single[first:])...)
	}
	t.blocks = append(t.blocks, block{len(t.steps), len(t.fused)})
	t.steps = append(t.steps, step{start: hazard, gate: len(t.single), block: len(t.blocks) - 1})
	return t
}

// group gathers the actions into blocks. An action joins the latest block on its wires, past
// others on other wires, with which it and its faults commute.
func group(actions []action) (blocks [][]action) {
	const none = -1
	latest := slices.Repeat([]int{none}, 64)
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

// fuse returns the cheaper of a block's gates and their product.
func fuse(members []action, single []plan.Gate) []plan.Gate {
	var wires []int
	var local []circuit.Op
	for _, a := range members {
		if a.op == nil {
			continue
		}
		op := *a.op
		op.Qubits = make([]int, len(a.wires))
		for i, wire := range a.wires {
			if !slices.Contains(wires, wire) {
				wires = append(wires, wire)
			}
			op.Qubits[i] = slices.Index(wires, wire)
		}
		local = append(local, op)
	}
	if len(local) < 2 || len(wires) > 2 {
		return single
	}
	if product := plan.AppendMatrix(nil, circuit.Unitary(local, len(wires)), wires...); plan.Cost(product) < plan.Cost(single) {
		return product
	}
	return single
}

// length returns the number of steps.
func (t *track) length() int { return len(t.steps) - 1 }

// faultAt returns the fault at a point of the track's hazard, and its step; nil past the end.
func (t *track) faultAt(hazard float64) (*fault, int) {
	at := sort.Search(t.length(), func(i int) bool { return hazard < t.steps[i+1].start })
	s := &t.steps[at]
	for i := range s.faults {
		if hazard < s.start+s.faults[i].end {
			return &s.faults[i], at
		}
	}
	return nil, t.length()
}

// appendGates adds the gates of the steps in [from, to).
func (t *track) appendGates(gates []plan.Gate, from, to int) []plan.Gate {
	first, last := t.steps[from].block, t.steps[to].block
	if t.blocks[first].step < from {
		first++
	}
	if first >= last {
		return append(gates, t.single[t.steps[from].gate:t.steps[to].gate]...)
	}
	gates = append(gates, t.single[t.steps[from].gate:t.steps[t.blocks[first].step].gate]...)
	gates = append(gates, t.fused[t.blocks[first].gate:t.blocks[last].gate]...)
	return append(gates, t.single[t.steps[t.blocks[last].step].gate:t.steps[to].gate]...)
}
