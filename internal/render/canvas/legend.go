package canvas

// Key is one entry of a legend.
type Key struct {
	Name string
	// Sample draws what the name stands for, in the room given.
	Sample func(s *Scene, room Rect)
}

// LineKey returns the entry for lines drawn with that pen.
func LineKey(name string, pen Pen) Key {
	return Key{name, func(s *Scene, room Rect) {
		y := room.Centre().Y
		s.Line(pen, Point{room.Left, y}, Point{room.Right, y})
	}}
}

// SymbolKey returns the entry for points marked with that symbol.
func SymbolKey(name string, symbol Symbol, fill Colour, pen Pen) Key {
	return Key{name, func(s *Scene, room Rect) { s.Symbol(symbol, room.Centre(), 4.5, fill, pen) }}
}

// Legend sets the keys in lines no longer than the width.
func Legend(keys []Key, width float64) *Scene {
	const sample, indent, gap, leading = 20, 26, 16, 19
	s, at := new(Scene), Point{}
	for _, key := range keys {
		name := Body.Fit(key.Name, width-indent)
		length := indent + Body.Width(name)
		if at.X > 0 && at.X+length > width {
			at = Point{0, at.Y + leading}
		}
		key.Sample(s, Rect{at.X, at.Y - 6, at.X + sample, at.Y + 6})
		s.Text(Point{at.X + indent, at.Y}, Body, name)
		at.X += length + gap
	}
	return s
}

// Scale returns a ramp as a bar of that width under its name, with what its two ends stand for.
func Scale(name string, ramp Ramp, width float64, low, high string) *Scene {
	s := new(Scene)
	s.Text(Point{0, -10}, Caption.In(Ink), name)
	for i := range shades {
		// Each step lies on the one before, so that no seam shows between them.
		s.Box(Rect{width * float64(i) / shades, 0, width, 8}, 0, ramp.At(float64(i)/(shades-1)), NoPen)
	}
	s.Text(Point{0, 18}, Caption, low)
	s.Text(Point{width, 18}, Caption.At(End), high)
	return s
}
