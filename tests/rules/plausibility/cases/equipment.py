"""Impedances, taps, shunts and powers that a wrong export would give."""

from tests.rules.plausibility.cases.edits import value
from tests.support.cases import Case
from tests.support.editing import new, put, retype

V2, PROFILE1, FEEDER = "cgmes2/clean", "entsoe-profile1/clean", "cim100-distribution/clean"
LINE, END = "ACLineSegment:Corvale-Dunmere", ":Corvale TR1 end 1"  # 4.2 + j28 ohm at 220 kV; a base of 320 ohm
TAP, SHIFTER = ":Corvale TR1 tap changer", ":Dunmere PST tap changer"
SHUNT, MACHINE, LOAD = ":Brackwater capacitor", "SynchronousMachine:Dunmere G1", ":Corvale smelter"


def turned_into(selector, class_, **values):
    """The example grid lacks these classes. `Class_attribute` stands for `Class.attribute`."""
    name = ":" + selector.partition(":")[2]
    return [retype(selector, class_), *(put(name, key.replace("_", "."), each) for key, each in values.items())]


SERIES = turned_into(LINE, "SeriesCompensator", SeriesCompensator_r=0, SeriesCompensator_x=-20)
SVC = turned_into(
    SHUNT, "StaticVarCompensator", StaticVarCompensator_capacitiveRating=121, StaticVarCompensator_inductiveRating=-242
)  # 100 and 50 Mvar at 110 kV
RATINGS = {"ACDCConverter_baseS": 500, "ACDCConverter_ratedUdc": 250}  # 2000 A
CSC = turned_into(LOAD, "CsConverter", **RATINGS)
VSC = [
    *turned_into(LOAD, "VsConverter", **RATINGS),
    put(LOAD, "VsConverter.qPccControl", "cim:VsQpccControlKind.voltagePcc", "SSH"),
]


def angles(*degrees):
    table = {"PhaseTapChangerTablePoint.PhaseTapChangerTable": "@PhaseTapChangerTable"}
    points = (
        {"TapChangerTablePoint.step": step, "PhaseTapChangerTablePoint.angle": each}
        for step, each in enumerate(degrees)
    )
    return [new("PhaseTapChangerTable:Angles"), *(new("PhaseTapChangerTablePoint", table | each) for each in points)]


def shunt_point(section):
    point = "NonlinearShuntCompensatorPoint"
    return new(point, {f"{point}.sectionNumber": section, f"{point}.b": 0.001})


def exponent(number):
    return new("LoadResponseCharacteristic:Motors", {"LoadResponseCharacteristic.qVoltageExponent": number})


def dc_line(ohm):
    return new("DCLineSegment:Pole", {"DCLineSegment.resistance": ohm})


