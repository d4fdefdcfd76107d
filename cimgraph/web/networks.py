"""Derived facts and drawings. Both change the graphs of the dataset, so one thread at a time works on them."""

import threading
from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

from cimgraph.drawing import Mark, draw
from cimgraph.model.dataset import Dataset
from cimgraph.network.buses import Bus, Network, network_of
from cimgraph.network.facts import derive
from cimgraph.network.named import NamedQuery
from cimgraph.rdf.table import Table
from cimgraph.reports.topology import wired_models
from cimgraph.web.addresses import object_address


class Whereabouts(NamedTuple):
    lineage: list[str]  # the object and what it belongs to, as far as a drawing may have a symbol for it
    buses: list[Bus]
    substations: list[str]


class Networks:
    def __init__(self, dataset: Dataset) -> None:
        self._dataset = dataset
        self._lock = threading.RLock()
        self._overviews: dict[bool, str] = {}  # without and with marks

    def derive(self, iris: frozenset[str]) -> list[Table]:
        with self._lock:
            return [table for merged in self._dataset.merged_models for table in derive(merged, iris)]

    def filled(self, query: NamedQuery, arguments: Mapping[str, str]) -> str:
        with self._lock:
            return query.filled(arguments, self._dataset)

    def warnings(self, query: NamedQuery) -> tuple[str, ...]:
        with self._lock:
            return query.warnings(self._dataset)

    @cached_property
    def network(self) -> Network | None:
        """That of the largest family that has one."""
        with self._lock:
            return next(map(network_of, wired_models(self._dataset)), None)

    @cached_property
    def substations(self) -> frozenset[str]:
        """Those that have something to draw."""
        return frozenset(
            filter(None, (bus.substation for bus in self.network.ac.buses.values()) if self.network else ())
        )

    def drawing(self, substation: str | None, marks: Mapping[str, Mark]) -> str | None:
        if self.network is None or (substation and substation not in self.substations):
            return None
        with self._lock:
            if substation:
                return draw(self.network, substation, marks=marks, link=object_address)
            if bool(marks) not in self._overviews:
                self._overviews[bool(marks)] = draw(self.network, marks=marks, link=object_address)
            return self._overviews[bool(marks)]

    def whereabouts(self, iri: str) -> Whereabouts:
        lineage = [iri]
        if self.network is None:
            return Whereabouts(lineage, [], [])
        while (owner := self._owners.get(lineage[-1])) and owner not in lineage:
            lineage.append(owner)
        buses = next(filter(None, map(self._buses_at, lineage)), [])
        places = (*lineage, *map(self.network.selection.substation_of, lineage), *(bus.substation for bus in buses))
        substations = [each for each in dict.fromkeys(places) if each and each in self.substations]
        return Whereabouts(lineage, buses, substations)

    @cached_property
    def _owners(self) -> dict[str, str]:
        assert self.network is not None
        wiring = self.network.ac.wiring
        nodes = {wiring.supplied[node]: node for node in sorted(wiring.connectivity_nodes & wiring.supplied.keys())}
        with self._lock:
            return nodes | wiring.equipment_of | wiring.whole_of | self.network.selection.pairs("owners")

    def _buses_at(self, iri: str) -> list[Bus]:
        assert self.network is not None
        ac = self.network.ac
        found = (ac.bus_of.get(place) for place in ac.wiring.terminals_of.get(iri, (iri,)))
        return [ac.buses[bus] for bus in dict.fromkeys(found) if bus]
