"""One writer at a time, and readers that a writer waits for before it deletes. The locks end with their process."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from cimgraph.errors import InputError

if sys.platform != "win32":
    import fcntl

WRITER_LOCK, READERS_LOCK = "writer.lock", "readers.lock"


@contextmanager
def writer_lock(folder: Path) -> Iterator[None]:
    from filelock import FileLock, Timeout

    lock = FileLock(folder / WRITER_LOCK)
    try:
        lock.acquire(blocking=False)
    except Timeout:
        cause = "another process is writing to this workspace; try again when it has finished"
        raise InputError(cause, file=folder.as_posix()) from None
    try:
        (folder / READERS_LOCK).touch()
        yield
    finally:
        lock.release()


def reading_lease(folder: Path) -> Callable[[], None]:
    """Take a lease, which needs no right to write, and return what ends it."""
    try:
        descriptor = os.open(folder / READERS_LOCK, os.O_RDONLY)
    except OSError:  # no writer has been here
        return lambda: None
    if sys.platform != "win32":
        try:
            fcntl.flock(descriptor, fcntl.LOCK_SH)
        except OSError:  # a file system without locks, where `has_readers` is always true
            os.close(descriptor)
            return lambda: None
    return partial(os.close, descriptor)


def has_readers(folder: Path) -> bool:
    path = folder / READERS_LOCK
    try:
        if sys.platform == "win32":
            path.rename(path)  # refused while any process has the file open
        else:
            with path.open("r+b") as stream:
                fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return True
    return False
