"""The nominal voltage at which each object is connected, in the unit that the model writes, as `net:` facts.

`net:nominalU`: on equipment, transformer ends, shunt points, controls, limits and voltage levels.
`net:declaredU`: the voltage that equipment or an end names, itself or by its container, if its nodes have another.
`net:swappedU`: in place of `net:nominalU` on two ends of a transformer, if each is rated for the other's node.
`net:ratedAround`, `net:ratingCount`: on a base voltage or a level that all the ratings there contradict.

The queries are in queries/derive/voltages. Each reads the facts of those before it.
"""

from functools import partial

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.reading.queries import constructed
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.table import Table

TERMS = frozenset({"nominalU", "declaredU", "swappedU", "ratedAround", "ratingCount"})

_SITES = ("stated-voltages", "levels", "node-sites", "connected-sites", "declared-sites", "swapped-ends")
# Not for a feeder, which may be in volts, and where a winding between phase and neutral is rated far below its level.
_DOUBTS = ("contradicted-bases", "contradicted-levels")
_VOLTAGES = ("trusted-voltages", "equipment-voltages", "part-voltages", "conflicting-voltages")


def facts(merged: MergedModel) -> Table:
    graph = Graph(merged.graph.tables, merged.graph.prefixes)  # keeps the facts in between out of the model
    doubts = () if selection_of(merged).is_feeder else _DOUBTS
    for query in (*_SITES, *doubts, *_VOLTAGES):
        graph.add(constructed(graph, query))
    return Table.from_codes({NET + term: partial(graph.codes, NET + term) for term in sorted(TERMS)}, on_request=True)
