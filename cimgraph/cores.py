"""How much may run at once."""

import os


def usable_cores() -> int:
    """The cores that this process may use, or fewer if CIMGRAPH_CORES says so."""
    available = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    wanted = os.environ.get("CIMGRAPH_CORES", "")
    return max(1, min(available, int(wanted))) if wanted.isdecimal() else available
