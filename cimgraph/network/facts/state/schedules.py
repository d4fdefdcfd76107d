"""The solved state against what SSH asked for, as `net:` facts."""

from functools import partial

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Integers, complex_of, picked
from cimgraph.network.facts._tables import Column, Terms, marked, table_of_columns
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.network.state import QUERIES
from cimgraph.network.state.conventions import fit_of
from cimgraph.network.state.loads import voltage_factors
from cimgraph.network.state.solution import NO_FLOW, solution_of
from cimgraph.rdf.arrays import among
from cimgraph.rdf.table import Table

TERMS = frozenset(
    {"deviationP", "deviationQ", "expectedP", "expectedQ", "droppedAt", "solvedOpen", "activeShunt", "converterP"}
)
READS = (*QUERIES, "set-points", "load-responses")


def facts(merged: MergedModel) -> Table:
    selection, solution = selection_of(merged), solution_of(merged)
    terminals = solution.terminals
    owners = solution.equipment.id[terminals.equipment]

    def active(class_: str) -> Integers:
        """The terminals of the class's objects that are connected to a solved bus."""
        is_own = among(owners, selection.instance_codes(class_))
        return np.flatnonzero(is_own & terminals.is_active & solution.on_solved_bus)

    def converters() -> Column:
        at = active("ACDCConverter")
        return Column(owners[at], terminals.flow[at].real, terminals.flow[at] != 0)

    return table_of_columns(
        merged,
        {
            **{term: partial(Column, *column) for term, column in _deviations(merged).items()},
            "droppedAt": partial(_dropped, merged),
            "solvedOpen": partial(_moved_switches, selection),
            "activeShunt": lambda: marked(owners[active("ShuntCompensator")]),
            "converterP": converters,
        },
    )


def _deviations(merged: MergedModel) -> dict[str, Column]:
    """Of the injections whose solved and expected power differ."""
    selection, balance = selection_of(merged), fit_of(merged).balance
    solution, terminals = balance.solution, balance.solution.terminals
    found = (selection if solution.buses.is_solved.any() else selection.of_nothing()).columns("set-points", "equipment")
    is_judged = (
        terminals.has_flow & terminals.is_active & solution.on_solved_bus & ~balance.is_replaced[terminals.equipment]
    )
    terminal = solution.terminal_of(found["equipment"])
    solved, given = picked(terminals.flow, terminal, 0), complex_of(found.numbers("p"), found.numbers("q"))
    apart = solved - given
    kept = picked(is_judged, terminal, False) & ((abs(apart.real) > NO_FLOW) | (abs(apart.imag) > NO_FLOW))
    ids, solved, given = found["equipment"][kept], solved[kept], given[kept]
    factors, columns = voltage_factors(merged, ids), {}
    for quantity, part in ("P", np.real), ("Q", np.imag):
        actual, plain, following = part(solved), part(given), part(given) * part(factors)
        # A solver may apply a load's voltage dependence or ignore it.
        expected = np.where(abs(actual - following) < abs(actual - plain), following, plain)
        differs = abs(actual - plain) > NO_FLOW
        columns["deviation" + quantity] = Column(ids, actual - expected, differs)
        columns["expected" + quantity] = Column(ids, expected, differs)
    return columns


def _dropped(merged: MergedModel) -> Column:
    """Equipment that SV has out of service although SSH has it in service and connected to solved buses."""
    solution = solution_of(merged)
    terminals, equipment = solution.terminals, solution.equipment
    is_attached = ~equipment.having(terminals, ~(terminals.is_connected & solution.on_solved_bus))
    bus = picked(solution.buses.id, terminals.bus[equipment.terminal], 0)
    return Column(
        equipment.id, Terms(bus), equipment.is_dropped & equipment.counts & ~equipment.is_switch & is_attached
    )


def _moved_switches(selection: Selection) -> Column:
    switches = selection.columns("solved-switches", "Switch")
    given, solved = switches.flags("given"), switches.flags("solved")
    return Column(switches["Switch"], solved == 1, abs(given - solved) == 1)
