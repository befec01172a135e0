package parse

import (
	"sort"

	"github.com/antlr4-go/antlr/v4"

	"rfox/qasm/internal/ast"
)

// tokens is the parser's input. It reads on demand and holds one top-level statement, where ANTLR's
// own stream would hold the whole file.
type tokens struct {
	// read returns the next token of the source that is meant for the parser.
	read func() Token
	held []Token
	at   int
	// furthest is the highest index to which the parser has got, if only in looking ahead. When it
	// fails, that is the first token that cannot be right.
	furthest int
	// muted makes the stream seem to have ended, so that the rules in progress all return.
	muted bool
}

var nothing = &Token{Kind: endOfFile}

// peek returns the held token at an index, reading up to it if need be.
func (ts *tokens) peek(index int) *Token {
	for index >= len(ts.held) {
		ts.held = append(ts.held, ts.read())
	}
	return &ts.held[index]
}

// forget drops the tokens that have been consumed.
func (ts *tokens) forget() {
	ts.held = ts.held[:copy(ts.held, ts.held[ts.at:])]
	ts.at = 0
}

// indexOf returns the index of a held token.
func (ts *tokens) indexOf(t antlr.Token) int {
	return sort.Search(len(ts.held), func(i int) bool { return int(ts.held[i].Start) >= t.GetStart() })
}

// span returns the stretch of source from one held token up to, but not including, another.
func (ts *tokens) span(from, to int) ast.Span {
	return ast.Span{Start: ts.held[from].Start, End: ts.held[max(from, to-1)].End}
}

// LT returns the next token for 1, and the last one consumed for -1. The parser asks for no other.
func (ts *tokens) LT(k int) antlr.Token {
	switch {
	case ts.muted, k < 0 && ts.at == 0:
		return nothing
	case k < 0:
		return &ts.held[ts.at-1]
	default:
		return ts.peek(ts.at)
	}
}

func (ts *tokens) LA(int) int {
	if ts.muted {
		return endOfFile
	}
	return int(ts.peek(ts.at).Kind)
}

func (ts *tokens) Consume() {
	ts.at++
	ts.furthest = max(ts.furthest, ts.at)
}

// resume makes the stream go on from an index.
func (ts *tokens) resume(index int) { ts.at, ts.furthest, ts.muted = index, index, false }

func (ts *tokens) Index() int                { return ts.at }
func (ts *tokens) Seek(index int)            { ts.at = index }
func (ts *tokens) Reset()                    { ts.at = 0 }
func (ts *tokens) Size() int                 { return len(ts.held) }
func (ts *tokens) Get(index int) antlr.Token { return ts.peek(index) }
func (ts *tokens) Mark() int                 { return 0 }
func (ts *tokens) Release(int)               {}

// ANTLR uses the rest of a TokenStream only to word its own messages.

func (ts *tokens) GetSourceName() string                           { return "" }
func (ts *tokens) GetTokenSource() antlr.TokenSource               { return nil }
func (ts *tokens) SetTokenSource(antlr.TokenSource)                {}
func (ts *tokens) GetAllText() string                              { return "" }
func (ts *tokens) GetTextFromInterval(antlr.Interval) string       { return "" }
func (ts *tokens) GetTextFromRuleContext(antlr.RuleContext) string { return "" }
func (ts *tokens) GetTextFromTokens(_, _ antlr.Token) string       { return "" }
