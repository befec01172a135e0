package render

import (
	"fmt"
	"slices"
	"strings"

	"rfox/internal/render/cells"
	"rfox/qasm/circuit"
)

// keyLabels is keys of counts laid out as columns.
type keyLabels struct {
	headings []string
	rows     [][]string
	notes    []string
}

// longestHeading bounds a name over a column.
const longestHeading = 24

// labelKeys gives each register a column when that takes no more than the room, in characters, and
// else puts each key in one column, abridged if it must be.
func labelKeys(keys []string, registers []circuit.Register, room int) keyLabels {
	var apart keyLabels
	for _, r := range slices.Backward(registers) {
		apart.headings = append(apart.headings, registerHeading(r))
	}
	fitting := len(registers) > 0
	for _, key := range keys {
		row := strings.Split(key, " ")
		apart.rows, fitting = append(apart.rows, row), fitting && len(row) == len(registers)
	}
	if fitting && (cells.Table{Columns: apart.headings, Rows: apart.rows}).Width() <= room {
		return apart
	}

	together := keyLabels{headings: []string{"outcome"}}
	if len(registers) > 0 {
		together.headings[0] = cells.Shorten(strings.Join(apart.headings, " "), max(room, longestHeading)*2/3)
	}
	abridged := abridge(keys, room)
	for _, key := range abridged {
		together.rows = append(together.rows, []string{key})
	}
	if !slices.Equal(abridged, keys) {
		together.notes = []string{"Each … stands for bits left out; those that tell these outcomes apart are kept."}
	}
	return together
}

// registerHeading names a register's bits in the order in which a key has them.
func registerHeading(r circuit.Register) string {
	name := cells.Shorten(r.Name, longestHeading)
	switch {
	case r.Scalar:
		return name
	case r.Size == 1:
		return name + "[0]"
	}
	return fmt.Sprintf("%s[%d…0]", name, r.Size-1)
}

// abridge shortens long keys to about the room. It keeps their ends and, as far as the room allows,
// a place at which each differs from the next in order, which leaves no two alike.
func abridge(keys []string, room int) []string {
	longest := 0
	for _, key := range keys {
		longest = max(longest, len(key))
	}
	if longest <= room {
		return keys
	}
	kept, cost := map[int]bool{}, 1
	sorted := slices.Sorted(slices.Values(keys))
	for i := 1; i < len(sorted); i++ {
		place := 0
		for place < min(len(sorted[i-1]), len(sorted[i])) && sorted[i-1][place] == sorted[i][place] {
			place++
		}
		if !kept[place] && cost+2 <= room {
			kept[place], cost = true, cost+2
		}
	}
	end := (room - cost) / 2
	abridged := make([]string, len(keys))
	for i, key := range keys {
		var b strings.Builder
		for place, r := range key {
			if place < end || place >= longest-end || kept[place] {
				b.WriteRune(r)
			} else if !strings.HasSuffix(b.String(), "…") {
				b.WriteString("…")
			}
		}
		abridged[i] = b.String()
	}
	return abridged
}
