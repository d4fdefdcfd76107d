"""Whether the two sides of each boundary point expect the same exchange, as `net:` facts."""

from math import nan

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import table_of
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.network.state.solution import boundary_nodes
from cimgraph.rdf.table import Table

TERMS = frozenset({"boundaryImbalanceP", "boundaryImbalanceQ", "boundaryInjection"})


def facts(merged: MergedModel) -> Table:
    selection = selection_of(merged)
    pairs = _pairs(selection)
    sums = _sums(selection, pairs) if pairs else {}
    return table_of(
        {
            "boundaryImbalanceP": lambda: ((node, total.real) for node, total in sums.items()),
            "boundaryImbalanceQ": lambda: ((node, total.imag) for node, total in sums.items()),
            "boundaryInjection": lambda: ((node, injection) for node, found in pairs.items() for injection in found),
        }
    )


def _pairs(selection: Selection) -> dict[str, dict[str, str]]:
    """The terminal of each injection, at the boundary points where two documents each have one."""
    injections = selection.instances("EquivalentInjection")
    owners = {each: document for document in selection.merged.documents for each in injections & document.defined}
    if len(set(owners.values())) < 2:
        return {}
    node_of = selection["topologicalNode"].sole_references | selection["connectivityNode"].sole_references
    at_node: dict[str, dict[str, str]] = {}
    for terminal, equipment in selection["equipment"].sole_references.items():
        if equipment in owners and terminal in node_of:
            at_node.setdefault(node_of[terminal], {})[equipment] = terminal
    paired = {node for node, found in at_node.items() if len(found) == len({owners[each] for each in found}) == 2}
    return {node: at_node[node] for node in sorted(boundary_nodes(selection, paired))}


def _sums(selection: Selection, pairs: dict[str, dict[str, str]]) -> dict[str, complex]:
    p, q = selection["scheduledP"].numbers, selection["scheduledQ"].numbers
    in_service, connected = selection["inService"].flags, selection["connected"].flags

    def power(injection: str, terminal: str) -> complex:
        is_active = in_service.get(injection, True) and connected.get(terminal, True)
        return complex(p.get(injection, nan), q.get(injection, nan)) * is_active

    return {node: sum(power(*each) for each in found.items()) for node, found in pairs.items()}
