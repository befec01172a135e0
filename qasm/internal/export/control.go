package export

import (
	"strings"

	"rfox/qasm/circuit"
)

// branch writes an If in the best form that the dialect has.
func (b *block) branch(op circuit.Op) {
	// One with no statements only makes the program fail if its condition cannot be computed.
	if len(op.Block.Body)+len(op.Block.Else) == 0 {
		return
	}
	if b.guards() {
		b.guardBranch(op)
		return
	}
	test, negated, direct := b.directTest(op.Block.Condition)
	var choice *decision
	if !direct {
		choice = b.decide(op.Block.Condition, op.Span)
	}
	then, otherwise := b.conditional(op.Block.Body), b.conditional(op.Block.Else)
	switch {
	case !direct:
		b.text.WriteString(b.nestedTests(choice, then, otherwise))
	case negated:
		b.text.WriteString(ifElse(test, otherwise, then))
	default:
		b.text.WriteString(ifElse(test, then, otherwise))
	}
}

// conditional returns the text of operations that depend on a condition.
func (b *block) conditional(ops []circuit.Op) string {
	inner := b.child()
	inner.nested = true
	inner.program(ops)
	return inner.text.String()
}

func ifElse(test, then, otherwise string) string {
	text := braced("if ("+test+")", then)
	if otherwise == "" {
		return text
	}
	return braced(strings.TrimSuffix(text, "\n")+" else", otherwise)
}

// directTest writes a condition, or else its negation, if the reader can test that as it stands.
func (b *block) directTest(condition circuit.Expr) (test string, negated, ok bool) {
	match, ok := condition.(circuit.Match)
	if b.conditions == anyCondition || !ok {
		return condition.Source(&b.circuit), false, b.variables
	}
	if len(match.Of) == 1 {
		return b.bitTest(match.Of[0], match.Want[0] != match.Not), false, true
	}
	_, _, whole := match.Register(&b.circuit)
	return circuit.Match{Of: match.Of, Want: match.Want}.Source(&b.circuit), match.Not, whole && b.conditions == bitOrRegister
}

func (w *writer) bitTest(bit int, want bool) string {
	switch {
	case w.conditions == bitOrRegister:
		return circuit.Match{Of: []int{bit}, Want: []bool{want}}.Source(&w.circuit)
	case want:
		return w.circuit.BitName(bit) + " == 1"
	default:
		return w.circuit.BitName(bit) + " == 0"
	}
}

// nestedTests writes a decision as one "if" inside another, with a copy of a body at each leaf.
func (b *block) nestedTests(d *decision, then, otherwise string) string {
	switch d {
	case always:
		return then
	case never:
		return otherwise
	}
	set, clear := b.nestedTests(d.set, then, otherwise), b.nestedTests(d.clear, then, otherwise)
	if set == "" {
		return ifElse(b.bitTest(d.bit, false), clear, "")
	}
	return ifElse(b.bitTest(d.bit, true), set, clear)
}

// repeat writes a While.
func (b *block) repeat(op circuit.Op) {
	test, negated, ok := "true", false, b.variables
	if op.Block.Condition != nil {
		test, negated, ok = b.directTest(op.Block.Condition)
		if b.variables && (negated || !ok) {
			test, negated, ok = op.Block.Condition.Source(&b.circuit), false, true
		}
	}
	switch {
	case b.guards():
		b.refuse(op.Span, "a loop that depends on a measurement")
	case !ok || negated:
		b.refuse(op.Span, "a loop with this condition")
	default:
		// From the second turn on, the body follows its own measurements.
		b.noteWrites(op.Block.Body)
		b.text.WriteString(braced("while ("+test+")", b.conditional(op.Block.Body)))
	}
}

// noteWrites marks the bits that the operations may set.
func (w *writer) noteWrites(ops []circuit.Op) {
	for op := range circuit.All(ops) {
		switch {
		case op.Kind == circuit.Measure && op.Bit != circuit.NoBit:
			w.measured[op.Bit] = true
		case op.Kind == circuit.Compute:
			for _, bit := range op.Block.Statement.Bits() {
				w.measured[bit] = true
			}
		}
	}
}
