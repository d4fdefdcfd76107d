"""What a tap changer does at each step (ENTSO-E Profile 1, 4.3.1.1 and 4.3.2; CGMES uses the same formulas)."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from cimgraph.network.arrays import Integers, Numbers, Phasors, complex_of, ranges
from cimgraph.network.reading.columns import Columns
from cimgraph.rdf.arrays import Codes, Mask

_MOST_STEPS = 1000


class Taps(NamedTuple):
    """`ratio` multiplies the rated voltage of the tapped end, which leads the others by `angle` degrees.

    `r`, `x`, `g` and `b` are factors on the transformer's own values.
    """

    ratio: Numbers
    angle: Numbers
    r: Numbers
    x: Numbers
    g: Numbers
    b: Numbers

    @property
    def turns(self) -> Phasors:
        return self.ratio * np.exp(1j * np.radians(self.angle))


class Shifting(NamedTuple):
    """How a tool reads the steps of a phase shifter, where that is not how the standards do."""

    is_opposite: bool = False  # the tapped end lags by the angle
    is_inverse: bool = False  # the ratio divides its rated voltage
    is_rigid: bool = False  # the impedance is the same at every step


class TapTables:
    """From tap-table-points.rq."""

    def __init__(self, points: Columns) -> None:
        ratio, factors = points.numbers("ratio", 1), (1 + points.numbers(each, 0) / 100 for each in "rxgb")
        rows = np.stack([np.where(ratio == 0, 1, ratio), points.numbers("angle", 0), *factors])
        keys = complex_of(points["table"].astype(float), points.numbers("step"))  # these sort by table, then step
        order = np.argsort(keys)[: np.isfinite(keys).sum()]
        self._keys, self._rows = np.append(keys[order], np.inf), np.append(rows[:, order], np.ones((6, 1)), axis=1)

    def at(self, table: Codes, step: Numbers) -> tuple[Mask, Numbers]:
        """Whether the table has the step or the two around it, and the fields of `Taps` there."""
        (has_below, below), (has_above, above) = self._row(table, np.floor(step)), self._row(table, np.ceil(step))
        return has_below & has_above, below + (above - below) * (step % 1)

    def _row(self, table: Codes, step: Numbers) -> tuple[Mask, Numbers]:
        key = complex_of(table.astype(float), step)
        at = np.minimum(np.searchsorted(self._keys, key), len(self._keys) - 1)
        return self._keys[at] == key, self._rows[:, at]


@dataclass
class TapChangers:
    """The columns are those of tap-changers.rq. `reactance` is the transformer's own, in ohms."""

    id: Codes
    end: Integers
    kind: NDArray[np.str_]
    low: Numbers
    high: Numbers
    neutral: Numbers
    position: Numbers
    increment: Numbers
    angle_increment: Numbers
    connection_angle: Numbers
    x_min: Numbers
    x_max: Numbers
    reactance: Numbers
    in_series: Mask
    is_confirmed: Mask  # SSH and SV give the same position
    table: Codes  # its term
    tables: TapTables
    shifting: Shifting

    def present(self) -> Taps:
        return self.at(np.arange(len(self.id)), self.position)

    def at(self, changer: Integers, step: Numbers) -> Taps:
        offset = step - self.neutral[changer]
        ratio, angle = self._ratio_and_angle(changer, offset)
        one = np.ones(len(changer))
        computed = np.stack([ratio, angle, one, self._reactance_factor(changer, offset, angle), one, one])
        values, shifts = np.where(*self.tables.at(self.table[changer], step), computed), self.kind[changer] != "ratio"
        if self.shifting.is_inverse:
            values[0, shifts] **= -1
        if self.shifting.is_opposite:
            values[1, shifts] *= -1
        if self.shifting.is_rigid:
            values[2:, shifts] = 1
        return Taps(*values)

    def _ratio_and_angle(self, changer: Integers, offset: Numbers) -> tuple[Numbers, Numbers]:
        boost = np.where(offset == 0, 0, offset * self.increment[changer])
        skewed = 1 + boost * np.exp(1j * np.radians(self.connection_angle[changer]))
        skewed[boost == 0] = 1
        kinds = [self.kind[changer] == each for each in ("ratio", "linear", "symmetrical", "asymmetrical")]
        linear, symmetrical = offset * self.angle_increment[changer], np.degrees(2 * np.arctan(boost / 2))
        return (
            np.select(kinds, [1 + boost, 1.0, 1.0, abs(skewed)], np.nan),
            np.select(kinds, [0.0, linear, symmetrical, np.degrees(np.angle(skewed))], np.nan),
        )

    def _reactance_factor(self, changer: Integers, offset: Numbers, angle: Numbers) -> Numbers:
        own, most = self.reactance[changer], self.x_max[changer]
        least = np.where(self.x_min[changer] > 0, self.x_min[changer], own)
        reach = np.maximum(self.high - self.neutral, self.neutral - self.low)[changer]
        is_skewed = self.kind[changer] == "asymmetrical"  # the standard's formula in tangents reduces to the steps
        part = np.where(is_skewed, offset, np.sin(np.radians(angle) / 2))
        whole = np.where(is_skewed, reach, np.sin(np.radians(self._ratio_and_angle(changer, reach)[1]) / 2))
        share = np.where(whole == 0, 0, part / whole)
        return np.where((least > 0) & (most > 0) & (own > 0), (least + (most - least) * share * share) / own, 1)


def every_step(low: Numbers, high: Numbers) -> tuple[Integers, Integers]:
    """The position of the range, and the step. A range that is missing or absurd has none."""
    is_sound = (high - low <= _MOST_STEPS) & (high >= low) & (abs(low) < 1e15)
    first, last = np.where(is_sound, np.ceil(low), 1), np.where(is_sound, np.floor(high), 0)
    return ranges(first.astype(np.int64), (last - first + 1).astype(np.int64))
