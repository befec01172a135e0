package circuit

import "math"

// The gate table. A row is redundant on purpose: tests check its matrix, definition, inverse and
// flags against each other. Every definition is exact, global phase included.
var (
	GPhase = &Gate{
		Name: "gphase", Library: BuiltIn, Params: []string{"gamma"}, Diagonal: true,
		Help:      "multiplies the state by e^(iγ)",
		matrix:    func(p []float64) Matrix { return Matrix{phase(p[0])} },
		undoSteps: undoByNegating,
	}
	U = &Gate{
		Name: "U", Library: BuiltIn, Params: eulerAngles, Qubits: 1,
		Help:      "any one-qubit gate, with OpenQASM 3's phase: e^(iθ/2) times u",
		matrix:    func(p []float64) Matrix { return eulerMatrix(p[0], p[1], p[2]).Scale(phase(p[0] / 2)) },
		undoSteps: undoEuler,
	}
	Euler = &Gate{
		Name: "u", Library: Common, Params: eulerAngles, Qubits: 1,
		Help:      "any one-qubit gate, with Qiskit's phase: its first entry is real",
		matrix:    func(p []float64) Matrix { return eulerMatrix(p[0], p[1], p[2]) },
		steps:     []step{do("U", 0).by(times(1), times(0, 1), times(0, 0, 1)), do("gphase").by(times(-0.5))},
		undoSteps: undoEuler,
	}
	P = &Gate{
		Name: "p", Aliases: []string{"phase", "u1"}, Library: Standard, Params: []string{"lambda"}, Qubits: 1, Diagonal: true,
		Help:      "multiplies |1⟩ by e^(iλ)",
		matrix:    func(p []float64) Matrix { return Matrix{1, 0, 0, phase(p[0])} },
		steps:     []step{do("U", 0).by(pi(0), pi(0), times(1))},
		undoSteps: undoByNegating,
	}
	ID  = fixed("id", Standard, "does nothing", "id", Matrix{1, 0, 0, 1}, do("p", 0).by(pi(0)))
	X   = fixed("x", Standard, "flips the bit: Pauli X", "x", Matrix{0, 1, 1, 0}, do("u", 0).by(pi(1), pi(0), pi(1)))
	Y   = fixed("y", Standard, "flips the bit and the phase: Pauli Y", "y", Matrix{0, -1i, 1i, 0}, do("u", 0).by(pi(1), pi(0.5), pi(0.5)))
	Z   = fixed("z", Standard, "flips the phase: Pauli Z", "z", Matrix{1, 0, 0, -1}, do("p", 0).by(pi(1)))
	H   = fixed("h", Standard, "exchanges the X and Z axes: Hadamard", "h", Matrix{root, root, root, -root}, do("u", 0).by(pi(0.5), pi(0), pi(1)))
	S   = fixed("s", Standard, "the square root of z", "sdg", Matrix{1, 0, 0, 1i}, do("p", 0).by(pi(0.5)))
	Sdg = fixed("sdg", Standard, "the inverse of s", "s", Matrix{1, 0, 0, -1i}, do("p", 0).by(pi(-0.5)))
	T   = fixed("t", Standard, "the square root of s", "tdg", Matrix{1, 0, 0, complex(root, root)}, do("p", 0).by(pi(0.25)))
	Tdg = fixed("tdg", Standard, "the inverse of t", "t", Matrix{1, 0, 0, complex(root, -root)}, do("p", 0).by(pi(-0.25)))
	SX  = fixed("sx", Standard, "the square root of x", "sxdg",
		Matrix{0.5 + 0.5i, 0.5 - 0.5i, 0.5 - 0.5i, 0.5 + 0.5i}, do("h", 0), do("s", 0), do("h", 0))
	SXdg = fixed("sxdg", Common, "the inverse of sx", "sx",
		Matrix{0.5 - 0.5i, 0.5 + 0.5i, 0.5 + 0.5i, 0.5 - 0.5i}, do("h", 0), do("sdg", 0), do("h", 0))
	RX = rotation("rx", Standard, "X", do("u", 0).by(times(1), pi(-0.5), pi(0.5)))
	RY = rotation("ry", Standard, "Y", do("u", 0).by(times(1), pi(0), pi(0)))
	RZ = rotation("rz", Standard, "Z", do("p", 0).by(times(1)), do("gphase").by(times(-0.5)))
	U3 = &Gate{
		Name: "u3", Library: Standard, Params: eulerAngles, Qubits: 1,
		Help:      "any one-qubit gate, with determinant 1: rz(λ), then ry(θ), then rz(φ)",
		matrix:    func(p []float64) Matrix { return eulerMatrix(p[0], p[1], p[2]).Scale(phase(-(p[1] + p[2]) / 2)) },
		steps:     []step{do("rz", 0).by(times(0, 0, 1)), do("ry", 0).by(times(1)), do("rz", 0).by(times(0, 1))},
		undoSteps: undoEuler,
	}
	U2 = &Gate{
		Name: "u2", Library: Standard, Params: eulerAngles[1:], Qubits: 1,
		Help:      "u3 with θ = π/2",
		matrix:    func(p []float64) Matrix { return U3.Matrix(math.Pi/2, p[0], p[1]) },
		steps:     []step{do("u3", 0).by(pi(0.5), times(1), times(0, 1))},
		undoSteps: []step{do("u3").by(pi(-0.5), times(0, -1), times(-1))},
	}

	CX = controlled("cx", Standard, X, 1).alias("CX")
	CY = controlled("cy", Standard, Y, 1, do("sdg", 1), do("cx", 0, 1), do("s", 1))
	CZ = controlled("cz", Standard, Z, 1, do("h", 1), do("cx", 0, 1), do("h", 1))
	CH = controlled("ch", Standard, H, 1, do("ry", 1).by(pi(0.25)), do("cx", 0, 1), do("ry", 1).by(pi(-0.25)))
	CP = controlled("cp", Standard, P, 1,
		do("p", 0).by(times(0.5)), do("p", 1).by(times(0.5)), do("cx", 0, 1), do("p", 1).by(times(-0.5)), do("cx", 0, 1),
	).alias("cphase")
	CRZ = controlled("crz", Standard, RZ, 1, do("rz", 1).by(times(0.5)), do("cx", 0, 1), do("rz", 1).by(times(-0.5)), do("cx", 0, 1))
	CRY = controlled("cry", Standard, RY, 1, do("ry", 1).by(times(0.5)), do("cx", 0, 1), do("ry", 1).by(times(-0.5)), do("cx", 0, 1))
	CRX = controlled("crx", Standard, RX, 1, do("h", 1), do("crz", 0, 1).by(times(1)), do("h", 1))
	CU  = &Gate{
		Name: "cu", Library: Standard, Params: []string{"theta", "phi", "lambda", "gamma"}, Qubits: 2,
		Help:   "e^(iγ) times u on the second qubit, when the first is 1",
		matrix: func(p []float64) Matrix { return controlledMatrix(eulerMatrix(p[0], p[1], p[2]).Scale(phase(p[3])), 1) },
		steps: []step{
			do("p", 0).by(times(0, 0.5, 0.5, 1)), do("rz", 1).by(times(0, -0.5, 0.5)), do("cx", 0, 1),
			do("rz", 1).by(times(0, -0.5, -0.5)), do("ry", 1).by(times(-0.5)), do("cx", 0, 1),
			do("ry", 1).by(times(0.5)), do("rz", 1).by(times(0, 1)),
		},
		undoSteps: []step{do("cu").by(times(-1), times(0, 0, -1), times(0, -1), times(0, 0, 0, -1))},
	}
	Swap = fixed("swap", Standard, "exchanges two qubits", "swap",
		Matrix{1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1}, do("cx", 0, 1), do("cx", 1, 0), do("cx", 0, 1))
	ISwap = fixed("iswap", Common, "exchanges two qubits, and multiplies |01⟩ and |10⟩ by i", "",
		Matrix{1, 0, 0, 0, 0, 0, 1i, 0, 0, 1i, 0, 0, 0, 0, 0, 1},
		do("s", 0), do("s", 1), do("h", 0), do("cx", 0, 1), do("cx", 1, 0), do("h", 1))
	RZZ = rotation("rzz", Common, "ZZ", do("cx", 0, 1), do("rz", 1).by(times(1)), do("cx", 0, 1))
	RXX = rotation("rxx", Common, "XX", do("cx", 0, 1), do("rx", 0).by(times(1)), do("cx", 0, 1))
	RYY = rotation("ryy", Common, "YY", do("sdg", 1), do("cx", 0, 1), do("ry", 0).by(times(1)), do("cx", 0, 1), do("s", 1))
	RZX = rotation("rzx", Common, "ZX", do("h", 1), do("cx", 0, 1), do("rz", 1).by(times(1)), do("cx", 0, 1), do("h", 1))
	ECR = fixed("ecr", Common, "the echoed cross-resonance gate of IBM's Eagle chips", "ecr",
		Matrix{0, 1, 0, 1i, 1, 0, -1i, 0, 0, 1i, 0, 1, -1i, 0, 1, 0}.Scale(root),
		do("s", 0), do("sx", 1), do("cx", 0, 1), do("x", 0), do("gphase").by(pi(-0.25)))

	CCX = controlled("ccx", Standard, X, 2,
		do("h", 2), do("cx", 1, 2), do("tdg", 2), do("cx", 0, 2), do("t", 2), do("cx", 1, 2), do("tdg", 2), do("cx", 0, 2),
		do("t", 2), do("h", 2), do("t", 0), do("t", 1), do("cx", 0, 1), do("tdg", 1), do("cx", 0, 1))
	CSwap = controlled("cswap", Standard, Swap, 1, do("cx", 2, 1), do("ccx", 0, 1, 2), do("cx", 2, 1))
)

var table = []*Gate{
	GPhase, U, Euler, P, ID, X, Y, Z, H, S, Sdg, T, Tdg, SX, SXdg, RX, RY, RZ, U3, U2,
	CX, CY, CZ, CH, CP, CRZ, CRY, CRX, CU, Swap, ISwap, RZZ, RXX, RYY, RZX, ECR, CCX, CSwap,
}
