package render

import (
	"fmt"
	"math"
	"slices"

	"rfox/internal/render/canvas"
	"rfox/internal/render/cells"
	"rfox/internal/render/words"
)

// Bloch returns the Bloch vector (x, y, z) of each named qubit.
func Bloch(names []string, vectors [][3]float64) Picture {
	return framed("Bloch vectors", func() spheres { return spheres{names, vectors} })
}

type spheres struct {
	names   []string
	vectors [][3]float64
}

func (b spheres) Summary() string { return words.Count(len(b.vectors), "qubit") }

func (b spheres) Text(width int) (string, []string) {
	table := cells.Table{Columns: []string{"qubit", "x", "y", "z", "length"}}
	for i, v := range b.vectors {
		row := []string{cells.Shorten(b.names[i], longestHeading)}
		for _, figure := range []float64{v[0], v[1], v[2], blochLength(v)} {
			row = append(row, words.Fixed(figure, 3))
		}
		table.Rows = append(table.Rows, row)
	}
	return table.Text(width), b.notes()
}

func (b spheres) Scene() (*canvas.Scene, []string) {
	const across, cellWidth, cellHeight = 6, 138, 166
	s := new(canvas.Scene)
	for i, v := range b.vectors {
		s.Place(sphere(b.names[i], v, cellWidth-10), canvas.Pt(float64(i%across*cellWidth), float64(i/across*cellHeight)))
	}
	return s, b.notes()
}

func (b spheres) notes() []string {
	if slices.ContainsFunc(b.vectors, func(v [3]float64) bool { return blochLength(v) < 0.995 }) {
		return []string{"A vector shorter than 1 belongs to a qubit that is entangled with others."}
	}
	return nil
}

func blochLength(v [3]float64) float64 { return math.Sqrt(v[0]*v[0] + v[1]*v[1] + v[2]*v[2]) }

const (
	sphereRadius = 44
	// The sphere is seen from a little above its equator, and to the right of its x axis.
	azimuth, elevation = 0.45, 0.3
)

func project(x, y, z float64) canvas.Point {
	towards := x*math.Cos(azimuth) + y*math.Sin(azimuth)
	across := y*math.Cos(azimuth) - x*math.Sin(azimuth)
	return canvas.Pt(across, towards*math.Sin(elevation)-z*math.Cos(elevation)).Times(sphereRadius)
}

// sphere draws one qubit's vector around the origin, with captions no wider than the room.
func sphere(name string, v [3]float64, room float64) *canvas.Scene {
	s, origin := new(canvas.Scene), canvas.Point{}
	equator := func(t float64) canvas.Point { return project(math.Cos(t+azimuth), math.Sin(t+azimuth), 0) }
	line := canvas.Solid(canvas.Grey, 0.75)
	s.Circle(origin, sphereRadius, canvas.Blue.Tint(0.05), canvas.Solid(canvas.Grey, 1))
	s.Polygon(canvas.Blue.Tint(0.13), canvas.NoPen, append(canvas.Trace(0, math.Pi, equator), canvas.Trace(math.Pi, 2*math.Pi, equator)...)...)
	s.Line(line, canvas.Trace(-math.Pi/2, math.Pi/2, equator)...)
	for _, end := range []canvas.Point{project(1, 0, 0), project(0, 1, 0), project(0, 0, 1)} {
		s.Line(line, end.Times(-1), end)
	}
	small := canvas.Caption.Sized(10).At(canvas.Middle)
	s.Text(project(1, 0, 0).Add(canvas.Pt(-4, 7)), small, "x")
	s.Text(project(0, 1, 0).Add(canvas.Pt(11, 2)), small, "y")
	s.Text(canvas.Pt(0, -sphereRadius-8), small, "|0⟩")
	s.Text(canvas.Pt(0, sphereRadius+9), small, "|1⟩")

	tip := project(v[0], v[1], v[2])
	s.Line(canvas.Solid(canvas.Rust.Tint(0.45), 1), origin, project(v[0], v[1], 0), tip)
	s.Arrow(canvas.Solid(canvas.Rust, 2.25), origin, tip)
	s.Circle(origin, 2.5, canvas.Rust, canvas.NoPen)

	s.Text(canvas.Pt(0, sphereRadius+27), canvas.Strong.At(canvas.Middle), canvas.Strong.Fit(name, room))
	s.Text(canvas.Pt(0, sphereRadius+42), canvas.Caption.At(canvas.Middle),
		fmt.Sprintf("(%s, %s, %s)", words.Fixed(v[0], 2), words.Fixed(v[1], 2), words.Fixed(v[2], 2)))
	return s
}
