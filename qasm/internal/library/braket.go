package library

import (
	"strings"
	"unicode"
)

// WrittenForBraket reports whether a program that includes no library is in Braket's dialect: it
// has one of Braket's pragmas, or applies a gate that only Braket has and that it does not define.
func WrittenForBraket(text string) bool {
	defined := map[string]bool{}
	for line := range strings.Lines(text) {
		line, _, _ = strings.Cut(line, "//")
		if strings.Contains(line, "pragma braket") {
			return true
		}
		for statement := range strings.FieldsFuncSeq(line, endsWhatComesBeforeAGate) {
			word, rest := firstWord(statement)
			if word == "gate" {
				word, _ = firstWord(rest)
				defined[word] = true
			}
			// After a gate's name come its angles or its first qubit, and after a variable's an operator.
			operand, _ := firstWord(rest)
			applied := operand != "" && operand != "in" || strings.HasPrefix(strings.TrimSpace(rest), "$") || strings.HasPrefix(rest, "(")
			if applied && !defined[word] && onlyBraketHas(word) {
				return true
			}
		}
	}
	return false
}

func firstWord(text string) (word, rest string) {
	text = strings.TrimSpace(text)
	end := strings.IndexFunc(text, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if end < 0 {
		return text, ""
	}
	return text[:end], text[end:]
}

func endsWhatComesBeforeAGate(r rune) bool { return strings.ContainsRune(";{}@)]", r) }

func onlyBraketHas(name string) bool {
	return Braket.Has(name) && !Standard.Has(name) && !Common.Has(name) && !BuiltIn.Has(name)
}
