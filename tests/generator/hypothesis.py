"""SSH: the switch states and set points of one authority, agreeing with the solution."""

from .document import Choice, Document, identifier
from .network import Authority, BoundaryInjection, Equipment, Generator, Load, Network, Shunt, Switch, Transformer
from .powerflow import Solution
from .state_variables import power

TAP_DEADBAND_MW = 30
TAP_DEADBAND_PER_UNIT = 0.02


def write(document: Document, network: Network, authority: Authority, solution: Solution) -> None:
    for part in network.all(Equipment, authority):
        cim_class, properties = _state(document, part, solution)
        if properties:
            document.extend(cim_class, part.name, _in_service(document) | properties)
        for terminal in part.terminals:
            document.extend("Terminal", terminal.name, {"ACDCTerminal.connected": True})
    for generator in network.all(Generator, authority):
        share = {"GeneratingUnit.normalPF": int(generator.balances_area)}
        document.extend(generator.unit_class, f"{generator.name} unit", _in_service(document) | share)
        document.extend("RegulatingControl", f"{generator.name} control", _target(generator.target_kv, "k"))
    for transformer in network.all(Transformer, authority):
        if transformer.tap_changer:
            _tap_changer(document, transformer, solution)
    ties = network.all(BoundaryInjection, authority)
    imported = sum(round(solution.flows[tie.segment.terminals[1]].real, 4) for tie in ties)
    interchange = {"ControlArea.netInterchange": imported, "ControlArea.pTolerance": 10}
    document.extend("ControlArea", f"{authority.name} control area", interchange)


def _in_service(document: Document) -> dict:
    return {"Equipment.inService": document.since_cgmes3(True)}


def _state(document: Document, part: Equipment, solution: Solution) -> tuple[str, dict]:
    match part:
        case Switch():
            return part.cim_class, {"Switch.open": part.open, "Switch.locked": document.since_cgmes3(False)}
        case Load():
            return "ConformLoad", power("EnergyConsumer", solution.flows[part.terminals[0]])
        case BoundaryInjection():
            return "EquivalentInjection", power("EquivalentInjection", solution.flows[part.terminals[0]])
        case Shunt():
            sections = {"RegulatingCondEq.controlEnabled": False, "ShuntCompensator.sections": part.sections}
            return "LinearShuntCompensator", sections
        case Generator():
            return "SynchronousMachine", {
                "RegulatingCondEq.controlEnabled": True,
                **power("RotatingMachine", solution.flows[part.terminals[0]]),
                "SynchronousMachine.operatingMode": Choice("SynchronousMachineOperatingMode.generator"),
                "SynchronousMachine.referencePriority": int(part.p is None),
            }
    # SSH has no class of its own for lines, transformers and busbars, and ENTSO-E's shapes want an mRID on this one.
    return "Equipment", {"IdentifiedObject.mRID": identifier(part.name)} if document.is_cgmes3 else {}


def _tap_changer(document: Document, transformer: Transformer, solution: Solution) -> None:
    """The target is a round figure near the solved value, so that the control has no cause to move the tap."""
    tap, terminal = transformer.tap_changer, transformer.controlled_terminal
    if tap.shifts_phase:
        target = _target(round(solution.flows[terminal].real, -1), "M", TAP_DEADBAND_MW)
    else:
        target = _target(round(abs(solution.voltages[terminal.node])), "k", TAP_DEADBAND_PER_UNIT * terminal.node.kv)
    position = {"TapChanger.controlEnabled": True, "TapChanger.step": tap.step}
    document.extend(tap.cim_class, f"{transformer.name} tap changer", position)
    document.extend("TapChangerControl", f"{transformer.name} control", target)


def _target(value: float, multiplier: str, deadband: float | None = None) -> dict:
    return {
        "RegulatingControl.enabled": True,
        "RegulatingControl.discrete": deadband is not None,
        "RegulatingControl.targetValue": value,
        "RegulatingControl.targetDeadband": deadband,
        "RegulatingControl.targetValueUnitMultiplier": Choice(f"UnitMultiplier.{multiplier}"),
    }
