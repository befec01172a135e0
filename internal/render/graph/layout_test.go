package graph

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestNodesStayApartAndInTheSamePlaces(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for trial := range 120 {
		neighbours := make([][]int, 1+random.IntN(100))
		for range int(random.ExpFloat64() * float64(len(neighbours))) {
			// Every third graph is a star, whose leaves no distance tells apart.
			u, v := min(trial%3, 1)*random.IntN(len(neighbours)), random.IntN(len(neighbours))
			if u != v && !slices.Contains(neighbours[u], v) {
				neighbours[u], neighbours[v] = append(neighbours[u], v), append(neighbours[v], u)
			}
		}
		points := arrange(neighbours)
		for i, p := range points {
			for j, q := range points[:i] {
				if apart := p.Sub(q).Length(); !(apart > 0.8) {
					t.Fatalf("trial %d: nodes %d and %d are %v apart", trial, i, j, apart)
				}
			}
		}
		if trial%10 == 1 && !slices.Equal(points, arrange(neighbours)) {
			t.Fatalf("trial %d has two layouts", trial)
		}
	}
}
