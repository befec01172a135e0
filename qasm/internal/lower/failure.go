package lower

import (
	"rfox/qasm/circuit"
	"rfox/qasm/internal/limit"
)

// failure is the panic that gives up a statement.
type failure struct {
	*circuit.Diagnostic
	// unsupported says that the statement is valid, but that rfox cannot make a circuit of it.
	unsupported bool
}

// fail gives up the statement because of a fault in it.
func (l *Lowerer) fail(at circuit.Span, format string, args ...any) {
	panic(&failure{Diagnostic: l.explained(at.Errorf(format, args...))})
}

// cannot gives up a valid statement.
func (l *Lowerer) cannot(at circuit.Span, reason string) {
	panic(&failure{l.explained(at.Errorf("cannot run this: %s", reason)), true})
}

// check fails if there is an error.
func (l *Lowerer) check(err error, at circuit.Span) {
	if err != nil {
		l.fail(at, "%v", err)
	}
}

// explained moves a diagnostic to a place that the user can see, and notes how the program got there.
func (l *Lowerer) explained(d *circuit.Diagnostic) *circuit.Diagnostic {
	note := func(at circuit.Span, message string) {
		d.Notes = append(d.Notes, circuit.Diagnostic{Span: at, Message: message})
	}
	if shown := l.visible(d.Span); shown != d.Span {
		note(d.Span, "in this definition of "+l.routine.Name)
		d.Span = shown
	}
	if turn := l.loop; turn != nil && turn.variable != nil && turn.value.Known() {
		note(l.visible(turn.variable.Span), "in the turn "+turn.label())
	}
	outermost := l.frame
	for outermost.caller != nil && outermost.caller.caller != nil {
		outermost = outermost.caller
	}
	if outermost.caller != nil && outermost.site != d.Span {
		note(outermost.site, "in this call of "+outermost.routine.Name)
	}
	return d
}

// visible returns a place, or if that is in an earlier cell or a library, the call that led there.
func (l *Lowerer) visible(at circuit.Span) circuit.Span {
	if l.routine != nil && l.routine.Foreign {
		return l.site
	}
	return at
}

// mark is a moment to which the lowering can go back. Variables are not part of it.
type mark struct {
	state
	loop   *loop
	length int
}

func (l *Lowerer) mark() mark { return mark{l.state, l.loop, l.tape.length} }

func (l *Lowerer) rewind(to mark) {
	l.state = to.state
	l.loop = to.loop
	l.tape.drop(to.length)
}

// attempt runs lower and, if that fails, forgets its operations and returns why.
func (l *Lowerer) attempt(lower func()) (failed *failure) {
	before := l.mark()
	defer func() {
		if failed = caught[*failure](recover()); failed != nil {
			l.rewind(before)
		}
	}()
	lower()
	return nil
}

// caught returns what was recovered if it is a T, or zero if it is nil, and panics on with anything else.
func caught[T any](recovered any) T {
	wanted, ok := recovered.(T)
	if !ok && recovered != nil {
		panic(recovered)
	}
	return wanted
}

// descend counts one level of recursion, which ascend ends. Calls multiply the nesting that the
// parser allows, and Go's stack is finite.
func (l *Lowerer) descend(at circuit.Span) {
	const highest = 100_000
	l.meter.Spend(1, at)
	if l.height++; l.height > highest {
		panic(limit.Stop{Cause: at.Errorf("calls, blocks and expressions lie more than %d deep here", highest)})
	}
}

func (l *Lowerer) ascend() { l.height-- }
