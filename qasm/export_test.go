package qasm_test

import (
	"errors"
	"fmt"
	"math"
	"math/cmplx"
	"slices"
	"strings"
	"testing"

	"rfox/internal/peers/export/samples"
	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/sim"
)

const (
	prelude2 = `OPENQASM 2.0; include "qelib1.inc"; `
	prelude3 = `OPENQASM 3.0; include "stdgates.inc"; `
)

// reload compiles an exported text, which must stand alone and draw no warning about its gates.
func reload(t *testing.T, text string, inputs map[string]string) *circuit.Circuit {
	t.Helper()
	program, err := qasm.Compile(t.Context(), &circuit.Source{Name: "exported", Text: text}, qasm.Options{Inputs: inputs})
	if err != nil {
		t.Fatalf("%v\nin\n%s", err, text)
	}
	if strings.Contains(text, "include") && strings.Contains(program.Warnings.Error(), "stdgates.inc") {
		t.Errorf("%v\nin\n%s", program.Warnings, text)
	}
	return program.Circuit
}

// difference says how two circuits' results differ, or returns "". The second may have further bits.
func difference(t *testing.T, want, got *circuit.Circuit, exactPhase bool) string {
	const shots = 1_000_000
	dynamic := false
	for op := range circuit.All(want.Ops) {
		dynamic = dynamic || op.Kind == circuit.Measure || op.Kind == circuit.Reset
	}
	var results [2]*sim.Result
	for i, c := range []*circuit.Circuit{want, got} {
		var err error
		if results[i], err = sim.Run(t.Context(), c, sim.Options{Shots: shots, KeepState: !dynamic}); err != nil {
			return err.Error()
		}
	}
	switch {
	case !want.Physical && want.Qubits != got.Qubits:
		return fmt.Sprintf("%d qubits, want %d", got.Qubits, want.Qubits)
	case dynamic && want.Measures() && len(want.BitRegisters) > 0:
		return countsDifference(results[0].Counts, results[1].Counts, shots)
	case dynamic, want.Physical != got.Physical:
		return ""
	}
	var overlap complex128
	for i, amplitude := range results[0].State.All() {
		overlap += cmplx.Conj(amplitude) * results[1].State.Amplitude(i)
	}
	if math.Abs(cmplx.Abs(overlap)-1) > 1e-12 || exactPhase && cmplx.Abs(overlap-1) > 1e-9 {
		return fmt.Sprint("the states' overlap is ", overlap)
	}
	return ""
}

func countsDifference(want, got map[string]int, shots int) string {
	excess, length := map[string]int{}, 0
	for key, count := range want {
		key = strings.ReplaceAll(key, " ", "")
		excess[key], length = -count, len(key)
	}
	for key, count := range got {
		key = strings.ReplaceAll(key, " ", "")
		excess[key[max(0, len(key)-length):]] += count
	}
	for _, count := range excess {
		if max(count, -count) > shots/200 {
			return fmt.Sprintf("the counts are %v, want %v", got, want)
		}
	}
	return ""
}

// checkExport returns whether the profile took the program, having checked what it gave.
func checkExport(t *testing.T, source *circuit.Source, profile qasm.Profile, options qasm.Options) bool {
	t.Helper()
	program, err := qasm.Compile(t.Context(), source, options)
	if err != nil {
		t.Fatal(err)
	}
	exported, err := qasm.Export(t.Context(), source, profile, options)
	if err != nil {
		var refusals circuit.Diagnostics
		if !errors.As(err, &refusals) || refusals[0].Span.Source == nil || !strings.Contains(refusals[0].Message, "cannot express") {
			t.Errorf("%s: %v", profile, err)
		}
		return false
	}
	keepsPhase := !strings.Contains(exported.Notes.Error(), "global phase")
	if message := difference(t, program.Circuit, reload(t, exported.Text, nil), keepsPhase); message != "" {
		t.Errorf("%s: %s, from\n%s", profile, message, exported.Text)
	}
	return true
}

func TestExportsRunToTheSameResult(t *testing.T) {
	for _, sample := range samples.All(12) {
		t.Run(sample.Source.Name, func(t *testing.T) {
			for _, profile := range qasm.Profiles() {
				if taken := checkExport(t, sample.Source, profile, qasm.Options{}); taken == slices.Contains(sample.Refused, string(profile)) {
					t.Errorf("taken by %s: %v", profile, taken)
				}
			}
		})
	}
}

// The programs that test each feature of the language must be exported rightly or refused, and
// never refused as OpenQASM 3.
func TestEveryFeatureIsExportedOrRefused(t *testing.T) {
	programs(t, "results", func(t *testing.T, source *circuit.Source, options qasm.Options) {
		if directive(source, "fails") != nil {
			t.Skip("it has no result")
		}
		for _, profile := range qasm.Profiles() {
			if !checkExport(t, source, profile, options) && profile == qasm.QASM3 {
				t.Error("refused as OpenQASM 3")
			}
		}
	})
}

func TestWrittenCircuitsRunToTheSameResult(t *testing.T) {
	for _, sample := range samples.All(6) {
		program, err := qasm.Compile(t.Context(), sample.Source, qasm.Options{})
		if err != nil {
			t.Fatal(err)
		}
		text, err := qasm.Write(program.Circuit)
		if err != nil {
			t.Fatal(err)
		}
		if message := difference(t, program.Circuit, reload(t, text, nil), !program.Circuit.Physical); message != "" {
			t.Errorf("%s: %s, from\n%s", sample.Source.Name, message, text)
		}
	}
}
