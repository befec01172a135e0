package route

import (
	"math/bits"

	"rfox/transpile/internal/ir"
)

// move is one choice of the search. The site from always holds a wire.
type move struct {
	kind     moveKind
	from, to ir.Physical
}

type moveKind uint8

const (
	swap   moveKind = iota // exchanges what two neighbours hold
	bridge                 // runs the ready gate between two sites through the one in between
	lean                   // in a parity network, makes from a leaf on to, and puts it back
)

func (m *machine) apply(mv move) {
	a, b := m.holder[mv.from], m.holder[mv.to]
	switch {
	case mv.kind == bridge:
		at := m.readyGate(a, b)
		m.execute(a, at, m.entries[at].bridge)
	case m.parity:
		m.slide(mv)
	default:
		m.swap(mv)
	}
	m.run()
}

// readyGate returns a's entry for a ready gate with b, or −1.
func (m *machine) readyGate(a, b ir.Virtual) int32 {
	w := &m.wires[a]
	for left := w.left; left != 0 && !w.locked; left &= left - 1 {
		at := w.base + int32(bits.TrailingZeros64(left))
		if e := &m.entries[at]; e.other == b && m.ready(e) {
			return at
		}
	}
	return -1
}

// swapPrice returns what swapping two wires adds, and a's entry for the gate that it merges with, or −1.
func (m *machine) swapPrice(a, b ir.Virtual) (price int8, merged int32) {
	w := &m.wires[a]
	for open := w.open; open != 0; open &= open - 1 {
		at := w.openBase + int32(bits.TrailingZeros64(open))
		if e := &m.entries[at]; e.other == b && m.wires[b].openGroup == e.otherGroup && e.twin >= m.wires[b].openBase {
			return e.mirror, at
		}
	}
	return plainSwap, -1
}

func (m *machine) swap(mv move) {
	a, b := m.holder[mv.from], m.holder[mv.to]
	price, merged := m.swapPrice(a, b)
	if merged >= 0 {
		e := &m.entries[merged]
		m.wires[a].open &^= 1 << (merged - m.wires[a].openBase)
		m.wires[b].open &^= 1 << (e.twin - m.wires[b].openBase)
		m.log.putOff(e.op)
	}
	m.pay(a, b, price, price)
	m.exchange(mv)
}

func (m *machine) exchange(mv move) {
	m.log.add(step{kind: swapStep, a: mv.from, b: mv.to})
	m.holder[mv.from], m.holder[mv.to] = m.holder[mv.to], m.holder[mv.from]
	for _, site := range [2]ir.Physical{mv.from, mv.to} {
		if id := m.holder[site]; id != nobody {
			m.change(id)
			m.hash ^= placeHash(id, m.wires[id].site) ^ placeHash(id, site)
			m.wires[id].site, m.todo = site, append(m.todo, id)
		}
	}
}

// atEnd reports whether a place of a parity network is a leaf as it stands.
func (m *machine) atEnd(site ir.Physical) bool { return site == 0 || int(site) == m.chip.Size()-1 }

// slidePrice returns the number of cx in a move on a parity network.
func (m *machine) slidePrice(mv move) int8 {
	price := int8(0)
	for _, site := range mv.sides() {
		if !m.atEnd(site) {
			price++
		}
	}
	return price
}

// sides returns the places beyond which the move's first and second cx land.
func (mv move) sides() [2]ir.Physical {
	if mv.kind == lean {
		return [2]ir.Physical{mv.from, mv.from}
	}
	return [2]ir.Physical{mv.from, mv.to}
}

// slide makes a move on a parity network. Between its two cx the wire at from is a leaf on the wire
// at to, and can take its turns and its gates with that wire alternately.
func (m *machine) slide(mv move) {
	leaf, stem := m.holder[mv.from], m.holder[mv.to]
	sides, price := mv.sides(), m.slidePrice(mv)
	m.pay(leaf, stem, price, price)
	m.log.slide(mv, sides[0], m.atEnd(sides[0]))
	for m.wires[leaf].locked {
		m.turn(leaf, mv.to)
		for at := m.readyGate(leaf, stem); at >= 0; at = m.readyGate(leaf, stem) {
			m.execute(leaf, at, 0)
		}
	}
	m.log.slide(mv, sides[1], m.atEnd(sides[1]))
	if m.todo = append(m.todo, leaf); mv.kind == swap {
		m.exchange(mv)
	}
}

// turn does the turn that a leaf is waiting for, on the qubit that joins it to the place stem.
func (m *machine) turn(id ir.Virtual, stem ir.Physical) {
	w := &m.wires[id]
	w.locked = false
	m.complete(step{kind: turnStep, op: m.entries[w.group].turn, a: min(w.site, stem)})
}
