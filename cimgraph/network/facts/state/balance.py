"""Where the solved state contradicts itself or the equipment, and why, as `net:` facts."""

import cmath
from collections.abc import Iterator
from math import degrees

from cimgraph.model.merged import MergedModel
from cimgraph.network.facts._tables import table_of
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.network.state.balance import Balance, Check, balance_of
from cimgraph.network.state.causes import causes_of
from cimgraph.network.state.solution import Solution
from cimgraph.rdf.table import Table

TERMS = frozenset(
    {"solved", "unsolved", "unbalanced"}
    | {"imbalanceP", "imbalanceQ", "balancedBuses", "publishedImbalance", "recomputedImbalance"}
    | {"mismatchP", "mismatchQ", "branchMismatch", "shuntMismatch", "worstTerminal"}
    | {"explainedBy", "explainedMismatch", "fittedVoltage", "fittedAngle", "fittedPosition", "fittedConducting"}
    | {"openSwitchFlow", "liveNeighbours", "deadBusFlow", "voltageAcross"}
)


def facts(merged: MergedModel) -> Table:
    balance, causes = balance_of(merged), causes_of(merged)
    solution = balance.solution
    explained = {check: cause.subject for cause in causes for check in cause.explained}
    buses = [check for check in balance.at_buses if check.excess() and check not in explained]
    mismatches = [check for check in balance.at_terminals if check.excess() and check not in explained]
    worst = {check.recomputed[0][0]: check for check in sorted(mismatches, key=Check.excess)}

    def fitted(kind: type) -> dict[str, complex]:
        return {cause.subject: cause.correction for cause in causes if type(cause.correction) is kind}

    neighbours, dead_flows = _dead_buses(solution)
    across = dict(_voltages_across(balance, selection_of(merged), set(fitted(complex))))
    return table_of(
        {
            "solved": lambda: ((bus, True) for bus in solution.voltages),
            "unsolved": lambda: ((bus, True) for bus in solution.unsolved_buses),
            "unbalanced": lambda: ((bus, True) for bus in balance.unbalanced),
            "imbalanceP": lambda: ((check.subject, check.residual().real) for check in balance.at_buses),
            "imbalanceQ": lambda: ((check.subject, check.residual().imag) for check in balance.at_buses),
            "balancedBuses": lambda: ((check.subject, check.buses) for check in balance.at_buses if check.buses > 1),
            "publishedImbalance": lambda: ((check.subject, check.excess()) for check in buses if not _uses(check)),
            "recomputedImbalance": lambda: ((check.subject, check.excess()) for check in buses if _uses(check)),
            "mismatchP": lambda: ((check.subject, check.residual().real) for check in balance.at_terminals),
            "mismatchQ": lambda: ((check.subject, check.residual().imag) for check in balance.at_terminals),
            "branchMismatch": lambda: ((each.iri, worst[each].excess()) for each in worst if len(each.terminals) > 1),
            "shuntMismatch": lambda: ((each.iri, worst[each].excess()) for each in worst if len(each.terminals) == 1),
            "worstTerminal": lambda: ((element.iri, check.subject) for element, check in worst.items()),
            "explainedBy": lambda: ((check.subject, cause) for check, cause in explained.items()),
            "explainedMismatch": lambda: ((each.subject, max(map(Check.excess, each.explained))) for each in causes),
            "fittedVoltage": lambda: ((bus, abs(voltage)) for bus, voltage in fitted(complex).items()),
            "fittedAngle": lambda: ((bus, degrees(cmath.phase(voltage))) for bus, voltage in fitted(complex).items()),
            "fittedPosition": lambda: ((changer, int(step.real)) for changer, step in fitted(int).items()),
            "fittedConducting": lambda: ((equipment, bool(state)) for equipment, state in fitted(bool).items()),
            "openSwitchFlow": lambda: _open_switch_flows(solution),
            "liveNeighbours": lambda: ((bus, len(live)) for bus, live in neighbours.items()),
            "deadBusFlow": lambda: ((bus, dead_flows[bus]) for bus in neighbours),
            "voltageAcross": across.items,
        }
    )


def _uses(check: Check) -> bool:
    """Whether the balance rests on recomputed flows."""
    return any(element.flows[position] for element, position in check.recomputed)


def _open_switch_flows(solution: Solution) -> Iterator[tuple[str, float]]:
    for switch in solution.open_switches:
        terminals = solution.terminals[switch]
        flows = [abs(each.flow) for each in terminals if each.flow and each.bus in solution.voltages]
        if flows and all(terminal.active for terminal in terminals):
            yield switch, max(flows)


def _dead_buses(solution: Solution) -> tuple[dict[str, set[str]], dict[str, float]]:
    """The solved bus beyond each branch of a dead one, and the largest flow that is published there."""
    neighbours: dict[str, set[str]] = {}
    largest: dict[str, float] = {}
    for equipment, terminals in solution.terminals.items() if solution.dead_buses else ():
        for terminal in terminals:
            bus = terminal.bus
            if bus and bus in solution.dead_buses and terminal.active and equipment not in solution.open_switches:
                largest[bus] = max(largest.get(bus, 0.0), abs(terminal.flow or 0j))
                if live := {str(each.bus) for each in terminals if each.active and each.bus in solution.voltages}:
                    neighbours.setdefault(bus, set()).add(min(live))
    return neighbours, largest


def _voltages_across(balance: Balance, selection: Selection, wrong: set[str]) -> Iterator[tuple[str, float]]:
    """In per cent, beyond rounding, over closed retained switches. The topology rules judge the other switches."""
    solution = balance.solution
    is_retained = selection["retained"].flags if solution.closed_switches else {}
    for switch in solution.closed_switches:
        buses = [str(terminal.bus) for terminal in solution.terminals[switch] if terminal.active]
        ends = [solution.voltages[bus] for bus in buses if bus in solution.voltages and bus not in wrong]
        if len(ends) == 2 and is_retained.get(switch, True):
            rounding = sum(end.magnitude_error + end.angle_error for end in ends)
            if (difference := abs(ends[0].phasor / ends[1].phasor - 1) - rounding) > 0:
                yield switch, 100 * difference
