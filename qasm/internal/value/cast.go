package value

import (
	"fmt"
	"math"
	"math/big"
)

// CanCast returns why a value of one type cannot be cast to another, or nil if it can. Assignments
// and arguments convert by the same rules.
func CanCast(from, to Type) error {
	f, t := from, to
	for f.IsArray() && t.IsArray() && Agree(f.Shape.Len, t.Shape.Len) {
		f, t = f.Row(), t.Row()
	}
	switch {
	case from.Kind == Invalid || to.Kind == Invalid:
		return nil
	case f.IsArray() || t.IsArray() || !kindsConvert(f.Kind, t.Kind):
		return fmt.Errorf("cannot convert %s to %s", from, to)
	case !widthsConvert(f, t):
		return fmt.Errorf("cannot convert %s to %s: their widths differ", from, to)
	}
	return nil
}

func kindsConvert(from, to Kind) bool {
	switch to {
	case Bool, Float:
		return from.Type().IsReal()
	case Bit:
		return from.Type().IsWhole() || from == Angle
	case Int, Uint:
		return from.Type().IsWhole() || from == Float
	case Angle:
		return from.Type().IsReal() && from != Bool
	case Complex:
		return from.Type().IsReal() || from == Complex
	}
	return from == to && to != Void
}

// widthsConvert holds the rules of casts that copy bits.
func widthsConvert(from, to Type) bool {
	switch {
	case from.Width == 0 && (from.Kind == Int || from.Kind == Uint):
		return true
	case to.Kind == Bit, to.Kind == Qubit, from.Kind == Bit && to.Kind == Angle:
		return Agree(from.Bits(), to.Bits())
	case from.Kind == Bit && to.Is(Int, Uint):
		return to.Width == 0 || from.Bits() <= to.Bits()
	}
	return true
}

// Cast converts v to a type. The result shares no elements with v.
func Cast(v Value, to Type) (Value, error) {
	if v.Type() == to && v.Rows() == nil {
		return v, nil
	}
	if err := CanCast(v.Type(), to); err != nil {
		return Value{}, err
	}
	switch {
	case to.IsArray():
		return castRows(v.Rows(), to.Row())
	case to.Kind == Bool:
		return OfBool(v.Truth()), nil
	case to.Kind == Float || to.Kind == Complex || to.Kind == Duration:
		return ofNumber(to, v.Complex())
	case to.Kind == Angle:
		return castToAngle(v, to)
	case v.Type().Kind == Float:
		n, _ := big.NewFloat(v.Float()).Int(nil)
		return ofWhole(to, fromBig(n))
	case to.Width == Unknown:
		return v, nil
	case to.Kind == Bit && !v.Fits(to.Bits(), v.whole().sign() < 0):
		return Value{}, fmt.Errorf("%s does not fit in %s", v, to)
	}
	return ofWhole(to, v.whole())
}

// Fits reports whether an integer of that width can hold the whole value v.
func (v Value) Fits(width int, signed bool) bool {
	return v.whole().wrapped(width, signed).compare(v.whole()) == 0
}

func castRows(rows []Value, to Type) (Value, error) {
	cast := make([]Value, len(rows))
	for i, row := range rows {
		var err error
		if cast[i], err = Cast(row, to); err != nil {
			return Value{}, err
		}
	}
	return OfRows(cast), nil
}

// castToAngle gives the nearest angle, and of two as near the even one.
func castToAngle(v Value, to Type) (Value, error) {
	n, width := v.whole(), v.Type().Bits()
	if v.Type().Kind != Angle && v.Type().Kind != Bit {
		radians := v.Float()
		if math.IsInf(radians, 0) {
			return Value{}, errNotFinite
		}
		const digits = 53
		fraction, exponent := math.Frexp(math.Mod(radians, 2*math.Pi) / (2 * math.Pi))
		n, width = integer{small: int64(math.Ldexp(fraction, digits))}, digits-exponent
	}
	if dropped := width - to.Bits(); dropped > 0 {
		n = sum.of(n, one.shifted(dropped-1))
		if tie := n.wrapped(dropped, false).sign() == 0; tie && n.bit(dropped) {
			n = difference.of(n, one)
		}
	}
	return ofWhole(to, n.shifted(to.Bits()-width))
}
