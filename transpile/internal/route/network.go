package route

import (
	"slices"

	"rfox/transpile/internal/ir"
)

// This file holds the plans that repeat a pattern of swaps until every gate has had its chance.

// layer returns one diagonal gate for each pair that the course's gates are on, apart from pairs with
// the ground, and the number of layers of commuting gates. It returns no gates unless those layers
// are mostly full, as the slices of a Trotter circuit or the rounds of QAOA are.
func (c *course) layer(ground ir.Virtual) (gates []op, layers int) {
	listed, total := map[[2]ir.Virtual]bool{}, 0
	for _, e := range c.forward.entries {
		if e.other == nobody {
			continue
		}
		gate := c.program.Ops[e.op]
		if layers = max(layers, int(e.level)); e.other != gate.Qubits[0] || slices.Contains(gate.Qubits[:], ground) {
			continue
		}
		total++
		if pair := [2]ir.Virtual{slices.Min(gate.Qubits[:]), slices.Max(gate.Qubits[:])}; !listed[pair] {
			gate.Angles[1], gate.Angles[2] = 0, 0
			gates, listed[pair] = append(gates, gate), true
		}
	}
	if layers < 2 || 3*total < 2*layers*len(gates) {
		return nil, layers
	}
	return gates, layers
}

// shuttle makes the swaps of a plan for one layer forwards and backwards in turn, a layer each time.
// On a parity network the ground then crosses the row, which gives each wire its Z rotation and its turn.
func (c *course) shuttle(one plan, layers int) (plan, bool) {
	var swaps []move
	for _, s := range one.steps {
		if s.kind == swapStep {
			swaps = append(swaps, move{swap, s.a, s.b})
		}
	}
	start := one.start
	if c.parity {
		start = append(slices.Clip(start), ir.Physical(len(start)))
	}
	m := c.machine(false)
	m.lastLevel = 1
	m.record(start)
	for pass := 0; pass < 2*layers && !m.finished() && c.ctx.Err() == nil; pass++ {
		var shift ir.Physical
		if c.parity && m.ground() == 0 {
			shift = 1
		}
		for _, mv := range swaps {
			m.swapUnlessFinished(mv.from+shift, mv.to+shift)
		}
		slices.Reverse(swaps)
		if m.lastLevel++; c.parity && m.needsGround() {
			m.crossRow()
		}
		m.runAll()
	}
	return m.recorded(), m.finished()
}

// ground returns the place of a parity network's ground.
func (m *machine) ground() ir.Physical { return m.wires[len(m.wires)-2].site }

func (m *machine) needsGround() bool {
	ground := &m.wires[len(m.wires)-2]
	return m.entries[ground.group].other != nobody || slices.ContainsFunc(m.wires, func(w wire) bool { return w.locked })
}

func (m *machine) crossRow() {
	direction := ir.Physical(-1)
	if m.ground() == 0 {
		direction = 1
	}
	for range m.chip.Size() - 1 {
		m.swapUnlessFinished(m.ground()+direction, m.ground())
	}
}

// swapUnlessFinished swaps what two sites hold, with a locked wire as the leaf, and the first if both are.
func (m *machine) swapUnlessFinished(a, b ir.Physical) {
	if first, second := m.holder[a], m.holder[b]; first == nobody || second != nobody && m.wires[second].locked && !m.wires[first].locked {
		a, b = b, a
	}
	if !m.finished() && m.holder[a] != nobody {
		m.apply(move{swap, a, b})
	}
}

// triangle sends the first wire of a parity network's row past all the others, then the second, and
// so on, which leaves the row mirrored and ready to go again. That is the order of a Fourier
// transform, and of any gates listed by their first qubit and then their second. It gives up once it
// costs more than limit, or comes to a halt.
func (c *course) triangle(start []ir.Physical, limit int) (plan, bool) {
	m := c.machine(false)
	m.record(start)
	row := ir.Count[ir.Physical](len(start) - 1)
	for done := int32(-1); done < m.done && int(m.cost) <= limit && c.ctx.Err() == nil; slices.Reverse(row) {
		done = m.done
		for end := len(row) - 1; end > 0; end-- {
			for i := range end {
				m.swapUnlessFinished(row[i], row[i+1])
			}
		}
	}
	return m.recorded(), m.finished()
}
