package kernel

import (
	"context"
	"os"
	"strconv"
	"time"
)

// watchParent calls orphaned if the Jupyter that started the kernel dies. A kernel started by hand,
// or as an independent one, has no such parent.
func watchParent(ctx context.Context, orphaned func()) {
	parent, err := strconv.Atoi(os.Getenv("JPY_PARENT_PID"))
	if err != nil || parent <= 0 {
		return
	}
	gone := parentGone(parent)
	go func() {
		for !gone() {
			select {
			case <-time.After(500 * time.Millisecond):
			case <-ctx.Done():
				return
			}
		}
		orphaned()
	}()
}
