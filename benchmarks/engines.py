"""Why the joins run on NumPy: one rule on each candidate library. `python -m benchmarks.engines`.

The rule finds switches whose two terminals are on one node. DuckDB and maplib are installed by hand, and need pyarrow.
"""

import subprocess
import sys
import time
from importlib.util import find_spec

import numpy as np

from benchmarks import models

CIM = "http://iec.ch/TC57/CIM100#"
PROPERTIES = {"open": "Switch.normalOpen", "owner": "Terminal.ConductingEquipment", "node": "Terminal.ConnectivityNode"}


def on_numpy(columns):
    def join(keys, subjects, values):
        order = np.argsort(subjects, kind="stable")
        start, stop = (np.searchsorted(subjects[order], keys, side) for side in ("left", "right"))
        rows = np.repeat(np.arange(len(keys)), stop - start)
        return rows, values[order[np.arange(len(rows)) + (stop - np.cumsum(stop - start))[rows]]]

    def run():
        switches = columns["open"][0]
        rows, first = join(switches, *columns["owner"][::-1])
        again, second = join(switches[rows], *columns["owner"][::-1])
        first = first[again]
        kept, one = join(first, *columns["node"])
        rest, other = join(second[kept], *columns["node"])
        return int(((first[kept][rest] != second[kept][rest]) & (one[rest] == other)).sum())

    return run


def frames(columns):
    import polars as pl

    return {name: pl.DataFrame({"s": subjects, "o": values}) for name, (subjects, values) in columns.items()}


def on_polars(columns):
    import polars as pl

    open_, owner, node = (frame.lazy() for frame in frames(columns).values())
    ends = open_.select(o="s").join(owner, on="o").join(node.rename({"o": "node"}), on="s")
    return lambda: ends.join(ends, on=["o", "node"]).filter(pl.col("s") != pl.col("s_right")).collect().height


def on_duckdb(columns):
    import duckdb

    database = duckdb.connect()
    for name, frame in frames(columns).items():
        database.register("frame", frame)
        database.execute(f'CREATE TABLE "{name}" AS FROM frame')
    query = """SELECT count(*) FROM "open" w JOIN owner a ON a.o = w.s JOIN owner b ON b.o = w.s
        JOIN node m ON m.s = a.s JOIN node n ON n.s = b.s WHERE a.s != b.s AND m.o = n.o"""
    return lambda: database.execute(query).fetchone()[0]


def on_maplib(columns):
    import maplib

    model = maplib.Model()
    lines = (f"<urn:{s}> <urn:{name}> <urn:{o}> .\n" for name in columns for s, o in zip(*columns[name], strict=True))
    model.reads("".join(lines), "ntriples")
    query = """SELECT ?w { ?w <urn:open> ?state . ?a <urn:owner> ?w . ?b <urn:owner> ?w .
        ?a <urn:node> ?node . ?b <urn:node> ?node FILTER(?a != ?b) }"""
    return lambda: model.query(query).height


def seconds(work, repeats):
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return min(times), answer


def columns_of(model):
    from cimgraph.loading import load_dataset

    graph, codes = load_dataset([model]).merged_models[0].graph, {}
    return {
        name: [np.array([codes.setdefault(term, len(codes)) for term in side]) for side in graph.columns(CIM + iri)]
        for name, iri in PROPERTIES.items()
    }


def main():
    sizes = [columns_of(models.EXAMPLE), columns_of(models.tiled(12))]
    print("| Library | Import | Example grid | Svedala x 12 | Answers |\n|---|---|---|---|---|")
    for name in filter(find_spec, ("numpy", "polars", "duckdb", "maplib")):
        start, _ = seconds(lambda name=name: subprocess.run([sys.executable, "-c", f"import {name}"], check=True), 3)
        (small, one), (large, other) = (seconds(globals()[f"on_{name}"](columns), 9) for columns in sizes)
        print(f"| {name} | {start:.2f} s | {1000 * small:.2f} ms | {1000 * large:.1f} ms | {one}, {other} |")


if __name__ == "__main__":
    main()
