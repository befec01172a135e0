// Package value holds OpenQASM's classical types and values, with their casts, operators and
// built-in functions. Each rule comes in two forms: on types, for the checker, and on values.
package value

import (
	"fmt"
	"strconv"
	"strings"
)

// Kind is a type without its width and shape.
type Kind uint8

// The kinds of type.
const (
	Invalid Kind = iota // of an expression whose error has been reported
	Void
	Bool
	Bit
	Int
	Uint
	Float
	Angle
	Complex
	Duration
	Qubit
)

var kindNames = [...]string{"invalid", "void", "bool", "bit", "int", "uint", "float", "angle", "complex", "duration", "qubit"}

func (k Kind) String() string { return kindNames[k] }

// Type returns the type of that kind with no width.
func (k Kind) Type() Type { return Type{Kind: k} }

// Sized returns the type of that kind and width.
func (k Kind) Sized(width int) Type { return Type{Kind: k, Width: int32(width)} }

const (
	// Unknown is a width or length that depends on a variable, like that of c[0:i].
	Unknown = -1
	// MaxWidth is the most bits of an int, uint or angle. Only bit registers may be wider.
	MaxWidth = 4096
	// machineWidth stands in where a type without a width needs one.
	machineWidth = 64
)

// Type is a classical or quantum type.
type Type struct {
	Kind Kind
	// Width is 0 when the type is written without one.
	Width int32
	// Shape makes the type an array of such elements.
	Shape *Shape
}

// Shape lists the lengths of an array's dimensions, outermost first.
type Shape struct {
	Len   int
	Inner *Shape
}

// ArrayOf returns the array of that many elements of type t, which may be an array itself.
func (t Type) ArrayOf(length int) Type {
	t.Shape = &Shape{length, t.Shape}
	return t
}

// Row returns the type of an array's elements along its outermost dimension.
func (t Type) Row() Type {
	t.Shape = t.Shape.Inner
	return t
}

// IsArray reports whether t has a shape.
func (t Type) IsArray() bool { return t.Shape != nil }

// Is reports whether t is of one of the kinds, and no array.
func (t Type) Is(kinds ...Kind) bool {
	for _, kind := range kinds {
		if t.Kind == kind {
			return t.Shape == nil
		}
	}
	return false
}

// IsWhole reports whether values of type t can be read as whole numbers.
func (t Type) IsWhole() bool { return t.Kind >= Bool && t.Kind <= Uint && t.Shape == nil }

// IsReal reports whether values of type t can be read as real numbers.
func (t Type) IsReal() bool { return t.Kind >= Bool && t.Kind <= Angle && t.Shape == nil }

// Bits returns how many bits or qubits one element has, or Unknown.
func (t Type) Bits() int {
	switch {
	case t.Width != 0:
		return int(t.Width)
	case t.Kind == Bool || t.Kind == Bit || t.Kind == Qubit:
		return 1
	}
	return machineWidth
}

// Elements returns how many elements an array has in all, and 1 for any other type.
func (t Type) Elements() int {
	elements := 1
	for s := t.Shape; s != nil; s = s.Inner {
		elements *= max(s.Len, 1)
	}
	return elements
}

// Words returns about how many machine words a value takes, which is what work on it costs.
func (t Type) Words() int { return (1 + int(t.Width-1)/machineWidth) * t.Elements() }

// SizeOf returns the length of one of the dimensions of an array or a register, or Unknown.
func (t Type) SizeOf(dimension Value) (Value, error) {
	var lengths []int
	for s := t.Shape; s != nil; s = s.Inner {
		lengths = append(lengths, s.Len)
	}
	if t.Is(Bit, Qubit) {
		lengths = []int{t.Bits()}
	}
	switch i := dimension.Int(); {
	case lengths == nil:
		return Value{}, fmt.Errorf("sizeof takes an array or a register, not %s", t)
	case i < 0 || i >= len(lengths):
		return Value{}, fmt.Errorf("%s has no dimension %s: they count from 0", t, dimension)
	default:
		return OfInt(lengths[i]), nil
	}
}

// Agree reports whether two widths or lengths may be equal.
func Agree(a, b int) bool { return a == b || a == Unknown || b == Unknown }

// String writes the type as a declaration does.
func (t Type) String() string {
	text := t.Kind.String()
	switch {
	case t.Width <= 0:
	case t.Kind == Complex:
		text = fmt.Sprintf("complex[float[%d]]", t.Width)
	default:
		text = fmt.Sprintf("%s[%d]", text, t.Width)
	}
	if t.Shape == nil {
		return text
	}
	var lengths []string
	for s := t.Shape; s != nil; s = s.Inner {
		lengths = append(lengths, strconv.Itoa(s.Len))
	}
	if t.Shape.Len == Unknown {
		return fmt.Sprintf("array[%s, #dim = %d]", text, len(lengths))
	}
	return fmt.Sprintf("array[%s, %s]", text, strings.Join(lengths, ", "))
}
