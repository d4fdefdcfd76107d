"""Print the table of docs/performance.md: `python -m benchmarks [TARGET]...`."""

import os
import sys

from benchmarks.measure import cimgraph
from benchmarks.models import SCRATCH, SHARED, SVEDALA
from benchmarks.targets import OFFICIAL, ON_REQUEST, TARGETS

by_name = {target.__name__: target for target in (*TARGETS, *ON_REQUEST)}
if unknown := set(sys.argv[1:]) - set(by_name):
    sys.exit(f"unknown target {', '.join(unknown)}; choose from {', '.join(by_name)}")
if not SVEDALA.is_dir():
    sys.exit(f"the benchmarks need the reference models in {SHARED}")

os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package has its bytecode
os.environ["CIMGRAPH_HOME"] = str(SCRATCH / "home")
cimgraph("validate", SVEDALA, *OFFICIAL, repeats=1)  # warms the cache of shapes
print("| Work | Measured | Target | Met |\n|---|---|---|---|")
for name in sys.argv[1:] or [target.__name__ for target in TARGETS]:
    for line in by_name[name]():
        print(f"| {line.work} | {line.measured} | {line.target} | {'yes' if line.is_met else 'no'} |", flush=True)
