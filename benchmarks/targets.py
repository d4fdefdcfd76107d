"""One function for each line of the table. Each measures cimgraph and what it is compared with."""

import json
import re
import shutil
from functools import partial
from typing import NamedTuple

from benchmarks import models
from benchmarks.measure import cimgraph, script
from benchmarks.models import EXAMPLE, OFFICIAL_SHAPES, REALGRID, SCRATCH, SVEDALA, tiled
from benchmarks.naive_queries import COUNT_LINES, ratios

OFFICIAL = ("--no-builtin", "--shapes", OFFICIAL_SHAPES)


class Line(NamedTuple):
    work: str
    measured: str
    target: str
    is_met: bool


def at_most(work, ours, other, name, limit, *, megabytes=None):
    ratio = ours.seconds / other.seconds
    measured, target = f"{ours}, {ratio:.1f} x {name} ({other})", f"at most {limit} x"
    if megabytes:
        measured, target = f"{measured}, {ours.megabytes:.0f} MB", f"{target}, under {megabytes} MB"
    return Line(work, measured, target, ratio <= limit and ours.megabytes < (megabytes or float("inf")))


def faster(work, ours, other, name, factor):
    ratio = other.seconds / ours.seconds
    measured = f"{ours}, {'over ' * other.stopped}{ratio:.{0 if factor >= 10 else 2}f} x faster than {name} ({other})"
    return Line(work, measured, f"at least {factor} x", ratio >= factor)


def cimoxide_tiled():
    return script("peers", "cimoxide_validate", tiled(12), repeats=1)


def official(model, **options):
    return cimgraph("validate", model, *OFFICIAL, "-f", "json", **options)


