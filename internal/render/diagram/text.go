package diagram

import (
	"cmp"
	"slices"
	"strings"

	"rfox/internal/render/cells"
)

// Text returns the diagram in characters, and the notes that go with it.
func (d *Diagram) Text(width int) (text string, notes []string) {
	const plainRows = 2
	w := writer{Diagram: d}
	for _, name := range d.wires {
		w.margin = max(w.margin, cells.Width(name))
	}
	w.room = width - w.margin - 3 // a space, and a cell of wire at each end
	rows := w.fold()
	if len(rows) > plainRows || rows[len(rows)-1].end < len(d.columns) {
		w.letters, notes = d.abbreviations(rows[len(rows)-1].end)
		rows = w.fold()
	}
	texts := make([]string, len(rows))
	for i, r := range rows {
		texts[i] = w.rowText(r)
	}
	// A row may have single blank lines of its own.
	return strings.Join(texts, "\n\n\n"), append(notes, d.notes(rows)...)
}

// writer writes the rows of a diagram.
type writer struct {
	*Diagram
	// margin is the width of the wires' names, and room that of a row's columns.
	margin, room int
	// letters stand for long labels.
	letters map[string]string
}

func (w writer) fold() []row {
	return w.Diagram.fold(metrics{
		room: float64(w.room), side: 1, pitch: 2, header: 1, footer: 1,
		label: func(label string) float64 { return float64(cells.Width(label) + 4) },
		item: func(it item) float64 {
			widest := 0
			for _, p := range it.parts {
				widest = max(widest, cells.Width(w.partText(p)))
			}
			return float64(widest|1) + 2 // odd, so that it has a middle cell
		},
	})
}

var signs = map[shape]string{control: "●", antiControl: "○", flip: "⊕", exchange: "×", fence: "░"}

func (w writer) partText(p part) string {
	if sign, found := signs[p.shape]; found {
		return sign
	}
	label := cmp.Or(w.letters[p.oneLine()], p.oneLine())
	if p.shape == meter {
		label = strings.TrimSuffix("M→"+p.detail, "→")
	}
	return "[" + cells.Shorten(label, w.room-5) + "]"
}

// abbreviations gives a letter to each long label that comes often in the first columns, and
// returns the notes that say so. No table gate is named by one of these letters.
func (d *Diagram) abbreviations(columns int) (letters map[string]string, notes []string) {
	const long, often = 10, 5
	spare, uses := strings.Split("ABCDEFG", ""), map[string]int{}
	var labels []string
	for i, column := range d.columns {
		for _, it := range column {
			for _, p := range it.parts {
				spare = slices.DeleteFunc(spare, func(letter string) bool { return letter == p.name })
				if label := p.oneLine(); i < columns && p.shape == box && cells.Width(label) >= long {
					if uses[label]++; uses[label] == often {
						labels = append(labels, label)
					}
				}
			}
		}
	}
	letters = map[string]string{}
	for i, label := range labels[:min(len(labels), len(spare))] {
		letters[label], notes = spare[i], append(notes, "["+spare[i]+"] is "+label)
	}
	return letters, notes
}

func (w writer) rowText(r row) string {
	s := sheet{map[int][]string{}, int(r.width()) + 2}
	names := map[int]string{}
	for wire, name := range w.wires {
		y, stuff := int(r.y[wire]), "─"
		if w.classical && wire == len(w.wires)-1 {
			stuff = "═"
		}
		s.lines[y], names[y] = slices.Repeat([]string{stuff}, s.width), name
		if r.first > 0 {
			s.write(0, y, "«")
		}
		if r.end < len(w.columns) {
			s.write(s.width-1, y, "»")
		}
	}
	for _, f := range slices.Backward(r.frames) {
		s.frame(r, f)
	}
	for column := r.first; column < r.end; column++ {
		for _, it := range w.columns[column] {
			w.writeItem(s, r, it, 1+int(r.centre(column)))
		}
	}
	return s.text(names, w.margin)
}

func (w writer) writeItem(s sheet, r row, it item, x int) {
	if it.linked {
		s.stroke(x, int(r.y[it.top]), int(r.y[it.bottom]), "│", "┼")
		if it.top > 0 {
			s.line(int(r.y[it.top]) - 1) // or its top would seem to touch the wire above
		}
		if it.bottom < len(w.wires)-1 {
			s.line(int(r.y[it.bottom]) + 1)
		}
	}
	for _, p := range it.parts {
		text, y := w.partText(p), int(r.y[p.wire])
		if p.shape == fence && it.has(p.wire+1) {
			s.stroke(x, y, int(r.y[p.wire+1]), text, text)
		}
		s.write(x-cells.Width(text)/2, y, text)
	}
}
