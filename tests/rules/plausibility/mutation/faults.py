"""What a wrong export looks like, for each attribute and association of EQ and SSH that a power flow reads."""

from typing import NamedTuple

BASE_MVA = 100

# By what turns a value into per unit.
KILOVOLTS = [
    "PowerTransformerEnd.ratedU",
    "RotatingMachine.ratedU",
    "ShuntCompensator.nomU",
    "TapChanger.neutralU",
    "VoltageLevel.lowVoltageLimit",
    "VoltageLevel.highVoltageLimit",
    "VoltageLimit.value",
    "VoltageLimit.normalValue",
    "RegulatingControl.targetValue",
    "EquivalentInjection.regulationTarget",
]
OHMS = [
    "ACLineSegment.r",
    "ACLineSegment.x",
    "PowerTransformerEnd.r",
    "PowerTransformerEnd.x",
    "SeriesCompensator.r",
    "SeriesCompensator.x",
    "StaticVarCompensator.capacitiveRating",
    "StaticVarCompensator.inductiveRating",
    "PhaseTapChangerLinear.xMin",
    "PhaseTapChangerLinear.xMax",
    "PhaseTapChangerNonLinear.xMin",
    "PhaseTapChangerNonLinear.xMax",
]
SIEMENS = [
    "ACLineSegment.bch",
    "ACLineSegment.gch",
    "PowerTransformerEnd.b",
    "PowerTransformerEnd.g",
    "LinearShuntCompensator.bPerSection",
    "LinearShuntCompensator.gPerSection",
    "NonlinearShuntCompensatorPoint.b",
    "NonlinearShuntCompensatorPoint.g",
]
AMPERES = ["CurrentLimit.value", "CurrentLimit.normalValue"]
MEGAWATTS = [
    "PowerTransformerEnd.ratedS",
    "RotatingMachine.ratedS",
    "RotatingMachine.p",
    "RotatingMachine.q",
    "SynchronousMachine.minQ",
    "SynchronousMachine.maxQ",
    "GeneratingUnit.minOperatingP",
    "GeneratingUnit.maxOperatingP",
    "CurveData.xvalue",
    "CurveData.y1value",
    "CurveData.y2value",
    "EnergyConsumer.p",
    "EnergyConsumer.q",
    "EquivalentInjection.p",
    "EquivalentInjection.q",
    "StaticVarCompensator.q",
]
PER_CENT = [
    "RatioTapChanger.stepVoltageIncrement",
    "PhaseTapChangerNonLinear.voltageStepIncrement",
    "TapChangerTablePoint.r",
    "TapChangerTablePoint.x",
    "SynchronousMachine.qPercent",
]
PER_UNIT = [
    "TapChangerTablePoint.ratio",
    "LoadResponseCharacteristic.pConstantPower",
    "LoadResponseCharacteristic.qConstantPower",
    "LoadResponseCharacteristic.pConstantCurrent",
    "LoadResponseCharacteristic.qConstantCurrent",
    "LoadResponseCharacteristic.pConstantImpedance",
    "LoadResponseCharacteristic.qConstantImpedance",
    "LoadResponseCharacteristic.pVoltageExponent",
    "LoadResponseCharacteristic.qVoltageExponent",
]
OTHER_NUMBERS = [
    "RegulatingControl.targetDeadband",
    "PhaseTapChangerLinear.stepPhaseShiftIncrement",
    "PhaseTapChangerAsymmetrical.windingConnectionAngle",
    "PhaseTapChangerTablePoint.angle",
    "StaticVarCompensator.slope",
    "GeneratingUnit.normalPF",
]
COUNTS = [
    "TapChanger.lowStep",
    "TapChanger.highStep",
    "TapChanger.neutralStep",
    "TapChanger.normalStep",
    "TapChanger.step",
    "TapChangerTablePoint.step",
    "ShuntCompensator.maximumSections",
    "ShuntCompensator.normalSections",
    "ShuntCompensator.sections",
    "NonlinearShuntCompensatorPoint.sectionNumber",
]
NUMBERS = (*KILOVOLTS, *OHMS, *SIEMENS, *AMPERES, *MEGAWATTS, *PER_CENT, *PER_UNIT, *OTHER_NUMBERS, *COUNTS)

