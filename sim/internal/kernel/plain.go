package kernel

import (
	"math/bits"
	"unsafe"
)

// This file is the plain Go twin of the vector kernels, and so says what they do.

type amplitude[T float] struct{ re, im T }

func plainMachine[T float]() *Machine {
	m := &Machine{Name: "go", Single: unsafe.Sizeof(T(0)) == 4}
	m.chain, m.norm = plainChain[T], plainNorm[T]
	m.dense[1][0], m.dense[2][0] = plainDense1[T], plainDense2[T]
	m.flip[0] = plainFlip[T]
	return m
}

// at returns what lies that many bytes after base.
func at[T, B any](base *B, offset uint64) *T { return (*T)(unsafe.Add(unsafe.Pointer(base), offset)) }

// next returns the subset of free after offset, and zero after the last.
func next(offset, free uint64) uint64 { return (offset - free) & free }

// plainChain has no registers to keep a block in, so it takes the whole tile through each link.
func plainChain[T float](tile *byte, free, origin uint64, _ *sweep, l *link, numbers *byte) {
	for ; l.code != codeEnd; l = at[link](l, uint64(unsafe.Sizeof(*l))) {
		switch {
		case l.code == codeScalarTable:
			plainMultiply[T](tile, free, origin, l, numbers)
		case l.flips == 0:
			plainPhase[T](tile, free, origin, l)
		default:
			plainRotate[T](tile, free, origin, l)
		}
	}
}

// signed returns a rotation's tangent with the sign that Z gives it at an offset.
func signed[T float](l *link, offset uint64) T {
	return *at[T](&l.data, uint64(bits.OnesCount64(offset&l.mask)&1)*8)
}

func plainPhase[T float](tile *byte, free, origin uint64, l *link) {
	for offset := uint64(0); offset <= free; offset += uint64(unsafe.Sizeof(amplitude[T]{})) {
		a, t := at[amplitude[T]](tile, offset), signed[T](l, origin|offset)
		a.re, a.im = a.re-t*a.im, a.im+t*a.re
	}
}

func plainRotate[T float](tile *byte, free, origin uint64, l *link) {
	flips, imaginary := l.flips, l.code&codeImaginary != 0
	free &^= flips & -flips
	for offset := uint64(0); ; {
		a, b := at[amplitude[T]](tile, offset), at[amplitude[T]](tile, offset^flips)
		t := signed[T](l, origin|offset)
		// The factor is real just when the count of Ys is odd, which gives the partner the other sign.
		if imaginary {
			a.re, a.im, b.re, b.im = a.re-t*b.im, a.im+t*b.re, b.re-t*a.im, b.im+t*a.re
		} else {
			a.re, a.im, b.re, b.im = a.re+t*b.re, a.im+t*b.im, b.re-t*a.re, b.im-t*a.im
		}
		if offset = next(offset, free); offset == 0 {
			return
		}
	}
}

func plainMultiply[T float](tile *byte, free, origin uint64, l *link, numbers *byte) {
	// From one offset to the next the lowest bits flip, and so do those that they select in a table.
	var flipped [64]uint32
	for bit := range bits.Len64(free) + 1 {
		flipped[bit] = 1<<bits.OnesCount64(l.mask&(2<<bit-1)) - uint32(unsafe.Sizeof(amplitude[T]{}))
	}
	table, entry := at[byte](numbers, uint64(l.data[0])), Extract(origin, l.mask)
	for offset := uint64(0); offset <= free; {
		a, f := at[amplitude[T]](tile, offset), at[amplitude[T]](table, entry)
		a.re, a.im = a.re*f.re-a.im*f.im, a.im*f.re+a.re*f.im
		offset += uint64(unsafe.Sizeof(*a))
		entry ^= uint64(flipped[bits.TrailingZeros64(offset)&63])
	}
}

func plainDense1[T float](tile *byte, free uint64, s *sweep, numbers *byte) {
	m, stride := *at[[4]amplitude[T]](numbers, 0), s.strides[0]
	for offset := uint64(0); ; {
		low, high := at[amplitude[T]](tile, offset), at[amplitude[T]](tile, offset+stride)
		a, b := *low, *high
		low.re = m[0].re*a.re - m[0].im*a.im + m[1].re*b.re - m[1].im*b.im
		low.im = m[0].re*a.im + m[0].im*a.re + m[1].re*b.im + m[1].im*b.re
		high.re = m[2].re*a.re - m[2].im*a.im + m[3].re*b.re - m[3].im*b.im
		high.im = m[2].re*a.im + m[2].im*a.re + m[3].re*b.im + m[3].im*b.re
		if offset = next(offset, free); offset == 0 {
			return
		}
	}
}

func plainDense2[T float](tile *byte, free uint64, s *sweep, numbers *byte) {
	m := at[[4][4]struct{ re, sum, difference T }](numbers, 0)
	places := [4]uint64{0, s.strides[0], s.strides[1], s.strides[0] + s.strides[1]}
	for offset := uint64(0); ; {
		a, b := *at[amplitude[T]](tile, offset), *at[amplitude[T]](tile, offset+places[1])
		c, d := *at[amplitude[T]](tile, offset+places[2]), *at[amplitude[T]](tile, offset+places[3])
		for i := range m {
			row, out := &m[i], at[amplitude[T]](tile, offset+places[i])
			shared := row[0].re*(a.re+a.im) + row[1].re*(b.re+b.im) + row[2].re*(c.re+c.im) + row[3].re*(d.re+d.im)
			out.re = shared - row[0].sum*a.im - row[1].sum*b.im - row[2].sum*c.im - row[3].sum*d.im
			out.im = shared + row[0].difference*a.re + row[1].difference*b.re + row[2].difference*c.re + row[3].difference*d.re
		}
		if offset = next(offset, free); offset == 0 {
			return
		}
	}
}

func plainFlip[T float](tile *byte, free uint64, s *sweep, _ *byte) {
	for offset := uint64(0); ; {
		low, high := at[amplitude[T]](tile, offset), at[amplitude[T]](tile, offset+s.strides[0])
		*low, *high = *high, *low
		if offset = next(offset, free); offset == 0 {
			return
		}
	}
}

func plainNorm[T float](tile *byte, free uint64) (sums [8]float64) {
	var sum float64
	for offset := uint64(0); ; {
		a := at[amplitude[T]](tile, offset)
		sum += float64(a.re*a.re + a.im*a.im)
		if offset = next(offset, free); offset == 0 {
			*at[T](&sums, 0) = T(sum)
			return sums
		}
	}
}
