"""Which conventions the tool followed that solved a model, where tools differ.

Each is decided once, for the whole model: it holds if it removes more mismatches than it makes. Where nothing can be
checked, the far smaller flow is the likelier one.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Integers, Numbers, picked, sums
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state.balance import NOTICEABLE, Balance, balance_of
from cimgraph.network.state.circuits import LINE, STAR, Circuits, read_circuits
from cimgraph.network.state.solution import solution_of
from cimgraph.network.state.taps import Shifting
from cimgraph.network.state.trials import REMAINDER, Trials
from cimgraph.rdf.arrays import Codes, Mask, among

_CLOSE = 0.1  # MW or Mvar
_GROSS_REMAINDER = 0.2


@dataclass
class Fit:
    """The balance under the conventions that fit, and the terms of the objects that each of them changes."""

    balance: Balance
    vector_groups: Codes  # transformers whose phase angle clock is part of the solved angles
    implied_ratios: Codes  # equivalent branches that transform between their nominal voltages
    opposite_shifters: Codes  # phase tap changers whose angle has the other sign


class _Alternative(NamedTuple):
    circuits: Circuits
    elements: Integers  # those that it changes


@once_per_model
@np.errstate(all="ignore")
def fit_of(merged: MergedModel) -> Fit:
    selection, solution = selection_of(merged), solution_of(merged)
    selection = selection if solution.buses.is_solved.any() else selection.of_nothing()
    injections = selection.instance_codes("EquivalentInjection")
    injections = injections if len(injections) else selection.instance_codes("EnergyConsumer")  # as in Profile 1
    is_injection = among(solution.equipment.id, injections)
    balance = balance_of(solution, read_circuits(selection, solution), is_injection)

    def adopted(alternative_of: Callable[[Balance], _Alternative], *, by_size: bool) -> Integers:
        nonlocal balance
        alternative = alternative_of(balance)
        if not (len(alternative.elements) and _fits_better(balance, alternative, by_size=by_size)):
            return alternative.elements[:0]
        changed = solution.equipment.id[balance.elements.equipment[alternative.elements]]
        balance = balance_of(solution, alternative.circuits, is_injection)
        return changed

    clocked, ratios = adopted(_stated_clocks, by_size=True), adopted(_implied_ratios, by_size=True)
    mirrored = adopted(_opposite_sign, by_size=False)
    clocked = np.union1d(clocked, adopted(_unstated_clocks, by_size=False))
    transformers = balance.elements.circuits.stars.transformers
    changers = transformers.changers
    is_mirrored = among(transformers.id[transformers.ends.transformer[changers.end]], mirrored)
    return Fit(balance, clocked, ratios, changers.id[is_mirrored & (changers.present().angle != 0)])


def _fits_better(balance: Balance, alternative: _Alternative, *, by_size: bool) -> bool:
    """`by_size` is for a change of the flows so gross that it shows beside other faults, and without any check."""
    checks, is_mended, is_spoilt = _votes(balance, alternative, _GROSS_REMAINDER if by_size else REMAINDER)
    if len(checks) or not by_size:
        return bool(is_mended.sum() > is_spoilt.sum())
    now = abs(balance.elements.flows[alternative.elements]).sum(axis=1)
    then = abs(balance.elements.flows_if(alternative.elements, circuits=alternative.circuits)).sum(axis=1)
    return bool((2 * then < now).sum() > (2 * now < then).sum())


def _votes(balance: Balance, alternative: _Alternative, remainder: float) -> tuple[Integers, Mask, Mask]:
    """The checks that the alternative changes, whether it removes their mismatch, and whether it makes one."""
    trial = Trials(balance, 1, np.zeros_like(alternative.elements), alternative.elements)
    before = trial.before
    after = trial.after(balance.elements.flows_if(alternative.elements, circuits=alternative.circuits))
    is_mended = (before > NOTICEABLE) & (after <= remainder * before)
    return trial.check, is_mended, (after > NOTICEABLE) & (before <= remainder * after)


def _coupled(balance: Balance, kind: int, is_changed: Mask) -> Integers:
    """The elements among these rows of a circuit through which power can pass."""
    elements = balance.elements
    found = np.flatnonzero((elements.kind == kind) & (elements.active.sum(axis=1) > 1))
    return found[is_changed[elements.row[found]]]


def _implied_ratios(balance: Balance) -> _Alternative:
    circuits = balance.elements.circuits
    lines = replace(circuits.lines, turns=circuits.lines.implied_turns)
    return _Alternative(circuits._replace(lines=lines), _coupled(balance, LINE, (lines.turns != 1).any(axis=1)))


def _opposite_sign(balance: Balance) -> _Alternative:
    """ENTSO-E's worked example has the opposite sign, and also the inverse ratio and one impedance for all steps."""
    circuits = balance.elements.circuits
    transformers, changers = circuits.stars.transformers, circuits.stars.transformers.changers
    shifts = sums(transformers.ends.transformer[changers.end], abs(changers.present().angle), len(transformers.id))
    changed = _coupled(balance, STAR, shifts[circuits.stars.transformer] > 0)
    if not (picked(balance.checks.excess, balance.check_at[changed], 0) > NOTICEABLE).any():
        return _Alternative(circuits, changed[:0])
    trial = Trials(balance, 1, np.zeros_like(changed), changed)

    def under(shifting: Shifting) -> Circuits:
        other = replace(transformers, changers=replace(changers, shifting=shifting))
        return circuits._replace(stars=replace(circuits.stars, transformers=other))

    def mismatches(other: Circuits) -> int:
        return int((~(trial.after(balance.elements.flows_if(changed, circuits=other)) <= _CLOSE)).sum())

    variants = (under(Shifting(True, inverse, rigid)) for rigid in (False, True) for inverse in (False, True))
    return _Alternative(min(variants, key=mismatches), changed)