RANGES = {
    "GeneratingUnit.minOperatingP": "GeneratingUnit.maxOperatingP",
    "SynchronousMachine.minQ": "SynchronousMachine.maxQ",
    "CurveData.y1value": "CurveData.y2value",
    "TapChanger.lowStep": "TapChanger.highStep",
    "VoltageLevel.lowVoltageLimit": "VoltageLevel.highVoltageLimit",
    "PhaseTapChangerLinear.xMin": "PhaseTapChangerLinear.xMax",
    "PhaseTapChangerNonLinear.xMin": "PhaseTapChangerNonLinear.xMax",
    "StaticVarCompensator.inductiveRating": "StaticVarCompensator.capacitiveRating",
}
NODES = ("Terminal.ConnectivityNode", "Terminal.TopologicalNode")


class Fault(NamedTuple):
    attribute: str
    kind: str
    changes: tuple  # of (object, property, new value); without a property the object is deleted
    blamed: str = ""  # for a deleted object, the one that lacks it


def equipment_faults(grid, chance):
    """Those that concern one piece of equipment, or the limits of a level, and nothing around it."""
    for name in NUMBERS:
        for each in grid.owners[name]:
            yield from _number_faults(grid, each, name, chance)
    for low, high in RANGES.items():
        for each in grid.owners[low]:
            lower, upper = grid.number(each, low), grid.number(each, high)
            if upper not in (None, lower):
                yield Fault(low, "swapped", ((each, low, upper), (each, high, lower)))
    yield from _swapped_ends(grid)
    yield from _wrong_references(grid, chance)


def shared_faults(grid, chance):
    """Those of base voltages, levels and areas. One object gets one fault, and a level only if its base has none."""
    levels = {
        each: grid.reference(each, "VoltageLevel.BaseVoltage") for each in grid.owners["VoltageLevel.BaseVoltage"]
    }
    bases = sorted(set(levels.values()))
    chance.shuffle(bases)
    name = "BaseVoltage.nominalVoltage"
    for base, (kind, factor) in zip(bases, _FACTORS.items(), strict=False):
        yield Fault(name, kind, ((base, name, factor * grid.number(base, name)),))
    sound = bases[len(_FACTORS) :]
    for base in sound:
        level = chance.choice([each for each in levels if levels[each] == base])
        if others := _of_other_level(grid, base, sound):
            yield Fault("VoltageLevel.BaseVoltage", "other level", ((level, "VoltageLevel.BaseVoltage", others[0]),))
    areas = {grid.reference(each, "TieFlow.ControlArea"): each for each in grid.owners["TieFlow.ControlArea"]}
    for position, (area, flow) in enumerate(areas.items()):
        name = "ControlArea.netInterchange"
        if position == 0:
            yield Fault("TieFlow.Terminal", "deleted", ((flow, None, None),), area)
        else:
            kind = chance.choice(list(_FACTORS))
            yield Fault(name, kind, ((area, name, _FACTORS[kind] * grid.number(area, name)),))


_FACTORS = {"sign": -1, "zero": 0, "times 1000": 1000, "by 1000": 0.001}


def _number_faults(grid, subject, name, chance):
    value, kilovolts = grid.number(subject, name), grid.kilovolts(subject)
    if not value or (
        "Constant" in name and grid.child(subject, "LoadResponseCharacteristic.exponentModel").text == "true"
    ):
        return
    factors = {kind: factor for kind, factor in _FACTORS.items() if not (kind == "by 1000" and name in COUNTS)}
    label = name + _variant(grid, subject, name)
    if name in KILOVOLTS and kilovolts and not label.endswith("(power)"):
        other = chance.choice(_of_other_level(grid, subject, grid.owners["BaseVoltage.nominalVoltage"]))
        factors |= {"per unit": 1 / kilovolts, "other level": grid.kilovolts(other) / kilovolts}
        if abs(kilovolts - 100) > 30:  # else the value is much the same in either unit
            factors["per cent"] = 100 / kilovolts
    elif name in OHMS and kilovolts:
        factors["per unit"] = BASE_MVA / kilovolts**2
    elif name in SIEMENS and kilovolts:
        factors["per unit"] = kilovolts**2 / BASE_MVA
    elif name in AMPERES and kilovolts:
        factors["per unit"] = 3**0.5 * kilovolts / (1000 * BASE_MVA)
    elif name in MEGAWATTS:
        factors["per unit"] = 1 / BASE_MVA
    elif name in PER_CENT:
        factors["per unit"] = 0.01
    elif name in PER_UNIT:
        factors["per cent"] = 100
    for kind, factor in factors.items():
        if not 0.5 < factor < 2 or kind in ("other level", "per cent"):  # at 10 kV, ohm and per unit are the same
            yield Fault(label, kind, ((subject, name, factor * value),))


