package qasm_test

import (
	"fmt"
	"math/cmplx"
	"slices"
	"strconv"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"rfox/qasm/circuit"
	"rfox/sim"
)

// generator writes random programs that branch, loop and jump on the bits of a register c.
type generator struct {
	*rapid.T
	names int
}

func (g *generator) pick(choices ...string) string { return rapid.SampledFrom(choices).Draw(g.T, "") }

func (g *generator) condition() string {
	return g.pick("c[0]", "!c[1]", "c[2] && !c[0]", "c == 5", "int[3](c) < 0", "a % 2 == 0", "b > a", "true", "false", "c[uint(a) % 3]", "k[1]", "v == 1")
}

func (g *generator) block(depth int, jumps []string, calls bool) string {
	var text strings.Builder
	for range rapid.IntRange(1, 3).Draw(g.T, "") {
		text.WriteString(g.statement(depth, jumps, calls) + "\n")
	}
	return "{\n" + text.String() + "}"
}

func (g *generator) statement(depth int, jumps []string, calls bool) string {
	g.names++
	inner := func() string { return g.block(depth-1, jumps, calls) }
	body := func() string { return g.block(depth-1, append(slices.Clip(jumps), "break;", "continue;"), calls) }
	switch kind := rapid.IntRange(0, 3+6*min(depth, 1)).Draw(g.T, ""); kind {
	case 0, 1:
		return g.pick("a += 1;", "b = 3 * b + a;", "a = 2;", "k[1] = c[0];", "k = ~k;", `k = "01";`, "list[a % 2] += b;", "b += list[1];",
			"x q[a % 2];", "cx q[0], q[1];", "c[0] = !c[0];", "v = uint(c[0:1]);", "b += v;", "{ bit old = c[0]; c[0] = c[1]; c[1] = old; }")
	case 2:
		return fmt.Sprintf("if (%s) %s", g.condition(), g.pick(jumps...))
	case 3:
		if calls {
			return g.pick("a += f(c, b, list, q);", "if (c[1] || f(c, a, list, q) > 2) b += 1;")
		}
		return g.pick(jumps...)
	case 4, 5:
		return fmt.Sprintf("if (%s) %s else %s", g.condition(), inner(), inner())
	case 6, 7:
		return fmt.Sprintf("for uint[8] i in %s { b += i; %s }", g.pick("[0:2]", "[1:uint(c[0:1])]", "{a, 1}", "c", "list"), body())
	case 8:
		return fmt.Sprintf("int n%d; while (n%[1]d < %s) { n%[1]d += 1; %[3]s }", g.names, g.pick("2", "uint(c[1:2])"), body())
	}
	return fmt.Sprintf("switch (uint(c)) { case 1, 6 %s case 2 {} default %s }", inner(), inner())
}

// TestLateControlFlow checks the lowering's hard half against its easy one: a program must give the
// same whether c is known, so that it is simply interpreted, or measured.
func TestLateControlFlow(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		g := &generator{T: r}
		text := fmt.Sprintf(`
			def f(bit[3] c, uint[8] a, mutable array[uint[8], 2] list, qubit[2] q) -> uint[8] {
				uint[8] b; bit[2] k; int v = c[0]; %s return b + uint(k) + v;
			}
			qubit[3] source; qubit[2] q; output uint[8] a; output uint[8] b; output array[uint[8], 2] list; bit[2] k;
			bit[3] c = SOURCE; int v = c[0];
			%s a += v;`, g.block(2, []string{"return a;", "return 7;"}, false), g.block(3, []string{"b += 5;", "a += 3;", "end;"}, true))
		bits := rapid.IntRange(0, 7).Draw(r, "c")
		run := func(c *circuit.Circuit) string {
			result, err := sim.Run(t.Context(), c, sim.Options{Shots: 1, KeepState: true, Threads: 1})
			if err != nil {
				r.Fatalf("%v in\n%s", err, text)
			}
			var state []int
			for index, amplitude := range result.State.All() {
				if cmplx.Abs(amplitude) > 0.5 {
					state = append(state, index>>3)
				}
			}
			return fmt.Sprint(result.Outputs, result.Counts, state)
		}
		known := compileCell(t, strings.Replace(text, "SOURCE", strconv.Itoa(bits), 1))
		measured := compileCell(t, strings.Replace(text, "bit[3] c = SOURCE",
			fmt.Sprintf("for int i in [0:2] if (%d >> i & 1) x source[i]; bit[3] c = measure source", bits), 1))
		if want, got := run(known), run(measured); got != want {
			r.Fatalf("measured gives %s, known gives %s:\n%s", got, want, text)
		}
		if want, got := run(known), run(rewritten(t, measured)); got != want {
			r.Fatalf("written out it gives %s, known gives %s:\n%s", got, want, text)
		}
	})
}
