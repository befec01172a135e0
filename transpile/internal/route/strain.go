package route

import (
	"math/bits"

	"rfox/transpile/internal/ir"
)

// A state's strain is the sum, over the coming gates, of a weight times the number of swaps that
// would bring the gate's wires together. A move changes few wires, so their terms are taken out of
// the sum before they change, and put back after.

// term is a coming gate as one wire sees it.
type term struct {
	entry  int32
	weight float32
	other  ir.Virtual
	site   ir.Physical
	ready  bool
}

// coming appends the wire's gates that are near enough in time to have a weight.
func (m *machine) coming(terms []term, id ir.Virtual) []term {
	w := &m.wires[id]
	horizon := int32(len(m.fade))
	add := func(at, ahead int32) {
		e := &m.entries[at]
		if e.other == nobody {
			return
		}
		other := &m.wires[e.other]
		if ahead += max(0, e.otherGroup-other.progress); ahead < horizon && e.twin < max(other.base, e.otherGroup)+window {
			terms = append(terms, term{at, e.weight * m.fade[ahead], e.other, other.site, ahead == 0 && !w.locked && !other.locked})
		}
	}
	for left := w.left; left != 0; left &= left - 1 {
		add(w.base+int32(bits.TrailingZeros64(left)), 0)
	}
	for at := m.entries[w.group].end; ; at++ {
		e := &m.entries[at]
		if e.end == e.group || e.group-w.progress >= horizon || at >= e.group+window {
			break
		}
		add(at, e.group-w.progress)
	}
	m.work += len(terms) + 2
	return terms
}

// strainOf sums the wire's terms with the wires that are not being changed.
func (m *machine) strainOf(id ir.Virtual) (strain float32) {
	if m.fade == nil {
		return 0
	}
	near := m.chip.Distances(m.wires[id].site)
	m.terms = m.coming(m.terms[:0], id)
	for _, t := range m.terms {
		if !m.isChanged[t.other] {
			strain += t.weight * m.tension[near[t.site]]
		}
	}
	return strain
}

// change must be called before a wire is moved or advanced.
func (m *machine) change(id ir.Virtual) {
	if !m.isChanged[id] {
		m.strain -= m.strainOf(id)
		m.isChanged[id], m.changed = true, append(m.changed, id)
	}
}

func (m *machine) addStrain() {
	for _, id := range m.changed {
		m.isChanged[id] = false
		m.strain += m.strainOf(id)
	}
	m.changed = m.changed[:0]
}
