package ibm_test

import (
	"context"
	"errors"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"testing"

	"rfox/ibm"
	"rfox/internal/peers/mockibm"
)

// bench is a mock, a client and an empty store.
type bench struct {
	*testing.T
	server *mockibm.Server
	client *ibm.Client
	store  ibm.Store
}

func newBench(t *testing.T) *bench {
	server := isolate(t)
	return &bench{t, server, connect(t), must(ibm.DefaultStore())(t)}
}

// flip is a job whose every shot gives "10".
func flip() ibm.Job {
	return ibm.Job{Request: "flip", Backend: "ibm_fez", Options: ibm.Options{Shots: 5}, Programs: []ibm.Program{{
		Name: "flip", Registers: []ibm.Register{{Name: "c", Size: 2}},
		Transpiled: "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nbit[2] c;\nx $4;\nc[1] = measure $4;\n",
	}}}
}

func (b *bench) submit() (*ibm.Job, error) { return b.client.Submit(b.Context(), b.store, flip(), nil) }

func (b *bench) wait(job *ibm.Job) error { return b.client.Wait(b.Context(), b.store, job, nil) }

func (b *bench) wantJobs(n int) {
	b.Helper()
	if jobs := b.server.Jobs(); len(jobs) != n {
		b.Fatalf("the mock holds %d jobs, want %d, after %v", len(jobs), n, b.server.Requests())
	}
}

// wantOneReachableJob asks once more, as a user would, and expects the results of a single job.
func (b *bench) wantOneReachableJob() {
	b.Helper()
	b.server.Heal()
	job := must(b.submit())(b.T)
	if err := b.wait(job); err != nil {
		b.Fatal(err)
	}
	b.wantJobs(1)
	records := must(b.store.List())(b.T)
	if len(records) != 1 || records[0].ID != "job-1" || records[0].Programs[0].Counts["10"] != 5 {
		b.Fatalf("the records are %+v", records)
	}
}

func TestSubmitSurvives(t *testing.T) {
	for name, fault := range map[string]mockibm.Fault{
		"cut": mockibm.Cut, "500": mockibm.Refuse(500, "Oops."), "502 in HTML": mockibm.HTML(502), "200 in HTML": mockibm.HTML(200),
		"408": mockibm.HTML(408), "empty 204": mockibm.Answer(204, ""), "no ID": mockibm.Answer(200, "{}"), "redirect": mockibm.Answer(302, ""),
	} {
		for when, fault := range map[string]mockibm.Fault{"before": fault, "after": mockibm.After(fault)} {
			t.Run(name+" "+when+" acceptance", func(t *testing.T) {
				b := newBench(t)
				b.server.Inject("submit", fault)
				must(b.submit())(t)
				b.wantJobs(1)
				b.wantOneReachableJob()
			})
		}
	}
	for name, prepare := range map[string]func(*mockibm.Server){
		"429":          func(s *mockibm.Server) { s.Inject("submit", mockibm.Refuse(429, "Five a minute."), mockibm.HTML(429)) },
		"401":          func(s *mockibm.Server) { s.Inject("submit", s.Expire) },
		"half a reply": func(s *mockibm.Server) { s.Inject("submit", mockibm.Truncate) },
		"a list that lags": func(s *mockibm.Server) {
			s.Set(func(s *mockibm.Settings) { s.Unlisted = 1 })
			s.Inject("submit", mockibm.After(mockibm.Cut))
		},
		"a list that ignores tags": func(s *mockibm.Server) {
			s.Inject("submit", mockibm.Cut)
			s.Inject("list", mockibm.Answer(200, `{"count": 1, "jobs": [{"id": "another", "tags": ["theirs"]}]}`))
		},
	} {
		t.Run(name, func(t *testing.T) {
			b := newBench(t)
			prepare(b.server)
			must(b.submit())(t)
			b.wantOneReachableJob()
		})
	}
}

func TestRefusalLeavesNoRecord(t *testing.T) {
	for want, faults := range map[string][]mockibm.Fault{
		"usage limit":     {mockibm.Refuse(409, "The usage limit is exceeded.")},
		"HTTP 429":        forever(mockibm.HTML(429)),
		"try again in 1h": {mockibm.Refuse(429, "Later.", "Retry-After", "3600")},
		"HTTP 401":        forever(mockibm.HTML(401)),
	} {
		b := newBench(t)
		b.server.Inject("submit", faults...)
		_, err := b.submit()
		wantError(t, err, "was not sent", want)
		if records := must(b.store.List())(t); len(records) > 0 {
			t.Errorf("%s leaves %+v", want, records[0])
		}
		b.wantOneReachableJob()
	}
}

func TestNothingIsResentUnlessTheLookUpWorks(t *testing.T) {
	for _, outage := range []mockibm.Fault{mockibm.HTML(503), mockibm.HTML(200), mockibm.Answer(200, "{}"), mockibm.Refuse(403, "No.")} {
		for _, lost := range []mockibm.Fault{mockibm.Cut, mockibm.After(mockibm.Cut)} {
			b := newBench(t)
			b.server.Inject("submit", lost)
			b.server.Inject("list", forever(outage)...)
			for range 2 {
				if job, err := b.submit(); !errors.Is(err, ibm.ErrUnconfirmed) || job.Status != ibm.Unconfirmed || count(b.server, "submit") != 1 {
					t.Fatalf("got %v after %v", err, b.server.Requests())
				}
			}
			b.wantOneReachableJob()
		}
	}
}

