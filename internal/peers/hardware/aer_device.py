"""Runs circuits under Aer's model of a device, and reports their counts and Aer's own times."""

import json
import sys
from functools import cache
from typing import Any

from qiskit import QuantumCircuit
from qiskit_aer import AerSimulator
from qiskit_ibm_runtime import fake_provider


def build(run: dict[str, Any], qubits: int) -> QuantumCircuit:
    circuit = QuantumCircuit(qubits, run["bits"])
    for op in run["ops"]:
        if op["name"] == "measure":
            circuit.measure(op["qubits"][0], op["bit"])
        elif op["name"] == "delay":
            circuit.delay(
                op["params"][0], op["qubits"], unit="dt" if op["ticks"] else "s"
            )
        else:
            getattr(circuit, op["name"])(*op.get("params", []), *op["qubits"])
    return circuit


@cache
def simulator_of(chip: str) -> AerSimulator:
    return AerSimulator.from_backend(
        getattr(fake_provider, "Fake" + chip.capitalize())()
    )


def main() -> None:
    replies = []
    for batch in json.load(sys.stdin):
        simulator = simulator_of(batch["chip"])
        circuits = [build(run, simulator.num_qubits) for run in batch["circuits"]]
        result = simulator.run(
            circuits, shots=batch["shots"], method=batch["method"], seed_simulator=1
        ).result()
        replies.append(
            [
                {"counts": result.get_counts(i), "seconds": run.time_taken}
                for i, run in enumerate(result.results)
            ]
        )
    json.dump(replies, sys.stdout)


if __name__ == "__main__":
    main()
