package ast

// Inspect calls visit on a node and, unless that returns false, on everything under it, in source
// order. Names that a node declares or calls are visited as *Identifier too.
func Inspect(node Node, visit func(Node) bool) { inspector(visit).node(node) }

type inspector func(Node) bool

func (v inspector) node(node Node) {
	if node == nil || node == (*Type)(nil) || node == (*Scope)(nil) || !v(node) {
		return
	}
	switch n := node.(type) {
	case *Type:
		v.nodes(n.Size, n.Element, n.Rank)
		each(v, n.Dimensions)
	case *Parameter:
		v.nodes(n.Type, &n.Name)
	case Expression:
		v.expression(n)
	case Statement:
		v.statement(n)
	}
}

func (v inspector) nodes(nodes ...Node) { each(v, nodes) }

func each[N Node](v inspector, nodes []N) {
	for _, node := range nodes {
		v.node(node)
	}
}

func (v inspector) names(names []Identifier) {
	for i := range names {
		v.node(&names[i])
	}
}

func (v inspector) expression(expression Expression) {
	switch e := expression.(type) {
	case *Parenthesis:
		v.node(e.Inner)
	case *Unary:
		v.node(e.Operand)
	case *Binary:
		v.nodes(e.Left, e.Right)
	case *Cast:
		v.nodes(e.Type, e.Operand)
	case *Call:
		v.node(&e.Name)
		each(v, e.Arguments)
	case *Index:
		v.node(e.Collection)
		each(v, e.Indices)
	case *Range:
		v.nodes(e.First, e.Step, e.Last)
	case *Set:
		each(v, e.Elements)
	case *ArrayLiteral:
		each(v, e.Elements)
	case *Measure:
		v.node(e.Operand)
	case *DurationOf:
		v.node(e.Body)
	}
}

func (v inspector) statement(statement Statement) {
	switch s := statement.(type) {
	case *Annotated:
		v.node(s.Statement)
	case *ClassicalDeclaration:
		v.nodes(s.Type, &s.Name, s.Value)
	case *QuantumDeclaration:
		v.nodes(s.Type, &s.Name)
	case *Alias:
		v.nodes(&s.Name, s.Value)
	case *Gate:
		v.node(&s.Name)
		v.names(s.Parameters)
		v.names(s.Qubits)
		v.node(s.Body)
	case *Def:
		v.node(&s.Name)
		for i := range s.Parameters {
			v.node(&s.Parameters[i])
		}
		v.nodes(s.Result, s.Body)
	case *Extern:
		v.node(&s.Name)
		each(v, s.Parameters)
		v.node(s.Result)
	case *GateCall:
		for _, modifier := range s.Modifiers {
			v.node(modifier.Argument)
		}
		v.node(&s.Name)
		each(v, s.Arguments)
		v.node(s.Duration)
		each(v, s.Operands)
	case *MeasureArrow:
		v.nodes(s.Operand, s.Target)
	case *Reset:
		v.node(s.Operand)
	case *Barrier:
		each(v, s.Operands)
	case *Delay:
		v.node(s.Duration)
		each(v, s.Operands)
	case *Box:
		v.nodes(s.Duration, s.Body)
	case *Assignment:
		v.nodes(s.Target, s.Value)
	case *ExpressionStatement:
		v.node(s.Value)
	case *Scope:
		each(v, s.Statements)
	case *If:
		v.nodes(s.Condition, s.Then, s.Else)
	case *For:
		v.nodes(s.Type, &s.Variable, s.Values, s.Body)
	case *While:
		v.nodes(s.Condition, s.Body)
	case *Switch:
		v.node(s.Subject)
		for _, c := range s.Cases {
			each(v, c.Values)
			v.node(c.Body)
		}
	case *Return:
		v.node(s.Value)
	case *Defcal:
		v.node(&s.Name)
		each(v, s.Arguments)
		each(v, s.Operands)
		v.node(s.Result)
	}
}
