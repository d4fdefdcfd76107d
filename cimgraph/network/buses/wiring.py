"""What the model says about connections, in the same form for every CIM version."""

from functools import cached_property
from typing import NamedTuple

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import picked
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.rdf.arrays import NO_CODES, Codes, among, distinct, joined, only, positions, without


class Circuit(NamedTuple):
    """What differs between AC and DC: two queries, three classes, and the association from a terminal to TP."""

    terminals: str
    node_buses: str
    node_class: str
    supplied_class: str
    switch_class: str
    supplied: str


AC = Circuit(
    "ac-terminals", "ac-node-buses", "ConnectivityNode", "TopologicalNode", "Switch", "Terminal.TopologicalNode"
)
DC = Circuit(
    "dc-terminals", "dc-node-buses", "DCNode", "DCTopologicalNode", "DCSwitch", "DCBaseTerminal.DCTopologicalNode"
)


class _States(NamedTuple):
    disconnected: Codes
    out_of_service: Codes
    open: Codes  # with the lines that an open cut interrupts
    stateful: Codes
    retained: Codes
    not_retained: Codes


@once_per_model
def _states_of(merged: MergedModel) -> _States:
    selection = selection_of(merged)
    found, cuts = (
        selection.columns("states", "object", last_wins=True),
        selection.columns("cuts", "Cut", last_wins=True),
    )
    objects, retained = found["object"], found.flags("retained")
    out, opened = objects[found.flags("inService") == 0], objects[found.flags("open") == 1]
    opened = joined((opened, cuts["ACLineSegment"][among(cuts["Cut"], without(opened, out))]))
    disconnected, stateful = objects[found.flags("connected") == 0], objects[found.has("open")]
    return _States(disconnected, out, opened, stateful, objects[retained == 1], objects[retained == 0])


class WiringCodes:
    """The AC or the DC circuit as codes. A node is a ConnectivityNode or, in bus-branch data, a TopologicalNode."""

    def __init__(self, selection: Selection, circuit: Circuit) -> None:
        found = selection.columns(circuit.terminals, "terminal", last_wins=True)
        buses = selection.columns(circuit.node_buses, "node", last_wins=True)
        parts = (selection if circuit is AC else selection.of_nothing()).columns("parts", "part", last_wins=True)
        self.states = states = _states_of(selection.merged)
        self.parts, self.wholes = parts["part"], parts.nodes("whole")
        self.assigned_nodes, self.node_buses = buses["node"], buses.nodes("supplied")

        # By terminal:
        self.terminal, self.equipment, self.supplied = (
            found["terminal"],
            found.nodes("equipment"),
            found.nodes("supplied"),
        )
        detailed, whole = found.nodes("node"), picked(self.wholes, positions(self.equipment, self.parts), 0)
        self.whole = np.where(whole != 0, whole, self.equipment)
        self.node = np.where((detailed == 0) & (self.equipment != 0), self.supplied, detailed)
        is_out = among(self.equipment, states.out_of_service) | among(self.whole, states.out_of_service)
        self.is_idle = is_out | among(self.terminal, states.disconnected)
        self.is_wired = (self.node != 0) & (self.equipment != 0)
        self.conducts = self.is_wired & ~self.is_idle & ~among(self.whole, states.open)

        # A boundary serves many models, so an unused point is a bus only where a TP makes it one.
        unused = NO_CODES if selection.has_boundary_tp else without(selection.boundary_codes, self.assigned_nodes)
        typed = without(selection.instance_codes(circuit.node_class), unused)
        self.connectivity_nodes = distinct(joined((typed, detailed[detailed != 0])))
        simplified = self.node[self.node != detailed]
        self.manual_nodes = distinct(without(simplified, self.connectivity_nodes))
        if len(simplified):
            empty = without(selection.instance_codes(circuit.supplied_class), joined((self.supplied, self.node_buses)))
            self.manual_nodes = joined((self.manual_nodes, empty))

        # A model of unknown version has no class hierarchy, but its switches have a state.
        stateful = NO_CODES if len(selection.instance_codes("Equipment")) else states.stateful
        self.switches = distinct(joined((selection.instance_codes(circuit.switch_class), stateful)))
        self.retained = states.retained
        if circuit is DC:  # CGMES gives DC switches no state, and its tools keep them as branches
            self.retained = joined((self.retained, without(self.switches, states.not_retained)))

    def bus_in_tp(self, nodes: Codes) -> Codes:
        """The TopologicalNode that TP gives each of these ConnectivityNodes, or 0."""
        return picked(self.node_buses, positions(nodes, self.assigned_nodes), 0)

    @property
    def idle_terminals(self) -> Codes:
        """Those that are disconnected, or whose equipment is out of service."""
        return distinct(joined((self.states.disconnected, self.terminal[self.is_idle])))

    @property
    def merging_switches(self) -> Codes:
        """Those that make one bus of their nodes when they conduct. Hand-made nodes stay apart."""
        at_manual = only(self.whole[among(self.node, self.manual_nodes)], self.switches)
        return without(self.switches, joined((self.retained, at_manual)))


