// Package guarded runs goroutines whose panics come back as errors.
package guarded

import (
	"context"
	"fmt"
	"runtime/debug"

	"golang.org/x/sync/errgroup"
)

// Group is an errgroup that starts nothing once it is cancelled.
type Group struct {
	*errgroup.Group
	cancelled func() error
}

// NewGroup returns a group that runs up to limit tasks at once, and the context that its first
// error cancels.
func NewGroup(ctx context.Context, limit int) (Group, context.Context) {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(limit)
	return Group{group, ctx.Err}, ctx
}

// Go waits for a free place and starts the task.
func (g Group) Go(task func() error) {
	g.Group.Go(func() (err error) {
		defer func() {
			if fault := recover(); fault != nil {
				err = fmt.Errorf("rfox has a fault; please report this: %v\n%s", fault, debug.Stack())
			}
		}()
		if err := g.cancelled(); err != nil {
			return err
		}
		return task()
	})
}
