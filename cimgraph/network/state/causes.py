"""Tracing mismatches to the one value that would, if corrected, remove them all.

A wrong voltage spoils the flow of every branch at its bus and the balance of every neighbour. The steward needs to
hear of the voltage, once.
"""

import cmath
from collections.abc import Callable, Iterator
from itertools import chain
from typing import NamedTuple, TypeAlias

from cimgraph.model.merged import MergedModel
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.selection import selection_of
from cimgraph.network.state.balance import Balance, Check, balance_of
from cimgraph.network.state.elements import Element, Star, flows_through

_NOTICEABLE = 0.01  # MW or Mvar
_REMAINDER = 0.02  # the share of the mismatches that a cause may leave
_MOST_SUSPECTS = 200  # elements, those with the worst mismatches first
_ITERATIONS = 8
_NUDGE = 1e-7

Changed: TypeAlias = dict[Element, list[complex]]


class Cause(NamedTuple):
    """The correction is a bus's voltage phasor, a tap changer's position, or whether a branch or switch conducts."""

    subject: str
    correction: complex | int | bool
    explained: list[Check]
    remainder: float
    elements: list[Element]  # whose recomputed flows it spoils


@once_per_model
def causes_of(merged: MergedModel) -> list[Cause]:
    balance = balance_of(merged)
    failed = [check for check in (*balance.at_terminals, *balance.at_buses) if check.excess() > _NOTICEABLE]
    if len(failed) < 2:
        return []
    candidates = filter(None, _Search(balance, selection_of(merged)["retained"].flags).candidates(failed))
    causes: list[Cause] = []
    explained: set[Check] = set()
    # On a tie the earlier wins: a whole step or a state is unlikely to fit by chance, but a voltage is free to.
    # Only a step on which SSH and SV agree is trusted more than a voltage.
    for cause in sorted(candidates, key=lambda each: (-len(each.explained), max(each.remainder, _NOTICEABLE))):
        if explained.isdisjoint(cause.explained):
            causes.append(cause)
            explained.update(cause.explained)
    return causes


