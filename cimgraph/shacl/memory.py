"""Using a shape's results again on another graph, where all that it read is the same."""

from collections.abc import Callable, Hashable
from typing import NamedTuple, TypeAlias

import numpy as np

from cimgraph.rdf.arrays import Codes
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.pairs import Pairs
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import TYPE, Term
from cimgraph.shacl.results import Result

_Read: TypeAlias = tuple[str, Term]  # the name of a way to read a graph, and its argument


def _statements(graph: Graph, property_: Term) -> list[object]:
    tables = graph.tables_with(str(property_))
    return [part for table in tables for part in (table.overriding, *table.codes(str(property_)))]


_WAYS: dict[str, Callable[[Graph, Term], list[object]]] = {
    "statements": _statements,
    "has": lambda graph, property_: [graph.has(str(property_))],
    "instances": lambda graph, class_: [graph.instance_codes(class_)],
    "properties": lambda graph, _: [graph.properties],
}


class WatchedGraph(Graph):
    """Notes how it is read. Every other method of a graph rests on those that it overrides."""

    def __init__(self, graph: Graph) -> None:
        super().__init__((), graph.prefixes)
        self.source = graph
        self.reads: set[_Read] = set()

    @property
    def properties(self) -> list[str]:
        self.reads.add(("properties", ""))
        return self.source.properties

    @property
    def classes(self) -> list[Term]:
        self.reads.add(("statements", TYPE))
        return self.source.classes

    def has(self, property_: str) -> bool:
        self.reads.add(("has", property_))
        return self.source.has(property_)

    def pairs(self, property_: str) -> Pairs:
        self.reads.add(("statements", property_))
        return self.source.pairs(property_)

    def instance_codes(self, class_: Term) -> Codes:
        self.reads.add(("instances", class_))
        return self.source.instance_codes(class_)

    def tables_with(self, property_: str) -> list[Table]:
        self.reads.add(("statements", property_))
        return self.source.tables_with(property_)


class _Entry(NamedTuple):
    focus: Codes
    reads: dict[_Read, list[object]]
    results: list[Result]


class Memory:
    """What shapes gave on the model before. It keeps what the last model used, and no more."""

    def __init__(self) -> None:
        self._earlier: dict[Hashable, _Entry] = {}
        self._latest: dict[Hashable, _Entry] = {}
        self._dictionary: object = None  # the codes mean something only as long as it lives

    def start_next_model(self) -> None:
        self._earlier, self._latest = self._latest or self._earlier, {}

    def recall(self, key: Hashable, graph: WatchedGraph, focus: Codes) -> list[Result] | None:
        entry = self._earlier.get(key)
        if entry is None or not _is_same(entry.focus, focus):
            return None
        for (way, argument), before in entry.reads.items():
            now = _WAYS[way](graph.source, argument)
            if len(now) != len(before) or not all(map(_is_same, before, now)):
                return None
        self._latest[key] = entry
        return entry.results

    def keep(self, key: Hashable, graph: WatchedGraph, focus: Codes, results: list[Result]) -> None:
        self._dictionary = graph.dictionary
        self._latest[key] = _Entry(
            focus, {read: _WAYS[read[0]](graph.source, read[1]) for read in graph.reads}, results
        )


def _is_same(one: object, other: object) -> bool:
    if isinstance(one, np.ndarray) and isinstance(other, np.ndarray):
        return one is other or (len(one) == len(other) and bool((one == other).all()))
    return one == other
