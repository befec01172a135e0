// Package samples holds the programs on which export is tested: against our own reader by package
// qasm, and against the real toolchains by the folder above.
package samples

import (
	_ "embed"
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/rogpeppe/go-internal/txtar"

	"rfox/qasm/circuit"
)

//go:embed programs.txtar
var archive []byte

// Sample is a program, with the profiles that cannot express it.
type Sample struct {
	Source  *circuit.Source
	Refused []string
}

// All returns the written samples, and that many random ones.
func All(random int) []Sample {
	var all []Sample
	for _, file := range txtar.Parse(archive).Files {
		name, refused, _ := strings.Cut(file.Name, " refused by ")
		all = append(all, Sample{&circuit.Source{Name: name, Text: string(file.Data)}, strings.Fields(refused)})
	}
	for seed := range uint64(random) {
		all = append(all, Sample{Source: &circuit.Source{Name: fmt.Sprint("random-", seed), Text: randomProgram(seed)}})
	}
	return all
}

const width = 5

// randomProgram applies every gate of the table once, some under modifiers and some inside gates
// of its own.
func randomProgram(seed uint64) string {
	g := generator{Rand: rand.New(rand.NewPCG(seed, 0))}
	table := circuit.Table()
	g.Shuffle(len(table), func(i, j int) { table[i], table[j] = table[j], table[i] })
	g.text.WriteString("OPENQASM 3.0;\ninclude \"stdgates.inc\";\n")
	for i := range 3 {
		fmt.Fprintf(&g.text, "gate own%d(z1, a2) m, n, o {\n", i)
		for range 3 {
			g.call(table[g.IntN(len(table))], []string{"m", "n", "o"}, []string{"z1", "-a2 / 2", "z1 + 2 * a2", "sin(z1)", "0.7"})
		}
		g.text.WriteString("}\n")
		table = append(table, &circuit.Gate{Name: fmt.Sprint("own", i), Params: []string{"z1", "a2"}, Qubits: 3})
	}
	fmt.Fprintf(&g.text, "qubit[%d] q;\nh q;\n", width)
	qubits := make([]string, width)
	for i := range qubits {
		qubits[i] = fmt.Sprintf("q[%d]", i)
	}
	for _, gate := range append(table, table[len(table)-3:]...) {
		g.call(gate, qubits, []string{g.angle(), g.angle(), g.angle(), g.angle()})
	}
	return g.text.String()
}

type generator struct {
	*rand.Rand
	text strings.Builder
}

func (g *generator) angle() string { return circuit.FormatAngle(16*g.Float64() - 8) }

func (g *generator) call(gate *circuit.Gate, qubits, angles []string) {
	used := gate.Qubits
	for g.IntN(4) == 0 {
		switch modifier := []string{"inv", "ctrl", "negctrl", "pow(2)"}[g.IntN(4)]; {
		case !strings.HasSuffix(modifier, "ctrl"):
			g.text.WriteString(modifier + " @ ")
		case used < len(qubits):
			g.text.WriteString(modifier + " @ ")
			used++
		}
	}
	var arguments, operands []string
	for range gate.Params {
		arguments = append(arguments, angles[g.IntN(len(angles))])
	}
	for _, q := range g.Perm(len(qubits))[:used] {
		operands = append(operands, qubits[q])
	}
	fmt.Fprintf(&g.text, "%s(%s) %s;\n", gate.Name, strings.Join(arguments, ", "), strings.Join(operands, ", "))
}
