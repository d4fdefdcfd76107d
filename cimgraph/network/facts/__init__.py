"""Derived facts: the `net:` terms that shapes judge and users query.

Each public module in the folders of this package is a stage. It has `TERMS`, the local names of the terms that
it derives, and `facts(merged) -> Table`. It runs only when a shape or a query names one of its terms.
`READS` names the queries whose numbers and flags it uses: for all its terms, or by term.
"""

import pkgutil
from collections.abc import Mapping, Set
from functools import cache
from importlib import import_module
from types import ModuleType

import numpy as np

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.queries import iris_in
from cimgraph.rdf.table import Table


def derive(merged: MergedModel, iris: Set[str]) -> list[Table]:
    """The tables that hold the `net:` terms among `iris`. Each is derived once, and joins `merged.graph`."""
    wanted = {iri.removeprefix(NET) for iri in iris if iri.startswith(NET)}
    stages = [stage for stage in _stages() if not wanted.isdisjoint(stage.TERMS)] if wanted else []
    done = _derived(merged)
    for stage in stages:
        if stage not in done:
            with np.errstate(all="ignore"):  # what is unknown is NaN, and gives no fact
                done[stage] = stage.facts(merged)
            merged.graph.add(done[stage])
    return [done[stage] for stage in stages]


def iris_behind(iris: Set[str], cim: str) -> set[str]:
    """These, and all that the `net:` terms among them are calculated from."""
    found, wanted = set(iris), {iri.removeprefix(NET) for iri in iris if iri.startswith(NET)}
    for stage in _stages():
        reads = getattr(stage, "READS", ())
        for term in wanted.intersection(stage.TERMS):
            queries = reads.get(term, ()) if isinstance(reads, Mapping) else reads
            found.update(*(iris_in(query, cim) for query in queries))
    return found


def terms() -> frozenset[str]:
    """The local names of all that can be derived."""
    return frozenset(term for stage in _stages() for term in stage.TERMS)


@once_per_model
def _derived(merged: MergedModel) -> dict[ModuleType, Table]:
    return {}


@cache
def _stages() -> list[ModuleType]:
    found = pkgutil.walk_packages(__path__, f"{__name__}.")
    names = sorted(each.name for each in found if not each.ispkg and "._" not in each.name)
    return list(map(import_module, names))
