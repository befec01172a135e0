package qasm

import (
	"context"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/parse"
)

// CheckSyntax returns the errors that the grammar alone finds in a source, without looking at what
// its names mean or at the files that it includes. If ctx is cancelled it returns those found so far.
func CheckSyntax(ctx context.Context, source *circuit.Source, options Options) circuit.Diagnostics {
	stream := parse.Open(source, options.syntax())
	for range stream.Statements(ctx) {
	}
	return stream.Errors()
}

// syntax returns the options that concern the parser.
func (o Options) syntax() parse.Options {
	options := parse.Options{Bytes: o.Limits.Bytes, Nesting: o.Limits.Nesting}
	if o.Cell {
		options.Version = 3
	}
	return options
}
