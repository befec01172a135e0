package plan

import (
	"cmp"
	"math"
	"slices"
)

// arrangedLines is the size of state from which a better order of wires repays moving every gate to it.
const arrangedLines = 256

// arrange picks the positions of a fresh state's wires. The highest go to those that the fewest
// gates wait for, which can sleep the longest. The lowest go to those that the fewest gates mix,
// since mixing lanes takes extra instructions.
func (p *Planner) arrange(gates []Gate) {
	var mixes [64]int
	for i := range gates {
		for wires := gates[i].x; wires != 0; wires &= wires - 1 {
			mixes[first(wires)]++
		}
	}
	order := slices.Clone(unmoved[:p.wires])
	slices.SortStableFunc(order, func(a, b uint8) int { return cmp.Compare(mixes[a], mixes[b]) })
	if p.wires > p.tileBits {
		p.stage = append(p.stage[:0], gates...)
	}
	for awake := p.wires; awake > p.tileBits; awake-- {
		at := p.sleepiest(order[:awake])
		wire := order[at]
		copy(order[at:], order[at+1:awake])
		order[awake-1] = wire
		without := outside(1<<wire, len(p.stage))
		p.taken, _ = p.pick(p.taken[:0], p.stage, &without)
		p.stage, p.taken = p.taken, p.stage
	}
	for position, wire := range order {
		p.layout.Positions[wire] = uint8(position)
	}
}

// sleepiest returns the place in wires of the one without which most of the stage can run.
func (p *Planner) sleepiest(wires []uint8) (best int) {
	most := 0.0
	for i, wire := range wires {
		without := outside(1<<wire, len(p.stage))
		if free := p.gain(p.stage, &without); free >= most {
			best, most = i, free
		}
	}
	return best
}

// outside returns the room for all of some gates that can run without touching these wires.
func outside(wires uint64, gates int) room {
	return room{wires: math.MaxUint64, barred: wires, patience: tilePatience, limit: gates}
}
