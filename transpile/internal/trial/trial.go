// Package trial runs independent attempts in parallel, so that the outcome does not depend on the
// number of threads.
package trial

import (
	"cmp"
	"context"
	"math/rand/v2"
	"sync/atomic"

	"golang.org/x/sync/errgroup"
)

// Each calls work for 0 to count−1 on at most that many threads. A panic surfaces in the caller's
// goroutine, where a notebook's kernel can survive it.
func Each(threads, count int, work func(i int)) {
	var group errgroup.Group
	var failure atomic.Pointer[any]
	group.SetLimit(threads)
	for i := range count {
		group.Go(func() error {
			defer func() {
				if cause := recover(); cause != nil {
					failure.Store(&cause)
				}
			}()
			work(i)
			return nil
		})
	}
	_ = group.Wait() // No call returns an error.
	if cause := failure.Load(); cause != nil {
		panic(*cause)
	}
}

// Unless returns the error of work, or that of ctx as soon as it ends. Work that does not watch ctx
// then runs on for a while, so the caller must not look at what it changes. A panic is as in Each.
func Unless(ctx context.Context, work func() error) error {
	type outcome struct {
		err   error
		cause any
	}
	finished := make(chan outcome, 1)
	go func() {
		var o outcome
		defer func() {
			o.cause = recover()
			finished <- o
		}()
		o.err = work()
	}()
	select {
	case <-ctx.Done():
		return ctx.Err()
	case o := <-finished:
		if o.cause != nil {
			panic(o.cause)
		}
		return cmp.Or(ctx.Err(), o.err)
	}
}

// Random returns the random numbers of one trial.
func Random(seed uint64, trial int) *rand.Rand {
	return rand.New(rand.NewPCG(seed, Mix(uint64(trial))))
}

// Mix scrambles a number, as SplitMix64 does.
func Mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
