// Package ast is the syntax tree of OpenQASM 3.1 and 2.0. Nodes bear the names of the grammar's
// rules. Where the versions spell one thing differently the tree is the same: OpenQASM 2's "^" is
// Power here, and "measure q -> c" is one MeasureArrow in both.
package ast

import "rfox/qasm/circuit"

// Span is a stretch of the source, in bytes. Every node embeds one.
type Span struct{ Start, End int32 }

// Extent returns the span itself, which makes whatever embeds it a Node.
func (s Span) Extent() Span { return s }

// In returns the span as a place in a source, for a diagnostic.
func (s Span) In(source *circuit.Source) circuit.Span {
	return circuit.Span{Source: source, Start: s.Start, End: s.End}
}

// Node is any part of the tree.
type Node interface{ Extent() Span }

// File is a whole source.
type File struct {
	// Version is 2 or 3: what the header says or, without one, what the content shows.
	Version    int
	Statements []Statement
}

// Type is a type as written: a classical one, or that of a subroutine's qubit parameter.
type Type struct {
	Span
	Kind TypeKind
	// Size is the width of "int[32]" or the length of "qubit[4]" and "creg c[4]"; nil if not given.
	Size Expression
	// Element is the component of a Complex, which may be nil, or the element of an Array.
	Element *Type
	// Dimensions are an Array's lengths. A reference may give only its Rank instead, as "#dim = 2".
	Dimensions []Expression
	Rank       Expression
	Access     Access
}

// TypeKind is the keyword that begins a type.
type TypeKind uint8

// The kinds of type. Creg and Qreg are the old spellings of Bit and Qubit.
const (
	Bit TypeKind = iota
	Int
	Uint
	Float
	Angle
	Bool
	Duration
	Stretch
	Complex
	Array
	Qubit
	Creg
	Qreg
)

func (k TypeKind) String() string {
	return [...]string{
		"bit", "int", "uint", "float", "angle", "bool", "duration", "stretch", "complex", "array",
		"qubit", "creg", "qreg",
	}[k]
}

// Access says what a subroutine may do to an array that it is given.
type Access uint8

// The kinds of access. Every type but an array reference is ByValue.
const (
	ByValue Access = iota
	ReadOnly
	Mutable
)
