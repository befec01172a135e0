package parse

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"rfox/grammar"
	"rfox/qasm/internal/ast"
)

// scanner drives the generated lexer, and makes the choices of token that depend on context.
type scanner struct {
	*grammar.QasmLexer
	input characters
	// version is 2 or 3, or 0 to leave the words of both reserved.
	version int
	token   Token

	previous Token
	// modifierDepth counts the open brackets of a gate modifier's argument.
	modifierDepth int
	afterModifier bool
	// inCalibrationHead holds from "cal" or "defcal" to the brace of its body.
	inCalibrationHead bool
}

func newScanner() *scanner {
	s := &scanner{}
	s.QasmLexer = grammar.NewPrivateLexer(&s.input)
	s.Virt = s
	return s
}

// start makes the scanner read text from an offset at which a statement may begin.
func (s *scanner) start(text string, at, version int) {
	*s = scanner{QasmLexer: s.QasmLexer, version: version, previous: Token{Kind: semicolon}}
	s.Reset()
	const byteOrderMark = "\uFEFF"
	if at == 0 && strings.HasPrefix(text, byteOrderMark) {
		at = len(byteOrderMark)
	}
	s.input = characters{text: text, at: at}
}

// Emit replaces the lexer's own, which would allocate each token.
func (s *scanner) Emit() antlr.Token {
	s.token = Token{ast.Span{Start: int32(s.TokenStartCharIndex), End: int32(s.input.at)}, int32(s.GetType())}
	s.EmitToken(&s.token)
	return &s.token
}

// next returns the next token, which may be a comment.
func (s *scanner) next() Token {
	if s.NextToken().GetTokenType() == endOfFile {
		end := int32(len(s.input.text))
		return Token{ast.Span{Start: end, End: end}, endOfFile}
	}
	t := s.token
	if !t.IsComment() {
		s.reconsider(&t)
		s.follow(t)
	}
	return t
}

// reconsider changes a token that the lexer, knowing no context, took for another.
func (s *scanner) reconsider(t *Token) {
	switch {
	case s.version == 2 && t.reservedBy3(), s.version == 3 && t.Kind == grammar.QasmLexerOPAQUE:
		t.Kind = identifier
	case t.Kind == grammar.QasmLexerAnnotation && s.afterModifier:
		s.shorten(t, grammar.QasmLexerAT, len("@"))
	case t.Kind == grammar.QasmLexerPragma && s.version == 2 && !s.previous.Is(semicolon, rightBrace, t.Kind):
		if s.input.text[t.Start] != '#' {
			s.shorten(t, identifier, len("pragma"))
		}
	}
}

// shorten cuts a token to a length, and goes back to read the rest of it again.
func (s *scanner) shorten(t *Token, kind int32, length int) {
	t.Kind, t.End = kind, t.Start+int32(length)
	s.Reset()
	s.input.at = int(t.End)
}

// follow notes what a token means for those after it.
func (s *scanner) follow(t Token) {
	afterModifier := false
	switch t.Kind {
	case grammar.QasmLexerINV, grammar.QasmLexerPOW, grammar.QasmLexerCTRL, grammar.QasmLexerNEGCTRL:
		afterModifier = true
	case leftParen:
		if s.afterModifier || s.modifierDepth > 0 {
			s.modifierDepth++
		}
	case rightParen:
		afterModifier = s.modifierDepth == 1
		s.modifierDepth = max(0, s.modifierDepth-1)
	case grammar.QasmLexerCAL, grammar.QasmLexerDEFCAL:
		s.inCalibrationHead = true
	case semicolon:
		s.inCalibrationHead, s.modifierDepth = false, 0
	case leftBrace:
		if s.inCalibrationHead {
			s.PushMode(grammar.QasmLexerCALIBRATION)
			s.inCalibrationHead = false
		}
	}
	s.previous, s.afterModifier = t, afterModifier
}
