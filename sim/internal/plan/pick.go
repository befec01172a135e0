package plan

// room says which gates can run together: those that mix only its wires, to which it may add.
type room struct {
	wires uint64
	// spare is the number of wires that it can still add; of those, foreign may be outside near.
	spare, foreign int
	near           uint64
	// barred holds the wires that no gate may touch at all.
	barred uint64
	// chain admits only what a chain of the kernels can do.
	chain bool
	// patience is the number of gates that a search passes over before it gives up.
	patience int
	// limit is the most gates to take.
	limit int
}

// admits reports whether the gate fits, and adds its wires if it does.
func (r *room) admits(g *Gate) bool {
	if g.Wires()&r.barred != 0 || r.chain && g.detail != nil && g.kind != table {
		return false
	}
	added := g.x &^ r.wires
	if added == 0 {
		return true
	}
	spare, foreign := r.spare-count(added), r.foreign-count(added&^r.near)
	if spare < 0 || foreign < 0 {
		return false
	}
	r.wires, r.spare, r.foreign = r.wires|added, spare, foreign
	return true
}

// pick moves to taken, in order, the gates that fit the room and commute with all that stay behind
// before them. It returns taken and what is left of pending, whose memory it reuses.
func (p *Planner) pick(taken, pending []Gate, r *room) (_, left []Gate) {
	passed := p.passed[:0]
	var x, z uint64
	scanned, limit := 0, len(taken)+r.limit
	for ; scanned < len(pending) && len(passed) < r.patience && len(taken) < limit; scanned++ {
		g := &pending[scanned]
		if g.x&z|g.z&x == 0 && r.admits(g) {
			taken = append(taken, *g)
		} else {
			x, z = x|g.x, z|g.z
			passed = append(passed, int32(scanned))
		}
	}
	// The gates that were passed over close ranks at the end of what was scanned.
	for i := len(passed) - 1; i >= 0; i-- {
		scanned--
		pending[scanned] = pending[passed[i]]
	}
	p.passed = passed
	return taken, pending[scanned:]
}

// gain returns the cost of the gates that pick would take, and widens the room as pick would.
func gain(pending []Gate, r *room) (cycles float64) {
	var x, z uint64
	for i, passed := 0, 0; i < len(pending) && passed < r.patience; i++ {
		if g := &pending[i]; g.x&z|g.z&x == 0 && r.admits(g) {
			cycles += g.cost()
		} else {
			x, z, passed = x|g.x, z|g.z, passed+1
		}
	}
	return cycles
}
