package command

import (
	"context"

	"rfox/internal/render"
)

var layoutVerb = &Verb{
	Name: "layout", Args: "FILE", MinArgs: 1, MaxArgs: 1,
	Summary: "Show where a program goes on a chip",
	Help: `It transpiles the program, and draws the part of the chip in use: where each qubit starts and ends,
and how many gates each link carries. With the same flags and seed, transpile gives the same result.`,
	Example: `  rfox layout rfox.qasm --target ibm_fez -o layout.png`,
	Saves:   shown(asQASM),
	Setup: func(flags Flags) Action {
		chip := declareChipProgram(flags)
		return func(ctx context.Context, call *Call) (*Result, error) {
			t, err := chip.transpile(ctx, call)
			if err != nil {
				return nil, err
			}
			result := t.result()
			result.Blocks = []Block{render.Layout(t.chip, t.source, t.compiled), render.Facts(t.method()...)}
			return result, nil
		}
	},
}
