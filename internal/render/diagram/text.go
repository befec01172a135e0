package diagram

import (
	"slices"
	"strings"

	"rfox/internal/render/cells"
)

// Text returns the diagram in characters, and the notes that go with it.
func (d *Diagram) Text(width int) (text string, notes []string) {
	margin := 0
	for _, name := range d.wires {
		margin = max(margin, cells.Width(name))
	}
	// Each row has a space and two cells of wire around its columns.
	room := width - margin - 3
	rows := d.fold(metrics{
		room: float64(room), side: 1, pitch: 2, header: 1, footer: 1,
		label: func(label string) float64 { return float64(cells.Width(label) + 4) },
		item: func(it item) float64 {
			widest := 0
			for _, p := range it.parts {
				widest = max(widest, cells.Width(p.text(room)))
			}
			return float64(widest | 1 + 2)
		},
	})
	texts := make([]string, len(rows))
	for i, r := range rows {
		texts[i] = d.rowText(r, margin, room)
	}
	return strings.Join(texts, "\n\n"), d.notes(rows)
}

// text returns the part's characters, short enough for a row with that much room.
func (p part) text(room int) string {
	label := p.name
	switch {
	case p.shape == meter && p.detail != "":
		label = "M→" + p.detail
	case p.shape == meter:
		label = "M"
	case p.shape > port:
		return map[shape]string{control: "●", antiControl: "○", flip: "⊕", exchange: "×", fence: "░"}[p.shape]
	case p.detail != "":
		label += "(" + p.detail + ")"
	}
	return "[" + cells.Shorten(label, room-5) + "]"
}

// sheet is a row being written, a string for each cell. A wide character leaves the next cell empty.
type sheet struct {
	lines map[int][]string
	width int
}

func (s sheet) line(y int) []string {
	if s.lines[y] == nil {
		s.lines[y] = slices.Repeat([]string{" "}, s.width)
	}
	return s.lines[y]
}

func (s sheet) write(x, y int, text string) {
	if covered := s.line(y)[x:min(x+cells.Width(text), s.width)]; len(covered) > 0 {
		clear(covered)
		covered[0] = text
	}
}

// stroke draws an upright line, which crosses wires as crossing.
func (s sheet) stroke(x, top, bottom int, plain, crossing string) {
	for y := top; y <= bottom; y++ {
		if cell := &s.line(y)[x]; *cell == "─" || *cell == "═" {
			*cell = crossing
		} else {
			*cell = plain
		}
	}
}

func (d *Diagram) rowText(r row, margin, room int) string {
	s := sheet{map[int][]string{}, int(r.width()) + 2}
	names := map[int]string{}
	for wire, name := range d.wires {
		y, stuff := int(r.y[wire]), "─"
		if d.classical && wire == len(d.wires)-1 {
			stuff = "═"
		}
		s.lines[y], names[y] = slices.Repeat([]string{stuff}, s.width), name
		if r.first > 0 {
			s.write(0, y, "«")
		}
		if r.end < len(d.columns) {
			s.write(s.width-1, y, "»")
		}
	}
	for _, f := range slices.Backward(r.frames) {
		s.frame(r, f)
	}
	for column := r.first; column < r.end; column++ {
		for _, it := range d.columns[column] {
			s.item(r, it, 1+int(r.centre(column)), room)
		}
	}
	return s.text(names, margin)
}

func (s sheet) item(r row, it item, x, room int) {
	if it.linked {
		s.stroke(x, int(r.y[it.top]), int(r.y[it.bottom]), "│", "┼")
	}
	for _, p := range it.parts {
		text, y := p.text(room), int(r.y[p.wire])
		if p.shape == fence && it.has(p.wire+1) {
			s.stroke(x, y, int(r.y[p.wire+1]), text, text)
		}
		s.write(x-cells.Width(text)/2, y, text)
	}
}

func (it item) has(wire int) bool {
	return slices.ContainsFunc(it.parts, func(p part) bool { return p.wire == wire })
}

func (s sheet) frame(r row, f framing) {
	left, right := 1+int(f.left), 1+int(f.right)
	top, bottom := int(r.y[f.top])-f.above, int(r.y[f.bottom])+f.below
	for x := left; x <= right; x++ {
		s.write(x, top, "╌")
		s.write(x, bottom, "╌")
	}
	side := func(x int, upper, lower string) {
		s.stroke(x, top, bottom, "┆", "┆")
		s.write(x, top, upper)
		s.write(x, bottom, lower)
	}
	if f.opens {
		side(left, "╭", "╰")
	}
	if f.closes {
		side(right, "╮", "╯")
	}
	if label := " " + cells.Shorten(f.caption(), right-left-3) + " "; cells.Width(label) < right-left {
		s.write(left+1, top, label)
	}
}

// text joins the lines that hold something, each after its wire's name.
func (s sheet) text(names map[int]string, margin int) string {
	var lines []string
	for y, found := 0, 0; found < len(s.lines); y++ {
		if line, written := s.lines[y]; written {
			lines, found = append(lines, cells.Right(names[y], margin)+" "+strings.Join(line, "")), found+1
		}
	}
	return cells.Join(lines...)
}
