package layout

import (
	"math/rand/v2"
	"slices"
	"testing"

	"rfox/transpile/internal/chip"
	"rfox/transpile/internal/ir"
)

// comb returns a row of 60 qubits with a blind alley of 4 on every fifth.
func comb() *chip.Chip {
	links, size := chip.Line(60).Links, ir.Physical(60)
	for root := ir.Physical(0); root < 60; root += 5 {
		for last, end := root, size+4; size < end; last, size = size, size+1 {
			links = append(links, chip.Link{A: last, B: size})
		}
	}
	return chip.New(make([]chip.Qubit, size), links)
}

func TestLineFindsItsWayOutOfBlindAlleys(t *testing.T) {
	c := comb()
	for seed := range uint64(50) {
		line := Line(c, 40, rand.New(rand.NewPCG(seed, 0)))
		for i := 1; i < len(line); i++ {
			if c.Link(line[i-1], line[i]) == nil {
				t.Fatalf("seed %d: %v is not a line", seed, line)
			}
		}
		if wide := Widen(c, line, 100); len(line) != 40 || len(slices.Compact(slices.Sorted(slices.Values(wide)))) != 100 {
			t.Fatalf("seed %d: a line of %d, widened to %v", seed, len(line), wide)
		}
	}
}
