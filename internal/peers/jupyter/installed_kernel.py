"""Fails unless Jupyter finds a working rfox kernel, and the extension that colours its cells."""

from jupyter_core.paths import jupyter_path
from jupyterlab_server.config import get_federated_extensions
from kernel_client import BELL, started

if __name__ == "__main__":
    assert "rfox" in get_federated_extensions(jupyter_path("labextensions"))
    with started() as client:
        assert client.run(BELL).pictures() == 2
