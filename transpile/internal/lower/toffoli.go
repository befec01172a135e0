package lower

import (
	"math"

	"rfox/transpile/internal/ir"
	"rfox/transpile/internal/unitary"
)

// toffolis writes Toffoli gates as four cx from the controls in turn onto the target, and a ZZ
// rotation between the controls. That rotation commutes with the rest, so routing can put it where it
// is cheapest. On three qubits in a row the whole takes 7 gates if the first cx is between
// neighbours, which is why the order of the controls is left to choose.
//
// The second Toffoli gate on the same qubits is written as the inverse of the first. Where it
// uncomputes the first, their rotations and their nearest cx then cancel, and each costs 3.
type toffolis struct {
	count    int32
	turned   map[int32]bool
	unpaired map[[3]ir.Virtual]toffoliForm
}

// toffoliForm says which control acts first, and which way the phases go.
type toffoliForm struct {
	first, second ir.Virtual
	phase         float64
}

func (t *toffolis) open(b *ir.Builder[ir.Virtual], first, second, target ir.Virtual) {
	t.count++
	if t.turned[t.count] {
		first, second = second, first
	}
	key := [3]ir.Virtual{min(first, second), max(first, second), target}
	form, undoes := t.unpaired[key]
	if undoes {
		delete(t.unpaired, key)
	} else {
		form = toffoliForm{first, second, math.Pi / 4}
		t.unpaired[key] = form
	}

	start := len(b.Ops)
	b.Local(target, unitary.H)
	if undoes {
		form = toffoliForm{form.second, form.first, -form.phase}
	}
	for i, control := range [4]ir.Virtual{form.first, form.second, form.first, form.second} {
		// The target holds t, t⊕a, t⊕a⊕b and t⊕b in turn, whose phases alternate in sign.
		b.Local(target, unitary.RZ(form.phase*float64(1-i%2*2)))
		b.CX(control, target)
	}
	b.Local(target, unitary.H)
	b.Pair(first, second, unitary.Angles{-form.phase})
	b.Local(first, unitary.RZ(form.phase))
	b.Local(second, unitary.RZ(form.phase))

	for i := start; !undoes; i++ {
		if b.Ops[i].Kind == ir.Pair {
			b.Ops[i].Toffoli = t.count
			break
		}
	}
}
