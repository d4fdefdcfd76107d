"""Loads at their solved voltage, as `net:` facts."""

from functools import partial
from math import nan

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import table_of
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state.loads import voltage_factors
from cimgraph.network.state.solution import UNKNOWN, solution_of
from cimgraph.rdf.table import Table

TERMS = frozenset(term + quantity for term in ("voltageFactor", "load", "nominalLoad") for quantity in "PQ")


def facts(merged: MergedModel) -> Table:
    selection, terminals = selection_of(merged), solution_of(merged).terminals
    columns = {}
    for quantity in "PQ":
        factors = voltage_factors(selection, sorted(selection.instances("EnergyConsumer")), quantity.lower())
        nominal = selection["scheduled" + quantity].numbers
        for load in factors.keys() - nominal:  # Profile 1 has no SSH, and gives the load at its solved voltage
            flow = UNKNOWN if (published := terminals[load][0].flow) is None else published
            nominal[load] = (flow.real if quantity == "P" else flow.imag) / (factors[load] or nan)
        columns["voltageFactor" + quantity] = factors
        columns["nominalLoad" + quantity] = {load: nominal[load] for load in factors}
        columns["load" + quantity] = {load: nominal[load] * factor for load, factor in factors.items()}
    return table_of({term: partial(dict.items, values) for term, values in columns.items()})
