"""SV: the solution of the assembled grid."""

import cmath
import math

from .boundary import topological_node
from .buses import bus_names
from .document import Document, Ref
from .network import Equipment, Generator, Network, Shunt, Switch, Transformer
from .powerflow import Solution


def power(owner: str, flow: complex) -> dict:
    return {f"{owner}.p": round(flow.real, 4), f"{owner}.q": round(flow.imag, 4)}


def write(document: Document, network: Network, solution: Solution, slack: Generator | None = None) -> None:
    buses = bus_names(network)
    voltages = {name: solution.voltages[node] for node, name in buses.items()}
    slack = slack or next(generator for generator in network.all(Generator) if generator.p is None)
    island = {
        "TopologicalIsland.AngleRefTopologicalNode": topological_node(buses[slack.nodes[0]]),
        "TopologicalIsland.TopologicalNodes": [topological_node(name) for name in voltages],
    }
    document.define("TopologicalIsland", "Main island", island)
    for name, voltage in voltages.items():
        properties = {
            "SvVoltage.TopologicalNode": topological_node(name),
            "SvVoltage.v": round(abs(voltage), 6),
            "SvVoltage.angle": round(math.degrees(cmath.phase(voltage)), 6),
        }
        _variable(document, "SvVoltage", name, properties)
    for part in network.equipment:
        _equipment_state(document, part, solution)


def _equipment_state(document: Document, part: Equipment, solution: Solution) -> None:
    status = {"SvStatus.ConductingEquipment": Ref(part.name), "SvStatus.inService": True}
    _variable(document, "SvStatus", part.name, status)
    for terminal in part.terminals:
        if terminal in solution.flows:
            flow = {"SvPowerFlow.Terminal": Ref(terminal.name)} | power("SvPowerFlow", solution.flows[terminal])
            _variable(document, "SvPowerFlow", terminal.name, flow)
    match part:
        case Switch() if document.is_cgmes3:
            _variable(document, "SvSwitch", part.name, {"SvSwitch.Switch": Ref(part.name), "SvSwitch.open": part.open})
        case Transformer() if part.tap_changer:
            step = {
                "SvTapStep.TapChanger": Ref(f"{part.name} tap changer"),
                "SvTapStep.position": part.tap_changer.step,
            }
            _variable(document, "SvTapStep", part.name, step)
        case Shunt():
            sections = {
                "SvShuntCompensatorSections.ShuntCompensator": Ref(part.name),
                "SvShuntCompensatorSections.sections": part.sections,
            }
            _variable(document, "SvShuntCompensatorSections", part.name, sections)


def _variable(document: Document, cim_class: str, subject: str, properties: dict) -> None:
    document.define_unnamed(cim_class, f"{cim_class} {subject}", properties)
