"""What the model says about connections, in the same form for every CIM version."""

from functools import cached_property
from typing import NamedTuple

from cimgraph.network.reading.selection import Selection


class Circuit(NamedTuple):
    """The roles (see queries/derive/roles) and classes that differ between AC and DC."""

    equipment: str
    node: str
    supplied: str
    node_class: str
    supplied_class: str
    switch_class: str


AC = Circuit("equipment", "connectivityNode", "topologicalNode", "ConnectivityNode", "TopologicalNode", "Switch")
DC = Circuit("dcEquipment", "dcNode", "dcTopologicalNode", "DCNode", "DCTopologicalNode", "DCSwitch")


class Wiring:
    """The AC or the DC circuit. A node is a ConnectivityNode or, in bus-branch data, a TopologicalNode."""

    def __init__(self, selection: Selection, circuit: Circuit) -> None:
        self.selection = selection
        self.circuit = circuit
        self.equipment_of = selection[circuit.equipment].references
        self.supplied = selection[circuit.supplied].references  # of terminals and of ConnectivityNodes
        detailed = selection[circuit.node].references
        # A boundary serves many models, so an unused point is a bus only where a TP makes it one.
        unused = frozenset() if selection.has_boundary_tp else selection.boundary - self.supplied.keys()
        self.connectivity_nodes = (selection.instances(circuit.node_class) - unused) | set(detailed.values())
        simplified = {
            each: self.supplied[each] for each in self.equipment_of.keys() - detailed if each in self.supplied
        }
        self.node_of = detailed | simplified
        self.manual_nodes = set(simplified.values()) - self.connectivity_nodes
        if simplified:
            self.manual_nodes |= selection.instances(circuit.supplied_class) - set(self.supplied.values())
        self.disconnected = selection["connected"].having(False)
        self.out_of_service = selection["inService"].having(False)
        self.open = selection["open"].having(True)
        self.retained = selection["retained"].having(True)
        # A model of unknown version has no class hierarchy, but its switches have a state.
        stateful = set(selection["open"].values) if not selection.instances("Equipment") else set()
        self.switches = selection.instances(circuit.switch_class) | stateful
        if circuit is DC:  # CGMES gives DC switches no state, and its tools keep them as branches
            self.retained |= self.switches - selection["retained"].having(False)
        for cut, line in selection.pairs("cuts").items():
            if cut in self.open and cut not in self.out_of_service:
                self.open.add(line)
        self.whole_of = selection.pairs("parts") if circuit is AC else {}
        self.terminals_of: dict[str, list[str]] = {}  # by whole equipment, and only those on a node
        for terminal, equipment in self.equipment_of.items():
            if terminal in self.node_of:
                self.terminals_of.setdefault(self.whole_of.get(equipment, equipment), []).append(terminal)

    @cached_property
    def idle_terminals(self) -> set[str]:
        """Those that are disconnected, or whose equipment is out of service."""
        out = self.out_of_service | {part for part, whole in self.whole_of.items() if whole in self.out_of_service}
        return self.disconnected | {terminal for terminal, equipment in self.equipment_of.items() if equipment in out}

    def supplied_to(self, terminal: str) -> str | None:
        """The TopologicalNode that TP gives the terminal, or else its node."""
        return self.supplied.get(terminal) or self.supplied.get(self.node_of[terminal])

    def joined_nodes(self, equipment: str) -> list[str]:
        """The nodes between which the equipment conducts."""
        if equipment in self.open:
            return []
        return [self.node_of[each] for each in self.terminals_of[equipment] if each not in self.idle_terminals]

    def merges(self, equipment: str) -> bool:
        """Whether it makes one bus of its nodes when it conducts. Hand-made nodes stay apart."""
        if equipment not in self.switches or equipment in self.retained:
            return False
        return self.manual_nodes.isdisjoint(map(self.node_of.__getitem__, self.terminals_of[equipment]))
