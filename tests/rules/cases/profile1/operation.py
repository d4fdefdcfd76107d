"""ENTSO-E Profile 1: controls, injections, limits and state variables."""

from tests.support.editing import delete, drop, new, put, retype
from tests.support.profile1 import (
    LINE,
    LOAD,
    MACHINE,
    NAME,
    PARALLEL,
    PRIMARY,
    SECONDARY,
    SHIFTER,
    SHUNT,
    TAP,
    TRANSFORMER,
    case,
    flow,
    node,
    puts,
    terminal,
    valued,
)

MODE, RANGE, DISCRETE = (f"RegulatingControl.{member}" for member in ("mode", "targetRange", "discrete"))
KIND = "cim:RegulatingControlModeKind."
FIXED, VOLTAGE, STEPPED = ":Corvale PST control", ":Corvale G1 control", ":Brackwater bank control"
HYDRO, THERMAL, FACTOR = "HydroGeneratingUnit", "ThermalGeneratingUnit", "GeneratingUnit.normalPF"
LISTED = "ControlAreaGeneratingUnit.GeneratingUnit"
RESPONSE = "LoadResponseCharacteristic"
TYPE, DURATION = "OperationalLimit.OperationalLimitType", "OperationalLimitType.acceptableDuration"
SECTIONS, POSITION = "SvShuntCompensatorSections", "SvTapStep.continuousPosition"
IN_USE, CONNECTED = SECTIONS + ".continuousSections", "Terminal.connected"
SHIFTER_STEP, VOLTAGE_AT_LOAD = SHIFTER + "/^SvTapStep.TapChanger", node(LOAD) + "/^SvVoltage.TopologicalNode"


def limit(equipment, end=0, position=0):
    return f"{terminal(equipment, end)}/^OperationalLimitSet.Terminal/^OperationalLimit.OperationalLimitSet#{position}"


def limit_type(name, seconds=""):
    return new(f"OperationalLimitType:{name}", {DURATION: seconds}, "nordheim_EQ")


def list_in_area(unit):
    return new("ControlAreaGeneratingUnit", {"ControlAreaGeneratingUnit.ControlArea": "@:Estravia", LISTED: "@" + unit})


