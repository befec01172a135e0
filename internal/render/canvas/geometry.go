package canvas

import (
	"math"
	"slices"
)

// Point is a place or a displacement in the page's pixels, with Y downwards.
type Point struct{ X, Y float64 }

// Pt is short for Point{x, y}.
func Pt(x, y float64) Point { return Point{x, y} }

// Polar returns the displacement of that length at an angle anticlockwise from the right.
func Polar(length, angle float64) Point {
	sin, cos := math.Sincos(angle)
	return Point{length * cos, -length * sin}
}

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Times returns p scaled.
func (p Point) Times(factor float64) Point { return Point{p.X * factor, p.Y * factor} }

// Length returns the distance from the origin.
func (p Point) Length() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Rect is a rectangle with upright sides.
type Rect struct{ Left, Top, Right, Bottom float64 }

// Around returns the rectangle of that size with its centre at p.
func Around(p Point, width, height float64) Rect {
	return Rect{p.X - width/2, p.Y - height/2, p.X + width/2, p.Y + height/2}
}

// Enclose returns the smallest rectangle that holds the points.
func Enclose(points ...Point) Rect {
	var all Rect
	for i, p := range points {
		if i == 0 {
			all = Around(p, 0, 0)
		}
		all = all.Union(Around(p, 0, 0))
	}
	return all
}

// Width returns the distance from left to right.
func (r Rect) Width() float64 { return r.Right - r.Left }

// Height returns the distance from top to bottom.
func (r Rect) Height() float64 { return r.Bottom - r.Top }

// Centre returns the middle point.
func (r Rect) Centre() Point { return Point{(r.Left + r.Right) / 2, (r.Top + r.Bottom) / 2} }

// Grow returns the rectangle with a margin on every side.
func (r Rect) Grow(margin float64) Rect {
	return Rect{r.Left - margin, r.Top - margin, r.Right + margin, r.Bottom + margin}
}

// Shift returns the rectangle moved.
func (r Rect) Shift(by Point) Rect {
	return Rect{r.Left + by.X, r.Top + by.Y, r.Right + by.X, r.Bottom + by.Y}
}

// Union returns the smallest rectangle that holds both.
func (r Rect) Union(s Rect) Rect {
	return Rect{min(r.Left, s.Left), min(r.Top, s.Top), max(r.Right, s.Right), max(r.Bottom, s.Bottom)}
}

// Overlaps reports whether the rectangles share more than an edge.
func (r Rect) Overlaps(s Rect) bool {
	return r.Left < s.Right && s.Left < r.Right && r.Top < s.Bottom && s.Top < r.Bottom
}

// Holds reports whether s lies wholly inside r.
func (r Rect) Holds(s Rect) bool { return r.Union(s) == r }

// OverlapsAny reports whether r overlaps one of the others.
func (r Rect) OverlapsAny(others []Rect) bool { return slices.ContainsFunc(others, r.Overlaps) }
