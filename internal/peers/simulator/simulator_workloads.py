"""Builds the simulator's workloads in Qiskit, and writes them as flat OpenQASM 3."""

import json
import sys
from typing import Any

import numpy as np
from qiskit import QuantumCircuit, qasm3, transpile
from qiskit.circuit.library import get_standard_gate_name_mapping, quantum_volume
from qiskit.circuit.random import random_circuit
from qiskit.quantum_info import Statevector
from qiskit.synthesis import synth_qft_full

SEED = 1
COMMON_GATES = [
    *("u", "h", "t", "sx", "rx", "ry", "rz", "cx", "cz", "ch", "cp", "crx", "swap"),
    *("iswap", "ecr", "rxx", "ryy", "rzz", "rzx", "ccx", "cswap"),
]


def build(workload: dict[str, Any]) -> QuantumCircuit:
    """Returns the workload's gates, without measurements."""
    qubits = workload["qubits"]
    circuit = QuantumCircuit(qubits)
    if workload["kind"] == "volume":
        model = quantum_volume(qubits, workload["depth"], seed=SEED)
        lowered = transpile(model, basis_gates=["u", "cx"], optimization_level=1)
        return circuit.compose(lowered)
    if workload["kind"] == "fourier":
        rng = np.random.default_rng(SEED)
        for qubit in range(qubits):
            circuit.u(*rng.uniform(0, 2 * np.pi, 3), qubit)
        return circuit.compose(synth_qft_full(qubits))
    if workload["kind"] == "random":
        mixed = random_circuit(qubits, workload["depth"], max_operands=3, seed=qubits)
        return transpile(mixed, basis_gates=COMMON_GATES, optimization_level=0)
    known = get_standard_gate_name_mapping()
    for gate in workload["gates"]:
        kind = known[gate["name"]].base_class
        circuit.append(kind(*gate.get("params", [])), gate["qubits"])
    return circuit


def measured(circuit: QuantumCircuit) -> QuantumCircuit:
    """Returns a copy that ends by measuring every qubit."""
    return circuit.measure_all(inplace=False)


def describe(workload: dict[str, Any], with_state: bool) -> dict[str, Any]:
    circuit = build(workload)
    state = Statevector(circuit).data.view(np.float64).tolist() if with_state else None
    return {"text": qasm3.dumps(measured(circuit)), "state": state}


if __name__ == "__main__":
    request = json.load(sys.stdin)
    described = [describe(each, request["states"]) for each in request["workloads"]]
    json.dump(described, sys.stdout)
