"""Runs one `load` on many copies of a workspace, and kills it at another point in each.

python killed.py BEFORE FILES OUT
"""

import os
import shutil
import signal
import sys
import time
from itertools import count
from pathlib import Path

import filelock  # noqa: F401

from cimgraph.profiles.families import family
from cimgraph.workspace.editing import add

TIMED_KILLS = 5


def load_in_child(before, files, copy, *, at_step=0, after_seconds=None):
    """Whether it was killed."""
    if before.exists():
        shutil.copytree(before, copy)
    if child := os.fork():
        if after_seconds is not None:
            time.sleep(after_seconds)
            os.kill(child, signal.SIGKILL)
        return os.WIFSIGNALED(os.waitpid(child, 0)[1])
    steps = count(1)

    def kill_at_step(event, arguments):
        is_change = event in ("os.rename", "os.mkdir", "os.remove", "shutil.rmtree")
        is_change |= event == "open" and bool(arguments[2] & os.O_CREAT)
        if is_change and str(arguments[0]).startswith(str(copy)) and next(steps) == at_step:
            os.kill(os.getpid(), signal.SIGKILL)

    sys.addaudithook(kill_at_step)
    try:
        add(copy, [files], print)
    finally:
        os._exit(0)


def main(before, files, out):
    assert family("cgmes3").vocabulary  # read once for all children
    for step in count(1):  # before each change that Python makes on disk
        start = time.monotonic()
        if not load_in_child(before, files, out / f"step-{step:03}", at_step=step):
            break
    duration = time.monotonic() - start
    for number in range(TIMED_KILLS):  # and in the midst of Oxigraph's
        load_in_child(before, files, out / f"time-{number}", after_seconds=duration * (number + 0.5) / TIMED_KILLS)


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
