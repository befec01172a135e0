"""Loads exported programs in the real toolchains, and prints what each computes.

A state has qubit 0 as the lowest bit of its index. A key of counts has bit 0 on the right and no
spaces. Qubits and bits are numbered in the order of their declarations.
"""

import json
import sys
from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

import cirq
import numpy as np
from braket.default_simulator import StateVectorSimulator
from braket.ir.openqasm import Program
from cirq.contrib.qasm_import import circuit_from_qasm
from pytket import Qubit
from pytket.qasm.qasm import circuit_from_qasm_str, circuit_to_qasm_str
from qiskit import QuantumCircuit, qasm2, qasm3, transpile
from qiskit.quantum_info import Statevector
from qiskit_aer import AerSimulator

Job = dict[str, Any]
Answer = dict[str, Any]


def state(amplitudes: Any) -> Answer:
    return {"state": [[a.real, a.imag] for a in np.asarray(amplitudes).ravel()]}


def reordered(amplitudes: Any, order: list[int]) -> Answer:
    """Takes a state whose highest bit is qubit order[0], whose next is order[1], and so on."""
    axes = [order.index(qubit) for qubit in reversed(range(len(order)))]
    return state(np.reshape(amplitudes, [2] * len(order)).transpose(axes))


def counts(shots: Iterable[Iterable[int]]) -> Answer:
    return {"counts": Counter("".join(map(str, bits))[::-1] for bits in shots)}


def elements(job: Job, kind: str) -> list[tuple[str, int]]:
    return [(r["Name"], i) for r in job[kind] or [] for i in range(r["Size"])]


def run_qiskit(circuit: QuantumCircuit, job: Job) -> Answer:
    if not job["shots"]:
        return state(Statevector(circuit))
    aer = AerSimulator(seed_simulator=1)
    ready = transpile(circuit, aer, optimization_level=0)
    found = aer.run(ready, shots=job["shots"]).result().get_counts()
    return {"counts": {key.replace(" ", ""): count for key, count in found.items()}}


def run_cirq(job: Job) -> Answer:
    circuit = circuit_from_qasm(job["text"])
    qubits = [cirq.NamedQubit(f"{name}_{i}") for name, i in elements(job, "qubits")]
    if set(qubits) != circuit.all_qubits():
        raise ValueError(f"the circuit has only {circuit.all_qubits()}")
    if not job["shots"]:
        return state(
            circuit.final_state_vector(qubit_order=qubits[::-1], dtype=np.complex128)
        )
    records = cirq.Simulator(seed=1).run(circuit, repetitions=job["shots"]).records
    unset: Any = np.zeros((job["shots"], 1, 1), dtype=int)
    columns = [
        records.get(f"{name}_{i}", unset)[:, -1, 0] for name, i in elements(job, "bits")
    ]
    return counts(np.transpose(columns).astype(int))


def run_braket(job: Job) -> Answer:
    simulator = StateVectorSimulator()
    if not job["shots"]:
        source = job["text"] + "#pragma braket result state_vector\n"
        amplitudes = simulator.run(Program(source=source), shots=0).resultTypes[0].value
        return reordered(amplitudes, list(range(len(elements(job, "qubits")))))
    return counts(
        simulator.run(Program(source=job["text"]), shots=job["shots"]).measurements
    )


def run_tket(job: Job) -> Answer:
    circuit = circuit_from_qasm_str(job["text"])
    if job["shots"]:
        # pytket has no simulator of measurements, so it gives back what it understood.
        return {"text": circuit_to_qasm_str(circuit, header="hqslib1")}
    declared = [Qubit(name, i) for name, i in elements(job, "qubits")]
    return reordered(
        circuit.get_statevector(), [declared.index(q) for q in circuit.qubits]
    )


RUNNERS: dict[str, Callable[[Job], Answer]] = {
    "qiskit": lambda job: run_qiskit(qasm3.loads(job["text"]), job),
    "qasm2": lambda job: run_qiskit(qasm2.loads(job["text"], strict=True), job),
    "cirq": run_cirq,
    "braket": run_braket,
    "tket": run_tket,
}


def answer(job: Job) -> Answer:
    try:
        return RUNNERS[job["profile"]](job)
    except Exception as error:  # noqa: BLE001 - each toolchain has its own kinds
        return {"error": f"{type(error).__name__}: {error}"}


if __name__ == "__main__":
    json.dump([answer(job) for job in json.load(sys.stdin)], sys.stdout)
