//go:build peers

package jupyter

import (
	"testing"

	"rfox/internal/peers"
)

func measure(b *testing.B, race string) (seconds map[string]float64) {
	register(b)
	for b.Loop() {
		peers.Python(b, "race_kernels.py", race, &seconds)
	}
	b.ReportMetric(0, "ns/op")
	return seconds
}

func compare(b *testing.B, race string) {
	seconds := measure(b, race)
	b.ReportMetric(1000*seconds["rfox"], "rfox-ms")
	b.ReportMetric(1000*seconds["python3"], "ipykernel-ms")
	b.ReportMetric(seconds["rfox"]/seconds["python3"], "rfox/ipykernel")
}

// BenchmarkFirstHistogram runs from launching a kernel to the picture of a Bell pair's counts.
func BenchmarkFirstHistogram(b *testing.B) { compare(b, "launch") }

// BenchmarkRoundTrip runs from sending one assignment to having its reply and its idle.
func BenchmarkRoundTrip(b *testing.B) { compare(b, "round trip") }

// BenchmarkInterrupt runs from an interrupt to the cell's reply, at worst, for each long verb.
func BenchmarkInterrupt(b *testing.B) {
	for verb, seconds := range measure(b, "interrupt") {
		b.ReportMetric(1000*seconds, verb+"-ms")
	}
}
