package main

import (
	"fmt"

	. "github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// number is a vector of complex numbers.
type number struct{ re, im reg.Register }

// places returns where a sweep with that many targets outside the lanes has its vectors.
func (g *generator) places(outer int, offset reg.Register) []Mem {
	s := g.parameter("s")
	places := []Mem{{Base: g.parameter("tile"), Index: offset, Scale: 1}}
	for bit := range outer {
		for _, place := range places {
			base := g.GP64()
			g.MOVQ(place.Base, base)
			g.ADDQ(field(s, "sweep_strides", 8*bit), base)
			places = append(places, Mem{Base: base, Index: offset, Scale: 1})
		}
	}
	return places
}

// partners returns the permutations that exchange the target lanes.
func (g *generator) partners(inner int) (orders []Mem) {
	for i := range 1<<inner - 1 {
		order := g.GP64()
		g.laneTables(order)
		g.ADDQ(field(g.parameter("s"), "sweep_partners", 8*i), order)
		orders = append(orders, Mem{Base: order})
	}
	return orders
}

// coefficients returns the sweep's vectors of coefficients, with as many in registers as fit.
func (g *generator) coefficients(count, registers int) []Op {
	all, base := make([]Op, count), g.parameter("numbers")
	for i := range all {
		all[i] = Mem{Base: base, Disp: i * g.size()}
		// Those in registers are spread out, so that the loads are too.
		if (i+1)*registers/count > i*registers/count {
			all[i] = g.load(all[i])
		}
	}
	return all
}

func (g *generator) dense(outer, inner int) {
	end := g.begin(fmt.Sprintf("dense%d%d", outer, inner), fmt.Sprintf("dense[%d][%d]", outer, inner), sweepSignature)
	dim, offset := 1<<(outer+inner), g.GP64()
	parts := dim/2 + 1
	places, orders := g.places(outer, offset), g.partners(inner)
	entries := g.coefficients(len(places)*dim*parts, choose(g.wide, 32, 16)-dim*parts-4)
	g.each(offset, g.parameter("free"), func() {
		outputs := make([]number, len(places))
		for row := range outputs {
			outputs[row] = number{re: g.vector(), im: g.vector()}
		}
		choose(parts == 3, g.productsByThree, g.productsByFour)(outputs, g.inputs(places, orders), func(row, column, part int) Op {
			return entries[(row*dim+column)*parts+part]
		})
		for row, place := range places {
			g.VMOVUPS(outputs[row].re, place)
			g.VMOVUPS(outputs[row].im, place.Offset(g.size()))
		}
	})
	end()
}

// inputs loads each vector, and follows it with its permutations.
func (g *generator) inputs(places, orders []Mem) []number {
	stride := len(orders) + 1
	inputs := make([]number, len(places)*stride)
	for i, place := range places {
		inputs[i*stride] = number{re: g.load(place), im: g.load(place.Offset(g.size()))}
	}
	for k, from := range orders {
		order := g.load(from)
		for i := 0; i < len(inputs); i += stride {
			inputs[i+k+1] = number{re: g.vector(), im: g.vector()}
			g.VPERMPS(inputs[i].re, order, inputs[i+k+1].re)
			g.VPERMPS(inputs[i].im, order, inputs[i+k+1].im)
		}
	}
	return inputs
}

// matrix gives one part of an entry.
type matrix func(row, column, part int) Op

// term adds a·b to sum, which the first term starts.
func (g *generator) term(first bool, a, b, sum Op) {
	if first {
		g.multiply(a, b, sum)
	} else {
		g.accumulate(false, a, b, sum)
	}
}

// productsByFour multiplies the inputs by the matrix, with four multiplications an entry.
func (g *generator) productsByFour(outputs, inputs []number, entry matrix) {
	for column, in := range inputs {
		for row, out := range outputs {
			g.term(column == 0, entry(row, column, 0), in.re, out.re)
			g.term(column == 0, entry(row, column, 0), in.im, out.im)
		}
		for row, out := range outputs {
			g.accumulate(true, entry(row, column, 1), in.im, out.re)
			g.accumulate(false, entry(row, column, 1), in.re, out.im)
		}
	}
}

// productsByThree takes three, by (a + ib)(x + iy) = a(x + y) − (a + b)y + i(a(x + y) + (b − a)x).
func (g *generator) productsByThree(outputs, inputs []number, entry matrix) {
	for column, in := range inputs {
		sum := g.vector()
		g.add(in.re, in.im, sum)
		for row, out := range outputs {
			g.term(column == 0, entry(row, column, 0), sum, out.re)
		}
	}
	for _, out := range outputs {
		g.VMOVAPS(out.re, out.im)
	}
	for column, in := range inputs {
		for row, out := range outputs {
			g.accumulate(true, entry(row, column, 1), in.im, out.re)
			g.accumulate(false, entry(row, column, 2), in.re, out.im)
		}
	}
}
