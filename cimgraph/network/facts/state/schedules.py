"""The solved state against what SSH asked for, as `net:` facts."""

from collections.abc import Iterator
from math import nan

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import table_of
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.network.state.balance import balance_of
from cimgraph.network.state.flows import flows_of
from cimgraph.network.state.loads import voltage_factors
from cimgraph.network.state.solution import NO_FLOW, Terminal, solution_of, solved_status, solved_switches
from cimgraph.rdf.table import Table

TERMS = frozenset(
    {"deviationP", "deviationQ", "expectedP", "expectedQ", "interchange"}
    | {"droppedAt", "solvedOpen", "activeShunt", "converterP"}
)


def facts(merged: MergedModel) -> Table:
    selection = selection_of(merged)
    p, q = _deviations(selection, "P"), _deviations(selection, "Q")
    dropped, interchange = dict(_dropped(selection)), _interchange(selection)
    is_open = selection["open"].flags
    moved = {each: state for each, state in solved_switches(selection).items() if is_open.get(each, state) != state}
    shunts, converters = _active(selection, "ShuntCompensator"), _active(selection, "ACDCConverter")
    return table_of(
        {
            "deviationP": lambda: ((each, solved - expected) for each, (solved, expected) in p.items()),
            "deviationQ": lambda: ((each, solved - expected) for each, (solved, expected) in q.items()),
            "expectedP": lambda: ((each, expected) for each, (_, expected) in p.items()),
            "expectedQ": lambda: ((each, expected) for each, (_, expected) in q.items()),
            "droppedAt": dropped.items,
            "solvedOpen": moved.items,
            "activeShunt": lambda: ((shunt, True) for shunt in shunts),
            "converterP": lambda: ((each, at.flow.real) for each, at in converters.items() if at.flow),
            "interchange": interchange.items,
        }
    )


def _active(selection: Selection, class_: str) -> dict[str, Terminal]:
    """The terminal of each object of the class that is connected to a solved bus."""
    solution = solution_of(selection.merged)
    terminals = (
        (each, terminal) for each in selection.instances(class_) for terminal in solution.terminals.get(each, ())
    )
    return {each: terminal for each, terminal in terminals if terminal.active and terminal.bus in solution.voltages}


def _deviations(selection: Selection, quantity: str) -> dict[str, tuple[float, float]]:
    """The solved and the expected power of the injections where the two differ."""
    balance = balance_of(selection.merged)
    solution, found = balance.solution, {}
    for equipment, scheduled in selection["scheduled" + quantity].numbers.items():
        for terminal in solution.terminals.get(equipment, [])[:1]:
            if terminal.flow is not None and terminal.active and terminal.bus in solution.voltages:
                solved = terminal.flow.real if quantity == "P" else terminal.flow.imag
                if abs(solved - scheduled) > NO_FLOW and equipment not in balance.idle_injections:
                    found[equipment] = solved, scheduled
    # A solver may apply a load's voltage dependence or ignore it.
    for load, factor in voltage_factors(
        selection, found.keys() & selection["loadResponse"].sole_references, quantity.lower()
    ).items():
        solved, scheduled = found[load]
        if abs(solved - scheduled * factor) < abs(solved - scheduled):
            found[load] = solved, scheduled * factor
    return found


def _dropped(selection: Selection) -> Iterator[tuple[str, str]]:
    """Equipment that SV has out of service although SSH has it in service and connected to solved buses."""
    solution, in_service = solution_of(selection.merged), selection["inService"].flags
    switches = solution.open_switches | solution.closed_switches
    for equipment, is_used in solved_status(selection).items() if in_service else ():
        if not is_used and in_service.get(equipment) and equipment not in switches:
            terminals = solution.terminals.get(equipment, [])
            if terminals and all(each.connected and each.bus in solution.voltages for each in terminals):
                yield equipment, str(terminals[0].bus)


def _interchange(selection: Selection) -> dict[str, float]:
    """The import of each area; NaN where a tie flow is unknown."""
    totals: dict[str, float] = {}
    if solution_of(selection.merged).voltages:
        ties = {(area, terminal): is_inward for area, terminal, is_inward in selection.plain_rows("tie-flows")}
        for (area, terminal), is_inward in ties.items():
            sign = {True: 1.0, False: -1.0}.get(is_inward, nan)
            totals[area] = totals.get(area, 0.0) + sign * _tie_flow(selection.merged, terminal)
    return totals


def _tie_flow(merged: MergedModel, terminal: str) -> float:
    balance, flows = balance_of(merged), flows_of(merged)
    solution = balance.solution
    equipment = solution.equipment_of.get(terminal, "")
    if equipment in balance.idle_injections:
        # The neighbour has replaced this injection, which would take what its own authority's branches deliver.
        defined = next(
            (document.defined for document in merged.documents if equipment in document.defined), frozenset()
        )
        attached = balance.at_boundary[solution.bus_of[terminal]]
        own = [each.iri for owner, each in attached if owner in defined and owner not in balance.idle_injections]
        if not 0 < len(own) < sum(owner not in balance.idle_injections for owner, _ in attached):
            return nan
        return -sum(_tie_flow(merged, each) for each in own)
    if terminal in flows:
        return flows[terminal].power.real
    terminals = solution.terminals.get(equipment, [])
    is_off = solution.bus_of.get(terminal) in solution.dead_buses or any(each.active is False for each in terminals)
    return 0.0 if is_off and len(terminals) < 3 else nan
