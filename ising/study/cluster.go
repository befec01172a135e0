package study

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"time"

	"rfox/ising/study/internal/slurm"
)

// Slurm says how a job array computes a study. Its tasks need the folder at the same path.
type Slurm struct {
	// Command calls RunShard for the folder. Each task adds one argument, "SHARD/SHARDS".
	Command []string
	// Tasks is the most tasks that the array has.
	Tasks int
	// Options go to sbatch as they are, such as "--partition=short".
	Options []string
	// Waiting is told of each job that is waited for, and how many tasks were just submitted to it:
	// none, if an earlier Run submitted them. Cancelling Run leaves the job running.
	Waiting func(job string, tasks int)
}

// complete returns once every part is in the folder.
func (s *Slurm) complete(ctx context.Context, w *worker) error {
	if len(w.missing()) == 0 {
		return nil
	}
	array, err := s.array(w.folder)
	if err != nil {
		return err
	}
	// Slurm itself remembers the job, by a name that stands for the folder, so no crash can lose it.
	job, err := slurm.Queued(ctx, array.Name)
	if err == nil && job != "" {
		err = s.await(ctx, w, array.Name, job, 0)
	}
	missing := w.missing()
	if err != nil || len(missing) == 0 {
		return err
	}
	for _, p := range missing {
		array.Tasks = append(array.Tasks, p.index%array.Shards)
	}
	slices.Sort(array.Tasks)
	array.Tasks = slices.Compact(array.Tasks)
	if job, err = array.Submit(ctx); err != nil {
		return err
	}
	if err := s.await(ctx, w, array.Name, job, len(array.Tasks)); err != nil {
		return err
	}
	if left := len(w.missing()); left > 0 {
		return fmt.Errorf("job %s ended with %d of its %d parts missing; its logs are in %s", job, left, len(missing), w.folder.path(logsDir))
	}
	return nil
}

func (s *Slurm) array(f folder) (slurm.Array, error) {
	if err := os.MkdirAll(f.path(logsDir), 0o777); err != nil {
		return slurm.Array{}, err
	}
	logs, err := filepath.Abs(f.path(logsDir))
	if err == nil {
		logs, err = filepath.EvalSymlinks(logs)
	}
	name := fmt.Sprintf("rfox-%.6x", sha256.Sum256([]byte(logs)))
	return slurm.Array{Name: name, Command: s.Command, Shards: max(1, s.Tasks), Logs: logs, Options: s.Options}, err
}

func (w *worker) missing() []part {
	var missing []part
	for p := range w.plan.parts() {
		if _, ok := w.folder.load(p, w.variants); !ok {
			missing = append(missing, p)
		}
	}
	return missing
}

// await watches a job until it leaves the queue, asking less and less often to spare the controller.
func (s *Slurm) await(ctx context.Context, w *worker, name, job string, tasks int) error {
	const longestPause, mostFailures = 15 * time.Second, 5
	if s.Waiting != nil {
		s.Waiting(job, tasks)
	}
	w.survey(w.plan.parts())
	pending, failures := w.missing(), 0
	for pause := 200 * time.Millisecond; ; pause = min(longestPause, pause*9/8) {
		select {
		case <-ctx.Done():
			return ctx.Err()
		case <-time.After(pause):
		}
		pending = slices.DeleteFunc(pending, func(p part) bool {
			arrived := w.folder.has(p)
			if arrived {
				w.advance(w.cost(p))
			}
			return arrived
		})
		switch queued, err := slurm.Queued(ctx, name); {
		case err == nil && queued == "":
			return nil
		case err == nil:
			failures = 0
		case failures == mostFailures:
			return err
		default:
			failures++
		}
	}
}