def _stated_clocks(balance: Balance) -> _Alternative:
    return _with_clocks(balance, np.nan_to_num(balance.elements.circuits.stars.transformers.ends.clock))


def _unstated_clocks(balance: Balance) -> _Alternative:
    """The clock is short-circuit data, which is often not supplied. A guess is kept where it mends a check."""
    elements, stars = balance.elements, balance.elements.circuits.stars
    ends, which = stars.transformers.ends, np.flatnonzero(elements.kind == STAR)
    inner = np.where(elements.active[which], elements.voltages[which] / stars.legs(elements.row[which])[0], np.nan)
    lag = np.nan_to_num(np.round(np.angle(inner[:, :1] / inner) / np.radians(30)))
    element, side = np.nonzero(lag)
    end = stars.transformers.first_end[stars.transformer[elements.row[which[element]]]] + side
    guessed = stars.clocks.copy()
    guessed[end] += np.where(np.isnan(ends.clock[end]), lag[element, side], 0)
    if not len((every := _with_clocks(balance, guessed)).elements):
        return every
    checks, is_mended, _ = _votes(balance, every, REMAINDER)
    helps = np.isin(balance.check_at[which[element]], checks[is_mended]).any(axis=1)
    guessed[end[~helps]] = stars.clocks[end[~helps]]
    return _with_clocks(balance, guessed)


def _with_clocks(balance: Balance, clocks: Numbers) -> _Alternative:
    circuits = balance.elements.circuits
    transformers, change = circuits.stars.transformers, clocks - circuits.stars.clocks
    transformer = transformers.ends.transformer
    differs = (change - picked(change, transformers.first_end, 0)[transformer]) % 12 != 0
    is_changed = (sums(transformer, differs, len(transformers.id)) > 0)[circuits.stars.transformer]
    stars = replace(circuits.stars, clocks=clocks)
    return _Alternative(circuits._replace(stars=stars), _coupled(balance, STAR, is_changed))
