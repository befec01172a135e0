package qasm_test

import (
	"errors"
	"regexp"
	"slices"
	"testing"

	"rfox/qasm"
	"rfox/qasm/circuit"
)

var expectation = regexp.MustCompile(`/\* (error|warning|refused) "(.*?)" \*/ ?`)

// TestDiagnostics reads programs in which a comment stands right before the place of each diagnostic,
// with a pattern for its message and hint. What is "refused" passes the check but does not compile.
func TestDiagnostics(t *testing.T) {
	programs(t, "diagnostics", func(t *testing.T, source *circuit.Source, options qasm.Options) {
		checkDiagnostics(t, source, qasm.Check(t.Context(), source, options), false)
		var compiled circuit.Diagnostics
		if program, err := qasm.Compile(t.Context(), source, options); !errors.As(err, &compiled) {
			compiled = program.Warnings
		}
		checkDiagnostics(t, source, compiled, true)
	})
}

func checkDiagnostics(t *testing.T, source *circuit.Source, got circuit.Diagnostics, compiled bool) {
	if !slices.IsSortedFunc(got, func(a, b *circuit.Diagnostic) int { return int(a.Span.Start - b.Span.Start) }) {
		t.Errorf("the diagnostics are out of order:\n%v", got)
	}
	for _, at := range expectation.FindAllStringSubmatchIndex(source.Text, -1) {
		kind, pattern := source.Text[at[2]:at[3]], regexp.MustCompile(source.Text[at[4]:at[5]])
		if kind == "refused" && !compiled {
			continue
		}
		i := slices.IndexFunc(got, func(d *circuit.Diagnostic) bool {
			return int(d.Span.Start) == at[1] && d.Warning == (kind == "warning") && pattern.MatchString(d.Message+"; "+d.Hint)
		})
		if i < 0 {
			line, column := source.Position(at[1])
			t.Errorf("%d:%d: no %s matches %q", line, column, kind, pattern)
			continue
		}
		got = slices.Delete(got, i, i+1)
	}
	if len(got) > 0 {
		t.Errorf("unexpected:\n%v", got)
	}
}
