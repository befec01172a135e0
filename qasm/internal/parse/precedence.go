package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"rfox/grammar"
	"rfox/qasm/internal/ast"
)

var (
	prefixOperators = bySymbol(ast.Negate, ast.Not, ast.Complement)
	infixOperators  = bySymbol(ast.Power, ast.Multiply, ast.Divide, ast.Modulo, ast.Add, ast.Subtract, ast.ShiftLeft, ast.ShiftRight,
		ast.Less, ast.LessOrEqual, ast.Greater, ast.GreaterOrEqual, ast.Equal, ast.NotEqual, ast.BitAnd, ast.BitXor, ast.BitOr, ast.And, ast.Or)
)

func bySymbol(operators ...ast.Operator) map[string]ast.Operator {
	table := map[string]ast.Operator{}
	for _, operator := range operators {
		table[operator.String()] = operator
	}
	return table
}

// chain builds an expression from its first term, which is either named or unnamed, and the
// operations after it.
func (b *builder) chain(named grammar.INamedTermContext, unnamed grammar.IUnnamedTermContext, rest grammar.IOperationsContext) ast.Expression {
	c := climber{builder: b}
	if rest == nil {
		return c.term(named, unnamed)
	}
	c.operators, c.terms = rest.GetOperators(), rest.GetTerms()
	levels := len(c.terms)
	if !b.descend(levels, first(rest).Span) {
		return &ast.Identifier{Span: spanOf(rest)}
	}
	whole := c.extend(c.term(named, unnamed), 0)
	b.height -= levels
	return whole
}

// climber groups a flat chain of terms by precedence climbing.
type climber struct {
	*builder
	// What is left of the chain: each operator stands before the term with the same index.
	operators []antlr.Token
	terms     []grammar.ITermContext
}

// extend takes into left every following operation that binds at least as tightly as floor.
func (c *climber) extend(left ast.Expression, floor int) ast.Expression {
	for len(c.terms) > 0 {
		at := c.operators[0].(*Token).Span
		operator := c.infix(at)
		if operator.Precedence() < floor {
			break
		}
		if c.version == 2 && c.text(at) == "**" {
			c.needs3(at, "the operator '**'").Hint = "write '^'"
		}
		next := c.terms[0]
		c.operators, c.terms = c.operators[1:], c.terms[1:]
		tighter := operator.Precedence() + 1
		if operator == ast.Power {
			tighter--
		}
		left = binary(operator, left, c.extend(c.term(next.GetNamed(), next.GetUnnamed()), tighter))
	}
	return left
}

func (c *climber) infix(at ast.Span) ast.Operator {
	operator, known := infixOperators[c.text(at)]
	switch {
	case !known:
		return ast.Subtract // a long dash, which has been reported
	case operator == ast.BitXor && c.version == 2 && !c.assigning:
		return ast.Power
	}
	return operator
}

// term builds a term. A sign binds less tightly than a power, so it takes in those that follow.
func (c *climber) term(named grammar.INamedTermContext, unnamed grammar.IUnnamedTermContext) ast.Expression {
	if named != nil {
		return c.namedTerm(named)
	}
	signed := unnamed.GetNegated()
	if signed == nil {
		return c.unnamedTerm(unnamed)
	}
	sign := first(unnamed)
	if !c.descend(1, sign.Span) {
		return &ast.Identifier{Span: sign.Span}
	}
	operand := c.extend(c.term(signed.GetNamed(), signed.GetUnnamed()), ast.Power.Precedence())
	c.height--
	operator := ast.Negate
	if sign.Kind != grammar.QasmLexerMINUS {
		operator = prefixOperators[c.text(sign.Span)]
	}
	return &ast.Unary{Span: join(sign.Span, operand.Extent()), Operator: operator, Operand: operand}
}

func binary(operator ast.Operator, left, right ast.Expression) ast.Expression {
	return &ast.Binary{Span: join(left.Extent(), right.Extent()), Operator: operator, Left: left, Right: right}
}
