package shots

import (
	"rfox/qasm/circuit"
	"rfox/sim/internal/plan"
)

// Without a limit from the user, one shot may take defaultTurns turns of its loops, or as many as
// the cost model puts at defaultCycles: a few seconds.
const (
	defaultTurns  = 1_000_000
	defaultCycles = 6e9
)

// estimate returns about how many cycles an instruction takes.
func (r *Runner) estimate(in *instruction) float64 {
	const (
		overhead = 600
		// A collapse or a late gate is planned, and takes the state through memory twice.
		planning, sweeps = 1500, 40
	)
	lines := float64(r.Engine.StateBytes()/64) * r.Engine.Machine.Slowdown()
	switch {
	case in.literal != nil:
		return float64(len(in.literal.Ops)) * (planning + sweeps*lines)
	case in.code == stretch:
		return overhead + (sweeps/2+plan.Cost((*r.Program.gates)[in.first:in.end]))*lines
	case in.code == late || in.code == measure || in.code == reset:
		return planning + sweeps*lines
	}
	return overhead
}

func (r *Runner) countTurn(loop *circuit.Op) error {
	spent := r.turns >= r.MaxSteps
	if r.MaxSteps == 0 {
		spent = r.turns >= defaultTurns || r.cycles > defaultCycles
	}
	if spent {
		refusal := loop.Span.Errorf("this loop has not ended after %d turns of one shot", r.turns)
		refusal.Hint = "if it does end, raise the limit with --max-steps"
		return refusal
	}
	r.turns++
	return nil
}
