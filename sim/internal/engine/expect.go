package engine

import (
	"context"
	"math/bits"
	"runtime"
)

// Pauli is a product with X on the wires of X alone, Z on those of Z alone and Y on those of both.
type Pauli struct{ X, Z uint64 }

// stripBits sizes the strips of amplitudes that are read as complex numbers at a time.
const stripBits = 7

// Expect returns the expectation value of a Pauli product.
func (s *State) Expect(ctx context.Context, p Pauli) (float64, error) {
	defer s.spend(&s.Profile.Expecting, s.now())
	defer runtime.KeepAlive(s)
	x, z := s.layout.Place(p.X), s.layout.Place(p.Z)
	if x>>s.layout.Width != 0 {
		return 0, nil
	}
	parts := make([]complex128, s.tiles())
	err := s.eachTile(ctx, func(_, tile int) {
		for strip := tile << s.TileBits; strip < (tile+1)<<s.TileBits; strip += 1 << stripBits {
			parts[tile] += s.overlap(uint64(strip), x, z)
		}
	})
	var sum complex128
	for _, part := range parts {
		sum += part
	}
	for range bits.OnesCount64(x & z) {
		sum *= -1i
	}
	return real(sum), err
}

// overlap sums conj(ψ[j])·(−1)^|j&z|·ψ[j^x] over the strip that starts at first.
func (s *State) overlap(first, x, z uint64) (sum complex128) {
	const size = 1 << stripBits
	var own, other [size]complex128
	s.Machine.Read(own[:], s.storage, int(first))
	partners := &own
	if x >= size {
		partners = &other
		s.Machine.Read(other[:], s.storage, int(first^x&^(size-1)))
	}
	for j := range uint64(size) {
		sign := float64(1 - bits.OnesCount64((first|j)&z)&1*2)
		sum += complex(sign*real(own[j]), -sign*imag(own[j])) * partners[(j^x)%size]
	}
	return sum
}
