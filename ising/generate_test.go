package ising

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat"
)

func TestEachPairIsAnEdgeWithTheGivenProbability(t *testing.T) {
	const trials = 2000
	for _, probability := range []float64{0, 0.3, 0.8, 1} {
		seen := map[Edge]float64{}
		for seed := range uint64(trials) {
			for _, e := range must(ErdosRenyi(5, probability, 1, seed)).Edges {
				seen[e]++
			}
		}
		for _, e := range must(ErdosRenyi(5, 1, 1, 0)).Edges {
			if math.Abs(seen[e]-trials*probability) > 4*math.Sqrt(trials*probability*(1-probability)) {
				t.Errorf("probability %v: %v is in %v of %d graphs", probability, e, seen[e], trials)
			}
		}
	}
}

func TestRewiringKeepsTheEdgesAndMovesTheGivenShare(t *testing.T) {
	const n = 2000
	for _, probability := range []float64{0, 0.7} {
		edges, moved := must(WattsStrogatz(n, 6, probability, 1, 1)).Edges, 0.0
		for _, e := range edges {
			if min(e.V-e.U, n-e.V+e.U) > 3 {
				moved++
			}
		}
		if len(edges) != 3*n || math.Abs(moved/(3*n)-probability) > 0.03*probability {
			t.Errorf("probability %v: %v of %d edges moved", probability, moved, len(edges))
		}
	}
	for nodes, want := range map[int]int{1: 0, 5: 10, 7: 21, 8: 24} {
		if got := len(must(WattsStrogatz(nodes, 6, 1, 1, 1)).Edges); got != want {
			t.Errorf("%d nodes: %d edges, want %d", nodes, got, want)
		}
	}
}

func TestFieldsAreUniformAndFollowTheSeed(t *testing.T) {
	p := must(OnGraph(10_000, nil, 3, 7))
	mean, variance := stat.MeanVariance(p.Fields, nil)
	if math.Abs(mean) > 0.07 || math.Abs(variance-3) > 0.11 || slices.Max(p.Fields) > 3 || slices.Min(p.Fields) < -3 {
		t.Errorf("mean %v, variance %v", mean, variance)
	}
	if !reflect.DeepEqual(p, must(OnGraph(10_000, nil, 3, 7))) || p.Fields[0] == must(OnGraph(1, nil, 3, 8)).Fields[0] {
		t.Error("the fields do not follow the seed")
	}
}

func TestGeneratorsRefuseNonsense(t *testing.T) {
	refused := func(_ *Problem, err error) bool { return err != nil }
	for name, ok := range map[string]bool{
		"no nodes":       refused(ErdosRenyi(0, 0.5, 1, 1)),
		"probability":    refused(ErdosRenyi(3, math.NaN(), 1, 1)),
		"negative field": refused(ErdosRenyi(3, 0.5, -1, 1)),
		"too many edges": refused(ErdosRenyi(100_000, 0.8, 1, 1)),
		"odd degree":     refused(WattsStrogatz(9, 3, 0.5, 1, 1)),
		"stray edge":     refused(OnGraph(2, []Edge{{0, 2, 1}}, 1, 1)),
	} {
		if !ok {
			t.Errorf("%s was accepted", name)
		}
	}
}
