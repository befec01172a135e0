package engine_test

import (
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"rfox/sim/internal/engine"
	"rfox/sim/internal/reference"
)

func TestSamplesFollowTheAmplitudes(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 3))
	for _, wires := range []int{1, 3, 10} {
		state := prepared(t, engine.Config{Wires: wires}, reference.Random(rng, wires, 100))
		chances := map[uint64]float64{}
		for index := range uint64(1) << wires {
			chances[index] = real(state.Amplitude(index) * cmplx.Conj(state.Amplitude(index)))
		}
		// Many small samples must add up to the same distribution as a large one.
		for _, test := range []struct{ shots, times int }{{1, 5000}, {30, 1000}, {10_000, 10}, {1e9, 1}} {
			counts := map[uint64]int{}
			for range test.times {
				err := state.Sample(t.Context(), test.shots, rng, func(index uint64, count int) error {
					counts[index] += count
					return nil
				})
				if err != nil {
					t.Fatal(err)
				}
			}
			if err := reference.Fits(counts, chances, test.shots*test.times); err != nil {
				t.Errorf("%d wires, %d shots at a time: %v", wires, test.shots, err)
			}
		}
	}
}
