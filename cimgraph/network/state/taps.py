"""What a tap changer does at each step (ENTSO-E Profile 1, 4.3.1.1 and 4.3.2; CGMES uses the same formulas)."""

import cmath
from collections.abc import Mapping
from dataclasses import dataclass, field
from math import atan, ceil, degrees, floor, isfinite, isnan, nan, radians, sin
from typing import NamedTuple

from cimgraph.network.reading.numbers import as_number
from cimgraph.network.reading.selection import Selection

_MOST_STEPS = 1000


class Tap(NamedTuple):
    """`ratio` multiplies the rated voltage of the tapped end, which leads the others by `angle` degrees.

    `r`, `x`, `g` and `b` are factors on the transformer's own values.
    """

    ratio: float = 1.0
    angle: float = 0.0
    r: float = 1.0
    x: float = 1.0
    g: float = 1.0
    b: float = 1.0

    @property
    def turns(self) -> complex:
        return cmath.rect(self.ratio, radians(self.angle))


@dataclass(eq=False)
class TapChanger:
    """The fields are those of tap-changers.rq. `reactance` is the transformer's own, in ohms."""

    iri: str
    kind: str
    low: float
    high: float
    neutral: float
    position: float
    increment: float = nan
    angle_increment: float = nan
    connection_angle: float = nan
    x_min: float = nan
    x_max: float = nan
    table: Mapping[float, Tap] = field(default_factory=dict)
    in_series: bool = False
    is_confirmed: bool = False  # SSH and SV give the same position
    reactance: float = nan

    @property
    def steps(self) -> range:
        """Empty if the range is missing or absurd."""
        return range(ceil(self.low), floor(self.high) + 1) if self.high - self.low <= _MOST_STEPS else range(0)

    def at(self, step: float) -> Tap:
        """
        >>> TapChanger("", "ratio", low=1, high=21, neutral=11, position=11, increment=0.0125).at(15).ratio
        1.05
        """
        if tabulated := self._from_table(step):
            return tabulated
        ratio, angle = self._ratio_and_angle(step - self.neutral)
        return Tap(ratio, angle, x=self._reactance_factor(step - self.neutral, angle))

    def _from_table(self, step: float) -> Tap | None:
        if step in self.table or not isfinite(step):
            return self.table.get(step)
        below, above = self.table.get(floor(step)), self.table.get(ceil(step))
        if below is None or above is None:
            return None
        return Tap(*(one + (other - one) * (step % 1) for one, other in zip(below, above, strict=True)))

    def _ratio_and_angle(self, offset: float) -> tuple[float, float]:
        boost = offset * self.increment if offset else 0.0
        match self.kind:
            case "ratio":
                return 1 + boost, 0.0
            case "linear":
                return 1.0, offset * self.angle_increment
            case "symmetrical":
                return 1.0, degrees(2 * atan(boost / 2))
            case "asymmetrical":
                ratio, angle = cmath.polar(1 + cmath.rect(boost, radians(self.connection_angle)))
                return ratio, degrees(angle)
        return nan, nan

    def _reactance_factor(self, offset: float, angle: float) -> float:
        least = self.x_min if self.x_min > 0 else self.reactance
        if not (least > 0 and self.x_max > 0 and self.reactance > 0):
            return 1.0
        reach = max(self.high - self.neutral, self.neutral - self.low)
        if self.kind == "asymmetrical":  # the standard's formula in tangents reduces to this
            part, whole = offset, reach
        else:
            part, whole = sin(radians(angle) / 2), sin(radians(self._ratio_and_angle(reach)[1]) / 2)
        share = part / whole if whole else 0.0
        return (least + (self.x_max - least) * share * share) / self.reactance


def read_tap_changers(selection: Selection) -> dict[str, list[TapChanger]]:
    """By transformer end."""
    tables: dict[str, dict[float, Tap]] = {}
    if selection.instances("TapChangerTablePoint"):
        for table, step, ratio, angle, *deviations in selection.plain_rows("tap-table-points"):
            factors = (1 + as_number(deviation, 0) / 100 for deviation in deviations)
            tables.setdefault(table, {})[step] = Tap(as_number(ratio, 1) or 1.0, as_number(angle, 0), *factors)
    changers: dict[str, TapChanger] = {}
    by_end: dict[str, list[TapChanger]] = {}
    for iri, end, kind, *numbers, table, in_series, confirmed in selection.plain_rows("tap-changers"):
        if iri in changers:  # one of its values is given twice
            changers[iri].position = nan
            continue
        low, high, neutral, position, *per_step = map(as_number, numbers)
        if isnan(position) and numbers[3] is None:
            position = neutral
        increment, angle_increment, connection_angle, x_min, x_max = per_step
        changer = TapChanger(iri, kind, low, high, neutral, position, increment, angle_increment, connection_angle)
        changer.x_min, changer.x_max, changer.in_series = x_min, x_max, bool(in_series)
        changer.table, changer.is_confirmed = tables.get(table, {}), bool(confirmed)
        changers[iri] = changer
        by_end.setdefault(end, []).append(changer)
    return by_end
