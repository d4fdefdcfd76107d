"""Where the solved state contradicts itself or the equipment, and why, as `net:` facts."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Integers, Numbers, first_rows, largest_rows, members, picked, sums
from cimgraph.network.facts._tables import Column, Terms, marked, table_of_columns
from cimgraph.network.state import QUERIES
from cimgraph.network.state.causes import Cause, causes_of
from cimgraph.network.state.circuits import SHUNT
from cimgraph.network.state.conventions import fit_of
from cimgraph.network.state.solution import Solution
from cimgraph.rdf.arrays import Codes, among
from cimgraph.rdf.table import Table

TERMS = frozenset(
    {"solved", "unsolved", "unbalanced"}
    | {"imbalanceP", "imbalanceQ", "balancedBuses", "publishedImbalance", "recomputedImbalance"}
    | {"mismatchP", "mismatchQ", "branchMismatch", "shuntMismatch", "worstTerminal"}
    | {"explainedBy", "explainedMismatch", "fittedVoltage", "fittedAngle", "fittedPosition", "fittedConducting"}
    | {"openSwitchFlow", "liveNeighbours", "deadBusFlow", "voltageAcross"}
)
READS = QUERIES


def facts(merged: MergedModel) -> Table:
    balance, causes = fit_of(merged).balance, causes_of(merged)
    solution, elements, checks = balance.solution, balance.elements, balance.checks
    buses, subject, residual, excess = solution.buses, checks.subject, checks.residual, checks.excess
    cause_of = np.zeros_like(subject)
    for cause in causes:
        cause_of[cause.explained] = cause.subject
    at_bus, is_open = checks.buses > 0, (excess > 0) & (cause_of == 0)
    is_recomputed = sums(balance.check_at, elements.flows != 0, len(subject)) > 0
    element, side = np.nonzero(picked(is_open & ~at_bus, balance.check_at, False))
    rows = largest_rows(element, excess[balance.check_at[element, side]])
    worst, is_shunt = balance.check_at[element, side][rows], elements.kind[element[rows]] == SHUNT
    mismatched = solution.equipment.id[elements.equipment[element[rows]]]
    fitted_buses, voltages = _fitted(causes, complex)
    dead, neighbours, dead_flows = _dead_buses(solution)
    return table_of_columns(
        merged,
        {
            "solved": lambda: marked(buses.id[buses.is_solved]),
            "unsolved": lambda: marked(buses.id[buses.is_unsolved]),
            "unbalanced": lambda: marked(buses.id[buses.is_solved & (balance.check_of < 0)]),
            "imbalanceP": lambda: Column(subject, residual.real, at_bus),
            "imbalanceQ": lambda: Column(subject, residual.imag, at_bus),
            "balancedBuses": lambda: Column(subject, checks.buses, checks.buses > 1),
            "publishedImbalance": lambda: Column(subject, excess, at_bus & is_open & ~is_recomputed),
            "recomputedImbalance": lambda: Column(subject, excess, at_bus & is_open & is_recomputed),
            "mismatchP": lambda: Column(subject, residual.real, ~at_bus),
            "mismatchQ": lambda: Column(subject, residual.imag, ~at_bus),
            "branchMismatch": lambda: Column(mismatched, excess[worst], ~is_shunt),
            "shuntMismatch": lambda: Column(mismatched, excess[worst], is_shunt),
            "worstTerminal": lambda: Column(mismatched, Terms(subject[worst])),
            "explainedBy": lambda: Column(subject, Terms(cause_of)),
            "explainedMismatch": lambda: Column(
                _subjects(causes), np.array([excess[each.explained].max() for each in causes])
            ),
            "fittedVoltage": lambda: Column(fitted_buses, abs(voltages)),
            "fittedAngle": lambda: Column(fitted_buses, np.degrees(np.angle(voltages))),
            "fittedPosition": lambda: Column(*_fitted(causes, int)),
            "fittedConducting": lambda: Column(*_fitted(causes, bool)),
            "openSwitchFlow": lambda: _open_switch_flows(solution),
            "liveNeighbours": lambda: Column(dead, neighbours),
            "deadBusFlow": lambda: Column(dead, dead_flows),
            "voltageAcross": lambda: _voltages_across(solution, fitted_buses),
        },
    )


def _subjects(causes: list[Cause]) -> Integers:
    return np.array([cause.subject for cause in causes], dtype=np.int64)


def _fitted(causes: list[Cause], kind: type) -> tuple[Integers, NDArray[Any]]:
    own = [cause for cause in causes if type(cause.correction) is kind]
    return _subjects(own), np.array([cause.correction for cause in own], dtype=kind)


def _open_switch_flows(solution: Solution) -> Column:
    terminals, equipment = solution.terminals, solution.equipment
    largest = np.zeros(len(equipment.id))
    np.maximum.at(largest, terminals.equipment, np.where(solution.on_solved_bus, abs(terminals.flow), 0))
    is_whole = ~equipment.having(terminals, ~terminals.is_active)
    return Column(equipment.id, largest, equipment.is_open & is_whole & (largest > 0))


def _dead_buses(solution: Solution) -> tuple[Integers, Integers, Numbers]:
    """The dead buses beside solved ones, the number of those, and the largest flow that is published there."""
    buses, terminals, equipment = solution.buses, solution.terminals, solution.equipment
    conducts = terminals.is_active & (equipment.counts & ~equipment.is_open)[terminals.equipment]
    dead = np.flatnonzero(conducts & picked(buses.is_dead, terminals.bus, False))
    live = np.flatnonzero(conducts & solution.on_solved_bus)
    live = live[np.argsort(terminals.bus[live])]
    beyond = picked(terminals.bus[live], first_rows(terminals.equipment[live], len(equipment.id)), -1)
    beyond = beyond[terminals.equipment[dead]]
    neighbours = np.bincount(
        np.unique((terminals.bus[dead] << 32 | beyond)[beyond >= 0]) >> 32, minlength=len(buses.id)
    )
    largest = np.zeros(len(buses.id))
    np.fmax.at(largest, terminals.bus[dead], abs(terminals.flow[dead]))
    return buses.id[neighbours > 0], neighbours[neighbours > 0], largest[neighbours > 0]


def _voltages_across(solution: Solution, wrong_buses: Codes) -> Column:
    """In per cent, beyond rounding, over closed retained switches. The topology rules judge the other switches."""
    buses, terminals, equipment = solution.buses, solution.terminals, solution.equipment
    is_sound = terminals.is_active & picked(buses.is_solved & ~among(buses.id, wrong_buses), terminals.bus, False)
    is_closed = equipment.is_switch & equipment.counts & ~equipment.is_open & (equipment.retained != 0)
    switches = np.flatnonzero(is_closed & (sums(terminals.equipment, is_sound, len(equipment.id)) == 2))
    ends = terminals.bus[members(np.where(is_sound, terminals.equipment, -1), switches)[1]].reshape(-1, 2)
    rounding = (buses.magnitude_error + buses.angle_error)[ends].sum(axis=1)
    difference = abs(buses.voltage[ends[:, 0]] / buses.voltage[ends[:, 1]] - 1) - rounding
    return Column(equipment.id[switches], 100 * difference, difference > 0)
