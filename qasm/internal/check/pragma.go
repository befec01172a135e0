package check

import (
	"slices"
	"strings"
	"unicode"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/ast"
	"rfox/qasm/internal/ir"
	"rfox/qasm/internal/parse"
	"rfox/qasm/internal/power"
	"rfox/qasm/internal/value"
)

// pragma gives meaning to the pragmas of Braket that change a program's result, and ignores all others.
func (c *Checker) pragma(s *ast.Pragma) ir.Statement {
	words := strings.FieldsFunc(s.Content, func(r rune) bool { return !unicode.IsLetter(r) })
	switch {
	case len(words) < 2 || words[0] != "braket":
	case words[1] == "unitary":
		return c.unitary(s)
	case words[1] == "noise" && c.firstTime("noise pragma"):
		c.warnf(s, "rfox ignores Braket's noise pragmas").Hint = "a fake_ backend simulates a chip's noise"
	}
	return nil
}

// unitary reads "braket unitary([[0, 1], [1, 0]]) q[0]" as a call of the gate with that matrix.
func (c *Checker) unitary(s *ast.Pragma) ir.Statement {
	_, rest, _ := strings.Cut(s.Content, "(")
	entries, operands, _ := strings.Cut(rest, ")")
	call := &ir.Apply{At: c.place(s.Span), Operands: c.pragmaOperands(s, operands)}
	qubits := len(call.Operands)
	if qubits == 0 || qubits > power.MaxQubits {
		c.errorf(s, "this pragma needs a matrix in round brackets, and then from 1 to %d qubits", power.MaxQubits)
		return nil
	}
	x, faults := c.inputValue(entries, value.Complex.Type().ArrayOf(1<<qubits).ArrayOf(1<<qubits))
	if faults.Err() != nil {
		c.errorf(s, "cannot read this pragma's matrix: %s", faults[0].Message)
		return nil
	}
	var m circuit.Matrix
	for _, row := range x.value.Rows() {
		for _, entry := range row.Rows() {
			m = append(m, entry.Complex())
		}
	}
	body := power.Synthesise(m)
	made := circuit.Define("unitary", qubits, body)
	// Entries may have been rounded to a few digits.
	if made.Matrix().Distance(m) > 1e-5 {
		c.errorf(s, "this pragma's matrix is not unitary")
	}
	// Braket's first operand is the highest bit of the matrix's index.
	slices.Reverse(call.Operands)
	call.Gate = &ir.Gate{Table: made, Qubits: qubits, Weight: len(body)}
	return call
}

// pragmaOperands reads the qubits, such as "q[0], $1", with which a pragma ends.
func (c *Checker) pragmaOperands(s *ast.Pragma, text string) []ir.Expression {
	// Blanks in front give the operands their true places.
	before := int(s.Start) + strings.LastIndex(c.text(s), text) - 1
	c.meter.Spend(before/16, c.at(s))
	parsed, _ := parse.Expression(&circuit.Source{Text: strings.Repeat(" ", before) + "{" + text + "}"})
	var operands []ir.Expression
	if list, ok := parsed.(*ast.ArrayLiteral); ok {
		for _, e := range list.Elements {
			operands = append(operands, c.qubits(e).node)
		}
	}
	return operands
}
