"""The solved state in words. It is read from the `net:` facts that the rules judge, so the two agree."""

from collections.abc import Iterable

import numpy as np

from cimgraph.cimxml.namespaces import NET
from cimgraph.drawing.labels import BEYOND_LIMIT, VALUE, Row
from cimgraph.model.merged import MergedModel
from cimgraph.network.buses import Bus, network_of
from cimgraph.network.facts import derive
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.selection import selection_of


class Readings:
    """Empty without a solved SV. Powers are by terminal and flow into the equipment."""

    def __init__(self, merged: MergedModel) -> None:
        self._merged, self._selection = merged, selection_of(merged)
        self._wiring = network_of(merged).ac.wiring
        self._is_solved = merged.graph.has(self._selection.cim + "SvVoltage.v")
        self.megawatts, self.megavars = self._numbers("p"), self._numbers("q")
        self._loadings, self._limits = self._numbers("permanentLoading"), self._numbers("exceededVoltage")
        self.overloaded = {each for each, percent in self._loadings.items() if percent > 100}
        solved, magnitudes = self._numbers("solved"), self._numbers("solvedVoltage")
        voltages = self._selection.columns("solved-voltages", "bus")
        holders = self._selection.mapping(voltages["bus"], voltages["SvVoltage"])
        self._kilovolts = {
            node: magnitudes[holder] for node, holder in holders.items() if node in solved and holder in magnitudes
        }

    def loading(self, equipment: str) -> str:
        """Of the tightest permanent limit; empty if there is none."""
        percent = self._loadings.get(equipment)
        return "" if percent is None else f"{percent:.1f} %" if percent >= 99.5 else f"{percent:.0f} %"

    def voltage(self, nodes: Iterable[str | None]) -> Row | None:
        """Of TopologicalNodes at one voltage level: the one that is furthest beyond a limit, else the range."""
        found = {node: self._kilovolts[node] for node in nodes if node and node in self._kilovolts}
        if passed := [(value, self._limits[node]) for node, value in found.items() if node in self._limits]:
            value, limit = max(passed, key=lambda pair: (abs(pair[0] - pair[1]), pair))
            return f"{_kilovolts(value)} kV {'>' if value > limit else '<'} {limit:g}", BEYOND_LIMIT
        if not found:
            return None
        ends = dict.fromkeys(map(_kilovolts, (min(found.values()), max(found.values()))))
        return "\N{EN DASH}".join(ends) + " kV", VALUE

    def nodes_of(self, bus: Bus) -> set[str | None]:
        """The TopologicalNodes that TP gives a derived bus."""
        return set(map(self._wiring.supplied_to, bus.terminals)) if self._kilovolts else set()

    def _numbers(self, term: str) -> dict[str, float]:
        found: dict[str, float] = {}
        for table in derive(self._merged, {NET + term}) if self._is_solved else ():
            if NET + term in table.properties:
                subjects, values = table.codes(NET + term)
                numbers = np.ones(len(values)) if term == "solved" else self._selection.dictionary.numbers(values)
                found.update(zip(self._selection.dictionary.texts(subjects), numbers.tolist(), strict=True))
        return found


@once_per_model
def readings_of(merged: MergedModel) -> Readings:
    return Readings(merged)


def amount(power: float, kilovolts: float | None) -> str:
    """Without its sign. Two digits of a small power are shown, as far as they matter at that voltage."""
    size = abs(power)
    digits = 0 if size >= 9.95 else 1 if size >= 0.995 or (kilovolts or 0) >= 50 else 2 if size >= 0.0995 else 3
    return f"{size:,.{digits}f}" if round(size, digits) else "0"


def _kilovolts(value: float) -> str:
    return f"{value:.{1 if value >= 30 else 2 if value >= 1 else 3}f}"
