"""The process that holds a `Session`. It reads calls from its standard input, and writes a reply to each."""

import os
import pickle
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from queue import SimpleQueue
from typing import Any, NamedTuple

from cimgraph.processes import leave_interrupts_to_parent
from cimgraph.sparql.execution.session import Session


class Call(NamedTuple):
    method: str
    arguments: tuple[Any, ...]


def main() -> None:
    leave_interrupts_to_parent()
    calls: SimpleQueue[Call | None] = SimpleQueue()
    threading.Thread(target=_listen, args=(calls,), daemon=True).start()
    serve(calls, _send)


def serve(calls: "SimpleQueue[Call | None]", reply: Callable[[object], None]) -> None:
    """Up to a None. A failure is a reply too."""
    session = Session()
    for method, arguments in iter(calls.get, None):
        try:
            reply(getattr(session, method)(*arguments))
        except Exception as error:
            reply(error)


def _listen(calls: "SimpleQueue[Call | None]") -> None:
    """Oxigraph releases the interpreter's lock, so this notices the parent's end during a query too."""
    with suppress(EOFError, OSError, pickle.UnpicklingError, MemoryError):
        while True:
            calls.put(pickle.load(sys.stdin.buffer))
    os._exit(0)


def _send(reply: object) -> None:
    pickle.dump(reply, sys.stdout.buffer, pickle.HIGHEST_PROTOCOL)
    sys.stdout.buffer.flush()
