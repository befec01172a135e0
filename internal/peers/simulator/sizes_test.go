//go:build peers

package simulator

import (
	"flag"
	"math"
	"testing"
	"time"

	"rfox/internal/peers"
	"rfox/qasm/circuit"
	"rfox/sim"
)

var (
	smallest = flag.Int("smallest", 10, "the fewest `qubits` of BenchmarkSizes")
	largest  = flag.Int("largest", 30, "the most `qubits` of BenchmarkSizes")
)

// ring returns layers of two-qubit gates between neighbours round a ring. They follow a gate on all
// the qubits, since qubits that no gate has reached would cost nothing.
func ring(qubits, layers int, on func(a, b int) []circuit.Op) *circuit.Circuit {
	waking := circuit.Op{Gate: circuit.H, Controls: make([]bool, qubits-1)}
	for qubit := range qubits {
		waking.Qubits = append(waking.Qubits, qubit)
	}
	c := &circuit.Circuit{Qubits: qubits, Ops: []circuit.Op{waking}}
	for layer := range layers {
		for a := layer % 2; a < qubits; a += 2 {
			c.Ops = append(c.Ops, on(a, (a+1)%qubits)...)
		}
	}
	return c
}

// rotation gives each qubit X and Y in turn, which no change of basis makes diagonal.
func rotation(a, b int) []circuit.Op {
	return []circuit.Op{[]*circuit.Gate{circuit.RXX, circuit.RYY}[a%2].By(1, a, b)}
}

// matrix is a run of gates that fuses to one dense matrix.
func matrix(a, b int) []circuit.Op {
	return []circuit.Op{circuit.RY.By(1, a), circuit.ECR.On(a, b), circuit.RY.By(2, a), circuit.ECR.On(b, a)}
}

// cost returns the picoseconds for each amplitude and gate of a ring, without the allocation.
func cost(b *testing.B, qubits int, on func(a, b int) []circuit.Op) float64 {
	layers := max(4, min(100, 4<<max(0, 28-qubits)))
	c, best := ring(qubits, layers, on), math.Inf(1)
	for began := time.Now(); time.Since(began) < time.Second/4; {
		seconds := 0.0
		for _, stage := range must(sim.Run(b.Context(), c, sim.Options{Precision: sim.Single, Explain: true})).Plan.Stages {
			if stage.Name != "allocation" {
				seconds += stage.Seconds
			}
		}
		best = min(best, seconds)
	}
	return math.Ldexp(best/float64(layers*qubits/2), -qubits) * 1e12
}

// BenchmarkSizes measures the cost of a gate for each amplitude, beside the machine's limits.
func BenchmarkSizes(b *testing.B) {
	var measured limits
	peers.Python(b, "simulator_limits.py", nil, &measured)
	update(b, func(f *figures) { f.Limits = measured })
	for qubits := *smallest; qubits <= *largest; qubits += 2 {
		row := costs{Rotation: cost(b, qubits, rotation), Matrix: cost(b, qubits, matrix)}
		update(b, func(f *figures) { f.Sizes[qubits] = row })
	}
	b.ReportMetric(0, "ns/op")
}
