"""IEC 61970-452: generating units, machines, curves and ranges."""

from collections import defaultdict

from tests.support.cases import Case
from tests.support.editing import drop, new, put

IEC = "iec61970/clean"
MACHINE = "SynchronousMachine:Eskfell G1"
UNIT = "WindGeneratingUnit"
RATED_S, NOMINAL_P = "RotatingMachine.ratedS", "GeneratingUnit.nominalP"
OF_UNIT = "RotatingMachine.GeneratingUnit"
MIN_Q, MAX_Q = "SynchronousMachine.minQ", "SynchronousMachine.maxQ"
# Each class, the class that declares the limits, and the lower and upper one.
LIMITS = [
    ("GeneratingUnit", "GeneratingUnit", "minOperatingP", "maxOperatingP"),
    ("GeneratingUnit", "GeneratingUnit", "ratedGrossMinP", "ratedGrossMaxP"),
    ("SynchronousMachine", "SynchronousMachine", "minQ", "maxQ"),
    ("VoltageLevel", "VoltageLevel", "lowVoltageLimit", "highVoltageLimit"),
    ("EquivalentInjection", "EquivalentInjection", "minP", "maxP"),
    ("EquivalentInjection", "EquivalentInjection", "minQ", "maxQ"),
    ("ExternalNetworkInjection", "ExternalNetworkInjection", "minP", "maxP"),
    ("ExternalNetworkInjection", "ExternalNetworkInjection", "minQ", "maxQ"),
    ("BatteryUnit", "PowerElectronicsUnit", "minP", "maxP"),
    ("PowerElectronicsConnection", "PowerElectronicsConnection", "minQ", "maxQ"),
    ("VsConverter", "ACDCConverter", "minP", "maxP"),
    ("VsConverter", "ACDCConverter", "minUdc", "maxUdc"),
    *(("CsConverter", "CsConverter", f"min{name}", f"max{name}") for name in ("Idc", "Alpha", "Gamma")),
]
SHORT_CIRCUIT_LIMITS = [
    ("PetersenCoil", "PetersenCoil", "xGroundMin", "xGroundMax"),
    ("ExternalNetworkInjection", "ExternalNetworkInjection", "minInitialSymShCCurrent", "maxInitialSymShCCurrent"),
]
LENGTHS = [
    "DCLineSegment.length",
    "Clamp.lengthFromTerminal1",
    "Cut.lengthFromTerminal1",
    "HydroGeneratingUnit.dropHeight",
]
DISTANCES = [f"MutualCoupling.distance{ends}" for ends in (11, 12, 21, 22)]


def value(rule, selector, property_, wrong, right, **more):
    return Case(f"452-{rule}", put(selector, property_, wrong), put(selector, property_, right), at=selector, **more)


def ordered(rule, limits, file="EQ", **more):
    def with_lower(number):
        values = defaultdict(dict)
        for class_, owner, lower, upper in limits:
            values[class_] |= {f"{owner}.{lower}": number, f"{owner}.{upper}": 9}
        return [new(f"{class_}:X", each, file) for class_, each in values.items()]

    says = "is 10; expected at most the matching upper limit, 9"
    return Case(rule, with_lower(10), with_lower(9), count=len(limits), says=says, **more)


def kind(name):
    return put(MACHINE, "SynchronousMachine.type", f"cim:SynchronousMachineKind.{name}")


def mode(name):
    return put(MACHINE, "SynchronousMachine.operatingMode", f"cim:SynchronousMachineOperatingMode.{name}")


def curve(*points, class_="ReactiveCapabilityCurve", style="straightLineYValues", units=("W", "VAr", "VAr")):
    axes = {f"Curve.{axis}Unit": f"cim:UnitSymbol.{unit}" for axis, unit in zip(("x", "y1", "y2"), units, strict=False)}
    names = [f"CurveData.{axis}value" for axis in ("x", "y1", "y2")]
    return [
        new(f"{class_}:C", {"Curve.curveStyle": f"cim:CurveStyle.{style}", **axes}),
        *(new("CurveData", {"CurveData.Curve": "@:C", **dict(zip(names, point, strict=False))}) for point in points),
    ]


