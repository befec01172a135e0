package command

import (
	"bytes"
	"encoding/json"
	"errors"
	"slices"
	"strings"

	"rfox/internal/render"
)

// Result is what a verb found, in each form that a user can ask for.
type Result struct {
	// Blocks are shown. Their pictures make -o's .svg and .png, and all of them its .html.
	Blocks []Block
	// Text, if set, is what a terminal prints as it is in place of Blocks, so that it can be piped.
	Text string
	// JSON is marshalled for --json and .json.
	JSON any
	// QASM is the content of .qasm.
	QASM string
	// Table returns the content of .csv.
	Table func() render.Table
	// Value is what a notebook keeps as _ and under --as.
	Value Value
}

// format is a file name's extension, which picks what -o writes.
type format string

const (
	asQASM format = ".qasm"
	asJSON format = ".json"
	asCSV  format = ".csv"
	asSVG  format = ".svg"
	asPNG  format = ".png"
	asHTML format = ".html"
	asText format = ".txt"
)

// blockFormats are made from a result's Blocks.
var blockFormats = []format{asSVG, asPNG, asHTML, asText}

// shown returns the formats of a verb that draws, after its other ones.
func shown(others ...format) []format {
	return slices.Concat(others, []format{asJSON}, blockFormats)
}

// textWidth is the width of text that is not going to a terminal.
const textWidth = 120

func (r *Result) encode(f format, title string) ([]byte, error) {
	switch {
	case f == asJSON:
		return encodeJSON(r.JSON)
	case f == asQASM && r.QASM != "":
		return []byte(r.QASM), nil
	case f == asCSV && r.Table != nil:
		return r.Table().CSV(), nil
	case f == asHTML:
		return render.Page(title, r.Blocks)
	case f == asText:
		return []byte(blocksText(r.Blocks, textWidth)), nil
	case f == asSVG && r.picture() != nil:
		return r.picture().SVG()
	case f == asPNG && r.picture() != nil:
		return r.picture().PNG()
	}
	return nil, errors.New("this result has no " + string(f) + " form")
}

// picture returns all the result's pictures as one, or nil.
func (r *Result) picture() render.Picture {
	var pictures []render.Picture
	for _, block := range r.Blocks {
		if picture, ok := block.(render.Picture); ok {
			pictures = append(pictures, picture)
		}
	}
	if len(pictures) == 0 {
		return nil
	}
	return render.Stack(pictures...)
}

func encodeJSON(value any) ([]byte, error) {
	var text bytes.Buffer
	encoder := json.NewEncoder(&text)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(value)
	return text.Bytes(), err
}

// blocksText returns the blocks' text forms, a blank line apart.
func blocksText(blocks []Block, width int) string {
	var paragraphs []string
	for _, block := range blocks {
		if text := strings.TrimRight(block.Text(width), "\n"); text != "" {
			paragraphs = append(paragraphs, text+"\n")
		}
	}
	return strings.Join(paragraphs, "\n")
}
