"""Buses and islands from equipment and switch states (IEC 61970-456, clause 6)."""

import uuid
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property
from itertools import pairwise

from cimgraph.cimxml.identifiers import iri_of
from cimgraph.errors import InputError
from cimgraph.model.merged import MergedModel
from cimgraph.network.buses.wiring import AC, DC, Wiring
from cimgraph.network.components import components
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.rdf.literals import number_of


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
    """The buses and islands of the AC or the DC circuit."""

    def __init__(self, wiring: Wiring) -> None:
        self.wiring = wiring
        self.bare_buses: dict[str, Bus] = {}  # for checks, which seldom need names, voltages and substations
        self.bus_of: dict[str, str] = {}  # of each node and terminal
        self.anchor_of: dict[str, str] = {}  # the node that gives a bus its identifier and place
        self.merging: list[tuple[str, str, str]] = []  # closed switches inside buses, with their nodes
        self.linking: list[tuple[str, str, str]] = []  # all else that conducts between nodes
        for equipment, terminals in wiring.terminals_of.items():
            if len(terminals) > 1:
                found = self.merging if wiring.merges(equipment) else self.linking
                found += ((equipment, *pair) for pair in pairwise(wiring.joined_nodes(equipment)))
        self._form_buses()
        self.islands = {island.id: island for island in self._form_islands()}

    @cached_property
    def buses(self) -> dict[str, Bus]:
        selection = self.wiring.selection
        for bus in self.bare_buses.values():
            bus.nominal_voltage = selection.kilovolts.get(self.base_voltage_of.get(bus.id, ""))
            nodes = (self.anchor_of[bus.id], *bus.connectivity_nodes)
            bus.substation = next(filter(None, map(selection.substation_of, nodes)), None)
        self._name_buses()
        return self.bare_buses

    def is_energised(self, bus: str) -> bool:
        return self.islands[self.bare_buses[bus].island].energised

    @cached_property
    def open_ends(self) -> list[str]:
        """The disconnected terminals of branches that are still connected at another end."""
        wiring = self.wiring
        touched = {wiring.equipment_of[each] for each in wiring.disconnected if each in wiring.equipment_of}
        branches = {wiring.whole_of.get(each, each) for each in touched - wiring.switches} & wiring.terminals_of.keys()
        ends = (each for branch in branches if wiring.joined_nodes(branch) for each in wiring.terminals_of[branch])
        return sorted(wiring.disconnected.intersection(ends))

    @cached_property
    def markers(self) -> list[tuple[str, str, float | None]]:
        """Terminal, BusNameMarker and priority, the best first."""
        rows = self.wiring.selection.rows("markers") if self.bare_buses else []
        return [(str(at), str(marker), number_of(rank)) for at, marker, rank in rows if at in self.wiring.node_of]

    def _form_buses(self) -> None:
        wiring, selection = self.wiring, self.wiring.selection
        # Where a detailed part meets a simplified one, only TP says which ConnectivityNode a hand-made node is.
        given = {wiring.supplied[node]: node for node in sorted(wiring.connectivity_nodes & wiring.supplied.keys())}
        links = [(one, other) for _, one, other in self.merging]
        links += ((manual, given[manual]) for manual in wiring.manual_nodes & given.keys())
        busbars = selection.instances("BusbarSection", "DCBusbar")
        self._busbar_at = {
            wiring.node_of[terminal]: busbar
            for busbar in sorted(busbars & wiring.terminals_of.keys(), reverse=True)
            for terminal in wiring.terminals_of[busbar]
        }
        for nodes in components(wiring.connectivity_nodes | wiring.manual_nodes, links):
            manual = next(filter(wiring.manual_nodes.__contains__, nodes), None)
            # A busbar outlasts the switching of bays, so it keeps the identifier stable.
            anchor = manual or next(filter(selection.boundary.__contains__, nodes), None)
            anchor = anchor or next(filter(self._busbar_at.__contains__, nodes), nodes[0])
            fixed = wiring.supplied.get(anchor) if anchor in selection.boundary else None
            identifier = manual or (fixed if fixed in selection.boundary else None) or _identifier("bus", anchor)
            bus = self.bare_buses.setdefault(identifier, Bus(identifier, ""))
            bus.connectivity_nodes += filter(wiring.connectivity_nodes.__contains__, nodes)
            bus.boundary = anchor in selection.boundary
            self.anchor_of[identifier] = anchor
            self.bus_of |= dict.fromkeys(nodes, identifier)
        for terminal in sorted(wiring.node_of):
            self.bus_of[terminal] = identifier = self.bus_of[wiring.node_of[terminal]]
            self.bare_buses[identifier].terminals.append(terminal)

    @cached_property
    def base_voltage_of(self) -> dict[str, str]:
        """From the voltage level, else from the equipment on the bus, else from the far end of a line or switch."""
        wiring, selection = self.wiring, self.wiring.selection
        if wiring.circuit is DC:
            return {}
        bases = selection["baseVoltage"].references
        found: dict[str, str] = {}
        for bus in self.bare_buses.values():
            nodes = (bus.id, self.anchor_of[bus.id], *bus.connectivity_nodes)
            places = (place for node in nodes for place in (node, *selection.containers_of(node)))
            if base := next(filter(None, map(bases.get, places)), None):
                found[bus.id] = base
        if lacking := [bus for bus in self.bare_buses.values() if bus.id not in found]:
            windings = selection.pairs("winding-voltages")
            for bus in lacking:
                votes = (windings.get(each) or bases.get(wiring.equipment_of.get(each, "")) for each in bus.terminals)
                if given := Counter(filter(None, votes)):
                    found[bus.id] = given.most_common(1)[0][0]
        if any(bus.terminals and bus.id not in found for bus in lacking):
            level = wiring.switches | selection.instances("Conductor", "SeriesCompensator")
            ends = (map(self.bus_of.__getitem__, wiring.terminals_of.get(each, ())) for each in level)
            for group in components(self.bare_buses, (pair for buses in ends for pair in pairwise(buses))):
                if base := next(filter(None, map(found.get, group)), None):
                    found |= {bus: base for bus in group if bus not in found}
        return found

    def _name_buses(self) -> None:
        selection = self.wiring.selection
        marked = {self.bus_of[at]: marker for at, marker, _ in reversed(self.markers) if selection.is_named(marker)}
        uses = Counter(marked.values())
        for bus in self.bare_buses.values():
            anchor = self.anchor_of[bus.id]
            is_given = bus.boundary or anchor in self.wiring.manual_nodes
            sources = filter(None, (anchor if is_given else None, self._busbar_at.get(anchor), anchor))
            bus.name = selection.name_of(next(filter(selection.is_named, sources), anchor))
            if not is_given and (marker := marked.get(bus.id)):
                bus.name = selection.name_of(marker) + (f" ({bus.name})" if uses[marker] > 1 else "")

    def _form_islands(self) -> Iterator[Island]:
        """The largest first."""
        wiring = self.wiring
        groups = components(self.bare_buses, ((self.bus_of[one], self.bus_of[other]) for _, one, other in self.linking))
        ranked = wiring.selection.rows("sources") if wiring.circuit is AC and groups else []
        fed: dict[str, tuple[int, str, str]] = {}
        for rank, (source,) in enumerate(ranked):
            for node in wiring.joined_nodes(str(source)) if source in wiring.terminals_of else ():
                fed.setdefault(self.bus_of[node], (rank, str(source), self.bus_of[node]))
        for group in sorted(groups, key=len, reverse=True):
            _, source, reference = min(filter(None, map(fed.get, group)), default=(0, None, None))
            island = Island(_identifier("island", reference or group[0]), group, bool(source), reference, source)
            for bus in group:
                self.bare_buses[bus].island = island.id
            yield island


class Network:
    def __init__(self, selection: Selection) -> None:
        self.selection = selection
        self.ac, self.dc = Grid(Wiring(selection, AC)), Grid(Wiring(selection, DC))
        self.grids = self.ac, self.dc
        for converter in sorted(self.dc.wiring.terminals_of.keys() & self.ac.wiring.terminals_of.keys()):
            if any(self.ac.is_energised(self.ac.bus_of[node]) for node in self.ac.wiring.joined_nodes(converter)):
                for node in self.dc.wiring.joined_nodes(converter):
                    island = self.dc.islands[self.dc.bare_buses[self.dc.bus_of[node]].island]
                    island.energised, island.source = True, island.source or converter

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


def _identifier(kind: str, anchor: str) -> str:
    return uuid.uuid5(uuid.NAMESPACE_URL, f"urn:cimgraph:{kind}:{anchor}").urn
