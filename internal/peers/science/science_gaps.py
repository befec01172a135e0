"""Finds each slice's gap with SciPy's eigsh, on sparse matrices that Qiskit builds.

Reads {"problem", "slices", "delta"}, and prints the gaps and the seconds spent inside eigsh.
"""

import json
import math
import sys
import time
from collections.abc import Iterator
from typing import Any

import numpy as np
from qiskit.quantum_info import SparsePauliOp
from scipy.sparse.linalg import eigsh

Term = tuple[str, list[int], float]


def hamiltonians(request: dict[str, Any], schedule: str) -> Iterator[Any]:
    fields, edges = request["problem"]["fields"], request["problem"]["edges"]
    spins, delta, strongest = len(fields), request["delta"], max(map(abs, fields))

    def matrix(terms: list[Term]) -> Any:
        operator = SparsePauliOp.from_sparse_list(terms, spins)
        return operator.to_matrix(sparse=True).real.copy()

    def on_edges(paulis: str) -> Any:
        return matrix([(paulis, edge, 1.0) for edge in edges])

    def on_spins(pauli: str, weights: list[float]) -> Any:
        return matrix([(pauli, [i], weight) for i, weight in enumerate(weights)])

    x, xx, zx = on_spins("X", [1.0] * spins), on_edges("XX"), on_edges("ZX")
    phases = on_spins("X", [math.pi * (h / strongest + 1) / 2 for h in fields])
    cost = on_spins("Z", fields) - on_edges("ZZ")
    for k in range(request["slices"]):
        s = k / request["slices"]
        turn = 2 * math.pi * spins * s
        if schedule == "rfox":
            yield (
                phases + (1 - delta * math.cos(turn)) * xx + delta * math.sin(turn) * zx
            )
        elif schedule == "x":
            yield (s - 1) * x + s * cost
        elif schedule == "xx":
            yield (1 - s) * xx + s * cost
        else:
            yield (s - 1) * x + s * (1 - s) * xx + s * cost


def main() -> None:
    request = json.load(sys.stdin)
    gaps: dict[str, list[float]] = {}
    seconds, random = 0.0, np.random.default_rng(1)
    for schedule in ["rfox", "x", "xx", "xsxx"]:
        gaps[schedule], last = [], 0.0
        for hamiltonian in hamiltonians(request, schedule):
            # As in rfox: the last slice's vectors with some noise, and a tolerance that suffices.
            noise = random.normal(size=hamiltonian.shape[0])
            guess = last + 0.02 * noise / np.linalg.norm(noise)
            begun = time.perf_counter()
            values, vectors = eigsh(hamiltonian, k=2, which="SA", v0=guess, tol=1e-9)
            seconds += time.perf_counter() - begun
            gaps[schedule].append(abs(values[1] - values[0]))
            last = vectors.sum(axis=1)
    json.dump({"gaps": gaps, "seconds": seconds}, sys.stdout)


if __name__ == "__main__":
    main()
