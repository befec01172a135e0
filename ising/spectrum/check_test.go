package spectrum

import (
	"errors"
	"slices"
	"testing"

	"rfox/ising"
)

var kite = &ising.Problem{
	Fields: []float64{0.4, -1, 0.7, 0.1},
	Edges:  []ising.Edge{{U: 0, V: 1, J: 1}, {U: 2, V: 1, J: -0.5}, {U: 0, V: 2, J: 1.5}, {U: 2, V: 3, J: 1}},
}

// A wrong coefficient would leave an error that does not fall with ω. At δ = 0.5 that holds for δ² too.
func TestTheLogarithmApproachesTheEffectiveHamiltonian(t *testing.T) {
	for _, delta := range []float64{0.001, 0.5} {
		slow, fast := must(Check(t.Context(), kite, delta, 100)), must(Check(t.Context(), kite, delta, 1000))
		listed, remainder := slow.Listed/fast.Listed, slow.Remainder/fast.Remainder
		if !(fast.Listed < 2e-4 && listed > 90 && listed < 110 && remainder > 9) {
			t.Errorf("δ = %v: %+v, then %+v", delta, slow, fast)
		}
	}
}

func TestTheLogarithmFollowsEnergiesBeyondOneTurn(t *testing.T) {
	// The highest energy is about 32, and ω/2 only 22.
	p := must(ising.ErdosRenyi(7, 1, 3, 1))
	if a := must(Check(t.Context(), p, 0.001, Frequency(p))); a.Listed > 0.5 || a.Remainder > 0.5 {
		t.Errorf("errors %v and %v", a.Listed, a.Remainder)
	}
}

func TestChecksThatCannotBeMade(t *testing.T) {
	if a, err := Check(t.Context(), kite, 0, 100); a != nil || err != nil {
		t.Errorf("δ = 0: %v, %v", a, err)
	}
	if _, err := Check(t.Context(), kite, 0.001, 1e-3); !errors.Is(err, ErrSlowDrive) {
		t.Errorf("a slow drive: %v", err)
	}
}

func TestAPatchIsConnectedAndSmall(t *testing.T) {
	patch, spins := Patch(must(ising.WattsStrogatz(30, 2, 0, 1, 1)))
	if !slices.Equal(spins, []int{0, 1, 2, 3, 27, 28, 29}) || len(patch.Edges) != 6 || patch.Validate() != nil {
		t.Errorf("spins %v with edges %v", spins, patch.Edges)
	}
}
