//go:build peers && linux

package science

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"

	"rfox/internal/peers"
	"rfox/ising"
	"rfox/ising/study"
)

// measure runs rfox as a user would, and returns its output, wall time and peak memory.
func measure(b *testing.B, binary string, args ...string) (output []byte, seconds, megabytes float64) {
	cmd, begun := exec.Command(binary, args...), time.Now()
	output = peers.Output(b, cmd)
	return output, time.Since(begun).Seconds(), float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss) * 1024 / 1e6
}

func saved(b *testing.B, name string, problem *ising.Problem) string {
	path := filepath.Join(b.TempDir(), name+".json")
	must(0, os.WriteFile(path, must(json.Marshal(problem)), 0o644))
	return path
}

// BenchmarkGap times the whole command at 12 spins against the time inside SciPy's eigsh alone.
func BenchmarkGap(b *testing.B) {
	binary, problem := peers.Binary(b), must(ising.ErdosRenyi(12, ising.DefaultEdgeProbability, 3, 1))
	for b.Loop() {
		var ours, theirs struct {
			Gaps    map[string][]float64
			Seconds float64
		}
		output, seconds, _ := measure(b, binary, "gap", saved(b, "12", problem), "--json")
		must(0, json.Unmarshal(output, &ours))
		peers.Python(b, "science_gaps.py", map[string]any{"problem": problem, "slices": 100, "delta": ising.DefaultDelta}, &theirs)
		for schedule, gaps := range theirs.Gaps {
			for k, want := range gaps {
				// eigsh may count a degenerate level once.
				if got := ours.Gaps[schedule][k]; got != 0 && !(math.Abs(got-want) < 1e-8) {
					b.Errorf("%s, slice %d: gap %v, and SciPy has %v", schedule, k, got, want)
				}
			}
		}
		b.ReportMetric(seconds, "rfox-s")
		b.ReportMetric(theirs.Seconds, "eigsh-s")
		b.ReportMetric(theirs.Seconds/seconds, "times-faster")
		_, seconds, megabytes := measure(b, binary, "gap", saved(b, "16", must(ising.ErdosRenyi(16, ising.DefaultEdgeProbability, 3, 1))), "--json")
		b.ReportMetric(seconds, "16-spins-s")
		b.ReportMetric(megabytes, "16-spins-MB")
	}
}

// BenchmarkStudy times the whole command on the authors' ensemble, with its scoring, tables and
// plots, against AerSimulator.run alone on one instance in 150 of each ensemble, called in the
// quicker of two ways.
func BenchmarkStudy(b *testing.B) {
	binary, paper := peers.Binary(b), study.Paper()
	var files []string
	var sample []schedule
	for _, graph := range authorsGraphs(b) {
		files = append(files, saved(b, graph.Name, graph.Of))
		for _, field := range paper.Fields {
			problem := must(ising.OnGraph(graph.Of.Spins(), graph.Of.Edges, field, 1))
			for _, name := range paper.Schedules {
				sample = append(sample, schedule{Problem: problem, Params: ising.Params{Schedule: name, Slices: 100, Delta: ising.DefaultDelta, AsPublished: true}})
			}
		}
	}
	for b.Loop() {
		_, seconds, megabytes := measure(b, binary, "study", "--graph", strings.Join(files, ","), "--as-published", "--seed", "1", "--out", b.TempDir())
		var aer struct{ Single, Batch float64 }
		peers.Python(b, "science_schedules.py", map[string]any{"task": "times", "cases": sample}, &aer)
		scale := float64(paper.Instances)
		b.ReportMetric(seconds, "rfox-s")
		b.ReportMetric(megabytes, "rfox-MB")
		b.ReportMetric(scale*aer.Single, "aer-single-s")
		b.ReportMetric(scale*aer.Batch, "aer-batch-s")
		b.ReportMetric(scale*min(aer.Single, aer.Batch)/seconds, "times-faster")
	}
}

// BenchmarkStudyMemory compares the peak memory of the 7-spin ensembles at 150 and 1,500 instances.
func BenchmarkStudyMemory(b *testing.B) {
	binary := peers.Binary(b)
	for b.Loop() {
		for _, instances := range []int{150, 1500} {
			_, _, megabytes := measure(b, binary, "study", "--nodes", "7", "--instances", fmt.Sprint(instances), "--seed", "1", "--out", b.TempDir())
			b.ReportMetric(megabytes, fmt.Sprintf("%d-instances-MB", instances))
		}
	}
}
