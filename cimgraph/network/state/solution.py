"""The solved state as it is published: voltages, flows and what was connected."""

import cmath
from dataclasses import dataclass, field
from math import nan, radians
from typing import NamedTuple, TypeVar

from cimgraph.model.merged import MergedModel
from cimgraph.network.components import components
from cimgraph.network.once import once_per_model
from cimgraph.network.reading.selection import Selection, selection_of
from cimgraph.network.state.rounding import rounding_errors
from cimgraph.network.state.transformers import transformers_of

T = TypeVar("T")

UNKNOWN = complex(nan, nan)
NO_FLOW = 0.001  # MVA


class Voltage(NamedTuple):
    phasor: complex  # kV
    magnitude_error: float  # relative
    angle_error: float  # radians


@dataclass(slots=True, eq=False)
class Terminal:
    """Powers are P + jQ into the equipment, and errors are bounds on P and on Q."""

    iri: str
    bus: str | None
    connected: bool | None
    active: bool | None  # connected and in service; None if the model does not say
    flow: complex | None
    error: complex


@dataclass
class Solution:
    terminals: dict[str, list[Terminal]]  # by equipment, without busbars and the switches inside a bus
    equipment_of: dict[str, str]  # by terminal; the transformer rather than its winding
    bus_of: dict[str, str]
    flows: dict[str, tuple[complex, complex]]  # by terminal, with their rounding errors
    closed_switches: set[str]
    open_switches: set[str]
    voltages: dict[str, Voltage]  # of the live buses of solved islands
    nominal_voltages: dict[str, float]
    dead_buses: set[str]  # those with a voltage of zero
    injections: dict[str, complex]
    boundary: set[str]  # nodes that no authority has to itself
    is_partial: bool  # whether the state variables cover more than the equipment supplied
    unsolved_buses: set[str] = field(default_factory=set)  # their voltages look like a start, not a solution


@once_per_model
def solution_of(merged: MergedModel) -> Solution:
    selection = selection_of(merged)
    equipment_of, bus_of, flows = _equipment(selection), _buses(selection), _flows(selection)
    terminals = _terminals(selection, equipment_of, bus_of, flows)
    switches = terminals.keys() & selection.instances("Switch")
    is_open = selection["open"].flags | solved_switches(selection)
    opened = {each for each in switches if is_open.get(each) or any(t.active is False for t in terminals[each])}
    voltages = _voltages(selection)
    levels, bases = selection["nominalVoltage"].numbers, selection["baseVoltage"].sole_references
    nominal = {bus: level for bus in voltages if (level := levels.get(bases.get(bus, ""), 0)) > 0}
    live = {bus: voltage for bus, voltage in voltages.items() if abs(voltage.phasor) > 1e-6}
    p, q = selection["injectionP"].numbers, selection["injectionQ"].numbers
    injections = {each: complex(p[each], q.get(each, 0)) for each in p}
    solution = Solution(
        terminals=terminals,
        equipment_of=equipment_of,
        bus_of=bus_of,
        flows=flows,
        closed_switches=switches - opened,
        open_switches=opened,
        voltages=live,
        nominal_voltages=nominal,
        dead_buses={bus for bus, voltage in voltages.items() if voltage.phasor == 0},
        injections=_about(selection["injectionBus"].sole_references, injections, UNKNOWN),
        boundary=boundary_nodes(selection, set(bus_of.values())),
        is_partial=not flows.keys() <= equipment_of.keys(),
    )
    solution.voltages = {bus: live[bus] for island in _solved_islands(solution) for bus in island}
    solution.unsolved_buses = live.keys() - solution.voltages.keys()
    return solution


def _about(subject_of: dict[str, str], values: dict[str, T], disputed: T | None) -> dict[str, T]:
    """The values of state variables by the object that they describe. Variables that disagree are `disputed`."""
    pairs = [(subject, values[variable]) for variable, subject in subject_of.items() if variable in values]
    found = dict(pairs)
    for subject in {subject for subject, value in pairs if found[subject] != value} if len(found) < len(pairs) else ():
        if disputed is None:
            del found[subject]
        else:
            found[subject] = disputed
    return found


def solved_status(selection: Selection) -> dict[str, bool]:
    """Whether SV has the equipment in service."""
    return _about(selection["statusEquipment"].sole_references, selection["solvedInService"].flags, None)


def solved_switches(selection: Selection) -> dict[str, bool]:
    """Whether SV has the switch open."""
    return _about(selection["solvedSwitch"].sole_references, selection["solvedOpen"].flags, None)


