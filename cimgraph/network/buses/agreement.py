"""Which kinds of difference there can be between the derived buses and a supplied TP and SV, told on whole columns.

Wording a difference goes from object to object, which a model that agrees with its TP should not pay for.
"""

from functools import cached_property

import numpy as np

from cimgraph.network.arrays import Integers, picked
from cimgraph.network.buses.grid import Grid
from cimgraph.network.reading.columns import Columns
from cimgraph.rdf.arrays import Codes, Index, among, group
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
        return codes.terminal[(codes.supplied != expected) & is_known & (expected != 0) & ~codes.is_idle]

    def omits_a_node(self) -> bool:
        return bool((among(self._partition.nodes, self._codes.connectivity_nodes) & (self.given == 0)).any())

    def joins_islands(self) -> bool:
        """Whether an island of SV holds several derived ones."""
        solved, derived = self._islands
        return _is_one_to_many(solved, derived)

    def splits_an_island(self) -> bool:
        solved, derived = self._islands
        return _is_one_to_many(derived, solved)

    def omits_a_live_node(self) -> bool:
        partition = self._partition
        is_live = ((partition.sources[partition.bus_island] != 0) & ~partition.is_boundary)[partition.node_bus]
        return len(self._islands[0]) > 0 and bool(
            (is_live & (self.given != 0) & ~among(self.given, self._solved["node"])).any()
        )

    @cached_property
    def _solved(self) -> Columns:
        return self._selection.columns("solved-islands", "island", "node")

    @cached_property
    def _islands(self) -> tuple[Codes, Integers]:
        """Pairs of an island of SV and a derived one that share a node."""
        member, node = Index(self.given).join(self._solved["node"])
        return self._solved["island"][member], self._partition.bus_island[self._partition.node_bus[node]]


def _is_one_to_many(keys: Codes, values: Codes) -> bool:
    number, first = group(keys)
    return bool((values[first][number] != values).any())
