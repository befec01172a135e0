package diagram

import (
	"math"
	"slices"
)

// metrics gives the sizes of one form of a diagram, in its own whole units.
type metrics struct {
	// room is the width of a row's columns.
	room float64
	// item and label measure an item with the space around it, and a frame with only its label.
	item  func(item) float64
	label func(string) float64
	// side is the width of a column that holds only the sides of frames.
	side float64
	// pitch is the distance between wires; header and footer are what each frame adds to it.
	pitch, header, footer float64
}

// row is a range of columns that are drawn side by side.
type row struct {
	first, end int
	// x holds the left edge of each column, and then the row's width; y, the place of each wire.
	x, y []float64
	// frames are in the order in which they end.
	frames []framing
}

// framing is the part of a frame that lies in a row.
type framing struct {
	frame
	left, right   float64
	opens, closes bool
	// above and below count it and the frames inside it that share its top wire, and its bottom one.
	above, below int
}

func (r row) centre(column int) float64 { return (r.x[column-r.first] + r.x[column-r.first+1]) / 2 }
func (r row) width() float64            { return r.x[len(r.x)-1] }

// fold breaks the columns into as many rows as may be drawn. There is always one, and
// there is one too many if that completes the drawing.
func (d *Diagram) fold(m metrics) []row {
	widths := d.widths(m)
	rows := []row{d.row(0, d.rowEnd(0, widths, m), widths, m)}
	for first := rows[0].end; first < len(widths) && len(rows) <= d.rows; first = rows[len(rows)-1].end {
		rows = append(rows, d.row(first, d.rowEnd(first, widths, m), widths, m))
	}
	if len(rows) > d.rows && rows[d.rows].end < len(widths) {
		return rows[:d.rows]
	}
	return rows
}

// widths measures the columns, and widens those of each frame until its label fits.
func (d *Diagram) widths(m metrics) []float64 {
	widths := make([]float64, len(d.columns))
	for i, column := range d.columns {
		widths[i] = m.side
		for _, it := range column {
			widths[i] = max(widths[i], m.item(it))
		}
	}
	for _, f := range d.frames {
		inner := widths[f.open+1 : min(f.close, len(widths))]
		if lack := min(m.label(f.label), m.room-m.side) - m.side - sum(inner); lack > 0 {
			for i := range inner {
				inner[i] += math.Ceil(lack / float64(len(inner)))
			}
		}
	}
	return widths
}

func sum(widths []float64) float64 {
	total := 0.0
	for _, width := range widths {
		total += width
	}
	return total
}

// rowEnd returns the column at which the row that starts at first is best broken.
func (d *Diagram) rowEnd(first int, widths []float64, m metrics) int {
	end := min(first+1, len(widths))
	for end < len(widths) && sum(widths[first:end+1]) <= m.room {
		end++
	}
	if end == len(widths) {
		return end
	}
	// A frame starts on the next row if that keeps it whole, or leaves room for its label.
	for _, f := range d.frames {
		if f.open <= first || f.open >= end || f.close < end {
			continue
		}
		whole := f.close < len(widths) && sum(widths[f.open:f.close+1]) <= m.room
		if whole || sum(widths[f.open+1:end]) < m.label(f.label) {
			end = f.open
		}
	}
	// No row starts with the bare end of a frame.
	for end > first+1 && slices.ContainsFunc(d.frames, func(f frame) bool { return f.close == end && f.open < end-1 }) {
		end--
	}
	return end
}

func (d *Diagram) row(first, end int, widths []float64, m metrics) row {
	r := row{first: first, end: end, x: []float64{0}}
	for i, width := range widths[first:end] {
		r.x = append(r.x, r.x[i]+width)
	}
	above, below := make([]int, len(d.wires)), make([]int, len(d.wires))
	for _, f := range d.frames {
		if f.open < end && f.close >= first {
			part := r.framing(f, m)
			above[f.top], below[f.bottom] = max(above[f.top], part.above), max(below[f.bottom], part.below)
			r.frames = append(r.frames, part)
		}
	}
	y := 0.0
	for wire := range d.wires {
		y += float64(above[wire]) * m.header
		r.y = append(r.y, y)
		y += m.pitch + float64(below[wire])*m.footer
	}
	return r
}

// framing fits a frame to the row, around the frames that the row already has.
func (r row) framing(f frame, m metrics) framing {
	part := framing{frame: f, right: r.width(), opens: f.open >= r.first, closes: f.close < r.end, above: 1, below: 1}
	if part.opens {
		part.left = r.x[f.open-r.first+1] - m.side/2
	}
	if part.closes {
		part.right = r.x[f.close-r.first] + m.side/2
	}
	for _, inner := range r.frames {
		if inner.open < f.open || inner.close > f.close {
			continue
		}
		if inner.top == f.top {
			part.above = max(part.above, inner.above+1)
		}
		if inner.bottom == f.bottom {
			part.below = max(part.below, inner.below+1)
		}
	}
	return part
}

// caption returns the frame's label, marked if the frame began in an earlier row.
func (f framing) caption() string {
	if f.opens {
		return f.label
	}
	return "… " + f.label
}
