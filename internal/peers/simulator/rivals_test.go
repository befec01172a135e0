//go:build peers

package simulator

import (
	"flag"
	"math"
	"math/cmplx"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"golang.org/x/sys/cpu"
	"gonum.org/v1/gonum/stat"

	"rfox/internal/peers"
	"rfox/qasm/circuit"
	"rfox/sim"
)

var only = flag.String("workloads", "", "time only the workloads whose names match this `regexp`")

const shots = 1000

// rival is a simulator, and the precision and kernels with which rfox is set beside it.
type rival struct {
	name      string
	precision sim.Precision
	kernels   string
}

var (
	qsimAVX512 = rival{"qsim avx512", sim.Single, "avx512"}
	qsimAVX2   = rival{"qsim avx2", sim.Single, "avx2"}
	aer        = rival{"Aer", sim.Double, ""}
	qulacs     = rival{"Qulacs", sim.Double, ""}
)

func BenchmarkQsim(b *testing.B) {
	if !cpu.X86.HasAVX512F {
		b.Skip("this CPU has no AVX-512")
	}
	race(b, qsimAVX512)
}

func BenchmarkQsimAVX2(b *testing.B) {
	if !cpu.X86.HasAVX2 {
		b.Skip("this CPU has no AVX2")
	}
	race(b, qsimAVX2)
}

func BenchmarkAer(b *testing.B) { race(b, aer) }

func BenchmarkQulacs(b *testing.B) { race(b, qulacs) }

// race times a rival and rfox on the workloads, and records both.
func race(b *testing.B, r rival) {
	b.Setenv("RFOX_KERNELS", r.kernels)
	wanted := regexp.MustCompile(*only)
	list := slices.DeleteFunc(workloads(), func(w workload) bool { return !wanted.MatchString(w.name) })
	var theirs []struct {
		Seconds float64
		Setting string
		Samples []int
	}
	peers.Python(b, "simulator_rivals.py", map[string]any{"rival": r.name, "workloads": list, "shots": shots}, &theirs)
	options := sim.Options{Shots: shots, Seed: 1, Precision: r.precision}
	for i, w := range write(b, list, false) {
		checkSamples(b, list[i].name, compile(b, w.Text), theirs[i].Samples)
		ours := fastest(b, w.Text, options)
		update(b, func(f *figures) {
			f.Races[list[i].name+"/"+r.name] = timing{ours, theirs[i].Seconds, theirs[i].Setting}
		})
		b.ReportMetric(theirs[i].Seconds/ours, "x/"+strings.NewReplacer(", ", "-", " ", "").Replace(list[i].name))
	}
	b.ReportMetric(0, "ns/op")
}

// fastest returns the least seconds from circuit to counts, in at least three runs and a second.
func fastest(b *testing.B, text string, options sim.Options) float64 {
	best := time.Hour
	for runs, began := 0, time.Now(); runs < 3 || time.Since(began) < time.Second; runs++ {
		// A circuit remembers what it has worked out about its defined gates, so each run gets a new one.
		c := compile(b, text)
		runtime.GC()
		start := time.Now()
		if _, err := sim.Run(b.Context(), c, options); err != nil {
			b.Fatal(err)
		}
		best = min(best, time.Since(start))
	}
	return best.Seconds()
}

// checkSamples makes sure that the rival ran the same circuit: by our state, its samples must be as
// likely as our own.
func checkSamples(b *testing.B, name string, c *circuit.Circuit, samples []int) {
	result := must(sim.Run(b.Context(), c, sim.Options{Shots: shots, Precision: sim.Single, KeepState: true}))
	defer result.State.Close()
	surprise := func(index int) float64 { return -math.Log(cmplx.Abs(result.State.Amplitude(index))) }
	var ours, theirs []float64
	for key, count := range result.Counts {
		ours = append(ours, slices.Repeat([]float64{surprise(int(must(strconv.ParseInt(key, 2, 64))))}, count)...)
	}
	for _, index := range samples {
		theirs = append(theirs, surprise(index))
	}
	mean, deviation := stat.MeanStdDev(ours, nil)
	if got := stat.Mean(theirs, nil); !(math.Abs(got-mean) < 5*deviation*math.Sqrt(2.0/shots)) {
		b.Fatalf("%s: the rival's samples have a mean surprise of %.3f, and ours %.3f", name, got, mean)
	}
}
