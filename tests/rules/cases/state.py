"""The solved state. The example's flows come from its generator's own power flow."""

from tests.support.cases import Case
from tests.support.editing import new, put, without
from tests.support.solved import (
    BUS,
    FLOW,
    SOLVED_SECTIONS,
    SOLVED_STEP,
    STATUS,
    TERMINAL,
    VOLTAGE,
    clock,
    equivalent_branch,
    injections_only,
    lagging,
    opposite_sign,
    shift,
)

LINE, TOWN, SHUNT = "ACLineSegment:Corvale-Eskfell", ":Eskfell town", ":Brackwater capacitor"
TAP, AREA, COUPLER = ":Corvale TR1 tap changer", "ControlArea", "Breaker:ALD coupler breaker"
CONVERTER = "VsConverter:Link"
MACHINE, SHIFTER = ":Dunmere G1", "PhaseTapChangerLinear"
CONTROL = MACHINE + "/RegulatingCondEq.RegulatingControl"
TIE = "EquivalentInjection"
SWITCH_STATE = "/^SvSwitch.Switch"


def residue(p, q):
    values = {"SvInjection.TopologicalNode": "@" + TOWN + BUS, "SvInjection.pInjection": p, "SvInjection.qInjection": q}
    return new("SvInjection", values, file="SV")


def limit(class_, value, at, type_):
    values = {f"{class_}.normalValue": value, "OperationalLimit.OperationalLimitSet": "@:Extra set"}
    return [
        new("OperationalLimitSet:Extra set", {"OperationalLimitSet.Terminal": "@" + at + TERMINAL}),
        new(f"{class_}:Extra", values | {"OperationalLimit.OperationalLimitType": "@:" + type_}),
    ]


def limit_type(kind, direction="absoluteValue"):
    values = {
        "eu:OperationalLimitType.kind": "eu:LimitKind." + kind,
        "OperationalLimitType.direction": "cim:OperationalLimitDirectionKind." + direction,
        "OperationalLimitType.isInfiniteDuration": kind != "tatl",
    }
    return new(f"OperationalLimitType:{kind} type", values)


def converter(ac, loss):
    """1000 A at 300 kV, with 1 + 2 + 3 MW of losses."""
    ratings = {"idleLoss": 1, "switchingLoss": 0.002, "resistiveLoss": 3}
    solved = {"idc": -1000, "udc": 300, "poleLossP": loss}
    return [
        new(CONVERTER, {f"ACDCConverter.{name}": value for name, value in ratings.items()}),
        put(CONVERTER, "ACDCConverter.p", ac, file="SSH"),
        *(put(CONVERTER, f"ACDCConverter.{name}", value, file="SV") for name, value in solved.items()),
    ]


def coupler_open(state):
    return [put(COUPLER, "Switch.open", state), put(COUPLER + SWITCH_STATE, "SvSwitch.open", state)]


def load_flow(mw):
    return shift(TOWN + FLOW, "SvPowerFlow.p", mw)


def interchange(mw):
    return shift(AREA, "ControlArea.netInterchange", mw)


PERMANENT = [limit_type("patl"), limit_type("tatl")]
VOLTAGE_TYPES = [limit_type("highVoltage", "high"), limit_type("lowVoltage", "low")]
LEVEL = TOWN + BUS + "/TopologicalNode.ConnectivityNodeContainer"

