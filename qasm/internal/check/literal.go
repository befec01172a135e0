package check

import (
	"errors"
	"fmt"
	"math"
	"math/big"

	"rfox/qasm/internal/ast"
	"rfox/qasm/internal/value"
)

var perSecond = map[string]float64{"s": 1, "ms": 1e3, "us": 1e6, "ns": 1e9}

func literal(expression ast.Expression) (value.Value, error) {
	switch e := expression.(type) {
	case *ast.IntegerLiteral:
		if e.Wide == "" && e.Value <= math.MaxInt64 {
			return value.OfInt(int(e.Value)), nil
		}
		return wideLiteral(e)
	case *ast.FloatLiteral:
		return value.OfFloat(e.Value), nil
	case *ast.ImaginaryLiteral:
		return value.OfComplex(complex(0, e.Value)), nil
	case *ast.BooleanLiteral:
		return value.OfBool(e.Value), nil
	case *ast.BitstringLiteral:
		last := len(e.Digits) - 1
		return value.OfBits(value.Bit.Sized(len(e.Digits)), func(i int) bool { return e.Digits[last-i] == '1' }), nil
	case *ast.TimingLiteral:
		if e.Unit == "dt" {
			return value.OfDuration(0, e.Value), nil
		}
		return value.OfDuration(e.Value/perSecond[e.Unit], 0), nil
	}
	return value.Value{}, errors.New("a list in braces can only be the value of an array")
}

func wideLiteral(e *ast.IntegerLiteral) (value.Value, error) {
	// Reading digits takes time in proportion to their number squared.
	const mostDigits = 100_000
	if len(e.Wide) > mostDigits {
		return value.Value{}, fmt.Errorf("a number has at most %d digits; write a string of bits", mostDigits)
	}
	n := new(big.Int).SetUint64(e.Value)
	if e.Wide != "" {
		n.SetString(e.Wide, 0)
	}
	return value.OfBig(n), nil
}
