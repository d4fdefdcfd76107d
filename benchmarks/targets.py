"""One function for each line of the table. Each measures cimgraph and what it is compared with."""

import json
import re
import shutil
from functools import cache
from typing import NamedTuple

from benchmarks import models, peers
from benchmarks.measure import cimgraph, script
from benchmarks.models import EXAMPLE, OFFICIAL_SHAPES, REALGRID, SCRATCH, SVEDALA, tiled

OFFICIAL = ("--no-builtin", "--shapes", OFFICIAL_SHAPES)
FIRST_QUERY = "SELECT (COUNT(?line) AS ?lines) WHERE { ?line a cim:ACLineSegment }"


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
    """Measured anew beside each line that needs it, since a machine's speed drifts."""
    return script("peers", "cimoxide_validate", tiled(12))


@cache
def official(model):
    return cimgraph("validate", model, *OFFICIAL, "-f", "json")


@cache
def plan():
    SCRATCH.mkdir(parents=True, exist_ok=True)
    peers.write_plan(SVEDALA, OFFICIAL_SHAPES, SCRATCH / "plan.json")
    return SCRATCH / "plan.json"


def official_tiled():
    yield at_most("Svedala x 12, official shapes", official(tiled(12)), cimoxide_tiled(), "cimoxide", 4, megabytes=1500)


def official_pyshacl():
    ours = official(SVEDALA)
    other = script("peers", "plain_pyshacl", plan(), repeats=1, limit=101 * ours.seconds)
    yield faster("Svedala, official shapes", ours, other, "plain pySHACL", 100)


def official_triplets():
    ours = official(SVEDALA)
    other = script("peers", "triplets_validate", plan(), repeats=1, limit=50 * ours.seconds)
    yield faster("Svedala, official shapes", ours, other, "triplets", 10)


def builtin_realgrid():
    yield at_most(
        "RealGrid, built-in rules", cimgraph("validate", REALGRID), cimoxide_tiled(), "cimoxide on Svedala x 12", 4
    )


def convert_realgrid():
    ours = cimgraph("convert", REALGRID, "--to", "cgmes3", "-o", SCRATCH / "realgrid-cgmes3")
    yield at_most("Convert RealGrid to CGMES 3.0", ours, cimgraph("validate", REALGRID), "validating it", 3)


def first_query():
    other = script("peers", "cimoxide_query", models.unpacked_realgrid(), FIRST_QUERY)
    yield at_most(
        "Load RealGrid and answer a query", cimgraph("query", REALGRID, "-q", FIRST_QUERY), other, "cimoxide", 1
    )


def official_scaling():
    """The small model runs just before and just after the large one, since a machine's speed drifts."""
    runs = [(tiled(12), 3), (tiled(120), 1), (tiled(12), 3)]
    before, large, after = (cimgraph("validate", model, *OFFICIAL, "-f", "json", repeats=n) for model, n in runs)
    time, memory = 2 * large.seconds / (before.seconds + after.seconds), large.megabytes / before.megabytes
    measured = f"{large}, {large.megabytes:.0f} MB: {time:.1f} x the time and {memory:.1f} x the memory of x 12"
    yield Line("Svedala x 120, official shapes", measured, "at most 12 x each", max(time, memory) <= 12)


def many_findings():
    ours = official(models.faulty())
    count = int(re.search(r'"violation": (\d+)', ours.output)[1])
    line = at_most(f"{count:,} findings, official shapes", ours, official(tiled(12)), "the model as published", 3)
    yield line._replace(is_met=line.is_met and count >= 100_000)


def start_up():
    for work, run, limit in (
        ("Example grid, built-in rules", cimgraph("validate", EXAMPLE, repeats=7), 1),
        ("`--help`", cimgraph("--help", repeats=7), 0.2),
    ):
        yield Line(work, str(run), f"under {limit} s", run.seconds < limit)


def builtin_exhaustive():
    ours = cimgraph("validate", SVEDALA)
    other = cimgraph("validate", SVEDALA, "--engine", "exhaustive", repeats=1, limit=40 * ours.seconds)
    yield faster("Svedala, built-in rules", ours, other, "`--engine exhaustive`", 20)


def builtin_tiled():
    ours = cimgraph("validate", tiled(12))
    yield at_most("Svedala x 12, built-in rules", ours, cimoxide_tiled(), "cimoxide", 10, megabytes=2000)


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


def workspace():
    folder = SCRATCH / "workspace"
    shutil.rmtree(folder, ignore_errors=True)
    cimgraph("load", REALGRID, "--workspace", folder, repeats=1)
    ours, other = (cimgraph("query", path, "-q", FIRST_QUERY, repeats=5) for path in (folder, REALGRID))
    yield faster("Query RealGrid in a workspace", ours, other, "from the zip", 10)


def batch():
    from benchmarks.batch_cases import write_cases

    cases, reports = models.made("cases", lambda folder: write_cases(SVEDALA, 24, folder)), SCRATCH / "reports"

    def on(cores):
        return cimgraph(
            "batch", cases, "-o", reports, repeats=1, cores=cores, before=lambda: shutil.rmtree(reports, True)
        )

    # In turns, since a machine's speed drifts. The pair with the median ratio counts.
    pairs = sorted(((on(2), on(1)) for _ in range(5)), key=lambda pair: pair[1].seconds / pair[0].seconds)
    line = faster("Batch of 24 Svedala cases, two cores", *pairs[2], "one core", 1.7)
    lowest, highest = (one.seconds / two.seconds for two, one in (pairs[0], pairs[-1]))
    yield line._replace(measured=f"{line.measured}; {lowest:.2f} to {highest:.2f} x in five pairs")


def inference():
    times = phase("inference", REALGRID)
    ratio = times["inference"] / times["load"]
    measured = f"{times['inference']:.2f} s, {ratio:.1f} x loading it into Oxigraph ({times['load']:.2f} s)"
    yield Line("Subclass and inverse inference on RealGrid", measured, "at most 3 x", ratio <= 3)


TARGETS = [
    official_tiled,
    official_pyshacl,
    official_triplets,
    builtin_realgrid,
    convert_realgrid,
    first_query,
    official_scaling,
    many_findings,
    start_up,
    builtin_exhaustive,
    builtin_tiled,
    topology,
    named_queries,
    workspace,
    batch,
    inference,
]