MACHINES = [
    value("generating-unit-nominal-p-positive", UNIT, NOMINAL_P, 0, 0.1),
    value("generating-unit-nominal-p-rated-s", UNIT, NOMINAL_P, 60.1, 60, given=put(MACHINE, RATED_S, 60)),
    Case(
        "452-generating-unit-nominal-p-rated-s",
        *(new("SynchronousMachine:X", {OF_UNIT: f"@{UNIT}", RATED_S: mva}) for mva in (40, 40.2)),
        given=[put(MACHINE, RATED_S, 60.1), put(UNIT, NOMINAL_P, 100.3)],
        says="100.1 MVA",
    ),
    Case(
        "452-generating-unit-nominal-p-rated-s",
        [],
        new("SynchronousMachine:X", {OF_UNIT: f"@{UNIT}"}),
        given=put(UNIT, NOMINAL_P, 9000),
    ),
    value(
        "generating-unit-net-below-gross",
        UNIT,
        "GeneratingUnit.ratedNetMaxP",
        51,
        50,
        given=put(UNIT, "GeneratingUnit.ratedGrossMaxP", 50),
    ),
    value("machine-rated-s-positive", MACHINE, RATED_S, 0, 0.1),
    Case("452-machine-q-limits", drop(MACHINE, MIN_Q), [], at=MACHINE),
    Case(
        "452-machine-q-limits",
        [],
        [*curve((0, -1, 1)), put(MACHINE, "SynchronousMachine.InitialReactiveCapabilityCurve", "@:C")],
        given=drop(MACHINE, MAX_Q),
    ),
    Case(
        "452-machine-without-unit-condenser",
        kind("generatorOrCondenser"),
        kind("condenser"),
        given=[drop(MACHINE, OF_UNIT), mode("condenser")],
        says="SynchronousMachine.type is",
    ),
    Case(
        "452-machine-without-unit-condenser",
        [],
        drop(MACHINE, "SynchronousMachine.operatingMode"),
        given=[drop(MACHINE, OF_UNIT), kind("condenser")],
        says="operatingMode is",
    ),
    Case("452-machine-mode-within-type", [], kind("generatorOrMotor"), given=mode("motor"), says="runs as motor"),
    value("machine-reference-priority", MACHINE, "SynchronousMachine.referencePriority", -1, 0),
    value(
        "asynchronous-frequency",
        ":X",
        "AsynchronousMachine.nominalFrequency",
        55,
        "60.0",
        given=[
            new("AsynchronousMachine:X"),
            new("AsynchronousMachine:Y", {"AsynchronousMachine.nominalFrequency": 50}),
        ],
    ),
    value("vs-modulation-index", ":X", "VsConverter.maxModulationIndex", 85, 1, given=new("VsConverter:X")),
]

RANGES = [
    ordered("452-min-max-order", LIMITS),
    ordered("452-min-max-order-short-circuit", SHORT_CIRCUIT_LIMITS, "SC", on=IEC),
    value("length-non-negative", "ACLineSegment", "Conductor.length", -1, 0),
    Case(
        "452-length-non-negative",
        *([new(name.split(".")[0] + ":X", {name: n}) for name in LENGTHS] for n in (-1, 0)),
        count=4,
    ),
    Case(
        "452-length-non-negative",
        *(new("MutualCoupling:X", dict.fromkeys(DISTANCES, n), "SC") for n in (-1, 0)),
        on=IEC,
        count=4,
    ),
]

CURVES = [
    Case("452-curve-x-unique", curve((5, 0, 1), ("5.0", 0, 2)), curve((5, 0, 1), (6, 0, 1)), says="2 points at x = 5"),
    Case(
        "452-curve-constant-one-point",
        curve((0, 0, 1), (1, 0, 2), style="constantYValue"),
        curve((0, 0, 1), style="constantYValue"),
    ),
    Case("452-reactive-curve-y-order", curve((0, 2, 1)), curve((0, 1, 1)), at=":C", says="y1value is 2"),
    Case("452-reactive-curve-y-order", curve((0, 2)), [], says="y2value is none"),
    Case("452-vs-curve-y-order", curve((0, 2, 1), class_="VsCapabilityCurve"), curve((0, 2, 1))),
    Case("452-reactive-curve-units", curve(units=("VA", "W", "W")), curve(units=("W", "VAr")), count=3),
    Case(
        "452-gross-net-curve-units",
        *(curve(class_="GrossToNetActivePowerCurve", units=(unit, unit)) for unit in ("VA", "W")),
        count=2,
    ),
]

CASES = [*MACHINES, *RANGES, *CURVES]
