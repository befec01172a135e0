package canvas

import (
	"fmt"
	"math"
	"strings"

	"gonum.org/v1/plot/font"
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

// measuring is a canvas that notes the length of each text.
type measuring struct {
	*vgsvg.Canvas
	lengths []font.Length
}

func (c *measuring) FillString(face font.Face, pen vg.Point, text string) {
	c.lengths = append(c.lengths, run{face, text}.width())
	c.Canvas.FillString(face, pen, text)
}

// portable mends what vgsvg writes, which counts in points and names a single font. No pattern can
// match inside a text, where quotes are escaped.
var portable = strings.NewReplacer(
	`pt" height=`, `" height=`,
	`pt" viewBox=`, `" stroke-linejoin="round" viewBox=`,
	`"font-family:Liberation Sans;`, `"font-family:Liberation Sans,Arial,Helvetica,sans-serif;`,
	`"font-family:Liberation Mono;`, `"font-family:Liberation Mono,Menlo,Courier New,monospace;`,
	`"font-family:DejaVu Sans;`, `"font-family:DejaVu Sans,sans-serif;`,
)

// SVG returns the scene as an SVG file whose text can be searched and edited. Each text states its
// length, so that it keeps to its room in whatever font the viewer has.
func (s *Scene) SVG() ([]byte, error) {
	c := &measuring{Canvas: vgsvg.New(s.size())}
	s.fill(c)
	var written strings.Builder
	if _, err := c.WriteTo(&written); err != nil {
		return nil, err
	}
	parts := strings.Split(portable.Replace(written.String()), "<text ")
	svg := []byte(parts[0])
	for i, length := range c.lengths {
		svg = fmt.Appendf(svg, `<text xml:space="preserve" textLength="%.1f" lengthAdjust="spacingAndGlyphs" %s`, length, parts[i+1])
	}
	return svg, nil
}
