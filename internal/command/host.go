package command

import (
	"context"
	"errors"
	"io"

	"rfox/internal/render"
)

// Block is something to show. It is named here because the kernel does not import render.
type Block = render.Block

// Host is where a verb meets its user: a terminal or a notebook.
type Host interface {
	// Show puts results before the user.
	Show(blocks ...Block) error
	// Print writes text as it is, where results go.
	Print(text string) error
	// Warn gives a line or more beside the results: a warning, a note or a summary.
	Warn(text string)
	// Progress updates the one progress bar in place; with total 0 it shows the label alone. Any
	// goroutine may call it, at any rate. Other output, and EndProgress, remove the bar.
	Progress(label string, done, total int)
	EndProgress()
	// Ask reads one line, without echo if it is secret. It returns ErrNobodyToAsk where it cannot.
	Ask(ctx context.Context, prompt string, secret bool) (string, error)
	// Stdin is what the argument "-" reads on the command line, and nil in a notebook.
	Stdin() io.Reader
	// Session is the notebook's state, and nil on the command line.
	Session() *Session
}

// ErrNobodyToAsk says that a question cannot be put, as in a pipe or under nbconvert.
var ErrNobodyToAsk = errors.New("there is no terminal or notebook prompt to ask at")
