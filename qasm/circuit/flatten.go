package circuit

// Flatten returns the operations with every Group, Loop and defined gate opened, so that only the
// table's gates remain; If and While keep their blocks, flattened in turn. A defined gate whose
// matrix is that of a table gate becomes that gate, whatever its name and body.
func Flatten(ops []Op) []Op {
	count := 0
	for range All(ops) {
		count++
	}
	return appendFlat(make([]Op, 0, count), ops)
}

func appendFlat(flat, ops []Op) []Op {
	for i := range ops {
		switch op := &ops[i]; {
		case op.Kind == Group || op.Kind == Loop:
			flat = appendFlat(flat, op.Block.Body)
		case op.Kind == If || op.Kind == While:
			block := *op.Block
			block.Body, block.Else = appendFlat(nil, block.Body), appendFlat(nil, block.Else)
			flat = append(flat, Op{Kind: op.Kind, Block: &block, Span: op.Span})
		case op.Kind == Apply && op.Gate.defined != nil:
			flat = appendDefined(flat, op)
		default:
			flat = append(flat, *op)
		}
	}
	return flat
}

func appendDefined(flat []Op, op *Op) []Op {
	body := op.Gate.defined.simplest()
	// Most calls are one table gate on the same operands, which needs no new slices.
	if len(body) == 1 && op.Controls == nil && spansInOrder(&body[0], op.Gate.Qubits) {
		only := body[0]
		only.Qubits, only.Span = op.Qubits, op.Span
		return append(flat, only)
	}
	return appendFlat(flat, op.place(body))
}

func spansInOrder(op *Op, qubits int) bool {
	for i, q := range op.Qubits {
		if q != i {
			return false
		}
	}
	return op.Kind == Apply && op.Gate.defined == nil && len(op.Qubits) == qubits
}
