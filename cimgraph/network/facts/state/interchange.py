"""`net:interchange`: the import of each control area, unless one of its tie flows is unknown."""

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Numbers, picked, sums
from cimgraph.network.facts._tables import Column, table_of_columns
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state import QUERIES
from cimgraph.network.state.conventions import fit_of
from cimgraph.network.state.flows import flows_of
from cimgraph.rdf.arrays import group, positions
from cimgraph.rdf.table import Table

TERMS = frozenset({"interchange"})
READS = (*QUERIES, "tie-flows")


def facts(merged: MergedModel) -> Table:
    balance = fit_of(merged).balance
    terminals = balance.solution.terminals
    if not balance.solution.buses.is_solved.any():
        return table_of_columns(merged, {})
    ties = selection_of(merged).columns("tie-flows", "area", "terminal")
    powers, at = _active_powers(merged), positions(ties["terminal"], terminals.id)
    power = picked(powers, at, np.nan)
    for tie in np.flatnonzero(picked(balance.is_replaced[terminals.equipment], at, False)):
        power[tie] = _of_replaced(merged, at[tie], powers)
    area, first = group(ties["area"])
    totals = sums(area, (2 * ties.flags("positiveFlowIn") - 1) * power, len(first))
    return table_of_columns(merged, {"interchange": lambda: Column(ties["area"][first], totals)})


def _active_powers(merged: MergedModel) -> Numbers:
    """By terminal. A branch that is off carries none, also where no flow says so."""
    solution, power = fit_of(merged).balance.solution, flows_of(merged).power.real
    terminals, equipment = solution.terminals, solution.equipment
    is_off = picked(solution.buses.is_dead, terminals.bus, False)
    is_off |= equipment.having(terminals, terminals.is_idle)[terminals.equipment]
    return np.where(np.isnan(power) & is_off & (equipment.terminal_count[terminals.equipment] < 3), 0, power)


def _of_replaced(merged: MergedModel, terminal: int, powers: Numbers) -> float:
    """The neighbour has replaced this injection, which would take what its own authority's branches deliver."""
    selection, balance = selection_of(merged), fit_of(merged).balance
    terminals, equipment = balance.solution.terminals, balance.solution.equipment
    is_branch = (equipment.counts & ~balance.is_replaced)[terminals.equipment]
    attached = np.flatnonzero(is_branch & (terminals.bus == terminals.bus[terminal]))
    injection, *others = selection.dictionary.texts(equipment.id[terminals.equipment[[terminal, *attached]]])
    is_own = np.array([selection.are_in_one_document(injection, each) for each in others], dtype=bool)
    return float(-powers[attached[is_own]].sum()) if 0 < is_own.sum() < len(others) else np.nan
