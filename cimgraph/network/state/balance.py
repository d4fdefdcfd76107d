"""The sums that must be zero in a solved state: one at each bus, and one at each terminal with two flows."""

from dataclasses import dataclass, fields
from functools import cached_property

import numpy as np

from cimgraph.network.arrays import UNKNOWN, Integers, Numbers, Phasors, first_rows, picked, sums
from cimgraph.network.components import least_joined
from cimgraph.network.state.circuits import LINE, UNSURE, Circuits
from cimgraph.network.state.elements import Elements, elements_of
from cimgraph.network.state.solution import Solution
from cimgraph.rdf.arrays import Codes, Mask

NOTICEABLE = 0.01  # MW or Mvar


@dataclass
class Checks:
    """Published flows plus recomputed ones, which should cancel."""

    subject: Codes  # the term of the terminal, or of the first solved bus
    buses: Integers  # how many are balanced together; none at a terminal
    total: Phasors
    doubtful: Phasors  # published flows that the solver may or may not have counted
    error: Phasors

    @cached_property
    def residual(self) -> Phasors:
        return self.residual_if(np.arange(len(self.subject)), self.total)

    @cached_property
    def excess(self) -> Numbers:
        return excess_of(self.residual, self.error)

    def residual_if(self, which: Integers, total: Phasors) -> Phasors:
        counted = total + self.doubtful[which]
        return np.where(abs(counted) < abs(total), counted, total)

    def only(self, kept: Mask) -> "Checks":
        return Checks(*(getattr(self, each.name)[kept] for each in fields(self)))

    def followed_by(self, other: "Checks") -> "Checks":
        return Checks(*(np.append(getattr(self, each.name), getattr(other, each.name)) for each in fields(self)))


def excess_of(residual: Phasors, error: Phasors) -> Numbers:
    """The larger of the active and the reactive part that rounding does not explain."""
    found: Numbers = np.maximum(np.maximum(abs(residual.real) - error.real, abs(residual.imag) - error.imag), 0)
    return found


@dataclass
class Balance:
    solution: Solution
    elements: Elements
    checks: Checks
    check_at: Integers  # by element and side, the check in which the recomputed flow takes part
    check_of: Integers  # by bus
    is_replaced: Mask  # by equipment: an injection at a boundary point where the neighbour itself is present


def balance_of(solution: Solution, circuits: Circuits, is_injection: Mask) -> Balance:
    """`is_injection` marks the equipment that can stand in for a neighbour."""
    elements, terminals = elements_of(solution, circuits), solution.terminals
    is_replaced, is_open_ended = _stand_ins(solution, is_injection)
    at_buses, check_of, check_at = _bus_checks(solution, elements, is_replaced, is_open_ended)
    at_buses, renumbered = _sharpened(at_buses, elements, check_at)
    check_of, check_at = picked(renumbered, check_of, -1), picked(renumbered, check_at, -1)

    has_two = elements.active & picked(terminals.has_flow & np.isfinite(terminals.flow), elements.terminals, False)
    at = elements.terminals[has_two]
    total, error = elements.flows[has_two] - terminals.flow[at], elements.errors[has_two] + terminals.error[at]
    at_terminals = Checks(terminals.id[at], np.zeros_like(at), total, np.zeros_like(total), error)
    check_at[has_two] = len(at_buses.subject) + np.arange(len(at))
    return Balance(solution, elements, at_buses.followed_by(at_terminals), check_at, check_of, is_replaced)


def _stand_ins(solution: Solution, is_injection: Mask) -> tuple[Mask, Mask]:
    """The injections that stand in for a neighbour who is present, and the points where nothing stands in for one."""
    terminals, count = solution.terminals, len(solution.buses.id)
    is_attached = (
        picked(solution.buses.is_boundary, terminals.bus, False) & solution.equipment.counts[terminals.equipment]
    )
    stands_in = is_attached & is_injection[terminals.equipment]
    has_both = sums(terminals.bus, is_attached & ~stands_in, count) > 1
    has_stand_in = (sums(terminals.bus, stands_in & (terminals.flow != 0), count) > 0) & (not solution.is_partial)
    return (
        solution.equipment.having(terminals, stands_in & picked(has_both, terminals.bus, False)),
        (sums(terminals.bus, is_attached, count) > 0) & ~has_both & ~has_stand_in,
    )


