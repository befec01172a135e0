package plan

// conjugate removes each pair of equal CX gates with only rotations on their two wires in between:
// a CX turns such a rotation into another. This is how most toolchains write RZZ and its kin. It
// returns nil if there is no such pair.
func (p *Planner) conjugate(out, gates []Gate) []Gate {
	// opened holds for each wire one more than the place of a CX that could still be paired.
	var opened [64]int32
	for i := range gates {
		g := &gates[i]
		wires := g.Wires()
		j := opened[first(wires)] - 1
		inside := j >= 0 && opened[last(wires)] == j+1 && wires&^gates[j].Wires() == 0
		if inside && g.is(rotation) {
			continue
		}
		var opens int32
		if inside && *g == gates[j] {
			if len(out) == 0 {
				out = append(out, gates...)
			}
			for k := int(j) + 1; k < i; k++ {
				if out[k].Wires()&wires != 0 {
					out[k].through(g.z, g.x)
				}
			}
			out[j], out[i] = Gate{}, Gate{}
			p.stats.Fusions++
		} else if g.detail == plainFlip && count(g.z) == 1 {
			opens = int32(i) + 1
		}
		for ; wires != 0; wires &= wires - 1 {
			opened[first(wires)] = opens
		}
	}
	if len(out) == 0 {
		return nil
	}
	return out
}

// through conjugates a rotation by CX: X spreads to the target, and Z to the control.
func (g *Gate) through(control, target uint64) {
	spreadsX, spreadsZ := g.x&control != 0, g.z&target != 0
	if spreadsX && spreadsZ && (g.x&target != 0) == (g.z&control != 0) {
		g.angle = -g.angle
	}
	if spreadsX {
		g.x ^= target
	}
	if spreadsZ {
		g.z ^= control
	}
}
