package plan

import (
	"math"

	"rfox/qasm/circuit"
	"rfox/sim/internal/kernel"
)

// run is a stretch of gates on the same one or two wires, with no other gate on them in between.
type run struct {
	wires uint64
	cost  float64
	gates int
	// anchor is the gate whose place the product takes: the first on all of the wires.
	anchor int
	// absorbedBy is the run on two wires that this one leads into, or else the run's own number.
	absorbedBy int32
	closed     bool
	// mixed says that the run holds more than rotations.
	mixed bool
	// product is set for the runs that are worth multiplying out, and fused if it proved cheaper.
	product circuit.Matrix
	fused   []Gate
}

// fuse replaces runs on up to width wires by their products, where that is cheaper.
func (p *Planner) fuse(out, gates []Gate, width int) []Gate {
	p.findRuns(gates, width)
	for i := range gates {
		r := p.runOf(i)
		if r.product == nil && p.worthMultiplying(r) {
			r.product = circuit.Identity(count(r.wires))
		}
		if r.product != nil {
			gates[i].multiply(r.product, r.wires)
		}
	}
	for i := range p.runs {
		if r := &p.runs[i]; r.product != nil {
			fused := appendSimplest([]Gate{}, r.product, r.wires, kernel.Condition{})
			if p.loweredCost(fused) < r.cost {
				r.fused = fused
			}
		}
	}
	for i := range gates {
		if r := p.runOf(i); r.fused == nil {
			out = append(out, gates[i])
		} else if r.anchor == i {
			out = append(out, r.fused...)
			p.stats.Fused += r.gates
		}
	}
	return out
}

func (p *Planner) runOf(gate int) *run { return &p.runs[p.runs[p.members[gate]].absorbedBy] }

// findRuns fills p.runs, and p.members with the run of each gate.
func (p *Planner) findRuns(gates []Gate, width int) {
	// Run 0 stands for all that is never fused.
	p.runs, p.members = append(p.runs[:0], run{closed: true}), p.members[:0]
	var latest [64]int32
	for i := range gates {
		g := &gates[i]
		wires := g.Wires()
		var number int32
		if wires != 0 && count(wires) <= width && !g.is(operator) {
			a, b := latest[first(wires)], latest[first(max(wires&(wires-1), lowest(wires)))]
			if number = a; a != b || p.runs[a].closed {
				number = p.startRun(i, wires, a, b)
			}
			r := &p.runs[number]
			r.cost += p.loweredCost(gates[i : i+1])
			r.gates++
			r.mixed = r.mixed || !g.is(rotation)
		}
		for ; wires != 0; wires &= wires - 1 {
			latest[first(wires)] = number
		}
		p.members = append(p.members, number)
	}
}

// startRun opens a run, and takes in those of the earlier runs that are on one wire.
func (p *Planner) startRun(anchor int, wires uint64, earlier ...int32) int32 {
	r := run{wires: wires, anchor: anchor, absorbedBy: int32(len(p.runs))}
	for _, number := range earlier {
		if lead := &p.runs[number]; count(lead.wires) == 1 {
			lead.absorbedBy = r.absorbedBy
			r.cost, r.gates, r.mixed = r.cost+lead.cost, r.gates+lead.gates, r.mixed || lead.mixed
		}
	}
	p.runs = append(p.runs, r)
	return r.absorbedBy
}

func (p *Planner) worthMultiplying(r *run) bool {
	// A product of rotations is seldom simpler than dense; one with flips often is.
	hoped := rotationCost
	if !r.mixed && count(r.wires) == 2 {
		hoped = dense2Cost
	}
	return r.gates > 1 && (r.cost-hoped)*p.lines > float64(r.gates*(multiplyCycles-emitCycles))
}

// multiply multiplies a matrix on wires, which include the gate's own, by the gate from the left.
func (g *Gate) multiply(m circuit.Matrix, wires uint64) {
	dim := uint64(1) << count(wires)
	x, z := kernel.Extract(g.x, wires), kernel.Extract(g.z, wires)
	var factor, old [16]complex128
	if g.is(rotation) {
		sin, cos := math.Sincos(g.angle / 2)
		for row := range dim {
			factor[row*dim+row] = complex(cos, 0)
			factor[row*dim+row^x] += complex(0, -sin) * pauliEntry(x, z, row)
		}
	} else {
		g.spread(factor[:dim*dim], x, z&^x, kernel.Extract(g.negated, wires))
	}
	copy(old[:], m)
	clear(m)
	for row := range dim {
		for k, f := range factor[row*dim : (row+1)*dim] {
			if f != 0 {
				for column, entry := range old[uint64(k)*dim:][:dim] {
					m[row*dim+uint64(column)] += f * entry
				}
			}
		}
	}
}

// spread writes out the matrix of a flip or a dense gate on its targets and controls.
func (g *Gate) spread(full []complex128, targets, controls, negated uint64) {
	own := g.matrix
	if g.is(flip) {
		own = circuit.X.Matrix()
	}
	dim, size := uint64(circuit.Matrix(full).Dim()), uint64(1)<<count(targets)
	for row := range dim {
		if (row^negated)&controls != controls {
			full[row*dim+row] = 1
			continue
		}
		for column := range size {
			full[row*dim+(row&^targets|kernel.Deposit(column, targets))] = own[kernel.Extract(row, targets)*size+column]
		}
	}
}

// eulerCost is that of a one-qubit gate as three rotations.
const eulerCost = rotationCost + 2*diagonalCost

// splits reports whether the gate is better done as three rotations, which need no sweep of their own.
func (p *Planner) splits(g *Gate) bool {
	return g.is(dense) && count(g.z) == 1 && (dense1Cost-eulerCost)*p.lines > eulerCycles
}

// loweredCost returns what the gates cost once lower has been over them.
func (p *Planner) loweredCost(gates []Gate) (cycles float64) {
	for i := range gates {
		if g := &gates[i]; p.splits(g) {
			cycles += eulerCost
		} else {
			cycles += g.cost()
		}
	}
	return cycles
}

// lower turns one-qubit matrices into rotations, and takes out the global phase.
func (p *Planner) lower(out, gates []Gate) []Gate {
	for i := range gates {
		if g := &gates[i]; p.splits(g) {
			out = appendEuler(out, g.matrix, g.x)
		} else {
			out = append(out, *g)
		}
		if last := len(out) - 1; last >= 0 && out[last].Wires() == 0 {
			p.phase = math.Remainder(p.phase-out[last].angle/2, 2*math.Pi)
			out = out[:last]
		}
	}
	return out
}
