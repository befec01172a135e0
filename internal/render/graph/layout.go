package graph

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/mds"

	"rfox/internal/render/canvas"
)

// arrange places the nodes of a graph, no two closer than about 1. It draws nothing at random.
func arrange(neighbours [][]int) []canvas.Point {
	const denseDegree = 4.5
	n, ends := len(neighbours), 0
	for _, list := range neighbours {
		ends += len(list)
	}
	degree := float64(ends) / float64(max(n, 1))
	if order := chain(neighbours); order != nil {
		return snake(order)
	}
	// Springs would only pull a dense graph into a knot, whose edges run through its nodes.
	if n <= mostOnRing && (degree > denseDegree || degree > float64(n-1)/2) {
		return ring(n)
	}
	distances := distances(neighbours)
	points := embed(distances)
	relax(points, distances)
	separate(points)
	return points
}

const mostOnRing = 80

// chain returns the nodes in order if they form paths and nothing else, and otherwise nil.
func chain(neighbours [][]int) []int {
	var order []int
	seen := make([]bool, len(neighbours))
	for start, list := range neighbours {
		if len(list) > 2 {
			return nil
		}
		for node := start; len(list) < 2 && !seen[node]; {
			order, seen[node] = append(order, node), true
			if i := slices.IndexFunc(neighbours[node], func(next int) bool { return !seen[next] }); i >= 0 {
				node = neighbours[node][i]
			}
		}
	}
	if len(order) < len(neighbours) {
		return nil
	}
	return order
}

// snake lays the nodes in rows that run to and fro.
func snake(order []int) []canvas.Point {
	across := max(12, int(math.Sqrt(1.7*float64(len(order)))))
	points := make([]canvas.Point, len(order))
	for i, node := range order {
		row, column := i/across, i%across
		if row%2 == 1 {
			column = across - 1 - column
		}
		points[node] = canvas.Pt(float64(column), float64(row))
	}
	return points
}

// ring sets the nodes clockwise from the top of a circle that has room for the edges between them.
func ring(n int) []canvas.Point {
	points := make([]canvas.Point, n)
	radius := max(0.5/math.Sin(math.Pi/float64(n)), min(float64(n)/4, 2.6))
	for i := range points {
		points[i] = canvas.Polar(radius, math.Pi/2-2*math.Pi*float64(i)/float64(n))
	}
	return points
}

// distances returns the length of the shortest path between each two nodes. Those with no path
// count as a little further apart than any others.
func distances(neighbours [][]int) *mat.SymDense {
	n := len(neighbours)
	steps, longest := make([]float64, n*n), 1.0
	for from := range n {
		row := steps[from*n:][:n]
		for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
			for _, next := range neighbours[queue[0]] {
				if next != from && row[next] == 0 {
					row[next], queue = row[queue[0]]+1, append(queue, next)
				}
			}
		}
		longest = max(longest, slices.Max(row))
	}
	for i := range steps {
		if steps[i] == 0 && i/n != i%n {
			steps[i] = 0.5*longest + 1.5
		}
	}
	return mat.NewSymDense(n, steps)
}

// embed gives a first layout by classical scaling, with its longer direction across. A small spiral
// is added to part the nodes that it cannot tell apart.
func embed(distances *mat.SymDense) []canvas.Point {
	const goldenAngle = 2.399963229728653
	var coordinates mat.Dense
	dimensions, _ := mds.TorgersonScaling(&coordinates, nil, distances)
	points := make([]canvas.Point, distances.SymmetricDim())
	for i := range points {
		var place [2]float64
		for axis := range min(dimensions, len(place)) {
			place[axis] = coordinates.At(i, axis)
		}
		points[i] = canvas.Pt(place[0], place[1]).Add(canvas.Polar(0.05, goldenAngle*float64(i)))
	}
	return points
}

// relax moves each node in turn to where its distances to the others best match those in the graph,
// near ones weighing most: stress majorisation.
func relax(points []canvas.Point, distances *mat.SymDense) {
	const rounds = 80
	for range rounds {
		for i, p := range points {
			var sum canvas.Point
			weights := 0.0
			for j, q := range points {
				if away := p.Sub(q); j != i && away != (canvas.Point{}) {
					wanted := distances.At(i, j)
					weight := 1 / (wanted * wanted)
					sum, weights = sum.Add(q.Add(away.Times(wanted/away.Length())).Times(weight)), weights+weight
				}
			}
			if weights > 0 {
				points[i] = sum.Times(1 / weights)
			}
		}
	}
}

// separate pushes apart the nodes that are closer than 1, after spreading a crowded layout.
func separate(points []canvas.Point) {
	const rounds, areaEach, near = 60, 1.8, 0.95
	box := canvas.Enclose(points...).Grow(0.5)
	if crowding := areaEach * float64(len(points)) / (box.Width() * box.Height()); crowding > 1 {
		for i := range points {
			points[i] = points[i].Times(math.Sqrt(crowding))
		}
	}
	for round, moved := 0, true; moved && round < rounds; round++ {
		moved = false
		for i := range points {
			for j := range i {
				away := points[i].Sub(points[j])
				if length := away.Length(); 0 < length && length < near {
					push := away.Times((1 - length) / length / 2)
					points[i], points[j], moved = points[i].Add(push), points[j].Sub(push), true
				}
			}
		}
	}
}
