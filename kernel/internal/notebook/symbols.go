package notebook

import (
	"strings"

	"rfox/qasm"
	"rfox/qasm/circuit"
)

// symbols returns the names that a cell declares, and those of earlier cells. The cell may be
// half written.
func (n *Notebook) symbols(code string) []qasm.Symbol {
	var program strings.Builder
	for _, s := range splitCell(code) {
		program.WriteString(s.body)
	}
	return qasm.Symbols(&circuit.Source{Text: program.String()}, qasm.Options{Cell: true, Definitions: n.snapshot().Definitions})
}

// declaration describes a symbol in one line.
func declaration(symbol qasm.Symbol) string {
	if symbol.Value != "" {
		return symbol.Signature + " = " + symbol.Value
	}
	return symbol.Signature
}
