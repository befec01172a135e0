package command

import "rfox/internal/render"

var layoutVerb = &Verb{
	Name: "layout", Args: "FILE", MinArgs: 1, MaxArgs: 1,
	Summary: "Show where a program goes on a chip",
	Help: `It transpiles the program, and draws the part of the chip in use: where each qubit starts and ends,
and how many gates each link carries. With the same flags and seed, transpile gives the same result.`,
	Example: `  rfox layout rfox.qasm --target ibm_fez -o layout.png`,
	Saves:   shown(asQASM),
	Setup: func(flags Flags) Action {
		return transpileAction(flags, func(_ *Call, t *transpiled, result *Result) {
			result.Blocks = []Block{render.Layout(t.chip, t.source, t.compiled), render.Facts(t.method()...)}
		})
	},
}