def _bus_checks(
    solution: Solution, elements: Elements, is_replaced: Mask, is_open_ended: Mask
) -> tuple[Checks, Integers, Integers]:
    """Buses share a check where nothing impedes the flow between them and it is not published."""
    buses, terminals, equipment, count = solution.buses, solution.terminals, solution.equipment, len(solution.buses.id)
    is_ideal = equipment.is_switch & equipment.counts & ~equipment.is_open
    is_ideal[elements.ideal_equipment] = True
    is_whole = ~equipment.having(terminals, ~terminals.is_active | (terminals.bus < 0))
    joins = (is_ideal & is_whole & equipment.having(terminals, ~terminals.has_flow))[terminals.equipment]
    group = least_joined(count, *solution.links(joins))

    is_side = elements.terminals >= 0
    is_recomputed = np.zeros(len(terminals.id), dtype=bool)
    is_recomputed[elements.terminals[is_side]] = True
    is_recomputed &= ~terminals.has_flow
    is_doubtful = terminals.is_idle | (equipment.is_open | is_replaced)[terminals.equipment]
    flow, error = np.where(terminals.has_flow, terminals.flow, UNKNOWN), terminals.error.copy()
    flow[is_doubtful] = error[is_doubtful] = 0
    sides = picked(is_recomputed, elements.terminals, False)
    flow[elements.terminals[sides]], error[elements.terminals[sides]] = elements.flows[sides], elements.errors[sides]

    at = np.where(equipment.counts[terminals.equipment] & ~joins, picked(group, terminals.bus, -1), -1)
    total = sums(at, flow, count) - sums(group, np.where(is_open_ended, UNKNOWN, buses.injection), count)
    doubtful = sums(at, np.where(is_doubtful, terminals.flow, 0), count)
    first = first_rows(np.where(buses.is_solved, group, -1), count)
    checks = Checks(buses.id[first], np.bincount(group, minlength=count), total, doubtful, sums(at, error, count))
    kept = (first >= 0) & np.isfinite(total)
    check_of = np.where(kept, np.cumsum(kept) - 1, -1)[group]
    return checks.only(kept), check_of, np.where(sides, picked(check_of, elements.buses, -1), -1)


def _sharpened(checks: Checks, elements: Elements, check_at: Integers) -> tuple[Checks, Integers]:
    """The flow through a very short line is unsure, but cancels when both its buses are balanced together.

    The joint check replaces those of the buses if it finds much more than they do. The second result gives the new
    position of each check.
    """
    count, flow, error = len(checks.subject), abs(elements.flows[:, 0]), abs(elements.errors[:, 0])
    power = abs(elements.matrix[:, 0, 1] * elements.voltages[:, 0] * elements.voltages[:, 1])
    is_short = (elements.kind == LINE) & (error > UNSURE) & (power > 0) & (check_at[:, :2] >= 0).all(axis=1)
    one, other = check_at[is_short, :2].T
    group = least_joined(count, one, other)
    # Of the two errors only that of the losses remains.
    change = (2 + 2j) * (flow * error + error * error) / power - elements.errors[:, :2].sum(axis=1)
    joint = Checks(
        checks.subject,
        sums(group, checks.buses, count).astype(np.int64),
        sums(group, checks.total, count),
        sums(group, checks.doubtful, count),
        sums(group, checks.error, count) + sums(group[one], change[is_short], count),
    )
    largest = np.zeros(count)
    np.maximum.at(largest, group, checks.excess)
    is_joined = (joint.excess > 10 * largest)[group]
    leader = np.where(is_joined, group, np.arange(count))
    kept = leader == np.arange(count)
    columns = (np.where(is_joined, getattr(joint, each.name), getattr(checks, each.name)) for each in fields(checks))
    return Checks(*columns).only(kept), (np.cumsum(kept) - 1)[leader]
