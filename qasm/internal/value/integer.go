package value

import (
	"cmp"
	"math/big"
)

// integer is an exact whole number. Most are small, and those cost no allocation.
type integer struct {
	small int64
	// large is set only when the number does not fit in small, and never changes.
	large *big.Int
}

func fromBig(n *big.Int) integer {
	if n.IsInt64() {
		return integer{small: n.Int64()}
	}
	return integer{large: n}
}

func (a integer) big() *big.Int {
	if a.large != nil {
		return a.large
	}
	return big.NewInt(a.small)
}

func (a integer) compare(b integer) int {
	if a.large == nil && b.large == nil {
		return cmp.Compare(a.small, b.small)
	}
	return a.big().Cmp(b.big())
}

func (a integer) sign() int { return a.compare(integer{}) }

// bit returns a digit of the two's complement.
func (a integer) bit(i int) bool {
	if a.large != nil {
		return a.large.Bit(i) == 1
	}
	return a.small>>min(i, 63)&1 == 1
}

func (a integer) float() float64 {
	if a.large == nil {
		return float64(a.small)
	}
	x, _ := a.large.Float64()
	return x
}

// short reports whether sums and products of such numbers fit in an int64.
func (a integer) short() bool { return a.large == nil && a.small == int64(int32(a.small)) }

// exact is one operation on whole numbers, in a fast and a general form.
type exact struct {
	short func(a, b int64) int64
	long  func(result, a, b *big.Int) *big.Int
}

var (
	sum        = exact{func(a, b int64) int64 { return a + b }, (*big.Int).Add}
	difference = exact{func(a, b int64) int64 { return a - b }, (*big.Int).Sub}
	product    = exact{func(a, b int64) int64 { return a * b }, (*big.Int).Mul}
	quotient   = exact{func(a, b int64) int64 { return a / b }, (*big.Int).Quo}
	remainder  = exact{func(a, b int64) int64 { return a % b }, (*big.Int).Rem}
	both       = exact{func(a, b int64) int64 { return a & b }, (*big.Int).And}
	either     = exact{func(a, b int64) int64 { return a | b }, (*big.Int).Or}
	differing  = exact{func(a, b int64) int64 { return a ^ b }, (*big.Int).Xor}
)

func (e exact) of(a, b integer) integer {
	if a.short() && b.short() {
		return integer{small: e.short(a.small, b.small)}
	}
	return fromBig(e.long(new(big.Int), a.big(), b.big()))
}

// shifted returns a times 2^places, rounded down.
func (a integer) shifted(places int) integer {
	switch {
	case places <= 0 && a.large == nil:
		return integer{small: a.small >> -places}
	case places <= 0:
		return fromBig(new(big.Int).Rsh(a.large, uint(-places)))
	case places < 32 && a.short():
		return integer{small: a.small << places}
	}
	return fromBig(new(big.Int).Lsh(a.big(), uint(places)))
}

var one = integer{small: 1}

// wrapped keeps the lowest bits of the two's complement.
func (a integer) wrapped(width int, signed bool) integer {
	if a.large == nil {
		switch spare := max(0, 64-width); {
		case signed:
			return integer{small: a.small << spare >> spare}
		case spare > 0 || a.small >= 0:
			return integer{small: int64(uint64(a.small) << spare >> spare)}
		}
	}
	modulus := one.shifted(width)
	low := both.of(a, difference.of(modulus, one))
	if signed && low.bit(width-1) {
		return difference.of(low, modulus)
	}
	return low
}
