package notebook

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"rfox/internal/command"
	"rfox/kernel/internal/dispatch"
	"rfox/qasm/circuit"
)

// mostLines is how much of a program, a problem or counts an explanation lists.
const mostLines = 40

// statementGate finds the gate of the statement that ends a text, past its modifiers.
var statementGate = regexp.MustCompile(`(?:^|[;{}@\n])\s*([\pL_][\pL\pN_]*)[^;{}@\n]*$`)

// Inspect explains the name at the cursor; failing that, the gate or magic whose operands it is among.
func (n *Notebook) Inspect(code string, cursor int) dispatch.Bundle {
	lineStart := strings.LastIndexByte(code[:cursor], '\n') + 1
	line, _, _ := strings.Cut(code[lineStart:], "\n")
	var text string
	if magicLine.MatchString(line) {
		text = n.explainMagic(line, cursor-lineStart)
	} else {
		text = n.explainProgram(code, cursor)
	}
	if text == "" {
		return nil
	}
	return dispatch.Bundle{"text/plain": strings.TrimRight(text, "\n")}
}

func (n *Notebook) explainMagic(line string, cursor int) string {
	words, _ := splitWords(line)
	for _, w := range words[1:] {
		if value, kept := n.snapshot().Lookup(w.text); kept && w.start <= cursor && cursor <= w.end {
			return explainValue(w.text, value)
		}
	}
	if cmd := findMagic(n.magics(), words[0].text); cmd != nil {
		return helpText(cmd)
	}
	return ""
}

func (n *Notebook) explainProgram(code string, cursor int) string {
	if value, kept := n.snapshot().Lookup(code); kept {
		return explainValue(code, value)
	}
	start, end := nameAround(code, cursor, isNameRune)
	names := []string{code[start:end]}
	if match := statementGate.FindStringSubmatch(strings.TrimRight(code[:end], "; ")); match != nil {
		names = append(names, match[1])
	}
	symbols := n.symbols(code)
	for _, name := range names {
		for _, symbol := range symbols {
			switch {
			case symbol.Name != name:
			case symbol.Value != "":
				return declaration(symbol)
			default:
				return cmp.Or(symbol.Text, symbol.Signature)
			}
		}
		if gate := circuit.Lookup(name); gate != nil {
			return explainGate(gate)
		}
	}
	return ""
}

func explainGate(gate *circuit.Gate) string {
	heading := gate.Signature() + "\n" + gate.Help
	if gate.Aliases != nil {
		heading += "\nalso called " + strings.Join(gate.Aliases, " and ")
	}
	matrix := command.GateMatrix(gate)
	if gate.Qubits > 1 {
		matrix += "\n(a is the lowest bit of an index)"
	}
	if gate.Base != nil {
		controls := strings.Repeat("ctrl @ ", gate.Qubits-gate.Base.Qubits)
		heading += "\nthe same as " + controls + gate.Base.Name
	}
	return heading + "\n\n" + matrix + "\n\n" + gate.Definition()
}

func explainValue(name string, value command.Value) string {
	kind, size := value.Summary()
	if kind == "" {
		return name + " holds nothing yet"
	}
	lines := strings.SplitN(value.Listing(), "\n", mostLines+1)
	if len(lines) > mostLines {
		lines[mostLines] = "…"
	}
	return fmt.Sprintf("%s: %s (%s)\n\n%s", name, kind, size, strings.Join(lines, "\n"))
}
