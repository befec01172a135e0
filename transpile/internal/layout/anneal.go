package layout

import (
	"math"
	"math/rand/v2"
	"slices"

	"rfox/transpile/internal/chip"
	"rfox/transpile/internal/ir"
)

// Attraction says how much each two wires want to be near.
type Attraction [][]pull

type pull struct {
	wire     ir.Virtual
	strength float32
}

// AttractionOf weighs the program's two-qubit gates, each less than the one before on its wires, so
// that a gate horizon layers in counts about a third as much as the first.
func AttractionOf(p ir.Program[ir.Virtual], horizon float64) Attraction {
	attraction, depth := make(Attraction, p.Width), make([]int, p.Width)
	for op := range ir.All(p.Ops) {
		if op.Kind != ir.Pair {
			continue
		}
		layer := max(depth[op.Qubits[0]], depth[op.Qubits[1]])
		// The floor keeps wires that meet only late from drifting apart.
		strength := float32(max(math.Exp(-float64(layer)/horizon), 1e-3))
		for side, wire := range op.Qubits {
			depth[wire] = layer + 1
			other := op.Qubits[1-side]
			if i := slices.IndexFunc(attraction[wire], func(p pull) bool { return p.wire == other }); i >= 0 {
				attraction[wire][i].strength += strength
			} else {
				attraction[wire] = append(attraction[wire], pull{other, strength})
			}
		}
	}
	return attraction
}

// sweeps returns how many moves Anneal tries for each wire. Larger layouts take longer to settle.
func (a Attraction) sweeps() int { return 60 + 4*len(a) }

// Work returns about how long Anneal takes, in the router's units of work.
func (a Attraction) Work() int {
	work := 0
	for _, pulls := range a {
		work += 8 + len(pulls)/2
	}
	return a.sweeps() * work
}

// Regions returns, for each qubit of the chip's main part, the size qubits nearest to it. The regions
// whose qubits are closest together come first: those away from the chip's edge and its dead links.
func Regions(c *chip.Chip, size int) [][]ir.Physical {
	const mostCentres = 256
	var regions [][]ir.Physical
	spread := map[ir.Physical]int{}
	for centres := range slices.Chunk(c.Main, len(c.Main)/mostCentres+1) {
		region, total := c.Around(centres[0])[:size], 0
		for i, q := range region {
			for _, other := range region[:i] {
				total += int(c.Distances(q)[other])
			}
		}
		regions, spread[centres[0]] = append(regions, region), total
	}
	slices.SortStableFunc(regions, func(a, b []ir.Physical) int { return spread[a[0]] - spread[b[0]] })
	return regions
}

// Anneal returns a site for each of the wires, with those that attract each other near. It starts in
// one of the regions, most often an early one.
func (a Attraction) Anneal(c *chip.Chip, regions [][]ir.Physical, wires []ir.Virtual, random *rand.Rand) []ir.Physical {
	region := regions[int(math.Pow(random.Float64(), 6)*float64(len(regions)))]
	sites, holder := make([]ir.Physical, len(a)), slices.Repeat([]ir.Virtual{-1}, c.Size())
	var total float32
	for i, at := range random.Perm(len(wires)) {
		sites[wires[i]], holder[region[at]] = region[at], wires[i]
		for _, p := range a[wires[i]] {
			total += p.strength
		}
	}
	// strain returns how much moving a wire adds, leaving out the wire that it changes places with.
	strain := func(wire, except ir.Virtual, from, to ir.Physical) (change float32) {
		before, after := c.Distances(from), c.Distances(to)
		for _, p := range a[wire] {
			if p.wire != except {
				change += p.strength * float32(after[sites[p.wire]]-before[sites[p.wire]])
			}
		}
		return change
	}

	const hottest, coldest = 0.7, 0.02
	moves := a.sweeps() * len(wires)
	temperature, cooling := hottest*float64(total)/float64(len(wires)), math.Pow(coldest/hottest, 1/float64(moves))
	for range moves {
		temperature *= cooling
		wire := wires[random.IntN(len(wires))]
		beside := c.Neighbours[sites[a[wire][random.IntN(len(a[wire]))].wire]]
		from, to := sites[wire], beside[random.IntN(len(beside))]
		other := holder[to]
		change := strain(wire, other, from, to)
		if other >= 0 {
			change += strain(other, wire, to, from)
		}
		if change > 0 && float64(change) > temperature*random.ExpFloat64() {
			continue
		}
		if sites[wire], holder[to], holder[from] = to, wire, other; other >= 0 {
			sites[other] = from
		}
	}
	return ir.Pick(sites, wires)
}
