"""The workers, and the watch over their time and memory."""

import asyncio
import pickle
import time
from collections.abc import Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeAlias

import psutil

from cimgraph import processes
from cimgraph.web.endpoint.jobs import MEGABYTE, Inspect, Limits, RefusedError, Run

IsAbandoned: TypeAlias = Callable[[], Awaitable[bool]]

_WATCH_INTERVAL = 0.05
_LONGEST_START = 60


class _Worker:
    def __init__(self, folder: Path) -> None:
        self._started = processes.start(f"{__package__}.worker", folder)
        # It names itself, because on Windows the process that was started may be only a launcher.
        self._process: psutil.Process | None = None

    @property
    def is_up(self) -> bool:
        return self._process is not None

    @property
    def has_ended(self) -> bool:
        return self._started.poll() is not None

    @property
    def memory(self) -> int:
        with suppress(psutil.Error):
            return self._process.memory_info().rss if self._process else 0
        return 0

    def ask(self, job: Inspect | Run) -> Any:
        """Blocks until the reply comes, or the worker dies."""
        requests, replies = self._started.stdin, self._started.stdout
        assert requests is not None and replies is not None
        try:
            self._process = self._process or psutil.Process(pickle.load(replies))
            pickle.dump(job, requests)
            requests.flush()
            return pickle.load(replies)
        except (OSError, EOFError, ValueError, pickle.UnpicklingError, psutil.Error):
            return None

    def kill(self) -> None:
        with suppress(psutil.Error):
            if self._process:
                self._process.kill()
        self._started.kill()

    def bury(self) -> None:
        self._started.wait()
        for pipe in filter(None, (self._started.stdin, self._started.stdout)):
            with suppress(OSError):
                pipe.close()


class Pool:
    """Jobs wait their turn for a worker. One that breaks a limit is killed with its worker, which is replaced."""

    def __init__(self, folder: Path, limits: Limits) -> None:
        self._folder, self._limits = folder, limits
        self._threads = ThreadPoolExecutor(2 * limits.workers)
        self._workers: set[_Worker] = set()
        self._idle: asyncio.LifoQueue[_Worker] = asyncio.LifoQueue()  # the one last used has the warmest cache
        self._is_closed = False
        for _ in range(limits.workers):
            self._idle.put_nowait(self._new_worker())

    async def ask(self, job: Inspect | Run, is_abandoned: IsAbandoned) -> Any:
        worker = await self._free_worker()
        reply = None
        try:
            reply = await self._watched(worker, job, is_abandoned)
        finally:
            # Memory that one query leaves behind must not count against the next.
            is_fit = reply is not None and worker.memory < self._limits.memory * 0.75
            self._idle.put_nowait(worker if is_fit or self._is_closed else self._replaced(worker))
        if reply is None:
            raise RefusedError(500, "the process that ran the query has ended; the query may be too large")
        if isinstance(reply, RefusedError):
            raise reply
        return reply

    def close(self) -> None:
        self._is_closed = True
        for worker in self._workers:
            worker.kill()
        for worker in self._workers:
            worker.bury()
        self._threads.shutdown(wait=False)

    async def _free_worker(self) -> _Worker:
        try:
            async with asyncio.timeout(2 * self._limits.seconds + _LONGEST_START):
                worker = await self._idle.get()
        except TimeoutError:
            raise RefusedError(503, "all workers are busy; try again later") from None
        return self._replaced(worker) if worker.has_ended else worker

    async def _watched(self, worker: _Worker, job: Inspect | Run, is_abandoned: IsAbandoned) -> Any:
        limits, asked = self._limits, time.monotonic()
        reply = asyncio.get_running_loop().run_in_executor(self._threads, worker.ask, job)
        began = asked
        while not (await asyncio.wait([reply], timeout=_WATCH_INTERVAL))[0]:
            now = time.monotonic()
            if not worker.is_up and now - asked < _LONGEST_START:
                began = now
            elif now - began > limits.seconds:
                raise RefusedError(503, f"the query was stopped at its time limit of {limits.seconds:g} s")
            if worker.memory > limits.memory:
                raise RefusedError(503, f"the query was stopped at its memory limit of {limits.memory / MEGABYTE:g} MB")
            if await is_abandoned():
                raise RefusedError(503, "the query was stopped because its client left")
        return reply.result()

    def _new_worker(self) -> _Worker:
        worker = _Worker(self._folder)
        self._workers.add(worker)
        return worker

    def _replaced(self, worker: _Worker) -> _Worker:
        worker.kill()
        self._workers.discard(worker)
        self._threads.submit(worker.bury)
        return self._new_worker()
