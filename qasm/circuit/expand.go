package circuit

import "slices"

// Expand replaces a gate by its definition, one level down, with the operation's controls on every
// part. It returns false for U, cx and gphase, from which all other gates are defined.
func (op Op) Expand() ([]Op, bool) {
	if op.Gate.defined != nil {
		return op.place(op.Gate.defined.body), true
	}
	return op.instantiate(op.Gate.steps), op.Gate.steps != nil
}

// place moves a defined gate's body onto the operation's qubits, controls and span.
func (op Op) place(body []Op) []Op {
	placed := make([]Op, len(body))
	for i, part := range body {
		part.Span = op.Span
		switch {
		case part.Block != nil:
			block := *part.Block
			block.Body = op.place(block.Body)
			part.Block = &block
		case part.Kind == Apply:
			part.Qubits = op.operands(part.Qubits)
			part.Controls = slices.Concat(op.Controls, part.Controls)
		default:
			part.Qubits = op.operands(part.Qubits)[len(op.Controls):]
		}
		placed[i] = part
	}
	return placed
}

// operands returns the control qubits, followed by the gate's own operands at those positions.
func (op Op) operands(positions []int) []int {
	controls := len(op.Controls)
	qubits := make([]int, controls, controls+len(positions))
	copy(qubits, op.Qubits)
	for _, position := range positions {
		qubits = append(qubits, op.Qubits[controls+position])
	}
	return qubits
}

// instantiate turns steps of the operation's row into operations.
func (op Op) instantiate(steps []step) []Op {
	ops := make([]Op, len(steps))
	for i, s := range steps {
		part := Op{Gate: op.Gate, Qubits: op.Qubits, Controls: op.Controls, Span: op.Span}
		if s.gate != itself {
			part.Gate = byName[s.gate]
		}
		if s.operands != nil || part.Gate.Qubits == 0 {
			part.Qubits = op.operands(s.operands)
		}
		for j, a := range s.angles {
			value := op.evaluate(a)
			part.Params = append(part.Params, value.Offset)
			if value.Terms != nil {
				if part.Late == nil {
					part.Late = make([]Expr, len(s.angles))
				}
				part.Late[j] = value
			}
		}
		ops[i] = part
	}
	return ops
}

// evaluate fills the operation's parameters into an angle of its row.
func (op Op) evaluate(a angle) Affine {
	value := Affine{Offset: a.offset}
	for i, factor := range a.factors {
		if factor == 0 {
			continue
		}
		if op.Late == nil || op.Late[i] == nil {
			value.Offset += factor * op.Params[i]
		} else if inner, ok := op.Late[i].(Affine); ok {
			value.Offset += factor * inner.Offset
			for _, term := range inner.Terms {
				value.Terms = append(value.Terms, Term{factor * term.Factor, term.Of})
			}
		} else {
			value.Terms = append(value.Terms, Term{factor, op.Late[i]})
		}
	}
	return value
}

// Inverse returns the operations that undo ops, which must be gates, barriers, delays, groups and
// loops.
func Inverse(ops []Op) []Op {
	undone := make([]Op, 0, len(ops))
	for _, op := range slices.Backward(ops) {
		switch {
		case op.Block != nil:
			op.Block = &Block{Label: op.Block.Label, Body: Inverse(op.Block.Body)}
			undone = append(undone, op)
		case op.Kind != Apply:
			undone = append(undone, op)
		case op.Gate.defined != nil:
			op.Gate = op.Gate.defined.inverse()
			undone = append(undone, op)
		case op.Gate.undoSteps != nil:
			undone = append(undone, op.instantiate(op.Gate.undoSteps)...)
		default:
			undone = append(undone, Inverse(op.instantiate(op.Gate.steps))...)
		}
	}
	return undone
}
