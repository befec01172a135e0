package route

import (
	"context"
	"math"

	"rfox/transpile/internal/ir"
	"rfox/transpile/internal/trial"
)

// path is the outcome of a search.
type path struct {
	start, end  []ir.Physical
	moves       []move
	cost, depth int32
	// work is what finding it took, for each unit of the beam's width.
	work int
}

// beam searches a move at a time, and keeps the most promising states after each.
type beam struct {
	*machine
	style style
	width int

	states, next []*branch
	spare        []*branch
	options      options
	// trail holds every move made, each with the one before it.
	trail []footprint
	// seen remembers the cost at which recent states were reached, by hash.
	seen []sighting

	// coming gates of each wire of the state being expanded, valid where listed is set.
	lists  [][]term
	listed []bool
}

type branch struct {
	state
	last int32
}

type footprint struct {
	before int32
	move   move
}

type sighting struct {
	hash uint64
	cost int32
}

// search returns a way from the layout to the end of the graph, unless ctx ends first.
func search(ctx context.Context, m *machine, s style, width int, start []ir.Physical) path {
	b := &beam{
		machine: m, style: s, width: width, seen: make([]sighting, 64*width+1),
		lists: make([][]term, len(m.first)), listed: make([]bool, len(m.first)),
	}
	m.fade, m.tension = s.weights(), s.tensions(m.chip.Size())
	m.begin(start)
	b.states = []*branch{{*m.state, -1}}
	var best *branch
	// After this many moves without progress, the nearest gate is brought together by force.
	const patience = 24
	record, stalled := int32(-1), 0
	for ctx.Err() == nil {
		stalled++
		live := b.states[:0]
		for _, br := range b.states {
			if br.done > record {
				record, stalled = br.done, 0
			}
			switch {
			case best != nil && price(br.cost, br.depth) >= price(best.cost, best.depth):
			case br.done == m.tasks:
				best = br
			default:
				live = append(live, br)
			}
		}
		if b.states = live; len(live) == 0 || best != nil && stalled > patience {
			return b.retrace(best, start)
		}
		if stalled > patience || !b.advance() {
			b.force()
		}
	}
	return path{start: start, end: start, cost: math.MaxInt32}
}

// advance replaces the states by their best successors. It reports whether there were any new ones.
func (b *beam) advance() bool {
	b.options.reset()
	base := b.style.judge(&b.states[0].tally)
	for i, br := range b.states {
		b.state = &br.state
		b.propose(int32(i), float32(b.style.judge(&br.tally)-base))
	}
	b.next = b.next[:0]
	for option := range b.options.best(3 * b.width) {
		child := b.grow(b.states[option.parent], option.move)
		if seen := &b.seen[child.hash%uint64(len(b.seen))]; seen.hash == child.hash && seen.cost <= child.cost {
			b.spare, b.trail = append(b.spare, child), b.trail[:child.last]
		} else {
			*seen, b.next = sighting{child.hash, child.cost}, append(b.next, child)
		}
		if len(b.next) == b.width {
			break
		}
	}
	if len(b.next) == 0 {
		return false
	}
	b.spare = append(b.spare, b.states...)
	b.states, b.next = b.next, b.states
	return true
}

// workOfAMove is the time that making a move takes apart from its terms, in the units of work.
const workOfAMove = 30

func (b *beam) grow(parent *branch, mv move) *branch {
	var child *branch
	if last := len(b.spare) - 1; last >= 0 {
		child, b.spare = b.spare[last], b.spare[:last]
	} else {
		child = new(branch)
	}
	child.copyFrom(&parent.state)
	child.last, b.trail = int32(len(b.trail)), append(b.trail, footprint{parent.last, mv})
	b.state = &child.state
	b.apply(mv)
	b.work += workOfAMove + len(b.wires)
	return child
}

// force keeps only the best state, and moves it straight on until it has done another task.
func (b *beam) force() {
	br := b.states[0]
	for done := br.done; br.done == done; {
		b.state = &br.state
		br = b.grow(br, b.directMove())
	}
	b.states = append(b.states[:0], br)
}

// directMove returns a move that frees a locked wire, or else shortens the nearest ready gate.
func (b *beam) directMove() move {
	var best move
	nearest := int16(math.MaxInt16)
	for id, w := range b.wires {
		if w.locked {
			return move{lean, w.site, b.chip.Neighbours[w.site][0]}
		}
		for _, t := range b.coming(nil, ir.Virtual(id)) {
			if distance := b.chip.Distances(w.site)[t.site]; t.ready && distance < nearest {
				best, nearest = move{swap, w.site, b.chip.Towards(w.site, t.site)}, distance
			}
		}
	}
	return best
}

func (b *beam) retrace(br *branch, start []ir.Physical) path {
	count := 0
	for at := br.last; at >= 0; at = b.trail[at].before {
		count++
	}
	moves := make([]move, count)
	for at := br.last; at >= 0; at = b.trail[at].before {
		count--
		moves[count] = b.trail[at].move
	}
	return path{start, br.layout(), moves, br.cost, br.depth, b.work / b.width}
}

// jitter breaks ties between moves, differently in each state.
func (b *beam) jitter(mv move) float32 {
	return float32(trial.Mix(b.hash+uint64(mv.from)<<16+uint64(mv.to))>>54) * 1e-5
}
