"""The flow at each terminal, as `net:` facts."""

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import table_of
from cimgraph.network.state.balance import balance_of
from cimgraph.network.state.flows import flows_of
from cimgraph.rdf.table import Table

TERMS = frozenset({"computedP", "computedQ", "p", "q", "current"})


def facts(merged: MergedModel) -> Table:
    flows = flows_of(merged)
    computed = {
        terminal.iri: flow
        for element in balance_of(merged).elements
        for terminal, flow in zip(element.terminals, element.flows, strict=True)
    }
    return table_of(
        {
            "computedP": lambda: ((terminal, flow.real) for terminal, flow in computed.items()),
            "computedQ": lambda: ((terminal, flow.imag) for terminal, flow in computed.items()),
            "p": lambda: ((terminal, flow.power.real) for terminal, flow in flows.items()),
            "q": lambda: ((terminal, flow.power.imag) for terminal, flow in flows.items()),
            "current": lambda: ((terminal, flow.current) for terminal, flow in flows.items()),
        }
    )
