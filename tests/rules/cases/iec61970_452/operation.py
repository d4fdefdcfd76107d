"""IEC 61970-452: loads, compensators, controls, areas, limits and mutual couplings."""

from tests.support.cases import Case
from tests.support.editing import drop, new, put, retype, without

CGMES2, IEC = "cgmes2/clean", "iec61970/clean"
NO_STATE = without("SSH", "TP", "SV")
LOAD, SHUNT, CONTROL = ":Eskfell town", ":Brackwater capacitor", ":Aldermoor G1 control"
LOW, HIGH = "VoltageLimit:Low voltage", "VoltageLimit:High voltage"
TATL, LIMIT_SET = "CurrentLimit:TATL", "OperationalLimitSet:Corvale-Eskfell limits"
SHARE = [put(LOAD, "EnergyConsumer.pfixedPct", 40), put(LOAD, "EnergyConsumer.qfixedPct", 40)]
NON_CONFORMING = [
    new("NonConformLoadGroup:Industry", file="estravia_EQ"),
    retype(LOAD, "NonConformLoad"),
    drop(LOAD, "ConformLoad.LoadGroup"),
    put(LOAD, "NonConformLoad.LoadGroup", "@:Industry"),
]
EXPONENTS = {"exponentModel": True, "pVoltageExponent": 1, "qVoltageExponent": 2}
ALL_EXPONENTS = EXPONENTS | {"pFrequencyExponent": 0, "qFrequencyExponent": 0}
SHARES = {"exponentModel": False} | {
    f"{power}Constant{kind}": share
    for power in "pq"
    for kind, share in (("Impedance", 0.7), ("Current", 0.3), ("Power", 0))
}


def owned(class_, values):
    return {f"{class_}.{name}": value for name, value in values.items() if value is not None}


def response(values, **changes):
    return new("LoadResponseCharacteristic:Homes", owned("LoadResponseCharacteristic", values | changes))


def svc(**values):
    return new("StaticVarCompensator:SVC", owned("StaticVarCompensator", values))


def nonlinear(*sections):
    """The example's shunt has three sections."""
    points = ({"NonlinearShuntCompensator": "@" + SHUNT, "sectionNumber": each} for each in sections)
    class_ = "NonlinearShuntCompensatorPoint"
    return [retype(SHUNT, "NonlinearShuntCompensator"), *(new(class_, owned(class_, each)) for each in points)]


def second_control(mode, file="EQ"):
    values = {"Terminal": f"@{CONTROL}/RegulatingControl.Terminal", "mode": f"cim:RegulatingControlModeKind.{mode}"}
    return new("RegulatingControl:Second", owned("RegulatingControl", values), file)


def membership(area):
    values = {"ControlArea": f"@:{area} control area", "GeneratingUnit": "@:Dunmere G1 unit"}
    return new("ControlAreaGeneratingUnit:Again", owned("ControlAreaGeneratingUnit", values))


def power_limit(class_, attribute, value, file="EQ"):
    values = {
        "OperationalLimit.OperationalLimitSet": f"@{TATL}/OperationalLimit.OperationalLimitSet",
        "OperationalLimit.OperationalLimitType": f"@{TATL}/OperationalLimit.OperationalLimitType",
    }
    return new(f"{class_}:Power", values | {f"{class_}.{attribute}": value}, file)


def terminal(equipment, position=0):
    return f":{equipment}/^Terminal.ConductingEquipment#{position}"


def coupling(second, **distances):
    """The first segment is 55 km long."""
    ends = {"First_Terminal": "@" + terminal("Corvale-Eskfell"), "Second_Terminal": "@" + second}
    return new("MutualCoupling:Towers", owned("MutualCoupling", ends | distances))


def coil(**values):
    return new("PetersenCoil:Coil", owned("PetersenCoil", values))


NEIGHBOUR = terminal("Corvale-Dunmere")  # 70 km
MACHINE = "SynchronousMachine:Dunmere G1"

