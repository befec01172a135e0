package chart

import (
	"math"
	"slices"
	"strings"

	"rfox/internal/render/cells"
	"rfox/internal/render/words"
)

// Text returns the panels for a terminal, one under another: a table for a few values, and a plot
// in characters for more.
func (g Grid) Text(width int) (text string, notes []string) {
	const mostTabulated = 12
	legend := g.legend()
	for _, p := range g.Panels {
		body, fits := "", false
		if len(p.places()) <= mostTabulated || len(p.X.Categories) > 0 {
			body, fits = p.table(width)
		}
		if !fits {
			body = p.sketch(legend, width)
		}
		heading := words.List(p.Title, p.Subtitle)
		if !strings.EqualFold(p.Title, p.Y.Label) {
			heading = words.List(heading, p.Y.Label)
		}
		text += "\n\n" + cells.Join(cells.Fill(heading, width, 0), body, cells.Fill(p.annotations(), width, 0))
	}
	return strings.TrimPrefix(text, "\n"), g.Notes
}

func (a Axis) format(value float64) string {
	switch i := int(value); {
	case float64(i) == value && 0 <= i && i < len(a.Categories):
		return a.Categories[i]
	case a.Percent:
		return words.Percent(value)
	}
	return words.Number(value, 3)
}

// table lists the values by place, with their intervals if the width allows.
func (p Panel) table(width int) (text string, fits bool) {
	for _, intervals := range []bool{true, false} {
		if table := p.tabulate(intervals); table.Width() <= width {
			return table.Text(width), true
		}
	}
	return "", false
}

func (p Panel) tabulate(intervals bool) cells.Table {
	places, format := p.places(), p.valueFormat()
	table := cells.Table{Columns: []string{p.X.Label}, Rows: make([][]string, len(places))}
	for i, x := range places {
		table.Rows[i] = append([]string{p.X.format(x)}, make([]string, len(p.Series))...)
	}
	for column, s := range p.Series {
		table.Columns = append(table.Columns, s.Name)
		for at := range s.points() {
			row, found := slices.BinarySearch(places, at.x)
			if !found || math.IsNaN(at.y) {
				continue
			}
			text := format(at.y)
			if intervals && at.hasInterval() {
				text += " [" + format(at.low) + ", " + format(at.high) + "]"
			}
			table.Rows[row][column+1] = text
		}
	}
	return table
}

// valueFormat returns a format that gives all the panel's values the same decimals, where that suits.
func (p Panel) valueFormat() func(float64) string {
	y := yScale(p)
	size := max(math.Abs(y.Low), math.Abs(y.High))
	if p.Y.Log || p.Y.Percent || size < 1e-3 {
		return p.Y.format
	}
	return func(value float64) string { return words.Fixed(value, words.Decimals(size/10, 0)) }
}

// annotations puts the rules and marks into words.
func (p Panel) annotations() string {
	var parts []string
	for _, rule := range p.Rules {
		axis := p.Y
		if rule.Vertical {
			axis = p.X
		}
		if rule.Name != "" {
			parts = append(parts, rule.Name+" at "+axis.format(rule.Value))
		}
	}
	for _, mark := range p.Marks {
		if mark.Label != "" {
			parts = append(parts, strings.TrimSpace(mark.Series+" "+mark.Label)+" at "+p.X.format(mark.X))
		}
	}
	return strings.Join(parts, "\n")
}