def _variant(grid, subject, name):
    """Where one attribute has several meanings, so that a fault shows in one of them only."""
    if name.startswith("RegulatingControl"):
        if not grid.reference(subject, "RegulatingControl.mode").endswith("voltage"):
            return " (power)"
        flags = (grid.child(subject, f"RegulatingControl.{flag}").text for flag in ("enabled", "discrete"))
        if name.endswith("Deadband") and "false" in flags:
            return " (unused)"
        if grid.child(subject, "RegulatingControl.enabled").text == "false":
            return " (unused)"
    if name.endswith("stepVoltageIncrement") and grid.reference(subject, "RatioTapChanger.RatioTapChangerTable"):
        return " (unused)"
    if name == "PowerTransformerEnd.x":
        ends = [each for each in grid.parts[grid.whole[subject]] if grid.child(each, name) is not None]
        return " (three ends)" if len(ends) == 3 else ""
    return " (2.4.15)" if name.startswith("EnergyConsumer") and "cim16" in grid.copy.namespaces["cim"] else ""


def _swapped_ends(grid):
    for transformer in dict.fromkeys(grid.whole[end] for end in grid.owners["PowerTransformerEnd.PowerTransformer"]):
        one, other, *_ = (
            each for each in grid.parts[transformer] if grid.child(each, "TransformerEnd.Terminal") is not None
        )
        if not _of_other_level(grid, one, [other]):
            continue
        terminals = [grid.reference(end, "TransformerEnd.Terminal") for end in (one, other)]
        nodes = [change for name in NODES for change in _exchanged(grid.reference, *terminals, name)]
        yield Fault(NODES[0], "swapped", tuple(nodes))
        for name in "TransformerEnd.Terminal", "TransformerEnd.BaseVoltage":
            yield Fault(name, "swapped", _exchanged(grid.reference, one, other, name))
        for name in "PowerTransformerEnd.ratedU", "TransformerEnd.endNumber":
            yield Fault(name, "swapped", _exchanged(grid.number, one, other, name))


def _exchanged(read, one, other, name):
    first, second = read(one, name), read(other, name)
    return ((one, name, second), (other, name, first)) if first and second else ()


def _wrong_references(grid, chance):
    """To the same kind of object at another voltage."""
    for name in (*NODES, "TransformerEnd.BaseVoltage", "ConductingEquipment.BaseVoltage", "RegulatingControl.Terminal"):
        targets = sorted({grid.reference(each, name) for each in grid.owners[name]})
        voltages = {each: grid.kilovolts(each) for each in targets}
        for each in chance.sample(grid.owners[name], min(60, len(grid.owners[name]))):
            own = voltages[grid.reference(each, name)]
            mode = grid.reference(each, "RegulatingControl.mode") or "voltage"
            if mode.endswith("voltage") and (others := [other for other in targets if _differ(own, voltages[other])]):
                yield Fault(name, "other level", ((each, name, chance.choice(others)),))


def _of_other_level(grid, subject, candidates):
    own = grid.kilovolts(subject)
    return [each for each in candidates if _differ(own, grid.kilovolts(each))]


def _differ(one, other):
    """Voltages such as 380 and 400 kV, or 17 and 20 kV, are one level: sound ratings differ as much."""
    return bool(one and other) and max(one, other) > 1.5 * min(one, other)
