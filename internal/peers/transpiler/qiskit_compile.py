"""Compiles the benchmark's circuits for Fez with Qiskit at level 3, and writes each as flat OpenQASM."""

import json
import sys
import time
from typing import Any

from general_circuits import flat, general_circuits
from qiskit import QuantumCircuit, qasm3
from qiskit.circuit.library import get_standard_gate_name_mapping
from qiskit.transpiler import generate_preset_pass_manager
from qiskit_ibm_runtime.fake_provider import FakeFez

GATES = get_standard_gate_name_mapping()


def build(given: dict[str, Any]) -> QuantumCircuit:
    """Return the circuit with the gates that the request lists."""
    circuit = QuantumCircuit(given["Qubits"])
    for gate in given["Gates"]:
        circuit.append(
            GATES[gate["Name"]].base_class(*gate["Params"] or []), gate["Qubits"]
        )
    return circuit


def main() -> None:
    """Answer with a row for each circuit of the request, and then for each general one."""
    circuits = {given["Name"]: build(given) for given in json.load(sys.stdin)}
    circuits |= general_circuits()
    manager = generate_preset_pass_manager(3, FakeFez(), seed_transpiler=1)
    manager.run(circuits["qft-5"])  # The first run pays for imports and tables.
    rows = []
    for name, circuit in circuits.items():
        source = flat(circuit)
        start = time.perf_counter()
        compiled = manager.run(source)
        seconds = time.perf_counter() - start
        rows.append(
            {
                "Name": name,
                "QASM": qasm3.dumps(source),
                "Count": compiled.count_ops().get("cz", 0),
                "Depth": compiled.depth(lambda step: step.name == "cz"),
                "Seconds": seconds,
            }
        )
    json.dump(rows, sys.stdout)


if __name__ == "__main__":
    main()
