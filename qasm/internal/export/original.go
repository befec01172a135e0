package export

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/ast"
	"rfox/qasm/internal/library"
	"rfox/qasm/internal/parse"
)

// Written is what the author wrote that a circuit no longer holds. It only makes the file's
// definitions closer to the author's, and may be left empty.
type Written struct {
	// Constants holds the values of names that the bodies of gates may use, as OpenQASM.
	Constants map[string]string
	// Gates holds the definitions of gates that come from earlier cells.
	Gates string
}

// originals finds gates' definitions in their sources, for the names and angles that the author gave.
type originals struct {
	ctx       context.Context
	constants map[string]string
	// elsewhere lists the sources of gates whose operations bear the span of their use.
	elsewhere []*circuit.Source
	bySource  map[*circuit.Source]map[string]*original
}

func newOriginals(ctx context.Context, written Written) originals {
	return originals{
		ctx: ctx, constants: written.Constants, elsewhere: []*circuit.Source{{Text: written.Gates}, {Text: library.Text}},
		bySource: map[*circuit.Source]map[string]*original{},
	}
}

// original is a gate's definition as it was written. The zero value stands for one that is unknown.
type original struct {
	ast.Gate
	source    *circuit.Source
	constants map[string]string
	// calls lists those of the body, in source order.
	calls []*ast.GateCall
}

func (o originals) of(m *member) *original {
	sources := o.elsewhere
	if len(m.body) > 0 && m.body[0].Span.Source != nil {
		sources = append([]*circuit.Source{m.body[0].Span.Source}, sources...)
	}
	unmodified := m.gate.Name[strings.LastIndexByte(m.gate.Name, ' ')+1:]
	for _, source := range sources {
		if found := o.in(source)[unmodified]; found != nil && len(found.Parameters) == len(m.called) {
			return found
		}
	}
	return &original{}
}

func (o originals) in(source *circuit.Source) map[string]*original {
	definitions, known := o.bySource[source]
	if known {
		return definitions
	}
	definitions = map[string]*original{}
	// The source has been read once within its limits, whatever they were.
	unlimited := parse.Options{Bytes: math.MaxInt, Nesting: math.MaxInt}
	for statement := range parse.Open(source, unlimited).Statements(o.ctx) {
		var current *original
		ast.Inspect(statement, func(node ast.Node) bool {
			switch n := node.(type) {
			case *ast.Gate:
				current = &original{Gate: *n, source: source, constants: o.constants}
				definitions[n.Name.Name] = current
			case *ast.GateCall:
				if current != nil {
					current.calls = append(current.calls, n)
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

// arguments returns those of the call that probably gave the body's operation at an index: the call
// at its span or, if that lies elsewhere, the one at the same index.
func (o *original) arguments(at circuit.Span, i int) []linear {
	if at.Source == o.source && o.Start <= at.Start && at.Start < o.End {
		i = sort.Search(len(o.calls), func(i int) bool { return o.calls[i].End > at.Start })
	}
	if i >= len(o.calls) {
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
		if value, known := library.Constants[e.Name]; known {
			return linear{offset: value}
		}
		value, _ := parse.Expression(&circuit.Source{Text: o.constants[e.Name]})
		return new(original).evaluate(value)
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
