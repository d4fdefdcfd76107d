"""Timing whole processes. Needs a POSIX system."""

import os
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from statistics import median
from typing import NamedTuple

import psutil


class Run(NamedTuple):
    seconds: float
    megabytes: float  # peak resident memory of the process and its children together
    output: str
    stopped: bool = False

    def __str__(self):
        return f"{'over ' * self.stopped}{self.seconds:.2f} s"


def cimgraph(*arguments, **options):
    return timed([sys.executable, "-m", "cimgraph", *arguments], statuses=(0, 1), **options)


def script(module, *arguments, **options):
    return timed([sys.executable, "-m", f"benchmarks.{module}", *arguments], **options)


def timed(command, *, repeats=3, limit=None, cores=None, statuses=(0,), before=lambda: None):
    """The median run. With `limit`, a run is stopped after that many seconds."""
    runs = []
    for _ in range(repeats):
        before()
        runs.append(_once(list(map(str, command)), limit, cores, statuses))
    middle = median(run.seconds for run in runs)
    return min(runs, key=lambda run: abs(run.seconds - middle))


class _MemoryWatch:
    """Adds up a process and its children, twenty times a second. Finding the children is slow, and done less often."""

    def __init__(self, pid):
        self.peak = 0
        threading.Thread(target=self._watch, args=(psutil.Process(pid),), daemon=True).start()

    def _watch(self, process):
        while process.is_running():
            with suppress(psutil.Error):
                family = process, *process.children(recursive=True)
                for _ in range(6):
                    time.sleep(0.05)
                    self.peak = max(self.peak, sum(each.memory_info().rss for each in family))


def _once(command, limit, cores, statuses):
    pin = (lambda: os.sched_setaffinity(0, sorted(os.sched_getaffinity(0))[:cores])) if cores else None
    with tempfile.TemporaryFile() as output, tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=output, stderr=errors, preexec_fn=pin)
        alarm = threading.Timer(limit or 3600, process.kill)
        alarm.start()
        watch = _MemoryWatch(process.pid)
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        alarm.cancel()
        process.returncode = os.waitstatus_to_exitcode(status)
        stopped = bool(limit) and seconds >= limit
        output.seek(0)
        errors.seek(0)
        if process.returncode not in statuses and not stopped:
            raise RuntimeError(f"{' '.join(command)} ended with {process.returncode}: {errors.read().decode()[-2000:]}")
        megabytes = max(usage.ru_maxrss / (1024**2 if sys.platform == "darwin" else 1024), watch.peak / 1024**2)
        return Run(seconds, megabytes, output.read(20_000).decode(errors="replace"), stopped)
