package value

import (
	"cmp"
	"fmt"
	"slices"
)

func logicalType(a, b Type) Type {
	if !a.IsReal() || !b.IsReal() {
		return Type{}
	}
	return Bool.Type()
}

func logical(op exact) func(Type, Value, Value) (Value, error) {
	return func(t Type, a, b Value) (Value, error) {
		return ofWhole(t, op.of(OfBool(a.Truth()).whole(), OfBool(b.Truth()).whole()))
	}
}

func not(_ Type, a, _ Value) (Value, error) { return OfBool(!a.Truth()), nil }

func equalityType(a, b Type) Type {
	if sumType(a, b).Kind == Invalid {
		return Type{}
	}
	return Bool.Type()
}

func orderType(a, b Type) Type {
	if a.Kind == Complex || b.Kind == Complex {
		return Type{}
	}
	return equalityType(a, b)
}

// compare returns −1, 0 or 1 as a is less than, equal to or greater than b. Integers compare as
// numbers, whatever their signs and widths.
func compare(a, b Value) (int, error) {
	switch t := sumType(a.Type(), b.Type()); {
	case counted(t):
		m, n, err := aligned(t, a, b)
		return m.compare(n), err
	case t.Kind == Duration:
		x, y, err := commensurate(a, b)
		return cmp.Compare(x, y), err
	}
	return cmp.Or(cmp.Compare(a.Float(), b.Float()), cmp.Compare(a.imaginary, b.imaginary)), nil
}

func equality(equal bool) func(Type, Value, Value) (Value, error) {
	return func(_ Type, a, b Value) (Value, error) {
		order, err := compare(a, b)
		return OfBool(order == 0 == equal), err
	}
}

func ordering(least, most int) func(Type, Value, Value) (Value, error) {
	return func(_ Type, a, b Value) (Value, error) {
		order, err := compare(a, b)
		return OfBool(least <= order && order <= most), err
	}
}

func bitwiseType(a, b Type) Type {
	if !a.Is(Bit, Angle) {
		a, b = b, a
	}
	switch {
	case a == b && a.IsWhole():
		return a
	case a.Is(Bit, Angle) && (b.Is(a.Kind) || b.Is(Bool)):
		if Agree(a.Bits(), b.Bits()) {
			return a
		}
	case a.Is(Bit) && b.Is(Int, Uint) && (b.Width == 0 || Agree(a.Bits(), b.Bits())):
		return a
	case a.IsWhole() && b.IsWhole():
		return promoted(a, b)
	}
	return Type{}
}

func bitwise(op exact) func(Type, Value, Value) (Value, error) {
	return func(t Type, a, b Value) (Value, error) { return ofWhole(t, op.of(a.whole(), b.whole())) }
}

func complement(t Type, a, _ Value) (Value, error) {
	return ofWhole(t, differing.of(a.whole(), integer{small: -1}))
}

func shiftType(a, b Type) Type {
	if !a.Is(Bit, Int, Uint, Angle) || !b.IsWhole() {
		return Type{}
	}
	return a
}

func shift(direction int) func(Type, Value, Value) (Value, error) {
	return func(t Type, a, b Value) (Value, error) {
		if b.Int() < 0 {
			return Value{}, fmt.Errorf("cannot shift by %s places", b)
		}
		// Beyond this, every bit has left the value.
		enough := t.Bits()
		if t.Width == 0 {
			enough = MaxWidth + 1
		}
		return ofWhole(t, a.whole().shifted(direction*min(b.Int(), enough)))
	}
}

func rotation(direction int) func(Type, Value, Value) (Value, error) {
	return func(t Type, a, b Value) (Value, error) {
		width := t.Bits()
		places := (direction*int(remainder.of(b.whole(), integer{small: int64(width)}).small) + width) % width
		bits := a.whole().wrapped(width, false)
		return ofWhole(t, either.of(bits.shifted(places), bits.shifted(places-width)).wrapped(width, t.Kind == Int))
	}
}

func joinedType(a, b Type) Type {
	total := func(m, n int) int {
		if m == Unknown || n == Unknown {
			return Unknown
		}
		return m + n
	}
	switch {
	case a.Is(Bit, Qubit) && b.Is(a.Kind):
		return a.Kind.Sized(total(a.Bits(), b.Bits()))
	case a.IsArray() && b.IsArray() && a.Kind == b.Kind && a.Width == b.Width && CanCast(a.Row(), b.Row()) == nil:
		return a.Row().ArrayOf(total(a.Shape.Len, b.Shape.Len))
	}
	return Type{}
}

func join(t Type, a, b Value) (Value, error) {
	if t.IsArray() {
		return OfRows(slices.Concat(a.Rows(), b.Rows())), nil
	}
	return ofWhole(t, either.of(a.whole(), b.whole().shifted(a.Type().Bits())))
}
