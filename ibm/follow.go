package ibm

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net/http"

	"rfox/ibm/internal/rest"
)

// Refresh asks the service once where a job stands, fetches its results if it has completed, and
// saves the record. An Unconfirmed job that the service does not list stays so.
func (c *Client) Refresh(ctx context.Context, store Store, job *Job) error {
	if job.Settled() {
		return nil
	}
	c = c.within(job)
	if err := c.reconcile(ctx, store, job); err != nil || job.ID == "" {
		return err
	}
	remote, err := c.describe(ctx, job.ID)
	if err != nil {
		return err
	}
	now := c.outline(remote)
	if now.Status == Failed && now.Reason == "" {
		now.Reason = c.failure(ctx, job.ID)
	}
	if now.Status != job.Status {
		err = store.update(ctx, job, func(j *Job) { j.Status, j.Reason = now.Status, now.Reason })
	}
	if job.Status != Completed || job.Settled() {
		return err
	}
	return c.collect(ctx, store, job)
}

// reconcile finds the ID of a job whose reply was lost. A post that was given up for lost may yet
// turn up beside its replacement, so while one is unaccounted for, it also cancels any such twin.
func (c *Client) reconcile(ctx context.Context, store Store, job *Job) error {
	if job.ID != "" && job.Sends < 2 {
		return nil
	}
	found, err := c.tagged(ctx, job.Tag)
	if len(found) == 0 {
		return err
	}
	// The oldest is the one to keep, as it is the furthest ahead.
	keep := found[0].ID
	for _, twin := range found[1:] {
		if !twin.status().Finished() {
			// The next refresh tries again.
			_ = c.cancel(ctx, twin.ID)
		}
	}
	if keep == job.ID || job.ID != "" && len(found) == 1 {
		return nil
	}
	return store.update(ctx, job, func(j *Job) { j.ID, j.Status = keep, Queued })
}

// failure returns the cause that a failed job left in place of its results, if any.
func (c *Client) failure(ctx context.Context, id string) (cause string) {
	_ = c.do(ctx, rest.Request{URL: jobPath(id) + "/results", Once: true, Into: func(body []byte) error {
		_, cause = rest.Explain(body)
		return nil
	}})
	return c.conn.Printable(cause)
}

// collect fetches a completed job's results, which can lag behind its status.
func (c *Client) collect(ctx context.Context, store Store, job *Job) error {
	var programs []Program
	err := c.do(ctx, rest.Request{URL: jobPath(job.ID) + "/results", Into: func(body []byte) (err error) {
		if len(body) == 0 {
			return errors.New("it has none yet")
		}
		programs, err = withCounts(job.Programs, body)
		return err
	}})
	if err != nil {
		return fmt.Errorf("the job has completed, but its results could not be fetched: %w", err)
	}
	var metrics struct {
		Usage struct {
			Seconds float64 `json:"qpu_charge_time_seconds"`
			Status  string
		}
	}
	if !c.glance(ctx, jobPath(job.ID)+"/metrics", &metrics) || metrics.Usage.Status == "pending" {
		metrics.Usage.Seconds = 0
	}
	return store.update(ctx, job, func(j *Job) {
		j.Status, j.Programs, j.Charged = Completed, programs, metrics.Usage.Seconds
		j.Shots = cmp.Or(j.Shots, programs[0].shots())
	})
}

// Wait refreshes a job until it is Settled, calling report, if given, each time that it is not. Once
// it has reached the service, it sits out an outage of about a minute. An end to ctx stops the
// waiting and not the job.
func (c *Client) Wait(ctx context.Context, store Store, job *Job, report func(*Job)) error {
	const chancesAfterContact = 5
	chances := 0
	for pause := pace; ; pause = min(pause*3/2, 20*pace) {
		err := c.Refresh(ctx, store, job)
		switch {
		case job.Status.Finished() || err != nil && (chances == 0 || refused(err)):
			return err
		case job.ID == "":
			return ErrUnconfirmed
		case err != nil:
			chances--
		default:
			chances = chancesAfterContact
		}
		if report != nil {
			report(job)
		}
		if err := sleep(ctx, pause); err != nil {
			return err
		}
	}
}

// Cancel stops a job and refreshes its record, whose status shows whether that came too late.
func (c *Client) Cancel(ctx context.Context, store Store, job *Job) error {
	if job.Status.Finished() {
		return nil
	}
	c = c.within(job)
	if err := c.reconcile(ctx, store, job); err != nil {
		return err
	}
	if job.ID == "" {
		return ErrUnconfirmed
	}
	if err := c.cancel(ctx, job.ID); err != nil && rest.Status(err) != http.StatusConflict {
		return err
	}
	return c.Refresh(ctx, store, job)
}

func (c *Client) cancel(ctx context.Context, id string) error {
	return c.do(ctx, rest.Request{Method: http.MethodPost, URL: jobPath(id) + "/cancel"})
}
