"""Types some cells and answers their prompts, then runs a notebook twice under nbclient."""

import json
import os
import sys
from typing import Any

import nbformat
from jupyter_client.manager import run_kernel
from nbclient import NotebookClient


def type_cells(cells: list[list[str]]) -> dict[str, Any]:
    prompts: list[dict[str, Any]] = []
    outputs: list[dict[str, Any]] = []
    client: Any
    with run_kernel(kernel_name="rfox") as client:
        for code, answer in cells:

            def reply(message: dict[str, Any], answer: str = answer) -> None:
                prompts.append(message["content"])
                client.input(answer)

            client.execute_interactive(
                code,
                allow_stdin=True,
                stdin_hook=reply,
                output_hook=lambda message: outputs.append(message["content"]),
                timeout=120,
            )
    return {"prompts": prompts, "typed": json.dumps(outputs)}


def run_all(sources: list[str]) -> list[str]:
    cells = [nbformat.v4.new_code_cell(source) for source in sources]  # type: ignore[no-untyped-call]
    notebook = nbformat.v4.new_notebook(cells=cells)  # type: ignore[no-untyped-call]
    NotebookClient(
        notebook, kernel_name="rfox", timeout=120, allow_errors=True
    ).execute()
    return [json.dumps(cell.outputs) for cell in notebook.cells]


def main() -> None:
    request = json.load(sys.stdin)
    os.chdir(request["folder"])
    os.environ.update(
        request["env"], JUPYTER_PATH=os.path.join(request["folder"], "share", "jupyter")
    )
    session = type_cells(request["typed"])
    session["runs"] = [run_all(request["cells"]) for _ in range(2)]
    json.dump(session, sys.stdout)


if __name__ == "__main__":
    main()
