package route

import (
	"math"
	"math/bits"
	"slices"

	"rfox/transpile/internal/chip"
	"rfox/transpile/internal/ir"
	"rfox/transpile/internal/trial"
)

// rules say which moves there are, and what they cost.
type rules struct {
	// parity says that the sites are the places of a parity network.
	parity     bool
	fractional bool
	// swapsOnly forbids bridges, which could not be repeated for another layer's gates.
	swapsOnly bool
}

// state is a point part of the way through a graph.
type state struct {
	wires  []wire
	holder []ir.Virtual
	tally
}

type tally struct {
	// cost counts the two-qubit gates that routing has added, and done the graph's tasks.
	cost, done, depth int32
	// strain is how far apart the wires of the coming gates are; see machine.coming.
	strain float32
	// hash stands for the layout and the tasks done.
	hash uint64
}

// window is how many gates of a group are in view at once: what a mask can hold.
const window = 64

type wire struct {
	// left has a bit for each gate of the current group that is still to do, from the entry base on.
	left        uint64
	group, base int32
	// open has a bit for each gate of openGroup that was done, that nothing depends on yet, and that
	// no swap has merged with. Such a gate can be put off until its two wires are swapped.
	open                uint64
	openGroup, openBase int32
	// progress is group plus the number of its gates that are done.
	progress int32
	clock    int32
	site     ir.Physical
	// locked says that the group's turn is still to do.
	locked bool
}

func (s *state) copyFrom(from *state) {
	s.wires, s.holder, s.tally = append(s.wires[:0], from.wires...), append(s.holder[:0], from.holder...), from.tally
}

func (s *state) layout() []ir.Physical {
	sites := make([]ir.Physical, len(s.wires)-1)
	for w := range sites {
		sites[w] = s.wires[w].site
	}
	return sites
}

// machine makes moves on a state, and after each runs every gate that has become possible.
type machine struct {
	*graph
	*state
	rules
	chip *chip.Chip
	// fade[k] is the weight of a gate that has k gates ahead of it.
	fade []float32
	// tension[d] is the strain of a gate of weight 1 whose wires are d apart.
	tension []float32
	// lastLevel holds back the gates of later levels.
	lastLevel int32
	// log, if set, records what is done.
	log *recorder
	// work measures the time spent, in a way that is the same on every run: about one for each term read.
	work int

	changed   []ir.Virtual
	isChanged []bool
	todo      []ir.Virtual
	terms     []term
}

func newMachine(g *graph, c *chip.Chip, r rules) *machine {
	return &machine{graph: g, chip: c, rules: r, lastLevel: math.MaxInt32, isChanged: make([]bool, len(g.first))}
}

// begin puts the wires on their sites in a new state.
func (m *machine) begin(sites []ir.Physical) {
	m.state = &state{wires: make([]wire, len(m.first)), holder: slices.Repeat([]ir.Virtual{nobody}, m.chip.Size())}
	for w := range m.wires {
		m.wires[w] = wire{openGroup: -1}
		m.enter(&m.wires[w], m.first[w])
		m.isChanged[w], m.changed = true, append(m.changed, ir.Virtual(w))
	}
	for w, site := range sites {
		m.wires[w].site, m.holder[site] = site, ir.Virtual(w)
		m.hash ^= placeHash(ir.Virtual(w), site)
	}
	m.runAll()
}

func placeHash(w ir.Virtual, site ir.Physical) uint64 {
	return trial.Mix(uint64(w+1)<<48 | uint64(site))
}

func (m *machine) finished() bool { return m.done == m.tasks }

func (m *machine) enter(w *wire, group int32) {
	e := &m.entries[group]
	w.group, w.base, w.progress = group, group, group
	w.left, w.locked = 1<<(e.end-group)-1, e.turn >= 0
}

// runAll runs whatever is possible on any wire.
func (m *machine) runAll() {
	for w := range m.wires {
		m.todo = append(m.todo, ir.Virtual(w))
	}
	m.run()
}

// run runs whatever is possible on the wires in todo, and on those that this frees.
func (m *machine) run() {
	for i := 0; i < len(m.todo); i++ {
		id := m.todo[i]
		w := &m.wires[id]
		if w.locked && m.atEnd(w.site) {
			m.turn(id, m.chip.Neighbours[w.site][0])
		}
		if w.locked {
			continue
		}
		near, base := m.chip.Distances(w.site), w.base
		for left := w.left; left != 0; left &= left - 1 {
			at := base + int32(bits.TrailingZeros64(left))
			if e := &m.entries[at]; e.other == nobody {
				m.tryFence(e.op)
			} else if near[m.wires[e.other].site] == 1 && m.ready(e) {
				m.execute(id, at, 0)
			}
		}
	}
	m.todo = m.todo[:0]
	m.addStrain()
}

// ready reports whether the other wire of a gate in a current group has come to it too.
func (m *machine) ready(e *entry) bool {
	other := &m.wires[e.other]
	return other.group == e.otherGroup && e.twin < other.base+window && !other.locked && e.level <= m.lastLevel
}

// execute does the gate at an entry of a wire, at that much above its own price.
func (m *machine) execute(id ir.Virtual, at int32, extra int8) {
	e := &m.entries[at]
	m.change(id)
	m.change(e.other)
	m.pay(id, e.other, extra, e.cost+extra)
	m.strike(id, at, extra == 0)
	m.strike(e.other, e.twin, extra == 0)
	m.complete(step{kind: gateStep, op: e.op})
}

func (m *machine) complete(s step) {
	m.done++
	m.hash ^= trial.Mix(uint64(s.op))
	m.log.add(s)
}

// pay adds to the cost, and moves the clocks of two wires on together. The second may be nobody.
func (m *machine) pay(a, b ir.Virtual, cost, time int8) {
	if b == nobody {
		b = a
	}
	clock := max(m.wires[a].clock, m.wires[b].clock) + int32(time)
	m.wires[a].clock, m.wires[b].clock = clock, clock
	m.cost, m.depth = m.cost+int32(cost), max(m.depth, clock)
}

// strike marks one gate of a wire's current group as done.
func (m *machine) strike(id ir.Virtual, at int32, mergeable bool) {
	w, end := &m.wires[id], m.entries[at].end
	if w.openGroup != w.group {
		w.openGroup, w.open = w.group, 0
	}
	bit := uint64(1) << (at - w.base)
	if w.left &^= bit; mergeable {
		w.open |= bit
	}
	for ; w.left&1 == 0 && w.base+window < end; w.base++ {
		w.left, w.open = w.left>>1|1<<(window-1), w.open>>1
		m.todo = append(m.todo, id)
	}
	w.openBase = w.base
	if w.progress++; w.left == 0 {
		m.enter(w, end)
		m.todo = append(m.todo, id)
	}
}

func (m *machine) tryFence(index int32) {
	seats := m.fences[index]
	for _, s := range seats {
		if w := &m.wires[s.wire]; w.group != s.entry || w.locked {
			return
		}
	}
	for _, s := range seats {
		m.change(s.wire)
		m.strike(s.wire, s.entry, false)
	}
	m.complete(step{kind: gateStep, op: index})
}
