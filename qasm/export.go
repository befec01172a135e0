package qasm

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"rfox/qasm/circuit"
	"rfox/qasm/internal/export"
	"rfox/qasm/internal/parse"
)

// Profile names a reader of OpenQASM that a program can be exported for.
type Profile string

// The profiles.
const (
	QASM3  Profile = "qasm3"  // any reader of the whole of OpenQASM 3
	QASM2  Profile = "qasm2"  // any reader of OpenQASM 2.0, such as Qiskit's qasm2.loads
	Qiskit Profile = "qiskit" // Qiskit's qasm3.loads
	Cirq   Profile = "cirq"   // Cirq's circuit_from_qasm
	Braket Profile = "braket" // Amazon Braket's local simulator
	Tket   Profile = "tket"   // pytket's circuit_from_qasm
)

// Profiles lists the profiles.
func Profiles() []Profile { return []Profile{QASM3, QASM2, Qiskit, Cirq, Braket, Tket} }

var dialects = map[Profile]*export.Dialect{
	QASM3: export.QASM3, QASM2: export.QASM2, Qiskit: export.Qiskit, Cirq: export.Cirq, Braket: export.Braket, Tket: export.Tket,
}

// Exported is a program that has been rewritten for another reader.
type Exported struct {
	Text string
	// Notes holds the program's warnings, and says what had to be renamed or dropped.
	Notes circuit.Diagnostics
}

// Export rewrites a program as a self-contained file that a profile's reader runs to the same
// result. What that reader cannot express is an error at its place. An input that the options give
// no value stays an input, if the reader has inputs.
func Export(ctx context.Context, source *circuit.Source, profile Profile, options Options) (*Exported, error) {
	dialect := dialects[profile]
	if dialect == nil {
		return nil, fmt.Errorf("there is no profile %q; there are %v", profile, Profiles())
	}
	if profile == QASM3 {
		if kept, err := exportAsWritten(ctx, source, options); kept != nil || err != nil {
			return kept, err
		}
	}
	options.Unbound = dialect.HasInputs()
	program, err := Compile(ctx, source, options)
	if err != nil {
		return nil, err
	}
	text, notes, err := export.Write(ctx, program.Circuit, dialect, program.Definitions.written())
	if err != nil {
		return nil, err
	}
	return &Exported{text, slices.Concat(program.Warnings, notes, export.Directives(source, options.syntax()))}, nil
}

// exportAsWritten keeps the author's own text. It returns neither a result nor an error if that
// cannot be done.
func exportAsWritten(ctx context.Context, source *circuit.Source, options Options) (*Exported, error) {
	warnings := Check(ctx, source, options)
	if err := cmp.Or(ctx.Err(), warnings.Err()); err != nil {
		return nil, err
	}
	text, err := Standalone(ctx, source, options)
	if err != nil {
		return nil, err
	}
	text, notes, ok := export.Keep(ctx, &circuit.Source{Name: source.Name, Text: text}, export.Surroundings{
		Syntax: parse.Options{Bytes: options.Limits.Bytes, Nesting: options.Limits.Nesting}, Inputs: options.Inputs, Include: options.Include,
	})
	// An edit can break a program: one may assign to an input, but not to the constant that it becomes.
	kept, alone := &circuit.Source{Name: source.Name, Text: text}, Options{Limits: options.Limits}
	if !ok || Check(ctx, kept, alone).Err() != nil {
		return nil, ctx.Err()
	}
	if text, err = Format(ctx, kept, alone); err != nil {
		return nil, err
	}
	return &Exported{text, slices.Concat(warnings, notes)}, nil
}

// written returns the gates' texts and the constants' values.
func (d *Definitions) written() export.Written {
	var gates strings.Builder
	constants := map[string]string{}
	for _, symbol := range d.List() {
		switch symbol.Kind {
		case "const":
			constants[symbol.Name] = symbol.Value
		case "gate":
			gates.WriteString(symbol.Text + "\n")
		}
	}
	return export.Written{Constants: constants, Gates: gates.String()}
}
