"""Times one of Qiskit's readers on a file. Starting Python and importing Qiskit are not counted."""

import json
import sys
import time
from pathlib import Path

from qiskit import qasm2, qasm3

if __name__ == "__main__":
    request = json.load(sys.stdin)
    loads = {2: qasm2.loads, 3: qasm3.loads}[request["version"]]
    text = Path(request["path"]).read_text(encoding="utf-8")
    loads(f"OPENQASM {request['version']}.0;")
    seconds = []
    for _ in range(request["runs"]):
        start = time.perf_counter()
        circuit = loads(text)
        seconds.append(time.perf_counter() - start)
        operations = len(circuit.data)
        del circuit
    json.dump({"seconds": min(seconds), "operations": operations}, sys.stdout)
