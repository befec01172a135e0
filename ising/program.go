package ising

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// Program returns the schedule as OpenQASM 3 that is meant to be read and edited, and its Warnings.
func Program(p *Problem, params Params) (text string, warnings []string, err error) {
	if err := params.check(p); err != nil {
		return "", nil, err
	}
	w := &programWriter{problem: p, Params: params}
	if params.Schedule == RFOX {
		w.rfox()
	} else {
		w.baseline()
	}
	w.line("}\n\nc = measure q;")
	return w.text.String(), Warnings(p, params), nil
}

type programWriter struct {
	Params
	problem *Problem
	text    strings.Builder
}

func (w *programWriter) line(format string, args ...any) {
	fmt.Fprintf(&w.text, format+"\n", args...)
}

const (
	rxxDefinition = `gate rxx(theta) a, b {
  cx a, b;
  rx(theta) a;
  cx a, b;
}
`
	rzzDefinition = `gate rzz(theta) a, b {
  cx a, b;
  rz(theta) b;
  cx a, b;
}
`
	rfoxDefinitions = rxxDefinition + `
gate rzx(theta) a, b {
  h b;
  cx a, b;
  rz(theta) b;
  cx a, b;
  h b;
}

// A field becomes a phase from 0 to pi, and so a leaning from bit 0 to bit 1.
gate encode(field) a {
  h a;
  p(pi * (field / field_scale + 1) / 2) a;
  h a;
}

// One edge in one slice.
gate exchange(xx, zx) a, b {
  rxx(xx) a, b;
  rzx(zx) %s;
}
`
)

func (w *programWriter) rfox() {
	w.header("RFOX (Garcia Sarmina, Sun and Dong)")
	w.line("const float delta = %s; // the amplitude of the oscillation", literal(w.Delta))
	w.line("const float field_scale = %s;\n", literal(w.problem.fieldScale()))
	if w.AsPublished {
		w.line(rfoxDefinitions, "b, a")
	} else {
		w.line(rfoxDefinitions, "a, b")
	}
	w.registers()
	for i, h := range w.problem.Fields {
		w.line("encode(%s) q[%d];", literal(h), i)
	}
	w.openLoop()
	w.line("  float xx = 1 - delta * cos(2 * pi * spins * progress);")
	w.line("  float zx = delta * sin(2 * pi * spins * progress);")
	for _, e := range w.problem.Edges {
		w.line("  exchange(%s, %s) q[%d], q[%d];", times(e.J, "xx"), times(e.J, "zx"), e.U, e.V)
	}
}

func (w *programWriter) baseline() {
	w.header(fmt.Sprintf("Annealing with the %s driver", w.Schedule))
	w.line("const float step = %s; // the time that a slice stands for\n", literal(w.step(w.problem)))
	if len(w.problem.Edges) > 0 {
		if w.Schedule != X {
			w.line(rxxDefinition)
		}
		w.line(rzzDefinition)
	}
	w.registers()
	if !w.AsPublished {
		w.line("// The driver's ground state.")
	}
	w.line("h q;")
	for i, minus := range w.minusStart(w.problem) {
		if minus {
			w.line("z q[%d];", i)
		}
	}
	w.openLoop()
	w.driverTerms()
	w.problemTerms()
}

func (w *programWriter) driverTerms() {
	w.line("  float driver = 2 * step * (1 - progress);")
	w.line("  float cost = 2 * step * progress;")
	if sign, _, _ := w.signs(); w.Schedule != XX {
		w.line("  rx(%s) q;", times(-sign, "driver"))
	}
	if angle, ok := map[Schedule]string{XX: "driver", XSXX: "progress * driver"}[w.Schedule]; ok {
		for _, e := range w.problem.Edges {
			w.line("  rxx(%s) q[%d], q[%d];", angle, e.U, e.V)
		}
	}
}

func (w *programWriter) problemTerms() {
	_, fieldSign, couplingSign := w.signs()
	w.line("  // The fields, then the couplings.")
	for i, h := range w.problem.Fields {
		if h != 0 {
			w.line("  rz(%s) q[%d];", times(fieldSign*h, "cost"), i)
		}
	}
	for _, e := range w.problem.Edges {
		w.line("  rzz(%s) q[%d], q[%d];", times(-couplingSign*e.J, "cost"), e.U, e.V)
	}
}

func (w *programWriter) header(title string) {
	if w.AsPublished {
		title += ", as published"
	}
	w.line("// %s. Bit 1 is spin +1.", title)
	w.line("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n")
	w.line("const int spins = %d;", w.problem.Spins())
	w.line("const int slices = %d;", w.Slices)
}

func (w *programWriter) registers() { w.line("qubit[spins] q;\nbit[spins] c;\n") }

func (w *programWriter) openLoop() {
	w.line("\nfor int k in [0:slices - 1] {")
	if w.AsPublished {
		w.line("  // From 0 to 1 inclusive; a single slice stays at 0.")
		w.line("  float progress = float(k) / (slices - int(slices > 1));")
	} else {
		w.line("  float progress = float(k) / slices;")
	}
}

// literal writes a float so that it reads back exactly, and never as an integer.
func literal(value float64) string {
	if value == math.Trunc(value) && math.Abs(value) < 1e15 {
		return strconv.FormatFloat(value, 'f', 1, 64)
	}
	return strconv.FormatFloat(value, 'g', -1, 64)
}

func times(factor float64, name string) string {
	switch factor {
	case 1:
		return name
	case -1:
		return "-" + name
	}
	return literal(factor) + " * " + name
}
