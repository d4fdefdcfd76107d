"""Whether the two sides of each boundary point expect the same exchange, as `net:` facts."""

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import complex_of, sums
from cimgraph.network.facts._tables import Column, Terms, table_of_columns
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.arrays import group
from cimgraph.rdf.table import Table

TERMS = frozenset({"boundaryImbalanceP", "boundaryImbalanceQ", "boundaryInjection"})
READS = ("boundary-injections",)


def facts(merged: MergedModel) -> Table:
    found = selection_of(merged).columns("boundary-injections", "node", "injection")
    is_active = (found.flags("inService") != 0) & (found.flags("connected") != 0)
    node, first = group(found["node"])
    totals = sums(node, complex_of(found.numbers("p"), found.numbers("q")) * is_active, len(first))
    return table_of_columns(
        merged,
        {
            "boundaryImbalanceP": lambda: Column(found["node"][first], totals.real),
            "boundaryImbalanceQ": lambda: Column(found["node"][first], totals.imag),
            "boundaryInjection": lambda: Column(found["node"], Terms(found["injection"])),
        },
    )
