package route

import (
	"cmp"
	"slices"

	"rfox/transpile/internal/chip"
	"rfox/transpile/internal/ir"
	"rfox/transpile/internal/layout"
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
	// graphs holds the forward graph and the backward one.
	graphs [2]*graph
}

func (r *router) newCourse(p program, sites *chip.Chip, rules rules, given ...[]ir.Physical) *course {
	c := &course{router: r, rules: rules, program: p, sites: sites, given: given}
	c.graphs[0] = newGraph(p.Ops, p.Width, rules, false)
	return c
}

// opening returns the course as far as its first few gates, or itself if it has not many more.
func (c *course) opening(gates int) *course {
	if int(c.graphs[0].tasks) <= 2*gates {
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

// attempt is one line of search. It runs through the course forwards and backwards in turn, each time
// from where the last run ended, which is a layout that suits the gates at that end.
type attempt struct {
	style style
	best  path
	// backward says which way the best path goes.
	backward bool
}

// opener returns the layout at the course's start.
func (a *attempt) opener() []ir.Physical {
	if a.backward {
		return a.best.end
	}
	return a.best.start
}

func (c *course) price(p path) float64 { return float64(p.cost) + Tune["depth"]*float64(p.depth) }

func (c *course) graph(backward bool) *graph {
	if backward {
		return c.graphs[1]
	}
	return c.graphs[0]
}

func (c *course) run(s style, width int, start []ir.Physical, backward bool) path {
	return search(c.ctx, newMachine(c.graph(backward), c.sites, c.rules, s.weights()), s, width, start)
}

// improve runs an attempt through the course some more times.
func (c *course) improve(a *attempt, width, runs int) {
	last, backward := a.best, a.backward
	for range runs {
		if backward = !backward; c.pinned {
			last.end, backward = a.best.start, false
		}
		if last = c.run(a.style, width, last.end, backward); c.price(last) < c.price(a.best) {
			a.best, a.backward = last, backward
		}
	}
}

// attempts runs once from each of count layouts, with a narrow beam, and returns the best first.
// The layouts suit the whole, which may be longer than this course.
func (c *course) attempts(whole *course, count int) []*attempt {
	pattern := layout.PatternOf(whole.program)
	linked := pattern.Linked()
	var attractions []layout.Attraction
	for _, horizon := range []float64{4, 16, 100} {
		attractions = append(attractions, layout.AttractionOf(whole.program, horizon))
	}
	if c.graphs[1] == nil {
		c.graphs[1] = newGraph(c.program.Ops, c.program.Width, c.rules, true)
	}
	attempts := make([]*attempt, count)
	trial.Each(c.Threads, count, func(i int) {
		random := trial.Random(c.Seed, i)
		a := &attempt{style: drawStyle(random, c.parity)}
		var start []ir.Physical
		if i < len(c.given) || c.pinned {
			start = c.given[i%len(c.given)]
		} else {
			start = pattern.Complete(c.sites, linked, attractions[i%len(attractions)].Anneal(c.sites, linked, int(Tune["sweeps"]), random))
		}
		a.best, attempts[i] = c.run(a.style, int(Tune["w0"]), start, false), a
		c.improve(a, int(Tune["w0"]), int(Tune["runs0"]))
	})
	return c.ranked(attempts)
}

func (c *course) ranked(attempts []*attempt) []*attempt {
	slices.SortStableFunc(attempts, func(a, b *attempt) int { return cmp.Compare(c.price(a.best), c.price(b.best)) })
	return attempts
}

// widthFor returns the width at which that many runs of so many moves take the effort.
func widthFor(effort, runs, moves int) int {
	const widest = 2000
	return min(max(1, effort/(runs*(moves+1))), widest)
}

// narrow spends the effort in rounds, each on the best few of the last, with a wider beam.
func (c *course) narrow(attempts []*attempt, effort int) []*attempt {
	const rounds, runs = 2, 2
	for round := range rounds {
		keep := 2
		if round == 0 {
			keep = max(keep, len(attempts)/int(Tune["keep"]))
		}
		attempts = attempts[:min(keep, len(attempts))]
		width := widthFor(effort/rounds, runs*len(attempts), len(attempts[0].best.moves))
		trial.Each(c.Threads, len(attempts), func(i int) { c.improve(attempts[i], width, runs) })
		c.ranked(attempts)
	}
	return attempts
}

// plan replays an attempt's best path, to record its steps.
func (c *course) plan(a *attempt) plan {
	m := newMachine(c.graph(a.backward), c.sites, c.rules, nil)
	m.record(a.best.start)
	for _, mv := range a.best.moves {
		m.apply(mv)
	}
	if a.backward {
		return m.recorded().reversed()
	}
	return m.recorded()
}

// survey is a first, cheap look at a course, from which its cost can be guessed.
type survey struct {
	whole, opening *course
	attempts       []*attempt
}

func (c *course) survey(effort int) survey {
	s := survey{whole: c, opening: c.opening(int(Tune["opening"]))}
	count := effort / (int(Tune["w0"]*(Tune["runs0"]+1))*int(s.opening.graphs[0].tasks) + int(Tune["sweeps"])*c.program.Width/10)
	s.attempts = s.opening.attempts(c, min(max(count, len(c.given), c.fewestAttempts()), int(Tune["most"])))
	return s
}

// scale returns how many times longer the whole course is than the part that was surveyed.
func (s survey) scale() float64 {
	return float64(s.whole.graphs[0].tasks) / float64(s.opening.graphs[0].tasks)
}

func (s survey) guess() int { return int(float64(s.attempts[0].best.cost) * s.scale()) }

// finish spends the effort on the best attempts, and returns their plans for the whole course.
func (s survey) finish(effort int) []plan {
	var attempts []*attempt
	if s.whole == s.opening {
		attempts = s.whole.narrow(s.attempts, effort)
	} else {
		const openingShare = 4
		attempts = s.opening.narrow(s.attempts, effort/openingShare)
		width := widthFor(effort-effort/openingShare, len(attempts), int(float64(len(attempts[0].best.moves))*s.scale()))
		trial.Each(s.whole.Threads, len(attempts), func(i int) {
			a := attempts[i]
			a.best, a.backward = s.whole.run(a.style, width, a.opener(), false), false
		})
	}
	var plans []plan
	for _, a := range attempts {
		if s.whole.ctx.Err() == nil {
			plans = append(plans, s.whole.plan(a))
		}
	}
	return plans
}
