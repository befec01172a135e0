package canvas

import "math"

// Symbol is a small figure that marks a point.
type Symbol int

// The symbols. Those before Star tell series apart where colour cannot.
const (
	Dot Symbol = iota
	Square
	Triangle
	Diamond
	Wedge
	Star
)

// Rune returns the character that stands for the symbol in a terminal.
func (symbol Symbol) Rune() rune { return [...]rune{'●', '■', '▲', '◆', '▼', '★'}[symbol] }

// Symbol draws a symbol that weighs about as much as a disc of that radius.
func (s *Scene) Symbol(symbol Symbol, centre Point, radius float64, fill Colour, pen Pen) {
	if symbol == Dot {
		s.Circle(centre, radius, fill, pen)
		return
	}
	figure := [...]struct {
		corners      int
		turn         float64
		outer, inner float64
	}{
		Square:   {4, math.Pi / 4, 1.25, 1.25},
		Triangle: {3, math.Pi / 2, 1.4, 1.4},
		Diamond:  {4, 0, 1.3, 1.3},
		Wedge:    {3, -math.Pi / 2, 1.4, 1.4},
		Star:     {10, math.Pi / 2, 1.5, 0.68},
	}[symbol]
	corners := make([]Point, figure.corners)
	for i := range corners {
		reach := radius * [2]float64{figure.outer, figure.inner}[i%2]
		corners[i] = centre.Add(Polar(reach, figure.turn+2*math.Pi*float64(i)/float64(figure.corners)))
	}
	s.Polygon(fill, pen, corners...)
}

// Cross draws an ×, reaching that far from its centre each way.
func (s *Scene) Cross(centre Point, reach float64, pen Pen) {
	for _, arm := range []Point{{reach, reach}, {reach, -reach}} {
		s.Line(pen, centre.Sub(arm), centre.Add(arm))
	}
}

// Arrow draws a line with a head at its end. One too short for a head is left out.
func (s *Scene) Arrow(pen Pen, from, to Point) {
	length := to.Sub(from).Length()
	if length < 1 {
		return
	}
	head := to.Sub(from).Times(min(3+2.5*pen.Width, length) / length)
	neck, wing := to.Sub(head), Point{-head.Y, head.X}.Times(0.45)
	s.Line(pen, from, neck.Add(head.Times(0.1)))
	s.Polygon(pen.Colour, NoPen, to, neck.Add(wing), neck.Sub(wing))
}

// Trace returns points along a curve, from parameter start to end.
func Trace(start, end float64, curve func(t float64) Point) []Point {
	const steps = 24
	points := make([]Point, steps+1)
	for i := range points {
		points[i] = curve(start + (end-start)*float64(i)/steps)
	}
	return points
}
