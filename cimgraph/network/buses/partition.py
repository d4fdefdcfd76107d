"""Buses and islands from equipment and switch states (IEC 61970-456, clause 6), on whole columns."""

import uuid
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cimgraph.network.arrays import Integers, Numbers, first_rows, largest_rows, picked
from cimgraph.network.buses.wiring import AC, Wiring
from cimgraph.network.components import least_joined
from cimgraph.network.reading.columns import Columns
from cimgraph.rdf.arrays import Codes, among, distinct, group, joined, positions, stable_order


class Links(NamedTuple):
    """Equipment, and the positions of two nodes between which it conducts."""

    equipment: Codes
    one: Integers
    other: Integers


class Partition:
    """Nodes are in the order of their IRIs, buses in that of their first nodes, and the largest island is first."""

    def __init__(self, wiring: Wiring) -> None:
        self._selection, self._codes, self._is_ac = wiring.selection, wiring.codes, wiring.circuit is AC
        codes = wiring.codes
        nodes = distinct(joined((codes.connectivity_nodes, codes.manual_nodes)))
        self.nodes = nodes[self._order(nodes)]
        self.is_manual = among(self.nodes, codes.manual_nodes)
        self.terminal_node = positions(codes.node, self.nodes)
        self.merging, self.linking = self._links()  # closed switches inside buses; all else that conducts
        self._form_buses()
        self.terminal_bus = picked(self.node_bus, self.terminal_node, -1)
        self._form_islands()

    def _order(self, codes: Codes) -> Integers:
        iris = self._selection.dictionary.texts(codes)
        return np.array(sorted(range(len(iris)), key=iris.__getitem__), dtype=np.int64)

    def _links(self) -> tuple[Links, Links]:
        codes = self._codes
        rows = np.flatnonzero(codes.conducts)
        if len(rows):
            rows = rows[stable_order(group(codes.whole[rows])[0])]
        is_pair = codes.whole[rows[:-1]] == codes.whole[rows[1:]]
        one, other = rows[:-1][is_pair], rows[1:][is_pair]
        links = Links(codes.whole[one], self.terminal_node[one], self.terminal_node[other])
        merges = among(links.equipment, codes.merging_switches)
        return Links._make(each[merges] for each in links), Links._make(each[~merges] for each in links)

    def _form_buses(self) -> None:
        codes, selection, nodes = self._codes, self._selection, self.nodes
        # Where a detailed part meets a simplified one, only TP says which ConnectivityNode a hand-made node is.
        in_tp = codes.bus_in_tp(nodes)
        manual = np.flatnonzero(self.is_manual)
        detailed = positions(nodes[manual], np.where(self.is_manual, 0, in_tp)[::-1])
        one, other = manual[detailed >= 0], len(nodes) - 1 - detailed[detailed >= 0]
        least = least_joined(len(nodes), np.append(self.merging.one, one), np.append(self.merging.other, other))
        self.node_group = group(least)[0]

        # A busbar outlasts the switching of bays, so it keeps the identifier stable.
        self.at_busbar = np.flatnonzero(
            codes.is_wired & among(codes.whole, selection.instance_codes("BusbarSection", "DCBusbar"))
        )
        is_boundary = among(nodes, selection.boundary_codes)
        rank = np.select([self.is_manual, is_boundary, among(nodes, codes.node[self.at_busbar])], [3, 2, 1], 0)
        anchors = largest_rows(self.node_group, rank, -np.arange(len(nodes)))
        anchors = anchors[np.argsort(self.node_group[anchors])]
        is_fixed = is_boundary[anchors] & among(in_tp[anchors], selection.boundary_codes)
        ids = np.where(self.is_manual[anchors], nodes[anchors], np.where(is_fixed, in_tp[anchors], 0))
        ids[ids == 0] = self._identifiers("bus", nodes[anchors[ids == 0]])

        bus, first = group(ids)  # a boundary TP may give two nodes that nothing joins one bus
        self.buses, self.node_bus = ids[first], bus[self.node_group]
        self.anchors = np.empty(len(first), dtype=np.int64)  # the node that gives a bus its identifier and place
        self.anchors[bus] = anchors
        self.is_boundary = is_boundary[self.anchors]

    def _form_islands(self) -> None:
        codes, count = self._codes, len(self.buses)
        self.bus_order = self._order(self.buses)
        rank = np.argsort(self.bus_order)
        least = least_joined(count, rank[self.node_bus[self.linking.one]], rank[self.node_bus[self.linking.other]])
        sizes = np.bincount(least, minlength=count)
        leaders = np.argsort(-sizes, kind="stable")[: np.count_nonzero(sizes)]
        self.bus_island = positions(least, leaders)[rank]

        selection = self._selection if self._is_ac and count else self._selection.of_nothing()
        place = positions(codes.whole, selection.columns("sources", "source")["source"])
        fed = np.flatnonzero(codes.conducts & (place >= 0))
        buses = self.terminal_bus[fed]
        best = fed[largest_rows(self.bus_island[buses], -place[fed], -rank[buses])]
        at = first_rows(self.bus_island[self.terminal_bus[best]], len(leaders))
        self.sources = picked(codes.whole[best], at, 0)  # what energises each island
        self.references = picked(self.buses[self.terminal_bus[best]], at, 0)
        named_after = np.where(at >= 0, self.references, self.buses[self.bus_order[leaders]])
        self.islands = self._identifiers("island", named_after)

    def energise_from(self, ac: "Partition") -> None:
        """A DC island is live if it has a converter that is connected to a live AC island."""
        live = ac._codes.whole[ac._codes.conducts & picked(ac.sources[ac.bus_island] != 0, ac.terminal_bus, False)]
        fed = np.flatnonzero(self._codes.conducts & among(self._codes.whole, live))
        fed = fed[self._order(self._codes.whole[fed])]
        at = first_rows(self.bus_island[self.terminal_bus[fed]], len(self.islands))
        self.sources = picked(self._codes.whole[fed], at, 0)

    def _identifiers(self, kind: str, anchors: Codes) -> Codes:
        dictionary = self._selection.dictionary
        names = (f"urn:cimgraph:{kind}:{anchor}" for anchor in dictionary.texts(anchors))
        return dictionary.of_nodes([uuid.uuid5(uuid.NAMESPACE_URL, name).urn for name in names])

    @cached_property
    def substations(self) -> Codes:
        """By bus."""
        return self._nearest("Substation")

    @cached_property
    def base_voltages(self) -> Codes:
        """From the voltage level, else from the equipment on the bus, else from the far end of a line or switch."""
        codes, selection, count = self._codes, self._selection, len(self.buses)
        if not self._is_ac:
            return np.zeros(count, dtype=np.int64)
        own = picked(self._places["BaseVoltage"], positions(self.buses, self._places["node"]), 0)
        found = np.where(own != 0, own, self._nearest("BaseVoltage"))
        if (rows := np.flatnonzero(picked(found == 0, self.terminal_bus, False))).size:
            given = selection.columns("terminal-voltages", "Terminal", last_wins=True)
            rows = rows[self._order(codes.terminal[rows])]
            votes = picked(given.nodes("BaseVoltage"), positions(codes.terminal[rows], given["Terminal"]), 0)
            buses, votes = self.terminal_bus[rows][votes != 0], votes[votes != 0]
            choice, first = group(buses, votes)
            winners = first[largest_rows(buses[first], np.bincount(choice, minlength=len(first)), -first)]
            found[buses[winners]] = votes[winners]
        if picked(found == 0, self.terminal_bus, False).any():
            level = joined((codes.switches, selection.instance_codes("Conductor", "SeriesCompensator")))
            rows = np.flatnonzero(codes.is_wired & among(codes.whole, level))
            branch, first = group(codes.whole[rows])
            least = least_joined(count, self.terminal_bus[rows], self.terminal_bus[rows[first[branch]]])
            known = self.bus_order[found[self.bus_order] != 0]
            found = np.where(found != 0, found, picked(found[known], first_rows(least[known], count), 0)[least])
        return found

    @cached_property
    def nominal_voltages(self) -> Numbers:
        """By bus, in kV."""
        kilovolts = self._selection.kilovolts
        at = positions(self.base_voltages, self._selection.dictionary.codes(list(kilovolts)))
        return picked(np.array(list(kilovolts.values()), dtype=float), at, np.nan)

    @cached_property
    def _places(self) -> Columns:
        return (self._selection if len(self.nodes) else self._selection.of_nothing()).columns(
            "node-places", "node", last_wins=True
        )

    def _nearest(self, variable: str) -> Codes:
        """For each bus, what its anchor has, else the first of its ConnectivityNodes that has any."""
        of_node = picked(self._places[variable], positions(self.nodes, self._places["node"]), 0)
        first = first_rows(np.where((of_node != 0) & ~self.is_manual, self.node_bus, -1), len(self.buses))
        return np.where(of_node[self.anchors] != 0, of_node[self.anchors], picked(of_node, first, 0))