CASES = [
    case(
        "p1-tap-control-discrete",
        put(FIXED, MODE, KIND + "activePower"),
        [],
        given=put(FIXED, DISCRETE, False),
        at=SHIFTER,
    ),
    case("p1-control-target", drop(VOLTAGE, RANGE), put(VOLTAGE, RANGE, 0), at=VOLTAGE),
    case("p1-control-fixed-no-range", put(FIXED, RANGE, 0), [], at=FIXED),
    valued("p1-control-range-nonnegative", VOLTAGE, RANGE, -1, 0),
    case("p1-control-single-device", put(TAP, "TapChanger.RegulatingControl", "@" + STEPPED), [], at=STEPPED),
    case("p1-control-has-device", drop(SHIFTER, "TapChanger.RegulatingControl"), [], at=FIXED),
    valued("p1-control-mode-fits-device", FIXED, MODE, KIND + "voltage", KIND + "currentFlow"),
    valued("p1-control-mode-fits-device", VOLTAGE, MODE, KIND + "admittance", KIND + "reactivePower"),
    valued("p1-control-mode-fits-device", STEPPED, MODE, KIND + "activePower", KIND + "admittance"),
    valued("p1-slack-present", HYDRO, FACTOR, 0.5, "1.0", given=drop(THERMAL, FACTOR)),
    case("p1-slack-per-control-area", put(HYDRO, FACTOR, 0), [], at=":Estravia", says="0 units"),
    case("p1-slack-per-control-area", list_in_area(THERMAL), list_in_area(HYDRO), says="2 units"),
    valued("p1-slack-value", HYDRO, FACTOR, 0.5, "0.0"),
    case("452-control-area-unit-once", list_in_area(HYDRO), list_in_area(THERMAL), at=HYDRO),
    case("p1-unit-one-machine", put(MACHINE, "SynchronousMachine.MemberOf_GeneratingUnit", "@" + THERMAL), [], count=2),
    case(
        "p1-most-specific-class", [], delete("HydroPump"), given=retype(HYDRO, "GeneratingUnit"), says="Corvale G1 unit"
    ),
    case("p1-fuel-one-unit", new("FossilFuel:Spare"), [], at=":Spare"),
    valued("p1-unit-p-order", HYDRO, "GeneratingUnit.minOperatingP", 201, 200),
    case("p1-machine-q-limits", drop(MACHINE, "SynchronousMachine.minQ"), [], at=MACHINE),
    valued("p1-machine-q-order", MACHINE, "SynchronousMachine.minQ", 121, 120),
    valued(
        "p1-machine-mode-fits-type",
        MACHINE,
        "SynchronousMachine.type",
        "cim:SynchronousMachineType.condenser",
        "cim:SynchronousMachineType.generator_or_condenser",
    ),
    case(
        "p1-machine-mode-fits-type",
        put(MACHINE, "SynchronousMachine.operatingMode", "cim:SynchronousMachineOperatingMode.condenser"),
        [],
    ),
    valued("p1-percent-range", MACHINE, "SynchronousMachine.qPercent", 101, 0),
    valued("p1-percent-range", HYDRO, "GeneratingUnit.governorSCD", -1, 4),
    valued("p1-curve-x-unique", "CurveData", "CurveData.xvalue", "7e2", 699, says="700 MW"),
    valued("p1-curve-y-order", "CurveData", "CurveData.y1value", 451, 450),
    case("p1-curve-has-points", delete("CurveData"), [], given=delete("CurveData")),
    case(
        "p1-load-exponent-model",
        [],
        puts(RESPONSE, RESPONSE, qVoltageExponent=2),
        given=puts(RESPONSE, RESPONSE, exponentModel=True, pVoltageExponent=2),
        says="1 of the 2",
    ),
    case(
        "p1-load-zip-model",
        [],
        puts(RESPONSE, RESPONSE, exponentModel=True),
        given=drop(RESPONSE, RESPONSE + ".qConstantCurrent"),
        says="5 of the 6",
    ),
    valued("p1-load-zip-nonzero", RESPONSE, RESPONSE + ".pConstantPower", 0, 5, says="three p"),
    valued("p1-load-zip-nonzero", RESPONSE, RESPONSE + ".qConstantCurrent", -1, 1, says="three q"),
    valued("p1-limit-type-name", ":TATL", NAME, "TATL 10", "TATL10"),
    case(
        "p1-limit-direction",
        put(":PATL", "OperationalLimitType.direction", "cim:OperationalLimitDirectionKind.high"),
        [],
        says="expected absoluteValue",
    ),
    case("p1-limit-direction", put(":LowVoltage", NAME, "HighVoltage"), [], says="is low; expected high"),
    case("p1-limit-class-fits-type", put("VoltageLimit", TYPE, "@:TATL"), [], at=":TATL"),
    case("p1-limit-class-fits-type", put(limit(LINE), TYPE, "@:LowVoltage"), [], at=":LowVoltage"),
    case("p1-patl-both-ends", delete(limit(LINE, 1)), delete(limit(LINE, 1, 1)), at=LINE),
    case("p1-patl-transformer", delete(limit(PRIMARY)), [], given=delete(limit(SECONDARY)), at=TRANSFORMER),
    case("p1-patl-every-winding", delete(limit(SECONDARY)), [], at=TRANSFORMER, says=SECONDARY[1:]),
    case("p1-limit-other-both-ends", delete(limit(LINE, 1, 1)), delete(limit(PARALLEL)), at=LINE),
    case(
        "p1-limit-other-both-ends",
        [],
        put(limit(SECONDARY), TYPE, "@:TATL"),
        given=put(limit(PRIMARY), TYPE, "@:TATL"),
        at=TRANSFORMER,
    ),
    case("p1-limit-once-per-end", put(limit(LINE, 0, 1), TYPE, "#_Nordheim_PATL"), [], at=terminal(LINE)),
    case(
        "p1-limit-once-per-end",
        [limit_type("TATL", "6e2"), put(limit(LINE), TYPE, "@new")],
        [limit_type("TATL", 60), put(limit(LINE), TYPE, "@new")],
    ),
    valued("p1-limit-permanent-duration", ":PATL", DURATION, 45000, " "),
    valued("p1-limit-tatl-duration", ":TATL", DURATION, "", 1),
    valued("p1-limit-tatl-duration", ":TATL", DURATION, 0, " 60 "),
    case("p1-limit-type-shared", limit_type("PATL"), limit_type("TATL", 60)),
    valued("p1-limit-value-order", limit(PARALLEL), "CurrentLimit.value", 0, 1),
    valued("p1-limit-value-order", limit(LINE, 0, 1), "CurrentLimit.value", 1499, 1500, says="the PATL of 1500 A"),
    case("p1-voltage-limit-pair", delete("VoltageLimit"), [delete("VoltageLimit")] * 2, says="0 high and 1 low"),
    valued("p1-voltage-limit-order", "VoltageLimit#1", "VoltageLimit.value", 420, 419),
    case("p1-flow-injections-only", new("SvPowerFlow", {"SvPowerFlow.Terminal": "@" + terminal(LINE)}, "SV"), []),
    case("p1-flow-coverage", [delete(flow(LOAD)), delete(flow(MACHINE))], [], count=2),
    case(
        "p1-flow-zero-when-open",
        puts(flow(LOAD), "SvPowerFlow", p=0),
        puts(flow(LOAD), "SvPowerFlow", p=0, q="-0"),
        given=put(terminal(LOAD), CONNECTED, False),
        says="80 Mvar",
    ),
    case("p1-shunt-state-coverage", delete(SECTIONS), [], at=SHUNT),
    valued("p1-shunt-sections-range", SECTIONS, IN_USE, 4, 3),
    valued("p1-shunt-sections-range", SECTIONS, IN_USE, -1, 0),
    case("p1-shunt-sections-discrete", [], put(STEPPED, DISCRETE, False), given=put(SECTIONS, IN_USE, 1.5)),
    case("p1-shunt-regulating-connected", put(terminal(SHUNT), CONNECTED, False), [], given=put(SECTIONS, IN_USE, 0)),
    case("p1-tap-position-discrete", put(SHIFTER_STEP, POSITION, 1.5), put("SvTapStep", POSITION, 1.5)),
    valued("p1-tap-position-range", SHIFTER_STEP, POSITION, 16.5, 16, says="-16 to 16"),
    case("p1-tap-state-coverage", put(FIXED, MODE, KIND + "activePower"), [], given=delete(SHIFTER_STEP), at=SHIFTER),
    case("p1-voltage-coverage", delete(VOLTAGE_AT_LOAD), new("TopologicalNode:Z9", file="TP"), at=node(LOAD)),
    valued("p1-voltage-coverage", VOLTAGE_AT_LOAD, "SvVoltage.v", -1, 0),
    valued("p1-voltage-angle-degrees", VOLTAGE_AT_LOAD, "SvVoltage.angle", -361, 200),
]
