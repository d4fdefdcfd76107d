"""Voltages, controls and limits that a wrong export would give."""

from tests.rules.plausibility.cases.edits import swap, value
from tests.support.cases import Case
from tests.support.editing import delete, new, put

V2, PROFILE1 = "cgmes2/clean", "entsoe-profile1/clean"
END, END_VOLTAGE, RATED = ":Corvale TR1 end 2", "TransformerEnd.BaseVoltage", "PowerTransformerEnd.ratedU"
CONTROL, TAP_CONTROL, SHIFTER = ":Dunmere G1 control", ":Corvale TR1 control", ":Dunmere PST control"
TARGET, BAND = "RegulatingControl.targetValue", "RegulatingControl.targetDeadband"
MULTIPLIER = "RegulatingControl.targetValueUnitMultiplier"
LEVEL, LINE, NOMINAL = "VoltageLevel:Corvale 220 kV", "ACLineSegment:Corvale-Dunmere", "BaseVoltage.nominalVoltage"
NODE, TERMINAL = "Terminal.ConnectivityNode", "/^Terminal.ConductingEquipment"
LIMIT = "/^OperationalLimitSet.Terminal/^OperationalLimit.OperationalLimitSet"
LINE_LIMIT, WINDING_LIMIT = LINE + TERMINAL + LIMIT, ":Corvale TR1 end 1/TransformerEnd.Terminal" + LIMIT
SWAP = swap(":Dunmere TR1 T1", ":Dunmere TR1 T2", NODE)
TIE_FLOW = f"ACLineSegment:Tie 220 Dunmere{TERMINAL}#1/^TieFlow.Terminal"


def power_limit(megawatts):
    at = {"OperationalLimit.OperationalLimitSet": f"@{LINE}{TERMINAL}/^OperationalLimitSet.Terminal"}
    return new("ApparentPowerLimit:Power", {**at, "ApparentPowerLimit.value": megawatts})


CASES = [
    *(
        case
        for on in (V2, "cgmes3/clean")
        for case in (
            Case(
                "plausible-swapped-ends",
                SWAP,
                [],
                on=on,
                at="PowerTransformer:Dunmere TR1",
                says="the nodes of their terminals are swapped",
            ),
            value("rated-voltage", END, RATED, 22, 242, "misplaced decimal point", on=on),
            value("equipment-voltage", END, END_VOLTAGE, "@BaseVoltage:400 kV", "@BaseVoltage:220 kV", "400 kV", on=on),
            value("control-target", CONTROL, TARGET, 225, 14.5, "another level", on=on),
            Case(
                "plausible-tie-flows",
                delete(TIE_FLOW),
                put(TIE_FLOW, "TieFlow.Terminal", f"@:Tie 220 Estravia injection{TERMINAL}"),
                on=on,
                at=":Estravia control area",
                says="'Tie 220 Dunmere'",
            ),
        )
    ),
    Case("plausible-tie-flows", delete("TieFlow"), [], on=PROFILE1, says="TieFlow is missing"),
    Case(
        "plausible-swapped-ends",
        swap(":Aldermoor TR1 winding 1", ":Aldermoor TR1 winding 2", "TransformerWinding.ratedU"),
        [],
        on=PROFILE1,
        at=":Aldermoor TR1",
        says="their ratings",
    ),
    value("base-voltage", "BaseVoltage:220 kV", NOMINAL, 220000, 225, "looks like volts"),
    value("nominal-voltage", "BaseVoltage:220 kV", NOMINAL, 0.22, 225, "divided by 1000"),
    value(
        "nominal-voltage", LEVEL, "VoltageLevel.BaseVoltage", "@BaseVoltage:400 kV", "@BaseVoltage:220 kV", "wrong Base"
    ),
    value("rated-voltage", ":Dunmere G1", "RotatingMachine.ratedU", 13800, 15, "looks like volts"),
    value("rated-voltage", "PhaseTapChanger", "TapChanger.neutralU", 1, 380, "per unit", on=PROFILE1),
    value("voltage-limit", "VoltageLimit", "VoltageLimit.value", 0.9, 340, "per unit"),
    value("voltage-limit", LEVEL, "VoltageLevel.highVoltageLimit", 140, 245, "another level"),
    value(
        "voltage-set-point", ":Tie 400 Estravia injection", "EquivalentInjection.regulationTarget", 1.02, 0, "per unit"
    ),
    value("control-target", CONTROL, MULTIPLIER, "cim:UnitMultiplier.M", "cim:UnitMultiplier.none", "M for k"),
    value("control-target", SHIFTER, TARGET, -30000, -300, "kW"),
    value("control-target", ":Aldermoor G1 control", TARGET, 1.02, 21.5, "per unit", on=PROFILE1),
    Case(
        "plausible-control-target",
        [],
        put(":Dunmere G1", "Equipment.inService", False),
        given=put(CONTROL, TARGET, 0.001),
        at=CONTROL,
    ),
    value("deadband", TAP_CONTROL, BAND, 4400, 22, "volts"),
    value("deadband", TAP_CONTROL, BAND, 0.02, 0.5, "per unit"),
    value("current-limit", LINE_LIMIT, "CurrentLimit.value", 1.2, 99999, "kA or per unit", on=V2),
    value("current-limit", WINDING_LIMIT, "CurrentLimit.normalValue", 722000, 1400, "the 721.7 A"),
    value("zero-limit", LINE_LIMIT, "CurrentLimit.value", 0, 900, "missing value"),
    Case("plausible-power-limit", power_limit(450000), power_limit(450), says="kVA", on=V2),
    value("magnitude", LEVEL, "VoltageLevel.lowVoltageLimit", -198, 0, "at least 0"),
]
