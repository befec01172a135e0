package chip

import (
	"maps"
	"slices"

	"rfox/internal/render/canvas"
	"rfox/internal/render/words"
	"rfox/transpile"
)

const sidebarWidth = 200

// sidebar draws the figures, the scales of the colours and, when zoomed, the whole chip.
func (p painter) sidebar() *canvas.Scene {
	s := new(canvas.Scene)
	for _, f := range p.facts() {
		s.Below(f.scene(), 8)
	}
	for _, scale := range []struct {
		grading
		name string
	}{{p.links, "links: " + p.target.Entangler() + " error"}, {p.readout, "qubits: readout error"}} {
		if scale.low < scale.high {
			s.Below(canvas.Scale(scale.name, canvas.Worsening, sidebarWidth, "≤ "+percent(scale.low), "≥ "+percent(scale.high)), 14)
		}
	}
	if p.view != p.extent() {
		s.Below(p.overview(), 14)
	}
	return s
}

// scene sets the value at the end of its name's line, or under the name if it is long.
func (f fact) scene() *canvas.Scene {
	name, s := canvas.Body.In(canvas.Muted), new(canvas.Scene)
	s.Text(canvas.Point{}, name, f.name)
	if name.Width(f.name)+canvas.Strong.Width(f.value)+10 <= sidebarWidth {
		s.Text(canvas.Pt(sidebarWidth, 0), canvas.Strong.At(canvas.End), f.value)
	} else {
		s.Below(canvas.Paragraph(canvas.Body, f.value, sidebarWidth), 4)
	}
	return s
}

// overview draws the whole chip small, with the part in view shaded.
func (p painter) overview() *canvas.Scene {
	const width, height = sidebarWidth - 10, 110
	s, extent := new(canvas.Scene), p.extent()
	unit := min(width/(extent.Width()+1), height/(extent.Height()+1))
	view := p.view.Grow(0.5)
	s.Box(canvas.Enclose(canvas.Pt(view.Left, view.Top).Times(unit), canvas.Pt(view.Right, view.Bottom).Times(unit)),
		3, canvas.Blue.Tint(0.08), canvas.Solid(canvas.Blue.Tint(0.5), 1))
	for _, c := range p.couplers {
		s.Line(canvas.Solid(canvas.Faint, 1.25), p.place(c.Pair[0]).Times(unit), p.place(c.Pair[1]).Times(unit))
	}
	for _, place := range p.places(p.inUse) {
		s.Circle(place.Times(unit), min(2.5, 0.4*unit), canvas.Ink, canvas.NoPen)
	}
	return s
}

func (p painter) legend() *canvas.Scene {
	var keys []canvas.Key
	tag := func(name string, start bool) {
		keys = append(keys, canvas.Key{Name: name, Sample: func(s *canvas.Scene, room canvas.Rect) {
			drawTag(s, canvas.Pt(room.Left+8, room.Centre().Y), canvas.Style{Size: 10}, "q", start)
		}})
	}
	if p.tagged() && p.moves() {
		tag("starts here", true)
		tag("ends here", false)
	} else if p.tagged() {
		tag("starts and ends here", true)
	}
	if p.busiest > 0 {
		fewest := slices.Min(slices.Collect(maps.Values(p.result.Stats.Links)))
		for _, gates := range slices.Compact([]int{fewest, p.busiest}) {
			keys = append(keys, canvas.LineKey(words.Count(gates, "gate"), canvas.Solid(canvas.Muted, p.thickness(gates))))
		}
	}
	if slices.ContainsFunc(p.couplers, func(c transpile.Coupler) bool { return c.Dead() && p.shows(c.Pair[0]) && p.shows(c.Pair[1]) }) {
		keys = append(keys, canvas.Key{Name: "dead link", Sample: func(s *canvas.Scene, room canvas.Rect) {
			canvas.LineKey("", deadPen).Sample(s, room)
			s.Cross(room.Centre(), 3.5, deadCross)
		}})
	}
	if len(p.places(func(q int) bool { return p.shows(q) && p.target.Qubits[q].Dead() })) > 0 {
		keys = append(keys, canvas.SymbolKey("dead qubit", canvas.Dot, canvas.Paper, deadCross))
	}
	return canvas.Legend(keys, max(p.scene.Bounds().Width(), sidebarWidth))
}
