"""Times qsim, Aer and Qulacs on a workload, each at the best of its settings."""

import importlib.machinery
import importlib.util
import json
import os
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np
import qulacs
from qiskit import QuantumCircuit
from qiskit_aer import AerSimulator
from simulator_workloads import build, measured

# A run takes a number of shots, and returns its seconds and its samples.
Run = Callable[[int], tuple[float, list[int]]]
# A setting has a name, and makes a circuit ready to run. That part is not timed.
Setting = tuple[str, Callable[[QuantumCircuit], Run]]

CPUS = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


def thread_counts(qubits: int) -> list[int]:
    """One thread can win only on a small state."""
    return sorted({1, CPUS}) if qubits < 18 else [CPUS]


def gates(circuit: QuantumCircuit) -> Iterator[tuple[Any, list[int]]]:
    for instruction in circuit.data:
        qubits = [circuit.find_bit(qubit).index for qubit in instruction.qubits]
        yield instruction.operation, qubits


def load_qsim(name: str) -> Any:
    """Loads one build of qsim's C++ module, without Cirq."""
    package = importlib.util.find_spec("qsimcirq")
    assert package is not None
    folders = package.submodule_search_locations
    spec = importlib.machinery.PathFinder.find_spec(f"qsim_{name}", folders)
    assert spec is not None
    return importlib.util.module_from_spec(spec)


def qsim_settings(name: str, qubits: int) -> Iterator[Setting]:
    module = load_qsim(name)

    def prepare(fusion: int, threads: int, circuit: QuantumCircuit) -> Run:
        # Each gate goes in the earliest moment, as in Cirq.
        depth, timed = [0] * qubits, []
        for gate, operands in gates(circuit):
            moment = max(depth[qubit] for qubit in operands)
            for qubit in operands:
                depth[qubit] = moment + 1
            matrix = gate.to_matrix().ravel().view(np.float64).tolist()
            # qsim takes the first operand as the highest bit of the matrix's index.
            timed.append((moment, operands[::-1], matrix))
        translated = module.Circuit()
        translated.num_qubits = qubits
        for arguments in sorted(timed):
            module.add_matrix_gate(*arguments, translated)
        options = {"c": translated, "f": fusion, "t": threads, "z": True, "s": 1}
        options |= {"v": 0, "r": 1, "g": False, "gmode": 0, "gsst": 512, "gdb": 16}

        def run(shots: int) -> tuple[float, list[int]]:
            start = time.perf_counter()
            samples = module.qsim_sample_final(options, shots)
            return time.perf_counter() - start, samples

        return run

    for threads in thread_counts(qubits):
        for fusion in (2, 3, 4):
            label = f"fusion {fusion}, threads {threads}"
            yield label, partial(prepare, fusion, threads)


def aer_settings(qubits: int) -> Iterator[Setting]:
    def prepare(fusion: int, threads: int, circuit: QuantumCircuit) -> Run:
        simulator = AerSimulator(
            method="statevector",
            max_parallel_threads=threads,
            statevector_parallel_threshold=1,
            fusion_enable=fusion > 0,
            fusion_max_qubit=max(fusion, 1),
            fusion_threshold=1,
        )
        whole = measured(circuit)

        def run(shots: int) -> tuple[float, list[int]]:
            result = simulator.run(whole, shots=shots, seed_simulator=1).result()
            counts = result.get_counts().items()
            samples = [int(key, 2) for key, count in counts for _ in range(count)]
            return result.results[0].time_taken, samples

        return run

    for threads in thread_counts(qubits):
        for fusion in (0, 2, 3, 5):
            label = f"fusion {fusion or 'off'}, threads {threads}"
            yield label, partial(prepare, fusion, threads)


def qulacs_gate(gate: Any, operands: list[int]) -> Any:
    """Returns the gate in the form for which Qulacs has its own kernel, if any."""
    plain = {"cx": "CNOT", "h": "H", "swap": "SWAP"}
    if gate.name in plain:
        return getattr(qulacs.gate, plain[gate.name])(*operands)
    if gate.name in ("rx", "rz", "rxx", "rzx", "rzz"):
        paulis = ["ixyz".index(letter) for letter in gate.name[1:]]
        return qulacs.gate.PauliRotation(operands, paulis, -gate.params[0])
    if gate.name == "cp":
        phase = qulacs.gate.DenseMatrix(operands[1], gate.to_matrix()[1::2, 1::2])
        phase.add_control_qubit(operands[0], 1)
        return phase
    return qulacs.gate.DenseMatrix(operands, gate.to_matrix())


def qulacs_settings(qubits: int) -> Iterator[Setting]:
    """Qulacs picks its number of threads by the size of the state."""

    def prepare(optimiser: str, circuit: QuantumCircuit) -> Run:
        translated = qulacs.QuantumCircuit(qubits)
        for gate, operands in gates(circuit):
            translated.add_gate(qulacs_gate(gate, operands))

        def run(shots: int) -> tuple[float, list[int]]:
            fused = translated.copy()
            start = time.perf_counter()
            if optimiser == "light":
                qulacs.circuit.QuantumCircuitOptimizer().optimize_light(fused)
            elif optimiser != "off":
                qulacs.circuit.QuantumCircuitOptimizer().optimize(fused, int(optimiser))
            state = qulacs.QuantumState(qubits)
            fused.update_quantum_state(state)
            samples = state.sampling(shots, 1)
            return time.perf_counter() - start, samples

        return run

    for optimiser in ("off", "light", "3"):
        yield f"optimiser {optimiser}", partial(prepare, optimiser)


def fastest(run: Run, shots: int, budget: float) -> tuple[float, list[int]]:
    """Repeats a run, at least once, for as long as the budget of seconds lasts."""
    start, best = time.perf_counter(), run(shots)
    while time.perf_counter() - start < budget:
        best = min(best, run(shots))
    return best


def excerpt(circuit: QuantumCircuit) -> QuantumCircuit:
    """Returns the middle eighth of the gates, on a state that just outgrows the cache."""
    qubits, eighth = min(circuit.num_qubits, 22), len(circuit.data) // 8
    part = QuantumCircuit(qubits)
    for gate, operands in list(gates(circuit))[4 * eighth : 5 * eighth]:
        if max(operands) < qubits:
            part.append(gate, operands)
    return part


def time_rival(rival: str, circuit: QuantumCircuit, shots: int) -> dict[str, Any]:
    qubits = circuit.num_qubits
    if rival.startswith("qsim"):
        settings, trial = qsim_settings(rival.removeprefix("qsim "), qubits), circuit
    else:
        settings = aer_settings(qubits) if rival == "Aer" else qulacs_settings(qubits)
        # These are too slow to try every setting on the whole circuit.
        trial = excerpt(circuit)
    prepare = dict(settings)
    results = {name: fastest(prepare[name](trial), shots, 0.1) for name in prepare}
    if trial is not circuit:
        # An excerpt can mislead, so the setting that usually wins runs in full too.
        usual = {"optimiser light"} & prepare.keys()
        finalists = usual | {min(results, key=results.__getitem__)}
        results = {
            name: fastest(prepare[name](circuit), shots, 0.5) for name in finalists
        }
    name = min(results, key=results.__getitem__)
    seconds, samples = results[name]
    return {"seconds": seconds, "setting": name, "samples": samples}


if __name__ == "__main__":
    request = json.load(sys.stdin)
    # One process times one rival: two builds of qsim cannot be loaded together.
    rival, shots = request["rival"], request["shots"]
    timings = [time_rival(rival, build(each), shots) for each in request["workloads"]]
    json.dump(timings, sys.stdout)
