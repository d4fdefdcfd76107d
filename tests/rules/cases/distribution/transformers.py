"""IEC 61968-11: transformers, their tests and regulators."""

from tests.rules.cases.distribution.network import PHASES, cim14, cim15, cim100, code, phases, value
from tests.support.editing import delete, drop, new, put

WINDING, TAP, CONTROL = "DistributionTransformerWinding", "DistributionTapChanger", "TapChangerControl"
LOW, SHORTED, TEST = ":Main unit W2", ":Main type shorted", ":Main type short circuit"
NO_SHEET = drop(":Main unit", "DistributionTransformer.TransformerInfo")
FOURTH = new(f"{WINDING}:W4", {f"{WINDING}.Transformer": "@:Pole unit"})
OPEN_TEST = new("OpenCircuitTest:Open", {"DistributionWindingTest.FromWinding": "@:Main type 1"})
SCHEDULE = new("RegulatingControl:Control")


def impedance(winding, x):
    return [new("WindingPiImpedance", {"WindingPiImpedance.x": x}), put(winding, f"{WINDING}.PiImpedance", "@new")]


def kind(literal):
    return f"cim:WindingConnection.{literal}"


def monitored(rule, bad, good, selector=TAP, property_=f"{TAP}.monitoredPhase", case=cim14):
    return value(rule, selector, property_, f"cim:PhaseCode.{bad}", f"cim:PhaseCode.{good}", case)


def group(bad, good, case=cim14, property_="TransformerBank.vectorGroup", **more):
    return value("dcim-vector-group", ":Main bank", property_, bad, good, case, **more)


def end(number, connection, clock):
    values = {"PowerTransformer": "@:Main bank", "connectionKind": kind(connection), "phaseAngleClock": clock}
    values = {f"PowerTransformerEnd.{name}": each for name, each in values.items()}
    return new("PowerTransformerEnd", values | {"TransformerEnd.endNumber": number})