func TestATwinThatTurnsUpLateIsCancelled(t *testing.T) {
	b := newBench(t)
	b.server.Set(func(s *mockibm.Settings) { s.Unlisted = 50 })
	b.server.Inject("submit", mockibm.After(mockibm.Cut))
	job := must(b.submit())(t)
	b.server.Set(func(s *mockibm.Settings) { s.Hold = true })
	for range 51 {
		if err := b.client.Refresh(t.Context(), b.store, job); err != nil {
			t.Fatal(err)
		}
	}
	if jobs := b.server.Jobs(); job.ID != "job-1" || jobs[0].State != "Queued" || jobs[1].State != "Cancelled" {
		t.Errorf("%s is followed, and the states are %s and %s", job.ID, jobs[0].State, jobs[1].State)
	}
}

func TestRecordIsWrittenBeforeSending(t *testing.T) {
	b := newBench(t)
	ctx, interrupt := context.WithCancel(t.Context())
	b.server.Inject("submit", mockibm.After(func(w http.ResponseWriter, _ func(http.ResponseWriter)) {
		records, err := b.store.List()
		if err != nil || len(records) != 1 || !strings.Contains(string(b.server.Jobs()[0].Body), records[0].Tag) {
			t.Errorf("during the post the records are %v, %v", records, err)
		}
		interrupt()
		mockibm.Cut(w, nil)
	}))
	if _, err := b.client.Submit(ctx, b.store, flip(), nil); !errors.Is(err, ibm.ErrUnconfirmed) || !errors.Is(err, context.Canceled) {
		t.Errorf("an interrupt gives %v", err)
	}
	b.wantOneReachableJob()
}

func TestNothingIsSentWithoutARecord(t *testing.T) {
	b := newBench(t)
	write(t, b.store.Dir, "a file where the folder should be")
	_, err := b.submit()
	wantError(t, err, "cannot write the job's record")
	b.wantJobs(0)
}

func TestUnreadableRecordBlocksItsRequestAlone(t *testing.T) {
	for content, want := range map[string]string{"": "damaged", `{"version": 2, "id": 5}`: "update rfox", `{"version": 1, "tag": "x"}`: "do not match"} {
		b := newBench(t)
		write(t, b.store.Path(must(b.submit())(t)), content)
		_, err := b.submit()
		wantError(t, err, "may have been sent before", want)
		other := flip()
		other.Request = "other"
		must(b.client.Submit(t.Context(), b.store, other, nil))(t)
		b.wantJobs(2)
		if records, err := b.store.List(); len(records) != 1 || err == nil {
			t.Errorf("the list is %v, %v", records, err)
		}
	}
}

func TestSimultaneousRequestsMakeOneJob(t *testing.T) {
	b := newBench(t)
	var previous *ibm.Job
	for round := 1; round <= 2; round++ {
		var group sync.WaitGroup
		for range 8 {
			group.Go(func() {
				job, err := b.client.Submit(t.Context(), b.store, flip(), previous)
				if err = errors.Join(err, b.wait(job)); err != nil || !job.HasResults() {
					t.Errorf("got %+v, %v", job, err)
				}
			})
		}
		group.Wait()
		b.wantJobs(round)
		previous = must(b.store.Latest("flip"))(t)
	}
}

func TestCheck(t *testing.T) {
	for want, change := range map[string]func(*ibm.Job){
		"gate twirling fails":            func(j *ibm.Job) { j.TwirlGates, j.Programs[0].Gates = true, map[string]int{"rzz": 1} },
		"does not work with if":          func(j *ibm.Job) { j.Decoupling, j.Programs[0].Dynamic = "XX", true },
		"the executor has neither":       func(j *ibm.Job) { j.Primitive, j.TwirlMeasurements = "executor", true },
		"it can be sampler or executor":  func(j *ibm.Job) { j.Primitive = "estimator" },
		"it can be XX":                   func(j *ibm.Job) { j.Decoupling = "ZZ" },
		"at most 10000000 shots":         func(j *ibm.Job) { j.Shots, j.Programs = 6e6, append(j.Programs, j.Programs...) },
		"would stop it with no results":  func(j *ibm.Job) { j.CostCap, j.Programs[0].ShotSeconds = 5, 1 },
		"at least one shot":              func(j *ibm.Job) { j.Shots = 0 },
		"is not a Fingerprint":           func(j *ibm.Job) { j.Request = "../x" },
		"it can be from 1 to 10800":      func(j *ibm.Job) { j.CostCap = 10801 },
		"instructions on one qubit, and": func(j *ibm.Job) { j.Programs[0].Load = 3e7 },
	} {
		b, job := newBench(t), flip()
		change(&job)
		_, err := b.client.Submit(t.Context(), b.store, job, nil)
		wantError(t, err, want)
		if requests := b.server.Requests(); len(requests) > 0 {
			t.Errorf("%s: sent %v", want, requests)
		}
	}
}

func TestReadJobVersion1(t *testing.T) {
	store := ibm.Store{Dir: t.TempDir()}
	path := filepath.Join(store.Dir, "rfox-0123456789abcdef0123-k5zq2m7xwa.json")
	if err := os.WriteFile(path, fixture(t, "job-v1.json"), 0o600); err != nil {
		t.Fatal(err)
	}
	job := must(store.Latest("0123456789abcdef0123"))(t)
	if job.Name() != "d4bell0example" || !job.Settled() || job.Shots != 100 || job.Programs[0].Counts["1"] != 99 || job.Programs[0].FinalLayout[0] != 4 {
		t.Errorf("got %+v", job)
	}
}
