package canvas

import "math"

// MostWidth is the widest that a card's body should be, to fit a notebook at full size.
const MostWidth = 840

// Card is the frame of every picture. Its paper is opaque, so that one image is legible on light
// and dark pages alike.
type Card struct {
	Title, Subtitle string
	Body            *Scene
	// Notes are set small, under the body.
	Notes []string
}

// Scene lays the card out.
func (card Card) Scene() *Scene {
	const (
		margin    = 16
		leastWrap = 420
		// clearance keeps a card off the outputs above and below it, which a notebook sets edge to edge.
		clearance = 4
	)
	width := max(card.Body.Bounds().Width(), leastWrap)
	content := card.heading(width)
	content.Below(card.Body, 14)
	gap := 12.0
	for _, note := range card.Notes {
		content.Below(Paragraph(Caption, note, width), gap)
		gap = 4
	}
	b := content.Bounds().Grow(margin)
	paper := Rect{math.Floor(b.Left), math.Floor(b.Top), math.Ceil(b.Right), math.Ceil(b.Bottom)}
	s := new(Scene)
	s.Box(paper.Grow(-0.5), 8, Paper, Solid(Faint, 1))
	s.Place(content, Point{})
	s.bounds.Top, s.bounds.Bottom = paper.Top-clearance, paper.Bottom+clearance
	return s
}

// heading sets the subtitle after the title where both fit, and else under it.
func (card Card) heading(width float64) *Scene {
	const gap = 10
	s, subtitle := Paragraph(Title, card.Title, width), Body.In(Muted)
	if after := s.Bounds().Right + gap; s.Bounds().Height() == Title.Size && after+subtitle.Width(card.Subtitle) <= width {
		s.Text(Point{after, 0.7}, subtitle, card.Subtitle)
	} else {
		s.Below(Paragraph(subtitle, card.Subtitle, width), 6)
	}
	return s
}
