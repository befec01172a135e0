package route

import (
	"math"
	"math/rand/v2"
)

// priceOfALayer is what a unit of depth is worth in two-qubit gates: enough to settle near ties.
const priceOfALayer = 0.1

// price is what a finished routing is judged by.
func price(cost, depth int32) float64 { return float64(cost) + priceOfALayer*float64(depth) }

// style is how a search judges a state that is not finished. No one style is best for all circuits,
// so each attempt draws its own, and the good ones go on to the later rounds.
type style struct {
	// fade is the factor by which each gate ahead of a gate lessens its weight in the strain.
	fade float64
	// bend is how much less each further step between two wires adds to their strain. It suits a wire
	// that has many partners to visit in any order.
	bend float32
	// strain is the price of a unit of strain, and task the reward for one done, in two-qubit gates.
	strain, task float32
}

// drawStyle varies the middle of a wide, flat optimum by about a third.
func drawStyle(random *rand.Rand, bent bool) style {
	near := func(middle float64) float64 { return middle * math.Exp(0.3*(2*random.Float64()-1)) }
	s := style{fade: near(0.45), strain: float32(near(1.9)), task: float32(near(2.5))}
	if bent {
		s.bend, s.strain = 0.3, 1.3*s.strain
	}
	return s
}

// paced returns the style with a reward that follows what a task has been found to cost. Too small a
// reward would favour the states that put off their work.
func (s style) paced(cost, tasks int32) style {
	s.task += 0.7 * float32(cost) / float32(tasks)
	return s
}

// weights returns the powers of fade that are large enough to matter.
func (s style) weights() []float32 {
	const faint = 0.08
	var powers []float32
	for power := 1.0; power > faint; power *= s.fade {
		powers = append(powers, float32(power))
	}
	return powers
}

// tensions returns the strain of a gate of weight 1 at each distance.
func (s style) tensions(farthest int) []float32 {
	tensions := make([]float32, farthest+1)
	for distance := 2; distance <= farthest; distance++ {
		tensions[distance] = tensions[distance-1] + 1/(1+s.bend*float32(distance-2))
	}
	return tensions
}

func (s style) judge(t *tally) float64 {
	return price(t.cost, t.depth) + float64(s.strain*t.strain) - float64(s.task)*float64(t.done)
}
