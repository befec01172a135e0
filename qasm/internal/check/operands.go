package check

import "rfox/qasm/internal/ir"

// checkDistinct reports a qubit that is plainly given twice. The lowering finds the other cases.
func (c *Checker) checkDistinct(operands []operand) {
	const mostCompared = 16
	for i := 1; i < min(len(operands), mostCompared); i++ {
		later, known := identify(operands[i].node)
		for j := 0; j < i && known; j++ {
			if earlier, ok := identify(operands[j].node); ok && earlier.overlaps(later) {
				c.wrongValue(operands[i].Span, "%s is used twice in one operation", brief(c.text(operands[i].Span)))
				return
			}
		}
	}
}

// identity is a register, or nil for physical qubits, and a position in it, or −1 for all of it.
type identity struct {
	register *ir.Variable
	position int
}

func (a identity) overlaps(b identity) bool {
	return a.register == b.register && (a.position == b.position || a.position < 0 || b.position < 0)
}

func identify(qubits ir.Expression) (identity, bool) {
	switch e := qubits.(type) {
	case *ir.Element:
		return identity{e.Register, e.Position}, true
	case *ir.Hardware:
		return identity{nil, e.Number}, true
	case *ir.Name:
		return identity{e.Variable, -1}, true
	}
	return identity{}, false
}

func (c *Checker) checkBroadcast(operands []operand) {
	var first *operand
	for i := range operands {
		switch x := &operands[i]; {
		case x.typ.Width <= 0:
		case first == nil:
			first = x
		case x.typ.Width != first.typ.Width:
			c.wrongValue(x.Span, "%v", ir.Unequal(int(first.typ.Width), int(x.typ.Width)))
			return
		}
	}
}
