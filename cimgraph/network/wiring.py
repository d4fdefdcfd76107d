"""What the model says about connections, in the same form for every CIM version."""

from collections.abc import Iterator
from functools import cache, cached_property, partial
from typing import NamedTuple

from cimgraph.cimxml.identifiers import usual_reference
from cimgraph.model.assembly import Assembly
from cimgraph.model.graph import Graph
from cimgraph.model.literals import number_of
from cimgraph.model.oxigraph import Row
from cimgraph.model.sparql.parser import named_iris
from cimgraph.model.table import Table
from cimgraph.resources import QUERIES
from cimgraph.terms import TYPE, XSD, Literal, Term, local_name, text_of

_LOWEST_VOLTS, _HIGHEST_KILOVOLTS = 100, 1500


class Circuit(NamedTuple):
    """The roles (see columns.rq) and classes that differ between AC and DC."""

    equipment: str
    node: str
    supplied: str
    node_class: str
    supplied_class: str
    switch_class: str


AC = Circuit("equipment", "connectivityNode", "topologicalNode", "ConnectivityNode", "TopologicalNode", "Switch")
DC = Circuit("dcEquipment", "dcNode", "dcTopologicalNode", "DCNode", "DCTopologicalNode", "DCSwitch")


class Selection:
    """Runs the queries of queries/topology on an assembly, and reads the columns that columns.rq names."""

    def __init__(self, assembly: Assembly) -> None:
        self._graph = assembly.graph
        self._parts = assembly.parts
        self.has_boundary_tp = assembly.family is not None and "TPBD" in assembly.family.profiles
        self._is_feeder = assembly.family is not None and "TP" not in assembly.family.profiles
        self.cim = assembly.prefixes.get("cim", "")
        self._references: dict[str, dict[str, str]] = {}
        self._instances: dict[str, frozenset[str]] = {}

    def rows(self, query: str) -> list[Row]:
        if not self.cim:
            return []
        graph = self._graph
        iris = named_iris(_query(query), graph.prefixes)
        if TYPE in iris:  # typing only the instances of the classes named, subclasses too, saves loading every type
            types = Table.from_triples((str(each), TYPE, class_) for class_ in iris for each in graph.instances(class_))
            graph = Graph([types, Table({iri: partial(graph.columns, iri) for iri in iris - {TYPE}})], graph.prefixes)
        return graph.select(_query(query))

    def pairs(self, query: str) -> dict[str, str]:
        return {key: value for key, value in self.rows(query) if isinstance(key, str) and isinstance(value, str)}

    def instances(self, class_: str) -> frozenset[str]:
        if class_ not in self._instances:
            self._instances[class_] = frozenset(map(str, self._graph.instances(self.cim + class_)))
        return self._instances[class_]

    def values(self, role: str) -> dict[Term, Term]:
        found: dict[Term, Term] = {}
        for property_ in self._roles.get(role, ()):
            found |= self._graph.relation(property_).one
        return found

    def references(self, role: str) -> dict[str, str]:
        if role not in self._references:
            pairs = self.values(role).items()
            self._references[role] = {str(key): value for key, value in pairs if isinstance(value, str)}
        return self._references[role]

    def having(self, role: str, state: bool) -> set[str]:
        """The objects whose flag is in this state."""
        flags = self.values(role)
        wanted = {flag for flag in set(flags.values()) if _flag(flag) is state}
        return {str(subject) for subject, flag in flags.items() if flag in wanted}

    def property_of(self, subject: str, role: str) -> str | None:
        """The property that gives the object its value in this role."""
        return next((each for each in reversed(self._roles[role]) if subject in self._graph.relation(each).one), None)

    def is_known(self, subject: str) -> bool:
        return subject in self._graph.relation(TYPE).one

    def are_in_one_document(self, *subjects: str) -> bool:
        return any(part.defined.issuperset(subjects) for part in self._parts)

    def class_of(self, subject: str) -> str:
        classes = [local_name(text_of(each)) for each in self._graph.relation(TYPE)[subject]]
        return min(classes, key=lambda name: len(self.instances(name)), default="")

    def name_of(self, subject: str) -> str:
        """The object's name, else its identifier."""
        name = self._names.get(subject)
        return (name and text_of(name).strip()) or usual_reference(subject).removeprefix("#")

    def is_named(self, subject: str) -> bool:
        return bool(text_of(self._names.get(subject, "")).strip())

    def containers_of(self, subject: str) -> Iterator[str]:
        """From the innermost outwards."""
        containers, seen = self.references("container"), {subject}
        while (subject := containers.get(subject, subject)) not in seen:
            seen.add(subject)
            yield subject

    def substation_of(self, subject: str) -> str | None:
        substations = self.instances("Substation")
        return next((each for each in self.containers_of(subject) if each in substations), None)

    @cached_property
    def kilovolts(self) -> dict[str, float]:
        """By BaseVoltage. Transmission models give kV and distribution models V, and neither says so."""
        given = {
            str(base): number for base, value in self.values("nominalVoltage").items() if (number := _number(value))
        }
        levels = sorted(given.values())
        in_volts = bool(levels) and levels[0] >= _LOWEST_VOLTS and (self._is_feeder or levels[-1] > _HIGHEST_KILOVOLTS)
        return {base: number / 1000 for base, number in given.items()} if in_volts else given

    @cached_property
    def boundary(self) -> frozenset[str]:
        """The boundary points, and all else that a boundary document defines."""
        marked = (str(node) for (node,) in self.rows("boundary-nodes"))
        return frozenset(marked).union(*(part.defined for part in self._parts if part.is_boundary))

    @cached_property
    def _names(self) -> dict[Term, Term]:
        return self.values("name")

    @cached_property
    def _roles(self) -> dict[str, list[str]]:
        roles: dict[str, list[str]] = {}
        # On the model's graph, naming the properties would load them.
        for role, property_ in Graph([], self._graph.prefixes).select(_query("columns")) if self.cim else ():
            roles.setdefault(text_of(role or ""), []).append(str(property_))
        return roles


class Wiring:
    """The AC or the DC circuit. A node is a ConnectivityNode or, in bus-branch data, a TopologicalNode."""

    def __init__(self, selection: Selection, circuit: Circuit) -> None:
        self.selection = selection
        self.circuit = circuit
        self.equipment_of = selection.references(circuit.equipment)
        self.supplied = selection.references(circuit.supplied)  # of terminals and of ConnectivityNodes
        detailed = selection.references(circuit.node)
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
        self.disconnected = selection.having("connected", False)
        self.out_of_service = selection.having("inService", False)
        self.open = selection.having("open", True)
        self.retained = selection.having("retained", True)
        # A model of unknown version has no class hierarchy, but its switches have a state.
        stateful = set(map(str, selection.values("open"))) if not selection.instances("Equipment") else set()
        self.switches = selection.instances(circuit.switch_class) | stateful
        if circuit is DC:  # CGMES gives DC switches no state, and its tools keep them as branches
            self.retained |= self.switches - selection.having("retained", False)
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


@cache
def _query(name: str) -> str:
    return (QUERIES / "topology" / f"{name}.rq").read_text(encoding="utf-8")


def _flag(term: Term) -> bool | None:
    """Also for a value that no vocabulary has typed."""
    return {"true": True, "1": True, "false": False, "0": False}.get(text_of(term).strip().lower())


def _number(term: Term) -> float | None:
    number = number_of(Literal(text_of(term).strip(), XSD + "double"))
    return number if number is not None and 0 < number < float("inf") else None
