"""Worker processes on this machine. Each has one case at a time, so a death is known to be that case's."""

import gc
import multiprocessing
import os
import signal
import sys
from collections import deque
from collections.abc import Generator, Iterable
from contextlib import suppress
from multiprocessing.connection import wait
from typing import Any

from cimgraph.batch.job import Job, Result, failed, run_job

_MOST_WORKERS = 60 if sys.platform == "win32" else sys.maxsize  # Windows cannot wait for more pipes at once


def run_locally(jobs: Iterable[Job], workers: int) -> Generator[tuple[Job, Result], None, None]:
    waiting = deque(jobs)
    busy: dict[Any, tuple[_Worker, Job]] = {}  # by connection, whose class depends on the system

    def employ(worker: _Worker) -> None:
        job = waiting.popleft()
        busy[worker.connection] = worker, job
        with suppress(OSError):  # its death shows when the result is awaited
            worker.connection.send(job)

    try:
        for worker in [_Worker() for _ in range(min(workers, len(waiting), _MOST_WORKERS))]:
            employ(worker)
        while busy:
            for connection in wait(list(busy)):
                worker, job = busy.pop(connection)
                try:
                    result, is_alive = worker.connection.recv(), True
                except (EOFError, OSError):
                    result, is_alive = failed(f"the worker process died ({worker.ending()})"), False
                if waiting:
                    employ(worker if is_alive else _Worker())
                else:
                    worker.stop()
                yield job, result
    finally:
        for worker, _ in busy.values():
            worker.stop()


class _Worker:
    def __init__(self) -> None:
        context = multiprocessing.get_context("spawn")  # the same on every system, and safe beside threads
        self.connection, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs,), daemon=True)
        self._process.start()
        theirs.close()

    def ending(self) -> str:
        self._process.join(5)
        code = self._process.exitcode
        self.stop()
        return f"killed by signal {-code}, perhaps for lack of memory" if code and code < 0 else f"exit status {code}"

    def stop(self) -> None:
        self.connection.close()
        self._process.kill()
        self._process.join()


def _serve(connection: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent ends its workers
    for name in "OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "POLARS_MAX_THREADS":
        os.environ.setdefault(name, "1")
    with suppress(EOFError, OSError):  # the parent is gone
        connection.send(run_job(connection.recv()))
        gc.freeze()  # modules, vocabularies and shapes stay, and need not be searched after each case
        while True:
            connection.send(run_job(connection.recv()))
