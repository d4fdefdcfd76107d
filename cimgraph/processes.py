"""Helper processes that never outlive their parent.

They are plain subprocesses, which work on every system and are safe beside threads. Each reads from a pipe that only
the parent holds, and so notices its end however that comes.
"""

import os
import signal
import subprocess
import sys
from pathlib import Path
from typing import NoReturn

_START = "import os, sys; sys.path[:] = sys.argv.pop(1).split(os.pathsep); from {} import main; main(*sys.argv[1:])"


def can_start() -> bool:
    """Where another program embeds Python, `sys.executable` is that program."""
    return Path(sys.executable or "").name.lower().startswith(("python", "pypy"))


def start(module: str, *arguments: str | Path) -> "subprocess.Popen[bytes]":
    """Run the `main` of a module, with pipes as its standard input and output."""
    import_path = os.pathsep.join([str(Path(__file__).parent.parent), *map(str, sys.path)])
    command = [sys.executable, "-c", _START.format(module), import_path, *map(str, arguments)]
    environment = {name: value for name, value in os.environ.items() if name != "CIMGRAPH_SERVE_TOKEN"}
    pipe = subprocess.PIPE
    return subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL, env=environment)


def leave_interrupts_to_parent() -> None:
    """Ctrl+C and the closing of a terminal reach all its processes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    if sys.platform != "win32":
        signal.signal(signal.SIGHUP, signal.SIG_IGN)


def end_without_parent(folder: str) -> NoReturn:
    """The parent was killed, so its temporary folder is still there."""
    import shutil

    shutil.rmtree(folder, ignore_errors=True)
    os._exit(0)
