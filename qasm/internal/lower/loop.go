package lower

import (
	"rfox/qasm/circuit"
	"rfox/qasm/internal/ir"
	"rfox/qasm/internal/late"
	"rfox/qasm/internal/value"
)

// loop is a loop that is being lowered. As a panic, it gives up unrolling it.
type loop struct {
	*ir.Loop
	outer *loop
	// dynamic says that it stays a loop in the circuit; speculative, that it may yet have to.
	dynamic, speculative bool
	escape
	// pending holds the jumps out of it that earlier turns may have taken.
	pending ir.Jumps
	// variable, if there is one, has this value in the present turn.
	variable *ir.Variable
	value    late.Term
}

func (turn *loop) label() string {
	if turn.variable == nil || !turn.value.Known() {
		return ""
	}
	return turn.variable.Name + " = " + turn.value.Value.String()
}

// unroll runs a loop's body for as long as next says that there is another turn.
func (l *Lowerer) unroll(turn *loop, next func() bool) flow {
	from, at := l.tape.length, turn.Place()
	turn.outer, l.loop = l.loop, turn
	var last flow
	for going := true; going && next(); {
		l.meter.Spend(2, at)
		start := l.tape.length
		if turn.pending == 0 {
			last = l.turn(turn)
		} else {
			last = l.unlessEscaped(turn.pending, at, func() flow { return l.turn(turn) })
		}
		if l.tape.length > start {
			l.group(circuit.Group, start, turn.label(), at)
		}
		turn.pending = last.jumps &^ ir.Continue
		last.certain = last.certain && last.jumps&ir.Continue == 0
		going = !last.certain
	}
	unpin(turn.pinned)
	l.loop = turn.outer
	l.group(circuit.Loop, from, turn.Label, at)
	return flow{turn.pending & ir.Return, last.certain && turn.pending&ir.Break == 0}
}

func (l *Lowerer) turn(turn *loop) flow {
	if skipped := turn.flags[ir.Continue]; skipped != nil {
		l.assign(skipped, late.Of(value.OfBool(false)), turn.Place())
	}
	if turn.variable != nil {
		c := l.bind(turn.variable)
		if len(turn.Writes) == 0 {
			// Nothing can change what the value is read from.
			c.term = l.cast(turn.value, c.Type, c.Span)
		} else {
			l.assign(c, turn.value, c.Span)
		}
	}
	return l.block(turn.Body)
}

// repeat leaves a loop in the circuit. Each turn begins with test, and if that holds, with begin.
func (l *Lowerer) repeat(turn *loop, test func() late.Term, begin func()) flow {
	at := turn.Place()
	l.prepare(turn.Jumps&ir.Return, at)
	defer unpin(l.pin(l.variables(turn.Writes)...))
	turn.outer, turn.dynamic, l.loop = l.loop, true, turn
	l.repeating++
	l.write()
	l.loopBegan = l.clock
	block, leave := circuit.Block{Label: turn.Label}, func() { l.emit(&circuit.Op{Kind: circuit.Break, Span: at}, 1) }
	var outcome flow
	block.Body = l.perhaps(func() {
		from := l.tape.length
		condition := test()
		if l.tape.length == from && !condition.Known() {
			block.Condition = l.condition(condition, at)
		} else {
			l.onlyIf(l.operate(value.Not, condition, late.Term{}, at), at, leave)
		}
		begin()
		if outcome.jumps = l.turn(turn).jumps; outcome.jumps != 0 {
			l.onlyIf(l.flag(ir.Return).term, at, leave)
		}
		outcome.certain = condition.Known() && condition.Value.Truth() && turn.Jumps&ir.Break == 0
	})
	l.repeating--
	l.loop = turn.outer
	l.compound(circuit.While, block, at)
	return outcome
}

// whileLoop unrolls a loop if its end turns out to be known, and else leaves it in the circuit.
func (l *Lowerer) whileLoop(s *ir.While) flow {
	before, cells := l.mark(), l.variables(s.Writes)
	saved := make([]cell, len(cells))
	for i, c := range cells {
		l.meter.Spend(c.Type.Words(), s.Place())
		saved[i] = *c
		saved[i].term = c.term.Clone()
	}
	bits, variables, needed := l.circuit.Bits, len(l.circuit.Variables), l.needed
	if outcome, ok := l.speculate(s); ok {
		return outcome
	}
	l.rewind(before)
	for i, c := range cells {
		*c = saved[i]
	}
	// The memory that the attempt took is free again, unless an assignment from before it took some.
	if l.needed == needed {
		l.circuit.Bits, l.written, l.circuit.Variables = bits, l.written[:bits], l.circuit.Variables[:variables]
	}
	return l.repeat(&loop{Loop: &s.Loop}, func() late.Term { return l.evaluate(s.Condition) }, func() {})
}

func (l *Lowerer) speculate(s *ir.While) (outcome flow, ok bool) {
	turn, outer := &loop{Loop: &s.Loop, speculative: true}, l.speculation
	defer func() {
		if abandoned := caught[*loop](recover()); abandoned != nil && abandoned != turn {
			panic(abandoned)
		}
	}()
	l.speculation = turn
	outcome = l.unroll(turn, func() bool {
		condition := l.evaluate(s.Condition)
		if !condition.Known() {
			panic(turn)
		}
		return condition.Value.Truth()
	})
	l.speculation = outer
	return outcome, true
}
