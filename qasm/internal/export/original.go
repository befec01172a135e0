package export

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sort"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/ast"
	"rfox/qasm/internal/parse"
)

// originals finds gates' definitions in their sources, for the names and angles that the author gave.
type originals struct {
	constants map[string]float64
	bySource  map[*circuit.Source][]*original
}

// original is a gate's definition as it was written. The zero value stands for one that is unknown.
type original struct {
	ast.Gate
	constants map[string]float64
	// calls lists those of the body, in source order.
	calls []*ast.GateCall
}

func (o originals) of(m *member) *original {
	if len(m.body) == 0 || m.body[0].Span.Source == nil {
		return &original{}
	}
	at := m.body[0].Span
	definitions := o.in(at.Source)
	i := sort.Search(len(definitions), func(i int) bool { return definitions[i].End > at.Start })
	if i == len(definitions) || definitions[i].Start > at.Start || len(definitions[i].Parameters) != len(m.called) {
		return &original{}
	}
	return definitions[i]
}

func (o originals) in(source *circuit.Source) []*original {
	definitions, known := o.bySource[source]
	if known {
		return definitions
	}
	// The source has been read once within its limits, whatever they were.
	unlimited := parse.Options{Bytes: math.MaxInt, Nesting: math.MaxInt}
	for statement := range parse.Open(source, unlimited).Statements(context.Background()) {
		ast.Inspect(statement, func(node ast.Node) bool {
			switch n := node.(type) {
			case *ast.Gate:
				definitions = append(definitions, &original{Gate: *n, constants: o.constants})
			case *ast.GateCall:
				if last := len(definitions) - 1; last >= 0 && n.Start < definitions[last].End {
					definitions[last].calls = append(definitions[last].calls, n)
				}
				return false
			}
			return true
		})
	}
	o.bySource[source] = definitions
	return definitions
}

func (o *original) parameterNames(count int) []string { return lastNames(o.Parameters, count, "angle") }

// qubitNames leaves room before the gate's own operands for any controls.
func (o *original) qubitNames(count int) []string {
	if o.Qubits == nil {
		return lastNames(nil, count, "q")
	}
	return lastNames(o.Qubits, count, "control")
}

// lastNames returns count names that end with the given ones, and begin with numbered ones.
func lastNames(given []ast.Identifier, count int, stem string) []string {
	names := make([]string, count)
	for i := range names {
		if j := i - (count - len(given)); j >= 0 {
			names[i] = given[j].Name
		} else {
			names[i] = fmt.Sprint(stem, i)
		}
	}
	return names
}

// arguments returns the linear arguments of the call at a place in the body.
func (o *original) arguments(at circuit.Span) []linear {
	i := sort.Search(len(o.calls), func(i int) bool { return o.calls[i].End > at.Start })
	if i == len(o.calls) {
		return nil
	}
	var arguments []linear
	for _, argument := range o.calls[i].Arguments {
		arguments = append(arguments, o.evaluate(argument))
	}
	return arguments
}

// notLinear fits no value, and spreads to whatever is computed from it.
var notLinear = linear{offset: math.NaN()}

var builtInConstants = map[string]float64{"pi": math.Pi, "π": math.Pi, "tau": 2 * math.Pi, "τ": 2 * math.Pi, "euler": math.E, "ℇ": math.E}

func (o *original) evaluate(expression ast.Expression) linear {
	switch e := expression.(type) {
	case *ast.IntegerLiteral:
		return linear{offset: float64(e.Value)}
	case *ast.FloatLiteral:
		return linear{offset: e.Value}
	case *ast.Parenthesis:
		return o.evaluate(e.Inner)
	case *ast.Unary:
		return o.evaluate(e.Operand).times(-1)
	case *ast.Binary:
		return combine(e.Operator, o.evaluate(e.Left), o.evaluate(e.Right))
	case *ast.Identifier:
		if i := slices.IndexFunc(o.Parameters, func(p ast.Identifier) bool { return p.Name == e.Name }); i >= 0 {
			return parameterAt(i)
		}
		for _, constants := range []map[string]float64{o.constants, builtInConstants} {
			if value, known := constants[e.Name]; known {
				return linear{offset: value}
			}
		}
	}
	return notLinear
}

func combine(operator ast.Operator, left, right linear) linear {
	switch {
	case operator == ast.Add:
		return left.plus(right)
	case operator == ast.Subtract:
		return left.plus(right.times(-1))
	case operator == ast.Multiply && left.isConstant():
		return right.times(left.offset)
	case operator == ast.Multiply && right.isConstant():
		return left.times(right.offset)
	case operator == ast.Divide && right.isConstant():
		return left.times(1 / right.offset)
	}
	return notLinear
}
