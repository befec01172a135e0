package transpile

import (
	"cmp"
	"slices"

	"rfox/qasm/circuit"
	"rfox/transpile/internal/ir"
	"rfox/transpile/internal/layout"
	"rfox/transpile/internal/lower"
	"rfox/transpile/internal/native"
	"rfox/transpile/internal/optimise"
	"rfox/transpile/internal/route"
	"rfox/transpile/internal/trial"
)

type (
	virtual  = ir.Program[ir.Virtual]
	physical = ir.Program[ir.Physical]
)

// pass is one step of the pipeline. It runs from level on.
type pass struct {
	name  string
	level int
	run   func(*compilation) error
}

// passes is the pipeline. Those up to the routing change the virtual program; the rest change each
// candidate on the chip.
var passes = []pass{
	{"lower", 0, (*compilation).lower},
	{"simplify", 1, onVirtual(optimise.Simplify)},
	{"drop hidden rotations", 1, (*compilation).dropHidden},
	{"drop phases before measurement", 1, onVirtual(optimise.DropBeforeMeasure)},
	{"embed", 0, (*compilation).embed},
	{"relabel swaps", 1, (*compilation).relabel},
	{"fuse", 0, (*compilation).fuse},
	{"route", 0, (*compilation).route},
	{"merge swaps", 1, onPlaced((*compilation).merge)},
	{"schedule", 1, onPlaced((*compilation).schedule)},
	{"refit", 1, onPlaced((*compilation).refit)},
	{"write native gates", 0, (*compilation).writeNative},
	{"choose", 0, (*compilation).choose},
}

// run runs those of the passes that the level has, and reports after each how many are behind it.
func (c *compilation) run(passes []pass, after func(done int)) error {
	for i, p := range passes {
		if c.Level >= p.level {
			if err := cmp.Or(p.run(c), c.ctx.Err()); err != nil {
				return err
			}
		}
		after(i + 1)
	}
	return nil
}

func onVirtual(change func(virtual) virtual) func(*compilation) error {
	return func(c *compilation) error {
		c.virtual = change(c.virtual)
		return nil
	}
}

func onPlaced(change func(*compilation, physical) physical) func(*compilation) error {
	return func(c *compilation) error {
		trial.Each(c.Threads, len(c.placed), func(i int) { c.placed[i] = change(c, c.placed[i]) })
		return nil
	}
}

// effort holds, by level, the steps that an embedding takes from each qubit, and the states that routing
// visits: a fixed number, and some more for each gate.
var effort = [MaxLevel + 1]struct{ embed, route, routeByGate int }{{20, 0, 0}, {50, 2000, 4}, {150, 8000, 30}, {400, 20000, 150}}

func (c *compilation) lower() (err error) {
	ops := c.flat
	if c.dropper = (optimise.Dropper{Tolerance: c.Tolerance}); c.Tolerance > 0 {
		ops = c.dropper.Written(ops)
	}
	if c.virtual, err = lower.Lower(c.ctx, c.source, ops, c.qubits, c.turned); err != nil {
		return err
	}
	return c.checkRoom(layout.PatternOf(c.virtual))
}

func (c *compilation) dropHidden() error {
	if c.Tolerance > 0 {
		c.virtual = optimise.Simplify(c.dropper.Hidden(c.virtual))
	}
	return nil
}

// embed adds the candidate that needs no swaps, if there is one.
func (c *compilation) embed() error {
	pattern := layout.PatternOf(c.virtual)
	if c.staysInPlace() {
		if err := c.checkReach(pattern); err != nil {
			return err
		}
		c.placed = append(c.placed, route.InPlace(c.virtual, c.chip, c.start))
	} else if c.start == nil {
		if sites := pattern.Embed(c.chip, effort[c.Level].embed); sites != nil {
			c.placed = append(c.placed, route.InPlace(c.virtual, c.chip, sites))
		}
	}
	c.routed = len(c.placed) > 0
	return nil
}

// relabel turns swaps into relabelling. The program as it was stays a candidate if it was embedded,
// since its swaps may be what made it fit.
func (c *compilation) relabel() error {
	if c.staysInPlace() {
		return nil
	}
	relabelled, changed := optimise.Relabel(c.virtual)
	if !changed {
		return nil
	}
	earlier := c.placed
	c.virtual, c.placed = optimise.DropBeforeMeasure(optimise.Simplify(relabelled)), nil
	err := c.embed()
	c.placed = append(c.placed, earlier...)
	return err
}

// fuse makes the form that is routed gate by gate. Networks are laid over the unfused one, whose
// layers are whole.
func (c *compilation) fuse() error {
	if c.layered = c.virtual; c.Level > 0 {
		c.virtual = optimise.Fuse(c.virtual)
	}
	return nil
}

func (c *compilation) route() error {
	if c.routed {
		return nil
	}
	if err := c.checkReach(layout.PatternOf(c.virtual)); err != nil {
		if len(c.placed) > 0 {
			return nil // The program fits with its swaps as written.
		}
		return err
	}
	gates := 0
	for op := range ir.All(c.virtual.Ops) {
		if op.Kind == ir.Pair {
			gates++
		}
	}
	found, err := route.Route(c.ctx, c.virtual, c.layered, c.chip, route.Options{
		Seed: c.Seed, Threads: c.Threads, Effort: int(route.Tune["effort"] * float64(effort[c.Level].route+gates*effort[c.Level].routeByGate)),
		Networks: c.Level >= 2, Fractional: c.Fractional, Start: c.start,
	})
	c.placed = append(c.placed, found...)
	return err
}

func (c *compilation) merge(p physical) physical {
	return optimise.DropBeforeMeasure(optimise.Fuse(optimise.Simplify(p)))
}

func (c *compilation) schedule(p physical) physical { return optimise.Schedule(p, c.Fractional) }

func (c *compilation) refit(p physical) physical {
	if c.start != nil {
		return p
	}
	return layout.Refit(p, c.chip, effort[c.Level].embed)
}

func (c *compilation) writeNative() error {
	gates := native.Gates{Entangler: circuit.Lookup(c.target.Entangler()), Fractional: c.Fractional, Runs: c.lookup.runs}
	needed := ir.Cost(c.virtual.Ops, c.Fractional)
	c.results = make([]*Result, len(c.placed))
	trial.Each(c.Threads, len(c.placed), func(i int) {
		p := c.placed[i]
		compiled := c.finished(native.Write(p, gates))
		stats := c.lookup.estimate(compiled.Ops)
		c.results[i] = &Result{
			Circuit: compiled, InitialLayout: c.layoutOf(p.Initial), FinalLayout: c.layoutOf(p.Final), Stats: stats,
			RoutingGates: max(0, stats.TwoQubitGates-needed), Dropped: c.dropper.Dropped, Bound: min(1, c.dropper.Bound),
		}
	})
	return nil
}

// choose keeps the candidate with the fewest two-qubit gates, and among those the likeliest to
// succeed and then the shallowest.
func (c *compilation) choose() error {
	best := slices.MinFunc(c.results, func(a, b *Result) int {
		return cmp.Or(a.Stats.TwoQubitGates-b.Stats.TwoQubitGates, cmp.Compare(b.Stats.Success, a.Stats.Success), a.Stats.TwoQubitDepth-b.Stats.TwoQubitDepth)
	})
	best.Warnings = refusedControlFlow(best.Circuit)
	for _, warning := range best.Warnings {
		warning.Warning = true
	}
	c.results = []*Result{best}
	return nil
}
