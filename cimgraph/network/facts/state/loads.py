"""Loads at their solved voltage, as `net:` facts."""

from functools import partial

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import UNKNOWN, picked
from cimgraph.network.facts._tables import Column, table_of_columns
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state import QUERIES
from cimgraph.network.state.loads import voltage_factors
from cimgraph.network.state.solution import solution_of
from cimgraph.rdf.arrays import positions
from cimgraph.rdf.table import Table

TERMS = frozenset(term + quantity for term in ("voltageFactor", "load", "nominalLoad") for quantity in "PQ")
READS = (*QUERIES, "set-points", "load-responses")


def facts(merged: MergedModel) -> Table:
    selection, solution = selection_of(merged), solution_of(merged)
    terminals, loads = solution.terminals, selection.instance_codes("EnergyConsumer")
    terminal, set_points = solution.terminal_of(loads), selection.columns("set-points", "equipment")
    is_served = picked(solution.on_solved_bus & ~terminals.is_idle, terminal, False)
    flows = picked(np.where(terminals.has_flow, terminals.flow, UNKNOWN), terminal, UNKNOWN)
    factors, at = voltage_factors(merged, loads), positions(loads, set_points["equipment"])
    columns = {}
    for quantity, factor, flow in ("P", factors.real, flows.real), ("Q", factors.imag, flows.imag):
        # Profile 1 has no SSH, and gives the load at its solved voltage.
        given = picked(set_points.numbers(quantity.lower()), at, np.nan)
        nominal = np.where(picked(set_points.has(quantity.lower()), at, False), given, flow / factor)
        for term, values in ("voltageFactor", factor), ("nominalLoad", nominal), ("load", nominal * factor):
            columns[term + quantity] = partial(Column, loads, values, is_served)
    return table_of_columns(merged, columns)
