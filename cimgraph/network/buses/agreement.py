"""Which kinds of difference there can be between the derived buses and a supplied TP and SV, told on whole columns.

Wording a difference goes from object to object, which a model that agrees with its TP should not pay for.
"""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from cimgraph.network.arrays import picked
from cimgraph.network.buses.grid import Grid
from cimgraph.network.reading.columns import Columns
from cimgraph.rdf.arrays import Codes, Index, Mask, among, group
from cimgraph.rdf.pairs import Pairs
from cimgraph.rdf.terms import TYPE


class Agreement:
    """Each test may suspect too much, never too little."""

    def __init__(self, grid: Grid) -> None:
        self._selection, self._codes, self._partition = grid.wiring.selection, grid.wiring.codes, grid.partition
        codes, partition = self._codes, self._partition
        given = np.where(partition.is_manual, partition.nodes, codes.bus_in_tp(partition.nodes))
        is_telling = (codes.supplied != 0) & ~among(codes.terminal, codes.states.disconnected)
        if (rows := np.flatnonzero(is_telling & picked(given == 0, partition.terminal_node, False))).size:
            iris = self._selection.dictionary.texts(codes.terminal[rows])
            rows = rows[sorted(range(len(rows)), key=iris.__getitem__, reverse=True)]
            given[partition.terminal_node[rows]] = codes.supplied[rows]
        # The TopologicalNode of each node: its own, else that of its first connected terminal.
        self.given: Codes = np.where(self._selection.merged.graph.pairs(TYPE).index.has(given), given, 0)

    def splits_a_bus(self) -> bool:
        one, other = self.given[self._partition.merging.one], self.given[self._partition.merging.other]
        return bool(((one != other) & (one != 0) & (other != 0)).any())

    def joins_buses(self) -> bool:
        return _is_one_to_many(self.given[self.given != 0], self._partition.node_bus[self.given != 0])

    def misplaced_terminals(self) -> Codes:
        codes, expected = self._codes, picked(self.given, self._partition.terminal_node, 0)
        is_known = self._selection.merged.graph.pairs(TYPE).index.has(codes.supplied)
        is_misplaced: Mask = (codes.supplied != expected) & is_known & (expected != 0) & ~codes.is_idle
        return codes.terminal[is_misplaced]

    def omits_a_node(self) -> bool:
        return bool((among(self._partition.nodes, self._codes.connectivity_nodes) & (self.given == 0)).any())

    def joins_islands(self) -> bool:
        """Whether an island of SV holds several derived ones that are live."""
        partition = self._partition
        member, node = self._holders.join(self._solved["node"])
        solved, derived = self._solved["island"][member], partition.bus_island[partition.node_bus[node]]
        if not _is_one_to_many(solved, derived):
            return False
        voltages = self._selection.columns("solved-hints", "object", last_wins=True)
        is_live = (partition.sources[derived] != 0) | among(
            self.given[node], voltages["object"][voltages.numbers("v") > 0]
        )
        return _is_one_to_many(solved[is_live], derived[is_live])

    def links_between_islands(self) -> Iterator[tuple[str, list[str], list[set[str]]]]:
        """What conducts between two nodes of TP that SV does not have first in one island, with all their islands."""
        links, members, iris = (
            self._partition.linking,
            Pairs(self._solved["node"], self._solved["island"]),
            self._selection.dictionary.texts,
        )
        ends = self.given[np.stack([links.one, links.other], axis=1)]
        one, other = members.first(ends[:, 0]), members.first(ends[:, 1])
        apart = (one != other) & (one != 0) & (other != 0)
        for equipment, nodes in zip(iris(links.equipment[apart]), ends[apart], strict=True):
            yield equipment, iris(nodes), [set(iris(members.join(node)[1])) for node in nodes[:, None]]

    def omits_a_live_node(self) -> bool:
        partition = self._partition
        is_live = ((partition.sources[partition.bus_island] != 0) & ~partition.is_boundary)[partition.node_bus]
        is_solved = among(self.given, self._solved["node"])
        return bool(is_solved.any() and (is_live & (self.given != 0) & ~is_solved).any())

    def buses_of(self, nodes: Sequence[str]) -> set[str]:
        """The derived buses that these nodes of TP hold."""
        dictionary, partition = self._selection.dictionary, self._partition
        codes = dictionary.of_nodes(nodes)
        return set(dictionary.texts(partition.buses[partition.node_bus[self._holders.join(codes[codes != 0])[1]]]))

    @cached_property
    def _holders(self) -> Index:
        return Index(self.given)

    @cached_property
    def _solved(self) -> Columns:
        return self._selection.columns("solved-islands", "island", "node")


def _is_one_to_many(keys: Codes, values: Codes) -> bool:
    number, first = group(keys)
    return bool((values[first][number] != values).any())
