package format

import (
	"rfox/grammar"
	"rfox/qasm/internal/parse"
)

// spaced reports whether a space goes before a token on the same line as the last.
func (p *printer) spaced(t parse.Token) bool {
	switch last := p.last; {
	case t.Closes(), t.Is(grammar.QasmLexerSEMICOLON, grammar.QasmLexerCOMMA):
		return false
	case last.IsComment(), last.Kind == grammar.QasmLexerCOMMA:
		return true
	case last.Opens(), p.afterSign, last.Kind == grammar.QasmLexerCOLON, t.Kind == grammar.QasmLexerCOLON:
		return false
	case t.Is(grammar.QasmLexerLPAREN, grammar.QasmLexerLBRACKET):
		return isOperator(last) || last.Is(grammar.QasmLexerIF, grammar.QasmLexerELSE, grammar.QasmLexerWHILE,
			grammar.QasmLexerSWITCH, grammar.QasmLexerCASE, grammar.QasmLexerIN, grammar.QasmLexerRETURN)
	}
	return true
}

func isOperator(t parse.Token) bool {
	return t.Is(grammar.QasmLexerInfixOperator, grammar.QasmLexerMINUS, grammar.QasmLexerCONCATENATE,
		grammar.QasmLexerEQUALS, grammar.QasmLexerCompoundAssignment)
}

// endsValue reports whether a "-" after the token subtracts.
func endsValue(t parse.Token) bool {
	return t.Closes() || t.Is(grammar.QasmLexerIdentifier, grammar.QasmLexerIntegerLiteral, grammar.QasmLexerFloatLiteral,
		grammar.QasmLexerImaginaryLiteral, grammar.QasmLexerTimingLiteral, grammar.QasmLexerStringLiteral,
		grammar.QasmLexerHardwareQubit, grammar.QasmLexerTRUE, grammar.QasmLexerFALSE)
}
