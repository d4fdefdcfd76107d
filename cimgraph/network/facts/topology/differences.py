"""The differences with a supplied TP and SV as `net:` facts, each a node of its own."""

from collections.abc import Iterator

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.buses import Grid, network_of
from cimgraph.network.buses.differences import differences_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Literal, Triple

TERMS = frozenset(
    {
        "difference",
        "differenceKind",
        "differenceText",
        "differenceProperty",
        "differenceValue",
        "retainedWithin",
        "tiedMarker",
    }
)


def facts(merged: MergedModel) -> Table:
    return Table.from_triples(_triples(merged), on_request=True)


def _triples(merged: MergedModel) -> Iterator[Triple]:
    network = network_of(merged)
    for number, each in enumerate(differences_of(network, has_tp="TP" in merged.keywords), 1):
        node = f"urn:cimgraph:difference:{merged.family.name if merged.family else ''}:{number}"
        yield each.object, NET + "difference", node
        yield node, NET + "differenceKind", Literal(each.kind)
        yield node, NET + "differenceText", Literal(each.message)
        if each.cause and each.cause[0] == each.object:
            yield node, NET + "differenceProperty", each.cause[1]
            yield node, NET + "differenceValue", merged.graph.relation(each.cause[1]).one[each.object]
    yield from ((switch, NET + "retainedWithin", node) for switch, node in _enclosed_switches(network.ac))
    for grid in network.grids:
        yield from ((node, NET + "tiedMarker", marker) for node, marker in _tied_markers(grid))


def _enclosed_switches(grid: Grid) -> Iterator[tuple[str, str]]:
    """The retained switches with all ends on one supplied TopologicalNode, also in bus-branch data."""
    wiring = grid.wiring
    for switch in sorted(wiring.retained & wiring.terminals_of.keys()):
        first, *others = map(wiring.supplied_to, wiring.terminals_of[switch])
        if first and set(others) == {first}:
            yield switch, first


def _tied_markers(grid: Grid) -> Iterator[tuple[str, str]]:
    """The markers that share the first place on a supplied TopologicalNode."""
    wiring = grid.wiring
    best: dict[str, tuple[float | None, set[str]]] = {}
    for terminal, marker, priority in grid.markers:
        if node := wiring.supplied_to(terminal):
            first, markers = best.setdefault(node, (priority, set()))
            if priority == first and wiring.selection.is_known(marker):
                markers.add(marker)
    return ((node, marker) for node, (_, markers) in best.items() if len(markers) > 1 for marker in sorted(markers))
