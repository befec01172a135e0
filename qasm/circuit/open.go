package circuit

// Open appends to parts what an operation on a defined gate stands for. It recognises gates as
// Flatten does, but goes only one level down, so that a caller can walk a vast circuit in little
// memory.
func (op *Op) Open(parts []Op) []Op {
	body := op.Gate.defined.simplest()
	if len(body) == 1 && body[0].Kind == Apply && body[0].Gate.defined == nil {
		return appendDefined(parts, op)
	}
	return append(parts, op.place(body)...)
}
