package qasm

import (
	"context"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/format"
	"rfox/qasm/internal/parse"
)

// Format returns a source in the canonical layout: one statement a line, blocks indented by two
// spaces, and even spacing. Only white space changes. A source with syntax errors is refused.
func Format(ctx context.Context, source *circuit.Source, options Options) (string, error) {
	if err := CheckSyntax(ctx, source, options).Err(); err != nil {
		return "", err
	}
	if err := ctx.Err(); err != nil {
		return "", err
	}
	return format.Source(ctx, source, parse.Open(source, options.syntax()).Version)
}
