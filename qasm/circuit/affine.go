package circuit

import (
	"math"
	"strconv"
	"strings"
)

// Affine is a late angle that is a constant plus multiples of other late angles. Rewriting a gate
// through the table makes no other kind.
type Affine struct {
	Offset float64
	Terms  []Term
}

// Term is one multiple in an Affine.
type Term struct {
	Factor float64
	Of     Expr
}

// Eval returns the angle.
func (e Affine) Eval(m *Memory) (float64, error) {
	sum := e.Offset
	for _, term := range e.Terms {
		value, err := term.Of.Eval(m)
		if err != nil {
			return 0, err
		}
		sum += term.Factor * value
	}
	return sum, nil
}

// Bits lists the bits that the terms read.
func (e Affine) Bits() []int {
	var bits []int
	for _, term := range e.Terms {
		bits = append(bits, term.Of.Bits()...)
	}
	return bits
}

// Source writes the sum in OpenQASM 3.
func (e Affine) Source(c *Circuit) string {
	var sum strings.Builder
	add := func(factor float64, text string) {
		switch {
		case sum.Len() == 0 && factor < 0:
			sum.WriteString("-")
		case factor < 0:
			sum.WriteString(" - ")
		case sum.Len() > 0:
			sum.WriteString(" + ")
		}
		sum.WriteString(text)
	}
	for _, term := range e.Terms {
		text := term.Of.Source(c)
		if strings.ContainsAny(text, " +-*/%") {
			text = "(" + text + ")"
		}
		if size := math.Abs(term.Factor); size != 1 {
			text = FormatAngle(size) + " * " + text
		}
		add(term.Factor, text)
	}
	if e.Offset != 0 || sum.Len() == 0 {
		add(e.Offset, FormatAngle(math.Abs(e.Offset)))
	}
	return sum.String()
}

// FormatAngle writes a number so that every version of OpenQASM reads back the same float64: as a
// fraction of pi only when that is exact, and never as an integer, which would divide differently.
func FormatAngle(angle float64) string {
	for divisor := 1; divisor <= 64; divisor *= 2 {
		if math.Abs(angle) != math.Pi/float64(divisor) {
			continue
		}
		text := "pi"
		if angle < 0 {
			text = "-pi"
		}
		if divisor > 1 {
			text += "/" + strconv.Itoa(divisor)
		}
		return text
	}
	mantissa, exponent, scientific := strings.Cut(strconv.FormatFloat(angle, 'g', -1, 64), "e")
	if !strings.Contains(mantissa, ".") {
		mantissa += ".0"
	}
	if scientific {
		return mantissa + "e" + exponent
	}
	return mantissa
}