def _flows(selection: Selection) -> dict[str, tuple[complex, complex]]:
    p, q = selection["flowP"].numbers, selection["flowQ"].numbers
    dp, dq = rounding_errors(selection, "flowP"), rounding_errors(selection, "flowQ")
    flows = {each: (complex(p[each], q[each]), complex(dp[each], dq[each])) for each in p.keys() & q.keys()}
    return _about(selection["flowTerminal"].sole_references, flows, (UNKNOWN, 0j))


def _voltages(selection: Selection) -> dict[str, Voltage]:
    v, angle = selection["v"].numbers, selection["angle"].numbers
    dv, da = rounding_errors(selection, "v"), rounding_errors(selection, "angle")
    voltages = {
        each: Voltage(cmath.rect(v[each], radians(angle[each])), dv[each] / (v[each] or 1), radians(da[each]))
        for each in v.keys() & angle.keys()
        if v[each] >= 0
    }
    return _about(selection["voltageBus"].sole_references, voltages, None)


def _equipment(selection: Selection) -> dict[str, str]:
    equipment_of = dict(selection["equipment"].sole_references)
    for transformer in transformers_of(selection.merged):
        for end in transformer.ends:
            if end.terminal and equipment_of.get(end.terminal) == end.iri:
                equipment_of[end.terminal] = transformer.iri
    return equipment_of


def _buses(selection: Selection) -> dict[str, str]:
    direct = selection["topologicalNode"].sole_references
    nodes = selection["connectivityNode"].sole_references
    return {
        terminal: direct[nodes[terminal]] for terminal in nodes.keys() - direct if nodes[terminal] in direct
    } | direct


def _terminals(
    selection: Selection,
    equipment_of: dict[str, str],
    bus_of: dict[str, str],
    flows: dict[str, tuple[complex, complex]],
) -> dict[str, list[Terminal]]:
    members: dict[str, list[str]] = {}
    for terminal, equipment in equipment_of.items():
        members.setdefault(equipment, []).append(terminal)
    members |= {stray: [stray] for stray in selection.instances("Terminal").difference(equipment_of)}
    for connector in selection.instances("Connector", "BusbarSection", "Junction", "Ground"):
        members.pop(connector, None)
    for switch in selection.instances("Switch") & members.keys():
        if len(set(map(bus_of.get, members[switch]))) == 1:
            del members[switch]
    in_service = selection["inService"].flags | solved_status(selection)
    is_connected = selection["connected"].flags

    def terminal_of(iri: str, equipment: str) -> Terminal:
        flow, error = flows.get(iri, (None, 0j))
        connected = is_connected.get(iri)
        carries_flow = True if flow and abs(flow) > NO_FLOW else None
        active = in_service.get(equipment, True) and (carries_flow if connected is None else connected)
        return Terminal(iri, bus_of.get(iri), connected, active, flow, error)

    return {
        equipment: [terminal_of(iri, equipment) for iri in sorted(members[equipment])] for equipment in sorted(members)
    }


def boundary_nodes(selection: Selection, nodes: set[str]) -> set[str]:
    """Not every family has boundary documents, but a boundary point is never in an authority's own substation."""
    own = selection.instances("VoltageLevel", "Bay", "Substation").difference(
        *(document.defined for document in selection.merged.documents if document.is_boundary)
    )
    container_of = selection["container"].sole_references
    return {node for node in nodes if container_of.get(node) not in own}


def _solved_islands(solution: Solution) -> list[list[str]]:
    """A flat start has one angle throughout an island, and a DC power flow leaves every voltage nominal."""
    voltages, nominal = solution.voltages, solution.nominal_voltages
    links: list[tuple[str, str]] = []
    for equipment, terminals in solution.terminals.items():
        if len(terminals) > 1 and equipment not in solution.open_switches:
            buses = [each.bus for each in terminals if each.active is not False and each.bus in voltages and each.bus]
            links += ((buses[0], bus) for bus in buses[1:])

    def is_solved(island: list[str]) -> bool:
        phasors = [voltages[bus].phasor for bus in island]
        if all(abs(cmath.phase(each / phasors[0])) < 1e-12 for each in phasors):
            return False
        return len(island) < 3 or any(abs(abs(voltages[bus].phasor) - nominal.get(bus, 0)) > 1e-9 for bus in island)

    islands = components(voltages, links) if voltages else []
    solved = [island for island in islands if is_solved(island)]
    return solved and solved + [island for island in islands if len(island) == 1]
