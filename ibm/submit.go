package ibm

import (
	"context"
	"errors"
	"fmt"
	"net/http"
	"os"
	"time"

	"rfox/ibm/internal/rest"
)

// mostSends bounds the posts of one call to Submit.
const mostSends = 5

// settling is how long a job that was posted may take to show in the service's list.
func settling() time.Duration { return 20 * pace }

// ErrUnconfirmed marks a submission that may or may not have arrived. Its record stands: Refresh
// finds the job if it did arrive, and Submit sends it only if it did not.
var ErrUnconfirmed = errors.New("it is not known whether the job arrived")

// Submit sends a job, unless the store has one for the same Request, which it returns instead. To
// send a request again, pass its latest job as the one to supersede.
//
// The record is on disk before anything is sent, and the service has no way to refuse a duplicate.
// So whenever a post's fate is unknown, in this call or in a process that died, Submit looks for the
// job's tag before it posts again. With ErrUnconfirmed, or a failure to save, it still returns the job.
func (c *Client) Submit(ctx context.Context, store Store, job Job, supersede *Job) (*Job, error) {
	if err := job.Check(); err != nil {
		return nil, err
	}
	unlock, err := store.lock(ctx, job.Request)
	if err != nil {
		return nil, err
	}
	defer unlock()
	latest, err := store.Latest(job.Request)
	if err != nil {
		return nil, err
	}
	job.Tag, job.Created, job.Instance = newTag(job.Request), time.Now().UTC(), c.Instance.CRN
	job.Status, job.CostCap = Unconfirmed, job.Cap()
	switch {
	case latest == nil:
	case latest.ID == "":
		if err := c.confirm(ctx, store, latest, settling()); err != nil || latest.ID != "" {
			return latest, err
		}
		// Under the same tag, the earlier post is still recognised if it turns up late.
		job.Tag, job.Sends = latest.Tag, latest.Sends
	case supersede == nil || supersede.Tag != latest.Tag:
		return latest, nil
	}
	if latest != nil && !job.Created.After(latest.Created) {
		// The clock was set back, and this job must still count as the latest.
		job.Created = latest.Created.Add(time.Millisecond)
	}
	return c.send(ctx, store, &job)
}

// send posts the job until it is known to have arrived. The caller holds the request's lock.
func (c *Client) send(ctx context.Context, store Store, job *Job) (*Job, error) {
	for attempt := 1; ; attempt++ {
		job.Sends++
		if err := store.save(job); err != nil {
			return nil, fmt.Errorf("the job was not sent: %w", err)
		}
		err := c.post(ctx, job)
		if err == nil {
			return job, store.save(job)
		}
		pause, again := nextPause(err, attempt)
		if certainlyUnsent(err) {
			job.Sends--
			if job.Sends == 0 {
				// A record of nothing would only stand in the way.
				_ = os.Remove(store.Path(job))
			}
			if !again || sleep(ctx, pause) != nil {
				return nil, errors.Join(fmt.Errorf("the job was not sent: %w", err), ctx.Err())
			}
			continue
		}
		if err := c.confirm(ctx, store, job, max(pause, settling())); err != nil || job.ID != "" {
			return job, err
		}
		if !again {
			return job, fmt.Errorf("%w: %w", ErrUnconfirmed, err)
		}
	}
}

// certainlyUnsent reports whether a failed post cannot have made a job.
func certainlyUnsent(err error) bool {
	return refused(err) || errors.Is(err, rest.ErrNoToken) || rest.Status(err) == http.StatusTooManyRequests
}

// nextPause says how long to wait after a failed post, and whether to post again at all.
func nextPause(err error, attempt int) (pause time.Duration, again bool) {
	// The service takes five jobs a minute, and these pauses add up to that minute.
	pause = 16 * pace << (attempt - 1)
	if refusal, ok := errors.AsType[*rest.Error](err); ok && refusal.RetryAfter > 0 {
		pause = refusal.RetryAfter
	} else if rest.Status(err) != http.StatusTooManyRequests {
		pause = 0
	}
	if pause > rest.LongestPause {
		return 0, false
	}
	return pause, attempt < mostSends && !refused(err) && !errors.Is(err, rest.ErrNoToken)
}

func (c *Client) post(ctx context.Context, job *Job) error {
	params, err := job.params()
	if err != nil {
		return err
	}
	body := map[string]any{"program_id": job.primitive(), "backend": job.Backend, "cost": job.CostCap, "tags": []string{job.Tag}, "params": params}
	var reply struct{ ID string }
	if err := c.do(ctx, rest.Request{Method: http.MethodPost, URL: "/jobs", Body: body, Once: true, Into: rest.JSON(&reply)}); err != nil {
		return err
	}
	if reply.ID == "" {
		return errors.New("the reply names no job")
	}
	job.ID, job.Status = reply.ID, Queued
	return nil
}

// confirm keeps looking, for as long as patience lasts, for a job that has no ID. If it is found,
// it gets its ID and is saved. The caller holds the request's lock.
func (c *Client) confirm(ctx context.Context, store Store, job *Job, patience time.Duration) error {
	deadline := time.Now().Add(patience)
	for pause := pace; ; pause *= 2 {
		last := !time.Now().Before(deadline)
		found, err := c.within(job).tagged(ctx, job.Tag)
		if len(found) > 0 {
			job.ID, job.Status = found[0].ID, Queued
			return store.save(job)
		}
		if err == nil && last {
			return nil
		}
		if err == nil {
			err = sleep(ctx, min(pause, time.Until(deadline)))
		}
		if err != nil {
			return fmt.Errorf("%w: %w", ErrUnconfirmed, err)
		}
	}
}
