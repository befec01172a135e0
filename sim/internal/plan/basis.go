package plan

import "math"

// A rotation about X alone is diagonal once X and Z have been exchanged on its wires, and diagonal
// rotations share tables. Each wire has two bases, and takes the cheapest path between them through
// its gates: a shortest path with two states, found in one scan forward and one back.

// changeCost is that of changing the basis of one wire.
const changeCost = rotationCost

// verdict says which wires are best in which basis at a gate, whatever comes after it. The gate's
// other wires are best in the basis that they have at their next gate.
type verdict struct {
	plain, turned uint64
	// next holds all the wires that are turned after the gate.
	next uint64
}

// rebase exchanges X and Z on each wire for the stretches in which that makes its rotations cheaper.
func (p *Planner) rebase(out, gates []Gate) []Gate {
	p.judge(gates)
	var turned uint64
	for i := len(gates) - 1; i >= 0; i-- {
		v := &p.verdicts[i]
		v.next = turned
		turned = turned&^v.plain | v.turned
	}
	// A wire changes as early as it can, so that the gates after the change can form a layer.
	out = p.changeBasis(out, turned, 0)
	for i, g := range gates {
		// After a quarter turn about Y, X acts as −Z and Z as X.
		exchanged := (g.x ^ g.z) & turned
		g.angle *= sign(g.x & exchanged)
		g.x, g.z = g.x^exchanged, g.z^exchanged
		out = append(out, g)
		if next := p.verdicts[i].next; next != turned {
			out, turned = p.changeBasis(out, next^turned, turned), next
		}
	}
	return out
}

func (p *Planner) changeBasis(out []Gate, wires, turned uint64) []Gate {
	for ; wires != 0; wires &= wires - 1 {
		wire := lowest(wires)
		out = append(out, Gate{x: wire, z: wire, angle: math.Pi / 2 * sign(wire&turned)})
		p.stats.BasisChanges++
	}
	return out
}

// judge fills p.verdicts.
func (p *Planner) judge(gates []Gate) {
	change := changeCost + emitCycles/p.lines
	// extra is how much more the best path costs that ends turned than the best that ends plain.
	var extra [64]float64
	for wire := range extra {
		extra[wire] = change
	}
	p.verdicts = p.verdicts[:0]
	for i := range gates {
		g := &gates[i]
		var v verdict
		saving := (rotationCost - diagonalCost/2) / float64(count(g.Wires()))
		for wires := g.Wires(); wires != 0; wires &= wires - 1 {
			wire, e := lowest(wires), &extra[first(wires)]
			switch {
			case !g.is(rotation):
				*e = change
			case g.z&wire == 0:
				*e -= saving
			case g.x&wire == 0:
				*e += saving
			}
			if *e >= change {
				*e, v.plain = change, v.plain|wire
			} else if *e <= -change {
				*e, v.turned = -change, v.turned|wire
			}
		}
		p.verdicts = append(p.verdicts, v)
	}
}
