"""Tracing mismatches to the one value that would, if corrected, remove them all.

A wrong voltage spoils the flow of every branch at its bus and the balance of every neighbour. The steward needs to
hear of the voltage, once.
"""

from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Integers, Phasors, complex_of, members, picked, sums
from cimgraph.network.once import once_per_model
from cimgraph.network.state.balance import NOTICEABLE, Balance, excess_of
from cimgraph.network.state.circuits import SIDES, STAR
from cimgraph.network.state.conventions import fit_of
from cimgraph.network.state.elements import flows_through
from cimgraph.network.state.taps import every_step
from cimgraph.network.state.transformers import Moves
from cimgraph.network.state.trials import REMAINDER, Trials
from cimgraph.rdf.arrays import Codes, group

_MOST_SUSPECTS = 200  # elements, those with the worst mismatches first
_ITERATIONS = 8
_NUDGE = 1e-7


class Cause(NamedTuple):
    """The correction is a bus's voltage phasor, a tap changer's position, or whether a branch or switch conducts."""

    subject: int  # its term
    correction: complex | int | bool
    explained: list[int]  # checks
    remainder: float
    elements: list[int]  # whose recomputed flows it spoils


@once_per_model
@np.errstate(all="ignore")
def causes_of(merged: MergedModel) -> list[Cause]:
    balance = fit_of(merged).balance
    if (balance.checks.excess > NOTICEABLE).sum() < 2:
        return []
    suspects = _suspects(balance)
    # On a tie the earlier wins: a whole step or a state is unlikely to fit by chance, but a voltage is free to.
    # Only a step on which SSH and SV agree is trusted more than a voltage.
    candidates = (
        *_closed_switches(balance),
        *_other_taps(balance, suspects, confirmed=False),
        *_other_states(balance, suspects),
        *_other_voltages(balance, suspects),
        *_other_taps(balance, suspects, confirmed=True),
    )
    causes: list[Cause] = []
    explained: set[int] = set()
    for cause in sorted(candidates, key=lambda each: (-len(each.explained), max(each.remainder, NOTICEABLE))):
        if explained.isdisjoint(cause.explained):
            causes.append(cause)
            explained.update(cause.explained)
    return causes


def _suspects(balance: Balance) -> Integers:
    worst = picked(balance.checks.excess, balance.check_at, 0).max(axis=1)
    return np.argsort(-worst, kind="stable")[: min((worst > NOTICEABLE).sum(), _MOST_SUSPECTS)]


def _judged(trials: Trials, flows: Phasors, subjects: Codes, corrections: NDArray[Any]) -> Iterator[Cause]:
    """One mismatch alone proves nothing: a correction must remove at least two."""
    after = trials.after(flows)
    is_explained = trials.before > np.maximum(5 * after, NOTICEABLE)
    is_sound = sums(trials.rows, (~np.isfinite(flows)).sum(axis=1), trials.count) == 0
    remainder = trials.totals(after)
    fits = is_sound & (trials.totals(is_explained) > 1) & (remainder <= REMAINDER * trials.totals(trials.before))
    for trial in np.flatnonzero(fits):
        checks, elements = trials.check[is_explained & (trials.trial == trial)], trials.elements[trials.rows == trial]
        yield Cause(subjects[trial], corrections[trial].item(), checks.tolist(), remainder[trial], elements.tolist())


def _closed_switches(balance: Balance) -> Iterator[Cause]:
    """Open switches between buses of one voltage, of which one lacks what the other has too much."""
    solution, checks, equipment = balance.solution, balance.checks, balance.solution.equipment
    switches = np.flatnonzero(equipment.is_open & (equipment.terminal_count == 2))
    # Of several between the same buses a retained one is likeliest: any other would have made them one bus.
    switches = switches[np.argsort(equipment.retained[switches] != 1, kind="stable")]
    buses = solution.terminals.bus[members(solution.terminals.equipment, switches)[1]].reshape(-1, 2)
    pairs = picked(balance.check_of, buses, -1)
    kept = (picked(checks.excess, pairs, 0) > NOTICEABLE).all(axis=1) & (pairs[:, 0] != pairs[:, 1])
    switches, pairs, (here, there) = switches[kept], pairs[kept], solution.buses.voltage[buses[kept]].T
    remainder = excess_of(checks.residual[pairs].sum(axis=1), checks.error[pairs].sum(axis=1))
    for at in np.flatnonzero((remainder <= REMAINDER * checks.excess[pairs[:, 0]]) & (abs(here / there - 1) <= 1e-4)):
        yield Cause(equipment.id[switches[at]], True, pairs[at].tolist(), remainder[at], [])


