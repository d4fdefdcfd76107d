"""Derived facts: the `net:` terms that shapes judge and users query.

A term comes from a CONSTRUCT query in queries/derive/facts or, if it needs an algorithm, from a stage. Either runs only
when a shape or a query names one of its terms.

Each public module in the folders of this package is a stage. It has `TERMS`, the local names of the terms that it
derives, and `facts(merged) -> Table`. `READS` names the queries whose numbers and flags it uses: for all its terms, or
by term.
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
from cimgraph.network.reading.queries import constructs, facts_read_by, iris_in
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.table import Table


def derive(merged: MergedModel, iris: Set[str]) -> list[Table]:
    """The tables that hold the `net:` terms among `iris`. Each is derived once, and joins `merged.graph`."""
    wanted = {iri for iri in iris if iri.startswith(NET)}
    if not wanted:
        return []
    tables, done = [], _derived(merged)
    for query in sorted({constructs()[iri] for iri in wanted & constructs().keys()}):
        derive(merged, facts_read_by(query))
        tables.append(selection_of(merged).constructed(query))
    for stage in _stages():
        if any(NET + term in wanted for term in stage.TERMS):
            if stage not in done:
                with np.errstate(all="ignore"):  # what is unknown is NaN, and gives no fact
                    done[stage] = stage.facts(merged)
                merged.graph.add(done[stage])
            tables.append(done[stage])
    return tables


def iris_behind(iris: Set[str], cim: str) -> set[str]:
    """These, and all that the `net:` terms among them are calculated from."""
    found, latest = set(iris), set(iris)
    while latest:
        queries = {constructs()[iri] for iri in latest & constructs().keys()}
        for stage in _stages():
            reads = getattr(stage, "READS", ())
            for term in (term for term in stage.TERMS if NET + term in latest):
                queries.update(reads.get(term, ()) if isinstance(reads, Mapping) else reads)
        latest = set().union(*(iris_in(query, cim) for query in queries)) - found
        found |= latest
    return found


def terms() -> frozenset[str]:
    """The local names of all that can be derived."""
    calculated = (term for stage in _stages() for term in stage.TERMS)
    return frozenset((*calculated, *(iri.removeprefix(NET) for iri in constructs())))


@once_per_model
def _derived(merged: MergedModel) -> dict[ModuleType, Table]:
    return {}


@cache
def _stages() -> list[ModuleType]:
    found = pkgutil.walk_packages(__path__, f"{__name__}.")
    names = sorted(each.name for each in found if not each.ispkg and "._" not in each.name)
    return list(map(import_module, names))
