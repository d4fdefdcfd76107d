"""The process that runs queries."""

import os
import pickle
import sys
import threading
from contextlib import suppress
from queue import SimpleQueue

from cimgraph.processes import end_without_parent, leave_interrupts_to_parent
from cimgraph.web.endpoint.answering import answer, inspect
from cimgraph.web.endpoint.jobs import Inspect, RefusedError, Run


def main(folder: str) -> None:
    leave_interrupts_to_parent()
    jobs: SimpleQueue[Inspect | Run] = SimpleQueue()
    threading.Thread(target=_listen, args=(jobs, folder), daemon=True).start()
    _send(os.getpid(), folder)
    while True:
        job = jobs.get()
        try:
            _send(inspect(job) if isinstance(job, Inspect) else answer(job), folder)
        except RefusedError as refusal:
            _send(refusal, folder)


def _listen(jobs: "SimpleQueue[Inspect | Run]", folder: str) -> None:
    """Oxigraph releases the interpreter's lock, so this notices the server's end during a query too."""
    with suppress(EOFError, OSError, pickle.UnpicklingError):
        while True:
            jobs.put(pickle.load(sys.stdin.buffer))
    end_without_parent(folder)


def _send(reply: object, folder: str) -> None:
    try:
        pickle.dump(reply, sys.stdout.buffer, pickle.HIGHEST_PROTOCOL)
        sys.stdout.buffer.flush()
    except OSError:
        end_without_parent(folder)
