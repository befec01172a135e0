package kernel

import "math/bits"

// words is the number of 32-bit words in the widest vector.
const words = vectorBytes / 4

// laneTables holds the constant vectors of the vector kernels, in three groups: the permutations
// that exchange lanes, the signs of Z products in single precision, and those in double.
//
//nolint:unused // Only assembly reads it.
var laneTables = func() *[3][words][words]uint32 {
	tables := &view[[3][words][words]uint32](Aligned(3 * words * vectorBytes))[0]
	for mask := range uint32(words) {
		for word := range uint32(words) {
			tables[0][mask][word] = word ^ mask
			tables[1][mask][word] = uint32(bits.OnesCount32(word&mask)) << 31
			tables[2][mask][word] = uint32(bits.OnesCount32(word/2&mask)) & word << 31
		}
	}
	return tables
}()

// partnerAt returns the place in laneTables of the permutation that flips some lane bits.
func (m *Machine) partnerAt(flips uint64) uint16 {
	if !m.Single {
		flips *= 2
	}
	return uint16(flips * vectorBytes)
}

// signsAt returns the place in laneTables of the signs of Z on some lane bits.
func (m *Machine) signsAt(z uint64) uint16 {
	if m.Single {
		return uint16((words + z) * vectorBytes)
	}
	return uint16((2*words + z) * vectorBytes)
}
