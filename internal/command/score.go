package command

import (
	"context"
	"fmt"

	"rfox/ising"
)

var scoreVerb = &Verb{
	Name: "score", Args: "PROBLEM COUNTS", MinArgs: 2, MaxArgs: 2,
	Summary: "Score counts from anywhere against a problem's exact ground state",
	Help: `COUNTS is {"01": 512, "10": 488}, any JSON object that holds that under "counts", or a CSV file
of bits,count rows. Bit 1 is spin +1, and spin 0 is on the right.`,
	Example: `  rfox run rfox.qasm -o counts.json
  rfox score glass.json counts.json`,
	Saves: shown(asCSV),
	Setup: func(flags Flags) Action {
		against := flags.String("against", "", "also give the Jensen–Shannon distance to these `COUNTS`")
		return func(ctx context.Context, call *Call) (*Result, error) {
			problem, err := call.readProblem(call.Args[0])
			if err != nil {
				return nil, err
			}
			card, err := call.newScorecard(ctx, problem)
			if err != nil {
				return nil, err
			}
			scored, err := call.scoreArg(ctx, card, call.Args[1])
			if err != nil {
				return nil, err
			}
			if *against == "" {
				return card.result([]*entry{scored}), nil
			}
			other, err := call.scoreArg(ctx, card, *against)
			if err != nil {
				return nil, err
			}
			if err := scored.compareWith(other); err != nil {
				return nil, err
			}
			return card.result([]*entry{scored}, other), nil
		}
	},
}

// scoreArg scores the counts that an argument names.
func (c *Call) scoreArg(ctx context.Context, card *scorecard, arg string) (*entry, error) {
	counts, err := c.readCounts(arg)
	if err != nil {
		return nil, err
	}
	scored, err := card.score(ctx, arg, counts)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", arg, err)
	}
	return scored, nil
}

// readCounts returns the counts that an argument names: a file, "-", or a name in the notebook.
func (c *Call) readCounts(arg string) (map[string]int, error) {
	if value, ok := c.Session().Lookup(arg); ok {
		if value.Counts == nil {
			return nil, fmt.Errorf("%s holds no counts; %%run gives them, and %%solve for a single schedule", arg)
		}
		return value.Counts, nil
	}
	name, text, err := c.readArg(arg, maxDataBytes)
	if err != nil {
		return nil, err
	}
	return ising.ParseCounts(name, text)
}
