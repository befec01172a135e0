package route

import (
	"math"
	"slices"

	"rfox/transpile/internal/ir"
)

type (
	op      = ir.Op[ir.Virtual]
	program = ir.Program[ir.Virtual]
)

// nobody stands for no wire: an empty qubit, or the other end of a fence.
const nobody ir.Virtual = -1

// plainSwap is the price of a swap that merges with nothing.
const plainSwap = 3

// graph is the order that gates must keep. Each wire is a row of groups; a group's gates commute
// on that wire, and a gate is ready when both its wires have reached its groups.
type graph struct {
	ops []op
	// entries holds the wires' gates, wire after wire. An empty group ends each wire.
	entries []entry
	// first is each wire's first entry. The last wire is the classical memory, which has no site.
	first []int32
	// fences lists, by operation, where each fence sits on its wires.
	fences map[int32][]seat
	// tasks counts the gates, fences and turns to be done.
	tasks int32
}

// entry is a gate as one of its wires sees it.
type entry struct {
	op int32
	// The entries from group up to end make this one's group.
	group, end int32
	// other is the gate's other wire, where its entry is twin, in otherGroup.
	other            ir.Virtual
	twin, otherGroup int32
	// turn, in a parity network, is the operation that must be done before the group, or −1.
	turn int32
	// level is the number of layers of commuting gates up to and including this gate.
	level  int32
	weight float32
	// cost is the gate's own price. mirror is what a swap beside it adds, and bridge is what running
	// it through a qubit in between adds, or 0 if it cannot be.
	cost, mirror, bridge int8
}

type seat struct {
	wire  ir.Virtual
	entry int32
}

// graphBuilder keeps each wire's entries apart until their number is known.
type graphBuilder struct {
	rules
	wires  [][]entry
	closed []bool
	turns  []int32
	graph
}

// newGraph orders the operations, from last to first if backward.
func newGraph(ops []op, width int, r rules, backward bool) *graph {
	b := graphBuilder{
		rules: r, wires: make([][]entry, width+1), closed: make([]bool, width+1),
		turns: slices.Repeat([]int32{-1}, width+1), graph: graph{ops: ops, fences: map[int32][]seat{}},
	}
	order := slices.All(ops)
	if backward {
		order = slices.Backward(ops)
	}
	levels := levelsOf(ops, width)
	for i := range order {
		switch op := &ops[i]; op.Kind {
		case ir.Local:
			if b.closed[op.Qubits[0]] = true; r.parity {
				b.turns[op.Qubits[0]] = int32(i)
				b.tasks++
			}
		case ir.Pair:
			b.addGate(op, int32(i), levels[i])
		case ir.Fixed:
			b.addFence(op.Fence, int32(i))
		}
	}
	return b.finish()
}

// seat appends an entry to a wire and returns its place there.
func (b *graphBuilder) seat(wire ir.Virtual, e entry, commutes bool) int32 {
	entries := b.wires[wire]
	at := int32(len(entries))
	if at > 0 && commutes && !b.closed[wire] {
		e.group = entries[at-1].group
	} else {
		e.group = at
	}
	e.turn, b.turns[wire] = b.turns[wire], -1
	b.wires[wire], b.closed[wire] = append(entries, e), !commutes
	return at
}

func (b *graphBuilder) addGate(gate *op, index, level int32) {
	e := entry{op: index, level: level}
	if !b.parity {
		e.cost, e.mirror, e.bridge = b.prices(gate)
	}
	var at [2]int32
	for side, wire := range gate.Qubits {
		e.other = gate.Qubits[1-side]
		at[side] = b.seat(wire, e, gate.Diagonal())
	}
	for side, wire := range gate.Qubits {
		b.wires[wire][at[side]].twin = at[1-side]
	}
	b.tasks++
}

func (r rules) prices(gate *op) (cost, mirror, bridge int8) {
	cost, mirror = int8(gate.Cost(r.fractional)), plainSwap
	if gate.Late == nil {
		mirror = int8(gate.Angles.Mirror().Cost(r.fractional))
	}
	if gate.Diagonal() && !r.swapsOnly {
		bridge = 4
		if isCZ(gate) {
			bridge = 3
		}
	}
	return cost, mirror - cost, bridge
}

func isCZ(gate *op) bool { return gate.Diagonal() && gate.Cost(false) == 1 }

func (b *graphBuilder) addFence(f *ir.Fence[ir.Virtual], index int32) {
	wires := f.Qubits
	if f.Classical() {
		wires = append(slices.Clip(wires), ir.Virtual(len(b.wires)-1))
	}
	for _, wire := range wires {
		b.fences[index] = append(b.fences[index], seat{wire, b.seat(wire, entry{op: index, other: nobody}, false)})
	}
	b.tasks++
}

// finish lays the wires end to end, and counts all places from the start of the whole.
func (b *graphBuilder) finish() *graph {
	for wire, entries := range b.wires {
		start := int32(len(b.entries))
		end := start + int32(len(entries))
		b.first = append(b.first, start)
		b.entries = append(append(b.entries, entries...), entry{group: end, end: end, other: nobody, turn: b.turns[wire]})
		for at := end - 1; at >= start; at-- {
			e := &b.entries[at]
			if e.group, e.end = e.group+start, end; e.group == at {
				end = at
			}
		}
	}
	for i := range b.entries {
		if e := &b.entries[i]; e.other != nobody {
			e.twin += b.first[e.other]
			twin := &b.entries[e.twin]
			// One trip serves many gates of a large group, so each pulls less.
			const largeGroup = 16
			sizes := min(e.end-e.group, largeGroup) * min(twin.end-twin.group, largeGroup)
			e.otherGroup, e.weight = twin.group, float32(1/math.Sqrt(math.Sqrt(float64(sizes))))
		}
	}
	for _, seats := range b.fences {
		for i := range seats {
			seats[i].entry += b.first[seats[i].wire]
		}
	}
	return &b.graph
}

// levelsOf numbers the layers of commuting gates from 1, and returns the earliest for each operation.
func levelsOf(ops []op, width int) []int32 {
	levels := make([]int32, len(ops))
	floor, top := slices.Repeat([]int32{1}, width), make([]int32, width)
	for i := range ops {
		op, level := &ops[i], int32(1)
		for _, wire := range op.Wires() {
			if level = max(level, floor[wire]); !op.Diagonal() {
				level = max(level, top[wire]+1)
			}
		}
		for _, wire := range op.Wires() {
			if op.Kind == ir.Pair {
				top[wire] = max(top[wire], level)
			}
			if op.Kind == ir.Pair && !op.Diagonal() {
				floor[wire] = level + 1
			} else if !op.Diagonal() {
				floor[wire] = level
			}
		}
		levels[i] = level
	}
	return levels
}
