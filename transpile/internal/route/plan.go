package route

import (
	"slices"

	"rfox/transpile/internal/ir"
)

// plan is a way through a whole graph, from which the routed program can be written.
type plan struct {
	start, end  []ir.Physical
	steps       []step
	cost, depth int32
}

type step struct {
	kind stepKind
	op   int32
	a, b ir.Physical
}

type stepKind uint8

const (
	gateStep  stepKind = iota // op, wherever its wires are
	swapStep                  // sites a and b exchange their wires
	slideStep                 // cx from qubit a of a parity network onto qubit b
	turnStep                  // op, on qubit a of a parity network
	noStep                    // a gate that was put off
)

// reversed turns a plan for the backward graph into one for the forward graph.
func (p plan) reversed() plan {
	p.start, p.end, p.steps = p.end, p.start, slices.Clone(p.steps)
	slices.Reverse(p.steps)
	return p
}

// recorder writes down a machine's steps. A nil recorder ignores them.
type recorder struct {
	plan
	// stepOf finds each operation's step.
	stepOf []int32
}

// record starts the machine from a layout, with a recorder.
func (m *machine) record(start []ir.Physical) {
	m.log = &recorder{plan: plan{start: start}, stepOf: make([]int32, len(m.ops))}
	m.begin(start)
}

// recorded returns the plan so far.
func (m *machine) recorded() plan {
	p := m.log.plan
	p.end, p.cost, p.depth = m.layout(), m.cost, m.depth
	return p
}

func (r *recorder) add(s step) {
	if r == nil {
		return
	}
	if s.kind == gateStep {
		r.stepOf[s.op] = int32(len(r.steps))
	}
	r.steps = append(r.steps, s)
}

// putOff moves a gate to the end of the plan.
func (r *recorder) putOff(op int32) {
	if r != nil {
		r.steps[r.stepOf[op]].kind = noStep
		r.add(step{kind: gateStep, op: op})
	}
}

// slide records the cx from the qubit between the move's places onto the qubit beyond one of them.
func (r *recorder) slide(mv move, beyond ir.Physical, atEnd bool) {
	if atEnd {
		return
	}
	middle := min(mv.from, mv.to)
	onto := middle + 1
	if beyond == middle {
		onto = middle - 1
	}
	r.add(step{kind: slideStep, a: middle, b: onto})
}
