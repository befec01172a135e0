package canvas

import (
	"bytes"
	"encoding/binary"
	"hash/crc32"
	"image"
	"image/color"
	"image/png"
	"math"
	"slices"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
)

const (
	// fullDensity is the number of a PNG's pixels to one of the page's, for high-density screens.
	fullDensity = 2
	// mostPixels bounds the memory that drawing takes.
	mostPixels = 24 << 20

	// A PNG starts with its signature and header; the chunk that states its density comes next.
	widthOffset    = 16
	headerEnd      = 33
	densityOffset  = headerEnd + 8
	pixelsPerMetre = 96 / 0.0254
)

// PNG returns the scene as an indexed-colour PNG file, at the full density if that takes no more
// than the given number of bytes, and else at the highest that does.
func (s *Scene) PNG(mostBytes int) ([]byte, error) {
	const leastDensity, step = 0.2, 0.75
	width, height := s.size()
	density := min(fullDensity, math.Sqrt(mostPixels/float64(width*height)))
	for {
		file, err := s.raster(density)
		if err != nil || len(file) <= mostBytes || density <= leastDensity {
			return file, err
		}
		density *= min(step, float64(mostBytes)/float64(len(file)))
	}
}

func (s *Scene) raster(density float64) ([]byte, error) {
	dots := max(int(density*float64(vg.Inch)), 1)
	c := vgimg.NewWith(vgimg.UseWH(s.size()), vgimg.UseDPI(dots), vgimg.UseBackgroundColor(color.Transparent))
	s.fill(snapped{c})
	var file bytes.Buffer
	if err := png.Encode(&file, index(c.Image().(*image.RGBA))); err != nil {
		return nil, err
	}
	return slices.Insert(file.Bytes(), headerEnd, densityChunk(float64(dots)/float64(vg.Inch))...), nil
}

// snapped is a canvas that starts each letter on a whole pixel. Equal letters then have equal
// pixels, which compress well.
type snapped struct{ *vgimg.Canvas }

func (c snapped) FillString(face font.Face, pen vg.Point, text string) {
	for _, letter := range text {
		shown := letter
		if !covers(face, letter) {
			shown = '□'
		}
		c.Canvas.FillString(face, vg.Point{X: onGrid(pen.X), Y: onGrid(pen.Y)}, string(shown))
		pen.X += advance(face, letter)
	}
}

func onGrid(length vg.Length) vg.Length {
	return vg.Length(math.Round(float64(length)*fullDensity) / fullDensity)
}

func densityChunk(density float64) []byte {
	const metres = 1
	perMetre := binary.BigEndian.AppendUint32(nil, uint32(math.Round(density*pixelsPerMetre)))
	chunk := slices.Concat([]byte("\x00\x00\x00\x09pHYs"), perMetre, perMetre, []byte{metres})
	return binary.BigEndian.AppendUint32(chunk, crc32.ChecksumIEEE(chunk[4:]))
}

// PageWidth returns the width at which a file from Scene.PNG is to be shown, or 0 for another file.
func PageWidth(file []byte) int {
	if len(file) < densityOffset+4 || string(file[densityOffset-4:densityOffset]) != "pHYs" {
		return 0
	}
	pixels, perMetre := binary.BigEndian.Uint32(file[widthOffset:]), binary.BigEndian.Uint32(file[densityOffset:])
	return int(math.Round(float64(pixels) * pixelsPerMetre / float64(perMetre)))
}
