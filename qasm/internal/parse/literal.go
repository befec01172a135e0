package parse

import (
	"regexp"
	"strconv"
	"strings"
	"unicode"

	"rfox/grammar"
	"rfox/qasm/internal/ast"
)

// atom builds an expression of one token.
func (b *builder) atom(t *Token) ast.Expression {
	span, text := t.Span, b.text(t.Span)
	switch t.Kind {
	case identifier:
		return b.identifiers.new(ast.Identifier{Span: span, Name: text})
	case grammar.QasmLexerIntegerLiteral:
		return b.integer(span, text)
	case grammar.QasmLexerFloatLiteral:
		return b.floats.new(ast.FloatLiteral{Span: span, Value: b.real(span, text)})
	case grammar.QasmLexerHardwareQubit:
		number, err := strconv.ParseInt(text[len("$"):], 10, 32)
		if err != nil {
			b.fail(span, "no chip has a qubit with so high a number")
			number = 0
		}
		return &ast.HardwareQubit{Span: span, Number: int(number)}
	case grammar.QasmLexerImaginaryLiteral:
		number, _ := cutUnit(text)
		return &ast.ImaginaryLiteral{Span: span, Value: b.real(span, number)}
	case grammar.QasmLexerTimingLiteral:
		number, unit := cutUnit(text)
		if unit == "µs" || unit == "μs" {
			unit = "us"
		}
		return &ast.TimingLiteral{Span: span, Value: b.real(span, number), Unit: unit}
	case grammar.QasmLexerStringLiteral:
		return b.bitstring(span, text)
	default:
		return &ast.BooleanLiteral{Span: span, Value: t.Kind == grammar.QasmLexerTRUE}
	}
}

func (b *builder) integer(span ast.Span, text string) ast.Expression {
	base := 0
	if len(text) < 2 || !unicode.IsLetter(rune(text[1])) {
		// A leading zero does not make a number octal.
		base, text = 10, strings.ReplaceAll(text, "_", "")
	}
	value, err := strconv.ParseUint(text, base, 64)
	if err == nil {
		return b.integers.new(ast.IntegerLiteral{Span: span, Value: value})
	}
	if base == 10 {
		text = strings.TrimLeft(text, "0")
	}
	return &ast.IntegerLiteral{Span: span, Wide: text}
}

func (b *builder) real(span ast.Span, text string) float64 {
	value, err := strconv.ParseFloat(strings.ReplaceAll(text, "_", ""), 64)
	if err != nil {
		b.fail(span, "this number is too large for a 64-bit float")
		return 1
	}
	return value
}

func cutUnit(text string) (number, unit string) {
	number = strings.TrimRightFunc(text, unicode.IsLetter)
	return strings.TrimSpace(number), text[len(number):]
}

var bits = regexp.MustCompile(`^[01](_?[01])*$`)

func (b *builder) bitstring(span ast.Span, text string) ast.Expression {
	digits := unquote(text)
	switch {
	case !bits.MatchString(digits):
		b.fail(span, "a string can only be a value if it holds bits").Hint = `write only 0 and 1, as in "0101"`
		digits = "0"
	case text[0] == '\'':
		b.fail(span, "a string of bits takes double quotes")
	}
	return &ast.BitstringLiteral{Span: span, Digits: strings.ReplaceAll(digits, "_", "")}
}
