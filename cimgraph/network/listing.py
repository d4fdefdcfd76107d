"""What the facts behind the named queries share: the queries of queries/listing."""

from functools import cache
from typing import NamedTuple

from cimgraph.model.assembly import Assembly
from cimgraph.model.graph import Graph
from cimgraph.model.oxigraph import Row
from cimgraph.model.sparql.parser import named_iris
from cimgraph.network.facts import derive
from cimgraph.network.state.inputs import once_per_assembly
from cimgraph.resources import QUERIES


class End(NamedTuple):
    iri: str
    terminal: str | None
    info: str | None  # its data sheet


def is_feeder(assembly: Assembly) -> bool:
    return assembly.family is not None and "TP" not in assembly.family.profiles


def rows(assembly: Assembly, query: str) -> list[Row]:
    if "cim" not in assembly.prefixes:
        return []
    if is_feeder(assembly):  # the derived terms in these queries are spellings that only distribution models have
        derive(assembly, named_iris(_query(query), assembly.graph.prefixes))
    return assembly.graph.select(_query(query))


def spellings(assembly: Assembly, query: str) -> list[Row]:
    """The rows of a query that only lists properties. On the model's own graph it would load them all."""
    return Graph([], assembly.prefixes).select(_query(query)) if "cim" in assembly.prefixes else []


@once_per_assembly
def ends_of(assembly: Assembly) -> dict[str, list[End]]:
    """In order, by transformer or tank."""
    found: dict[str, dict[str, End]] = {}
    for transformer, end, terminal, info in rows(assembly, "ends"):
        links = (each if isinstance(each, str) else None for each in (terminal, info))
        if isinstance(transformer, str):
            found.setdefault(transformer, {}).setdefault(str(end), End(str(end), *links))
    return {transformer: list(ends.values()) for transformer, ends in found.items()}


@cache
def _query(name: str) -> str:
    return (QUERIES / "listing" / f"{name}.rq").read_text(encoding="utf-8")
