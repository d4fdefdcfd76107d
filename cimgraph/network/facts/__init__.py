"""Derived facts: the `net:` terms that shapes judge and users query.

Each public module in the folders of this package is a stage. It has `TERMS`, the local names of the terms that
it derives, and `facts(merged) -> Table`. It runs only when a shape or a query names one of its terms.
"""

import pkgutil
from collections.abc import Set
from functools import cache
from importlib import import_module
from types import ModuleType

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.once import once_per_model
from cimgraph.rdf.table import Table


def derive(merged: MergedModel, iris: Set[str]) -> list[Table]:
    """The tables that hold the `net:` terms among `iris`. Each is derived once, and joins `assembly.graph`."""
    wanted = {iri.removeprefix(NET) for iri in iris if iri.startswith(NET)}
    stages = [stage for stage in _stages() if not wanted.isdisjoint(stage.TERMS)] if wanted else []
    done = _derived(merged)
    for stage in stages:
        if stage not in done:
            done[stage] = stage.facts(merged)
            merged.graph.add(done[stage])
    return [done[stage] for stage in stages]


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
