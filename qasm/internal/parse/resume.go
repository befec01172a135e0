package parse

import (
	"strings"

	"rfox/grammar"
	"rfox/qasm/internal/ast"
)

// statementEnd guesses where a refused statement ends, given the indices of its first token and of
// the one that was wrong. It returns the index of the token after it.
func (r *reader) statementEnd(first, culprit int) int {
	braces := 0
	ownsElse := func(index int) bool {
		return r.tokens.held[first].Kind == grammar.QasmLexerIF && r.tokens.peek(index).Kind == grammar.QasmLexerELSE
	}
	for i := first; ; i++ {
		t := *r.tokens.peek(i)
		mayEnd := i >= culprit
		switch {
		case t.Kind == endOfFile:
			return i
		case t.Kind == leftBrace:
			braces++
		case t.Kind == rightBrace && braces == 0:
			return i
		case t.Kind == rightBrace:
			braces--
			if braces == 0 && mayEnd && !r.continuesAfterBrace(i+1) && !ownsElse(i+1) {
				return i + 1
			}
		case braces > 0 || !mayEnd:
		case t.Is(semicolon, grammar.QasmLexerUnclosedString):
			if !ownsElse(i+1) && !r.isCLoopHead(first, i) {
				return i + 1
			}
		case i > first && t.beginsDeclaration() && r.beginsLine(i) && !r.tokens.peek(i-1).Is(comma, leftParen):
			return i
		}
	}
}

// continuesAfterBrace reports whether a token shows that the brace before it ended no statement.
func (r *reader) continuesAfterBrace(index int) bool {
	return r.tokens.peek(index).Is(semicolon, comma, rightParen, rightBracket, leftBrace)
}

// isCLoopHead reports whether a semicolon is one of the two in "for (a; b; c)".
func (r *reader) isCLoopHead(first, index int) bool {
	const longestHead = 64
	return r.tokens.held[first].Kind == grammar.QasmLexerFOR && r.tokens.peek(first+1).Kind == leftParen &&
		index-first < longestHead && r.innermostOpen(first, index) == first+1
}

// innermostOpen returns the index of the last bracket in a run of tokens that is not closed within
// it, or -1.
func (r *reader) innermostOpen(from, to int) int {
	closed := 0
	for i := to - 1; i >= from; i-- {
		switch t := r.tokens.held[i]; {
		case t.Closes():
			closed++
		case t.Opens() && closed == 0:
			return i
		case t.Opens():
			closed--
		}
	}
	return -1
}

// beginsLine reports whether a line ends between a held token and the one before it.
func (r *reader) beginsLine(index int) bool {
	return strings.ContainsAny(r.source.Text[r.tokens.held[index-1].End:r.tokens.held[index].Start], "\r\n")
}

// declared returns the names that a refused statement was meant to declare.
func (r *reader) declared(first, next int) []ast.Identifier {
	head := r.tokens.held[first]
	if !head.beginsDeclaration() && !r.isWordOf3(head) {
		return nil
	}
	var names []ast.Identifier
	for i := first + 1; i < next; i++ {
		t, before := r.tokens.held[i], r.tokens.held[i-1]
		if t.Is(equals, leftBrace) || t.Kind == leftParen && names != nil {
			break
		}
		// A name inside brackets is a size, unless the brackets were left open before it.
		if t.Kind == identifier && !before.Is(leftBracket, grammar.QasmLexerInfixOperator) {
			names = append(names, ast.Identifier{Span: t.Span, Name: r.text(t.Span)})
			if head.Is(grammar.QasmLexerGATE, grammar.QasmLexerOPAQUE) {
				break
			}
		}
	}
	return names
}