CASES = [
    Case(
        "452-load-injection-defined",
        NO_STATE,
        [NO_STATE, put(LOAD, "EnergyConsumer.qfixed", 50)],
        given=put(LOAD, "EnergyConsumer.pfixed", 190),
        at=LOAD,
    ),
    Case("452-load-injection-defined", NO_STATE, [], given=put(LOAD, "EnergyConsumer.qfixedPct", 40), on=IEC),
    Case(
        "452-conform-load-percent-schedule",
        [],
        new("ConformLoadSchedule:Day", {"ConformLoadSchedule.ConformLoadGroup": "@:Estravia loads"}),
        given=[NO_STATE, *SHARE],
        at=LOAD,
    ),
    Case("452-conform-load-percent-schedule", NO_STATE, [], given=SHARE, on=IEC),
    Case("452-conform-load-percent-schedule", [], without("OP"), given=[NO_STATE, *SHARE], on=IEC),
    Case(
        "452-nonconform-load-percent-schedule",
        [],
        new("NonConformLoadSchedule:Day", {"NonConformLoadSchedule.NonConformLoadGroup": "@:Industry"}),
        given=[NO_STATE, *SHARE, *NON_CONFORMING],
    ),
    Case("452-load-response-exponents", response(EXPONENTS, qVoltageExponent=None), response(EXPONENTS), on=CGMES2),
    Case("452-load-response-exponents", response(EXPONENTS), response(ALL_EXPONENTS)),
    Case("452-load-response-exponents", response(ALL_EXPONENTS, pConstantPower=1), response(SHARES)),
    Case(
        "452-load-response-coefficients",
        response(SHARES, qConstantPower=None),
        response(SHARES, pVoltageExponent=0),
        on=CGMES2,
    ),
    Case("452-load-response-coefficients", response(SHARES, pConstantPower=None), response(SHARES)),
    Case("452-load-response-coefficients", response(SHARES, pVoltageExponent=0), response(ALL_EXPONENTS)),
    Case(
        "452-load-response-p-sum",
        response(SHARES, pConstantPower=0.002),
        response(SHARES, pConstantPower=0.001, qConstantPower=1),
        says="add up to 1.002",
    ),
    Case("452-load-response-q-sum", response(SHARES, qConstantCurrent=None), response(EXPONENTS), says="to 0.7;"),
    Case("452-svc-inductive-negative", svc(inductiveRating=0), svc(inductiveRating=-0.1)),
    Case("452-svc-capacitive-positive", svc(capacitiveRating=0), svc(capacitiveRating=0.1)),
    Case(
        "452-shunt-nominal-voltage",
        put(SHUNT, "ShuntCompensator.nomU", 121.1),
        put(SHUNT, "ShuntCompensator.nomU", 121),
        says="110 kV",
    ),
    Case(
        "452-shunt-nominal-voltage",
        put(SHUNT, "ShuntCompensator.nomU", 98),
        put(SHUNT, "ShuntCompensator.nomU", 99),
        given=drop(terminal("Brackwater capacitor"), "Terminal.ConnectivityNode"),
        on=IEC,
    ),
    *(
        Case(
            "452-shunt-normal-sections",
            put(SHUNT, "ShuntCompensator.normalSections", wrong),
            put(SHUNT, "ShuntCompensator.normalSections", right),
            on=on,
        )
        for wrong, right, on in ((4, 3, "cgmes3/clean"), (-1, 0, CGMES2))
    ),
    Case("452-nonlinear-shunt-points", nonlinear(1, 1), nonlinear(1, 3), on=CGMES2),
    Case("452-nonlinear-shunt-points", nonlinear(1, 4), nonlinear(1, 2, 3), on=CGMES2, says="up to 4"),
    Case("452-nonlinear-shunt-points", nonlinear(1, 3), nonlinear(1, 2, 3), at=SHUNT),
    Case("452-nonlinear-shunt-points", nonlinear(1, 2, 2), nonlinear(3, 2, 1), says="2 different"),
    Case("452-control-has-equipment", drop(":Aldermoor G1", "RegulatingCondEq.RegulatingControl"), [], at=CONTROL),
    Case(
        "452-control-has-equipment",
        [],
        put(":Corvale TR1 control", "TapChangerControl.TapChanger", "@:Corvale TR1 tap changer"),
        given=drop(":Corvale TR1 tap changer", "TapChanger.TapChangerControl"),
        on=IEC,
    ),
    Case("452-control-one-per-terminal", second_control("voltage"), second_control("reactivePower"), says="2 controls"),
    Case("452-control-one-per-terminal", second_control("reactivePower", "OP"), [], on=IEC, says="2 controls"),
    Case(
        "452-control-target-or-schedule",
        [],
        new("RegulationSchedule:Day", {"RegulationSchedule.RegulatingControl": "@" + CONTROL}, "OP"),
        given=drop(CONTROL, "RegulatingControl.targetValue"),
        on=IEC,
    ),
    Case("452-control-area-unit-once", membership("Estravia"), membership("Nordheim"), at=":Dunmere G1 unit"),
    Case("452-control-area-unit-once", membership("Estravia"), membership("Nordheim"), on=CGMES2, says="2 times"),
    *(
        Case(
            "452-limit-set-one-anchor",
            edit,
            [
                drop(LIMIT_SET, "OperationalLimitSet.Terminal"),
                put(LIMIT_SET, "OperationalLimitSet.Equipment", "@:Corvale-Eskfell"),
            ],
            on=on,
            says=says,
        )
        for on in (CGMES2, IEC)
        for edit, says in (
            (drop(LIMIT_SET, "OperationalLimitSet.Terminal"), "nothing"),
            (put(LIMIT_SET, "OperationalLimitSet.Equipment", "@:Corvale-Eskfell"), "both"),
        )
    ),
    *(
        Case("452-limit-value-positive", edit(wrong), edit(right), on=on)
        for on, name, wrong, right in ((CGMES2, "value", 0, 0.1), ("cgmes3/clean", "normalValue", -0.1, 0))
        for edit in (
            lambda value, name=name: put(TATL, f"CurrentLimit.{name}", value),
            lambda value, name=name: put(LOW, f"VoltageLimit.{name}", value),
            lambda value, name=name: power_limit("ActivePowerLimit", name, value),
            lambda value, name=name: power_limit("ApparentPowerLimit", name, value),
        )
    ),
    Case("452-limit-value-positive", put(TATL, "CurrentLimit.value", -1), put(TATL, "CurrentLimit.value", 0)),
    Case(
        "452-limit-value-positive",
        put(TATL, "CurrentLimit.value", 0, "SSH"),
        put(TATL, "CurrentLimit.value", 0, "OP"),
        on=IEC,
    ),
    *(
        Case(
            "452-limit-high-above-low",
            put(LOW, f"VoltageLimit.{name}", 400),
            put(LOW, f"VoltageLimit.{name}", 399.9),
            given=put(HIGH, f"VoltageLimit.{name}", 400),
            at=LOW,
            says=f"{name} is 400",
        )
        for name in ("value", "normalValue")
    ),
    *(
        Case(
            "452-limit-duration-order",
            put(TATL, f"CurrentLimit.{name}", 1999),
            [put(TATL, f"CurrentLimit.{name}", 2000), power_limit("ActivePowerLimit", name, 1400)],
            on=on,
            says="allows 2000 for a longer",
        )
        for on, name in ((CGMES2, "value"), ("cgmes3/clean", "normalValue"))
    ),
    Case(
        "452-limit-duration-order",
        [],
        put("OperationalLimitType:TATL", "eu:OperationalLimitType.kind", "eu:LimitKind.tct"),
        given=put(TATL, "CurrentLimit.normalValue", 1999),
    ),
    Case(
        "452-mutual-coupling-sequence",
        drop(NEIGHBOUR, "ACDCTerminal.sequenceNumber"),
        drop(terminal("Corvale-Dunmere", 1), "ACDCTerminal.sequenceNumber"),
        given=coupling(NEIGHBOUR),
        on=CGMES2,
        at=NEIGHBOUR,
    ),
    Case("452-mutual-coupling-segments", coupling(terminal("Corvale-Eskfell", 1)), coupling(NEIGHBOUR)),
    Case("452-mutual-coupling-segments", coupling(terminal("Corvale TR1")), coupling(NEIGHBOUR), says="Corvale TR1"),
    *(
        Case(
            "452-mutual-coupling-distances",
            coupling(NEIGHBOUR, **{name: length + 1}),
            coupling(NEIGHBOUR, **{name: length}),
            says=f"at most {length}",
        )
        for name, length in (("distance11", 55), ("distance12", 55), ("distance21", 70), ("distance22", 70))
    ),
    Case("452-petersen-coil-typical", coil(offsetCurrent=-61), coil(offsetCurrent=-60, positionCurrent=0.02)),
    Case("452-petersen-coil-typical", coil(positionCurrent=50), coil(positionCurrent=0.2)),
    *(
        Case("452-per-unit-typical", put(MACHINE, name, 20, "SC"), put(MACHINE, name, 10, "SC"), on=IEC, at=MACHINE)
        for name in ("SynchronousMachine.satDirectSubtransX", "SynchronousMachine.x2")
    ),
]