CASES = [
    Case("456-sv-node-balance", load_flow(0.3), load_flow(0.04), at=TOWN + BUS, says="deficit of 0.3 MW"),
    Case("456-sv-node-balance", [load_flow(5), residue(-5, 0)], [load_flow(5), residue(5, 0)], says="10 MW"),
    Case(
        "456-sv-node-balance", shift(TOWN + FLOW, "SvPowerFlow.q", -2), [], on="cgmes2/clean", says="surplus of 2 Mvar"
    ),
    Case(
        "state-bus-balance",
        load_flow(0.3),
        load_flow(0.04),
        given=injections_only,
        at=TOWN + BUS,
        says="deficit of 0.3 MW",
    ),
    Case("state-bus-residue", residue(0.2, 0), residue(0.05, -0.05), says="0.2 MW"),
    Case("state-bus-residue", residue(0, -3), [], says="3 Mvar are drawn from"),
    Case("state-branch-flow", shift(LINE, "ACLineSegment.x", 1), shift(LINE, "ACLineSegment.x", 0.001), at=LINE),
    Case("state-branch-flow", shift(LINE, "ACLineSegment.bch", 1e-5), [], on="cgmes2/clean", at=LINE),
    Case(
        "state-branch-flow",
        shift(":Brackwater TR1/^PowerTransformerEnd.PowerTransformer#1", "PowerTransformerEnd.x", 1),
        [],
        at=":Brackwater TR1",
    ),
    Case(
        "state-shunt-flow",
        put(SHUNT + SOLVED_SECTIONS, "SvShuntCompensatorSections.sections", 3),
        shift(SHUNT + FLOW, "SvPowerFlow.q", 0.9),
        at=SHUNT,
    ),
    Case(
        "state-voltage-fit",
        shift(LINE + VOLTAGE, "SvVoltage.v", 0.1),
        shift(LINE + VOLTAGE, "SvVoltage.v", 0.001),
        at=LINE + BUS,
    ),
    Case("state-tap-fit", put(TAP + SOLVED_STEP, "SvTapStep.position", 0), [], at=TAP, says="at step -1"),
    Case(
        "state-connection-fit",
        put(LINE + TERMINAL, "ACDCTerminal.connected", False),
        [],
        given=injections_only,
        at=LINE,
        says="if it is closed",
    ),
    Case("state-connection-fit", coupler_open(True), coupler_open(False), given=injections_only, at=COUPLER),
    Case("state-open-switch-flow", coupler_open(True), put(COUPLER, "Switch.open", True), at=COUPLER),
    Case(
        "state-closed-switch-voltage",
        put(":DUN PST bypass", "Switch.retained", True),
        [],
        given=put(":DUN PST bypass", "Switch.open", False),
        on="cgmes2/clean",
        at=":DUN PST bypass",
    ),
    Case(
        "state-dead-bus",
        [],
        [put(":Eskfell G1" + FLOW, f"SvPowerFlow.{each}", 0) for each in "pq"],
        given=[injections_only, put(":Eskfell G1" + VOLTAGE, "SvVoltage.v", 0)],
        at=":Eskfell G1" + BUS,
    ),
    Case(
        "state-dead-bus",
        put(":Eskfell TR1" + VOLTAGE, "SvVoltage.v", 0),
        [],
        given=injections_only,
        says="to 3 live buses",
    ),
    # The town draws 190 MW and 50 Mvar, or 196.5 MVA; at 105 to 121 kV that is 940 to 1080 A.
    Case(
        "state-overload",
        limit("CurrentLimit", 900, TOWN, "patl type"),
        limit("CurrentLimit", 900, TOWN, "tatl type"),
        given=PERMANENT,
        at=TOWN,
        says="900 A",
    ),
    Case(
        "state-overload",
        limit("ApparentPowerLimit", 196, TOWN, "patl type"),
        limit("ApparentPowerLimit", 197, TOWN, "patl type"),
        given=PERMANENT,
        says="196.5 MVA",
    ),
    Case(
        "state-overload",
        limit("ActivePowerLimit", 152, TOWN, "patl type"),
        limit("ActivePowerLimit", 191, TOWN, "patl type"),
        given=PERMANENT,
        says="125 %",
    ),
    Case(
        "state-voltage-limit",
        limit("VoltageLimit", 32.9, ":Eskfell G1", "highVoltage type"),
        limit("VoltageLimit", 33, ":Eskfell G1", "highVoltage type"),
        given=VOLTAGE_TYPES,
        at=":Eskfell G1" + BUS,
        says="at most 32.9 kV",
    ),
    Case(
        "state-voltage-limit",
        limit("VoltageLimit", 33.1, ":Eskfell G1", "lowVoltage type"),
        limit("VoltageLimit", 33, ":Eskfell G1", "lowVoltage type"),
        given=VOLTAGE_TYPES,
        says="no less than 33.1 kV",
    ),
    Case(
        "state-voltage-limit",
        put(LEVEL, "VoltageLevel.highVoltageLimit", 100),
        put(LEVEL, "VoltageLevel.highVoltageLimit", 0),
        at=TOWN + BUS,
    ),
    Case("state-injection-p", put(TOWN, "EnergyConsumer.p", 201), put(TOWN, "EnergyConsumer.p", 199), says="201 MW"),
    Case("state-injection-q", put(TOWN, "EnergyConsumer.q", -1), put(TOWN, "EnergyConsumer.q", 1), at=TOWN),
    Case(
        "state-injection-q",
        put(MACHINE, "RegulatingCondEq.controlEnabled", False),
        [],
        given=shift(MACHINE, "RotatingMachine.q", 60),
        at=MACHINE,
    ),
    Case(
        "state-injection-q",
        put(CONTROL, "RegulatingControl.enabled", False),
        [],
        given=shift(MACHINE, "RotatingMachine.q", 60),
        on="cgmes2/clean",
    ),
    Case("state-vector-group", lagging(MACHINE, 5), [], given=clock(":Dunmere TR1", 5), at=":Dunmere TR1"),
    Case("state-equivalent-ratio", equivalent_branch(1), equivalent_branch(110 / 100), at=":Equivalent"),
    Case("state-phase-shift-sign", opposite_sign, [], at=SHIFTER, says="opposite sign convention"),
    Case("state-tap-step", put(TAP, "TapChanger.step", 2), put(TAP, "TapChanger.step", 1), at=TAP, says="step -1"),
    Case(
        "state-shunt-sections",
        put(SHUNT, "RegulatingCondEq.controlEnabled", False),
        put(SHUNT, "RegulatingCondEq.controlEnabled", True),
        given=put(SHUNT, "ShuntCompensator.sections", 1),
        says="control is off",
    ),
    Case(
        "state-shunt-sections",
        put(SHUNT, "ShuntCompensator.sections", 5),
        put(SHUNT, "ShuntCompensator.sections", 4),
        given=[put(SHUNT, "RegulatingCondEq.controlEnabled", True), put(SHUNT, "ShuntCompensator.maximumSections", 5)],
    ),
    Case(
        "state-in-service",
        [],
        put(TOWN + STATUS, "SvStatus.inService", False),
        given=put(TOWN, "Equipment.inService", False),
        at=TOWN,
    ),
    Case(
        "state-out-of-service",
        [],
        put(TOWN + TERMINAL, "ACDCTerminal.connected", False),
        given=put(TOWN + STATUS, "SvStatus.inService", False),
        at=TOWN,
    ),
    Case("state-switch-status", put(COUPLER, "Switch.open", True), coupler_open(True), says="open in SSH"),
    Case("state-interchange", interchange(55), interchange(45), at=AREA),
    Case("state-interchange", interchange(-195), interchange(-205), given=injections_only, on="cgmes2/clean"),
    Case("state-interchange-far", interchange(205), interchange(195), at=AREA),
    Case(
        "state-boundary-exchange",
        shift(TIE, "EquivalentInjection.p", 11),
        shift(TIE, "EquivalentInjection.p", 9),
        given=without("SV", "TP"),
        says="11 MW",
    ),
    Case(
        "state-boundary-exchange",
        shift(TIE, "EquivalentInjection.q", 51),
        shift(TIE, "EquivalentInjection.q", 49),
        on="cgmes2/clean",
        says="51 Mvar",
    ),
    Case("456-converter-pole-loss", converter(306, 4), converter(306, 6.5), at=CONVERTER, says="give 6 MW"),
    Case("456-converter-power-balance", converter(294, 6), converter(306, 6), at=CONVERTER, says="288 MW"),
    Case("456-converter-power-balance", converter(-306, 6), converter(-294, 6), says="312 MW"),
]
