package chip

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"rfox/internal/render/canvas"
	"rfox/transpile"
)

// grading colours errors on a logarithmic scale, which the few worst do not stretch.
type grading struct{ low, high float64 }

func grade(sorted []float64) grading {
	if len(sorted) == 0 {
		return grading{}
	}
	return grading{quantile(sorted, 0.03), quantile(sorted, 0.95)}
}

func (g grading) colour(err float64) canvas.Colour {
	return canvas.Worsening.At(math.Log(err/g.low) / math.Log(g.high/g.low))
}

// painter draws the part of a chip that is in view.
type painter struct {
	*Map
	scene          *canvas.Scene
	links, readout grading
	// unit is the length of a link, and radius that of a qubit.
	unit, radius float64
	// busiest is the most gates on one link.
	busiest int
}

const (
	// labelledUnit is the shortest link that leaves room for numbers and tags.
	labelledUnit = 36
	// faded is the strength of the colours of what the program does not use.
	faded = 0.22
)

var (
	deadPen   = canvas.Dashed(canvas.Grey, 1.25)
	deadCross = canvas.Solid(canvas.Rust, 2)
)

// Scene returns the map with its figures beside it and its legend below, and notes on how to read it.
func (m *Map) Scene() (scene *canvas.Scene, notes []string) {
	const width, height, mostUnit = 572, 560, 68
	p := painter{Map: m, scene: new(canvas.Scene), links: grade(m.linkFigures(errorOf)), readout: grade(m.qubitFigures(readoutError))}
	p.unit = min(width/m.view.Width(), height/m.view.Height(), mostUnit)
	p.radius = min(0.28*p.unit, 15)
	if m.result != nil {
		p.busiest = slices.Max(append(slices.Collect(maps.Values(m.result.Stats.Links)), 0))
	}
	for _, c := range m.couplers {
		p.drawLink(c)
	}
	for q := range m.target.Qubits {
		if m.shows(q) {
			p.drawQubit(q)
		}
	}
	if p.tagged() {
		notes = p.drawTags()
	}
	p.scene.Below(p.legend(), 18)
	p.scene.Beside(p.sidebar(), 26)
	return p.scene, notes
}

func (p painter) tagged() bool { return len(p.placed) > 0 && p.unit >= labelledUnit }

func (p painter) at(q int) canvas.Point { return p.place(q).Times(p.unit) }

// drawLink draws a link that leaves the view as a stub.
func (p painter) drawLink(c transpile.Coupler) {
	inside, other := c.Pair[0], c.Pair[1]
	if !p.shows(inside) {
		inside, other = other, inside
	}
	if !p.shows(inside) {
		return
	}
	from, to := p.at(inside), p.at(other)
	middle := from.Add(to).Times(0.5)
	if !p.shows(other) {
		to = from.Add(to.Sub(from).Times(0.38))
	}
	colour, gates := p.links.colour(c.Error), p.gatesOn(c.Pair)
	switch {
	case c.Dead():
		p.scene.Line(deadPen, from, to)
		if p.shows(other) {
			p.scene.Cross(middle, min(3.5, p.unit/10), deadCross)
		}
	case p.result == nil:
		p.scene.Line(canvas.Solid(colour, p.radius/2), from, to)
	case gates == 0:
		p.scene.Line(canvas.Solid(colour.Tint(faded), p.radius/5), from, to)
	default:
		p.scene.Line(canvas.Solid(colour, p.thickness(gates)), from, to)
	}
}

func (p painter) thickness(gates int) float64 {
	return p.radius * (0.22 + 0.63*float64(gates)/float64(p.busiest))
}

func (p painter) drawQubit(q int) {
	qubit, centre := p.target.Qubits[q], p.at(q)
	fill, pen := p.readout.colour(qubit.Readout.Error), canvas.Solid(canvas.Paper, 1)
	style := canvas.Body.Sized(min(11, 0.88*p.radius)).In(fill.Lettering()).At(canvas.Middle)
	switch {
	case qubit.Dead():
		fill, pen, style.Colour = canvas.Paper, deadCross, canvas.Rust
	case p.result != nil && !p.used[q]:
		fill, style.Colour = fill.Tint(faded), canvas.Muted
	}
	p.scene.Circle(centre, p.radius, fill, pen)
	if label := strconv.Itoa(q); p.unit >= labelledUnit && p.scene.Free(style.Box(centre, label)) {
		p.scene.Text(centre, style, label)
	}
}

// drawTags marks where each of the source's qubits starts and ends: by name, or by number if some
// name is too long.
func (p painter) drawTags() (notes []string) {
	size := min(max(p.unit/5.5, 8), 11)
	style, names := canvas.Style{Size: size}, make([]string, len(p.placed))
	for i, q := range p.placed {
		names[i] = p.source.QubitName(q)
	}
	if style.Widest(names...) > p.unit-p.radius-8 {
		for i, q := range p.placed {
			names[i] = strconv.Itoa(q)
		}
		notes = []string{"The tags number the program's qubits in the order of their declaration."}
	}
	for i, q := range p.placed {
		offset := canvas.Pt(0.55*p.radius, p.radius*0.75+size/2+1)
		drawTag(p.scene, p.at(p.result.InitialLayout[q]).Add(canvas.Pt(offset.X, -offset.Y)), style, names[i], true)
		if p.moves() {
			drawTag(p.scene, p.at(p.result.FinalLayout[q]).Add(offset), style, names[i], false)
		}
	}
	return notes
}

// drawTag draws a name on a plate whose left edge is at the anchor: dark for a start, light for an end.
func drawTag(s *canvas.Scene, anchor canvas.Point, style canvas.Style, name string, start bool) {
	const inset = 3
	fill := canvas.Paper
	if start {
		fill = canvas.Ink
	}
	anchor.X += inset
	box := style.Box(anchor, name)
	if s.Free(box) {
		s.Box(canvas.Rect{Left: box.Left - inset, Top: box.Top - 1, Right: box.Right + inset, Bottom: box.Bottom + 1}, 3, fill, canvas.Solid(canvas.Ink, 0.75))
		s.Text(anchor, style.In(fill.Lettering()), name)
	}
}
