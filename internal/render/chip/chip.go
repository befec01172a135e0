// Package chip draws a quantum chip and a program's place on it, as a picture and as text.
package chip

import (
	"math"
	"slices"

	"rfox/internal/render/canvas"
	"rfox/internal/render/words"
	"rfox/qasm/circuit"
	"rfox/transpile"
)

// Map is a chip, with or without a program.
type Map struct {
	target   *transpile.Target
	couplers []transpile.Coupler
	// source and result are nil for a bare chip.
	source *circuit.Circuit
	result *transpile.Result
	// used marks the qubits of the program, and view is the part of the chip around them.
	used []bool
	view canvas.Rect
	// placed lists the source's qubits that are shown: of physical ones, only those that move.
	placed []int
}

// New returns the map of a chip. Source and result are a program and what it compiled to, or nil.
func New(target *transpile.Target, source *circuit.Circuit, result *transpile.Result) *Map {
	m := &Map{target: target, couplers: target.Couplers(), source: source, result: result, used: make([]bool, len(target.Qubits))}
	m.view = m.extent()
	if result == nil {
		return m
	}
	inUse := result.Circuit.UsedQubits()
	for q, start := range result.InitialLayout {
		if end := result.FinalLayout[q]; start >= 0 && (!source.Physical || start != q || end != q) {
			m.placed, inUse = append(m.placed, q), append(inUse, start, end)
		}
	}
	for _, q := range inUse {
		m.used[q] = true
	}
	if len(inUse) > 0 {
		m.zoom()
	}
	return m
}

// zoom narrows the view to the qubits in use and their neighbours, or to more of the chip around a
// small program.
func (m *Map) zoom() {
	const leastWidth, leastHeight, slack = 6, 4, 0.01
	widen := func(low, high, least, first, last float64) (float64, float64) {
		lack := max(least-(high-low), 0)
		low = max(min(low-math.Floor(lack/2), last-least), first)
		return low, max(high, low+least)
	}
	view, whole := canvas.Enclose(m.places(m.inUse)...).Grow(1), m.extent()
	view.Left, view.Right = widen(view.Left, view.Right, leastWidth, whole.Left, whole.Right)
	view.Top, view.Bottom = widen(view.Top, view.Bottom, leastHeight, whole.Top, whole.Bottom)
	m.view = view.Grow(slack)
	m.view = canvas.Enclose(m.places(m.shows)...)
}

func (m *Map) inUse(q int) bool { return m.used[q] }

func (m *Map) place(q int) canvas.Point { return canvas.Pt(m.target.Qubits[q].X, m.target.Qubits[q].Y) }

func (m *Map) places(keep func(q int) bool) []canvas.Point {
	var places []canvas.Point
	for q := range m.target.Qubits {
		if keep(q) {
			places = append(places, m.place(q))
		}
	}
	return places
}

func (m *Map) extent() canvas.Rect {
	return canvas.Enclose(m.places(func(int) bool { return true })...)
}

// shows reports whether the qubit is in view.
func (m *Map) shows(q int) bool { return m.view.Holds(canvas.Around(m.place(q), 0, 0)) }

// gatesOn returns the number of the program's gates on a pair.
func (m *Map) gatesOn(pair [2]int) int {
	if m.result == nil {
		return 0
	}
	return m.result.Stats.Links[pair]
}

// moves reports whether some qubit ends elsewhere than it starts.
func (m *Map) moves() bool { return !slices.Equal(m.result.InitialLayout, m.result.FinalLayout) }

// Summary says what the chip is, and how old its figures are.
func (m *Map) Summary() string {
	var calibrated, retired string
	if !m.target.Calibrated.IsZero() {
		calibrated = "calibrated " + m.target.Calibrated.UTC().Format("2006-01-02")
	}
	if m.target.Retired {
		retired = "retired"
	}
	return words.List(m.target.Family, words.Count(len(m.target.Qubits), "qubit"), calibrated, retired)
}
