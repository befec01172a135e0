package main

import . "github.com/mmcloughlin/avo/operand"

// norm adds up the squared magnitudes, lane by lane.
func (g *generator) norm() {
	end := g.begin("norm", "norm", normSignature)
	offset, sum := g.GP64(), g.vector()
	place := Mem{Base: g.parameter("tile"), Index: offset, Scale: 1}
	g.VXORPS(sum, sum, sum)
	g.each(offset, g.parameter("free"), func() {
		re, im := g.load(place), g.load(place.Offset(g.size()))
		g.multiply(re, re, re)
		g.accumulate(false, im, im, re)
		g.add(re, sum, sum)
	})
	g.VMOVUPS(sum, NewParamAddr("sums", 16))
	end()
}
