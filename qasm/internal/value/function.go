package value

import (
	"math"
	"math/bits"
	"math/cmplx"
	"slices"
)

var functions = []*Operator{
	elementary("arccos", "the inverse cosine, in [0, π]", math.Acos, nil),
	elementary("arcsin", "the inverse sine, in [−π/2, π/2]", math.Asin, nil),
	elementary("arctan", "the inverse tangent, in [−π/2, π/2]", math.Atan, nil),
	elementary("ceiling", "the least whole number that is not less, as a float", math.Ceil, nil),
	elementary("cos", "the cosine", math.Cos, nil),
	elementary("exp", "e to a real or complex power", math.Exp, cmplx.Exp),
	elementary("floor", "the greatest whole number that is not greater, as a float", math.Floor, nil),
	part("imag", "the imaginary part", func(z complex128) float64 { return imag(z) }),
	elementary("log", "the natural logarithm", math.Log, nil),
	{Symbol: "mod", Operands: 2, Help: "the remainder, with the sign of the dividend", result: moduloType, apply: modulo},
	{Symbol: "popcount", Operands: 1, Help: "the number of bits that are 1", result: countType, apply: popcount},
	{Symbol: "pow", Operands: 2, Help: "the first to the power of the second", result: powType, apply: power},
	part("real", "the real part", func(z complex128) float64 { return real(z) }),
	{Symbol: "rotl", Operands: 2, Help: "the bits rotated towards higher indices", result: shiftType, apply: rotation(1)},
	{Symbol: "rotr", Operands: 2, Help: "the bits rotated towards lower indices", result: shiftType, apply: rotation(-1)},
	elementary("sin", "the sine", math.Sin, nil),
	elementary("sqrt", "the principal square root of a real or complex number", math.Sqrt, cmplx.Sqrt),
	elementary("tan", "the tangent", math.Tan, nil),
}

// otherNames are those of OpenQASM 2 and of Qiskit's files.
var otherNames = map[string]string{"ln": "log", "acos": "arccos", "asin": "arcsin", "atan": "arctan"}

// Functions lists the built-in functions by name.
func Functions() []*Operator { return slices.Clone(functions) }

// Function returns the built-in function of that name, or nil.
func Function(name string) *Operator {
	for _, f := range functions {
		if f.Symbol == name || f.Symbol == otherNames[name] {
			return f
		}
	}
	return nil
}

func elementary(name, help string, ofReal func(float64) float64, ofComplex func(complex128) complex128) *Operator {
	return &Operator{
		Symbol: name, Operands: 1, Help: help,
		result: func(a, _ Type) Type {
			switch {
			case a.IsReal():
				return Float.Type()
			case a.Is(Complex) && ofComplex != nil:
				return a
			}
			return Type{}
		},
		apply: func(t Type, a, _ Value) (Value, error) {
			if t.Kind == Complex {
				return ofNumber(t, ofComplex(a.number))
			}
			return ofNumber(t, complex(ofReal(a.Float()), 0))
		},
	}
}

func part(name, help string, of func(complex128) float64) *Operator {
	return &Operator{
		Symbol: name, Operands: 1, Help: help,
		result: func(a, _ Type) Type {
			switch {
			case a.IsReal():
				return Float.Type()
			case a.Is(Complex):
				return Float.Sized(int(a.Width))
			}
			return Type{}
		},
		apply: func(t Type, a, _ Value) (Value, error) { return ofNumber(t, complex(of(a.Complex()), 0)) },
	}
}

// powType differs from the operator's in that integers lose their widths.
func powType(a, b Type) Type {
	if a.IsWhole() && b.IsWhole() {
		return Int.Type()
	}
	return promoted(a, b)
}

func countType(a, _ Type) Type {
	if !a.Is(Bit, Int, Uint, Angle) {
		return Type{}
	}
	return Uint.Type()
}

func popcount(t Type, a, _ Value) (Value, error) {
	n := a.whole
	if n.sign() < 0 {
		n = n.wrapped(a.typ.Bits(), false)
	}
	count := 0
	for _, word := range n.big().Bits() {
		count += bits.OnesCount(uint(word))
	}
	return ofWhole(t, integer{small: int64(count)})
}
