package circuit

import (
	"math"
	"math/rand/v2"
	"testing"
)

func sample(gate *Gate, rng *rand.Rand) Op {
	op := gate.On([]int{0, 1, 2}[:gate.Qubits]...)
	for range gate.Params {
		op.Params = append(op.Params, 14*rng.Float64()-7)
	}
	return op
}

func forEachRow(t *testing.T, check func(t *testing.T, op Op)) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, gate := range Table() {
		t.Run(gate.Name, func(t *testing.T) {
			for range 20 {
				check(t, sample(gate, rng))
			}
		})
	}
}

func wantSame(t *testing.T, got, want []Op, qubits int) {
	t.Helper()
	if d := Unitary(got, qubits).Distance(Unitary(want, qubits)); !(d < 1e-13) {
		t.Fatalf("the matrices differ by %g", d)
	}
}

func TestDefinitionsGiveTheMatrix(t *testing.T) {
	forEachRow(t, func(t *testing.T, op Op) {
		op.Controls, op.Qubits = []bool{false}, append([]int{3}, op.Qubits...)
		parts, ok := op.Expand()
		if primitive := op.Gate == U || op.Gate == CX || op.Gate == GPhase; ok == primitive {
			t.Fatalf("has a definition: %v", ok)
		}
		if ok {
			wantSame(t, parts, []Op{op}, 4)
		}
	})
}

func TestInversesUndo(t *testing.T) {
	forEachRow(t, func(t *testing.T, op Op) {
		wrapped := Define("g", op.Gate.Qubits, []Op{op}).On(op.Qubits...)
		wantSame(t, append(Inverse([]Op{op}), op), nil, 3)
		wantSame(t, append(Inverse([]Op{wrapped}), op), nil, 3)
	})
}

func TestFlagsAgreeWithTheMatrix(t *testing.T) {
	forEachRow(t, func(t *testing.T, op Op) {
		m, diagonal := op.Gate.Matrix(op.Params...), true
		for i, entry := range m {
			diagonal = diagonal && (entry == 0 || i/m.Dim() == i%m.Dim())
		}
		if diagonal != op.Gate.Diagonal || m.Dim() != 1<<op.Gate.Qubits || op.Gate.Help == "" {
			t.Fatalf("the row %+v does not describe %v", op.Gate, m)
		}
		if base := op.Gate.Base; base != nil {
			controls := []bool{true, true}[:op.Gate.Qubits-base.Qubits]
			wantSame(t, []Op{{Gate: base, Params: op.Params, Qubits: op.Qubits, Controls: controls}}, []Op{op}, 3)
		}
	})
}

// slot is a late angle that reads a variable.
type slot int

func (s slot) Eval(m *Memory) (float64, error) { return m.Values[s].(float64), nil }
func (s slot) Bits() []int                     { return nil }
func (s slot) Source(*Circuit) string          { return string(rune('a' + s)) }

func TestLateParametersSurviveExpansion(t *testing.T) {
	forEachRow(t, func(t *testing.T, op Op) {
		late, memory := op, &Memory{}
		late.Params = make([]float64, len(op.Params))
		for i, value := range op.Params {
			late.Late, memory.Values = append(late.Late, slot(i)), append(memory.Values, value)
		}
		var bound []Op
		var open func(Op)
		open = func(op Op) {
			parts, ok := op.Expand()
			if !ok {
				op, _ = op.Bind(memory)
				bound = append(bound, op)
			}
			for _, part := range parts {
				open(part)
			}
		}
		open(late)
		wantSame(t, bound, []Op{op}, 3)
	})
}

func TestADefinedGateIsKnownByItsMatrix(t *testing.T) {
	forEachRow(t, func(t *testing.T, op Op) {
		body, ok := op.Expand()
		if !ok || len(op.Params) > 1 {
			return
		}
		call := Define("x", op.Gate.Qubits, append(body, GPhase.By(0.3))).On([]int{2, 0, 1}[:op.Gate.Qubits]...)
		flat := Flatten([]Op{call})
		if len(flat) != 2 || flat[1].Gate != GPhase {
			t.Fatalf("flattened to %d operations", len(flat))
		}
		wantSame(t, flat, []Op{call}, 3)
	})
}

func TestATinyReversedRotationKeepsItsAngle(t *testing.T) {
	body, _ := RZX.By(1e-6, 1, 0).Expand()
	flat := Flatten([]Op{Define("g", 2, body).On(4, 7)})
	if len(flat) != 1 || flat[0].Gate != RZX || flat[0].Qubits[0] != 7 || math.Abs(flat[0].Params[0]-1e-6) > 1e-15 {
		t.Fatalf("got %+v", flat)
	}
}
