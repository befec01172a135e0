package chart

import (
	"math"
	"slices"
	"strings"

	"rfox/internal/render/cells"
)

const sketchRows, mostSketchColumns = 15, 72

// sketch plots the panel in characters, a symbol for each series.
func (p Panel) sketch(legend legend, width int) string {
	x, y := p.xScale(), yScale(p)
	row := func(value float64) int { return int(math.Round((1 - y.Share(value)) * (sketchRows - 1))) }
	labels, margin := make([]string, sketchRows), 0
	for _, tick := range y.Ticks(5) {
		labels[row(tick.Value)], margin = tick.Label, max(margin, cells.Width(tick.Label))
	}
	columns := min(width-margin-2, mostSketchColumns)
	column := func(value float64) int { return int(math.Round(x.Share(value) * float64(columns-1))) }

	sheet := make([][]rune, sketchRows)
	for i := range sheet {
		sheet[i] = slices.Repeat([]rune{' '}, columns)
	}
	for _, rule := range p.Rules {
		if rule.Vertical && p.X.shows(rule.Value) {
			for _, line := range sheet {
				line[column(rule.Value)] = '┊'
			}
		} else if !rule.Vertical && p.Y.shows(rule.Value) {
			sheet[row(rule.Value)] = slices.Repeat([]rune{'┈'}, columns)
		}
	}
	var keys []string
	for _, s := range slices.Backward(p.Series) {
		symbol := legend.looks[s.Name].symbol.Rune()
		for at := range s.points() {
			if p.shows(at) {
				sheet[row(at.y)][column(at.x)] = symbol
			}
		}
		if s.Name != "" {
			keys = slices.Insert(keys, 0, string(symbol)+" "+s.Name)
		}
	}

	lines := make([]string, sketchRows)
	for i, label := range labels {
		edge := " │"
		if label != "" {
			edge = " ┤"
		}
		lines[i] = cells.Right(label, margin) + edge + string(sheet[i])
	}
	axis, ticks := sketchAxis(x, columns, column)
	indent := cells.Repeat(" ", margin+2)
	return cells.Join(strings.Join(lines, "\n"), indent[1:]+"└"+axis, indent+ticks,
		indent+cells.Fill(strings.TrimSpace(p.X.Label+"    "+strings.Join(keys, "  ")), width, len(indent)))
}

// sketchAxis returns the horizontal axis and the line of its labels.
func sketchAxis(x Scale, columns int, column func(float64) int) (axis, labels string) {
	rule := slices.Repeat([]rune{'─'}, columns)
	for _, tick := range x.Ticks(max(columns/10, 2)) {
		label := cells.Line(tick.Label)
		start := max(column(tick.Value)-cells.Width(label)/2, 0)
		if (labels == "" || start > cells.Width(labels)) && start+cells.Width(label) <= columns {
			rule[column(tick.Value)], labels = '┬', cells.Left(labels, start)+label
		}
	}
	return string(rule), labels
}
