"""The solved state as it is published: voltages, flows and what was connected."""

from dataclasses import dataclass

import numpy as np

from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import UNKNOWN, Integers, Numbers, Phasors, complex_of, first_rows, picked, sums
from cimgraph.network.components import least_joined
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.columns import Columns
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.network.state.rounding import rounding_errors
from cimgraph.rdf.arrays import Codes, Mask, among, group, positions

NO_FLOW = 0.001  # MVA


@dataclass
class Buses:
    """The TopologicalNodes, in the order of their IRIs."""

    id: Codes
    nominal: Numbers  # kV
    voltage: Phasors  # kV; unknown unless the bus is solved
    magnitude_error: Numbers  # relative
    angle_error: Numbers  # radians
    injection: Phasors
    is_solved: Mask
    is_unsolved: Mask  # its island's voltages look like a start, not a solution
    is_dead: Mask  # its voltage is zero
    is_unreadable: Mask  # SV gives it a voltage that is unusable
    is_boundary: Mask  # no authority has it to itself
    columns: Columns  # of solved-buses.rq


@dataclass
class Terminals:
    """Powers are P + jQ into the equipment, and errors are bounds on P and on Q."""

    id: Codes
    equipment: Integers
    bus: Integers
    is_connected: Mask
    is_disconnected: Mask
    is_active: Mask  # connected and in service
    is_idle: Mask  # a terminal is neither active nor idle if the model does not say
    is_stray: Mask  # it has no equipment, and stands for its own
    has_flow: Mask
    flow: Phasors  # zero where it has none
    error: Phasors


@dataclass
class Equipment:
    id: Codes
    terminal: Integers  # the first
    terminal_count: Integers
    counts: Mask  # busbars, and switches inside a bus, take no part in a balance
    is_switch: Mask
    is_open: Mask  # of a switch that counts, also by an idle terminal
    retained: Numbers  # as flags
    is_dropped: Mask  # only SV has it out of service

    def having(self, terminals: Terminals, mask: Mask) -> Mask:
        """Whether one of its terminals has the mask."""
        found: Mask = sums(terminals.equipment, mask, len(self.id)) > 0
        return found


@dataclass
class Solution:
    """It is empty if SV has no voltage."""

    buses: Buses
    terminals: Terminals
    equipment: Equipment
    is_partial: bool  # whether the state variables cover more than the equipment supplied

    @property
    def on_solved_bus(self) -> Mask:
        """By terminal."""
        return picked(self.buses.is_solved, self.terminals.bus, False)

    def terminal_of(self, equipment: Codes) -> Integers:
        """The first terminal of each of these terms."""
        return picked(self.equipment.terminal, positions(equipment, self.equipment.id), -1)

    def links(self, among: Mask) -> tuple[Integers, Integers]:
        """The pairs of buses that equipment joins through these terminals."""
        equipment, bus = self.terminals.equipment[among], self.terminals.bus[among]
        return bus[first_rows(equipment, len(self.equipment.id))[equipment]], bus


@once_per_model
@np.errstate(all="ignore")
def solution_of(merged: MergedModel) -> Solution:
    selection = selection_of(merged)
    if not merged.graph.has(selection.cim + "SvVoltage.v"):
        selection = selection.of_nothing()
    buses = _buses(selection)
    flows = selection.columns("solved-flows", "Terminal")
    terminals, equipment = _terminals(selection, buses, flows)
    is_partial = not among(flows["Terminal"], terminals.id[~terminals.is_stray]).all()
    solution = Solution(buses, terminals, equipment, is_partial)
    is_live = buses.is_solved
    buses.is_solved = _in_solved_islands(solution)
    buses.is_unsolved = is_live & ~buses.is_solved
    buses.voltage[~buses.is_solved] = UNKNOWN
    return solution


