"""jupyter_kernel_test on the rfox kernel."""

# The library is configured through lists on the class.
# ruff: noqa: RUF012

import unittest

import jupyter_kernel_test
from kernel_client import BELL, PATIENCE

jupyter_kernel_test.TIMEOUT = PATIENCE


class Conformance(jupyter_kernel_test.KernelTests):  # type: ignore[misc]
    kernel_name = "rfox"
    language_name = "openqasm"
    file_extension = ".qasm"

    code_hello_world = '%%writefile "hello, world"\n'
    code_stderr = "%%check\nOPENQASM 3.0;\ngate twice a { x a; x a; }\nqubit q;\nbit b;\nint[2] i = 7;"
    code_generate_error = "qubit q;\nhh q;"
    code_execute_result = [{"code": "_", "result": "_ holds nothing yet"}]
    code_display_data = [{"code": "qubit q; h q;", "mime": "image/png"}]
    code_inspect_sample = "rzz"
    code_history_pattern = "_*"
    supported_history_operations = ("tail", "range", "search")

    completion_samples = [
        {"text": "qubit q; rx(π) q; cr", "matches": {"crx", "cry", "crz", "creg"}},
        {"text": "%sol", "matches": {"%solve"}},
        {"text": "%solve --schedule xs", "matches": {"xsxx"}},
    ]
    complete_code_samples = [BELL, "%who", "%%draw\nqubit q;\n"]
    incomplete_code_samples = ["gate g a {", "qubit q; h q", "%%draw\nqubit q;"]
    invalid_code_samples = ["qubit q; h q);"]

    def setUp(self) -> None:
        """Forgets what earlier tests left in the session."""
        if self._testMethodName == "test_execute_result":
            self.km.restart_kernel()
            self.kc.wait_for_ready(timeout=PATIENCE)


class Welcome(jupyter_kernel_test.IopubWelcomeTests):  # type: ignore[misc]
    kernel_name = "rfox"
    support_iopub_welcome = True


if __name__ == "__main__":
    unittest.main()
