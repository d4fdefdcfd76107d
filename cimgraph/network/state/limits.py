"""Operational limits against the solved flows and voltages."""

from typing import NamedTuple

import numpy as np

from cimgraph.network.arrays import Integers, Numbers, largest_rows, members, picked
from cimgraph.network.reading.selection import Selection
from cimgraph.network.state.flows import flows_of
from cimgraph.network.state.solution import solution_of
from cimgraph.network.state.transformers import transformers_of
from cimgraph.rdf.arrays import Codes, Mask, among, positions


class Readings(NamedTuple):
    """What limits allow and what the solved state has there, in the limit's unit. Objects are given by their terms."""

    limit: Codes
    subject: Codes  # the equipment; for a voltage, the bus
    allowed: Numbers
    actual: Numbers
    error: Numbers
    is_low: Mask
    is_permanent: Mask

    def only(self, kept: Mask | Integers) -> "Readings":
        return Readings._make(column[kept] for column in self)


class Limits:
    """Each limit at each terminal where it holds."""

    def __init__(self, selection: Selection) -> None:
        self._merged, self._solution = selection.merged, solution_of(selection.merged)
        terminals = self._solution.terminals
        limits, types = selection.columns("operational-limits", "limit"), selection.columns("limit-types", "type")
        type_, unit, allowed = positions(limits["type"], types["type"]), limits.texts("unit"), limits.numbers("allowed")
        # A set on equipment holds at all its terminals, but amperes and kilovolts fit only one end of a transformer.
        is_unfit = np.isin(unit, ("A", "kV")) & among(limits["equipment"], transformers_of(selection.merged).id)
        whole = np.where((limits["Terminal"] != 0) | is_unfit, 0, limits["equipment"])
        row, terminal = members(terminals.equipment, positions(whole, self._solution.equipment.id))
        row = np.append(np.arange(len(limits)), row)
        terminal = np.append(positions(limits["Terminal"], terminals.id), terminal)
        kept = (terminal >= 0) & ((type_ >= 0) & (allowed > 0))[row]
        row, self._terminal = row[kept], terminal[kept]
        self._limit, self._unit, self._allowed = limits["limit"][row], unit[row], allowed[row]
        self._is_low, self._is_high = ((types.texts("direction") == each)[type_[row]] for each in ("low", "high"))
        self._is_permanent = types.flags("isPermanent")[type_[row]] == 1

    def on_flows(self) -> Readings:
        """One for each limit, at the terminal where the flow is largest."""
        flows, terminals, at = flows_of(self._merged), self._solution.terminals, self._terminal
        is_current, power = self._unit == "A", flows.power[at]
        active = np.where(self._is_high, power.real, abs(power.real))
        actual = np.select([is_current, self._unit == "MVA"], [flows.amperes(abs(flows.power))[at], abs(power)], active)
        error = np.where(is_current, flows.amperes(flows.error)[at], flows.error[at])
        found = self._readings(self._solution.equipment.id[terminals.equipment[at]], actual, error)
        found = found.only((self._unit != "kV") & ~self._is_low & ~terminals.is_stray[at] & np.isfinite(actual))
        return found.only(largest_rows(found.limit, found.actual))

    def on_voltages(self) -> Readings:
        """A VoltageLevel stands as the limit of its own two attributes."""
        buses, at = self._solution.buses, self._solution.terminals.bus[self._terminal]
        actual, everywhere = abs(buses.voltage), np.ones(len(buses.id), dtype=bool)
        error = actual * buses.magnitude_error
        of_limits = self._readings(picked(buses.id, at, 0), picked(actual, at, np.nan), picked(error, at, np.nan))
        parts = [of_limits.only(self._unit == "kV")]
        for attribute, is_low in ("lowVoltageLimit", everywhere), ("highVoltageLimit", ~everywhere):
            level, allowed = buses.columns["container"], buses.columns.numbers(attribute)
            parts.append(Readings(level, buses.id, allowed, actual, error, is_low, everywhere).only(level != 0))
        found = Readings._make(map(np.concatenate, zip(*parts, strict=True)))
        return found.only((found.allowed > 0) & np.isfinite(found.actual))

    def _readings(self, subject: Codes, actual: Numbers, error: Numbers) -> Readings:
        return Readings(self._limit, subject, self._allowed, actual, error, self._is_low, self._is_permanent)
