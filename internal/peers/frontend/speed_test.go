//go:build peers && unix

package frontend

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"rfox/internal/peers"
)

// runs is the number of times that each side reads a file. The fastest counts.
const runs = 3

var preludes = map[int]string{
	2: "OPENQASM 2.0;\ninclude \"qelib1.inc\";\nqreg q[100];\ncreg c[100];\n",
	3: "OPENQASM 3.0;\ninclude \"stdgates.inc\";\nqubit[100] q;\nbit[100] c;\n",
}

// flatFile writes a program such as a compiler gives: one gate a line, two in five with angles.
func flatFile(b *testing.B, version, statements int) string {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	text.WriteString(preludes[version])
	for range statements {
		switch q := random.Perm(100); random.IntN(10) {
		case 0, 1:
			fmt.Fprintf(&text, "%s q[%d];\n", []string{"h", "x", "s", "tdg"}[random.IntN(4)], q[0])
		case 2, 3, 4:
			fmt.Fprintf(&text, "rz(%v) q[%d];\n", random.NormFloat64(), q[0])
		case 5:
			fmt.Fprintf(&text, "u3(pi/2,%.6f,-pi/4) q[%d];\n", random.Float64(), q[0])
		default:
			fmt.Fprintf(&text, "cx q[%d],q[%d];\n", q[0], q[1])
		}
	}
	path := filepath.Join(b.TempDir(), "flat.qasm")
	if err := os.WriteFile(path, []byte(text.String()), 0o644); err != nil {
		b.Fatal(err)
	}
	return path
}

// check returns the wall time of the whole process "rfox check", and its peak memory.
func check(b *testing.B, rfox, path string) (seconds, megabytes float64) {
	seconds = math.Inf(1)
	for range runs {
		cmd, start := exec.Command(rfox, "check", path), time.Now()
		peers.Output(b, cmd)
		seconds = min(seconds, time.Since(start).Seconds())
		peak := float64(cmd.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
		if runtime.GOOS != "darwin" {
			peak *= 1024
		}
		megabytes = max(megabytes, peak/1e6)
	}
	return seconds, megabytes
}

// qiskit returns the time of the call to loads alone.
func qiskit(b *testing.B, path string, version, statements, runs int) float64 {
	var reply struct {
		Seconds    float64
		Operations int
	}
	peers.Python(b, "time_readers.py", map[string]any{"path": path, "version": version, "runs": runs}, &reply)
	if reply.Operations != statements {
		b.Fatalf("Qiskit read %d operations, not %d", reply.Operations, statements)
	}
	return reply.Seconds
}

func BenchmarkCheck(b *testing.B) {
	rfox := peers.Binary(b)
	for _, c := range []struct{ version, statements, qiskitRuns int }{{2, 500_000, runs}, {3, 5_000, 1}} {
		b.Run(fmt.Sprintf("qasm%d.loads/%d", c.version, c.statements), func(b *testing.B) {
			path := flatFile(b, c.version, c.statements)
			for b.Loop() {
				ours, megabytes := check(b, rfox, path)
				theirs := qiskit(b, path, c.version, c.statements, c.qiskitRuns)
				b.ReportMetric(ours, "rfox-s")
				b.ReportMetric(theirs, "qiskit-s")
				b.ReportMetric(theirs/ours, "times-as-fast")
				b.ReportMetric(megabytes, "rfox-MB")
			}
			b.ReportMetric(0, "ns/op")
		})
	}
	b.Run("growth", func(b *testing.B) {
		short, long := flatFile(b, 3, 50_000), flatFile(b, 3, 500_000)
		for b.Loop() {
			before, _ := check(b, rfox, short)
			after, _ := check(b, rfox, long)
			b.ReportMetric(before, "50k-s")
			b.ReportMetric(after, "500k-s")
			b.ReportMetric(after/before, "cost-of-10x")
		}
		b.ReportMetric(0, "ns/op")
	})
}
