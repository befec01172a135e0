"""Loads compiled programs, checks them against Qiskit's own targets, and compares them with their sources in Aer."""

import functools
import json
import math
import sys
from collections.abc import Iterator
from typing import Any

from qiskit import QuantumCircuit, qasm3, transpile
from qiskit.transpiler import Target
from qiskit_aer import AerSimulator
from qiskit_ibm_runtime import fake_provider

AER = AerSimulator(seed_simulator=1, max_parallel_threads=1)
SHOTS = 4000


@functools.cache
def target_of(chip: str) -> Target:
    """Return Qiskit's description of a chip."""
    return getattr(fake_provider, "Fake" + chip.title())().target


def refusals(
    circuit: QuantumCircuit, places: list[int], target: Target, fractional: bool
) -> Iterator[str]:
    """Yield each instruction that the target lacks or marks as dead."""
    for step in circuit.data:
        name = step.name
        qubits = tuple(places[circuit.find_bit(q).index] for q in step.qubits)
        if fractional and name in ("rx", "rzz"):
            # Qiskit's snapshots hide these two, which run wherever sx and cz do.
            if name == "rzz" and not 0 < step.params[0] <= math.pi / 2:
                yield f"rzz by {step.params[0]}"
            name = "sx" if name == "rx" else "cz"
        if name == "if_else" and name in target:
            for block in step.operation.blocks:
                yield from refusals(block, list(qubits), target, fractional)
        elif name == "barrier":
            continue
        elif not target.instruction_supported(name, qubits):
            yield f"{name} on {qubits} is not in the target"
        elif getattr(target[name][qubits], "error", None) == 1:
            yield f"{name} on {qubits} is dead"


def distribution(circuit: QuantumCircuit, sampled: bool) -> dict[Any, float]:
    """Return the chance of each outcome: exact, unless the circuit has to be sampled."""
    circuit = circuit.assign_parameters(dict.fromkeys(circuit.parameters, 0.7))
    # Gates that the program defines are opened, so that it is their definitions that run.
    circuit = transpile(circuit, basis_gates=["u", "cx"], optimization_level=0)
    if sampled:
        counts = AER.run(circuit, shots=SHOTS).result().get_counts()
        return {key: count / SHOTS for key, count in counts.items()}
    read = {
        circuit.find_bit(step.clbits[0]).index: step.qubits[0]
        for step in circuit.get_instructions("measure")
    }
    gates = circuit.copy_empty_like()
    for step in circuit.data:
        if step.name not in ("measure", "barrier"):
            gates.append(step)
    gates.save_probabilities([read[bit] for bit in sorted(read)])
    return dict(enumerate(AER.run(gates).result().data()["probabilities"]))


def verify(case: dict[str, Any]) -> dict[str, Any]:
    """Return what the target refuses, and the total variation between the two distributions."""
    source, compiled = qasm3.loads(case["Source"]), qasm3.loads(case["Compiled"])
    places = list(range(compiled.num_qubits))
    refused = refusals(compiled, places, target_of(case["Chip"]), case["Fractional"])
    want, got = (distribution(c, case["Sampled"]) for c in (source, compiled))
    variation = sum(max(0.0, chance - got.get(key, 0)) for key, chance in want.items())
    return {"Refused": list(refused)[:3], "Variation": variation}


if __name__ == "__main__":
    json.dump([verify(case) for case in json.load(sys.stdin)], sys.stdout)