class Wiring:
    """The same by IRI, for what goes from object to object. Each mapping is made when it is first used."""

    def __init__(self, selection: Selection, circuit: Circuit) -> None:
        self.selection = selection
        self.circuit = circuit
        self.codes = WiringCodes(selection, circuit)

    @cached_property
    def equipment_of(self) -> dict[str, str]:
        return self.selection.mapping(self.codes.terminal, self.codes.equipment)

    @cached_property
    def node_of(self) -> dict[str, str]:
        return self.selection.mapping(self.codes.terminal, self.codes.node)

    @cached_property
    def whole_of(self) -> dict[str, str]:
        return self.selection.mapping(self.codes.parts, self.codes.wholes)

    @cached_property
    def supplied(self) -> dict[str, str]:
        """The TopologicalNode of terminals and of ConnectivityNodes."""
        codes, mapping = self.codes, self.selection.mapping
        return mapping(codes.terminal, codes.supplied) | mapping(codes.assigned_nodes, codes.node_buses)

    @cached_property
    def terminals_of(self) -> dict[str, list[str]]:
        """By whole equipment, and only those on a node."""
        found: dict[str, list[str]] = {}
        is_wired = self.codes.is_wired
        for terminal, whole in self.selection.mapping(
            self.codes.terminal[is_wired], self.codes.whole[is_wired]
        ).items():
            found.setdefault(whole, []).append(terminal)
        return found

    @cached_property
    def connectivity_nodes(self) -> frozenset[str]:
        return self._iris(self.codes.connectivity_nodes)

    @cached_property
    def manual_nodes(self) -> frozenset[str]:
        return self._iris(self.codes.manual_nodes)

    @cached_property
    def switches(self) -> frozenset[str]:
        return self._iris(self.codes.switches)

    @cached_property
    def retained(self) -> frozenset[str]:
        return self._iris(self.codes.retained)

    @cached_property
    def open(self) -> frozenset[str]:
        return self._iris(self.codes.states.open)

    @cached_property
    def out_of_service(self) -> frozenset[str]:
        return self._iris(self.codes.states.out_of_service)

    @cached_property
    def disconnected(self) -> frozenset[str]:
        return self._iris(self.codes.states.disconnected)

    @cached_property
    def idle_terminals(self) -> frozenset[str]:
        return self._iris(self.codes.idle_terminals)

    def supplied_to(self, terminal: str) -> str | None:
        """The TopologicalNode that TP gives the terminal, or else its node."""
        return self.supplied.get(terminal) or self.supplied.get(self.node_of[terminal])

    def joined_nodes(self, equipment: str) -> list[str]:
        """The nodes between which the equipment conducts."""
        if equipment in self.open:
            return []
        return [self.node_of[each] for each in self.terminals_of[equipment] if each not in self.idle_terminals]

    def _iris(self, codes: Codes) -> frozenset[str]:
        return frozenset(self.selection.dictionary.texts(codes))
