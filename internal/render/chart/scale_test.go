package chart

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

func TestTicksAreRound(t *testing.T) {
	for want, scale := range map[string]Scale{
		"−0.5 0 0.5 1.0":      Axis{}.Over(-0.7, 1.2),
		"0% 2% 4% 6%":         Axis{Percent: true, Include: []float64{0}}.Over(0.07),
		"0.01 0.1 1 10":       Axis{Log: true}.Over(0.005, 20, -1, 0),
		"10⁻⁸ 10⁻⁶ 10⁻⁴ 10⁻²": Axis{Log: true}.Over(1e-9, 0.1),
		"a b":                 Axis{Categories: []string{"a", "b"}}.Over(),
	} {
		var labels []string
		for _, tick := range scale.Ticks(5) {
			labels = append(labels, tick.Label)
		}
		if got := strings.Join(labels, " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestAnyRangeGetsDistinctTicksOnItsAxis(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	anySize := func() float64 { return random.NormFloat64() * math.Pow10(random.IntN(40)-20) }
	for i := range 20_000 {
		low := anySize()
		high := low + anySize()
		scale := Axis{Log: i%3 == 0, Percent: i%5 == 0}.Over(low, high, math.NaN()).padded(0.05, true)
		ticks := scale.Ticks(6)
		if len(ticks) < 2 || len(ticks) > 9 {
			t.Fatalf("%+v has the ticks %v", scale, ticks)
		}
		for j, tick := range ticks[1:] {
			if before := ticks[j]; tick.Label == before.Label || !(scale.Share(tick.Value) > scale.Share(before.Value)) {
				t.Fatalf("%+v has the ticks %v", scale, ticks)
			}
		}
	}
}

func TestEachNameKeepsALookOfItsOwn(t *testing.T) {
	var panel Panel
	for _, name := range strings.Fields("a b xx c d RFOX e f g h i j") {
		panel.Series = append(panel.Series, Series{Name: name})
	}
	looks, names := Grid{Panels: []Panel{panel, panel}}.legend().looks, map[look]string{}
	for name, look := range looks {
		if other, taken := names[look]; taken {
			t.Errorf("%s looks like %s", name, other)
		}
		names[look] = name
	}
	if looks["xx"] != fixed["xx"] || looks["RFOX"] != fixed["rfox"] {
		t.Errorf("a schedule lost its look: %v", looks)
	}
}
