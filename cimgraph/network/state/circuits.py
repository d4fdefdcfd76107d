"""Lines, transformers and shunts as admittance matrices.

Each has three sides, of which a line uses two and a shunt one. A matrix is in siemens, by side and side.
"""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from cimgraph.network.arrays import Integers, Numbers, Phasors, absolute, complex_of, members, picked, sums
from cimgraph.network.reading.selection import Selection
from cimgraph.network.state.solution import Solution
from cimgraph.network.state.transformers import Moves, Transformers, transformers_of
from cimgraph.rdf.arrays import Codes, Mask, group, positions

SIDES = 3
LINE, STAR, SHUNT = range(3)
UNSURE = 0.2  # MVA: from this error on, a line counts as very short
_SHORT_LINE_ACCURACY = 2e-5  # of the voltage


class Circuit(Protocol):
    terminals: Integers  # by row and side

    def admittances(self, rows: Integers, active: Mask) -> tuple[Phasors, Mask]:
        """The matrices with these sides connected, and whether nothing impedes the flow."""

    def leeway(self, matrix: Phasors, voltages: Phasors, flows: Phasors) -> Phasors:
        """By how much each flow depends on the tool that solved it."""


@dataclass
class Lines:
    """Pi sections. Only an EquivalentBranch has another impedance in `reverse`, or `turns` other than 1."""

    terminals: Integers
    impedance: Phasors
    reverse: Phasors
    charging: Phasors
    turns: Numbers  # by side, the terminal's voltage over that at the impedance
    implied_turns: Numbers  # those of the nominal voltages

    def admittances(self, rows: Integers, active: Mask) -> tuple[Phasors, Mask]:
        impedance, reverse, half = self.impedance[rows], self.reverse[rows], self.charging[rows] / 2
        both, stub = active[:, 0] & active[:, 1], half + half / (1 + impedance * half)
        matrix = np.zeros((len(rows), SIDES, SIDES), dtype=complex)
        for side, series in enumerate((1 / impedance, 1 / reverse)):
            matrix[:, side, side] = np.where(both, series + half, np.where(active[:, side], stub, 0))
            matrix[:, side, 1 - side] = np.where(both, -series, 0)
        return _seen_through(matrix, self.turns[rows].astype(complex)), both & ((impedance == 0) | (reverse == 0))

    def leeway(self, matrix: Phasors, voltages: Phasors, flows: Phasors) -> Phasors:
        """Many solvers drop a line that is open at one end, and alter the impedance of a very short one."""
        unsure = _SHORT_LINE_ACCURACY * abs(voltages[:, 0] * voltages[:, 1] * matrix[:, 0, 1])
        short = np.where(unsure > UNSURE, (1 + 1j) * unsure, 0)[:, None] * (self.terminals >= 0)
        return np.where((flows[:, :2] == 0).any(axis=1, keepdims=True), absolute(flows), short)


@dataclass
class Shunts:
    terminals: Integers
    admittance: Phasors

    def admittances(self, rows: Integers, active: Mask) -> tuple[Phasors, Mask]:
        matrix = np.zeros((len(rows), SIDES, SIDES), dtype=complex)
        matrix[:, 0, 0] = np.where(active[:, 0], self.admittance[rows], 0)
        return matrix, np.zeros(len(rows), dtype=bool)

    def leeway(self, matrix: Phasors, voltages: Phasors, flows: Phasors) -> Phasors:
        return np.zeros_like(flows)


@dataclass
class Stars:
    """The transformers with two or three ends."""

    terminals: Integers
    transformer: Integers
    transformers: Transformers
    clocks: Numbers  # by end, the vector group as far as the solved angles include it

    def legs(self, rows: Integers, moves: Moves | None = None) -> tuple[Phasors, Phasors, Phasors]:
        """The turns, impedance and admittance of each side."""
        legs = self.transformers.legs(self.transformer[rows], moves)
        turns, (impedance, admittance) = np.ones((len(rows), SIDES), complex), np.zeros((2, len(rows), SIDES), complex)
        at, lag = (legs.row, legs.side), np.exp(-1j * np.radians(30 * self.clocks[legs.end]))
        turns[at] = legs.turns * lag
        impedance[at], admittance[at] = legs.impedance, legs.admittance
        return turns, impedance, admittance

    def admittances(self, rows: Integers, active: Mask, moves: Moves | None = None) -> tuple[Phasors, Mask]:
        turns, z, y = self.legs(rows, moves)
        matrix, is_ideal = np.zeros((len(rows), SIDES, SIDES), dtype=complex), np.zeros(len(rows), dtype=bool)
        products = z[:, 0] * z[:, 1] + z[:, 1] * z[:, 2] + z[:, 2] * z[:, 0]
        for one, other, third in (0, 1, 2), (1, 2, 0), (0, 2, 1):
            both = active[:, one] & active[:, other]
            divisor = np.where(active[:, third], products, z[:, one] + z[:, other])
            mesh = np.where(both, np.where(active[:, third], z[:, third], 1) / divisor, 0)
            matrix[:, one, one] += mesh
            matrix[:, other, other] += mesh
            matrix[:, one, other] = matrix[:, other, one] = -mesh
            is_ideal |= both & (divisor == 0)
        for side in range(SIDES):
            holder = np.where(active[:, side], side, active.argmax(axis=1))
            matrix[np.arange(len(rows)), holder, holder] += np.where(active.any(axis=1), y[:, side], 0)
        return _seen_through(matrix, turns), is_ideal

    def leeway(self, matrix: Phasors, voltages: Phasors, flows: Phasors) -> Phasors:
        """Tools put the magnetising admittance in different places, and interpolate xMin to xMax differently."""
        turns, _, admittance = self.legs(np.arange(len(self.transformer)))
        changers, ends = self.transformers.changers, self.transformers.ends
        change = np.where(changers.x_max > 0, abs(changers.present().x - 1), 0)
        spread = sums(ends.transformer[changers.end], change, len(self.transformers.id))[self.transformer, None]
        magnetising = absolute(admittance).sum(axis=1, keepdims=True) * abs(voltages / turns) ** 2
        return np.where(np.isfinite(voltages), magnetising + (1 + 1j) * spread * abs(flows), 0)


