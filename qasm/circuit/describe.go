package circuit

import (
	"fmt"
	"strings"
)

// Signature returns a table gate as its definition begins, such as "rzz(theta) a, b".
func (g *Gate) Signature() string { return g.formal().formalSource() }

// Definition returns a table gate's definition in OpenQASM 3, in terms of the rows before it. It
// returns "" for the gates that Expand leaves whole.
func (g *Gate) Definition() string {
	parts, ok := g.formal().Expand()
	if !ok {
		return ""
	}
	var text strings.Builder
	fmt.Fprintf(&text, "gate %s {", g.Signature())
	for _, part := range parts {
		fmt.Fprintf(&text, " %s;", part.formalSource())
	}
	return text.String() + " }"
}

// formal returns the gate applied to its own parameters and operands.
func (g *Gate) formal() Op {
	op := Op{Gate: g, Params: make([]float64, len(g.Params))}
	for _, name := range g.Params {
		op.Late = append(op.Late, parameter(name))
	}
	for q := range g.Qubits {
		op.Qubits = append(op.Qubits, q)
	}
	return op
}

// formalSource writes an operation inside a definition, whose operands are a, b and c.
func (op Op) formalSource() string {
	var angles, operands []string
	for i, value := range op.Params {
		if op.Late != nil && op.Late[i] != nil {
			angles = append(angles, op.Late[i].Source(nil))
		} else {
			angles = append(angles, FormatAngle(value))
		}
	}
	for _, q := range op.Qubits {
		operands = append(operands, string(rune('a'+q)))
	}
	text := op.Gate.Name
	if angles != nil {
		text += "(" + strings.Join(angles, ", ") + ")"
	}
	return strings.TrimSpace(text + " " + strings.Join(operands, ", "))
}

// parameter is an angle that has only a name.
type parameter string

func (p parameter) Eval(*Memory) (float64, error) { return 0, fmt.Errorf("%s has no value", p) }
func (p parameter) Bits() []int                   { return nil }
func (p parameter) Source(*Circuit) string        { return string(p) }