CASES = [
    cim100("dcim-transformer-two-windings", delete(LOW), delete(":Pole unit W3"), at=":Main unit"),
    value(
        "dcim-bank-composition",
        ":Pole unit",
        "DistributionTransformer.TransformerBank",
        "@:Main bank",
        "@:Regulator bank",
        at=":Main bank",
    ),
    cim14("dcim-transformer-has-data", [], impedance(LOW, 0), given=NO_SHEET),
    cim15(
        "dcim-transformer-has-data",
        drop(LOW, "TransformerEnd.endNumber"),
        [],
        given=drop(LOW, "TransformerEnd.TransformerEndInfo"),
    ),
    value("dcim-transformer-has-data", LOW, "TransformerEnd.endNumber", 3, 2, cim100),
    cim14("dcim-winding-info-consistent", FOURTH, [], says="4 windings"),
    value("dcim-winding-info-consistent", LOW, f"{WINDING}.WindingInfo", "@:Pole type 2", "@:Main type 2"),
    value("dcim-winding-info-consistent", LOW, "TransformerEnd.endNumber", 1, 2, cim100, says="2 windings use"),
    cim14(
        "dcim-pi-max-three-windings", FOURTH, [], given=drop(":Pole unit", "DistributionTransformer.TransformerInfo")
    ),
    cim14(
        "dcim-pi-reactance-on-primary",
        impedance(LOW, 1.5),
        [*impedance(LOW, 0), *impedance(":Main unit W1", 9), *impedance(":Pole unit W2", 1)],
        at=LOW,
    ),
    cim14("dcim-winding-one-terminal", new("Terminal", {"Terminal.ConductingEquipment": f"@{LOW}"}), [], says="2 term"),
    cim14("dcim-winding-phases", drop(":Regulator A W1", PHASES), drop(LOW, PHASES)),
    cim100("dcim-winding-phases", drop(":Regulator A W1", "TransformerTankEnd.orderedPhases"), []),
    code("dcim-winding-kind-fits-phases", "Main unit W1", "AB", "ABCN", says="kind D"),
    code("dcim-winding-kind-fits-phases", "Pole unit W1", "ABC", "AB", says="kind I"),
    value("dcim-grounding-impedance", LOW, f"{WINDING}.rground", -1, 0),
    value("dcim-grounding-impedance", LOW, "TransformerEnd.xground", -1, 2, cim100),
    value("dcim-ungrounded-no-impedance", ":Main unit W1", f"{WINDING}.xground", 2, 0),
    value("dcim-grounded-needs-neutral", ":Main type 2", "WindingInfo.connectionKind", kind("Y"), kind("Zn"), at=LOW),
    value("dcim-winding-phase-angle", ":Main type 2", "WindingInfo.phaseAngle", 12, 11),
    value("dcim-winding-phase-angle", ":Main type 2", "TransformerEndInfo.phaseAngleClock", -1, 0, cim100),
    value("dcim-winding-hv-first", ":Main type 2", "WindingInfo.ratedU", 35000, 34500, at=":Main type"),
    value("dcim-winding-sequence-order", ":Pole type 3", "WindingInfo.sequenceNumber", 2, 4),
    value("dcim-winding-sequence-order", ":Pole type 3", "TransformerEndInfo.ratedU", 240, 110, cim15),
    value("dcim-winding-rating-order", ":Pole type 1", "WindingInfo.ratedS", 0, 1),
    value("dcim-winding-rating-order", ":Pole type 1", "WindingInfo.shortTermS", 24000, 25000),
    value("dcim-winding-rating-order", ":Pole type 1", "TransformerEndInfo.emergencyS", 24000, 25000, cim100),
    value("dcim-winding-rating-order", ":Pole type 1", "WindingInfo.insulationU", 7000, 0),
    group("Dyn11", "Dy1", says="clock number 1"),
    group("Yyn1", "D yn 1", says="kind D"),
    group("Dyn1", "Dyn11", given=put(":Main type 2", "WindingInfo.phaseAngle", 11)),
    group(
        "YNyn0y5",
        "YNyd5",
        cim100,
        "PowerTransformer.vectorGroup",
        given=[delete(":Main unit"), end(1, "Yn", 0), end(2, "Yn", 0), end(3, "D", 5)],
        says="winding 3",
    ),
    cim14("dcim-spec-one-test-kind", put(SHORTED, "ToWindingSpec.OpenCircuitTests", "@:Open"), [], given=OPEN_TEST),
    cim14(
        "dcim-spec-one-test-kind",
        [],
        put("new", "ToWindingSpec.ShortCircuitTests", f"@{TEST}"),
        given=new("ToWindingSpec:Spare", {"ToWindingSpec.ToWinding": "@:Main type 2"}),
    ),
    cim14("dcim-short-spec-tap-only", put(SHORTED, "ToWindingSpec.voltage", 400), []),
    value("dcim-test-other-winding", SHORTED, "ToWindingSpec.ToWinding", "@:Main type 1", "@:Main type 2", at=TEST),
    value("dcim-test-other-winding", TEST, "ShortCircuitTest.GroundedEnds", "@:Pole type 2", "@:Main type 2", cim100),
    value("dcim-test-tap-in-range", ":Regulator type shorted", "ToWindingSpec.toTapStep", 33, 32),
    value("dcim-test-tap-in-range", "ShortCircuitTest#1", "ShortCircuitTest.groundedEndStep", -1, 0, cim100),
    value(
        "dcim-test-tap-in-range",
        "ShortCircuitTest#1",
        "DistributionWindingTest.fromTapStep",
        33,
        32,
        given=put(TAP, "RatioTapChanger.Winding", "@:Regulator A W1"),
    ),
    cim14(
        "dcim-test-zero-sequence",
        put("ShortCircuitTest#2", "ShortCircuitTest.leakageImpedanceZero", 9),
        put(TEST, "ShortCircuitTest.leakageImpedanceZero", 9),
    ),
    cim14(
        "dcim-tap-on-distribution-winding",
        [
            new("TransformerWinding:Other"),
            drop(TAP, "RatioTapChanger.Winding"),
            put(TAP, "RatioTapChanger.TransformerWinding", "@:Other"),
        ],
        [],
    ),
    cim14(
        "dcim-tap-one-winding",
        [],
        put(":Regulator A W2", f"{WINDING}.RatioTapChanger", f"@{TAP}"),
        given=drop(TAP, "RatioTapChanger.Winding"),
    ),
    cim14(
        "dcim-tap-one-winding",
        [new("TransformerWinding:Other"), put(TAP, "RatioTapChanger.TransformerWinding", "@:Other")],
        [],
        says="2 windings",
    ),
    cim14(
        "dcim-tap-control-mode",
        put(TAP, "RatioTapChanger.tculControlMode", "cim:TransformerControlMode.reactive"),
        drop(TAP, "RatioTapChanger.tculControlMode"),
    ),
    cim14("dcim-tap-no-schedules", new("TapSchedule:Night", {"TapSchedule.TapChanger": f"@{TAP}"}), []),
    cim14(
        "dcim-tap-no-schedules",
        new("RegulationSchedule:Night", {"RegulationSchedule.RegulatingControl": "@:Control"}),
        [],
        given=[SCHEDULE, put(TAP, "TapChanger.RegulatingControl", "@:Control")],
    ),
    cim14(
        "dcim-tap-unusual-features",
        new("PhaseTapChanger:Shifter", {"PhaseTapChanger.Winding": f"@{LOW}"}),
        new("PhaseTapChanger:Shifter"),
    ),
    *(
        cim14("dcim-tap-unusual-features", new(curve, {f"{curve}.{link}": f"@{TAP}"}), new(curve))
        for curve, link in (("RatioVariationCurve", "RatioTapChanger"), ("ImpedanceVariationCurve", "TapChanger"))
    ),
    monitored("dcim-tap-monitored-phase-match", "BN", "A"),
    monitored("dcim-tap-monitored-phase-match", "B", "A", CONTROL, "RegulatingControl.monitoredPhase", cim100),
    cim14("dcim-tap-monitored-phase-match", phases("Regulator A W2", "AB"), phases("Regulator A W2", "ABCN")),
    monitored("dcim-tap-monitored-phase-values", "ABC", "AC"),
    cim100("dcim-regulator-structure", delete("RatioTapChanger"), [], at=":Regulator A", says="0 tap"),
    cim14(
        "dcim-tap-line-drop-data",
        [],
        put(TAP, f"{TAP}.lineDropCompensation", False),
        given=drop(TAP, f"{TAP}.lineDropX"),
    ),
    cim100("dcim-tap-line-drop-data", drop(CONTROL, f"{CONTROL}.lineDropR"), []),
    value("dcim-tap-voltage-settings", TAP, f"{TAP}.bandVoltage", -2, 0),
    value("dcim-tap-voltage-settings", TAP, f"{TAP}.ctRatio", 0, 1),
    value("dcim-tap-voltage-settings", "TapChangerInfo", "TapChangerInfo.ptRatio", 0, 1, cim15),
    value("dcim-tap-voltage-settings", TAP, f"{TAP}.limitVoltage", 119, 0),
    value("dcim-tap-voltage-settings", CONTROL, f"{CONTROL}.maxLimitVoltage", 119, 120, cim100),
    value("dcim-tap-voltage-base", TAP, f"{TAP}.targetVoltage", 7200, 126, says="means 432000"),
    value("dcim-tap-voltage-base", ":Regulator type 2", "WindingInfo.ratedU", 2.4, 12.47, count=3),
    value("dcim-tap-voltage-base", "TapChangerInfo", "TapChangerInfo.ptRatio", 20, 60, cim15),
    value("dcim-tap-voltage-base", "RatioTapChanger", "TapChanger.ptRatio", 20, 60, cim100),
]
