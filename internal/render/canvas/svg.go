package canvas

import (
	"math"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"
)

// size returns the whole pixels that the scene needs.
func (s *Scene) size() (width, height vg.Length) {
	return vg.Length(max(math.Ceil(s.bounds.Width()), 1)), vg.Length(max(math.Ceil(s.bounds.Height()), 1))
}

// fill plays the scene on a canvas of its size.
func (s *Scene) fill(c vg.Canvas) {
	_, height := s.size()
	c.Translate(vg.Point{X: vg.Length(-s.bounds.Left), Y: height + vg.Length(s.bounds.Top)})
	s.play(c)
}

// SVG returns the scene as an SVG file whose text can be searched and edited.
func (s *Scene) SVG() ([]byte, error) {
	c := vgsvg.New(s.size())
	s.fill(c)
	var svg strings.Builder
	if _, err := c.WriteTo(&svg); err != nil {
		return nil, err
	}
	// vgsvg counts in points and names one font. No pattern can match in a text, where quotes are escaped.
	portable := strings.NewReplacer(
		`pt" height=`, `" height=`,
		`pt" viewBox=`, `" xml:space="preserve" stroke-linejoin="round" viewBox=`,
		`"font-family:Liberation Sans;`, `"font-family:Liberation Sans,Arial,Helvetica,sans-serif;`,
		`"font-family:Liberation Mono;`, `"font-family:Liberation Mono,Menlo,Courier New,monospace;`,
		`"font-family:DejaVu Sans;`, `"font-family:DejaVu Sans,sans-serif;`,
	)
	return []byte(portable.Replace(svg.String())), nil
}
