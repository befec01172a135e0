package lower

import (
	"slices"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/late"
)

// deferred is an assignment of a function of some bits, such as "int n = int(c)". While those bits
// stay the same, reading n gives the function itself, so that "if (n == 2)" is still a test of bits,
// which hardware can run. The assignment is on the tape, but has a target only once it is needed.
type deferred struct {
	*late.Assignment
	// since is the clock's reading when it was made.
	since int
}

// history says when bits were last written, by a clock that each write advances.
type history struct {
	clock int
	// written holds 0 for a bit that no operation so far can have set.
	written []int
	// loopBegan is when the latest late loop began, which may write any bit before it reads it.
	loopBegan int
	// deferrals counts the deferred assignments; needed, those that were given a target.
	deferrals, needed int
}

func (h *history) write(bits ...int) {
	h.clock++
	for _, bit := range bits {
		h.written[bit] = h.clock
	}
}

func (h *history) writtenSince(time int, bits []int) bool {
	return slices.ContainsFunc(bits, func(bit int) bool { return h.written[bit] > time })
}

func (l *Lowerer) deferAssignment(c *cell, term late.Term, at circuit.Span) {
	c.term, c.deferred = term, &deferred{l.emitAssignment(late.Term{}, nil, term, at), l.clock}
	l.deferrals++
}

// read returns a variable's present value.
func (l *Lowerer) read(c *cell) late.Term {
	if d := c.deferred; d != nil && (l.loopBegan > d.since || l.writtenSince(d.since, c.term.Bits())) {
		l.spill(c)
	}
	return c.term
}

// need makes a deferred assignment take effect where it was made.
func (l *Lowerer) need(c *cell) {
	c.deferred.Target, c.deferred, c.term = c.home, nil, c.home
	l.write(c.home.Stored()...)
	l.needed++
}

// withoutUnneeded drops the deferred assignments that never got a target, and the boxes left empty.
func withoutUnneeded(ops []circuit.Op) []circuit.Op {
	return slices.DeleteFunc(ops, func(op circuit.Op) bool {
		switch b := op.Block; {
		case b == nil:
			return false
		case op.Kind == circuit.Compute:
			return b.Statement.(*late.Assignment).Target.Known()
		default:
			b.Body, b.Else = withoutUnneeded(b.Body), withoutUnneeded(b.Else)
			return len(b.Body) == 0 && (op.Kind == circuit.Group || op.Kind == circuit.Loop)
		}
	})
}
