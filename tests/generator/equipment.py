"""EQ: the containers and equipment of one authority."""

from .boundary import base_voltage
from .document import Choice, Document, Ref
from .network import (
    Authority,
    BoundaryInjection,
    Busbar,
    Equipment,
    Generator,
    LineSegment,
    Load,
    Network,
    Shunt,
    Switch,
    Transformer,
)
from .powerflow import Solution

UNIT_PROPERTIES = {
    "ThermalGeneratingUnit": {},
    "HydroGeneratingUnit": {
        "HydroGeneratingUnit.energyConversionCapability": Choice("HydroEnergyConversionKind.generator")
    },
    "WindGeneratingUnit": {"WindGeneratingUnit.windGenUnitType": Choice("WindGenUnitKind.onshore")},
}


def write(document: Document, network: Network, authority: Authority, solution: Solution) -> None:
    _containers(document, network, authority)
    _areas(document, network, authority)
    for part in network.all(Equipment, authority):
        match part:
            case Busbar():
                document.define("BusbarSection", part.name, _in(part.level.name))
                # Switching may join the busbars of a level, and then one name must win.
                priority = [each for each in network.all(Busbar, authority) if each.level == part.level].index(part) + 1
                document.define("BusNameMarker", part.bus_name, {"BusNameMarker.priority": priority})
            case Switch():
                state = {"Switch.normalOpen": part.open, "Switch.retained": part.retained}
                document.define(part.cim_class, part.name, _in(part.bay or part.level.name) | state)
            case LineSegment():
                _line_segment(document, part)
            case Transformer():
                _transformer(document, part)
            case Generator():
                _generator(document, part, initial_p=round(-solution.flows[part.terminals[0]].real))
            case Load():
                group = {"ConformLoad.LoadGroup": Ref(f"{authority.name} loads")}
                document.define("ConformLoad", part.name, _in(part.level.name) | group)
            case Shunt():
                _shunt(document, part)
            case BoundaryInjection():
                _boundary_injection(document, part)
        _terminals(document, part)


def _in(container: str) -> dict:
    return {"Equipment.EquipmentContainer": Ref(container)}


def _containers(document: Document, network: Network, authority: Authority) -> None:
    region = document.define("GeographicalRegion", authority.name)
    grid = document.define("SubGeographicalRegion", f"{authority.name} grid", {"SubGeographicalRegion.Region": region})
    for substation in network.substations(authority):
        document.define("Substation", substation.name, {"Substation.Region": grid})
    for level in network.levels(authority):
        place = {
            "VoltageLevel.Substation": Ref(level.substation.name),
            "VoltageLevel.BaseVoltage": base_voltage(level.kv),
        }
        document.define("VoltageLevel", level.name, place)
    for bay, level in {switch.bay: switch.level for switch in network.all(Switch, authority) if switch.bay}.items():
        document.define("Bay", bay, {"Bay.VoltageLevel": Ref(level.name)})
    for node in network.inner_nodes(authority):
        container = {"ConnectivityNode.ConnectivityNodeContainer": Ref(node.container.name)}
        document.define("ConnectivityNode", node.name, container)


def _areas(document: Document, network: Network, authority: Authority) -> None:
    name = authority.name
    load_area = document.define("LoadArea", f"{name} load area")
    sub_area = document.define("SubLoadArea", f"{name} sub load area", {"SubLoadArea.LoadArea": load_area})
    document.define("ConformLoadGroup", f"{name} loads", {"LoadGroup.SubLoadArea": sub_area})
    kind = {"ControlArea.type": Choice("ControlAreaTypeKind.Interchange"), "ControlArea.EnergyArea": load_area}
    area = document.define("ControlArea", f"{name} control area", kind)
    for injection in network.all(BoundaryInjection, authority):
        tie_flow = {
            "TieFlow.ControlArea": area,
            "TieFlow.Terminal": Ref(injection.segment.terminals[1].name),
            "TieFlow.positiveFlowIn": True,
        }
        define = document.define if document.is_cgmes3 else document.define_unnamed
        define("TieFlow", f"{injection.segment.name} flow", tie_flow)
    for generator in network.all(Generator, authority):
        member = {
            "ControlAreaGeneratingUnit.ControlArea": area,
            "ControlAreaGeneratingUnit.GeneratingUnit": Ref(f"{generator.name} unit"),
        }
        document.define("ControlAreaGeneratingUnit", f"{generator.name} in area", member)


def _terminals(document: Document, part: Equipment) -> None:
    for terminal in part.terminals:
        properties = {
            "ACDCTerminal.sequenceNumber": terminal.number,
            "ACDCTerminal.BusNameMarker": Ref(part.bus_name) if isinstance(part, Busbar) else None,
            "Terminal.ConductingEquipment": Ref(part.name),
            "Terminal.ConnectivityNode": Ref(terminal.node.name),
        }
        document.define("Terminal", terminal.name, properties)


def _line_segment(document: Document, segment: LineSegment) -> None:
    far_end = segment.nodes[1]
    if far_end.on_boundary:
        line = Ref(far_end.container.name)
    else:
        line = document.define("Line", f"{segment.name} line", {"Line.Region": Ref(f"{segment.authority.name} grid")})
    properties = {
        **_in(line.key),
        "ConductingEquipment.BaseVoltage": base_voltage(far_end.kv),
        "Conductor.length": segment.length,
        "ACLineSegment.r": segment.r,
        "ACLineSegment.x": segment.x,
        "ACLineSegment.bch": segment.bch,
        "ACLineSegment.gch": 0,
    }
    document.define("ACLineSegment", segment.name, properties)


