// Package render holds everything that users see: each result is a Block, with a form for the
// terminal and one for the notebook.
//
// Making a block costs nothing; it is laid out and drawn when one of its forms is asked for. So a
// block keeps its arguments, and the caller must not change them afterwards.
package render

import (
	"encoding/base64"
	"image/png"
	"strings"
)

// Block is one thing to show.
type Block interface {
	// Text returns the form for a terminal of that many columns, with no final newline. A width of
	// zero stands for a usual one.
	Text(width int) string
	// Bundle returns the form for a notebook: strings by MIME type, text/plain always among them.
	Bundle() (map[string]any, error)
}

// Picture is a block that can be saved as an image.
type Picture interface {
	Block
	SVG() ([]byte, error)
	PNG() ([]byte, error)
}

const (
	// usualWidth is the number of columns when there is no terminal to ask.
	usualWidth = 100
	// leastWidth is the narrowest terminal that text is arranged for.
	leastWidth = 40
	// density is the number of a PNG's pixels to one of the page's, which keeps it sharp on
	// high-density screens.
	density = 2
)

func columns(width int) int {
	if width <= 0 {
		return usualWidth
	}
	return max(width, leastWidth)
}

// Metadata returns the display metadata to send with a bundle, never nil: the size at which its
// picture is to be shown.
func Metadata(bundle map[string]any) map[string]any {
	encoded, _ := bundle["image/png"].(string)
	size, err := png.DecodeConfig(base64.NewDecoder(base64.StdEncoding, strings.NewReader(encoded)))
	if err != nil {
		return map[string]any{}
	}
	// With no height given, a narrow window scales the picture down without squeezing it.
	return map[string]any{"image/png": map[string]any{"width": size.Width / density}}
}
