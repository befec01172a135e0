package parse

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"rfox/qasm/circuit"
)

// flatProgram returns that many gates and measurements, one a line.
func flatProgram(statements int) string {
	random := rand.New(rand.NewPCG(1, 2))
	var text strings.Builder
	text.WriteString(header2 + "qreg q[50];\ncreg c[50];\n")
	for range statements {
		switch a := random.IntN(49); random.IntN(4) {
		case 0:
			fmt.Fprintf(&text, "h q[%d];\n", a)
		case 1:
			fmt.Fprintf(&text, "rz(%v) q[%d];\n", random.NormFloat64(), a)
		case 2:
			fmt.Fprintf(&text, "cx q[%d],q[%d];\n", a, a+1)
		default:
			fmt.Fprintf(&text, "u3(pi/2,0,%.6f) q[%d];\n", random.Float64(), a)
		}
	}
	return text.String()
}

func BenchmarkFlatFile(b *testing.B) {
	source := &circuit.Source{Text: flatProgram(500_000)}
	b.SetBytes(int64(len(source.Text)))
	b.ReportAllocs()
	for b.Loop() {
		for range Open(source, Options{}).Statements(b.Context()) {
		}
	}
}
