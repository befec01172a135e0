package command

import (
	"context"

	"rfox/internal/render"
)

var circuitVerb = &Verb{
	Name: "circuit", Args: "PROBLEM", MinArgs: 1, MaxArgs: 1,
	Summary: "Write a problem's circuit as OpenQASM 3",
	Help: `The program is meant to be edited: change delta or slices at its top, and run it again.
A picture's extension after -o gives the circuit's diagram.`,
	Example: `  rfox circuit glass.json -o rfox.qasm
  rfox circuit glass.json --schedule x --slices 50`,
	Saves: shown(asQASM),
	Setup: func(flags Flags) Action {
		schedule, source := declareSchedule(flags, false), declareLimits(flags)
		return func(ctx context.Context, call *Call) (*Result, error) {
			problem, err := call.readProblem(call.Args[0])
			if err != nil {
				return nil, err
			}
			programs, err := schedule.programs(call, problem)
			if err != nil {
				return nil, err
			}
			text := programs[0].Source.Text
			result := &Result{
				Text: text, QASM: text, JSON: map[string]any{"schedule": schedule.schedules[0], "qasm": text},
				Value: Value{Problem: problem, Program: programs[0]},
			}
			// A terminal gets the text alone, which needs no compiling however large the circuit.
			if !call.showsDespiteText() {
				return result, nil
			}
			compiled, err := source.compile(ctx, call, programs[0])
			if err != nil {
				return nil, err
			}
			result.Blocks = []Block{render.Code(text), render.Diagram(compiled)}
			return result, nil
		}
	},
}
