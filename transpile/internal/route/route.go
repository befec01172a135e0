// Package route moves wires about a chip until every two-qubit gate has had its wires on a link.
//
// Its beam search knows which gates commute, and prices a swap by what it adds once merged with the
// gate beside it. The search runs on the chip itself and on a parity network along a line, over the
// whole program or over one layer that is then repeated. Route tries those that suit the program.
package route

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"rfox/transpile/internal/chip"
	"rfox/transpile/internal/ir"
	"rfox/transpile/internal/layout"
	"rfox/transpile/internal/trial"
)

var Tune = map[string]float64{"effort": 1, "cap": 16, "size": 0.25, "faint": 0.08, "depth": 0.1, "sweeps": 100, "w0": 1, "runs0": 2, "keep": 4, "opening": 400, "most": 200,
	"fade": 0.6, "strain": 2.5, "task": 2.5, "pfade": 0.6, "pstrain": 2, "ptask": 1.5, "spread": 0.3, "offset": 1, "margin": 1.2, "survey": 0.3}
var offset float32 = 1

func Retune() { offset = float32(Tune["offset"]) }

func drawStyle(random *rand.Rand, parity bool) style {
	vary := func(name string) float64 {
		if parity {
			name = "p" + name
		}
		return Tune[name] * math.Exp(Tune["spread"]*(2*random.Float64()-1))
	}
	return style{min(vary("fade"), 0.92), float32(vary("strain")), float32(Tune["depth"]), float32(vary("task"))}
}

// Options steer the search.
type Options struct {
	Seed    uint64
	Threads int
	// Effort is about how many states the search may visit.
	Effort int
	// Networks allows parity networks and repeated layers.
	Networks   bool
	Fractional bool
	// Start, if set, is where the wires must start.
	Start []ir.Physical
}

type router struct {
	Options
	ctx        context.Context
	chip       *chip.Chip
	pattern    *layout.Pattern
	// line is a row of the chip's qubits with room for the linked wires, or nil.
	line  []ir.Physical
	found []candidate
}

func (r *router) fewestAttempts() int { return 2 }

// way is a course, with what it takes to turn its plans into programs.
type way struct {
	*course
	// overhead is the number of two-qubit gates that a plan's cost leaves out.
	overhead int
	write    func(plan) ir.Program[ir.Physical]
}

type candidate struct {
	way  *way
	plan plan
}

func (c candidate) cost() int { return c.way.overhead + int(c.plan.cost) }

// Route returns the best few routings that it finds for a program, given with its runs of gates fused
// and with its layers left whole. The linked wires must fit the chip's main part, or else start where
// they can reach each other.
func Route(ctx context.Context, fused, layered program, c *chip.Chip, options Options) ([]ir.Program[ir.Physical], error) {
	r := &router{Options: options, ctx: ctx, chip: c, pattern: layout.PatternOf(layered)}
	if r.Start == nil {
		r.line = layout.Line(c, len(r.pattern.Linked()), trial.Random(r.Seed, -1))
	}
	ways := []*way{r.onChip(fused)}
	effort := r.Effort
	if r.Networks && mostlyRotations(fused.Ops) {
		effort -= r.repeatLayer(r.onChip(layered), r.Effort/8)
		if len(r.line) > 2 {
			ways = append(ways, r.onParityNetwork(layered))
			effort -= r.repeatLayer(ways[1], r.Effort/8)
		}
	}
	r.search(ways, effort)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return r.write(), nil
}

func (r *router) onChip(p program) *way {
	body, tail := ir.SplitTail(p.Ops, p.Width)
	given := [][]ir.Physical{r.Start}
	if r.Start == nil {
		given = nil
		if r.line != nil {
			given = append(given, r.pattern.Complete(r.chip, r.pattern.Walk(), r.line), r.pattern.Complete(r.chip, r.pattern.Linked(), r.line))
		}
	}
	return &way{
		course:   r.newCourse(p.With(body), r.chip, rules{fractional: r.Fractional, pinned: r.Start != nil}, given...),
		overhead: ir.Cost(body, r.Fractional),
		write:    func(route plan) ir.Program[ir.Physical] { return follow(p, body, tail, r.chip, route) },
	}
}

