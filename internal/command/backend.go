package command

import (
	"context"
	"fmt"
	"time"

	"rfox/internal/render/words"
	"rfox/qasm/circuit"
	"rfox/sim"
)

// maxShots keeps a count exact as a JSON number and a run within minutes.
const maxShots = 1_000_000_000

// backendFlags holds the flags that say where and how circuits run.
type backendFlags struct {
	backend, precision *string
	shots, threads     *int
	seed               *uint64
}

func declareBackend(flags Flags, shots int) *backendFlags {
	return &backendFlags{
		backend:   flags.choice("backend", "sim", []string{"sim"}, "where to run"),
		shots:     flags.whole("shots", shots, 1, maxShots, "number of samples"),
		seed:      flags.seed(),
		precision: flags.choice("precision", "double", []string{"double", "single"}, "the simulator's numbers"),
		threads:   flags.whole("threads", 0, 0, 4096, "most threads to use (default: one for each CPU)"),
	}
}

// task is a circuit to run, with the program that it came from.
type task struct {
	name    string
	program *Program
	circuit *circuit.Circuit
}

// outcome is what running a task gave.
type outcome struct {
	*sim.Result
	runFacts
	seconds float64
}

// runFacts is what it takes to run a circuit again to the same counts.
type runFacts struct {
	Backend string `json:"backend"`
	Shots   int    `json:"shots"`
	Seed    uint64 `json:"seed"`
}

func (f runFacts) describe() string {
	return fmt.Sprintf("%s on %s, seed %d.", words.Count(f.Shots, "shot"), f.Backend, f.Seed)
}

// options returns what the flags ask of the simulator.
func (b *backendFlags) options(call *Call, source *sourceFlags) sim.Options {
	options := sim.Options{Shots: *b.shots, Seed: *b.seed, Threads: *b.threads}
	if *b.precision == "single" {
		options.Precision = sim.Single
	}
	if call.Flags.Changed("max-steps") {
		options.MaxSteps = source.limits.Steps
	}
	return options
}

// execute runs the tasks on the chosen backend.
func (b *backendFlags) execute(ctx context.Context, call *Call, tasks []task, options sim.Options) ([]*outcome, error) {
	outcomes := make([]*outcome, len(tasks))
	for i, t := range tasks {
		options.Progress = call.progress("Simulating " + t.name)
		start := time.Now()
		result, err := sim.Run(ctx, t.circuit, options)
		if err != nil {
			return nil, err
		}
		outcomes[i] = &outcome{result, runFacts{*b.backend, options.Shots, options.Seed}, time.Since(start).Seconds()}
	}
	return outcomes, nil
}
