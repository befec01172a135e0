package ising

import (
	"context"
	"errors"
	"math"
	"strings"
	"testing"
)

func TestMetricsOfAWorkedExample(t *testing.T) {
	// The energies of 00, 01, 10 and 11 are 0.5, 0.5, 1.5 and −2.5.
	p := &Problem{Fields: []float64{1, 0.5}, Edges: []Edge{{0, 1, 1}}}
	got := must(Score(t.Context(), p, must(p.Ground(t.Context())), map[string]int{"10": 3, "0 1": 1, "01": 2, "11": 2, "00": 0}))
	want := Scores{
		Ground: State{"11", -2.5}, Winner: State{"01", 0.5},
		Metrics: Metrics{
			CostDifference: 3, ExpectedEnergy: 0.125, EnergyVariance: 2.484375,
			Hamming: 1, Overlap: 0.5, MeanHamming: 0.75, GroundProbability: 0.25,
		},
	}
	if *got != want {
		t.Errorf("got %+v, want %+v", *got, want)
	}
}

func TestScoresGoToTheNearestGroundState(t *testing.T) {
	p := must(ErdosRenyi(5, 1, 0, 1))
	got := must(Score(t.Context(), p, must(p.Ground(t.Context())), map[string]int{"11101": 2, "00000": 1, "11111": 1}))
	if got.Ground.Bits != "11111" || got.Metrics.Hamming != 1 || got.Metrics.GroundProbability != 0.5 {
		t.Errorf("got %+v", got)
	}
}

func TestUnfitCountsAreRefused(t *testing.T) {
	g := must(chain.Ground(t.Context()))
	for want, counts := range map[string]map[string]int{
		"no shots":            {"010": 0},
		"the problem has 3":   {"01": 1},
		"differ in length":    {"010": 1, "1": 1},
		"negative":            {"010": -1},
		"string of 0s and 1s": {"012": 1},
	} {
		if _, err := Score(t.Context(), chain, g, counts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", counts, err, want)
		}
	}
}

func TestJSDistance(t *testing.T) {
	zero := map[string]int{"0": 5}
	for _, c := range []struct {
		other map[string]int
		want  float64
	}{
		{map[string]int{"0": 70}, 0},
		{map[string]int{"1": 1}, 1},
		{map[string]int{"0": 2, "1": 2}, math.Sqrt(1.5 - 0.75*math.Log2(3))},
	} {
		if got := must(JSDistance(zero, c.other)); !near(got, c.want) || got != must(JSDistance(c.other, zero)) {
			t.Errorf("%v: got %v, want %v", c.other, got, c.want)
		}
	}
	if _, err := JSDistance(zero, map[string]int{"00": 1}); err == nil {
		t.Error("counts of different widths were compared")
	}
}

func TestScoringStopsWhenCancelled(t *testing.T) {
	p := &Problem{Fields: []float64{0, 0}, Edges: []Edge{{0, 1, 1}}}
	g := must(p.Ground(t.Context()))
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Score(ctx, p, g, map[string]int{"01": 1}); !errors.Is(err, context.Canceled) {
		t.Errorf("Score gave %v", err)
	}
	if _, err := Guess(ctx, p, g); !errors.Is(err, context.Canceled) {
		t.Errorf("Guess gave %v", err)
	}
}