// mostlyRotations reports whether most two-qubit gates are diagonal. Others gain nothing from a network.
func mostlyRotations(ops []op) bool {
	balance := 0
	for i := range ops {
		if gate := &ops[i]; gate.Kind == ir.Pair && gate.Diagonal() {
			balance++
		} else if gate.Kind == ir.Pair {
			balance--
		}
	}
	return balance > 0
}

func (r *router) onParityNetwork(p program) *way {
	body, tail := ir.SplitTail(p.Ops, p.Width)
	linked := r.pattern.Linked()
	form, width := newParityForm(p.With(body), linked), len(linked)+1
	ascending, descending := ir.Count[ir.Physical](width), ir.Count[ir.Physical](width)
	slices.Reverse(descending[:width-1])
	return &way{
		course:   r.newCourse(program{Width: width, Ops: form.ops}, chip.Line(width), rules{parity: true}, ascending, descending),
		overhead: 2 * (form.fences - 1) * (len(linked) - 1),
		write: func(route plan) ir.Program[ir.Physical] {
			w := parityWriter{writer: writer{chip: r.chip, sites: r.pattern.Complete(r.chip, linked, r.line)}, form: form, line: r.line}
			return w.follow(p, tail, route)
		},
	}
}

// repeatLayer searches hard for a way through one layer and repeats it, if the program is made of
// like layers. It returns the effort that it used.
func (r *router) repeatLayer(w *way, effort int) int {
	rules, width, sites, ground, given := w.rules, w.program.Width, w.sites, nobody, w.given
	if rules.swapsOnly = true; w.parity {
		width--
		sites, ground, given = chip.Line(width), ir.Virtual(width), nil
	}
	gates, layers := w.layer(ground)
	if gates == nil {
		return 0
	}
	one := r.newCourse(program{Width: width, Ops: gates}, sites, rules, given...)
	whole := survey{one, one, one.attempts(one, min(max(2, effort/(12*len(gates))), 200))}
	for _, p := range whole.finish(effort) {
		if repeated, ok := w.shuttle(p, layers); ok {
			r.found = append(r.found, candidate{w, repeated})
		}
	}
	return effort
}

// search surveys each way, and shares the rest of the effort among those that may beat the best.
func (r *router) search(ways []*way, effort int) {
	surveys, best := make([]survey, len(ways)), math.MaxInt
	for i, w := range ways {
		surveys[i] = w.survey(int(float64(effort) * Tune["survey"] / float64(1+3*i)))
		best = min(best, w.overhead+surveys[i].guess())
	}
	if w := ways[len(ways)-1]; w.parity {
		for _, start := range w.given {
			if p, ok := w.triangle(start, 2*best); ok {
				r.found = append(r.found, candidate{w, p})
			}
		}
	}
	for _, c := range r.found {
		best = min(best, c.cost())
	}
	var hopeful []int
	for i, w := range ways {
		if float64(w.overhead)+float64(surveys[i].guess())/Tune["margin"] <= float64(best) || w.overhead+surveys[i].guess() == best {
			hopeful = append(hopeful, i)
		}
		if Tune["debug"] > 0 {
			println("  survey parity", w.parity, w.overhead+surveys[i].guess(), len(surveys[i].attempts))
		}
	}
	for _, i := range hopeful {
		for _, p := range surveys[i].finish(int(float64(effort) * (1 - Tune["survey"]) / float64(len(hopeful)))) {
			r.found = append(r.found, candidate{ways[i], p})
		}
	}
}

// write turns the plans into programs, as far as they are near enough to the best that merging
// gates could still change their order.
func (r *router) write() []ir.Program[ir.Physical] {
	const most, near = 4, 1.05
	if Tune["debug"] > 0 {
		for _, c := range r.found {
			println("  found parity", c.way.parity, c.cost(), c.plan.depth)
		}
	}
	slices.SortStableFunc(r.found, func(a, b candidate) int { return cmp.Or(a.cost()-b.cost(), cmp.Compare(a.plan.depth, b.plan.depth)) })
	found := slices.DeleteFunc(slices.Clone(r.found), func(c candidate) bool { return float64(c.cost()) > near*float64(r.found[0].cost()) })
	programs := make([]ir.Program[ir.Physical], min(most, len(found)))
	trial.Each(r.Threads, len(programs), func(i int) { programs[i] = found[i].way.write(found[i].plan) })
	return programs
}