def _other_taps(balance: Balance, suspects: Integers, *, confirmed: bool) -> Iterator[Cause]:
    elements, stars = balance.elements, balance.elements.circuits.stars
    changers, suspects = stars.transformers.changers, suspects[elements.kind[suspects] == STAR]
    transformers = np.where(changers.is_confirmed == confirmed, stars.transformers.ends.transformer[changers.end], -1)
    owner, changer = members(transformers, stars.transformer[elements.row[suspects]])
    if not len(changer):
        return
    at, step = every_step(changers.low[changer], changers.high[changer])
    element, changer = suspects[owner[at]], changer[at]
    matrix, _ = stars.admittances(elements.row[element], elements.active[element], Moves(changer, step))
    trials = Trials(balance, len(element), np.arange(len(element)), element)
    yield from _judged(trials, flows_through(matrix, elements.voltages[element]), changers.id[changer], step)


def _other_states(balance: Balance, suspects: Integers) -> Iterator[Cause]:
    elements = balance.elements
    is_side = elements.terminals[suspects] >= 0
    conducts = (is_side & ~elements.active[suspects]).sum(axis=1) > 0
    attached = np.bincount(_attachments(balance)[1], minlength=len(balance.solution.buses.id))
    # A bus that hangs on the element would have no voltage without it.
    kept = conducts | ~(picked(attached, elements.buses[suspects], 0) == 1).any(axis=1)
    suspects, conducts = suspects[kept], conducts[kept]
    flows = elements.flows_if(suspects, active=is_side[kept] & conducts[:, None])
    trials = Trials(balance, len(suspects), np.arange(len(suspects)), suspects)
    return _judged(trials, flows, balance.solution.equipment.id[elements.equipment[suspects]], conducts)


def _attachments(balance: Balance) -> tuple[Integers, Integers]:
    """Each element with each bus to which it is connected."""
    buses = np.where(balance.elements.active, balance.elements.buses, -1)
    for side in range(1, SIDES):
        buses[(buses[:, :side] == buses[:, side, None]).any(axis=1), side] = -1
    return np.nonzero(buses >= 0)[0], buses[buses >= 0]


def _other_voltages(balance: Balance, suspects: Integers) -> Iterator[Cause]:
    """A least-squares fit of each voltage to all the checks that it takes part in (Gauss-Newton)."""
    elements, known = balance.elements, balance.solution.buses
    buses = elements.buses[suspects][elements.active[suspects]]
    buses = buses[group(buses)[1]]
    buses = buses[picked(known.is_solved, buses, False)]
    attached, at_bus = _attachments(balance)
    row, at = members(at_bus, buses)
    element = attached[at]
    trials = Trials(balance, len(buses), row, element)
    matrix, given, is_own = (
        elements.matrix[element],
        elements.voltages[element],
        elements.buses[element] == buses[row, None],
    )
    weight = 1 / (abs(balance.checks.error[trials.check]) + 0.1)

    def flows_at(voltage: Phasors) -> Phasors:
        return flows_through(matrix, np.where(is_own, voltage[row, None], given))

    # The start is what the neighbours would give the bus if it had no load. Its own voltage may be wildly wrong.
    cells = np.where(is_own[:, :, None], matrix, 0)
    own = sums(row, np.where(is_own[:, None, :], cells, 0).sum(axis=(1, 2)), len(buses))
    driven = sums(
        row, np.where(is_own[:, None, :] | (cells == 0), 0, -cells * given[:, None, :]).sum(axis=(1, 2)), len(buses)
    )
    voltage = np.where((own != 0) & (driven != 0), driven / own, known.voltage[buses])
    is_moving = np.ones(len(buses), dtype=bool)
    for _ in range(_ITERATIONS):
        now, by_size, by_angle = (
            trials.residuals(flows_at(voltage * (1 + each))) * weight for each in (0, _NUDGE, _NUDGE * 1j)
        )
        step = _least_squares(trials, (by_size - now) / _NUDGE, (by_angle - now) / _NUDGE, now)
        is_moving &= (abs(step) > 1e-8) & (abs(step) < 1)
        if not is_moving.any():
            break
        voltage = np.where(is_moving, voltage * np.exp(step), voltage)
    return _judged(trials, flows_at(voltage), known.id[buses], voltage)


def _least_squares(trials: Trials, a: Phasors, b: Phasors, residuals: Phasors) -> Phasors:
    """For each trial, x + jy with the real x and y that make `residuals` + x a + y b least."""
    pairs = (a, a), (a, b), (b, b), (a, residuals), (b, residuals)
    aa, ab, bb, ar, br = (trials.totals((one * other.conjugate()).real) for one, other in pairs)
    determinant = aa * bb - ab * ab
    return complex_of((ab * br - bb * ar) / determinant, (ab * ar - aa * br) / determinant)
