"""The differences with a supplied TP and SV as `net:` facts, each a node of its own."""

from collections.abc import Iterator

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.buses import network_of
from cimgraph.network.buses.differences import differences_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Literal, Triple

TERMS = frozenset({"difference", "differenceKind", "differenceText", "differenceProperty", "differenceValue"})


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
            yield node, NET + "differenceValue", merged.graph.values(*each.cause)[-1]
