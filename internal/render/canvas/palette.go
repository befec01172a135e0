package canvas

import (
	"cmp"
	"encoding/binary"
	"image"
	"image/color"
	"iter"
	"maps"
	"slices"
)

// pixel is the four bytes of an RGBA image's pixel, red lowest.
type pixel uint32

func (p pixel) distanceSquared(q pixel) int {
	sum := 0
	for shift := 0; shift < 32; shift += 8 {
		d := int(uint8(p>>shift)) - int(uint8(q>>shift))
		sum += d * d
	}
	return sum
}

// index reduces an image to at most 256 colours, which makes its PNG about a third of the size.
func index(picture *image.RGBA) *image.Paletted {
	area := map[pixel]int{}
	for p, length := range stretches(picture) {
		area[p] += length
	}
	chosen := choosePalette(area)
	nearest := make(map[pixel]uint8, len(area))
	for p := range area {
		best := 0
		for i, q := range chosen {
			if p.distanceSquared(q) < p.distanceSquared(chosen[best]) {
				best = i
			}
		}
		nearest[p] = uint8(best)
	}
	indexed := image.NewPaletted(picture.Rect, nil)
	for _, p := range chosen {
		indexed.Palette = append(indexed.Palette, color.RGBA{uint8(p), uint8(p >> 8), uint8(p >> 16), uint8(p >> 24)})
	}
	rest := indexed.Pix
	for p, length := range stretches(picture) {
		entry := nearest[p]
		for i := range rest[:length] {
			rest[i] = entry
		}
		rest = rest[length:]
	}
	return indexed
}

// stretches yields each stretch of equal pixels with its length.
func stretches(picture *image.RGBA) iter.Seq2[pixel, int] {
	return func(yield func(pixel, int) bool) {
		for rest := picture.Pix; len(rest) > 0; {
			first, end := binary.LittleEndian.Uint32(rest), 4
			for end < len(rest) && binary.LittleEndian.Uint32(rest[end:]) == first {
				end += 4
			}
			if !yield(pixel(first), end/4) {
				return
			}
			rest = rest[end:]
		}
	}
}

// choosePalette keeps the colours of flat areas exactly. Of the rest, which blend edges, it keeps
// the commonest that lie far enough apart.
func choosePalette(area map[pixel]int) []pixel {
	const mostColours, mostFlat, flatArea, leastSpacing = 256, 96, 300, 26
	common := slices.SortedFunc(maps.Keys(area), func(p, q pixel) int { return cmp.Or(area[q]-area[p], cmp.Compare(p, q)) })
	for spacing := leastSpacing; ; spacing += spacing / 3 {
		var chosen []pixel
		for rank, p := range common {
			near := func(q pixel) bool { return p.distanceSquared(q) < spacing*spacing }
			if rank < mostFlat && area[p] >= flatArea || !slices.ContainsFunc(chosen, near) {
				chosen = append(chosen, p)
			}
		}
		if len(chosen) <= mostColours {
			return chosen
		}
	}
}
