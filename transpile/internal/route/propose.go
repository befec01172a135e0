package route

import (
	"iter"
	"math"
	"math/bits"

	"rfox/transpile/internal/ir"
)

// propose offers each move that could bring a ready gate of the current state nearer, with an
// estimate of how the state after it would be judged.
func (b *beam) propose(parent int32, judged float32) {
	clear(b.listed)
	offer := func(mv move, change float32) { b.options.add(option{judged + change + b.jitter(mv), parent, mv}) }
	for i := range b.wires {
		id, w := ir.Virtual(i), &b.wires[i]
		if !b.waiting(id) {
			continue
		}
		for _, site := range b.chip.Neighbours[w.site] {
			if w.locked {
				mv := move{lean, w.site, site}
				offer(mv, b.expense(id, b.holder[site], b.slidePrice(mv))-b.style.task)
			}
			if mv := (move{swap, w.site, site}); b.leads(id, b.holder[site]) {
				offer(mv, b.swapEffect(mv))
			}
		}
		near := b.chip.Distances(w.site)
		for _, t := range b.comingOf(id) {
			if price := b.entries[t.entry].bridge; t.ready && near[t.site] == 2 && price > 0 && id < t.other {
				offer(move{bridge, w.site, t.site}, b.expense(id, t.other, price)-b.style.task-b.style.strain*t.weight*b.tension[2])
			}
		}
	}
}

// waiting reports whether the wire has a turn or a ready gate to do.
func (b *beam) waiting(id ir.Virtual) bool {
	w := &b.wires[id]
	for left := w.left; left != 0 && !w.locked; left &= left - 1 {
		if e := &b.entries[w.base+int32(bits.TrailingZeros64(left))]; e.other != nobody && b.ready(e) {
			return true
		}
	}
	return w.locked
}

// leads reports whether a swap is to be offered from this waiting wire's side, so that none is offered
// twice. In a parity network the side matters: only that wire can take its turn.
func (b *beam) leads(id, other ir.Virtual) bool {
	if other == nobody || b.wires[id].locked {
		return true
	}
	return !b.wires[other].locked && (id < other || !b.waiting(other))
}

func (b *beam) comingOf(id ir.Virtual) []term {
	if !b.listed[id] {
		b.lists[id], b.listed[id] = b.coming(b.lists[id][:0], id), true
	}
	return b.lists[id]
}

// expense returns a move's price, with that of the depth that it adds. Wires that lag get a discount,
// or their gates would be left until nothing could run beside them.
func (b *beam) expense(first, second ir.Virtual, price int8) float32 {
	const farBehind = 30
	clock := b.wires[first].clock
	if second != nobody {
		clock = max(clock, b.wires[second].clock)
	}
	return float32(price) + priceOfALayer*float32(max(0, clock+int32(price)-b.depth)-min(b.depth-clock, farBehind))
}

func (b *beam) swapEffect(mv move) float32 {
	first, second := b.holder[mv.from], b.holder[mv.to]
	price := b.slidePrice(mv)
	if !b.parity {
		price, _ = b.swapPrice(first, second)
	}
	effect := b.expense(first, second, price) + b.moveEffect(first, second, mv.to)
	if second != nobody {
		effect += b.moveEffect(second, first, mv.from)
	} else {
		// Steps onto empty qubits slowly scatter the wires, which the coming gates do not show.
		const priceOfStraying = 1
		effect += priceOfStraying
	}
	if b.wires[first].locked {
		effect -= b.style.task
	}
	return effect
}

// moveEffect returns the worth of the strain and the gates that a wire's move to a site brings.
func (b *beam) moveEffect(id, partner ir.Virtual, to ir.Physical) float32 {
	before, after := b.chip.Distances(b.wires[id].site), b.chip.Distances(to)
	var strain, tasks float32
	for _, t := range b.comingOf(id) {
		if t.other == partner {
			continue
		}
		if strain += t.weight * (b.tension[after[t.site]] - b.tension[before[t.site]]); t.ready && after[t.site] == 1 {
			tasks++
		}
	}
	return b.style.strain*strain - b.style.task*tasks
}

type option struct {
	estimate float32
	parent   int32
	move     move
}

// options collects moves, and hands out the best first.
type options struct {
	list  []option
	least float32
}

func (o *options) reset() { o.list, o.least = o.list[:0], math.MaxFloat32 }

func (o *options) add(candidate option) {
	// A move this far behind the best is not worth sorting.
	const hopeless = 12
	if candidate.estimate < o.least+hopeless {
		o.list, o.least = append(o.list, candidate), min(o.least, candidate.estimate)
	}
}

// best yields at most count options from a heap, since only few of them are ever asked for.
func (o *options) best(count int) iter.Seq[option] {
	return func(yield func(option) bool) {
		for i := len(o.list)/2 - 1; i >= 0; i-- {
			o.sink(i)
		}
		for ; count > 0 && len(o.list) > 0 && yield(o.list[0]); count-- {
			last := len(o.list) - 1
			o.list[0], o.list = o.list[last], o.list[:last]
			o.sink(0)
		}
	}
}

func (o *options) sink(i int) {
	for heap := o.list; 2*i+1 < len(heap); {
		child := 2*i + 1
		if child+1 < len(heap) && heap[child+1].estimate < heap[child].estimate {
			child++
		}
		if heap[i].estimate <= heap[child].estimate {
			return
		}
		heap[i], heap[child], i = heap[child], heap[i], child
	}
}
