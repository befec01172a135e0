package render

import (
	"fmt"
	"html"
	"strings"

	"rfox/internal/render/cells"
	"rfox/internal/render/words"
)

// markup is a block whose rich form is HTML. That HTML must read well with its styles stripped, as
// they are in an untrusted notebook, and sets no colour that would not suit both themes.
type markup interface {
	Block
	html() string
}

// mostBytes bounds each text of a bundle, so that no output weighs a notebook down.
const mostBytes = 60_000

// bundleOf returns a block's text and HTML, or the start of its text alone when they are too long.
func bundleOf(block markup) (map[string]any, error) {
	text, rich := block.Text(usualWidth), block.html()
	if len(text)+len(rich) > 2*mostBytes {
		return map[string]any{"text/plain": truncate(text, mostBytes)}, nil
	}
	return map[string]any{"text/plain": text, "text/html": rich}, nil
}

// truncate cuts a text that has too many bytes, at the end of a line if it can, and says so.
func truncate(text string, most int) string {
	if len(text) <= most {
		return text
	}
	kept := strings.ToValidUTF8(text[:most], "")
	if end := strings.LastIndexByte(kept, '\n'); end > 0 {
		kept = kept[:end]
	}
	return fmt.Sprintf("%s\n… and %s", kept, words.Count(strings.Count(text[len(kept)+1:], "\n")+1, "more line"))
}

// notMath keeps Jupyter from typesetting "$0 and $1": a delimiter in an element of its own is
// never paired with another.
var notMath = strings.NewReplacer("$", "<span>$</span>", `\`, `<span>\</span>`, "\n", "<br>")

// escape returns HTML that shows the text as it is.
func escape(text string) string { return notMath.Replace(html.EscapeString(cells.Clean(text))) }
