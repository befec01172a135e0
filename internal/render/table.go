package render

import (
	"bytes"
	"encoding/csv"
	"slices"
	"strconv"
	"strings"

	"rfox/internal/render/cells"
)

// Table is a block of rows under named columns. Columns of numbers are aligned on the right.
type Table struct {
	Title   string
	Columns []string
	Rows    [][]string
}

const (
	// mostRows is the number of a table's rows that a notebook shows.
	mostRows = 200
	// gutter separates the columns of text.
	gutter   = "  "
	tableTag = `<table style="margin-left:0;table-layout:auto">`
)

// Text returns every row. The last column is wrapped when that makes the table fit.
func (t Table) Text(width int) string {
	widths, numeric := t.widths(), t.numeric()
	last, indent := len(widths)-1, 0
	for _, w := range widths[:max(last, 0)] {
		indent += w + len(gutter)
	}
	room := columns(width) - indent
	wraps := last >= 0 && !numeric[last] && widths[last] > room && room >= leastWidth/2
	if wraps {
		widths[last] = room
	}
	line := func(row []string) string {
		parts := make([]string, len(row))
		for i, text := range row {
			switch text = cells.Line(text); {
			case numeric[i]:
				parts[i] = cells.Right(text, widths[i])
			case wraps && i == last:
				parts[i] = cells.Fill(text, indent+room, indent)
			default:
				parts[i] = cells.Left(text, widths[i])
			}
		}
		return strings.Join(parts, gutter)
	}
	rules := make([]string, len(t.Columns))
	for i := range rules {
		rules[i] = cells.Repeat("─", widths[i])
	}
	lines := []string{cells.Fill(t.Title, columns(width), 0), line(t.Columns), line(rules)}
	for _, row := range t.Rows {
		lines = append(lines, line(row))
	}
	return cells.Join(lines...)
}

// widths returns the number of cells that each column needs.
func (t Table) widths() []int {
	var widths []int
	for _, row := range slices.Concat([][]string{t.Columns}, t.Rows) {
		for i, text := range row {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			widths[i] = max(widths[i], cells.Width(cells.Line(text)))
		}
	}
	return widths
}

// numeric reports for each column whether it holds quantities, with or without units, and no words.
func (t Table) numeric() []bool {
	numeric := make([]bool, len(t.widths()))
	for i := range numeric {
		for _, row := range t.Rows {
			if i >= len(row) || strings.Trim(row[i], "-–—…∞") == "" {
				continue
			}
			if numeric[i] = isQuantity(row[i]); !numeric[i] {
				break
			}
		}
	}
	return numeric
}

func isQuantity(text string) bool {
	const longest = 24
	digits := strings.TrimLeft(text, "+-−±<>≈~. ")
	return digits != "" && '0' <= digits[0] && digits[0] <= '9' && len(text) <= longest
}

// Bundle returns the first rows, and says how many more there are.
func (t Table) Bundle() (map[string]any, error) {
	if all := len(t.Rows); all > mostRows {
		t.Rows = t.Rows[:mostRows]
		t.Title = strings.TrimSpace(t.Title + " (the first " + group(mostRows) + " of " + count(all, "row") + ")")
	}
	return bundleOf(t)
}

func (t Table) html() string {
	var b strings.Builder
	numeric := t.numeric()
	row := func(tag string, texts []string) {
		b.WriteString("<tr>")
		for i, text := range texts {
			b.WriteString(cell(tag, text, numeric[i]))
		}
		b.WriteString("</tr>")
	}
	if t.Title != "" {
		b.WriteString("<p><b>" + escape(t.Title) + "</b></p>")
	}
	b.WriteString(tableTag + "<thead>")
	row("th", t.Columns)
	b.WriteString("</thead><tbody>")
	for _, texts := range t.Rows {
		row("td", texts)
	}
	return b.String() + "</tbody></table>"
}

// cell returns one cell of an HTML table. Jupyter aligns cells on the right unless told otherwise.
func cell(tag, text string, right bool) string {
	style := ` style="text-align:left"`
	if right {
		style = ""
	}
	return "<" + tag + style + ">" + escape(text) + "</" + tag + ">"
}

// CSV returns the columns' names and every row. Text that a spreadsheet would take for a formula
// gets an apostrophe in front.
func (t Table) CSV() []byte {
	var b bytes.Buffer
	w := csv.NewWriter(&b)
	for _, row := range slices.Concat([][]string{t.Columns}, t.Rows) {
		record := make([]string, len(row))
		for i, text := range row {
			record[i] = inert(cells.Clean(text))
		}
		_ = w.Write(record) // a buffer takes every write
	}
	w.Flush()
	return b.Bytes()
}

func inert(text string) string {
	if _, err := strconv.ParseFloat(text, 64); err == nil {
		return text
	}
	if strings.IndexAny(strings.TrimLeft(text, " \n"), "=+-@\t") == 0 {
		return "'" + text
	}
	return text
}
