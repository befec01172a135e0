package route

import (
	"rfox/transpile/internal/chip"
	"rfox/transpile/internal/ir"
	"rfox/transpile/internal/trial"
)

// course is a routing problem: operations, the sites that their wires move on, and the rules.
type course struct {
	*router
	rules
	program program
	sites   *chip.Chip
	// given holds layouts to start from, before any annealed ones.
	given [][]ir.Physical
	// backward is made only for a course that is surveyed.
	forward, backward *graph
}

func (r *router) newCourse(p program, sites *chip.Chip, rules rules, given ...[]ir.Physical) *course {
	return &course{router: r, rules: rules, program: p, sites: sites, given: given, forward: newGraph(p.Ops, p.Width, rules, false)}
}

// opening returns as much of the course as its first layout can still have a bearing on, or itself if
// there is not much more.
func (c *course) opening() *course {
	gates := max(400, 5*c.program.Width)
	if int(c.forward.tasks) <= 2*gates {
		return c
	}
	end := 0
	for ; gates > 0 && end < len(c.program.Ops); end++ {
		if c.program.Ops[end].Kind == ir.Pair {
			gates--
		}
	}
	return c.newCourse(c.program.With(c.program.Ops[:end]), c.sites, c.rules, c.given...)
}

// scaleUp returns what a figure for a part of the course would come to for the whole.
func (c *course) scaleUp(part *course, figure int) int {
	return int(float64(figure) * float64(c.forward.tasks) / float64(max(1, part.forward.tasks)))
}

// roughCost guesses, from one quick run through the opening, how many gates routing will add.
func (c *course) roughCost() int {
	opening := c.opening()
	return c.scaleUp(opening, int(opening.run(drawStyle(trial.Random(c.Seed, 0), false), 1, c.given[0], false).cost))
}

func (c *course) machine(backward bool) *machine {
	if backward {
		return newMachine(c.backward, c.sites, c.rules)
	}
	return newMachine(c.forward, c.sites, c.rules)
}

func (c *course) run(s style, width int, start []ir.Physical, backward bool) path {
	return search(c.ctx, c.machine(backward), s, width, start)
}

// attempt is one line of search. It runs through the course forwards and backwards in turn, each time
// from where the last run ended, which is a layout that suits the gates at that end.
type attempt struct {
	style style
	best  path
	// backward says which way the best path goes.
	backward bool
}

// opener returns the best path's layout at the course's start.
func (a *attempt) opener() []ir.Physical {
	if a.backward {
		return a.best.end
	}
	return a.best.start
}

// runsEachRound is the number of runs by which an attempt is improved: there and back.
const runsEachRound = 2

// improve runs an attempt through the course again. With a fixed start it can only go forwards, once.
func (c *course) improve(a *attempt, width int) {
	last, backward := a.best, a.backward
	keep := func() {
		if price(last.cost, last.depth) < price(a.best.cost, a.best.depth) {
			a.best, a.backward = last, backward
		}
	}
	s := a.style.paced(a.best.cost, c.forward.tasks)
	if c.Start != nil {
		last = c.run(s, runsEachRound*width, c.Start, false)
		keep()
		return
	}
	for range runsEachRound {
		backward = !backward
		last = c.run(s, width, last.end, backward)
		keep()
	}
}

// plan replays an attempt's best path, to record its steps.
func (c *course) plan(a *attempt) plan {
	m := c.machine(a.backward)
	m.record(a.best.start)
	for _, mv := range a.best.moves {
		m.apply(mv)
	}
	if a.backward {
		return m.recorded().reversed()
	}
	return m.recorded()
}
