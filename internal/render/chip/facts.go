package chip

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"rfox/internal/render/words"
	"rfox/transpile"
)

// fact is a named figure beside the map.
type fact struct{ name, value string }

func (m *Map) facts() []fact {
	if m.result == nil {
		return m.chipFacts()
	}
	stats, routing := m.result.Stats, words.Whole(m.result.RoutingGates)
	if m.result.RoutingGates > 0 {
		routing += " (" + words.Percent(float64(m.result.RoutingGates)/float64(stats.TwoQubitGates)) + ")"
	}
	facts := []fact{
		{"qubits in use", words.Whole(len(m.places(m.inUse)))},
		{"two-qubit gates", words.Whole(stats.TwoQubitGates)},
		{"of them for routing", routing},
		{"two-qubit depth", words.Whole(stats.TwoQubitDepth)},
		{"depth", words.Whole(stats.Depth)},
		{"duration", words.Duration(stats.Duration)},
		{"estimated success", words.Percent(stats.Success)},
	}
	byCount := func(a, b string) int { return cmp.Or(stats.Gates[b]-stats.Gates[a], strings.Compare(a, b)) }
	for _, name := range slices.SortedFunc(maps.Keys(stats.Gates), byCount) {
		facts = append(facts, fact{name + " count", words.Whole(stats.Gates[name])})
	}
	return facts
}

func (m *Map) chipFacts() []fact {
	facts := []fact{{"links", words.Whole(len(m.couplers))}}
	add := func(name string, values []float64, format func(float64) string) {
		if len(values) > 0 {
			facts = append(facts, fact{"median " + name, format(quantile(values, 0.5))})
		}
	}
	entangler := m.target.Entangler()
	add(entangler+" error", m.linkFigures(errorOf), percent)
	add("sx error", m.qubitFigures(func(q transpile.Qubit) float64 { return q.Gates["sx"].Error }), percent)
	add("readout error", m.qubitFigures(readoutError), percent)
	add(entangler+" duration", m.linkFigures(func(c transpile.Calibration) float64 { return c.Duration }), words.Duration)
	add("T1", m.qubitFigures(func(q transpile.Qubit) float64 { return q.T1 }), words.Duration)
	add("T2", m.qubitFigures(func(q transpile.Qubit) float64 { return q.T2 }), words.Duration)
	var qubits, links []string
	for q, qubit := range m.target.Qubits {
		if qubit.Dead() {
			qubits = append(qubits, fmt.Sprint(q))
		}
	}
	for _, c := range m.couplers {
		if c.Dead() {
			links = append(links, fmt.Sprintf("%d–%d", c.Pair[0], c.Pair[1]))
		}
	}
	list := func(entries []string) string { return cmp.Or(strings.Join(entries, ", "), "none") }
	return append(facts, fact{"native gates", list(m.target.Gates)}, fact{"dead qubits", list(qubits)}, fact{"dead links", list(links)})
}

func errorOf(c transpile.Calibration) float64 { return c.Error }
func readoutError(q transpile.Qubit) float64  { return q.Readout.Error }

// percent writes an error to two digits, since errors differ most below one per cent.
func percent(share float64) string { return words.Number(100*share, 2) + "%" }

// qubitFigures returns a figure of every live qubit that has it measured, in order.
func (m *Map) qubitFigures(figure func(transpile.Qubit) float64) []float64 {
	var figures []float64
	for _, q := range m.target.Qubits {
		if !q.Dead() && figure(q) > 0 {
			figures = append(figures, figure(q))
		}
	}
	slices.Sort(figures)
	return figures
}

// linkFigures is to links what qubitFigures is to qubits.
func (m *Map) linkFigures(figure func(transpile.Calibration) float64) []float64 {
	var figures []float64
	for _, c := range m.couplers {
		if !c.Dead() && figure(c.Calibration) > 0 {
			figures = append(figures, figure(c.Calibration))
		}
	}
	slices.Sort(figures)
	return figures
}

func quantile(sorted []float64, share float64) float64 {
	return sorted[int(math.Round(share*float64(len(sorted)-1)))]
}
