// Package notebooks embeds the notebooks that teach rfox and redo the RFOX paper.
package notebooks

import "embed"

// Files holds the notebooks, with their outputs. Their names sort in reading order.
//
//go:embed *.ipynb
var Files embed.FS
