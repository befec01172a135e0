package notebook

import (
	"strings"

	"rfox/qasm"
	"rfox/qasm/circuit"
)

// Vocabulary returns the words of OpenQASM by the style that JupyterLab's editor gives them.
func Vocabulary() map[string][]string {
	words := map[string][]string{"keyword": qasm.Keywords()}
	for _, gate := range circuit.Table() {
		words["propertyName"] = append(words["propertyName"], gateNames(gate)...)
	}
	return words
}

func gateNames(gate *circuit.Gate) []string { return append([]string{gate.Name}, gate.Aliases...) }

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
