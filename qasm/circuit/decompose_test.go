package circuit

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"
)

func upTo(n int) []int {
	numbers := make([]int, n)
	for i := range numbers {
		numbers[i] = i
	}
	return numbers
}

func TestDecomposeKeepsEveryGatesMatrix(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	defined := Define("mine", 2, []Op{H.On(0), {Gate: T, Qubits: []int{0, 1}, Controls: []bool{false}}, GPhase.By(0.3)})
	for _, gate := range append(Table(), defined) {
		for controls := 0; controls+gate.Qubits <= 5; controls++ {
			width := controls + gate.Qubits
			qubits := random.Perm(width + random.IntN(2))
			op, memory := Op{Gate: gate, Qubits: qubits[:width]}, &Memory{}
			for range controls {
				op.Controls = append(op.Controls, random.IntN(3) > 0)
			}
			late := op
			for i := range gate.Params {
				op.Params = append(op.Params, 8*random.Float64()-4)
				late.Params, late.Late = append(late.Params, 0), append(late.Late, slot(i))
				memory.Values = append(memory.Values, op.Params[i])
			}
			want := Unitary([]Op{op}, len(qubits))
			for _, form := range []Op{op, late} {
				parts := Decompose(form, qubits[width:])
				for i, part := range parts {
					if len(part.Controls) > 0 || Lookup(part.Gate.Name) != part.Gate {
						t.Fatalf("%s under %d controls leaves %+v", gate.Name, controls, part)
					}
					parts[i], _ = part.Bind(memory)
				}
				if off := Unitary(parts, len(qubits)).Distance(want); off > 1e-12 {
					t.Errorf("%s under %v, late %v: off by %g", gate.Name, op.Controls, form.Late != nil, off)
				}
			}
		}
	}
}

// sparseRun applies gates to one basis state, and keeps only the amplitudes that are not zero.
func sparseRun(ops []Op, start uint64) map[uint64]complex128 {
	state := map[uint64]complex128{start: 1}
	for _, op := range ops {
		m, next := op.Gate.Matrix(op.Params...), map[uint64]complex128{}
		for index, amplitude := range state {
			column := 0
			for i, q := range op.Qubits {
				column |= int(index>>q&1) << i
			}
			for row := range m.Dim() {
				for i, q := range op.Qubits {
					index = index&^(1<<q) | uint64(row>>i&1)<<q
				}
				next[index] += m[row*m.Dim()+column] * amplitude
			}
		}
		for index, amplitude := range next {
			if cmplx.Abs(amplitude) < 1e-13 {
				delete(next, index)
			}
		}
		state = next
	}
	return state
}

func TestWideFlipsAreExactAndCheap(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, c := range []struct{ controls, spare, cx int }{
		{3, 0, 14}, {4, 0, 28}, {5, 0, 48}, {8, 0, 160}, {4, 1, 20}, {6, 1, 36}, {10, 1, 84}, {10, 8, 74},
	} {
		qubits := upTo(c.controls + 1 + c.spare)
		parts := Decompose(Op{Gate: X, Qubits: qubits[:c.controls+1], Controls: slices.Repeat([]bool{true}, c.controls)}, qubits[c.controls+1:])
		cx := 0
		for _, part := range parts {
			cx += map[*Gate]int{CX: 1, CP: 2, CRZ: 2, CCX: 6}[part.Gate]
		}
		if cx > c.cx {
			t.Errorf("%d controls and %d spare take %d cx, want at most %d", c.controls, c.spare, cx, c.cx)
		}
		ones := uint64(1)<<c.controls - 1
		for cleared := range c.controls + 2 {
			start := (random.Uint64N(1<<len(qubits)) | ones) &^ (1 << cleared & ones)
			want := start
			if start&ones == ones {
				want ^= 1 << c.controls
			}
			if got := sparseRun(parts, start)[want]; cmplx.Abs(got-1) > 1e-9 || math.IsNaN(real(got)) {
				t.Errorf("%d controls and %d spare take %b to %b with amplitude %v", c.controls, c.spare, start, want, got)
			}
		}
	}
}
