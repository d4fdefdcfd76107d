"""Operational limits against the solved flows and voltages."""

from collections.abc import Iterator
from math import sqrt
from typing import NamedTuple

from cimgraph.network.reading.numbers import as_number
from cimgraph.network.reading.selection import Selection
from cimgraph.network.state.flows import Flow, flows_of
from cimgraph.network.state.solution import solution_of
from cimgraph.network.state.transformers import transformers_of

# As a kind, or in CIM14 as the type's name, in lower case. The others are temporary, alarm and tripping values.
_PERMANENT = frozenset({"patl", "highvoltage", "lowvoltage", "operationalvoltagelimit"})
_PASSING = ("tatl", "patlt", "tc", "alarm", "warning", "tripping")


class LimitType(NamedTuple):
    direction: str  # high, low, absoluteValue or nothing
    is_permanent: bool


class Reading(NamedTuple):
    """What a limit allows and what the solved state has there, in the limit's unit."""

    limit: str
    subject: str  # the equipment; for a voltage, the bus
    allowed: float
    actual: float
    error: float
    type: LimitType


class Limits:
    def __init__(self, selection: Selection) -> None:
        self._selection = selection
        self._solution = solution_of(selection.merged)
        self._set_of, self._type_of = selection["limitSet"].sole_references, selection["limitType"].sole_references
        self._types = {row[0]: self._type(*row) for row in selection.plain_rows("limit-types")}
        self._terminals = {each: [terminal] for each, terminal in selection["limitedTerminal"].sole_references.items()}
        # A set on equipment holds at all its terminals, but amperes and kilovolts fit only one end of a transformer.
        on_equipment = selection["limitedEquipment"].sole_references
        self._whole_sets = on_equipment.keys() - self._terminals
        if self._whole_sets:
            terminals_of: dict[str, list[str]] = {}
            for terminal, equipment in self._solution.equipment_of.items():
                terminals_of.setdefault(equipment, []).append(terminal)
            self._terminals |= {each: terminals_of.get(on_equipment[each], []) for each in self._whole_sets}
        transformers = {transformer.iri for transformer in transformers_of(selection.merged)}
        self._across_voltages = {each for each in self._whole_sets if on_equipment[each] in transformers}

    def on_flows(self) -> list[Reading]:
        """One for each limit, at the terminal where the flow is largest."""
        flows, equipment_of = flows_of(self._selection.merged), self._solution.equipment_of
        readings: dict[str, Reading] = {}
        for role in ("currentLimit", "apparentPowerLimit", "activePowerLimit"):
            for limit, terminal, allowed, type_ in self._limits(role):
                if (flow := flows.get(terminal)) and type_.direction != "low" and terminal in equipment_of:
                    actual, error = _measured(role, flow, type_)
                    if limit not in readings or actual > readings[limit].actual:
                        readings[limit] = Reading(limit, equipment_of[terminal], allowed, actual, error, type_)
        return list(readings.values())

    def passed_voltages(self) -> Iterator[Reading]:
        """A VoltageLevel stands as the limit of its own two attributes."""
        voltages, bus_of = self._solution.voltages, self._solution.bus_of
        found = [(limit, bus_of.get(at), value, type_) for limit, at, value, type_ in self._limits("voltageLimit")]
        containers = self._selection["container"].sole_references
        for direction in ("low", "high"):
            values, type_ = self._selection[f"{direction}VoltageLimit"].numbers, LimitType(direction, is_permanent=True)
            levels = ((containers.get(bus, ""), bus) for bus in voltages) if values else ()
            found += ((level, bus, values[level], type_) for level, bus in levels if values.get(level, 0) > 0)
        for limit, bus, allowed, type_ in found:
            if bus in voltages:
                actual = abs(voltages[bus].phasor)
                if actual < allowed if type_.direction == "low" else actual > allowed:
                    yield Reading(limit, bus, allowed, actual, actual * voltages[bus].magnitude_error, type_)

    def _limits(self, role: str) -> Iterator[tuple[str, str, float, LimitType]]:
        unfit = self._across_voltages if role in ("currentLimit", "voltageLimit") else set()
        for limit, allowed in self._selection[role].numbers.items():
            type_, limit_set = self._types.get(self._type_of.get(limit)), self._set_of.get(limit, "")
            if type_ and allowed > 0 and limit_set not in unfit:
                for terminal in self._terminals.get(limit_set, ()):
                    yield limit, terminal, allowed, type_

    def _type(self, iri: str, direction: str | None, kind: str | None, duration: object, infinite: object) -> LimitType:
        name = (kind or self._selection.given_name(iri)).lower()
        direction = {"highvoltage": "high", "lowvoltage": "low"}.get(name, direction or "")
        if kind or name in _PERMANENT or name.startswith(_PASSING):
            return LimitType(direction, name in _PERMANENT)
        return LimitType(direction, infinite is True or as_number(duration, 0) == 0)


def _measured(role: str, flow: Flow, type_: LimitType) -> tuple[float, float]:
    if role == "currentLimit":
        return flow.current, 1000 * flow.error / (sqrt(3) * flow.voltage)
    if role == "apparentPowerLimit":
        return abs(flow.power), flow.error
    return flow.power.real if type_.direction == "high" else abs(flow.power.real), flow.error
