"""The kernel under nbconvert, papermill and jupyter console."""

import json
import subprocess
import unittest
from pathlib import Path

import pexpect
from kernel_client import BELL, PATIENCE
from pygments.lexers import get_lexer_by_name
from pygments.token import Error, Keyword


def write_notebook(name: str, *sources: str) -> None:
    blank: dict[str, object] = {
        "cell_type": "code",
        "metadata": {},
        "outputs": [],
        "execution_count": None,
    }
    notebook = {
        "nbformat": 4,
        "nbformat_minor": 5,
        "metadata": {
            "kernelspec": {
                "name": "rfox",
                "display_name": "rfox",
                "language": "openqasm",
            }
        },
        "cells": [
            {**blank, "id": f"cell-{i}", "source": source}
            for i, source in enumerate(sources)
        ],
    }
    Path(name).write_text(json.dumps(notebook))


def run(*command: str) -> subprocess.CompletedProcess[str]:
    return subprocess.run(
        command, capture_output=True, text=True, timeout=PATIENCE, check=False
    )


class Tools(unittest.TestCase):
    def test_nbconvert_colours_cells_and_embeds_pictures(self) -> None:
        write_notebook("bell.ipynb", BELL)
        executed = run("jupyter", "nbconvert", "--execute", "--inplace", "bell.ipynb")
        self.assertEqual(executed.returncode, 0, executed.stderr)
        converted = run(
            "jupyter", "nbconvert", "--to", "html", "--stdout", "bell.ipynb"
        )
        self.assertEqual(converted.returncode, 0, converted.stderr)
        self.assertRegex(converted.stdout, r'<span class="k\w?">qubit</span>')
        self.assertEqual(converted.stdout.count('src="data:image/png'), 2)

    def test_fallback_lexer_accepts_openqasm(self) -> None:
        usage = run("rfox", "kernel", "--help").stdout
        lexer = get_lexer_by_name(usage.split('(default "')[1].split('"')[0])
        kinds = [
            kind
            for kind, _ in lexer.get_tokens(
                'const float θ = π;\nctrl @ x $0, $1;\n%run "a.qasm" --seed 1'
            )
        ]
        self.assertNotIn(Error, kinds)
        self.assertTrue(any(kind in Keyword for kind in kinds))

    def test_papermill_runs_cells_and_stops_at_an_error(self) -> None:
        write_notebook("in.ipynb", BELL, "qubit q;\nhh q;", BELL)
        milled = run("papermill", "--no-progress-bar", "in.ipynb", "out.ipynb")
        self.assertIn("In[2]:2:1", milled.stderr)
        cells = [
            cell
            for cell in json.loads(Path("out.ipynb").read_text())["cells"]
            if cell["cell_type"] == "code"
        ]
        self.assertEqual(
            [cell["metadata"]["papermill"]["status"] for cell in cells],
            ["completed", "failed", "pending"],
        )

    def test_console_continues_a_definition_and_draws(self) -> None:
        # By default the console opens each picture in a viewer.
        command = "jupyter console --kernel rfox --ZMQTerminalInteractiveShell.image_handler=None"
        console = pexpect.spawn(
            command, encoding="utf-8", timeout=PATIENCE, dimensions=(50, 120)
        )
        self.addCleanup(console.close, force=True)
        for prompt, line in [
            (r"In \[.*1", "gate flip a {"),
            (r"\.\.\.:", "x a; }"),
            (r"In \[.*2", "qubit q; flip q; bit c = measure q;"),
        ]:
            console.expect(prompt)
            console.send(line + "\r")
        console.expect("100.*%")
        console.expect(r"In \[.*3")


if __name__ == "__main__":
    unittest.main()
