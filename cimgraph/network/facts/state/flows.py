"""The flow at each terminal, as `net:` facts."""

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import picked
from cimgraph.network.facts._tables import Column, marked, table_of_columns
from cimgraph.network.state import QUERIES
from cimgraph.network.state.conventions import fit_of
from cimgraph.network.state.flows import flows_of
from cimgraph.rdf.table import Table

TERMS = frozenset({"computedP", "computedQ", "p", "q", "current", "unreadableFlow"})
READS = QUERIES


def facts(merged: MergedModel) -> Table:
    flows, balance = flows_of(merged), fit_of(merged).balance
    elements, terminals = balance.elements, balance.solution.terminals
    sides = elements.terminals >= 0
    ends, computed = terminals.id[elements.terminals[sides]], elements.flows[sides]
    is_unreadable = ~np.isfinite(terminals.flow) | picked(balance.solution.buses.is_unreadable, terminals.bus, False)
    return table_of_columns(
        merged,
        {
            "computedP": lambda: Column(ends, computed.real),
            "computedQ": lambda: Column(ends, computed.imag),
            "p": lambda: Column(terminals.id, flows.power.real),
            "q": lambda: Column(terminals.id, flows.power.imag),
            "current": lambda: Column(terminals.id, flows.amperes(abs(flows.power))),
            "unreadableFlow": lambda: marked(terminals.id[is_unreadable]),
        },
    )
