//go:build peers

package export

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"rfox/internal/peers"
	"rfox/internal/peers/export/samples"
	"rfox/ising"
	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/sim"
)

// job asks a toolchain for an export's counts or, with no shots, for its state.
type job struct {
	Profile qasm.Profile       `json:"profile"`
	Text    string             `json:"text"`
	Shots   int                `json:"shots"`
	Qubits  []circuit.Register `json:"qubits"`
	Bits    []circuit.Register `json:"bits"`

	name       string
	original   *circuit.Circuit
	keepsPhase bool
}

// schedules returns the four schedules' programs, with and without their measurements.
func schedules(t *testing.T) []samples.Sample {
	problem, err := ising.ErdosRenyi(4, 0.7, 2, 1)
	if err != nil {
		t.Fatal(err)
	}
	var all []samples.Sample
	for _, schedule := range ising.Schedules() {
		text, _, err := ising.Program(problem, ising.Params{Schedule: schedule, Slices: 3, Delta: 0.1})
		if err != nil {
			t.Fatal(err)
		}
		all = append(all,
			samples.Sample{Source: &circuit.Source{Name: string(schedule), Text: strings.Replace(text, "c = measure q;", "", 1)}},
			samples.Sample{Source: &circuit.Source{Name: string(schedule) + "-measured", Text: text}})
	}
	return all
}

func newJob(t *testing.T, source *circuit.Source, profile qasm.Profile) job {
	exported, err := qasm.Export(t.Context(), source, profile, qasm.Options{})
	if err != nil {
		t.Fatalf("%s for %s: %v", source.Name, profile, err)
	}
	written := compile(t, exported.Text)
	j := job{
		Profile: profile, Text: exported.Text, Qubits: written.QubitRegisters, Bits: written.BitRegisters,
		name: source.Name, original: compile(t, source.Text), keepsPhase: profile == qasm.Qiskit || profile == qasm.Braket,
	}
	if j.original.Measures() {
		j.Shots = 300
	}
	return j
}

func TestToolchainsRunOurExports(t *testing.T) {
	t.Parallel()
	var jobs []job
	for _, sample := range append(schedules(t), samples.All(3)...) {
		for _, profile := range qasm.Profiles() {
			// No toolchain reads the whole of OpenQASM 3.
			if profile != qasm.QASM3 && !slices.Contains(sample.Refused, string(profile)) {
				jobs = append(jobs, newJob(t, sample.Source, profile))
			}
		}
	}
	var answers []answer
	peers.Python(t, "load_exports.py", jobs, &answers)
	for i, j := range jobs {
		var err error
		switch a := answers[i]; {
		case a.Error != "":
			err = errors.New(a.Error)
		case a.Text != "":
			err = compareCounts(t, j.original, inDeclaredOrder(t, compile(t, a.Text), j.Bits))
		case j.Shots > 0:
			err = compareCounts(t, j.original, a.Counts)
		default:
			err = compareState(t, j.original, a.State, j.keepsPhase)
		}
		if err != nil {
			t.Errorf("%s in %s: %v\n%s", j.name, j.Profile, err, j.Text)
		}
	}
}

// inDeclaredOrder returns a circuit's counts with its registers in the given order, since pytket
// sorts them by name.
func inDeclaredOrder(t *testing.T, c *circuit.Circuit, order []circuit.Register) map[string]int {
	position := func(r circuit.Register) int {
		return slices.IndexFunc(order, func(other circuit.Register) bool { return other.Name == r.Name })
	}
	slices.SortFunc(c.BitRegisters, func(a, b circuit.Register) int { return position(a) - position(b) })
	return run(t, c, sim.Options{Shots: 10_000}).Counts
}