class _Search:
    def __init__(self, balance: Balance, is_retained: dict[str, bool]) -> None:
        self.is_retained = is_retained
        self.solution = balance.solution
        self.checks_of: dict[Element, list[Check]] = {}
        for check in (*balance.at_terminals, *balance.at_buses):
            for element, _ in check.recomputed:
                self.checks_of.setdefault(element, []).append(check)
        self.elements_at: dict[str | None, list[Element]] = {}
        for element in balance.elements:
            for bus in {terminal.bus for terminal in element.terminals if terminal.active}:
                self.elements_at.setdefault(bus, []).append(element)

    def candidates(self, failed: list[Check]) -> Iterator[Cause | None]:
        failed = sorted(failed, key=Check.excess, reverse=True)
        suspects = list(dict.fromkeys(element for check in failed for element, _ in check.recomputed))[:_MOST_SUSPECTS]
        yield from self.closed_switches({check.subject: check for check in failed})
        for element in suspects:
            yield from self.other_taps(element, confirmed=False)
            yield self.other_state(element)
        buses = dict.fromkeys(terminal.bus for element in suspects for terminal in element.terminals if terminal.active)
        yield from map(self.other_voltage, filter(None, buses))
        for element in suspects:
            yield from self.other_taps(element, confirmed=True)

    def affected(self, elements: list[Element]) -> list[Check]:
        return list(dict.fromkeys(chain.from_iterable(self.checks_of.get(element, ()) for element in elements)))

    def judged(self, subject: str, correction: complex, changed: Changed) -> Cause | None:
        """One mismatch alone proves nothing: a correction must remove at least two."""
        checks = self.affected(list(changed))
        before = [check.excess() for check in checks]
        after = [check.excess_of(check.residual(changed)) for check in checks]
        explained = [
            check for check, old, new in zip(checks, before, after, strict=True) if old > max(5 * new, _NOTICEABLE)
        ]
        is_sound = all(cmath.isfinite(flow) for flows in changed.values() for flow in flows)
        if is_sound and len(explained) > 1 and sum(after) <= _REMAINDER * sum(before):
            return Cause(subject, correction, explained, sum(after), list(changed))
        return None

    def closed_switches(self, failed: dict[str, Check]) -> Iterator[Cause]:
        """Open switches between buses of one voltage, of which one lacks what the other has too much."""
        # Of several between the same buses a retained one is likeliest: any other would have made them one bus.
        for switch in sorted(self.solution.open_switches, key=lambda each: (not self.is_retained.get(each), each)):
            buses = [str(terminal.bus) for terminal in self.solution.terminals[switch]]
            if len(buses) == 2 and all(bus in failed for bus in buses):
                one, other = (failed[bus] for bus in buses)
                remainder = Check("", one.residual() + other.residual(), error=one.error + other.error).excess()
                here, there = (self.solution.voltages[bus].phasor for bus in buses)
                if remainder <= _REMAINDER * one.excess() and cmath.isclose(here, there, rel_tol=1e-4):
                    yield Cause(switch, True, [one, other], remainder, [])

    def other_taps(self, element: Element, *, confirmed: bool) -> Iterator[Cause | None]:
        if isinstance(element.circuit, Star) and sum(check.excess() > 0 for check in self.affected([element])) > 1:
            transformer = element.circuit.transformer
            for changer in transformer.changers:
                for step in changer.steps if changer.is_confirmed == confirmed else ():
                    flows = _flows(element, Star(transformer, {changer: step}).admittances, element.active)
                    yield self.judged(changer.iri, step, {element: flows}) if flows else None

    def other_state(self, element: Element) -> Cause | None:
        conducts = not all(element.active)
        if not conducts and any(self.hangs_on_one(terminal.bus) for terminal in element.terminals):
            return None  # the bus would have no voltage
        flows = _flows(element, element.circuit.admittances, [conducts] * len(element.terminals))
        return self.judged(element.iri, conducts, {element: flows}) if flows else None

    def hangs_on_one(self, bus: str | None) -> bool:
        return len(self.elements_at[bus]) == 1

    def other_voltage(self, bus: str) -> Cause | None:
        """A least-squares fit of the voltage to all the checks that it takes part in (Gauss-Newton)."""
        elements = self.elements_at[bus]
        checks = self.affected(elements)
        if bus not in self.solution.voltages or sum(check.excess() > _NOTICEABLE for check in checks) < 2:
            return None

        def changed_by(voltage: complex) -> Changed:
            return {element: flows_through(element.matrix, _with(element, bus, voltage)) for element in elements}

        def residuals(voltage: complex) -> list[complex]:
            changed = changed_by(voltage)
            return [check.residual(changed) / (abs(check.error) + 0.1) for check in checks]

        voltage = self.start(bus)
        for _ in range(_ITERATIONS):
            now = residuals(voltage)
            by_size, by_angle = (
                [(new - old) / _NUDGE for new, old in zip(residuals(voltage * (1 + nudge)), now, strict=True)]
                for nudge in (_NUDGE, _NUDGE * 1j)
            )
            step = _least_squares(by_size, by_angle, now)
            if not 1e-8 < abs(step) < 1:
                break
            voltage *= cmath.exp(step)
        return self.judged(bus, voltage, changed_by(voltage))

    def start(self, bus: str) -> complex:
        """The voltage that the neighbours would give the bus if it had no load. Its own may be wildly wrong."""
        own = driven = 0j
        for element in self.elements_at[bus]:
            for terminal, row in zip(element.terminals, element.matrix, strict=True):
                for other, cell, voltage in zip(element.terminals, row, element.voltages, strict=True):
                    if cell and terminal.bus == bus:
                        own, driven = (own + cell, driven) if other.bus == bus else (own, driven - cell * voltage)
        return driven / own if own and driven else self.solution.voltages[bus].phasor


def _flows(
    element: Element, admittances: Callable[[list[bool]], list[list[complex]]], active: list[bool]
) -> list[complex] | None:
    try:
        return flows_through(admittances(active), element.voltages)
    except ZeroDivisionError:
        return None


def _with(element: Element, bus: str, voltage: complex) -> list[complex]:
    return [voltage if each.bus == bus else old for each, old in zip(element.terminals, element.voltages, strict=True)]


def _least_squares(a: list[complex], b: list[complex], residuals: list[complex]) -> complex:
    """x + jy for the real x and y that make `residuals` + x a + y b least."""

    def dot(one: list[complex], other: list[complex]) -> float:
        return sum((p * q.conjugate()).real for p, q in zip(one, other, strict=True))

    aa, ab, bb, ar, br = dot(a, a), dot(a, b), dot(b, b), dot(a, residuals), dot(b, residuals)
    determinant = aa * bb - ab * ab
    return complex(ab * br - bb * ar, ab * ar - aa * br) / determinant if determinant else 0j
