"""Buses and islands as objects with IRIs and names, for reports and drawings."""

from collections import Counter
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property
from math import isnan

import numpy as np

from cimgraph.cimxml.identifiers import iri_of
from cimgraph.errors import InputError
from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import picked
from cimgraph.network.buses.partition import Links, Partition
from cimgraph.network.buses.wiring import AC, DC, Wiring
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.rdf.arrays import among, without


@dataclass(slots=True, eq=False)
class Bus:
    """Nodes that closed switches make one. Objects are given by their IRIs, and the voltage in kV."""

    id: str
    name: str
    island: str = ""
    nominal_voltage: float | None = None
    substation: str | None = None
    boundary: bool = False
    connectivity_nodes: list[str] = field(default_factory=list, repr=False)
    terminals: list[str] = field(default_factory=list, repr=False)


@dataclass(slots=True, eq=False)
class Island:
    """Buses that branches join. `source` energises it, at the bus `angle_reference`."""

    id: str
    buses: list[str] = field(repr=False)
    energised: bool = False
    angle_reference: str | None = None
    source: str | None = None


class Grid:
    """The buses and islands of the AC or the DC circuit. Each mapping is made when it is first used."""

    def __init__(self, wiring: Wiring) -> None:
        self.wiring = wiring
        self.partition = Partition(wiring)
        self._iris = wiring.selection.dictionary.texts

    @cached_property
    def buses(self) -> dict[str, Bus]:
        partition = self.partition
        columns = self._iris(partition.substations), partition.nominal_voltages.tolist(), self.names
        for bus, substation, kilovolts, name in zip(self.bare_buses.values(), *columns, strict=True):
            bus.substation, bus.nominal_voltage = substation or None, None if isnan(kilovolts) else kilovolts
            bus.name = name
        return self.bare_buses

    @cached_property
    def bare_buses(self) -> dict[str, Bus]:
        """For checks, which seldom need names, voltages and substations."""
        partition = self.partition
        columns = self._iris(partition.buses), self._iris(partition.islands[partition.bus_island])
        buses = [
            Bus(iri, "", island, boundary=boundary)
            for iri, island, boundary in zip(*columns, partition.is_boundary.tolist(), strict=True)
        ]
        nodes = np.argsort(partition.node_group, kind="stable")
        nodes = nodes[among(partition.nodes[nodes], self.wiring.codes.connectivity_nodes)]
        for node, bus in zip(self._iris(partition.nodes[nodes]), partition.node_bus[nodes].tolist(), strict=True):
            buses[bus].connectivity_nodes.append(node)
        for terminal, bus in sorted(
            zip(self._iris(self.wiring.codes.terminal), partition.terminal_bus.tolist(), strict=True)
        ):
            if bus >= 0:
                buses[bus].terminals.append(terminal)
        return {bus.id: bus for bus in buses}

    @cached_property
    def islands(self) -> dict[str, Island]:
        """The largest first."""
        partition = self.partition
        columns = map(self._iris, (partition.islands, partition.references, partition.sources))
        islands = [
            Island(iri, [], bool(source), reference or None, source or None)
            for iri, reference, source in zip(*columns, strict=True)
        ]
        order = partition.bus_order
        for bus, island in zip(self._iris(partition.buses[order]), partition.bus_island[order].tolist(), strict=True):
            islands[island].buses.append(bus)
        return {island.id: island for island in islands}

    @cached_property
    def bus_of(self) -> dict[str, str]:
        """Of each node and terminal."""
        partition, mapping = self.partition, self.wiring.selection.mapping
        of_terminals = mapping(self.wiring.codes.terminal, picked(partition.buses, partition.terminal_bus, 0))
        return mapping(partition.nodes, partition.buses[partition.node_bus]) | of_terminals

    @cached_property
    def anchor_of(self) -> dict[str, str]:
        """The node that gives a bus its identifier and place."""
        return self.wiring.selection.mapping(self.partition.buses, self.partition.nodes[self.partition.anchors])

    @cached_property
    def base_voltage_of(self) -> dict[str, str]:
        return self.wiring.selection.mapping(self.partition.buses, self.partition.base_voltages)

    @cached_property
    def merging(self) -> list[tuple[str, str, str]]:
        """The closed switches inside buses, with their nodes."""
        return self._spelt(self.partition.merging)

    @cached_property
    def linking(self) -> list[tuple[str, str, str]]:
        """All else that conducts between nodes."""
        return self._spelt(self.partition.linking)

    def _spelt(self, links: Links) -> list[tuple[str, str, str]]:
        nodes = self.partition.nodes
        return list(
            zip(self._iris(links.equipment), self._iris(nodes[links.one]), self._iris(nodes[links.other]), strict=True)
        )

    def is_energised(self, bus: str) -> bool:
        return self.islands[self.bare_buses[bus].island].energised

    @cached_property
    def open_ends(self) -> list[str]:
        """The disconnected terminals of branches that are still connected at another end."""
        codes = self.wiring.codes
        is_open = codes.is_wired & among(codes.terminal, codes.states.disconnected)
        branches = without(codes.whole[codes.conducts], codes.switches)
        return sorted(self._iris(codes.terminal[is_open & among(codes.whole, branches)]))

    @cached_property
    def names(self) -> list[str]:
        """By bus: after its best BusNameMarker, else its busbar or anchor. A boundary or manual node keeps its own."""
        selection, codes, partition = self.wiring.selection, self.wiring.codes, self.partition
        at = partition.at_busbar
        busbar_at = dict(
            sorted(zip(self._iris(codes.node[at]), self._iris(codes.whole[at]), strict=True), reverse=True)
        )
        markers = selection.rows("markers") if len(partition.buses) else []
        marked = {
            self.bus_of[str(terminal)]: str(marker)
            for terminal, marker in reversed(markers)
            if terminal in self.wiring.node_of and selection.is_named(str(marker))
        }
        uses, names = Counter(marked.values()), []
        keeps_name = (partition.is_boundary | partition.is_manual[partition.anchors]).tolist()
        for (bus, anchor), is_given in zip(self.anchor_of.items(), keeps_name, strict=True):
            sources = filter(None, (anchor if is_given else None, busbar_at.get(anchor), anchor))
            name = selection.name_of(next(filter(selection.is_named, sources), anchor))
            if not is_given and (marker := marked.get(bus)):
                name = selection.name_of(marker) + (f" ({name})" if uses[marker] > 1 else "")
            names.append(name)
        return names


class Network:
    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        self.ac, self.dc = Grid(Wiring(selection, AC)), Grid(Wiring(selection, DC))
        self.grids = self.ac, self.dc
        self.dc.partition.energise_from(self.ac.partition)

    def substation(self, wanted: str) -> str:
        """The IRI of the substation with this identifier or name."""
        names = {each: self.selection.name_of(each) for each in sorted(self.selection.instances("Substation"))}
        found = [each for each in {wanted, iri_of(wanted), iri_of("_" + wanted)} if each in names]
        found = found or [each for each, name in names.items() if name == wanted]
        found = found or [each for each, name in names.items() if name.casefold() == wanted.casefold()]
        if len(found) == 1:
            return found[0]
        if found:
            raise InputError(f"{len(found)} substations are named {wanted!r}; give one of {', '.join(found[:10])}")
        close = get_close_matches(wanted, sorted(set(names.values())))
        raise InputError(f"no substation is {wanted!r}" + (f"; did you mean {' or '.join(close)}?" if close else ""))


@once_per_model
def network_of(merged: MergedModel) -> Network:
    return Network(selection_of(merged))
