package sim_test

import (
	"math"
	"math/cmplx"
	"slices"

	"rfox/qasm/circuit"
	"rfox/sim"
)

// density is the textbook model that trajectories must agree with: Kraus operators on a density
// matrix for each value of the bits.
type density struct {
	qubits int
	noise  *sim.Noise
	byBits map[int]circuit.Matrix
}

func exactDistribution(c *circuit.Circuit, noise *sim.Noise) map[string]float64 {
	start := make(circuit.Matrix, 1<<(2*c.Qubits))
	start[0] = 1
	d := &density{c.Qubits, noise, map[int]circuit.Matrix{0: start}}
	d.run(c.Ops)
	chances := map[string]float64{}
	for bits, rho := range d.byBits {
		for i := range rho.Dim() {
			chances[c.Key(unpack(bits, c.Bits))] += real(rho[i*rho.Dim()+i])
		}
	}
	return chances
}

func unpack(bits, count int) []bool {
	unpacked := make([]bool, count)
	for i := range unpacked {
		unpacked[i] = bits>>i&1 == 1
	}
	return unpacked
}

func (d *density) run(ops []circuit.Op) {
	for _, op := range ops {
		switch op.Kind {
		case circuit.Apply:
			c := d.calibration(op.Gate.Name, op.Qubits)
			d.apply(op.Qubits, op.Gate.Matrix(op.Params...))
			d.depolarise(op.Qubits, c)
			d.relax(op.Qubits, c.Duration)
		case circuit.Delay:
			d.relax(op.Qubits, op.Params[0])
		case circuit.Reset:
			d.apply(op.Qubits, circuit.Matrix{1, 0, 0, 0}, circuit.Matrix{0, 1, 0, 0})
		case circuit.Measure:
			d.measure(op)
		case circuit.If:
			taken := &density{d.qubits, d.noise, map[int]circuit.Matrix{}}
			for bits, rho := range d.byBits {
				if bits>>op.Block.Condition.Bits()[0]&1 == 1 {
					taken.byBits[bits] = rho
					delete(d.byBits, bits)
				}
			}
			taken.run(op.Block.Body)
			d.run(op.Block.Else)
			for bits, rho := range taken.byBits {
				d.byBits[bits] = sum(d.byBits[bits], rho)
			}
		}
	}
}

func (d *density) calibration(name string, qubits []int) sim.Calibration {
	for _, c := range d.noise.Instructions {
		if c.Name == name && slices.Equal(c.Qubits, qubits) {
			return c
		}
	}
	return sim.Calibration{}
}

func (d *density) measure(op circuit.Op) {
	wrong, after := d.calibration("measure", op.Qubits).Error, map[int]circuit.Matrix{}
	for bits, rho := range d.byBits {
		for outcome, projector := range []circuit.Matrix{{1, 0, 0, 0}, {0, 0, 0, 1}} {
			for flip, chance := range []float64{1 - wrong, wrong} {
				key := bits&^(1<<op.Bit) | (outcome^flip)<<op.Bit
				after[key] = sum(after[key], d.sandwich(rho, projector, op.Qubits).Scale(complex(chance, 0)))
			}
		}
	}
	d.byBits = after
}

// relaxation is amplitude damping, and then as much dephasing as T2 leaves to explain.
func (d *density) relaxation(qubit int, seconds float64) []circuit.Matrix {
	l := d.noise.Qubits[qubit]
	survives, coherence := math.Exp(-seconds/l.T1), math.Exp(-seconds/min(l.T2, 2*l.T1))
	flip := complex(max(0, 1-coherence/math.Sqrt(survives))/2, 0)
	keep := complex(math.Sqrt(survives), 0)
	return []circuit.Matrix{
		circuit.Matrix{1, 0, 0, keep}.Scale(cmplx.Sqrt(1 - flip)),
		circuit.Matrix{1, 0, 0, -keep}.Scale(cmplx.Sqrt(flip)),
		{0, complex(math.Sqrt(1-survives), 0), 0, 0},
	}
}

func (d *density) relax(qubits []int, seconds float64) {
	for _, qubit := range qubits {
		d.apply([]int{qubit}, d.relaxation(qubit, seconds)...)
	}
}

// depolarise mixes in the fully random state until the process fidelity is the gate's.
func (d *density) depolarise(qubits []int, c sim.Calibration) {
	dim, relaxed := float64(int(1)<<len(qubits)), 1.0
	for _, qubit := range qubits {
		var fidelity float64
		for _, k := range d.relaxation(qubit, c.Duration) {
			fidelity += math.Pow(cmplx.Abs(k[0]+k[3])/2, 2)
		}
		relaxed *= fidelity
	}
	wanted := 1 - c.Error*(dim+1)/dim
	share := complex(max(0, (relaxed-wanted)/(relaxed-1/(dim*dim))), 0)
	for bits, rho := range d.byBits {
		random := rho
		for _, qubit := range qubits {
			var twirled circuit.Matrix
			for _, pauli := range []*circuit.Gate{circuit.ID, circuit.X, circuit.Y, circuit.Z} {
				twirled = sum(twirled, d.sandwich(random, pauli.Matrix().Scale(0.5), []int{qubit}))
			}
			random = twirled
		}
		d.byBits[bits] = sum(rho.Scale(1-share), random.Scale(share))
	}
}

func (d *density) apply(qubits []int, kraus ...circuit.Matrix) {
	for bits, rho := range d.byBits {
		var after circuit.Matrix
		for _, k := range kraus {
			after = sum(after, d.sandwich(rho, k, qubits))
		}
		d.byBits[bits] = after
	}
}

// sandwich returns k·rho·k†, with k on those qubits.
func (d *density) sandwich(rho, k circuit.Matrix, qubits []int) circuit.Matrix {
	dim, size := 1<<d.qubits, k.Dim()
	for range 2 {
		// Each round multiplies from the left and takes the adjoint.
		next := make(circuit.Matrix, len(rho))
		for row := range dim {
			for from := range size {
				to, source := 0, row
				for i, qubit := range qubits {
					to, source = to|row>>qubit&1<<i, source&^(1<<qubit)|from>>i&1<<qubit
				}
				for column := range dim {
					next[column*dim+row] += cmplx.Conj(k[to*size+from] * rho[source*dim+column])
				}
			}
		}
		rho = next
	}
	return rho
}

func sum(a, b circuit.Matrix) circuit.Matrix {
	total := slices.Clone(b)
	for i := range a {
		total[i] += a[i]
	}
	return total
}
