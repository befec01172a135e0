package noise

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"rfox/qasm/circuit"
	"rfox/sim/internal/engine"
	"rfox/sim/internal/plan"
)

// walker takes shots along tracks, on one goroutine.
type walker struct {
	ctx    context.Context
	engine *engine.Engine
	rng    *rand.Rand
	// together makes the shots of a party meet the same noise.
	together bool
	// pending holds the gates that the current party's state has yet to go through.
	pending []plan.Gate
	spare   []*engine.State
	// newState returns a state, or an error if there is no room for another.
	newState func() (*engine.State, error)
}

// party is some shots that have met the same faults so far, and so share a state.
type party struct {
	shots int
	state *engine.State
	bits  []bool
	// step is the first one not yet taken, and hazard is how far along the faults have been drawn.
	step   int
	hazard float64
}

// fate is what a fault does to some shots of a party.
type fate struct {
	shots int
	gates []plan.Gate
	// bit is one that it sets, or NoBit.
	bit int
}

// walk takes a party to the end of a track. Where a fault divides it, the larger part waits while
// the smaller goes ahead on a copy of the state, so at most log₂(shots) copies exist at once. Each
// part that reaches the end is given to arrive.
func (w *walker) walk(t *track, p party, arrive func(party) error) error {
	for {
		// The first fault among n shots comes n times as soon as that of one.
		first := p.hazard + w.rng.ExpFloat64()/float64(w.independent(p.shots))
		f, at := t.faultAt(first)
		next := min(at+1, t.length())
		w.pending, p.step = t.appendGates(w.pending, p.step, next), next
		if f == nil {
			if err := w.flush(p.state); err != nil {
				return err
			}
			return arrive(p)
		}
		p.hazard = t.steps[at].start + f.end
		struck := p.shots
		if !w.together {
			struck = 1 + engine.Binomial(p.shots-1, -math.Expm1(first-p.hazard), w.rng)
		}
		fates, err := w.fates(f, t.steps[at].wires, p, struck)
		if err != nil {
			return err
		}
		slices.SortStableFunc(fates[:], func(a, b fate) int { return a.shots - b.shots })
		for _, lesser := range fates[:2] {
			if err := w.branch(t, p, lesser, arrive); err != nil {
				return err
			}
		}
		w.meet(&p, fates[2])
	}
}

func (w *walker) independent(shots int) int {
	if w.together {
		return 1
	}
	return shots
}

// fates divides a party of which some shots are struck by a fault.
func (w *walker) fates(f *fault, wires []int, p party, struck int) ([3]fate, error) {
	spared := fate{shots: p.shots - struck, bit: circuit.NoBit}
	if f.flips() {
		return [3]fate{spared, {struck, flipGates(f, wires), circuit.NoBit}}, nil
	}
	if err := w.flush(p.state); err != nil {
		return [3]fate{}, err
	}
	wire := wires[f.operand]
	weights, err := p.state.Weights(w.ctx, wire)
	stays := weights[0] + f.keep*f.keep*weights[1]
	chance := (1 - f.keep*f.keep) * weights[1] / (weights[0] + weights[1])
	var jumped int
	if w.together && !f.planned {
		jumped = struck * engine.Binomial(1, chance, w.rng)
	} else {
		jumped = engine.Binomial(struck, chance, w.rng)
	}
	scale := complex(1/math.Sqrt(stays), 0)
	stay, jump := circuit.Matrix{scale, 0, 0, scale * complex(f.keep, 0)}, make(circuit.Matrix, 4)
	jump[2*f.to+1] = complex(1/math.Sqrt(weights[1]), 0)
	return [3]fate{
		spared,
		{struck - jumped, []plan.Gate{plan.Operator(wire, stay)}, circuit.NoBit},
		{jumped, []plan.Gate{plan.Operator(wire, jump)}, f.bit},
	}, err
}

// flipGates returns a Pauli product, up to its phase.
func flipGates(f *fault, wires []int) (gates []plan.Gate) {
	turns := [4]*circuit.Gate{1: circuit.RX, 2: circuit.RZ, 3: circuit.RY}
	for i := range wires {
		if turn := turns[f.x>>i&1|f.z>>i&1<<1]; turn != nil {
			op := turn.By(math.Pi)
			gates = plan.Append(gates, &op, wires[i:i+1])
		}
	}
	return gates
}

func (w *walker) meet(p *party, f fate) {
	p.shots, w.pending = f.shots, append(w.pending, f.gates...)
	if f.bit != circuit.NoBit {
		p.bits[f.bit] = true
	}
}

// branch walks those of a party's shots that meet a fate, and leaves the party as it is.
func (w *walker) branch(t *track, p party, f fate, arrive func(party) error) error {
	if f.shots == 0 {
		return nil
	}
	if err := w.flush(p.state); err != nil {
		return err
	}
	copied, err := w.borrow()
	if err != nil {
		return err
	}
	defer w.giveBack(copied)
	if err := copied.CopyFrom(w.ctx, p.state); err != nil {
		return err
	}
	p.state, p.bits = copied, slices.Clone(p.bits)
	w.meet(&p, f)
	return w.walk(t, p, arrive)
}

func (w *walker) flush(state *engine.State) error {
	gates := w.pending
	w.pending = w.pending[:0]
	return state.Apply(w.ctx, gates, nil)
}

func (w *walker) borrow() (*engine.State, error) {
	if len(w.spare) == 0 {
		return w.newState()
	}
	state := w.spare[len(w.spare)-1]
	w.spare = w.spare[:len(w.spare)-1]
	return state, nil
}

func (w *walker) giveBack(state *engine.State) { w.spare = append(w.spare, state) }

func (w *walker) close() {
	for _, state := range w.spare {
		state.Release()
	}
	w.engine.Close()
}
