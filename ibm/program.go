package ibm

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"rfox/ibm/internal/primitive"
	"rfox/qasm"
	"rfox/qasm/circuit"
	"rfox/transpile"
)

// Program is one circuit of a job.
type Program struct {
	// Name tells it from the job's other programs.
	Name string `json:"name"`
	// Source is OpenQASM for the circuit as it was written, and Transpiled is the text that is sent.
	Source        string `json:"source,omitempty"`
	Transpiled    string `json:"transpiled,omitempty"`
	InitialLayout []int  `json:"initial_layout,omitempty"`
	FinalLayout   []int  `json:"final_layout,omitempty"`
	// Registers are the source's, in its order, under the names that they have in Transpiled.
	Registers []Register `json:"registers,omitempty"`

	// Gates counts the instructions of Transpiled by name. Dynamic says that it branches.
	Gates         map[string]int `json:"gates,omitempty"`
	Dynamic       bool           `json:"dynamic,omitempty"`
	TwoQubitGates int            `json:"two_qubit_gates"`
	// Load is the number of low-level instructions that the busiest qubit's controller must hold.
	Load int `json:"load,omitempty"`
	// ShotSeconds estimates the time from one shot to the next, and Success the chance of no fault.
	ShotSeconds float64 `json:"shot_seconds"`
	Success     float64 `json:"success"`

	// Counts are keyed by the source's bits. They are nil until the results are fetched.
	Counts map[string]int `json:"counts,omitempty"`
}

// Register is a named run of classical bits.
type Register struct {
	Name string `json:"name"`
	Size int    `json:"size"`
}

// NewProgram writes a compiled circuit as the service wants it. The service queues and charges for
// a program that it then cannot run, so the text is read back and checked against the chip here.
func NewProgram(ctx context.Context, name, source string, compiled *transpile.Result, target *transpile.Target) (Program, error) {
	if !compiled.Circuit.Measures() || len(compiled.Circuit.BitRegisters) == 0 {
		return Program{}, fmt.Errorf("%s measures nothing into a bit, so a chip would return nothing", name)
	}
	text, err := qasm.Write(compiled.Circuit)
	if err != nil {
		return Program{}, err
	}
	sent, err := qasm.Compile(ctx, &circuit.Source{Name: name + " as transpiled", Text: text}, qasm.Options{})
	if err != nil {
		return Program{}, err
	}
	if err := target.Check(sent.Circuit).Err(); err != nil {
		return Program{}, err
	}
	stats := target.Estimate(compiled.Circuit)
	program := Program{
		Name: name, Source: source, Transpiled: text, InitialLayout: compiled.InitialLayout, FinalLayout: compiled.FinalLayout,
		Gates: stats.Gates, TwoQubitGates: stats.TwoQubitGates, ShotSeconds: stats.Duration + target.Timing.BetweenShots, Success: stats.Success,
		Load: load(sent.Circuit), Dynamic: slices.ContainsFunc(sent.Circuit.Ops, func(op circuit.Op) bool { return op.Kind == circuit.If }),
	}
	// A register for scratch bits, if there is one, comes after the source's.
	for _, r := range sent.Circuit.BitRegisters[:len(compiled.Circuit.BitRegisters)] {
		program.Registers = append(program.Registers, Register{r.Name, r.Size})
	}
	return program, nil
}

// load weighs each instruction as IBM's guide to the limits of a job does.
func load(c *circuit.Circuit) int {
	const start = 50
	weights := map[circuit.Kind]int{circuit.Measure: 10, circuit.Reset: 17, circuit.Delay: 1}
	loads := make([]int, c.Qubits)
	for op := range circuit.All(c.Ops) {
		weight := weights[op.Kind]
		switch {
		case op.Kind != circuit.Apply:
		case len(op.Qubits) == 2:
			weight = 5
		case op.Gate.Diagonal:
			weight = 1
		default:
			weight = 2
		}
		for _, q := range op.Qubits {
			loads[q] += weight
		}
	}
	return start + slices.Max(loads)
}

// check refuses the options that are known not to work with the program.
func (p *Program) check(o Options) error {
	switch {
	case p.Load > mostLoad:
		return fmt.Errorf("%s needs %d low-level instructions on one qubit, and a job can have %d", p.Name, p.Load, mostLoad)
	case o.TwirlGates && p.Gates["rx"]+p.Gates["rzz"] > 0:
		return fmt.Errorf("gate twirling fails with the fractional gates rx and rzz, which %s uses; twirl measurements alone, or do without fractional gates", p.Name)
	case o.Decoupling != "" && p.Dynamic:
		return fmt.Errorf("dynamical decoupling does not work with if, which %s uses", p.Name)
	}
	return nil
}

func (p *Program) shots() (shots int) {
	for _, count := range p.Counts {
		shots += count
	}
	return shots
}

// tally counts an outcome over the source's registers, or over all if those were not recorded.
func (p *Program) tally(outcome primitive.Outcome) (map[string]int, error) {
	if p.Registers == nil {
		return outcome.Counts()
	}
	var ordered primitive.Outcome
	for _, r := range p.Registers {
		i := slices.IndexFunc(outcome, func(s primitive.Samples) bool { return s.Register == r.Name && s.Width == r.Size })
		if i < 0 {
			return nil, fmt.Errorf("the results lack the register %s of %d bits", r.Name, r.Size)
		}
		ordered = append(ordered, outcome[i])
	}
	return ordered.Counts()
}

// withCounts returns the programs with the results in a body. A job that was sent from elsewhere
// has no programs on record, and gets one for each outcome.
func withCounts(programs []Program, body []byte) ([]Program, error) {
	outcomes, err := primitive.Decode(body)
	if err != nil {
		return nil, err
	}
	if programs = slices.Clone(programs); len(programs) == 0 {
		for i := range outcomes {
			programs = append(programs, Program{Name: fmt.Sprint("circuit ", i)})
		}
	}
	if len(outcomes) != len(programs) || len(outcomes) == 0 {
		return nil, fmt.Errorf("the results are for %d programs, and the job has %d", len(outcomes), len(programs))
	}
	var failures error
	for i := range programs {
		programs[i].Counts, err = programs[i].tally(outcomes[i])
		failures = errors.Join(failures, err)
	}
	return programs, failures
}
