"""Times the rfox kernel and ipykernel in turns, and prints the median seconds of each."""

import json
import statistics
import sys
import time
from collections.abc import Callable

from kernel_client import BELL, SLOW, started

QISKIT_BELL = """
from qiskit import QuantumCircuit
from qiskit.primitives import StatevectorSampler
from qiskit.visualization import plot_histogram
circuit = QuantumCircuit(2)
circuit.h(0)
circuit.cx(0, 1)
circuit.measure_all()
plot_histogram(StatevectorSampler().run([circuit]).result()[0].data.meas.get_counts())
"""


def first_histogram(kernel: str) -> float:
    start = time.perf_counter()
    with started(kernel) as client:
        # Without %matplotlib inline, whether a figure is shown depends on the order of imports.
        outcome = client.run(
            BELL if kernel == "rfox" else "%matplotlib inline" + QISKIT_BELL
        )
        seconds = time.perf_counter() - start
    assert outcome.pictures() > 0, outcome
    return seconds


def round_trip(kernel: str) -> float:
    times = []
    with started(kernel) as client:
        for _ in range(200):
            start = time.perf_counter()
            outcome = client.run("const int a = 1;" if kernel == "rfox" else "a = 1")
            times.append(time.perf_counter() - start)
            assert outcome.reply["status"] == "ok", outcome
    return statistics.median(times)


def race(measure: Callable[[str], float], rounds: int) -> dict[str, float]:
    times: dict[str, list[float]] = {"rfox": [], "python3": []}
    # The first round only warms the caches of files, bytecode and fonts.
    for _ in range(1 + rounds):
        for kernel, taken in times.items():
            taken.append(measure(kernel))
    return {kernel: statistics.median(taken[1:]) for kernel, taken in times.items()}


def slowest_interrupts() -> dict[str, float]:
    """Interrupts each long verb at several moments; there is no rival here."""
    cells = {
        "cell": SLOW,
        "step": "%%step\n" + SLOW,
        # A chain needs no routing, and is compiled before the last interrupt.
        "transpile": "%%transpile --target ibm_fez --level 3\n"
        + SLOW.replace("q[i + 1]", "q[(i + 1 + k % 23) % 24]"),
        "solve": "%solve large --slices 2000",
        "gap": "%gap medium",
        "study": "%study --graph er --nodes 20 --instances 100 --seed 1",
    }
    slowest = dict.fromkeys(cells, 0.0)
    with started() as client:
        client.run(
            "%problem er --nodes 24 --seed 1 --as large\n%problem er --nodes 16 --seed 1 --as medium"
        )
        for name, cell in cells.items():
            for delay in (0.02, 0.2, 0.8):
                request = client.channels.execute(cell)
                client.published(request, "execute_input")
                time.sleep(delay)
                start = time.perf_counter()
                client.manager.interrupt_kernel()
                reply = client.outcome(request).reply
                slowest[name] = max(slowest[name], time.perf_counter() - start)
                assert reply.get("ename") == "KeyboardInterrupt", (name, reply)
    return slowest


RACES: dict[str, Callable[[], dict[str, float]]] = {
    "launch": lambda: race(first_histogram, 3),
    "round trip": lambda: race(round_trip, 3),
    "interrupt": slowest_interrupts,
}

if __name__ == "__main__":
    json.dump(RACES[json.load(sys.stdin)](), sys.stdout)
