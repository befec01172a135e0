package sim

import (
	"context"
	"fmt"
	"iter"
	"math/bits"

	"rfox/qasm/circuit"
	"rfox/sim/internal/engine"
	"rfox/sim/internal/shots"
)

// State is a statevector, with qubit 0 as the lowest bit of an index. Any number of goroutines may
// read its amplitudes at once.
type State struct {
	stored *engine.State
	// wires gives the wire of each qubit. An idle qubit is |0⟩ and is not stored.
	wires []int
	// places gives each qubit's bit in a stored index; for an idle one, a bit past the state's end.
	places []uint64
}

func stateQubits(c *circuit.Circuit) []int {
	if c.Physical {
		return c.UsedQubits()
	}
	qubits := make([]int, c.Qubits)
	for i := range qubits {
		qubits[i] = i
	}
	return qubits
}

func newState(stored *engine.State, qubits, wireOf []int) *State {
	s := &State{stored: stored}
	idle := uint64(1) << stored.Bits
	for _, qubit := range qubits {
		wire, place := wireOf[qubit], idle
		if wire == shots.Idle {
			idle <<= 1
		} else {
			place = 1 << stored.Position(wire)
		}
		s.wires, s.places = append(s.wires, wire), append(s.places, place)
	}
	return s
}

// Qubits returns the number of qubits.
func (s *State) Qubits() int { return len(s.wires) }

// Amplitude returns the amplitude of a basis state, whose index must be below 2^Qubits.
func (s *State) Amplitude(index int) complex128 {
	if index>>s.Qubits() != 0 {
		panic(fmt.Sprintf("sim: a state of %d qubits has no index %d", s.Qubits(), index))
	}
	var stored uint64
	for rest := uint(index); rest != 0; rest &= rest - 1 {
		stored |= s.places[bits.TrailingZeros(rest)]
	}
	return s.stored.Amplitude(stored)
}

// All visits every index in order, with its amplitude.
func (s *State) All() iter.Seq2[int, complex128] {
	return func(yield func(int, complex128) bool) {
		var stored uint64
		for index := 0; yield(index, s.stored.Amplitude(stored)) && index+1 < 1<<s.Qubits(); index++ {
			for _, place := range s.places[:bits.TrailingZeros(^uint(index))+1] {
				stored ^= place
			}
		}
	}
}

// Bloch returns the expectation values of X, Y and Z on a qubit. Call it from one goroutine at a time.
func (s *State) Bloch(qubit int) [3]float64 {
	if s.wires[qubit] == shots.Idle {
		return [3]float64{0, 0, 1}
	}
	var vector [3]float64
	wire := uint64(1) << s.wires[qubit]
	for axis, pauli := range []engine.Pauli{{X: wire}, {X: wire, Z: wire}, {Z: wire}} {
		pauli.Weight = 1
		// Only a cancellation can fail.
		vector[axis], _ = s.stored.Expect(context.Background(), pauli)
	}
	return vector
}

// Close gives the state's memory back at once, after which it must not be read. A large state lies
// outside the Go heap, so without Close its memory may be held for minutes after its last use.
func (s *State) Close() { s.stored.Release() }
