"""The process that writes a store. Bulk loading takes much memory, which only the end of a process gives back."""

import os
import shutil
import sys
import threading
from collections.abc import Iterator
from pathlib import Path
from queue import Queue

import pyoxigraph as ox

from cimgraph.processes import end_without_parent, leave_interrupts_to_parent


def main(target: str, base: str = "") -> None:
    """Reads N-Quads in chunks, each after a line with its size, up to one of size 0. Reports a failure on stdout."""
    leave_interrupts_to_parent()
    chunks: Queue[bytes] = Queue(4)
    threading.Thread(target=_listen, args=(chunks, str(Path(target).parent)), daemon=True).start()
    try:
        if base:
            shutil.copytree(base, target, copy_function=_share)
        store = ox.Store(target)
        store.bulk_extend(_quads(chunks))
        store.flush()
        del store
    except (OSError, SyntaxError, RuntimeError) as error:
        print(ascii(str(error))[1:-1], flush=True)
        os._exit(1)
    os._exit(0)


def _listen(chunks: "Queue[bytes]", folder: str) -> None:
    while size := sys.stdin.buffer.readline():
        chunk = sys.stdin.buffer.read(int(size))
        if len(chunk) == int(size):
            chunks.put(chunk)
    end_without_parent(folder)


def _quads(chunks: "Queue[bytes]") -> Iterator[ox.Quad]:
    """Parsed here, since loading the text would give blank nodes new labels."""
    for chunk in iter(chunks.get, b""):
        yield from ox.parse(chunk, ox.RdfFormat.N_QUADS, lenient=True)


def _share(source: str, target: str) -> None:
    """A store's table files never change, so that a copy can link to them."""
    if source.endswith(".sst"):
        try:
            return os.link(source, target)
        except OSError:  # a file system without links
            pass
    shutil.copyfile(source, target)
