package circuit

import (
	"fmt"
	"math/big"
	"slices"
	"strings"
)

// Match is the condition that hardware and OpenQASM 2 can test: some bits have given values.
// The front end uses it for every condition of that form.
type Match struct {
	Of []int
	// Want holds the value of each bit in Of.
	Want []bool
	// Not turns the condition round: it holds when any bit differs.
	Not bool
}

// Eval returns 1 when the condition holds and 0 when it does not.
func (e Match) Eval(m *Memory) (float64, error) {
	equal := true
	for i, bit := range e.Of {
		equal = equal && m.Bits[bit] == e.Want[i]
	}
	if equal != e.Not {
		return 1, nil
	}
	return 0, nil
}

// Bits returns the bits that are tested.
func (e Match) Bits() []int { return e.Of }

// Register returns the register and its wanted value when the tested bits are one whole register.
func (e Match) Register(c *Circuit) (Register, *big.Int, bool) {
	for _, r := range c.BitRegisters {
		outside := func(bit int) bool { return bit < r.Start || bit >= r.Start+r.Size }
		if r.Size != len(e.Of) || slices.ContainsFunc(e.Of, outside) {
			continue
		}
		value := new(big.Int)
		for i, bit := range e.Of {
			if e.Want[i] {
				value.SetBit(value, bit-r.Start, 1)
			}
		}
		return r, value, true
	}
	return Register{}, nil, false
}

// Source writes the condition in the plainest form that fits it.
func (e Match) Source(c *Circuit) string {
	literal := func(bit int, want bool) string {
		if want {
			return c.BitName(bit)
		}
		return "!" + c.BitName(bit)
	}
	if len(e.Of) == 1 {
		return literal(e.Of[0], e.Want[0] != e.Not)
	}
	comparison, joint := "==", " && "
	if e.Not {
		comparison, joint = "!=", " || "
	}
	if r, value, ok := e.Register(c); ok {
		return fmt.Sprintf("%s %s %s", r.Name, comparison, value)
	}
	literals := make([]string, len(e.Of))
	for i, bit := range e.Of {
		literals[i] = literal(bit, e.Want[i] != e.Not)
	}
	return strings.Join(literals, joint)
}
