"""Runs a notebook under nbclient, and prints it as it should be committed."""

import json
import sys

import nbformat
from nbclient import NotebookClient


def main() -> None:
    request = json.load(sys.stdin)
    notebook = nbformat.read(request["notebook"], as_version=4)  # type: ignore[no-untyped-call]
    notebook.nbformat_minor = 5
    for number, cell in enumerate(notebook.cells, 1):
        cell.id = f"cell-{number}"
    NotebookClient(
        notebook,
        kernel_name="rfox",
        timeout=120,
        record_timing=False,
        coalesce_streams=True,
        resources={"metadata": {"path": request["folder"]}},
    ).execute()
    notebook.metadata = {
        "kernelspec": {
            "name": "rfox",
            "display_name": "OpenQASM (rfox)",
            "language": "openqasm",
        },
        "language_info": notebook.metadata.language_info,
    }
    for cell in notebook.cells:
        if cell.cell_type == "code":
            # A progress bar below other outputs can only be blanked.
            cell.outputs = [
                output
                for output in cell.outputs
                if output.get("data") != {"text/plain": ""}
            ]
    json.dump(nbformat.writes(notebook) + "\n", sys.stdout)  # type: ignore[no-untyped-call]


if __name__ == "__main__":
    main()
