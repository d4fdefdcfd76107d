"""Where the ends of branches connect: by connectivity node, or in a bus-branch model by topological node.

`net:lowerEndVoltage`, `net:higherEndVoltage`: in kV, on a line segment whose ends differ in nominal voltage.
`net:endsInOneRegion`: on such a segment, whether both ends lie in voltage levels of one geographical region.
`net:endSubstation`: on a transformer end.
"""

from collections.abc import Callable, Iterator

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.rdf.literals import literal_of, number_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Term, Triple

TERMS = frozenset({"lowerEndVoltage", "higherEndVoltage", "endsInOneRegion", "endSubstation"})

_Step = Callable[[Term | None], Term | None]


def facts(merged: MergedModel) -> Table:
    ends = _Ends(merged)
    return Table.from_triples((*ends.voltage_steps(), *ends.substations()), on_request=True)


class _Ends:
    def __init__(self, merged: MergedModel) -> None:
        self._graph = merged.graph
        self._cim = merged.prefixes["cim"]
        self._node_container = self._path("Terminal.ConnectivityNode", "ConnectivityNode.ConnectivityNodeContainer")
        self._bus_container = self._path("Terminal.TopologicalNode", "TopologicalNode.ConnectivityNodeContainer")
        self._level_of_bay = self._path("Bay.VoltageLevel")

    def voltage_steps(self) -> Iterator[Triple]:
        of_level = self._path("VoltageLevel.BaseVoltage", "BaseVoltage.nominalVoltage")
        of_bus = self._path("Terminal.TopologicalNode", "TopologicalNode.BaseVoltage", "BaseVoltage.nominalVoltage")
        region = self._path("VoltageLevel.Substation", "Substation.Region", "SubGeographicalRegion.Region")
        terminals = self._graph.relation(self._cim + "Terminal.ConductingEquipment").inverse
        for segment in self._graph.instances(self._cim + "ACLineSegment"):
            written = {of_level(self._level(terminal)) or of_bus(terminal) for terminal in terminals[segment]}
            if len(written) == 1 or len(terminals[segment]) != 2:
                continue
            voltages = {number for number in map(number_of, written) if number is not None and number > 0}
            if len(voltages) == 2:
                one, other = (region(self._level(terminal)) for terminal in terminals[segment])
                yield str(segment), NET + "lowerEndVoltage", literal_of(min(voltages))
                yield str(segment), NET + "higherEndVoltage", literal_of(max(voltages))
                yield str(segment), NET + "endsInOneRegion", literal_of(one is not None and one == other)

    def substations(self) -> Iterator[Triple]:
        substation_of = self._path("VoltageLevel.Substation")
        for end, terminal in self._graph.relation(self._cim + "TransformerEnd.Terminal"):
            if substation := substation_of(self._level(terminal)):
                yield str(end), NET + "endSubstation", substation

    def _level(self, terminal: Term) -> Term | None:
        container = self._node_container(terminal) or self._bus_container(terminal)
        return self._level_of_bay(container) or container

    def _path(self, *properties: str) -> _Step:
        steps = [self._graph.relation(self._cim + name).one for name in properties]

        def follow(node: Term | None) -> Term | None:
            for step in steps:
                node = None if node is None else step.get(node)
            return node

        return follow
