package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"rfox/grammar"
	"rfox/qasm/internal/ast"
)

var typeKinds = map[int32]ast.TypeKind{
	grammar.QasmLexerBIT: ast.Bit, grammar.QasmLexerINT: ast.Int, grammar.QasmLexerUINT: ast.Uint,
	grammar.QasmLexerFLOAT: ast.Float, grammar.QasmLexerANGLE: ast.Angle, grammar.QasmLexerBOOL: ast.Bool,
	grammar.QasmLexerDURATION: ast.Duration, grammar.QasmLexerSTRETCH: ast.Stretch, grammar.QasmLexerCOMPLEX: ast.Complex,
	grammar.QasmLexerQUBIT: ast.Qubit, grammar.QasmLexerCREG: ast.Creg, grammar.QasmLexerQREG: ast.Qreg,
}

// sized is a rule that begins with a type's keyword and may give a size.
type sized interface {
	antlr.ParserRuleContext
	GetSize() grammar.IDesignatorContext
}

func (b *builder) sizedType(rule sized) *ast.Type {
	return &ast.Type{Span: spanOf(rule), Kind: typeKinds[first(rule).Kind], Size: b.designator(rule.GetSize())}
}

func (b *builder) scalarType(rule grammar.IScalarTypeContext) *ast.Type {
	if rule == nil {
		return nil
	}
	scalar := b.sizedType(rule)
	scalar.Element = b.scalarType(rule.GetComponent())
	return scalar
}

func (b *builder) classicalType(rule grammar.IClassicalTypeContext) *ast.Type {
	array := rule.GetArray()
	if array == nil {
		return b.scalarType(rule.GetScalar())
	}
	return &ast.Type{
		Span: spanOf(array), Kind: ast.Array, Element: b.scalarType(array.GetElement()), Dimensions: b.expressions(array.GetDimensions()),
	}
}

func (b *builder) arrayReference(rule grammar.IArrayReferenceContext) *ast.Type {
	access := ast.ReadOnly
	if first(rule).Kind == grammar.QasmLexerMUTABLE {
		access = ast.Mutable
	}
	return &ast.Type{
		Span: spanOf(rule), Kind: ast.Array, Access: access, Element: b.scalarType(rule.GetElement()),
		Dimensions: b.expressions(rule.GetDimensions()), Rank: b.expression(rule.GetRank()),
	}
}

func (b *builder) externType(rule grammar.IExternTypeContext) *ast.Type {
	switch {
	case rule.GetScalar() != nil:
		return b.scalarType(rule.GetScalar())
	case rule.GetArray() != nil:
		return b.arrayReference(rule.GetArray())
	default:
		return b.sizedType(rule)
	}
}

func (b *builder) designator(rule grammar.IDesignatorContext) ast.Expression {
	if rule == nil {
		return nil
	}
	if first(rule).Kind == position {
		return b.position(first(rule))
	}
	return b.expression(rule.GetValue())
}