def _buses(selection: Selection) -> Buses:
    buses = selection.columns("solved-buses", "bus")
    voltages, injections = selection.columns("solved-voltages", "bus"), selection.columns("solved-injections", "bus")
    at, holder = positions(buses["bus"], voltages["bus"]), voltages.first("SvVoltage")
    v, angle = voltages.numbers("v"), voltages.numbers("angle")
    voltage = picked(np.where(v >= 0, v * np.exp(1j * np.radians(angle)), UNKNOWN), at, UNKNOWN)
    injected = complex_of(injections.numbers("p"), injections.numbers("q", 0))
    nominal, is_dead = buses.numbers("nominal"), picked(v == 0, at, False)
    return Buses(
        id=buses["bus"],
        nominal=np.where(nominal > 0, nominal, np.nan),
        voltage=voltage,
        magnitude_error=picked(rounding_errors(selection, "SvVoltage.v", holder, v) / v, at, 0),
        angle_error=picked(np.radians(rounding_errors(selection, "SvVoltage.angle", holder, angle)), at, 0),
        injection=picked(injected, positions(buses["bus"], injections["bus"]), 0),
        is_solved=abs(voltage) > 1e-6,
        is_unsolved=np.zeros(len(buses), dtype=bool),
        is_dead=is_dead,
        is_unreadable=(at >= 0) & np.isnan(voltage) & ~is_dead,
        is_boundary=~buses.has("isInSubstation") | (buses["container"] == 0),
        columns=buses,
    )


def _terminals(selection: Selection, buses: Buses, flows: Columns) -> tuple[Terminals, Equipment]:
    found = selection.columns("solved-terminals", "Terminal")
    ids, bus, connected = found["Terminal"], positions(found["bus"], buses.id), found.flags("connected")
    is_stray = found["equipment"] == 0
    owners = np.where(is_stray, ids, found["equipment"])
    equipment, first = group(owners)
    owners = owners[first]

    at, holder = positions(ids, flows["Terminal"]), flows.first("SvPowerFlow")
    p, q = flows.numbers("p"), flows.numbers("q")
    flow = picked(complex_of(p, q), at, 0)
    errors = (rounding_errors(selection, "SvPowerFlow." + name, holder, each) for name, each in (("p", p), ("q", q)))

    service = selection.columns("service", "equipment")
    stated = positions(owners, service["equipment"])
    given, solved = (picked(service.flags(each), stated, np.nan) for each in ("given", "solved"))
    is_idle = (np.where(np.isnan(solved), given, solved) == 0)[equipment] | (connected == 0)
    terminals = Terminals(
        id=ids,
        equipment=equipment,
        bus=bus,
        is_connected=connected == 1,
        is_disconnected=connected == 0,
        is_active=~is_idle & ((connected == 1) | (abs(flow) > NO_FLOW)),
        is_idle=is_idle,
        is_stray=is_stray,
        has_flow=at >= 0,
        flow=flow,
        error=picked(complex_of(*errors), at, 0),
    )
    return terminals, _equipment(selection, terminals, owners, first, (given == 1) & (solved == 0))


def _equipment(selection: Selection, terminals: Terminals, ids: Codes, first: Integers, dropped: Mask) -> Equipment:
    switches = selection.columns("solved-switches", "Switch")
    at = positions(ids, switches["Switch"])
    given, solved, retained = (picked(switches.flags(each), at, np.nan) for each in ("given", "solved", "retained"))
    spans_buses = sums(terminals.equipment, terminals.bus != terminals.bus[first][terminals.equipment], len(ids)) > 0
    is_connector = among(ids, selection.instance_codes("Connector", "BusbarSection", "Junction", "Ground"))
    counts = ~is_connector & ((at < 0) | spans_buses)
    is_idle = sums(terminals.equipment, terminals.is_idle, len(ids)) > 0
    return Equipment(
        id=ids,
        terminal=first,
        terminal_count=np.bincount(terminals.equipment, minlength=len(ids)),
        counts=counts,
        is_switch=at >= 0,
        is_open=(at >= 0) & counts & ((np.where(np.isnan(solved), given, solved) == 1) | is_idle),
        retained=retained,
        is_dropped=dropped,
    )


def _in_solved_islands(solution: Solution) -> Mask:
    """A flat start has one angle throughout an island, and a DC power flow leaves every voltage nominal."""
    buses, terminals, count = solution.buses, solution.terminals, len(solution.buses.id)
    conducts = (solution.equipment.counts & ~solution.equipment.is_open)[terminals.equipment]
    island = least_joined(count, *solution.links(conducts & ~terminals.is_idle & solution.on_solved_bus))
    size = np.bincount(island, minlength=count)
    has_angles = sums(island, abs(np.angle(buses.voltage / buses.voltage[island])) >= 1e-12, count) > 0
    has_drops = sums(island, ~(abs(abs(buses.voltage) - buses.nominal) <= 1e-9), count) > 0
    is_solved = has_angles & ((size < 3) | has_drops)
    found: Mask = buses.is_solved & (is_solved | ((size == 1) & is_solved.any()))[island]
    return found
