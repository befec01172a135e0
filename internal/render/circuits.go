package render

import (
	"sync"

	"rfox/internal/render/canvas"
	"rfox/internal/render/diagram"
	"rfox/qasm/circuit"
)

// Diagram returns a circuit's diagram, cut short after about a screen.
func Diagram(c *circuit.Circuit) Picture { return diagramOf(c, 30) }

// LongDiagram returns a circuit's diagram, cut short after about ten screens.
func LongDiagram(c *circuit.Circuit) Picture { return diagramOf(c, 300) }

func diagramOf(c *circuit.Circuit, lines int) Picture {
	const title = "Circuit"
	arranged := sync.OnceValue(func() *diagram.Diagram { return diagram.New(c, lines) })
	text := func(width int) string {
		body, notes := arranged().Text(width)
		return textCard(width, title, arranged().Summary(), body, notes...)
	}
	return newPicture(text, func() canvas.Card {
		body, notes := arranged().Scene()
		return canvas.Card{Title: title, Subtitle: arranged().Summary(), Body: body, Notes: notes}
	})
}
