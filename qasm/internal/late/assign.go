package late

import (
	"slices"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/value"
)

// Assignment is the circuit.Statement that changes a variable or some bits.
type Assignment struct {
	// Target was made by Variable or Register. Path, if any, picks the part that changes.
	Target Term
	Path   Path
	Value  Term
	At     circuit.Span
}

// Exec carries out the assignment.
func (a *Assignment) Exec(m *circuit.Memory) error {
	v, err := a.updated(m)
	if err != nil {
		return err
	}
	switch target := a.Target.node().(type) {
	case variable:
		m.Values[target.slot] = v
	case register:
		for i, bit := range target.bits {
			m.Bits[bit] = v.Bit(i)
		}
	}
	return nil
}

// updated returns the whole new value of the target.
func (a *Assignment) updated(m *circuit.Memory) (value.Value, error) {
	v, err := a.Value.eval(m)
	if err != nil {
		return v, err
	}
	if a.Path == nil {
		return located(a.At)(value.Cast(v, a.Target.Type()))
	}
	old, err := a.Target.eval(m)
	if err != nil {
		return old, err
	}
	path, err := a.Path.eval(m)
	if err != nil {
		return old, err
	}
	// Other branches of the simulation share the old value.
	return located(a.At)(value.Replace(old.Clone(), path, v))
}

// Bits lists the bits that the assignment reads or writes.
func (a *Assignment) Bits() []int {
	var bits []int
	for _, term := range append(a.Path.terms(), a.Target, a.Value) {
		bits = term.appendBits(bits)
	}
	slices.Sort(bits)
	return slices.Compact(bits)
}
