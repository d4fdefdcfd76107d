"""Where cimgraph keeps a user's cache and registered releases."""

import os
import sys
from pathlib import Path


def home() -> Path:
    if given := os.environ.get("CIMGRAPH_HOME"):
        return Path(given)
    shared = os.environ.get("LOCALAPPDATA" if sys.platform == "win32" else "XDG_DATA_HOME")
    return (Path(shared) if shared else Path("~/.local/share").expanduser()) / "cimgraph"
