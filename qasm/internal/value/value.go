package value

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"strconv"
	"strings"

	"rfox/qasm/circuit"
)

// Value is a classical value with its type. Copies of an array share its elements: see Clone.
type Value struct {
	typ Type
	// whole holds a bool, bits, an integer, or an angle in units of its last bit.
	whole integer
	// number holds a float or a complex; of a duration, the seconds and, as imaginary part, the ticks.
	number complex128
	rows   []Value
}

// OfBool returns a bool.
func OfBool(b bool) Value {
	if b {
		return Value{typ: Bool.Type(), whole: one}
	}
	return Value{typ: Bool.Type()}
}

// OfInt returns an int.
func OfInt(n int) Value { return Value{typ: Int.Type(), whole: integer{small: int64(n)}} }

// OfBig returns an int of any size, and keeps n.
func OfBig(n *big.Int) Value { return Value{typ: Int.Type(), whole: fromBig(n)} }

// OfFloat returns a float.
func OfFloat(x float64) Value { return Value{typ: Float.Type(), number: complex(x, 0)} }

// OfComplex returns a complex.
func OfComplex(z complex128) Value { return Value{typ: Complex.Type(), number: z} }

// OfDuration returns the sum of a time and some of a device's ticks.
func OfDuration(seconds, ticks float64) Value {
	return Value{typ: Duration.Type(), number: complex(seconds, ticks)}
}

// OfBits returns the value of bit type t whose bit i is bit(i).
func OfBits(t Type, bit func(i int) bool) Value {
	if t.Bits() < machineWidth {
		var n int64
		for i := range t.Bits() {
			if bit(i) {
				n |= 1 << i
			}
		}
		return Value{typ: t, whole: integer{small: n}}
	}
	bytes := make([]byte, (t.Bits()+7)/8)
	for i := range t.Bits() {
		if bit(i) {
			bytes[len(bytes)-1-i/8] |= 1 << (i % 8)
		}
	}
	return Value{typ: t, whole: fromBig(new(big.Int).SetBytes(bytes))}
}

// OfRows returns the array of rows, which are of one type and at least one.
func OfRows(rows []Value) Value { return Value{typ: rows[0].typ.ArrayOf(len(rows)), rows: rows} }

// Zero returns the value that a variable of type t has before it is assigned.
func Zero(t Type) Value {
	zero := Value{typ: t}
	if t.IsArray() {
		zero.rows = make([]Value, t.Shape.Len)
		for i := range zero.rows {
			zero.rows[i] = Zero(t.Row())
		}
	}
	return zero
}

// ofWhole wraps n into t. Integers without a width are exact, so that pi / 2**100 means what it says.
func ofWhole(t Type, n integer) (Value, error) {
	switch {
	case t.Width != 0 || t.Kind != Int && t.Kind != Uint:
		n = n.wrapped(t.Bits(), t.Kind == Int)
	case t.Kind == Uint && n.sign() < 0:
		n = n.wrapped(machineWidth, false)
	case n.large != nil && n.large.BitLen() > MaxWidth:
		return Value{}, errTooLarge
	}
	return Value{typ: t, whole: n}, nil
}

var (
	errTooLarge  = fmt.Errorf("the result has more than %d bits", MaxWidth)
	errNotFinite = errors.New("the result is not a finite number")
)

// ofNumber rounds z to the precision of t.
func ofNumber(t Type, z complex128) (Value, error) {
	if t.Width > 0 && t.Width <= 32 {
		z = complex(rounded(real(z), t.Width), rounded(imag(z), t.Width))
	}
	if cmplx.IsInf(z) || cmplx.IsNaN(z) {
		return Value{}, errNotFinite
	}
	return Value{typ: t, number: z}, nil
}

// rounded returns the nearest IEEE 754 single, or half if the width is at most 16.
func rounded(x float64, width int32) float64 {
	if width > 16 {
		return float64(float32(x))
	}
	const digits, leastExponent, largest = 11, -13, 65504
	_, exponent := math.Frexp(x)
	unit := math.Ldexp(1, max(exponent, leastExponent)-digits)
	if x = math.RoundToEven(x/unit) * unit; math.Abs(x) > largest {
		return math.Inf(1)
	}
	return x
}

// Type returns the value's type.
func (v Value) Type() Type { return v.typ }

// Truth reports whether the value is not zero.
func (v Value) Truth() bool { return v.whole != integer{} || v.number != 0 }

// Int returns a whole value, or the nearest int to it.
func (v Value) Int() int {
	if v.whole.large != nil {
		return v.whole.large.Sign() * math.MaxInt
	}
	return int(v.whole.small)
}

// Bit returns bit i of a whole value or an angle.
func (v Value) Bit(i int) bool { return v.whole.bit(i) }

// Float returns a real value; of an angle, its radians.
func (v Value) Float() float64 { return real(v.Complex()) }

// Complex returns any number.
func (v Value) Complex() complex128 {
	switch v.typ.Kind {
	case Float, Complex, Duration:
		return v.number
	case Angle:
		// Only the leading bits count, and all of a wide angle would overflow a float.
		dropped := max(0, v.typ.Bits()-512)
		return complex(2*math.Pi*math.Ldexp(v.whole.shifted(-dropped).float(), dropped-v.typ.Bits()), 0)
	}
	return complex(v.whole.float(), 0)
}

// Time returns the two parts of a duration.
func (v Value) Time() (seconds, ticks float64) { return real(v.number), imag(v.number) }

// Rows returns an array's elements along its outermost dimension.
func (v Value) Rows() []Value { return v.rows }

// Clone returns a value that shares no elements with v.
func (v Value) Clone() Value {
	if v.rows != nil {
		rows := make([]Value, len(v.rows))
		for i, row := range v.rows {
			rows[i] = row.Clone()
		}
		v.rows = rows
	}
	return v
}

// String writes the value as OpenQASM does.
func (v Value) String() string {
	switch t := v.typ; {
	case t.IsArray():
		rows := make([]string, len(v.rows))
		for i, row := range v.rows {
			rows[i] = row.String()
		}
		return "{" + strings.Join(rows, ", ") + "}"
	case t.Kind == Bool:
		return strconv.FormatBool(v.Truth())
	case t.Kind == Bit && t.Width > 0:
		digits := v.whole.big().Text(2)
		return `"` + strings.Repeat("0", t.Bits()-len(digits)) + digits + `"`
	case t.IsWhole():
		return v.whole.big().String()
	case t.Kind == Complex:
		return joinParts(decimal(real(v.number)), decimal(imag(v.number))+"im")
	case t.Kind == Duration:
		return v.durationText()
	}
	return circuit.FormatAngle(v.Float())
}

func (v Value) durationText() string {
	seconds, ticks := v.Time()
	inTicks := strconv.FormatFloat(ticks, 'f', -1, 64) + "dt"
	inSeconds := strconv.FormatFloat(seconds, 'g', -1, 64) + "s"
	if nanoseconds := math.Round(seconds * 1e9); nanoseconds/1e9 == seconds && math.Abs(seconds) < 1 {
		inSeconds = strconv.FormatFloat(nanoseconds, 'f', -1, 64) + "ns"
	}
	switch {
	case ticks == 0:
		return inSeconds
	case seconds == 0:
		return inTicks
	}
	return joinParts(inSeconds, inTicks)
}

func decimal(x float64) string {
	text := strconv.FormatFloat(x, 'g', -1, 64)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}

func joinParts(first, second string) string {
	if size, negative := strings.CutPrefix(second, "-"); negative {
		return first + " - " + size
	}
	return first + " + " + second
}
