"""Builds the four schedules gate by gate in Qiskit, from their definitions alone.

Reads {"task": "states" | "times", "cases": [...]} and prints JSON.
"""

import json
import math
import sys
import time
from typing import Any

from qiskit import QuantumCircuit
from qiskit.quantum_info import Statevector
from qiskit_aer import AerSimulator

Case = dict[str, Any]
Edge = tuple[int, int, float]


def edges_of(case: Case) -> list[Edge]:
    return [(e[0], e[1], e[2] if len(e) > 2 else 1.0) for e in case["problem"]["edges"]]


def times_of(case: Case) -> list[float]:
    slices = case["Slices"]
    divisor = max(slices - 1, 1) if case["AsPublished"] else slices
    return [k / divisor for k in range(slices)]


def rfox(circuit: QuantumCircuit, case: Case) -> None:
    fields, delta = case["problem"]["fields"], case["Delta"]
    strongest = max(map(abs, fields)) or 1.0
    for qubit, field in enumerate(fields):
        circuit.h(qubit)
        circuit.p(math.pi * (field / strongest + 1) / 2, qubit)
        circuit.h(qubit)
    for t in times_of(case):
        turn = 2 * math.pi * len(fields) * t
        for u, v, coupling in edges_of(case):
            circuit.rxx(coupling * (1 - delta * math.cos(turn)), u, v)
            z, x = (v, u) if case["AsPublished"] else (u, v)
            circuit.rzx(coupling * delta * math.sin(turn), z, x)


def angles(case: Case, s: float) -> tuple[float | None, float | None, float, float]:
    """The angles of rx and rxx, if the schedule has them, and of rz and rzz for h = J = 1."""
    schedule = case["Schedule"]
    if case["AsPublished"]:
        return {
            "x": (1 - s, None, s, s),
            "xx": (None, 1 - s, -s, -s),
            "xsxx": (s - 1, s * (1 - s), -s, -s),
        }[schedule]
    edges = edges_of(case)
    load = max(
        abs(field) + sum(abs(coupling) for u, v, coupling in edges if spin in (u, v))
        for spin, field in enumerate(case["problem"]["fields"])
    )
    turn = 2 * 1.5 / load
    x = None if schedule == "xx" else -turn * (1 - s)
    xx = {"x": None, "xx": turn * (1 - s), "xsxx": turn * s * (1 - s)}[schedule]
    return x, xx, turn * s, -turn * s


def start(circuit: QuantumCircuit, case: Case) -> None:
    """Any maximum cut would do for xx, so rfox names its choice, and that is checked to be one."""
    circuit.h(circuit.qubits)
    if case["Schedule"] != "xx" or case["AsPublished"]:
        return

    def cut(sides: int) -> int:
        return sum((sides >> u ^ sides >> v) & 1 for u, v, _ in edges_of(case))

    minus = case["minus"] or []
    if cut(sum(1 << q for q in minus)) != max(map(cut, range(1 << circuit.num_qubits))):
        sys.exit(f"{minus} is not a maximum cut")
    for qubit in minus:
        circuit.z(qubit)


def baseline(circuit: QuantumCircuit, case: Case) -> None:
    start(circuit, case)
    edges = edges_of(case)
    for s in times_of(case):
        x, xx, z, zz = angles(case, s)
        if x is not None:
            circuit.rx(x, circuit.qubits)
        if xx is not None:
            for u, v, _ in edges:
                circuit.rxx(xx, u, v)
        for qubit, field in enumerate(case["problem"]["fields"]):
            circuit.rz(z * field, qubit)
        for u, v, coupling in edges:
            circuit.rzz(zz * coupling, u, v)


def build(case: Case) -> QuantumCircuit:
    circuit = QuantumCircuit(len(case["problem"]["fields"]))
    (rfox if case["Schedule"] == "rfox" else baseline)(circuit, case)
    return circuit


def state(case: Case) -> list[tuple[float, float]]:
    return [(a.real, a.imag) for a in Statevector(build(case)).data]


def seconds_on_aer(cases: list[Case]) -> dict[str, float]:
    """Times AerSimulator.run alone, a call for each circuit and one call for all of them."""
    circuits = [build(case).measure_all(inplace=False) for case in cases]
    AerSimulator().run(circuits[0], shots=10_000).result()
    seconds = {}
    for name, simulator, batches in [
        ("single", AerSimulator(), [[circuit] for circuit in circuits]),
        ("batch", AerSimulator(max_parallel_experiments=0), [circuits]),
    ]:
        begun = time.perf_counter()
        for batch in batches:
            if not simulator.run(batch, shots=10_000).result().success:
                sys.exit("Aer failed")
        seconds[name] = time.perf_counter() - begun
    return seconds


def main() -> None:
    request = json.load(sys.stdin)
    if request["task"] == "states":
        json.dump([state(case) for case in request["cases"]], sys.stdout)
    else:
        json.dump(seconds_on_aer(request["cases"]), sys.stdout)


if __name__ == "__main__":
    main()
