package plan

import "slices"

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

// wall is the gates that a search has passed over. A later gate gets past it if it commutes with all.
type wall struct {
	x, z  uint64
	gates int
}

func (w *wall) lets(g *Gate) bool { return g.x&w.z|g.z&w.x == 0 }

func (w *wall) add(g *Gate) { w.x, w.z, w.gates = w.x|g.x, w.z|g.z, w.gates+1 }

// ends reports whether a search should stop: it is out of patience, or nothing can get past.
func (p *Planner) ends(w *wall, r *room) bool { return w.gates >= r.patience || w.x&w.z == p.all }

// pick moves to taken, in order, the gates that fit the room and commute with all that stay behind
// before them. It returns taken and what is left of pending, whose memory it reuses.
func (p *Planner) pick(taken, pending []Gate, r *room) (_, left []Gate) {
	passed, scanned := p.passed[:0], 0
	for w := (wall{}); scanned < len(pending) && !p.ends(&w, r) && len(taken) < r.limit; scanned++ {
		if g := &pending[scanned]; w.lets(g) && r.admits(g) {
			taken = append(taken, *g)
		} else {
			w.add(g)
			passed = append(passed, int32(scanned))
		}
	}
	// The gates that were passed over close ranks at the end of what was scanned.
	for _, i := range slices.Backward(passed) {
		scanned--
		pending[scanned] = pending[i]
	}
	p.passed = passed
	return taken, pending[scanned:]
}

// gain returns the cost of the gates that pick would take, and widens the room as pick would.
func (p *Planner) gain(pending []Gate, r *room) (cycles float64) {
	for i, w := 0, (wall{}); i < len(pending) && !p.ends(&w, r); i++ {
		if g := &pending[i]; w.lets(g) && r.admits(g) {
			cycles += g.cost()
		} else {
			w.add(g)
		}
	}
	return cycles
}

// waiting returns gates that need only more wires to run in the room, one for each such need.
func (p *Planner) waiting(pending []Gate, r *room) (front []Gate) {
	for i, w := 0, (wall{}); i < len(pending) && !p.ends(&w, r); i++ {
		g := &pending[i]
		needs := g.x &^ r.wires
		if w.lets(g) && needs == 0 {
			continue
		}
		if w.lets(g) && !slices.ContainsFunc(front, func(f Gate) bool { return f.x&^r.wires == needs }) {
			front = append(front, *g)
		}
		w.add(g)
	}
	return front
}
