"""A kernel under jupyter_client, for the tests and benchmarks beside this file."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from jupyter_client.blocking.client import BlockingKernelClient
from jupyter_client.manager import KernelManager

Message = dict[str, Any]

# Seconds; only a failing test spends them.
PATIENCE = 120

BELL = "qubit[2] q;\nbit[2] c;\nh q[0];\ncx q[0], q[1];\nc = measure q;"

# It runs for minutes, in little memory.
SLOW = """qubit[24] q;
for int k in [1:3000] {
  for int i in [0:22] { rx(0.1 * k) q[i]; cx q[i], q[i + 1]; }
}"""


@dataclass
class Outcome:
    reply: Message
    outputs: list[Message]

    def text(self) -> str:
        contents = [output["content"] for output in self.outputs]
        return "\n".join(
            c.get("text") or c.get("data", {}).get("text/plain", "") for c in contents
        )

    def pictures(self) -> int:
        return sum(
            "image/png" in output["content"].get("data", {}) for output in self.outputs
        )


class Client:
    def __init__(self, manager: KernelManager) -> None:
        self.manager = manager
        # Each client needs a session of its own, which is its identity.
        self.channels = BlockingKernelClient(parent=manager)
        self.channels.load_connection_info(manager.get_connection_info())
        self.channels.start_channels()

    def published(self, request: str, last: str) -> list[Message]:
        """Returns what a request published, up to a type of message or the status "idle"."""
        messages = []
        while True:
            message = self.channels.get_iopub_msg(timeout=PATIENCE)
            if message["parent_header"].get("msg_id") == request:
                messages.append(message)
                if last in (
                    message["msg_type"],
                    message["content"].get("execution_state"),
                ):
                    return messages

    def outcome(self, request: str) -> Outcome:
        messages = self.published(request, "idle")
        while (reply := self.channels.get_shell_msg(timeout=PATIENCE))["parent_header"][
            "msg_id"
        ] != request:
            assert reply["msg_type"] == "kernel_info_reply", reply
        return Outcome(
            reply["content"],
            [m for m in messages if m["msg_type"] not in ("status", "execute_input")],
        )

    def run(self, code: str) -> Outcome:
        return self.outcome(self.channels.execute(code))


@contextmanager
def attached(manager: KernelManager) -> Iterator[Client]:
    client = Client(manager)
    try:
        client.channels.wait_for_ready(timeout=PATIENCE)
        yield client
    finally:
        client.channels.stop_channels()


@contextmanager
def started(name: str = "rfox", **settings: Any) -> Iterator[Client]:
    manager = KernelManager(kernel_name=name, **settings)
    manager.start_kernel()
    try:
        with attached(manager) as client:
            yield client
    finally:
        if manager.has_kernel:
            manager.shutdown_kernel(now=True)
