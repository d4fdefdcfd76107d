"""Helper processes that never outlive the server.

They are plain subprocesses, which work on every system and are safe beside threads. Each reads from a pipe that only
the server holds, and so notices its end however that comes.
"""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path
from typing import NoReturn

_START = "import sys; sys.path[0] = sys.argv.pop(1); from {} import main; main(*sys.argv[1:])"


def start(module: str, *arguments: str | Path) -> "subprocess.Popen[bytes]":
    """Run the `main` of a module of this package."""
    command = [sys.executable, "-c", _START.format(f"{__package__}.{module}"), Path(__file__).parents[3], *arguments]
    environment = {name: value for name, value in os.environ.items() if name != "CIMGRAPH_SERVE_TOKEN"}
    pipe = subprocess.PIPE
    return subprocess.Popen(
        list(map(str, command)), stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment
    )


def leave_interrupts_to_server() -> None:
    """Ctrl+C and the closing of a terminal reach all its processes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        signal.signal(signal.SIGHUP, signal.SIG_IGN)


def end_after_server(folder: str) -> NoReturn:
    """The server was killed, so its stores are still there."""
    shutil.rmtree(folder, ignore_errors=True)
    os._exit(0)
