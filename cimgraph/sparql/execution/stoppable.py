"""Queries that a time limit or Ctrl+C really stops: the process that runs one is killed, and its core is free."""

import os
import pickle
import threading
import time
import weakref
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from queue import Empty, SimpleQueue
from typing import Any, TypeAlias

from cimgraph import processes
from cimgraph.sparql.execution import worker
from cimgraph.sparql.execution.session import Answer, Request
from cimgraph.sparql.execution.worker import Call

Quads: TypeAlias = Iterable[str | bytes]  # N-Triples or N-Quads, in texts of whole lines

_WAKE_INTERVAL = 0.1  # on Windows, Ctrl+C does not end a wait
_MOST_UNANSWERED = 8  # calls, so that texts do not pile up in the worker
_MOST_IDLE, _IDLE_SECONDS = 4, 3.0
_REUSABLE_BYTES = 1 << 25  # a worker that has held more would keep that memory


class TimeLimitError(Exception):
    def __init__(self, seconds: float) -> None:
        super().__init__(f"it did not finish within {seconds:g} s")
        self.seconds = seconds


class Deadline:
    """A time limit that starts now. None is no limit."""

    def __init__(self, seconds: float | None = None) -> None:
        self._seconds = seconds
        self._start = time.monotonic()

    def check(self) -> None:
        if self._seconds is not None and time.monotonic() - self._start > self._seconds:
            raise TimeLimitError(self._seconds)


def start_early() -> None:
    """Let a worker start while this process does something else."""
    if not _idle:
        _idle.append(_Worker())


class StoppableStore:
    """A store for several queries, which threads take in turns. It is filled on first use, and again after a stop."""

    def __init__(self, quads: Callable[[], Quads] = tuple, *, path: str | None = None) -> None:
        self._quads, self._path = quads, path
        self._held: list[_Worker] = []  # one at most
        self._turn = threading.Lock()
        weakref.finalize(self, _release, self._held).atexit = False

    def __enter__(self) -> "StoppableStore":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        _release(self._held)

    def answer(self, request: Request, deadline: Deadline) -> Answer:
        with self._worker(deadline) as filled:
            answer: Answer = filled.ask(Call("answer", (request,)), deadline)
        return answer

    def open(self, deadline: Deadline) -> None:
        """Fill it now, to tell a fault of the store from one of a query."""
        with self._worker(deadline):
            pass

    def compile(self, text: str, prefixes: Mapping[str, str], deadline: Deadline) -> None:
        """See `compile_only`. Even parsing can take hours: its time doubles with each nested REPLACE."""
        with self._worker(deadline) as filled:
            filled.ask(Call("compile", (text, dict(prefixes))), deadline)

    @contextmanager
    def _worker(self, deadline: Deadline) -> Iterator["_Worker"]:
        while not self._turn.acquire(timeout=_WAKE_INTERVAL):
            deadline.check()
        is_filled = bool(self._held) and self._held[0].is_usable
        try:
            if not is_filled:
                self._held[:] = [_idle_worker()]
                self._fill(self._held[0], deadline)
                is_filled = True
            yield self._held[0]
        finally:
            if self._held and (self._held[0].is_busy or not is_filled):
                self._held.pop().kill()
            self._turn.release()

    def _fill(self, empty: "_Worker", deadline: Deadline) -> None:
        if self._path:
            empty.tell(Call("open", (self._path,)), deadline)
        for text in self._quads():
            empty.loaded += len(text)
            empty.tell(Call("load", (text,)), deadline)
        empty.wait(deadline)


class _Worker:
    def __init__(self) -> None:
        self.loaded = 0
        self._owner = os.getpid()
        self._unanswered = 0
        self._calls: SimpleQueue[Call | None] = SimpleQueue()
        self._replies: SimpleQueue[Any] = SimpleQueue()
        self._process = processes.start(worker.__name__) if processes.can_start() else None
        if self._process:
            threading.Thread(target=self._write, daemon=True).start()
            threading.Thread(target=self._read, daemon=True).start()
        else:  # the next best: a late query is abandoned
            threading.Thread(target=worker.serve, args=(self._calls, self._replies.put), daemon=True).start()

    @property
    def is_busy(self) -> bool:
        return self._unanswered > 0

    @property
    def is_usable(self) -> bool:
        """A forked copy of the owner must leave it alone."""
        return self._owner == os.getpid() and (self._process is None or self._process.poll() is None)

    def tell(self, call: Call, deadline: Deadline) -> None:
        deadline.check()
        self._unanswered += 1
        self._calls.put(call)
        self.wait(deadline, _MOST_UNANSWERED)

    def ask(self, call: Call, deadline: Deadline) -> Any:
        self.tell(call, deadline)
        return self.wait(deadline)

    def wait(self, deadline: Deadline, unanswered: int = 0) -> Any:
        """The last reply."""
        reply = None
        while self._unanswered > unanswered:
            try:
                reply = self._replies.get(timeout=_WAKE_INTERVAL)
            except Empty:
                deadline.check()
                continue
            if isinstance(reply, EOFError):
                raise RuntimeError("the process that ran it has ended, perhaps for lack of memory")
            self._unanswered -= 1
            if isinstance(reply, Exception):
                raise reply
        return reply

    def kill(self) -> None:
        """On Windows the process may be only a launcher. The worker itself then ends because its pipe closes."""
        if self._process and self._owner == os.getpid():
            self._process.kill()
        self._calls.put(None)

    def _write(self) -> None:
        assert self._process and self._process.stdin
        with suppress(OSError), self._process.stdin as pipe:
            for call in iter(self._next_call, None):
                pickle.dump(call, pipe, pickle.HIGHEST_PROTOCOL)
                pipe.flush()

    def _next_call(self) -> Call | None:
        """None once it has been idle for a while, so that a server or a notebook keeps no spare process."""
        while True:
            with suppress(Empty):
                return self._calls.get(timeout=_IDLE_SECONDS)
            with suppress(ValueError):  # it is in use
                _idle.remove(self)
                return None

    def _read(self) -> None:
        assert self._process and self._process.stdout
        with suppress(OSError, EOFError, pickle.UnpicklingError, MemoryError), self._process.stdout as pipe:
            while True:
                self._replies.put(pickle.load(pipe))
        self._replies.put(EOFError())
        self._process.wait()


_idle: list[_Worker] = []


def _idle_worker() -> _Worker:
    with suppress(IndexError):
        while True:
            if (found := _idle.pop()).is_usable:
                return found
            found.kill()
    return _Worker()


def _release(held: list[_Worker]) -> None:
    while held:
        done = held.pop()
        if done.is_usable and done.loaded < _REUSABLE_BYTES and len(_idle) < _MOST_IDLE:
            done.loaded = 0
            done.tell(Call("open", (None,)), Deadline())
            _idle.append(done)
        else:
            done.kill()
