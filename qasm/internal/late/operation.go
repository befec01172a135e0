package late

import (
	"slices"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/value"
)

type operation struct {
	operator    *value.Operator
	left, right Term
	at          circuit.Span
}

// Apply returns the term of an operation, which is computed now if it can be. An error that arises
// only when the circuit runs is given the place at.
func Apply(op *value.Operator, left, right Term, at circuit.Span) (Term, error) {
	if left.Known() && right.Known() {
		v, err := op.Apply(left.Value, right.Value)
		return Of(v), err
	}
	t, err := op.Result(left.Type(), right.Type())
	switch {
	case err != nil:
		return Term{}, err
	case op == value.Concatenate && left.Stored() != nil && right.Stored() != nil:
		return Register(slices.Concat(left.Stored(), right.Stored()), t), nil
	case op != value.And && op != value.Or:
	case left.Known():
		return decided(op, left, right, at)
	case right.Known():
		return decided(op, right, left, at)
	}
	return postpone(&operation{op, left.Clone(), right.Clone(), at}, t), nil
}

// decided simplifies && or || of which one side is known.
func decided(op *value.Operator, known, other Term, at circuit.Span) (Term, error) {
	if truth := known.Value.Truth(); truth == (op == value.Or) {
		return Of(value.OfBool(truth)), nil
	}
	return Cast(other, value.Bool.Type(), at)
}

func (o *operation) operands() []Term { return []Term{o.left, o.right}[:o.operator.Operands] }

func (o *operation) eval(m *circuit.Memory) (value.Value, error) {
	left, err := o.left.eval(m)
	if err != nil {
		return left, err
	}
	if o.operator == value.And && !left.Truth() || o.operator == value.Or && left.Truth() {
		return value.OfBool(left.Truth()), nil
	}
	right, err := o.right.eval(m)
	if err != nil {
		return right, err
	}
	return located(o.at)(o.operator.Apply(left, right))
}

type cast struct {
	of Term
	to value.Type
	at circuit.Span
}

// Cast returns the term converted to a type. If it is known, it shares no elements with t.
func Cast(t Term, to value.Type, at circuit.Span) (Term, error) {
	if t.Known() {
		v, err := value.Cast(t.Value, to)
		return Of(v), err
	}
	double := func(t value.Type) bool { return t.Is(value.Float) && t.Bits() >= 64 }
	switch from := t.Type(); {
	case value.CanCast(from, to) != nil:
		return Term{}, value.CanCast(from, to)
	case from == to, double(from) && double(to), to.IsArray() && from.Kind == to.Kind && from.Width == to.Width:
		return t, nil
	case to.Kind == value.Bit && t.Stored() != nil:
		return Register(t.Stored(), to), nil
	}
	return postpone(&cast{t, to, at}, to), nil
}

func (c *cast) operands() []Term { return []Term{c.of} }

func (c *cast) eval(m *circuit.Memory) (value.Value, error) {
	v, err := c.of.eval(m)
	if err != nil {
		return v, err
	}
	return located(c.at)(value.Cast(v, c.to))
}

// trap is a condition that is an error when it holds.
type trap struct {
	when  Term
	fault error
}

// Trap returns a condition that never holds: where when does, it fails with fault.
func Trap(when Term, fault error) Term { return postpone(&trap{when, fault}, value.Bool.Type()) }

func (t *trap) operands() []Term { return []Term{t.when} }

func (t *trap) eval(m *circuit.Memory) (value.Value, error) {
	v, err := t.when.eval(m)
	if err == nil && v.Truth() {
		err = t.fault
	}
	return v, err
}

// From returns the term of an angle that the gate table has rewritten, as it does to invert a gate.
func From(angle circuit.Expr, at circuit.Span) Term {
	affine, ok := angle.(circuit.Affine)
	if !ok {
		return angle.(Term)
	}
	// Arithmetic on floats that are not known cannot fail.
	sum := Of(value.OfFloat(affine.Offset))
	for i, term := range affine.Terms {
		multiple, _ := Apply(value.Multiply, Of(value.OfFloat(term.Factor)), From(term.Of, at), at)
		if i == 0 && affine.Offset == 0 {
			sum = multiple
		} else {
			sum, _ = Apply(value.Add, sum, multiple, at)
		}
	}
	return sum
}
