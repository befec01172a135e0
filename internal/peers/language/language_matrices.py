"""Prints programs that apply one gate each, with the matrix that Qiskit or Braket gives them.

Matrices are lists of [real, imaginary], row by row, with qubit 0 as the lowest bit of an index.
"""

import json
import re
from collections.abc import Iterator
from typing import Any

import numpy as np
from braket.default_simulator import gate_operations
from qiskit import qasm2
from qiskit.circuit.random import random_circuit
from qiskit.quantum_info import Operator
from scipy.linalg import fractional_matrix_power

ANGLES = [2.0, -1.1, 0.4, 0.9]
QELIB = 'OPENQASM 2.0; include "qelib1.inc";'
Case = tuple[str, Any]


def call(name: str, angles: int, qubits: list[int]) -> str:
    arguments = f"({', '.join(map(str, ANGLES[:angles]))})" if angles else ""
    return f"{name}{arguments} {', '.join(f'q[{i}]' for i in qubits)};"


def qelib_gates() -> Iterator[Case]:
    library = (qasm2.LEGACY_INCLUDE_PATH[0] / "qelib1.inc").read_text()
    for name, angles, qubits in re.findall(
        r"^gate (\w+)(\(.*?\))? ([^{\n]*)", library, re.MULTILINE
    ):
        count = qubits.count(",") + 1
        applied = call(name, angles.count(",") + 1 if angles else 0, list(range(count)))
        text = f"{QELIB} qreg q[{count}]; {applied}"
        circuit = qasm2.loads(
            text, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS
        )
        yield text, Operator(circuit).data


def braket_gates() -> Iterator[Case]:
    for name, kind in gate_operations.BRAKET_GATES.items():
        if name in ("unitary", "gphase"):
            continue
        parameters = kind.__init__.__code__.co_varnames[
            : kind.__init__.__code__.co_argcount
        ]
        angles = len(parameters) - len(("self", "targets", "ctrl_modifiers", "power"))
        matrix = kind([0], *ANGLES[:angles]).matrix
        count = len(matrix).bit_length() - 1
        # Braket's first operand is the highest bit, and its gate i marks the dialect.
        applied = call(name, angles, list(reversed(range(count))))
        yield f"OPENQASM 3.0; qubit[{count}] q; i q[0]; {applied}", matrix


def fractional_powers() -> Iterator[Case]:
    for seed in range(8):
        count, exponent = 1 + seed % 4, [0.5, -0.3, 2.75][seed % 3]
        source = random_circuit(count, 6, seed=seed).decompose(reps=8)
        source.global_phase = 0.1
        names = [f"a{i}" for i in range(count)]
        body = "gphase(0.1);"
        for step in source.data:
            operands = ", ".join(names[source.find_bit(q).index] for q in step.qubits)
            body += f" {step.name}({', '.join(str(float(p)) for p in step.params)}) {operands};"
        applied = call(f"pow({exponent}) @ g", 0, list(range(count)))
        text = f'include "stdgates.inc"; gate g {", ".join(names)} {{ {body} }} qubit[{count}] q; {applied}'
        yield text, fractional_matrix_power(Operator(source).data, exponent)


def entries(matrix: Any) -> list[list[float]]:
    return [[z.real, z.imag] for z in np.asarray(matrix, dtype=complex).flatten()]


if __name__ == "__main__":
    groups = {
        "qelib": qelib_gates(),
        "braket": braket_gates(),
        "pow": fractional_powers(),
    }
    print(
        json.dumps(
            {
                name: {text: entries(m) for text, m in cases}
                for name, cases in groups.items()
            }
        )
    )