def in_turns(ours, other, rounds=5):
    """The pair of runs with the median ratio."""
    pairs = sorted(((ours(), other()) for _ in range(rounds)), key=lambda pair: pair[0].seconds / pair[1].seconds)
    return pairs[rounds // 2]


def official_tiled():
    runs = in_turns(lambda: official(tiled(12), repeats=1), cimoxide_tiled)
    yield at_most("Svedala x 12, ENTSO-E's shapes", *runs, "cimoxide", 1, megabytes=520)


def builtin_rules():
    for name, model in ("Svedala x 12", tiled(12)), ("RealGrid", REALGRID):
        runs = in_turns(partial(cimgraph, "validate", model, repeats=1), cimoxide_tiled, 3)
        yield at_most(f"{name}, built-in rules", *runs, "cimoxide on Svedala x 12", 1.5)


def gate_realgrid():
    ours = cimgraph("validate", REALGRID, "--gate", "qocdc")
    yield at_most("RealGrid, the QoCDC gate", ours, cimgraph("validate", REALGRID), "the built-in rules", 1.5)


def convert_realgrid():
    ours = cimgraph("convert", REALGRID, "--to", "cgmes3", "-o", SCRATCH / "realgrid-cgmes3")
    yield at_most("Convert RealGrid to CGMES 3.0", ours, cimgraph("validate", REALGRID), "validating it", 3)


def first_query():
    other = script("peers", "cimoxide_query", models.unpacked_realgrid(), COUNT_LINES)
    yield at_most(
        "Load RealGrid and answer a query", cimgraph("query", REALGRID, "-q", COUNT_LINES), other, "cimoxide", 1
    )


def official_scaling():
    """The small model runs just before and just after the large one, since a machine's speed drifts."""
    runs = [(tiled(12), 3), (tiled(120), 1), (tiled(12), 3)]
    before, large, after = (official(model, repeats=n) for model, n in runs)
    ratio = 2 * large.seconds / (before.seconds + after.seconds)
    measured = f"{large}, {ratio:.1f} x the time of x 12, {large.megabytes:.0f} MB"
    is_met = ratio <= 11 and large.megabytes < 3500
    yield Line("Svedala x 120, ENTSO-E's shapes", measured, "at most 11 x, under 3500 MB", is_met)


def many_findings():
    ours = official(models.faulty(), repeats=1)
    count = int(re.search(r'"violation": (\d+)', ours.output)[1])
    line = at_most(f"{count:,} findings, ENTSO-E's shapes", ours, official(tiled(12)), "the model as published", 3)
    yield line._replace(is_met=line.is_met and count >= 100_000)


def example_grid():
    released = partial(script, "peers", "released_cimgraph", models.last_release(), "validate", EXAMPLE, repeats=1)
    runs = in_turns(partial(cimgraph, "validate", EXAMPLE, repeats=1), released, 9)
    yield at_most("Example grid, built-in rules", *runs, "release 0.2.0", 1)


def builtin_exhaustive():
    ours = cimgraph("validate", SVEDALA)
    other = cimgraph("validate", SVEDALA, "--engine", "exhaustive", repeats=1, limit=40 * ours.seconds)
    yield faster("Svedala, built-in rules", ours, other, "`--engine exhaustive`", 20)


def phase(name, model):
    return json.loads(script("phases", name, model, repeats=1).output)


def topology():
    times = sorted((phase("topology", tiled(12)) for _ in range(3)), key=lambda each: each["topology"] / each["load"])[
        1
    ]
    ratio = times["topology"] / times["load"]
    measured = f"{times['topology']:.2f} s, {ratio:.2f} x loading it ({times['load']:.2f} s)"
    yield Line("Topology of Svedala x 12", measured, "under 1 x", ratio < 1)


def named_queries():
    """Four times the data: linear growth is 4 and quadratic 16. Under 10 ms, the clock says nothing."""
    small, large = phase("named_queries", tiled(3)), phase("named_queries", tiled(12))
    growth = {name: large[name] / max(small[name], 0.01) for name in small}
    worst = max(growth, key=growth.get)
    measured = f"at worst {growth[worst]:.1f} x the time ({worst}, {large[worst]:.2f} s)"
    yield Line(f"{len(small) - 1} named queries on 4 x the data", measured, "linear: under 8 x", growth[worst] < 8)


def naive_queries():
    runs = list(ratios())
    name, ours, count = max(runs, key=lambda each: each[1].seconds / each[2].seconds)
    yield at_most(f"The slowest of {len(runs)} naive queries on RealGrid ({name})", ours, count, "counting lines", 2)


def load_realgrid():
    """Oxigraph gets the model as N-Triples, which it loads faster than any other syntax."""
    made = models.made("realgrid-triples", lambda folder: script("peers", "write_triples", REALGRID, folder, repeats=1))
    folder = SCRATCH / "loaded"
    once = {"repeats": 1, "before": partial(shutil.rmtree, folder, ignore_errors=True)}
    ours = partial(cimgraph, "load", REALGRID, "--workspace", folder, **once)
    runs = in_turns(ours, partial(script, "peers", "oxigraph_bulk_load", made, folder, **once), 3)
    yield at_most("`load` of RealGrid", *runs, "Oxigraph's bulk load", 1.5)


def workspace():
    folder = SCRATCH / "workspace"
    shutil.rmtree(folder, ignore_errors=True)
    cimgraph("load", REALGRID, "--workspace", folder, repeats=1)
    ours, other = (cimgraph("query", path, "-q", COUNT_LINES, repeats=5) for path in (folder, REALGRID))
    yield faster("Query RealGrid in a workspace", ours, other, "from the zip", 10)


def batch():
    from benchmarks.batch_cases import write_cases

    def on_one_core(hours):
        cases = models.made(f"hours-{hours}", lambda folder: write_cases(SVEDALA, hours, folder, vary=True))
        return cimgraph("batch", cases, "-o", SCRATCH / "reports", "--no-resume", repeats=1, cores=1)

    runs = in_turns(partial(on_one_core, 24), partial(on_one_core, 1), 3)
    yield at_most("24 hourly Svedala cases on one EQ, one core", *runs, "one case", 8)


def inference():
    times = phase("inference", REALGRID)
    ratio = times["inference"] / times["load"]
    measured = f"{times['inference']:.2f} s, {ratio:.1f} x loading it into Oxigraph ({times['load']:.2f} s)"
    yield Line("Subclass and inverse inference on RealGrid", measured, "at most 3 x", ratio <= 3)


TARGETS = [
    official_tiled,
    builtin_rules,
    gate_realgrid,
    official_scaling,
    batch,
    naive_queries,
    load_realgrid,
    example_grid,
    convert_realgrid,
    many_findings,
]
ON_REQUEST = [first_query, workspace, builtin_exhaustive, topology, named_queries, inference]
