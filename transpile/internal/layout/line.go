package layout

import (
	"math/rand/v2"
	"slices"

	"rfox/transpile/internal/chip"
	"rfox/transpile/internal/ir"
)

// Line returns that many qubits, each linked to the next, or nil if it finds none. It grows a path
// from one end; where that end meets the path, it breaks the loop to get a new end (Pósa's rotation).
func Line(c *chip.Chip, length int, random *rand.Rand) []ir.Physical {
	if length > len(c.Main) || len(c.Main) < 2 {
		return nil
	}
	const stepsPerQubit, retreatOnceIn = 2000, 24
	path := []ir.Physical{c.Main[random.IntN(len(c.Main))]}
	for range stepsPerQubit * length {
		if len(path) >= length {
			return path
		}
		if random.IntN(retreatOnceIn) == 0 {
			slices.Reverse(path)
		}
		neighbours := c.Neighbours[path[len(path)-1]]
		next := neighbours[random.IntN(len(neighbours))]
		switch at := slices.Index(path, next); {
		case at < 0:
			path = append(path, next)
		case at < len(path)-2:
			slices.Reverse(path[at+1:])
		case random.IntN(retreatOnceIn) == 0:
			path = path[:len(path)-1]
		}
	}
	return nil
}
