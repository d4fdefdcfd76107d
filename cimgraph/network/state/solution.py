"""The solved state as it is published: voltages, flows and what was connected."""

import cmath
from dataclasses import dataclass
from math import nan, radians
from typing import NamedTuple, TypeVar

from cimgraph.model.assembly import Assembly
from cimgraph.network.components import components
from cimgraph.network.state.inputs import Inputs, once_per_assembly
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


@once_per_assembly
def solution_of(assembly: Assembly) -> Solution:
    inputs = Inputs(assembly)
    equipment_of, bus_of, flows = _equipment(inputs), _buses(inputs), _flows(inputs)
    terminals = _terminals(inputs, equipment_of, bus_of, flows)
    switches = inputs.instances("Switch") & terminals.keys()
    is_open = inputs.flags("open") | solved_switches(inputs)
    opened = {each for each in switches if is_open.get(each) or any(t.active is False for t in terminals[each])}
    levels = inputs.numbers("nominalVoltage")
    nominal = {bus: levels[base] for bus, base in inputs.references("baseVoltage").items() if levels.get(base, 0) > 0}
    voltages = _voltages(inputs)
    live = {bus: voltage for bus, voltage in voltages.items() if abs(voltage.phasor) > 1e-6}
    p, q = inputs.numbers("injectionP"), inputs.numbers("injectionQ")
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
        injections=_about(inputs.references("injectionBus"), injections, UNKNOWN),
        boundary=boundary_nodes(inputs, set(bus_of.values())),
        is_partial=not flows.keys() <= equipment_of.keys(),
    )
    solution.voltages = {bus: live[bus] for island in _solved_islands(solution) for bus in island}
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


def solved_status(inputs: Inputs) -> dict[str, bool]:
    """Whether SV has the equipment in service."""
    return _about(inputs.references("statusEquipment"), inputs.flags("solvedInService"), None)


def solved_switches(inputs: Inputs) -> dict[str, bool]:
    """Whether SV has the switch open."""
    return _about(inputs.references("solvedSwitch"), inputs.flags("solvedOpen"), None)


def _flows(inputs: Inputs) -> dict[str, tuple[complex, complex]]:
    p, q = inputs.numbers("flowP"), inputs.numbers("flowQ")
    dp, dq = rounding_errors(inputs, "flowP"), rounding_errors(inputs, "flowQ")
    flows = {each: (complex(p[each], q[each]), complex(dp[each], dq[each])) for each in p.keys() & q.keys()}
    return _about(inputs.references("flowTerminal"), flows, (UNKNOWN, 0j))


def _voltages(inputs: Inputs) -> dict[str, Voltage]:
    v, angle = inputs.numbers("v"), inputs.numbers("angle")
    dv, da = rounding_errors(inputs, "v"), rounding_errors(inputs, "angle")
    voltages = {
        each: Voltage(cmath.rect(v[each], radians(angle[each])), dv[each] / (v[each] or 1), radians(da[each]))
        for each in v.keys() & angle.keys()
        if v[each] >= 0
    }
    return _about(inputs.references("voltageBus"), voltages, None)


def _equipment(inputs: Inputs) -> dict[str, str]:
    equipment_of = inputs.references("equipment")
    for transformer in transformers_of(inputs.assembly):
        for end in transformer.ends:
            if end.terminal and equipment_of.get(end.terminal) == end.iri:
                equipment_of[end.terminal] = transformer.iri
    return equipment_of


def _buses(inputs: Inputs) -> dict[str, str]:
    direct = inputs.references("bus")
    nodes = inputs.references("connectivityNode")
    return {
        terminal: direct[nodes[terminal]] for terminal in nodes.keys() - direct if nodes[terminal] in direct
    } | direct


def _terminals(
    inputs: Inputs, equipment_of: dict[str, str], bus_of: dict[str, str], flows: dict[str, tuple[complex, complex]]
) -> dict[str, list[Terminal]]:
    members: dict[str, list[str]] = {}
    for terminal, equipment in equipment_of.items():
        members.setdefault(equipment, []).append(terminal)
    members |= {stray: [stray] for stray in inputs.instances("Terminal").difference(equipment_of)}
    for connector in inputs.instances("Connector", "BusbarSection", "Junction", "Ground"):
        members.pop(connector, None)
    for switch in inputs.instances("Switch") & members.keys():
        if len(set(map(bus_of.get, members[switch]))) == 1:
            del members[switch]
    in_service = inputs.flags("inService")
    in_service |= solved_status(inputs)
    is_connected = inputs.flags("connected")

    def terminal_of(iri: str, equipment: str) -> Terminal:
        flow, error = flows.get(iri, (None, 0j))
        connected = is_connected.get(iri)
        carries_flow = True if flow and abs(flow) > NO_FLOW else None
        active = in_service.get(equipment, True) and (carries_flow if connected is None else connected)
        return Terminal(iri, bus_of.get(iri), connected, active, flow, error)

    return {
        equipment: [terminal_of(iri, equipment) for iri in sorted(members[equipment])] for equipment in sorted(members)
    }


def boundary_nodes(inputs: Inputs, nodes: set[str]) -> set[str]:
    """Not every family has boundary documents, but a boundary point is never in an authority's own substation."""
    own = inputs.instances("VoltageLevel", "Bay", "Substation").difference(
        *(part.defined for part in inputs.assembly.parts if part.is_boundary)
    )
    container_of = inputs.references("container")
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
