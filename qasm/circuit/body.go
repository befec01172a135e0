package circuit

// Body returns what a defined gate applies, on qubits that count from 0 and with the spans of its
// definition. The caller must not change it. A gate of the table has none: see Op.Expand.
func (g *Gate) Body() []Op {
	if g.defined == nil {
		return nil
	}
	return g.defined.body
}
