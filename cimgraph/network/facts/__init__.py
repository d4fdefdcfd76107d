"""Derived facts: the `net:` terms that shapes judge and users query.

Each public module of this package is a stage. It has `TERMS`, the local names of the terms that it derives, and
`facts(assembly) -> Table`, and runs only when a shape or a query names one of its terms.
"""

import pkgutil
from collections.abc import Set
from functools import cache
from importlib import import_module
from types import ModuleType

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import Assembly
from cimgraph.network.once import once_per_assembly
from cimgraph.rdf.table import Table


def derive(assembly: Assembly, iris: Set[str]) -> list[Table]:
    """The tables that hold the `net:` terms among `iris`. Each is derived once, and joins `assembly.graph`."""
    wanted = {iri.removeprefix(NET) for iri in iris if iri.startswith(NET)}
    stages = [stage for stage in _stages() if not wanted.isdisjoint(stage.TERMS)] if wanted else []
    done = _derived(assembly)
    for stage in stages:
        if stage not in done:
            done[stage] = stage.facts(assembly)
            assembly.graph.add(done[stage])
    return [done[stage] for stage in stages]


def terms() -> frozenset[str]:
    """The local names of all that can be derived."""
    return frozenset(term for stage in _stages() for term in stage.TERMS)


@once_per_assembly
def _derived(assembly: Assembly) -> dict[ModuleType, Table]:
    return {}


@cache
def _stages() -> list[ModuleType]:
    names = sorted(module.name for module in pkgutil.iter_modules(__path__))
    return [import_module(f"{__name__}.{name}") for name in names if not name.startswith("_")]
