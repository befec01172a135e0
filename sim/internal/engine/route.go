package engine

import "math/bits"

// route says where the bytes of a tile lie in the state: in runs of 2^run bytes.
type route struct {
	run int
	// steps[k] is how a run's place changes when bit k is the highest to change in its number.
	steps [32]uint64
}

func newRoute(positions []uint8, shift int) *route {
	r := &route{run: shift}
	for len(positions) > 0 && int(positions[0]) == r.run-shift {
		r.run, positions = r.run+1, positions[1:]
	}
	var step uint64
	for k, position := range positions {
		step |= 1 << (int(position) + shift)
		r.steps[k] = step
	}
	return r
}

// gather fills the tile. What lies past the written part of the state is zero, and is not read.
func (r *route) gather(tile, state []byte, place, written uint64) {
	for number, size := uint(1), 1<<r.run; len(tile) > 0; number, tile = number+1, tile[size:] {
		if place >= written {
			clear(tile[:size])
		} else {
			copy(tile[:size], state[place:])
		}
		place ^= r.steps[bits.TrailingZeros(number)]
	}
}

// scatter writes the tile back. For a tile that is in its place, copy does nothing.
func (r *route) scatter(state, tile []byte, place uint64) {
	for number, size := uint(1), 1<<r.run; len(tile) > 0; number, tile = number+1, tile[size:] {
		copy(state[place:], tile[:size])
		place ^= r.steps[bits.TrailingZeros(number)]
	}
}
