package render

import "rfox/internal/render/chart"

// Charts returns a grid of plots.
func Charts(grid chart.Grid) Picture {
	text := func(width int) string {
		return textCard(width, grid.Title, grid.Subtitle, "\n"+grid.Text(width), grid.Notes...)
	}
	return newPicture(text, grid.Card)
}
