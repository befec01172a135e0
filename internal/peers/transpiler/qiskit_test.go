//go:build peers

package transpiler_test

import (
	"maps"
	"slices"
	"testing"

	"rfox/ibm"
	"rfox/internal/peers"
	"rfox/ising"
	"rfox/qasm"
	"rfox/transpile"
)

type verification struct {
	Name, Chip, Source, Compiled string
	Fractional, Sampled          bool
}

const teleport = `OPENQASM 3.0;
include "stdgates.inc";
qubit[4] q;
bit[2] m;
bit[2] c;
ry(1.1) q[0];
h q[1];
cx q[1], q[2];
cx q[0], q[1];
h q[0];
m[0] = measure q[0];
m[1] = measure q[1];
if (m[1]) { x q[2]; }
if (m[0]) { z q[2]; }
reset q[0];
if (m == 3) { ccx q[2], q[1], q[3]; } else { cx q[2], q[0]; cx q[0], q[3]; h q[3]; }
c[0] = measure q[2];
c[1] = measure q[3];
`

const ansatz = `OPENQASM 3.0;
include "stdgates.inc";
input float[64] theta;
qubit[5] q;
bit[5] c;
ry(theta) q;
cp(2 * theta) q[0], q[1];
crx(theta + 1) q[1], q[2];
cp(-theta) q[2], q[0];
ctrl(2) @ negctrl(2) @ x q[0], q[1], q[2], q[3], q[4];
h q;
c = measure q;
`

func TestQiskitAcceptsAndReproducesTheOutput(t *testing.T) {
	var sources map[string]string
	peers.Python(t, "general_circuits.py", map[string]int{"Qubits": 10, "Gates": 750}, &sources)
	for _, schedule := range ising.Schedules() {
		// Qiskit reads neither our constants nor our loops, so it gets the circuit written out.
		problem := must(ising.ErdosRenyi(7, 0.8, field, seed))
		sources[string(schedule)] = must(qasm.Write(must(ising.Circuit(problem, ising.Params{Schedule: schedule, Slices: 3, Delta: 0.05}))))
	}

	var cases []verification
	add := func(v verification) {
		options := transpile.Options{Level: 3, Seed: seed, Fractional: v.Fractional}
		v.Compiled = must(qasm.Write(must(transpile.Run(t.Context(), parse(t, v.Name, v.Source), must(ibm.Snapshot(v.Chip)), options)).Circuit))
		cases = append(cases, v)
	}
	chips := []string{"fez", "sherbrooke", "miami", "kingston"}
	for i, name := range slices.Sorted(maps.Keys(sources)) {
		chip := chips[i%len(chips)]
		add(verification{Name: name, Chip: chip, Source: sources[name], Fractional: chip == "kingston"})
	}
	add(verification{Name: "teleport", Chip: "fez", Source: teleport, Sampled: true})
	add(verification{Name: "ansatz", Chip: "sherbrooke", Source: ansatz})

	var replies []struct {
		Refused   []string
		Variation float64
	}
	peers.Python(t, "qiskit_verify.py", cases, &replies)
	for i, v := range cases {
		allowed := 1e-9
		if v.Sampled {
			allowed = 0.06 // Two samples of 4,000 shots over 16 outcomes lie about 0.03 apart.
		}
		if reply := replies[i]; len(reply.Refused) > 0 || reply.Variation > allowed {
			t.Errorf("%s on %s: %+v", v.Name, v.Chip, reply)
		}
	}
}
