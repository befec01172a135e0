package main

import . "github.com/mmcloughlin/avo/operand"

// flipOuter exchanges two vectors, in the lanes of a mask.
func (g *generator) flipOuter() {
	end := g.begin("flipOuter", "flip[0]", sweepSignature)
	offset := g.GP64()
	places, mask := g.places(1, offset), g.load(Mem{Base: g.parameter("numbers")})
	g.each(offset, g.parameter("free"), func() {
		for _, part := range []int{0, g.size()} {
			low, high := places[0].Offset(part), places[1].Offset(part)
			a, b, difference := g.load(low), g.load(high), g.vector()
			g.VXORPS(a, b, difference)
			g.VANDPS(mask, difference, difference)
			g.VXORPS(difference, a, a)
			g.VXORPS(difference, b, b)
			g.VMOVUPS(a, low)
			g.VMOVUPS(b, high)
		}
	})
	end()
}

// flipInner permutes the lanes of each vector.
func (g *generator) flipInner() {
	end := g.begin("flipInner", "flip[1]", sweepSignature)
	offset := g.GP64()
	place, order := g.places(0, offset)[0], g.load(Mem{Base: g.parameter("numbers")})
	g.each(offset, g.parameter("free"), func() {
		for _, part := range []int{0, g.size()} {
			permuted := g.vector()
			g.VPERMPS(place.Offset(part), order, permuted)
			g.VMOVUPS(permuted, place.Offset(part))
		}
	})
	end()
}
