"""Reading a large model on all cores.

The helpers are plain subprocesses: unlike `multiprocessing`, they work on every system without re-running the
caller's script, and are safe beside threads.
"""

import gc
import os
import pickle
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

from cimgraph.cimxml.encoding import CHUNK_BYTES
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.pieces import Piece, joined, read_piece
from cimgraph.cimxml.sources import Source
from cimgraph.cores import usable_cores
from cimgraph.progress import Advance

BYTES_PER_PROCESS = 6 * CHUNK_BYTES  # below this, starting a process costs more than it saves
_OWN_SHARE = 1.2  # a helper must also start and hand its result over
_START_HELPER = f"import sys; sys.path[0] = sys.argv[1]; from {__name__} import serve; serve()"


def read_in_parallel(sources: list[Source], advance: Advance) -> dict[Source, ParsedFile]:
    """The documents that could be read this way. Any other, an ill-formed one too, is left to the caller."""
    on_disk = [source for source in sources if source.content is None]
    processes = min(usable_cores(), sum(source.size for source in on_disk) // BYTES_PER_PROCESS)
    if processes < 2 or not sys.executable or getattr(sys, "frozen", False):
        return {}
    own, *others = _shares(on_disk, processes)
    try:
        with ExitStack() as stack:
            helpers = [_start(stack, share) for share in others]
            read = [
                read_piece(piece, lambda size: advance(round(size * (1 + len(others) / _OWN_SHARE)))) for piece in own
            ]
            for helper in helpers:
                assert helper.stdout is not None
                read += pickle.load(helper.stdout)
    except (OSError, EOFError, pickle.UnpicklingError):
        return {}
    by_source: dict[Source, list[ParsedFile | None]] = {}
    for piece, parsed_file in zip((piece for share in (own, *others) for piece in share), read, strict=True):
        by_source.setdefault(piece.source, []).append(parsed_file)
    return {source: joined(list(filter(None, pieces))) for source, pieces in by_source.items() if all(pieces)}


def serve() -> None:
    gc.disable()
    pickle.dump(list(map(read_piece, pickle.load(sys.stdin.buffer))), sys.stdout.buffer, pickle.HIGHEST_PROTOCOL)
    sys.stdout.flush()
    os._exit(0)


def _start(stack: ExitStack, share: list[Piece]) -> "subprocess.Popen[bytes]":
    command = [sys.executable, "-c", _START_HELPER, str(Path(__file__).parents[2])]
    pipe = subprocess.PIPE
    helper = stack.enter_context(subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL))
    stack.callback(helper.kill)
    assert helper.stdin is not None
    pickle.dump(share, helper.stdin)
    helper.stdin.close()
    return helper


def _shares(sources: list[Source], processes: int) -> list[list[Piece]]:
    """Consecutive stretches of about equal size."""
    size = sum(source.size for source in sources) / (processes - 1 + _OWN_SHARE)
    shares: list[list[Piece]] = [[]]
    room = size * _OWN_SHARE
    for source in sources:
        start, left = 0, float(source.size)
        while len(shares) < processes and left > room + CHUNK_BYTES:
            if (chunks := round(room / CHUNK_BYTES)) > 0:
                shares[-1].append(Piece(source, start, start + chunks))
                start, left = start + chunks, left - chunks * CHUNK_BYTES
            shares.append([])
            room = size
        shares[-1].append(Piece(source, start))
        room -= left
    return shares
