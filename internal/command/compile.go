package command

import (
	"context"

	"rfox/qasm"
	"rfox/qasm/circuit"
)

// compile gives the program's warnings and returns its circuit. A cell leaves its definitions in
// the session.
func (s *sourceFlags) compile(ctx context.Context, call *Call, program *Program) (*circuit.Circuit, error) {
	compiled, err := qasm.Compile(ctx, program.Source, s.options(program))
	if err != nil {
		return nil, err
	}
	if len(compiled.Warnings) > 0 {
		call.Warn(compiled.Warnings.Error())
	}
	if call.isCell(program) {
		call.Session().Definitions = compiled.Definitions
	}
	return compiled.Circuit, nil
}

// isCell reports whether the program is the text of the cell that is running.
func (c *Call) isCell(program *Program) bool {
	return c.inNotebook() && program.Source == c.Session().Body
}
