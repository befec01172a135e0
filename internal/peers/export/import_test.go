//go:build peers

package export

import (
	"math/cmplx"
	"testing"

	"rfox/internal/peers"
	"rfox/qasm/circuit"
)

// gateRequest asks for the matrix of one of Qiskit's gates.
type gateRequest struct {
	Name   string
	Params []float64
}

func TestWeAgreeWithTheToolchains(t *testing.T) {
	t.Parallel()
	inQiskit := map[string]string{"gphase": "global_phase", "U": "u"}
	var gates []gateRequest
	for _, gate := range circuit.Table() {
		request := gateRequest{gate.Name, []float64{0.7, -1.9, 2.3, 0.4}[:len(gate.Params)]}
		if name, differs := inQiskit[gate.Name]; differs {
			request.Name = name
		}
		gates = append(gates, request)
	}
	var reply struct {
		Files    []answer
		Matrices []amplitudes
	}
	peers.Python(t, "write_imports.py", gates, &reply)

	t.Run("their exports run to their states", func(t *testing.T) {
		if len(reply.Files) == 0 {
			t.Fatal("no files came back")
		}
		for _, file := range reply.Files {
			if err := compareState(t, compile(t, file.Text), file.State, false); err != nil {
				t.Errorf("%s file: %v\n%s", file.Name, err, file.Text)
			}
		}
	})
	t.Run("the gate table has Qiskit's matrices", func(t *testing.T) {
		for i, gate := range circuit.Table() {
			p := gates[i].Params
			theirs := make(circuit.Matrix, len(reply.Matrices[i]))
			for j := range theirs {
				theirs[j] = reply.Matrices[i].at(j)
			}
			if distance := gate.Matrix(p...).Distance(theirs.Scale(cmplx.Rect(1, phaseFromQiskit(gate, p)))); distance > 1e-14 {
				t.Errorf("%s is %g from Qiskit's", gate.Name, distance)
			}
		}
	})
}

// phaseFromQiskit returns the phase by which the specification's gate differs from Qiskit's.
func phaseFromQiskit(gate *circuit.Gate, p []float64) float64 {
	switch gate {
	case circuit.U:
		return p[0] / 2
	case circuit.U3:
		return -(p[1] + p[2]) / 2
	case circuit.U2:
		return -(p[0] + p[1]) / 2
	}
	return 0
}
