"""`net:depth`: the fewest steps of `net:fedBy` from equipment to a source."""

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.facts import derive
from cimgraph.network.facts._tables import table_of
from cimgraph.rdf.table import Table

TERMS = frozenset({"depth"})


def facts(merged: MergedModel) -> Table:
    derive(merged, {NET + "fedBy", NET + "isSource"})
    feeds = merged.graph.relation(NET + "fedBy").inverse
    depths: dict[str, int] = {}
    level, depth = set(map(str, merged.graph.relation(NET + "isSource").subjects)), 0
    while level:
        depths |= dict.fromkeys(level, depth)
        level, depth = {str(fed) for each in level for fed in feeds[each] if fed not in depths}, depth + 1
    return table_of({"depth": depths.items})
