package minimise

import (
	"context"
	"math"
)

// network finds a maximum flow by Dinic's method. Arcs 2k and 2k+1 are each other's reverse.
type network struct {
	source, sink int
	// tolerance is the spare capacity below which an arc counts as full.
	tolerance float64
	arcsFrom  [][]int
	head      []int
	spare     []float64
}

// newNetwork returns a network of that many nodes, with a source and a sink after them.
func newNetwork(nodes int, tolerance float64) *network {
	return &network{source: nodes, sink: nodes + 1, tolerance: tolerance, arcsFrom: make([][]int, nodes+2)}
}

func (n *network) join(u, v int, forward, backward float64) {
	n.arcsFrom[u] = append(n.arcsFrom[u], len(n.head))
	n.arcsFrom[v] = append(n.arcsFrom[v], len(n.head)+1)
	n.head, n.spare = append(n.head, v, u), append(n.spare, forward, backward)
}

// pull draws a node to the source's side of the cut, or with a negative strength to the sink's.
func (n *network) pull(node int, strength float64) {
	if strength > 0 {
		n.join(n.source, node, strength, 0)
	} else {
		n.join(node, n.sink, -strength, 0)
	}
}

func (n *network) saturate(ctx context.Context) error {
	for ctx.Err() == nil {
		level := n.levels(n.source, 0)
		if level[n.sink] == 0 {
			return nil
		}
		next := make([]int, len(level))
		for ctx.Err() == nil && n.push(n.source, math.Inf(1), level, next) > 0 {
			continue
		}
	}
	return ctx.Err()
}

// levels numbers the nodes from 1 by their distance from start over arcs that are not full, and
// leaves 0 for those out of reach. With reverse = 1 it follows the arcs backwards.
func (n *network) levels(start, reverse int) []int {
	level := make([]int, len(n.arcsFrom))
	level[start] = 1
	for queue := []int{start}; len(queue) > 0; queue = queue[1:] {
		for _, arc := range n.arcsFrom[queue[0]] {
			if to := n.head[arc]; level[to] == 0 && n.spare[arc^reverse] > n.tolerance {
				level[to] = level[queue[0]] + 1
				queue = append(queue, to)
			}
		}
	}
	return level
}

// push sends flow down one shortest path. next holds each node's first arc not yet found useless.
func (n *network) push(node int, limit float64, level, next []int) float64 {
	if node == n.sink {
		return limit
	}
	for ; next[node] < len(n.arcsFrom[node]); next[node]++ {
		arc := n.arcsFrom[node][next[node]]
		if n.spare[arc] <= n.tolerance || level[n.head[arc]] != level[node]+1 {
			continue
		}
		if sent := n.push(n.head[arc], min(limit, n.spare[arc]), level, next); sent > 0 {
			n.spare[arc] -= sent
			n.spare[arc^1] += sent
			return sent
		}
	}
	return 0
}
