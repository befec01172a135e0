package noise

import (
	"sort"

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
