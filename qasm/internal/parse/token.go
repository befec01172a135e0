package parse

import (
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/antlr4-go/antlr/v4"

	"rfox/grammar"
	"rfox/qasm/internal/ast"
)

// Token is a word, number, sign or comment of the source. It is a sixth the size of ANTLR's own,
// and holds no pointer for the collector to follow.
type Token struct {
	ast.Span
	// Kind is one of the lexer's constants in package grammar, or antlr.TokenEOF.
	Kind int32
}

// The kinds of token that this package names often.
const (
	endOfFile    = antlr.TokenEOF
	identifier   = grammar.QasmLexerIdentifier
	position     = grammar.QasmLexerPosition
	semicolon    = grammar.QasmLexerSEMICOLON
	comma        = grammar.QasmLexerCOMMA
	equals       = grammar.QasmLexerEQUALS
	leftParen    = grammar.QasmLexerLPAREN
	rightParen   = grammar.QasmLexerRPAREN
	leftBracket  = grammar.QasmLexerLBRACKET
	rightBracket = grammar.QasmLexerRBRACKET
	leftBrace    = grammar.QasmLexerLBRACE
	rightBrace   = grammar.QasmLexerRBRACE
)

// Is reports whether the token is of one of the kinds.
func (t Token) Is(kinds ...int32) bool { return slices.Contains(kinds, t.Kind) }

// IsComment reports whether the token is a comment of either kind.
func (t Token) IsComment() bool {
	return t.Kind == grammar.QasmLexerLineComment || t.Kind == grammar.QasmLexerBlockComment
}

// IsKeyword reports whether the token is a reserved word.
func (t Token) IsKeyword() bool {
	return grammar.QasmLexerOPENQASM <= t.Kind && t.Kind <= grammar.QasmLexerWHILE
}

// Opens reports whether the token is an opening bracket of any shape.
func (t Token) Opens() bool {
	return t.Kind == leftParen || t.Kind == leftBracket || t.Kind == leftBrace
}

// Closes reports whether the token is a closing bracket of any shape.
func (t Token) Closes() bool {
	return t.Kind == rightParen || t.Kind == rightBracket || t.Kind == rightBrace
}

// closer returns the kind of token that closes an opening bracket, which the lexer lists next.
func (t Token) closer() int32 { return t.Kind + 1 }

// reservedBy3 reports whether OpenQASM 3 reserves the word and OpenQASM 2 does not.
func (t Token) reservedBy3() bool { return t.IsKeyword() && t.Kind >= grammar.QasmLexerANGLE }

// beginsType reports whether the token is the first word of a classical type.
func (t Token) beginsType() bool {
	return t.Is(grammar.QasmLexerBIT, grammar.QasmLexerINT, grammar.QasmLexerUINT, grammar.QasmLexerFLOAT,
		grammar.QasmLexerANGLE, grammar.QasmLexerBOOL, grammar.QasmLexerDURATION, grammar.QasmLexerSTRETCH,
		grammar.QasmLexerCOMPLEX, grammar.QasmLexerARRAY)
}

// beginsDeclaration reports whether a statement that starts with the token declares a name.
func (t Token) beginsDeclaration() bool {
	return t.beginsType() || t.Is(grammar.QasmLexerQUBIT, grammar.QasmLexerQREG, grammar.QasmLexerCREG,
		grammar.QasmLexerCONST, grammar.QasmLexerINPUT, grammar.QasmLexerOUTPUT, grammar.QasmLexerLET,
		grammar.QasmLexerGATE, grammar.QasmLexerOPAQUE, grammar.QasmLexerDEF, grammar.QasmLexerEXTERN)
}

// spellings holds the text of each kind of token that has only one, by kind.
var spellings = sync.OnceValue(func() []string {
	var texts []string
	for _, quoted := range grammar.NewQasmLexer(nil).LiteralNames {
		texts = append(texts, strings.Trim(quoted, "'"))
	}
	return texts
})

// Keywords lists the words that OpenQASM 3 reserves.
func Keywords() []string {
	return slices.Concat(spellings()[grammar.QasmLexerOPENQASM:grammar.QasmLexerOPAQUE],
		spellings()[grammar.QasmLexerANGLE:grammar.QasmLexerWHILE+1], []string{"pragma"})
}

// The rest makes a *Token an antlr.Token. The parser asks only for its kind; text, lines and
// columns come from the source, by the span.

func (t *Token) GetTokenType() int                           { return int(t.Kind) }
func (t *Token) GetStart() int                               { return int(t.Start) }
func (t *Token) GetStop() int                                { return int(t.End) - 1 }
func (t *Token) String() string                              { return fmt.Sprint(t.Kind, t.Span) }
func (t *Token) GetChannel() int                             { return antlr.TokenDefaultChannel }
func (t *Token) GetLine() int                                { return 0 }
func (t *Token) GetColumn() int                              { return 0 }
func (t *Token) GetTokenIndex() int                          { return 0 }
func (t *Token) SetTokenIndex(int)                           {}
func (t *Token) GetText() string                             { return "" }
func (t *Token) SetText(string)                              {}
func (t *Token) GetSource() *antlr.TokenSourceCharStreamPair { return nil }
func (t *Token) GetTokenSource() antlr.TokenSource           { return nil }
func (t *Token) GetInputStream() antlr.CharStream            { return nil }