def _transformer(document: Document, transformer: Transformer) -> None:
    document.define("PowerTransformer", transformer.name, _in(transformer.level.substation.name))
    for terminal, winding in zip(transformer.terminals, transformer.windings, strict=True):
        # Tools place the magnetising branch differently; without one they all reach the same solution.
        properties = {
            "TransformerEnd.endNumber": terminal.number,
            "TransformerEnd.Terminal": Ref(terminal.name),
            "TransformerEnd.BaseVoltage": base_voltage(terminal.node.kv),
            "PowerTransformerEnd.PowerTransformer": Ref(transformer.name),
            "PowerTransformerEnd.ratedU": winding.rated_u,
            "PowerTransformerEnd.ratedS": winding.rated_s,
            "PowerTransformerEnd.r": winding.r,
            "PowerTransformerEnd.x": winding.x,
            "PowerTransformerEnd.g": 0,
            "PowerTransformerEnd.b": 0,
        }
        document.define("PowerTransformerEnd", f"{transformer.name} end {terminal.number}", properties)
    if transformer.tap_changer:
        _tap_changer(document, transformer)


def _tap_changer(document: Document, transformer: Transformer) -> None:
    tap, winding, end = transformer.tap_changer, transformer.windings[0], Ref(f"{transformer.name} end 1")
    control = {
        "RegulatingControl.mode": Choice(
            f"RegulatingControlModeKind.{'activePower' if tap.shifts_phase else 'voltage'}"
        ),
        "RegulatingControl.Terminal": Ref(transformer.controlled_terminal.name),
    }
    properties = {
        "TapChanger.lowStep": -tap.reach,
        "TapChanger.highStep": tap.reach,
        "TapChanger.neutralStep": 0,
        "TapChanger.normalStep": 0,
        "TapChanger.neutralU": winding.rated_u,
        "TapChanger.ltcFlag": True,
        "TapChanger.TapChangerControl": document.define("TapChangerControl", f"{transformer.name} control", control),
    }
    if tap.shifts_phase:
        properties |= {
            "PhaseTapChanger.TransformerEnd": end,
            "PhaseTapChangerLinear.stepPhaseShiftIncrement": tap.increment,
            "PhaseTapChangerLinear.xMin": winding.x,
            "PhaseTapChangerLinear.xMax": winding.x,
        }
    else:
        properties |= {
            "RatioTapChanger.TransformerEnd": end,
            "RatioTapChanger.stepVoltageIncrement": tap.increment,
            "RatioTapChanger.tculControlMode": document.before_cgmes3(Choice("TransformerControlMode.volt")),
        }
    document.define(tap.cim_class, f"{transformer.name} tap changer", properties)


def _generator(document: Document, generator: Generator, initial_p: float) -> None:
    unit = {
        **_in(generator.level.substation.name),
        "GeneratingUnit.minOperatingP": 0,
        "GeneratingUnit.maxOperatingP": generator.max_p,
        "GeneratingUnit.nominalP": generator.max_p,
        "GeneratingUnit.initialP": document.before_cgmes3(initial_p),
        **UNIT_PROPERTIES[generator.unit_class],
    }
    control = {
        "RegulatingControl.mode": Choice("RegulatingControlModeKind.voltage"),
        "RegulatingControl.Terminal": Ref(generator.terminals[0].name),
    }
    machine = {
        **_in(generator.level.name),
        "RegulatingCondEq.RegulatingControl": document.define(
            "RegulatingControl", f"{generator.name} control", control
        ),
        "RotatingMachine.GeneratingUnit": document.define(generator.unit_class, f"{generator.name} unit", unit),
        "RotatingMachine.ratedS": generator.rated_s,
        "RotatingMachine.ratedU": generator.level.kv,
        "SynchronousMachine.type": Choice("SynchronousMachineKind.generator"),
        "SynchronousMachine.minQ": -0.3 * generator.rated_s,
        "SynchronousMachine.maxQ": 0.4 * generator.rated_s,
    }
    document.define("SynchronousMachine", generator.name, machine)
    if generator.unit_class == "ThermalGeneratingUnit":
        fuel = {
            "FossilFuel.fossilFuelType": Choice("FuelType.gas"),
            "FossilFuel.ThermalGeneratingUnit": machine["RotatingMachine.GeneratingUnit"],
        }
        document.define("FossilFuel", f"{generator.name} fuel", fuel)


def _shunt(document: Document, shunt: Shunt) -> None:
    properties = {
        **_in(shunt.level.name),
        "ShuntCompensator.nomU": shunt.level.kv,
        "ShuntCompensator.normalSections": shunt.sections,
        "ShuntCompensator.maximumSections": shunt.maximum_sections,
        "LinearShuntCompensator.bPerSection": shunt.b_per_section,
        "LinearShuntCompensator.gPerSection": 0,
    }
    document.define("LinearShuntCompensator", shunt.name, properties)


def _boundary_injection(document: Document, injection: BoundaryInjection) -> None:
    tie = injection.nodes[0].container
    properties = {
        **_in(tie.name),
        "ConductingEquipment.BaseVoltage": base_voltage(tie.kv),
        "EquivalentInjection.regulationCapability": False,
    }
    document.define("EquivalentInjection", injection.name, properties)