class Circuits(NamedTuple):
    lines: Lines
    stars: Stars
    shunts: Shunts

    def by_kind(self) -> list[tuple[int, Circuit]]:
        return [(LINE, self.lines), (STAR, self.stars), (SHUNT, self.shunts)]


def _seen_through(matrix: Phasors, turns: Phasors) -> Phasors:
    return np.where(matrix == 0, 0, matrix / (turns.conjugate()[:, :, None] * turns[:, None, :]))


def read_circuits(selection: Selection, solution: Solution) -> Circuits:
    """Those that have the right terminals, as the standards describe them."""
    transformers = transformers_of(selection.merged)
    return Circuits(_lines(selection, solution), _stars(transformers, solution), _shunts(selection, solution))


def _terminals_of(solution: Solution, ids: Codes, count: int) -> tuple[Mask, Integers]:
    """Which of these objects have that many terminals, and the terminals of those."""
    equipment = positions(ids, solution.equipment.id)
    fits = picked(solution.equipment.terminal_count, equipment, 0) == count
    terminals = np.full((fits.sum(), SIDES), -1)
    terminals[:, :count] = members(solution.terminals.equipment, equipment[fits])[1].reshape(-1, count)
    return fits, terminals


def _lines(selection: Selection, solution: Solution) -> Lines:
    found = selection.columns("series-branches", "branch")
    fits, terminals = _terminals_of(solution, found["branch"], 2)
    is_swapped = solution.terminals.id[terminals[:, 1]] == found["first"][fits]
    terminals[is_swapped, :2] = terminals[is_swapped, 1::-1]
    r, x21 = found.numbers("r"), found.numbers("x21", 0)
    impedance = complex_of(r, found.numbers("x"))
    reverse = np.where(x21 == 0, impedance, complex_of(np.where(found.has("r21"), found.numbers("r21"), r), x21))
    bch = np.where((found.flags("isLine") == 1) | found.has("bch"), found.numbers("bch"), 0)
    charging = complex_of(found.numbers("gch", 0), bch)
    nominal = picked(solution.buses.nominal, picked(solution.terminals.bus, terminals, -1), np.nan)
    base = found.numbers("base")[fits]
    differs = found.has("isEquivalent")[fits] & (abs(nominal[:, 0] - nominal[:, 1]) > 0)
    implied = np.where(
        differs[:, None] & (terminals >= 0), nominal / np.where(base > 0, base, nominal[:, 0])[:, None], 1
    )
    return Lines(terminals, impedance[fits], reverse[fits], charging[fits], np.ones(terminals.shape), implied)


def _stars(transformers: Transformers, solution: Solution) -> Stars:
    ends, count = transformers.ends, transformers.end_count
    equipment = positions(transformers.id, solution.equipment.id)
    terminal = positions(ends.terminal_id, solution.terminals.id)
    is_own = picked(solution.terminals.equipment, terminal, -2) == equipment[ends.transformer]
    distinct = np.bincount(ends.transformer[is_own][group(terminal[is_own])[1]], minlength=len(count))
    fits = (
        np.isin(count, (2, 3))
        & (distinct == count)
        & (picked(solution.equipment.terminal_count, equipment, 0) == count)
    )
    sides = np.arange(SIDES)
    own_ends = np.where(sides < count[fits, None], transformers.first_end[fits, None] + sides, -1)
    return Stars(picked(terminal, own_ends, -1), np.flatnonzero(fits), transformers, np.zeros(len(ends.id)))


def _shunts(selection: Selection, solution: Solution) -> Shunts:
    found = selection.columns("shunts", "shunt", "section")
    used = found.numbers("sections")
    used = np.where(found.has("section"), np.clip(used - found.numbers("section") + 1, 0, 1), used)
    admittance = np.where(found.is_repeated, np.nan, complex_of(found.numbers("g", 0), found.numbers("b")) * used)
    shunt, first = group(found["shunt"])
    fits, terminals = _terminals_of(solution, found["shunt"][first], 1)
    return Shunts(terminals, sums(shunt, admittance, len(first))[fits])
