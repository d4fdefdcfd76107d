"""The equipment whose flows follow from the solved voltages, with those flows."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from cimgraph.network.arrays import UNKNOWN, Integers, Phasors, absolute, complex_of, picked
from cimgraph.network.state.circuits import SIDES, Circuits
from cimgraph.network.state.solution import NO_FLOW, Solution
from cimgraph.rdf.arrays import Mask


@dataclass
class Elements:
    """Those whose data and voltages are all known. `errors` bound what rounding and the solver's habits can change."""

    circuits: Circuits
    kind: Integers  # which of the circuits
    row: Integers  # the position there
    equipment: Integers
    # By element and side:
    terminals: Integers
    buses: Integers
    active: Mask
    voltages: Phasors
    flows: Phasors
    errors: Phasors
    matrix: Phasors
    ideal_equipment: Integers  # no elements, since they have no impedance

    def flows_if(self, which: Integers, *, active: Mask | None = None, circuits: Circuits | None = None) -> Phasors:
        """With other sides connected, or with other circuits. Unknown where nothing would impede them."""
        active = self.active[which] if active is None else active
        flows = np.full((len(which), SIDES), UNKNOWN)
        for kind, circuit in (circuits or self.circuits).by_kind():
            if (own := self.kind[which] == kind).any():
                matrix, _ = circuit.admittances(self.row[which[own]], active[own])
                flows[own] = flows_through(matrix, self.voltages[which[own]])
        return flows


def flows_through(matrix: Phasors, voltages: Phasors) -> Phasors:
    """A voltage may be unknown where the matrix does not use it."""
    is_used = matrix != 0
    currents = np.where(is_used, matrix * voltages[:, None, :], 0).sum(axis=2)
    return np.where(is_used.any(axis=2), voltages * currents.conjugate(), 0)


def elements_of(solution: Solution, circuits: Circuits) -> Elements:
    ends = solution.terminals
    counts = [len(circuit.terminals) for circuit in circuits]
    kind, row = np.repeat(np.arange(len(counts)), counts), np.concatenate([np.arange(count) for count in counts])
    terminals = np.concatenate([circuit.terminals for circuit in circuits])
    buses, active = picked(ends.bus, terminals, -1), picked(ends.is_active, terminals, False)
    voltages = picked(solution.buses.voltage, buses, UNKNOWN)
    matrix, is_ideal = np.zeros((len(row), SIDES, SIDES), dtype=complex), np.zeros(len(row), dtype=bool)
    flows, errors = np.zeros((2, len(row), SIDES), dtype=complex)
    for number, circuit in circuits.by_kind():
        if (own := kind == number).any():
            matrix[own], is_ideal[own] = circuit.admittances(row[own], active[own])
            flows[own] = flows_through(matrix[own], voltages[own])
            errors[own] = circuit.leeway(matrix[own], voltages[own], flows[own])
    errors += _rounding(solution, matrix, buses, voltages, flows)

    equipment = ends.equipment[terminals[:, 0]]
    is_stated = picked(ends.is_active | ends.is_idle, terminals, True).all(axis=1)
    # Other rules report a flow at a disconnected terminal, and it leaves open which of the two is right.
    is_disputed = picked(ends.is_disconnected & (abs(ends.flow) > NO_FLOW), terminals, False).any(axis=1)
    kept = is_stated & ~is_ideal & ~is_disputed & (abs(flows) < 1e100).all(axis=1) & np.isfinite(errors).all(axis=1)
    columns: tuple[Any, ...] = (kind, row, equipment, terminals, buses, active, voltages, flows, errors, matrix)
    return Elements(circuits, *[*(each[kept] for each in columns), equipment[is_stated & is_ideal]])


def _rounding(solution: Solution, matrix: Phasors, buses: Integers, voltages: Phasors, flows: Phasors) -> Phasors:
    """The derivatives of P and Q by each magnitude and angle, times their rounding errors."""
    known = solution.buses
    magnitude, angle = (
        picked(np.where(known.is_solved, each, 0), buses, 0) for each in (known.magnitude_error, known.angle_error)
    )
    errors: Phasors = absolute(flows) * 2 * magnitude
    for own in range(SIDES):
        for other in {*range(SIDES)} - {own}:
            cell = matrix[:, own, other]
            coupling = np.where(cell == 0, 0, absolute(voltages[:, own] * (cell * voltages[:, other]).conjugate()))
            errors[:, own] += coupling * (magnitude[:, own] + magnitude[:, other])
            errors[:, own] += complex_of(coupling.imag, coupling.real) * (angle[:, own] + angle[:, other])
    return errors
