package render

import (
	"bytes"
	"encoding/base64"
	"fmt"
	"html"

	"rfox/internal/render/cells"
)

const pageStart = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>%[1]s</title>
<style>
:root { color-scheme: light dark; }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
section { margin: 1rem 0; overflow-x: auto; }
h1 { font-size: 1.5rem; }
img { max-width: 100%%; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .25rem .75rem; text-align: right; border-bottom: 1px solid #8884; }
</style>
</head>
<body>
<h1>%[1]s</h1>
`

// Page returns the blocks, whole, as one HTML file that needs no other file, script or network.
func Page(title string, blocks []Block) ([]byte, error) {
	var b bytes.Buffer
	fmt.Fprintf(&b, pageStart, html.EscapeString(cells.Line(title)))
	for _, block := range blocks {
		section, err := sectionOf(block)
		if err != nil {
			return nil, err
		}
		fmt.Fprintf(&b, "<section>%s</section>\n", section)
	}
	b.WriteString("</body>\n</html>\n")
	return b.Bytes(), nil
}

func sectionOf(block Block) (string, error) {
	switch block := block.(type) {
	case markup:
		return block.html(), nil
	case Picture:
		svg, err := block.SVG()
		return fmt.Sprintf(`<img alt="%s" src="data:image/svg+xml;base64,%s">`,
			html.EscapeString(block.Text(usualWidth)), base64.StdEncoding.EncodeToString(svg)), err
	}
	return "<pre>" + html.EscapeString(block.Text(usualWidth)) + "</pre>", nil
}
