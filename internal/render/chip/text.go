package chip

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"rfox/internal/render/cells"
)

// Text returns the map in characters if it fits, where the program's qubits go, and the figures.
func (m *Map) Text(width int) (text string, notes []string) {
	parts := []string{m.sketch(width), m.placement(width)}
	var pairs [][2]string
	for _, f := range m.facts() {
		pairs = append(pairs, [2]string{f.name, f.value})
	}
	parts = slices.DeleteFunc(append(parts, cells.Pairs(pairs, width)), func(part string) bool { return part == "" })
	return "\n" + strings.Join(parts, "\n\n"), nil
}

// sketch draws the qubits in view on a grid. It gives up on a chip whose links are not steps of one.
func (m *Map) sketch(width int) string {
	const mostPitch = 6
	digits := len(strconv.Itoa(len(m.target.Qubits) - 1))
	pitch := min(mostPitch, width/(int(m.view.Width())+1))
	if pitch <= digits || m.view.Height() > float64(len(m.target.Qubits)) {
		return ""
	}
	cell := func(q int) (x, y int) {
		at := m.place(q)
		return pitch*int(math.Round(at.X-m.view.Left)) + digits/2, 2 * int(math.Round(at.Y-m.view.Top))
	}
	sheet := make([][]rune, 2*int(math.Round(m.view.Height()))+1)
	for y := range sheet {
		sheet[y] = slices.Repeat([]rune{' '}, pitch*(int(m.view.Width())+2))
	}
	for _, c := range m.couplers {
		if !m.shows(c.Pair[0]) || !m.shows(c.Pair[1]) {
			continue
		}
		strokes := []rune("─│")
		if c.Dead() {
			strokes = []rune("××")
		} else if m.gatesOn(c.Pair) > 0 {
			strokes = []rune("═║")
		}
		x0, y0 := cell(c.Pair[0])
		switch x1, y1 := cell(c.Pair[1]); {
		case y0 == y1 && max(x0, x1)-min(x0, x1) == pitch:
			copy(sheet[y0][min(x0, x1):], slices.Repeat(strokes[:1], pitch))
		case x0 == x1 && max(y0, y1)-min(y0, y1) == 2:
			sheet[min(y0, y1)+1][x0] = strokes[1]
		default:
			return ""
		}
	}
	for q := range m.target.Qubits {
		if label := []rune(m.qubitLabel(q)); m.shows(q) {
			x, y := cell(q)
			copy(sheet[y][x-len(label)/2:], label)
		}
	}
	lines := make([]string, len(sheet))
	for y, line := range sheet {
		lines[y] = string(line)
	}
	key := "× dead"
	if m.result != nil {
		key = "═ in use   · idle   " + key
	}
	return cells.Join(strings.Join(lines, "\n"), key)
}

func (m *Map) qubitLabel(q int) string {
	switch {
	case m.target.Qubits[q].Dead():
		return "×"
	case m.result != nil && !m.used[q]:
		return "·"
	}
	return strconv.Itoa(q)
}

// placement lists where each of the source's qubits starts, and ends if that is elsewhere.
func (m *Map) placement(width int) string {
	const longestName = 20
	if len(m.placed) == 0 {
		return ""
	}
	entries, widest := make([]string, len(m.placed)), 0
	for i, q := range m.placed {
		start, end := m.result.InitialLayout[q], m.result.FinalLayout[q]
		entries[i] = fmt.Sprintf("%s: $%d", cells.Shorten(cells.Line(m.source.QubitName(q)), longestName), start)
		if end != start {
			entries[i] += fmt.Sprintf(" → $%d", end)
		}
		widest = max(widest, cells.Width(entries[i])+3)
	}
	var lines []string
	for row := range slices.Chunk(entries, max(width/widest, 1)) {
		line := ""
		for _, entry := range row {
			line += cells.Left(entry, widest)
		}
		lines = append(lines, line)
	}
	return cells.Join(lines...)
}
