package late

import (
	"fmt"
	"strconv"
	"strings"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/value"
)

// text is an expression in OpenQASM 3, with the precedence of its outermost operator.
type text struct {
	words      string
	precedence int
}

const atomic = 100

func (t text) under(precedence int) string {
	if t.precedence < precedence {
		return "(" + t.words + ")"
	}
	return t.words
}

// Source writes the term in OpenQASM 3, with c's names.
func (t Term) Source(c *circuit.Circuit) string { return t.source(c).words }

func (t Term) source(c *circuit.Circuit) text {
	if !t.Known() {
		return t.pending.source(c)
	}
	switch words := t.Value.String(); {
	case strings.Contains(words, " "):
		return text{words, value.Add.Precedence}
	case strings.Contains(words, "/"):
		return text{words, value.Divide.Precedence}
	case strings.HasPrefix(words, "-"):
		return text{words, value.Negate.Precedence}
	default:
		return text{words, atomic}
	}
}

// typedSource keeps the type of a known value that a literal would lose, since it decides where
// arithmetic wraps round.
func (t Term) typedSource(c *circuit.Circuit) text {
	if typ := t.Type(); t.Known() && (typ.Is(value.Angle) || typ.Is(value.Int, value.Uint) && typ.Width > 0) {
		return text{fmt.Sprintf("%s(%s)", typ, t.Value), atomic}
	}
	return t.source(c)
}

func (v variable) source(c *circuit.Circuit) text { return text{c.Variables[v.slot].Name, atomic} }

func (r register) source(c *circuit.Circuit) text {
	if name, ok := r.name(c); ok {
		return text{name, atomic}
	}
	// Bits of several registers can be joined only in an alias, so add them up.
	parts := make([]string, len(r.bits))
	for i, bit := range r.bits {
		parts[i] = fmt.Sprintf("uint(%s) << %d", c.BitName(bit), i)
	}
	return text{fmt.Sprintf("%s(%s)", r.typ, strings.Join(parts, " | ")), atomic}
}

// name writes bits that are all of one register.
func (r register) name(c *circuit.Circuit) (string, bool) {
	if len(r.bits) == 1 && r.typ.Width == 0 {
		return c.BitName(r.bits[0]), true
	}
	register, _, _ := strings.Cut(c.BitName(r.bits[0]), "[")
	indices, consecutive := make([]string, len(r.bits)), true
	for i, bit := range r.bits {
		name, index, indexed := strings.Cut(c.BitName(bit), "[")
		if name != register || !indexed {
			return "", false
		}
		indices[i], consecutive = strings.TrimSuffix(index, "]"), consecutive && bit == r.bits[0]+i
	}
	if !consecutive {
		return fmt.Sprintf("%s[{%s}]", register, strings.Join(indices, ", ")), true
	}
	for _, whole := range c.BitRegisters {
		if whole.Start == r.bits[0] && whole.Size == len(r.bits) {
			return register, true
		}
	}
	return fmt.Sprintf("%s[%s:%s]", register, indices[0], indices[len(indices)-1]), true
}

func (o *operation) source(c *circuit.Circuit) text {
	op := o.operator
	left, right := o.left.typedSource(c), o.right.typedSource(c)
	switch {
	case op.Precedence == 0 && op.Operands == 1:
		return text{fmt.Sprintf("%s(%s)", op.Symbol, left.words), atomic}
	case op.Precedence == 0:
		return text{fmt.Sprintf("%s(%s, %s)", op.Symbol, left.words, right.words), atomic}
	case op.Operands == 1:
		return text{op.Symbol + left.under(op.Precedence+1), op.Precedence}
	case op == value.Power:
		return text{left.under(op.Precedence+1) + " ** " + right.under(op.Precedence), op.Precedence}
	}
	return text{left.under(op.Precedence) + " " + op.Symbol + " " + right.under(op.Precedence+1), op.Precedence}
}

func (k *cast) source(c *circuit.Circuit) text {
	return text{fmt.Sprintf("%s(%s)", k.to, k.of.Source(c)), atomic}
}

func (t *trap) source(c *circuit.Circuit) text { return t.when.source(c) }

func (s *selection) source(c *circuit.Circuit) text {
	return text{s.of.typedSource(c).under(atomic) + s.path.source(c), atomic}
}

func (p Path) source(c *circuit.Circuit) string {
	var brackets, open []string
	closeBracket := func() {
		if open != nil {
			brackets, open = append(brackets, "["+strings.Join(open, ", ")+"]"), nil
		}
	}
	for _, subscript := range p {
		switch terms := value.Map(subscript, func(t Term) string { return t.Source(c) }).Terms; subscript.Form {
		case value.Set:
			// A set has its brackets to itself.
			closeBracket()
			brackets = append(brackets, "[{"+strings.Join(terms, ", ")+"}]")
		default:
			open = append(open, strings.Join(terms, ":"))
		}
	}
	closeBracket()
	return strings.Join(brackets, "")
}

// Source writes the assignment. One that OpenQASM cannot say at once becomes several, with
// semicolons between them.
func (a *Assignment) Source(c *circuit.Circuit) string {
	target := a.Target.Source(c) + a.Path.source(c)
	if r, ok := a.Target.node().(register); ok {
		if _, named := r.name(c); !named {
			parts := make([]string, len(r.bits))
			for i, bit := range r.bits {
				parts[i] = fmt.Sprintf("%s = %s(%s)[%d]", c.BitName(bit), r.typ, a.Value.Source(c), i)
			}
			return strings.Join(parts, "; ")
		}
	}
	if !a.Value.Known() {
		return target + " = " + a.Value.Source(c)
	}
	return strings.Join(appendElements(nil, target, a.Value.Value), "; ")
}

// appendElements assigns an array element by element, as a literal may stand only in a declaration.
func appendElements(assignments []string, target string, v value.Value) []string {
	if !v.Type().IsArray() {
		return append(assignments, target+" = "+v.String())
	}
	for i, row := range v.Rows() {
		assignments = appendElements(assignments, target+"["+strconv.Itoa(i)+"]", row)
	}
	return assignments
}
