//go:build peers

package transpiler_test

import (
	"fmt"
	"runtime"
	"slices"
	"testing"
	"time"

	"gonum.org/v1/gonum/stat"

	"rfox/ibm"
	"rfox/internal/peers"
	"rfox/ising"
	"rfox/transpile"
)

// compiled is what Qiskit made of a circuit, with the flat program that it started from.
type compiled struct {
	Name, QASM   string
	Count, Depth int
	Seconds      float64
}

// BenchmarkAgainstQiskit compiles the same flat programs for Fez with both tools at level 3. It prints
// a row for each circuit, and reports geometric means of our figure over Qiskit's.
func BenchmarkAgainstQiskit(b *testing.B) {
	dense := must(ising.ErdosRenyi(12, 0.8, field, seed))
	long := []listed{isingCircuit("rfox-er-12-p100", dense, "rfox", 100), isingCircuit("x-er-12-p50", dense, "x", 50)}
	short := isingCircuits()
	var rows []compiled
	peers.Python(b, "qiskit_compile.py", slices.Concat(long, short), &rows)

	fmt.Printf("%-20s %21s %21s %23s\n", "rfox / Qiskit", "two-qubit gates", "two-qubit depth", "seconds")
	compare(b, "long", rows[:len(long)])
	compare(b, "ising", rows[len(long):][:len(short)])
	compare(b, "general", rows[len(long)+len(short):])
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(float64(memory.Sys>>20), "peak-MiB")
	b.ReportMetric(0, "ns/op")
}

func compare(b *testing.B, set string, rows []compiled) {
	fez := must(ibm.Snapshot("fez"))
	var counts, depths, times []float64
	for _, theirs := range rows {
		source := parse(b, theirs.Name, theirs.QASM)
		start := time.Now()
		ours := must(transpile.Run(b.Context(), source, fez, transpile.Options{Level: 3, Seed: seed}))
		seconds := time.Since(start).Seconds()
		if problems := fez.Check(ours.Circuit); problems != nil {
			b.Fatalf("%s: %v", theirs.Name, problems[0])
		}
		count, depth := ours.Stats.TwoQubitGates, ours.Stats.TwoQubitDepth
		counts = append(counts, float64(count)/float64(theirs.Count))
		depths = append(depths, float64(depth)/float64(theirs.Depth))
		times = append(times, seconds/theirs.Seconds)
		fmt.Printf("%-20s %6d / %5d = %.2f %6d / %5d = %.2f %8.3f / %.3f = %.2f\n", theirs.Name,
			count, theirs.Count, counts[len(counts)-1], depth, theirs.Depth, depths[len(depths)-1], seconds, theirs.Seconds, times[len(times)-1])
	}
	b.ReportMetric(stat.GeometricMean(counts, nil), set+"-count")
	b.ReportMetric(slices.Max(counts), set+"-worst-count")
	b.ReportMetric(stat.GeometricMean(depths, nil), set+"-depth")
	b.ReportMetric(stat.GeometricMean(times, nil), set+"-time")
}
