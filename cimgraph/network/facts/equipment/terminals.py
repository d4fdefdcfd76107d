"""The terminals of each piece of equipment in order, as `net:` facts."""

from functools import partial

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import ordinals
from cimgraph.network.facts import derive
from cimgraph.network.facts._tables import Column, Terms, table_of_columns
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.table import Table

TERMS = frozenset({"terminal", "terminal1", "terminal2", "terminal3", "side"})
READS = ("ordered-terminals",)


def facts(merged: MergedModel) -> Table:
    derive(merged, {NET + "endPlace"})
    found = selection_of(merged).columns("ordered-terminals", "equipment", "Terminal")
    equipment, terminals = found["equipment"], found["Terminal"]
    side = ordinals(equipment)
    return table_of_columns(
        merged,
        {
            **{f"terminal{each}": partial(Column, equipment, Terms(terminals), side == each) for each in (1, 2, 3)},
            "terminal": partial(Column, equipment, Terms(terminals)),
            "side": partial(Column, terminals, side, found["own"] == equipment),
        },
    )
