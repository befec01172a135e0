package diagram

import (
	"slices"
	"strings"

	"rfox/internal/render/cells"
)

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
