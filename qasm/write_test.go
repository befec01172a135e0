package qasm_test

import (
	"testing"

	"rfox/qasm"
	"rfox/qasm/circuit"
)

func TestWriteGivesADeviceWhatItTakes(t *testing.T) {
	flag := circuit.Match{Of: []int{0}, Want: []bool{true}}
	text, err := qasm.Write(&circuit.Circuit{
		Qubits: 6, Physical: true, Bits: 2, BitRegisters: []circuit.Register{{Name: "c", Size: 2}},
		Ops: []circuit.Op{
			circuit.GPhase.By(1), circuit.ID.On(4), circuit.RZ.By(0.25, 4), circuit.RZZ.By(0.5, 4, 5), circuit.ECR.On(5, 4),
			{Kind: circuit.Delay, Ticks: true, Params: []float64{160}, Qubits: []int{5}},
			{Kind: circuit.Delay, Params: []float64{1e-7}, Qubits: []int{5}},
			{Kind: circuit.Measure, Qubits: []int{4}},
			{Kind: circuit.If, Block: &circuit.Block{Condition: flag, Body: []circuit.Op{circuit.X.On(5)}, Else: []circuit.Op{circuit.SX.On(5)}}},
		},
	})
	const want = `OPENQASM 3.0;
include "stdgates.inc";

gate rzz(theta) a, b {
  cx a, b;
  rz(theta) b;
  cx a, b;
}
gate ecr a, b {
  s a;
  sx b;
  cx a, b;
  x a;
}

bit[2] c;

rz(0.25) $4;
rzz(0.5) $4, $5;
ecr $5, $4;
delay[160dt] $5;
delay[100ns] $5;
c[0] = measure $4;
if (c[0]) {
  x $5;
} else {
  sx $5;
}
`
	if err != nil || text != want {
		t.Errorf("got error %v and\n%s", err, text)
	}
}