CASES = [
    value("line-reactance", LINE, "ACLineSegment.x", 28000, 280, "at most 1100 ohm at 220 kV"),
    value("line-reactance", ":Aldermoor tie", "Conductor.x", 9000, 90, "milliohm", on=PROFILE1),
    Case(
        "plausible-line-reactance",
        at=LINE,
        breaks=[],
        keeps=put(LINE, "Equipment.aggregate", True),
        given=put(LINE, "ACLineSegment.x", 28000),
    ),
    value("line-resistance", LINE, "ACLineSegment.r", 4.2 / 484, 0.001, "r in per unit", on=V2),
    value("line-resistance", LINE, "ACLineSegment.x", 28 / 484, 2, "x in per unit"),
    value("line-admittance", LINE, "ACLineSegment.bch", 196, 0.005, "microsiemens"),
    value("line-admittance", LINE, "ACLineSegment.bch", 6e-7, 0, "farad"),
    value("line-admittance", LINE, "ACLineSegment.gch", 0.05, 5e-5, "loses 2420 MW"),
    value("line-length", LINE, "Conductor.length", 70000, 1, "metres"),
    value("sign", LINE, "ACLineSegment.bch", -0.0002, 0, "wrong sign"),
    value("series-branch", ":Corvale-Dunmere", "SeriesCompensator.x", -0.04, -5, "per unit", given=SERIES),
    value("transformer-reactance", END, "PowerTransformerEnd.x", 38400, 64, "12000 %"),
    value("transformer-reactance", END, "PowerTransformerEnd.ratedS", 0.5, 100, "0.012 %"),
    value("transformer-reactance", ":Brackwater TR1 end 1", "PowerTransformerEnd.x", -200, -1, "wrong sign"),
    value(
        "transformer-reactance", ":Aldermoor TR1 winding 1", "TransformerWinding.x", 0.13, 13, "per unit", on=PROFILE1
    ),
    value("transformer-resistance", END, "PowerTransformerEnd.r", 768, 5, "240 %"),
    value("transformer-admittance", END, "PowerTransformerEnd.b", -0.005, -0.00003, "160 %"),
    value("tap-reach", TAP, "RatioTapChanger.stepVoltageIncrement", 0.0125, -2.5, "per unit"),
    value("tap-reach", SHIFTER, "PhaseTapChangerLinear.stepPhaseShiftIncrement", 0.017, -3, "radians"),
    value("tap-reach", "RatioTapChanger", "RatioTapChanger.stepVoltageIncrement", 62.5, 1, "100", on=FEEDER),
    value("tap-reactance", SHIFTER, "PhaseTapChangerLinear.xMax", 20000, 30, "milliohm"),
    Case("plausible-tap-table", angles(1, 2, 3, 4, -5, 6, 7, 8, 9), angles(9, 8, 6, 4, 0, -4, -6, -8), says="step 4"),
    value("shunt-size", SHUNT, "LinearShuntCompensator.bPerSection", 15, -0.005, "Mvar, millisiemens"),
    value("shunt-size", ":Brackwater bank", "ShuntCompensator.bPerSection", 0, 0.0002, "missing", on=PROFILE1),
    Case("plausible-shunt-size", shunt_point(0), shunt_point(1), at="NonlinearShuntCompensatorPoint", says="from 0"),
    value("shunt-losses", SHUNT, "LinearShuntCompensator.gPerSection", 0.02, 0.00002, "wrong unit"),
    value("svc", SHUNT, "StaticVarCompensator.capacitiveRating", 1, 60, "12100 Mvar", given=SVC),
    value("svc", SHUNT, "StaticVarCompensator.slope", 3, 0.033, "per cent", given=SVC),
    value("svc", SHUNT, "StaticVarCompensator.q", 100, -100, "about 50 Mvar", given=SVC, file="SSH"),
    value("load", LOAD, "EnergyConsumer.p", 260000, 1200, "looks like kW", on=V2),
    Case("plausible-load-response", exponent(200), exponent(4.5), says="per cent"),
    value("injection", ":Tie 400 Estravia injection", "EquivalentInjection.p", -234000, -2340, "looks like kW"),
    value("rated-power", MACHINE, "RotatingMachine.ratedS", 200000, 1200, "kVA"),
    value("rated-power", ":Brackwater TR1 end 3", "PowerTransformerEnd.ratedS", 0.1, 2, "divided by 1000"),
    value("reactive-limits", MACHINE, "SynchronousMachine.maxQ", 80000, 9999, "kvar"),
    value("reactive-limits", MACHINE, "SynchronousMachine.minQ", -0.3, 0, "per unit"),
    value("reactive-range", MACHINE, "SynchronousMachine.minQ", 60, 0, "wrong sign"),
    Case(
        "plausible-reactive-range",
        put("CurveData", "CurveData.y2value", -20),
        put("CurveData", "CurveData.y2value", 0),
        on=PROFILE1,
        at="ReactiveCapabilityCurve",
        says="wrong sign",
    ),
    value("set-point", MACHINE, "RotatingMachine.p", -1300, -190, "rated 200 MVA", on=V2),
    value("unit-power", ":Dunmere G1 unit", "GeneratingUnit.maxOperatingP", 0.9, 20, "per unit"),
    value("unit-power", ":Dunmere G1 unit", "GeneratingUnit.initialP", 110000, 0, "kW", on=V2),
    value("converter-voltage", LOAD, "ACDCConverter.targetUdc", 250000, 500, "volts", given=CSC),
    value("converter-voltage", LOAD, "ACDCConverter.ratedUdc", 250000, 500, "volts", given=CSC),
    value("converter-voltage", LOAD, "VsConverter.targetUpcc", 0.97, 225, "per unit", given=VSC, file="SSH"),
    value("converter-current", LOAD, "CsConverter.targetIdc", 1.5, 200, "about 2000 A", given=CSC),
    value("converter-losses", LOAD, "ACDCConverter.idleLoss", 1000, 1, "200 %", given=CSC),
    value("converter-angle", LOAD, "CsConverter.targetAlpha", 0.26, 15, "radians", given=CSC),
    Case("plausible-dc-equipment", dc_line(2500), dc_line(25), says="milliohm"),
    value("feeder-voltage", "EnergySource", "EnergySource.voltageMagnitude", 34.5, 19919, "kV, where", on=FEEDER),
    Case(
        "plausible-feeder-winding",
        put(":Main type 1", "TransformerEndInfo.ratedU", 34.5),
        put(":Main type 1", "TransformerEndInfo.ratedU", 19919),
        on=FEEDER,
        at=":Main unit W1",
        says="volts and kV",
    ),
    value("feeder-power", ":Village load", "EnergyConsumer.p", 9e8, 9e6, "900 MW", on=FEEDER),
    value("feeder-power", ":Capacitor", "LinearShuntCompensator.bPerSection", 300, 0.004, "kvar", on=FEEDER),
    Case(
        "plausible-feeder-line",
        put(":Balanced", "PerLengthSequenceImpedance.x", 0.4),
        put(":Balanced", "PerLengthSequenceImpedance.x", 0.004),
        on="cdpsm/clean",
        says="j400 ohm per km",
    ),
]
