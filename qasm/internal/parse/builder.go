package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"rfox/grammar"
	"rfox/qasm/internal/ast"
)

// builder makes the syntax tree from the contexts of the grammar's rules.
type builder struct {
	*reader
	// refused holds what stands for each statement in which the parser found an error.
	refused map[grammar.IStatementContext]*ast.Bad
	// early holds the first statements of long blocks.
	early map[*grammar.ScopeContext][]ast.Statement
	// height bounds from above how deep the node being built will lie.
	height int
	// assigning holds inside an assignment, where even OpenQASM 2 means "exclusive or" by "^".
	assigning bool

	// The nodes of which flat files are made.
	calls       slab[ast.GateCall]
	identifiers slab[ast.Identifier]
	indices     slab[ast.Index]
	integers    slab[ast.IntegerLiteral]
	floats      slab[ast.FloatLiteral]
	lists       slab[ast.Expression]
}

// slab hands out values from arrays that it allocates many at a time.
type slab[T any] struct {
	free []T
	size int
}

func (s *slab[T]) take(count int) []T {
	if count > len(s.free) {
		s.size = min(2*s.size+8, 512)
		s.free = make([]T, max(count, s.size))
	}
	taken := s.free[:count:count]
	s.free = s.free[count:]
	return taken
}

func (s *slab[T]) new(value T) *T {
	held := &s.take(1)[0]
	*held = value
	return held
}

// list builds an expression from each item.
func list[Item any](b *builder, items []Item, build func(*builder, Item) ast.Expression) []ast.Expression {
	if len(items) == 0 {
		return nil
	}
	built := b.lists.take(len(items))
	for i, item := range items {
		built[i] = build(b, item)
	}
	return built
}

func (b *builder) markRefused(rule grammar.IStatementContext, bad *ast.Bad) {
	if b.refused == nil {
		b.refused = map[grammar.IStatementContext]*ast.Bad{}
	}
	b.refused[rule] = bad
}

// buildEarly builds the statements that a block has so far and lets go of their contexts, which
// take ten times the memory.
func (b *builder) buildEarly(rule *grammar.ScopeContext) {
	if len(rule.GetStatements()) == 0 {
		return
	}
	if b.early == nil {
		b.early = map[*grammar.ScopeContext][]ast.Statement{}
	}
	b.early[rule] = b.statements(rule)
	rule.SetStatements(nil)
}

// descend notes that what is built next lies some levels deeper. It returns false if that is too
// deep, and otherwise the caller must take the levels off the height again.
func (b *builder) descend(levels int, at ast.Span) bool {
	if b.height+levels > b.maxHeight() {
		b.refuseHeight(at)
		return false
	}
	b.height += levels
	return true
}

// first returns a rule's first token, which tells most alternatives apart.
func first(rule antlr.ParserRuleContext) *Token { return rule.GetStart().(*Token) }

func spanOf(rule antlr.ParserRuleContext) ast.Span {
	return ast.Span{Start: first(rule).Start, End: rule.GetStop().(*Token).End}
}

func join(from, to ast.Span) ast.Span { return ast.Span{Start: from.Start, End: to.End} }

func (b *builder) name(t antlr.Token) ast.Identifier {
	span := t.(*Token).Span
	return ast.Identifier{Span: span, Name: b.text(span)}
}

func (b *builder) names(rule grammar.INamesContext) []ast.Identifier {
	if rule == nil {
		return nil
	}
	names := make([]ast.Identifier, len(rule.GetItems()))
	for i, item := range rule.GetItems() {
		names[i] = b.name(item)
	}
	return names
}
