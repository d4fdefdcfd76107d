"""Loading and voltage limits, as `net:` facts."""

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Numbers, largest_rows
from cimgraph.network.facts._tables import Column, Terms, table_of_columns
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state import QUERIES
from cimgraph.network.state.limits import Limits, Readings
from cimgraph.network.state.solution import solution_of
from cimgraph.rdf.table import Table

TERMS = frozenset(
    {"loading", "limitedValue", "permanentLoading", "permanentLimit", "permanentLimitValue", "permanentLimitFlow"}
    | {"voltageExcess", "exceededLimit", "exceededVoltage"}
)
READS = (*QUERIES, "operational-limits", "limit-types")


def facts(merged: MergedModel) -> Table:
    if not solution_of(merged).buses.is_solved.any():
        return table_of_columns(merged, {})
    limits = Limits(selection_of(merged))
    flows, voltages = limits.on_flows(), limits.on_voltages()
    tightest = flows.only(flows.is_permanent)
    tightest = tightest.only(
        largest_rows(tightest.subject, _loading(tightest) > 100, tightest.actual / tightest.allowed)
    )
    passed = voltages.only(voltages.is_permanent & (_excess(voltages) > 0))
    passed = passed.only(largest_rows(passed.subject, _excess(passed)))
    return table_of_columns(
        merged,
        {
            "loading": lambda: Column(flows.limit, _loading(flows)),
            "limitedValue": lambda: Column(flows.limit, flows.actual),
            "permanentLoading": lambda: Column(tightest.subject, _loading(tightest)),
            "permanentLimit": lambda: Column(tightest.subject, Terms(tightest.limit)),
            "permanentLimitValue": lambda: Column(tightest.subject, tightest.allowed),
            "permanentLimitFlow": lambda: Column(tightest.subject, tightest.actual),
            "voltageExcess": lambda: Column(passed.subject, _excess(passed)),
            "exceededLimit": lambda: Column(passed.subject, Terms(passed.limit)),
            "exceededVoltage": lambda: Column(passed.subject, passed.allowed),
        },
    )


def _loading(flows: Readings) -> Numbers:
    """In per cent. Unknown where the flow passes its limit by no more than its error."""
    is_unsure = (flows.actual > flows.allowed) & (flows.actual - flows.error <= flows.allowed)
    return np.where(is_unsure, np.nan, 100 * flows.actual / flows.allowed)


def _excess(voltages: Readings) -> Numbers:
    """In per cent of the limit."""
    above = voltages.actual - voltages.allowed
    excess: Numbers = 100 * (np.where(voltages.is_low, -above, above) - voltages.error) / voltages.allowed
    return excess
