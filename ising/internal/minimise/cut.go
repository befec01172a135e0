package minimise

import (
	"context"
	"math"

	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
)

// cuts describes every minimum cut at once, after Picard and Queyranne: given a maximum flow, they
// are the sets of nodes that hold the source, lack the sink, and that no unfilled arc leaves.
type cuts struct {
	flipped []bool
	// lowest is the ground state with every group on the sink's side.
	lowest []bool
	// groups are the spins that neither terminal holds; those of one group change sides together.
	groups [][]int
	// implies lists pairs of groups: if the first is on the source's side, so is the second.
	implies [][2]int
}

func (m *Model) cut(ctx context.Context, flipped []bool) (States, error) {
	net := newNetwork(len(m.Fields), m.tolerance())
	for u, h := range m.Fields {
		net.pull(u, -sign(flipped[u])*h)
		for _, bond := range m.Bonds[u] {
			if u < bond.To {
				net.join(u, bond.To, math.Abs(bond.J), math.Abs(bond.J))
			}
		}
	}
	if err := net.saturate(ctx); err != nil {
		return nil, err
	}
	c := &cuts{flipped: flipped, lowest: make([]bool, len(m.Fields))}
	fromSource, toSink := net.levels(net.source, 0), net.levels(net.sink, 1)
	free := simple.NewDirectedGraph()
	for u := range m.Fields {
		c.lowest[u] = (fromSource[u] > 0) != flipped[u]
		if fromSource[u] == 0 && toSink[u] == 0 {
			free.AddNode(simple.Node(u))
		}
	}
	c.group(net, free)
	return c, nil
}

// group gathers the free spins into the strongly connected components of the unfilled arcs.
func (c *cuts) group(net *network, free *simple.DirectedGraph) {
	var open [][2]int
	for arc, to := range net.head {
		from := net.head[arc^1]
		if net.spare[arc] > net.tolerance && free.Node(int64(from)) != nil && free.Node(int64(to)) != nil {
			free.SetEdge(simple.Edge{F: simple.Node(from), T: simple.Node(to)})
			open = append(open, [2]int{from, to})
		}
	}
	groupOf := make([]int, len(c.lowest))
	for g, nodes := range topo.TarjanSCC(free) {
		spins := make([]int, len(nodes))
		for i, node := range nodes {
			spins[i], groupOf[node.ID()] = int(node.ID()), g
		}
		c.groups = append(c.groups, spins)
	}
	for _, arc := range open {
		if from, to := groupOf[arc[0]], groupOf[arc[1]]; from != to {
			c.implies = append(c.implies, [2]int{from, to})
		}
	}
}

func (c *cuts) Unique() bool { return len(c.groups) == 0 }

// Nearest is a second minimum cut, in which each spin pulls its group to the side it is on. The
// least such cut is unique, so the order of the groups does not matter.
func (c *cuts) Nearest(state []bool) {
	net := newNetwork(len(c.groups), 0)
	for g, spins := range c.groups {
		votes := 0.0
		for _, u := range spins {
			votes += sign(state[u] != c.flipped[u])
		}
		net.pull(g, votes)
	}
	for _, pair := range c.implies {
		net.join(pair[0], pair[1], math.Inf(1), 0)
	}
	_ = net.saturate(context.Background()) // fails only when cancelled
	copy(state, c.lowest)
	for g, level := range net.levels(net.source, 0)[:len(c.groups)] {
		for _, u := range c.groups[g] {
			state[u] = (level > 0) != c.flipped[u]
		}
	}
}
