package notebook

import (
	"fmt"
	"html"
	"strings"
	"sync"
	"time"

	"rfox/kernel/internal/dispatch"
)

const (
	// barDelay keeps a bar from flashing up for quick work.
	barDelay = 300 * time.Millisecond
	// barInterval keeps updates far below the rate at which Jupyter's server drops messages.
	barInterval = 100 * time.Millisecond
)

// progress is how far some work has come. A total of 0 means that nobody knows.
type progress struct {
	label       string
	done, total int
}

// progressBar shows the latest progress on a timer, so reporting it costs the work next to nothing.
type progressBar struct {
	front dispatch.Frontend

	mu      sync.Mutex
	latest  progress
	pending *time.Timer
	shown   bool
}

func (b *progressBar) set(p progress) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.latest = p
	if b.pending != nil {
		return
	}
	delay := barDelay
	if b.shown {
		delay = barInterval
	}
	var timer *time.Timer
	timer = time.AfterFunc(delay, func() {
		b.mu.Lock()
		defer b.mu.Unlock()
		if b.pending == timer {
			b.pending, b.shown = nil, true
			b.front.Status(b.latest.bundle())
		}
	})
	b.pending = timer
}

func (b *progressBar) end() {
	b.mu.Lock()
	defer b.mu.Unlock()
	if b.shown {
		b.front.Status(nil)
	}
	b.pending, b.shown = nil, false
}

func (p progress) bundle() dispatch.Bundle {
	const bar = `<progress style="vertical-align:middle"%s></progress> %s`
	label := html.EscapeString(p.label)
	if p.total <= 0 {
		return dispatch.Bundle{"text/plain": p.label, "text/html": fmt.Sprintf(bar, "", label)}
	}
	const width = 30
	share := min(max(float64(p.done)/float64(p.total), 0), 1)
	filled := strings.Repeat("█", int(share*width))
	return dispatch.Bundle{
		"text/plain": fmt.Sprintf("%s |%-*s| %.0f%%", p.label, width, filled, 100*share),
		"text/html":  fmt.Sprintf(bar+", %.0f%%", fmt.Sprintf(` value="%.3f"`, share), label, 100*share),
	}
}
