"""The rules that CGMES 3.0 adds."""

from tests.support.cases import Case
from tests.support.editing import delete, drop, new, put, retype, without
from tests.support.headers import document, header

PROFILE = "http://iec.ch/TC57/ns/CIM/%s-EU/3.0"
TAP, SHIFTER = "RatioTapChanger:Corvale TR1 tap changer", "PhaseTapChangerLinear"
TAP_CONTROL = TAP + "/TapChanger.TapChangerControl"
END = TAP + "/RatioTapChanger.TransformerEnd"
LEG = "PowerTransformerEnd:Brackwater TR1 end 2"
MACHINE, UNIT = "SynchronousMachine:Dunmere G1", "HydroGeneratingUnit"
CONTROL = MACHINE + "/RegulatingCondEq.RegulatingControl"
SHUNT, LOAD, LINE = "LinearShuntCompensator", "ConformLoad:Brackwater mill", "ACLineSegment"
INJECTION = "EquivalentInjection:Tie 400 Nordheim injection"
ENDS = "/^Terminal.ConductingEquipment"
NODE = "/Terminal.ConnectivityNode"
POINT = ":Tie 400 Nordheim injection" + ENDS + NODE + "/^eu:BoundaryPoint.ConnectivityNode"
X = ":X"  # the object that a case adds
CONTAINER = "Equipment.EquipmentContainer"
SHORT_CIRCUIT = header("estravia_EQ", "profile", [PROFILE % "CoreEquipment", PROFILE % "ShortCircuit"])
DIAGRAMS = document("DL.xml", "nordheim_GL", PROFILE % "DiagramLayout")
CONVERTER_UNIT = new("DCConverterUnit:Unit")
PATL, TATL = "OperationalLimitType:PATL", "OperationalLimitType:TATL"


def case(rule, breaks, keeps=(), **more):
    return Case("cgmes3-" + rule, breaks, keeps, **more)


def value(rule, selector, property_, breaks, keeps, **more):
    return case(rule, put(selector, property_, breaks), put(selector, property_, keeps), **more)


def signs(rule, classes, *, positive="", not_negative=""):
    """All of a rule's properties in one model, each on a new object of the class that `classes` gives its owner."""

    def edits(at_positive, at_not_negative):
        values = dict.fromkeys(positive.split(), at_positive) | dict.fromkeys(not_negative.split(), at_not_negative)
        owners = {name: name.partition(".")[0] for name in values}
        return [new(f"{classes.get(owners[name], owners[name])}:{name}", {name: v}) for name, v in values.items()]

    return case(rule, edits(0, -1), edits(1, 0), count=len(f"{positive} {not_negative}".split()))


def of(owner, names):
    return "".join(f"{owner}.{name} " for name in names.split())


def curve(*points, class_="ReactiveCapabilityCurve"):
    """The capability curve X, by default of MACHINE, from (P, least Q, most Q)."""
    names = "CurveData.xvalue", "CurveData.y1value", "CurveData.y2value"
    edits = [new(class_ + X)]
    edits += [new("CurveData", {"CurveData.Curve": "@:X", **dict(zip(names, each, strict=True))}) for each in points]
    if class_ == "ReactiveCapabilityCurve":
        edits.append(put(MACHINE, "SynchronousMachine.InitialReactiveCapabilityCurve", "@:X"))
    return edits


def kind(name):
    return put(MACHINE, "SynchronousMachine.type", "cim:SynchronousMachineKind." + name)


def mode(control, name):
    return put(control, "RegulatingControl.mode", "cim:RegulatingControlModeKind." + name)


def dc_terminals(count):
    return [new(f"DCTerminal:T{n}", {"DCTerminal.DCConductingEquipment": "@:X"}) for n in range(count)]


def limit(class_, name, type_):
    values = {"OperationalLimit.OperationalLimitSet": "@:X", "OperationalLimit.OperationalLimitType": "@" + type_}
    return new(f"{class_}:{name}", values)


def same_node(terminal, other):
    return put(terminal, "Terminal.ConnectivityNode", "@" + other + NODE)


def phases(terminal, code):
    return put(terminal, "Terminal.phases", "cim:PhaseCode." + code)


def both_needed(rule, selector, flag, first, second):
    given = [SHORT_CIRCUIT, put(selector, flag, True), put(selector, first, 0)]
    return case(rule, [], put(selector, second, 0), given=given, at=selector)


BOUNDS = "minP", "maxP", "minQ", "maxQ"
CONVERTERS = {"ACDCConverter": "VsConverter"}
FITTING_CURVE = curve((0, -60, 80), (180, -40, 60))
ON_NEW_TERMINAL = new(
    "Terminal:T", {"Terminal.ConductingEquipment": "@:X", "Terminal.ConnectivityNode": "@" + LOAD + ENDS + NODE}
)
CONVERTER_TARGETS = {
    "CsPpccControlKind.activePower": "ACDCConverter.targetPpcc",
    "CsPpccControlKind.dcVoltage": "ACDCConverter.targetUdc",
    "CsPpccControlKind.dcCurrent": "CsConverter.targetIdc",
    "VsPpccControlKind.pPcc": "ACDCConverter.targetPpcc",
    "VsPpccControlKind.udc": "ACDCConverter.targetUdc",
    "VsPpccControlKind.pPccAndUdcDroop": "ACDCConverter.targetPpcc ACDCConverter.targetUdc VsConverter.droop",
    "VsPpccControlKind.pPccAndUdcDroopPilot": "ACDCConverter.targetPpcc ACDCConverter.targetUdc VsConverter.droop",
    "VsPpccControlKind.pPccAndUdcDroopWithCompensation": of("ACDCConverter", "targetPpcc targetUdc")
    + of("VsConverter", "droop droopCompensation"),
    "VsPpccControlKind.phasePcc": "VsConverter.targetPhasePcc",
    "VsQpccControlKind.reactivePcc": "VsConverter.targetQpcc",
    "VsQpccControlKind.voltagePcc": "VsConverter.targetUpcc",
    "VsQpccControlKind.powerFactorPcc": "VsConverter.targetPowerFactorPcc",
    "VsQpccControlKind.pulseWidthModulation": "VsConverter.targetPWMfactor VsConverter.targetPhasePcc",
}


def converters(*, with_targets):
    edits = []
    for control, targets in CONVERTER_TARGETS.items():
        class_ = control[:2] + "Converter"
        values = {f"{class_}.{control[2].lower()}PccControl": "cim:" + control}
        edits.append(new(f"{class_}:{control}", values | dict.fromkeys(targets.split() * with_targets, 1)))
    return edits


CASES = [
    signs(
        "rating-range",
        {"RotatingMachine": "SynchronousMachine", "DCConductingEquipment": "DCBusbar"},
        positive=of("GeneratingUnit", "ratedGrossMaxP ratedGrossMinP ratedNetMaxP")
        + of("PowerElectronicsConnection", "ratedS ratedU")
        + "RotatingMachine.ratedU BatteryUnit.ratedE PowerTransformerEnd.ratedU Switch.ratedCurrent "
        + "DCConductingEquipment.ratedUdc",
        not_negative="RotatingMachine.ratedPowerFactor",
    ),
    signs(
        "converter-rating-range",
        CONVERTERS,
        positive=of("ACDCConverter", "baseS idleLoss switchingLoss resistiveLoss minUdc maxUdc ratedUdc")
        + of("CsConverter", "minAlpha maxAlpha minGamma maxGamma minIdc maxIdc ratedIdc"),
    ),
    signs(
        "line-impedance-range", {}, positive="ACLineSegment.x DCLineSegment.resistance", not_negative="ACLineSegment.r"
    ),
    signs("magnetising-sign", {}, not_negative="PowerTransformerEnd.g"),
    value("magnetising-sign", END, "PowerTransformerEnd.b", 1e-6, -1e-6, at=END),
    signs(
        "compensator-range",
        {"ShuntCompensator": SHUNT},
        positive="ShuntCompensator.voltageSensitivity",
        not_negative="LinearShuntCompensator.gPerSection NonlinearShuntCompensatorPoint.g StaticVarCompensator.slope",
    ),
    signs("accumulator-limit-range", {}, positive="AccumulatorLimit.value"),
    signs(
        "set-point-range",
        {},
        positive="EquivalentInjection.regulationTarget",
        not_negative="ControlArea.pTolerance RegulatingControl.targetDeadband GeneratingUnit.normalPF "
        + "BatteryUnit.storedE EnergySource.voltageAngle EnergySource.voltageMagnitude",
    ),
    signs("load-not-negative", {}, not_negative="EnergyConsumer.p EnergyConsumer.q"),
    signs(
        "converter-target-range",
        CONVERTERS,
        positive="ACDCConverter.targetUdc "
        + of("CsConverter", "targetAlpha targetGamma targetIdc")
        + of("VsConverter", "droop droopCompensation targetPWMfactor targetPhasePcc targetPowerFactorPcc targetUpcc"),
        not_negative="VsConverter.qShare",
    ),
    signs(
        "converter-state-range",
        CONVERTERS,
        positive=of("ACDCConverter", "poleLossP uc udc") + "CsConverter.alpha CsConverter.gamma VsConverter.uv",
        not_negative="VsConverter.delta",
    ),
    value("identifier-text-length", LINE, "eu:IdentifiedObject.shortName", "x" * 13, "x" * 12),
    value("identifier-text-length", LINE, "eu:IdentifiedObject.energyIdentCodeEic", "x" * 15, "x" * 16),
    # Network
    value("dc-container", X, CONTAINER, "@Substation", "@:Unit", given=[CONVERTER_UNIT, new("DCBreaker:X")]),
    value("dc-container", X, CONTAINER, "@:Unit", "@Substation", given=[CONVERTER_UNIT, new("DCLineSegment:X")]),
    case(
        "converter-unit-substation",
        [],
        put(":Unit", "DCConverterUnit.Substation", "@Substation"),
        given=[CONVERTER_UNIT, new("VsConverter:X", {CONTAINER: "@:Unit"})],
    ),
    case("auxiliary-container", [], put(X, CONTAINER, "@Bay"), given=new("SurgeArrester:X"), says="none"),
    case(
        "branch-base-voltage",
        [],
        put(X, "ConductingEquipment.BaseVoltage", "@BaseVoltage"),
        given=new("EquivalentBranch:X"),
    ),
    case("dc-terminal-count", dc_terminals(1), dc_terminals(2), given=new("DCLineSegment:X"), says="Found 1"),
    case("dc-terminal-count", dc_terminals(2), dc_terminals(1), given=new("DCGround:X"), says="Found 2"),
    case(
        "ends-on-one-node",
        same_node(LINE + ENDS, LINE + ENDS + "#1"),
        drop(LINE + ENDS, "Terminal.ConnectivityNode"),
        at=LINE,
    ),
    case("switch-one-voltage", same_node("Disconnector" + ENDS, MACHINE + ENDS), at="Disconnector"),
    case("grounding-phases", phases(":T", "ABC"), phases(":T", "N"), given=[new("Ground:X"), ON_NEW_TERMINAL], at=X),
    case(
        "node-phases",
        phases(LOAD + ENDS, "ABC"),
        phases(LOAD + ENDS, "ABCN"),
        given=[new("Ground:X"), ON_NEW_TERMINAL, phases(":T", "N")],
        at=":T",
    ),
    case(
        "base-voltage-in-level",
        put(LOAD, "ConductingEquipment.BaseVoltage", f"@{LOAD}/{CONTAINER}/VoltageLevel.BaseVoltage"),
        new("SeriesCompensator:X", {CONTAINER: "@VoltageLevel", "ConductingEquipment.BaseVoltage": "@BaseVoltage"}),
        at=LOAD,
    ),
    case("terminal-has-node", drop(LOAD + ENDS, "Terminal.ConnectivityNode"), at=LOAD + ENDS),
    case(  # two connectivity nodes of one topological node
        "node-phases",
        phases(LOAD + ENDS, "AB"),
        phases(LOAD + ENDS, "ABCN"),
        given=[
            new("Terminal:T", {"Terminal.phases": "cim:PhaseCode.ABC"}),
            put(":T", "Terminal.TopologicalNode", f"@{LOAD}{ENDS}/Terminal.TopologicalNode", "TP"),
        ],
        at=LOAD + ENDS,
    ),
    case(
        "branch-phases", phases(LINE + ENDS, "AB"), phases(LINE + ENDS, "ABCN"), given=phases(LINE + ENDS + "#1", "ABC")
    ),
    case(
        "equivalent-not-aggregate",
        put(INJECTION, "Equipment.aggregate", False),
        put(LOAD, "Equipment.aggregate", False),
    ),
    value("transformer-reactance", END, "PowerTransformerEnd.x", -1, 0.1, says="2 ends"),
    value("transformer-reactance", LEG, "PowerTransformerEnd.x", 0, -1, says="3 ends"),
    value("tap-neutral-voltage", TAP, "TapChanger.neutralU", 401, "400.0001", says="expected 400"),
    value("phase-tap-reactance", SHIFTER, "PhaseTapChangerLinear.xMin", 10, "10.890", says="10.89"),
    value(
        "winding-connection-angle",
        X,
        "PhaseTapChangerAsymmetrical.windingConnectionAngle",
        0,
        -150,
        given=new("PhaseTapChangerAsymmetrical:X"),
    ),
    case(
        "converter-transformer",
        [],
        put("PowerTransformer", CONTAINER, "@:Unit"),
        given=[CONVERTER_UNIT, new("CsConverter:X", {CONTAINER: "@:Unit"})],
    ),
    case("one-region", new("GeographicalRegion:X"), new("SubGeographicalRegion:X"), count=2),
    case(
        "substation-count",
        [put(f"VoltageLevel#{n}", "VoltageLevel.Substation", "@Substation") for n in range(7)],
        says="1 Substations for 7",
    ),
    # Limits
    case("limit-duration", put(PATL, "OperationalLimitType.acceptableDuration", 60), says="60 s"),
    case("limit-duration", drop(TATL, "OperationalLimitType.acceptableDuration"), at=TATL),
    value("limit-kind-duration", TATL, "eu:OperationalLimitType.kind", "eu:LimitKind.patl", "eu:LimitKind.tct"),
    case(
        "limit-kind-duration",
        [],
        put(TATL, "OperationalLimitType.acceptableDuration", 0),
        given=put(TATL, "eu:OperationalLimitType.kind", "eu:LimitKind.tc"),
    ),
    value(
        "permanent-limit-class", "VoltageLimit", "OperationalLimit.OperationalLimitType", "@" + PATL, "@:High voltage"
    ),
    *(
        case(
            "limit-kind-once",
            limit(class_, "B", PATL),
            limit(class_, "B", TATL),
            given=[new("OperationalLimitSet:X"), limit(class_, "A", PATL)],
            says=class_,
        )
        for class_ in ("CurrentLimit", "ActivePowerLimit", "ApparentPowerLimit")
    ),
    case(
        "limit-kind-once",
        limit("CurrentLimit", "B", ":Trip"),
        limit("CurrentLimit", "B", PATL),
        given=[
            new("OperationalLimitType:Trip", {"eu:OperationalLimitType.kind": "eu:LimitKind.tc"}),
            new("OperationalLimitSet:X"),
            limit("CurrentLimit", "A", ":Trip"),
        ],
    ),
    value(
        "limit-set-terminal",
        X,
        "OperationalLimitSet.Equipment",
        "@" + LOAD,
        "@" + LINE,
        given=new("OperationalLimitSet:X", {"OperationalLimitSet.Terminal": "@" + LINE + ENDS}),
    ),
    # Machines
    case("machine-rated-s-required", drop(MACHINE, "RotatingMachine.ratedS"), at=MACHINE),
    value("unit-within-rating", UNIT, "GeneratingUnit.maxOperatingP", 201, 200, says="at most 200"),
    value("unit-limits-fit-type", UNIT, "GeneratingUnit.minOperatingP", -1, 0, at=MACHINE),
    case(
        "unit-limits-fit-type",
        kind("motor"),
        kind("generatorOrMotor"),
        given=put(UNIT, "GeneratingUnit.minOperatingP", -1),
    ),
    case("hydro-capability", kind("generatorOrMotor"), kind("generatorOrCondenser"), at=UNIT),
    case(
        "hydro-capability",
        [],
        kind("generatorOrMotor"),
        given=put(
            UNIT, "HydroGeneratingUnit.energyConversionCapability", "cim:HydroEnergyConversionKind.pumpAndGenerator"
        ),
    ),
    value(
        "machine-aggregate", MACHINE, "Equipment.aggregate", False, True, given=put(UNIT, "Equipment.aggregate", True)
    ),
    case("curve-points", curve((-10, -60, 80), (180, -40, 60)), FITTING_CURVE, says="2 points"),
    case("curve-points", FITTING_CURVE, curve((-180, -60, 80), (0, -40, 60)), given=kind("motor")),
    case("curve-points", FITTING_CURVE, curve((-9, -1, 1), (0, -1, 1), (9, -1, 1)), given=kind("generatorOrMotor")),
    case("curve-points", FITTING_CURVE, given=kind("condenser"), says="A condenser"),
    case("curve-has-area", curve((0, 5, 5), (9, 0, 0)), curve((0, -5, 5), (9, 0, 0))),
    case(
        "curve-has-area",
        curve((0, -5, 5), (9, 0, 0), class_="VsCapabilityCurve"),
        curve((0, -5, 5), (9, 0, 1), class_="VsCapabilityCurve"),
    ),
    case("curve-has-area", curve((0, -5, 5), class_="VsCapabilityCurve"), says="one point"),
    case("curve-within-rating", curve((0, -60, 80), (160, -121, 120)), curve((0, -60, 80), (160, -120, 120))),
    case("curve-matches-limits", curve((0, -60, 80), (170, -40, 60)), FITTING_CURVE, says="0 to 180 MW"),
    case("curve-matches-limits", curve((0, -60, 70), (180, -40, 60)), FITTING_CURVE, says="-60 to 80 MVAr"),
    case(
        "injection-curve",
        [],
        put(INJECTION, "EquivalentInjection.regulationCapability", True),
        given=[*FITTING_CURVE, put(INJECTION, "EquivalentInjection.ReactiveCapabilityCurve", "@:X")],
    ),
    # Short circuit
    both_needed("transformer-earthing", END, *of("TransformerEnd", "grounded rground xground").split()),
    both_needed(
        "machine-earthing", MACHINE, *of("SynchronousMachine", "earthing earthingStarPointX earthingStarPointR").split()
    ),
    *(
        value(
            "varistor",
            X,
            "SeriesCompensator." + name,
            breaks,
            keeps,
            given=[
                SHORT_CIRCUIT,
                new(
                    "SeriesCompensator:X",
                    {
                        "SeriesCompensator.varistorPresent": True,
                        "SeriesCompensator.varistorRatedCurrent": 1,
                        "SeriesCompensator.varistorVoltageThreshold": 1,
                    },
                ),
            ],
        )
        for name, breaks, keeps in (
            ("varistorPresent", False, True),
            ("varistorRatedCurrent", 0, 1),
            ("varistorVoltageThreshold", [], 1),
        )
    ),
    # Controls
    case("control-mode", mode(CONTROL, "activePower"), mode(CONTROL, "powerFactor"), at=MACHINE),
    case("control-mode", mode(TAP_CONTROL, "activePower"), mode(TAP_CONTROL, "reactivePower"), at=TAP),
    case("control-mode", mode(SHIFTER + "/TapChanger.TapChangerControl", "currentFlow"), at=SHIFTER),
    case(
        "control-mode",
        mode(CONTROL, "powerFactor"),
        at=X,
        given=new("StaticVarCompensator:X", {"RegulatingCondEq.RegulatingControl": "@" + CONTROL}),
    ),
    case(
        "svc-has-control",
        [],
        put(X, "RegulatingCondEq.RegulatingControl", "@" + CONTROL),
        given=new("StaticVarCompensator:X"),
    ),
    case(
        "control-point-connected",
        drop(CONTROL + "/RegulatingControl.Terminal", "Terminal.ConnectivityNode"),
        drop(LOAD + ENDS, "Terminal.ConnectivityNode"),
    ),
    case("control-point-in-topology", delete(CONTROL + "/RegulatingControl.Terminal", "TP"), delete(LOAD + ENDS, "TP")),
    value(
        "tap-control-local-flow",
        TAP_CONTROL,
        "RegulatingControl.Terminal",
        "@" + LINE + ENDS,
        f"@{END}/TransformerEnd.Terminal",
        given=mode(TAP_CONTROL, "reactivePower"),
        at=TAP,
    ),
    case(
        "converter-tap-control",
        [],
        drop(TAP, "TapChanger.TapChangerControl"),
        given=[CONVERTER_UNIT, put(END + "/PowerTransformerEnd.PowerTransformer", CONTAINER, "@:Unit")],
    ),
    value("fixed-tap-control", TAP, "TapChanger.ltcFlag", False, True),
    case(
        "voltage-target-positive",
        [],
        mode(CONTROL, "reactivePower"),
        given=put(CONTROL, "RegulatingControl.targetValue", 0),
    ),
    case(
        "discrete-deadband",
        [],
        put(TAP_CONTROL, "RegulatingControl.discrete", False),
        given=drop(TAP_CONTROL, "RegulatingControl.targetDeadband"),
    ),
    case(
        "power-factor-bounds",
        [],
        put(CONTROL, "RegulatingControl.maxAllowedTargetValue", 1, "SSH"),
        given=[mode(CONTROL, "powerFactor"), put(CONTROL, "RegulatingControl.minAllowedTargetValue", 0.9, "SSH")],
    ),
    *(
        case(
            "whole-steps",
            [],
            put(TAP_CONTROL, "RegulatingControl.enabled", False),
            at=selector,
            given=[put(SHUNT, "RegulatingCondEq.RegulatingControl", "@" + TAP_CONTROL), put(selector, property_, 1.5)],
        )
        for selector, property_ in (
            (TAP, "TapChanger.step"),
            (TAP + "/^SvTapStep.TapChanger", "SvTapStep.position"),
            (SHUNT, "ShuntCompensator.sections"),
            ("SvShuntCompensatorSections", "SvShuntCompensatorSections.sections"),
        )
    ),
    # 9 steps of 1.25 % either side of 220 kV
    value("tap-target-reachable", TAP_CONTROL, "RegulatingControl.targetValue", 245, 244.75, says="195.25 to 244.75"),
    case(
        "targets-agree",
        [],
        put(CONTROL, "RegulatingControl.targetValue", 224),
        at=TAP_CONTROL,
        given=put(CONTROL, "RegulatingControl.Terminal", f"@{TAP_CONTROL}/RegulatingControl.Terminal"),
    ),
    case(
        "control-in-island",
        put(CONTROL, "RegulatingControl.Terminal", "@:T"),
        at=CONTROL,
        given=[
            new("TopologicalNode:Bus", file="TP"),
            new("ConnectivityNode:Node", {"ConnectivityNode.TopologicalNode": "@:Bus"}),
            new("Terminal:T", {"Terminal.ConnectivityNode": "@:Node"}),
            new("TopologicalIsland:X", {"TopologicalIsland.TopologicalNodes": "@:Bus"}, "SV"),
        ],
    ),
    # Set points
    *(
        value(
            "injection-within-limits",
            X,
            f"{class_}.{name.lower()}",
            breaks,
            keeps,
            given=new(class_ + X, {f"{class_}.{bound}": 10 if "min" in bound else 20 for bound in BOUNDS}),
        )
        for class_, breaks, keeps in (("EquivalentInjection", -21, -20), ("ExternalNetworkInjection", -9, -10))
        for name in "PQ"
    ),
    value("machine-within-limits", MACHINE, "RotatingMachine.p", -181, -180, says="0 to 180"),
    value(
        "machine-within-limits",
        MACHINE,
        "RotatingMachine.p",
        -10,
        0,
        given=put(UNIT, "GeneratingUnit.minOperatingP", 20),
    ),
    value("machine-within-limits", MACHINE, "RotatingMachine.q", 61, -80, says="-60 to 80"),
    value("machine-within-limits", MACHINE, "RotatingMachine.q", -81, 60, given=FITTING_CURVE, says="curve"),
    case(
        "injection-without-regulation",
        [],
        put(INJECTION, "EquivalentInjection.regulationCapability", True),
        given=put(INJECTION, "EquivalentInjection.regulationTarget", 400, "SSH"),
    ),
    value("battery-charge", X, "BatteryUnit.storedE", 11, 10, given=new("BatteryUnit:X", {"BatteryUnit.ratedE": 10})),
    value(
        "nonlinear-sections",
        X,
        "ShuntCompensator.sections",
        1.5,
        "2.0",
        given=[
            new("NonlinearShuntCompensator:X"),
            new(
                "NonlinearShuntCompensatorPoint",
                {
                    "NonlinearShuntCompensatorPoint.NonlinearShuntCompensator": "@:X",
                    "NonlinearShuntCompensatorPoint.sectionNumber": 2,
                },
            ),
        ],
    ),
    value("source-sign", X, "EnergySource.activePower", 1, 0, given=new("EnergySource:X")),
    case(
        "source-power-or-voltage",
        put(X, "EnergySource.activePower", -5),
        given=new(
            "EnergySource:X",
            {"EnergySource.activePower": 0, "EnergySource.reactivePower": 0, "EnergySource.voltageMagnitude": 400},
        ),
    ),
    # Converters
    *(
        value(
            "converter-band-typical",
            X,
            "CsConverter." + name,
            breaks,
            keeps,
            given=new("CsConverter:X", {"CsConverter.operatingMode": "cim:CsOperatingModeKind." + role}),
        )
        for role, name, breaks, keeps in [
            ("rectifier", "minAlpha", 9, 10),
            ("rectifier", "maxAlpha", 19, 18),
            ("inverter", "minGamma", 16, 17),
            ("inverter", "maxGamma", 21, 20),
        ]
    ),
    case(
        "converter-target-required",
        converters(with_targets=False),
        converters(with_targets=True),
        count=len(" ".join(CONVERTER_TARGETS.values()).split()),
    ),
    *(
        value(
            "converter-angle-within-limits",
            X,
            "CsConverter.target" + angle,
            breaks,
            18,
            given=new("CsConverter:X", {"CsConverter.min" + angle: 10, "CsConverter.max" + angle: 18}),
        )
        for angle, breaks in (("Alpha", 9), ("Gamma", 19))
    ),
    value(
        "converter-angle-applies",
        X,
        "CsConverter.operatingMode",
        "cim:CsOperatingModeKind.inverter",
        "cim:CsOperatingModeKind.rectifier",
        given=new("CsConverter:X", {"CsConverter.targetAlpha": 15}),
    ),
    value(
        "converter-gamma-typical",
        X,
        "CsConverter.gamma",
        16,
        17,
        given=new("CsConverter:X", {"CsConverter.operatingMode": "cim:CsOperatingModeKind.inverter"}),
    ),
    # State
    case(
        "position-kept",
        put(TAP_CONTROL, "RegulatingControl.enabled", False),
        given=[put(TAP, "TapChanger.step", 1), put(TAP + "/^SvTapStep.TapChanger", "SvTapStep.position", 2)],
        at=TAP,
    ),
    value(
        "position-kept",
        SHUNT,
        "ShuntCompensator.sections",
        0,
        1,
        given=[
            put(SHUNT, "RegulatingCondEq.controlEnabled", False),
            put(SHUNT + "/^SvShuntCompensatorSections.ShuntCompensator", "SvShuntCompensatorSections.sections", 1),
        ],
    ),
    case("node-named", drop("TopologicalNode", "IdentifiedObject.name"), at="TopologicalNode"),
    value("voltage-collapsed", "TopologicalNode:Corvale 220/^SvVoltage.TopologicalNode", "SvVoltage.v", 88, 89),
    value("voltage-collapsed", "TopologicalNode:Corvale 220/^SvVoltage.TopologicalNode", "SvVoltage.v", 0, 220),
    case("island-required", delete("TopologicalIsland")),
    case(
        "flow-required",
        [],
        new("SvPowerFlow", {"SvPowerFlow.Terminal": "@:T"}, "SV"),
        given=[new("ExternalNetworkInjection:X"), ON_NEW_TERMINAL],
    ),
    case("flow-required", delete(INJECTION + ENDS + "/^SvPowerFlow.Terminal"), at=INJECTION),
    case(
        "position-required", delete(TAP + "/^SvTapStep.TapChanger"), given=put(TAP, "TapChanger.ltcFlag", False), at=TAP
    ),
    case(
        "switch-state-required",
        [],
        put("Breaker", "Equipment.inService", False),
        given=delete("Breaker/^SvSwitch.Switch"),
    ),
    case(
        "status-required",
        [],
        put(LOAD + ENDS, "ACDCTerminal.connected", False),
        given=delete(LOAD + "/^SvStatus.ConductingEquipment"),
        at=LOAD,
    ),
    case(
        "angle-reference-machine",
        [],
        put(MACHINE, "SynchronousMachine.referencePriority", 1),
        says="Aldermoor G1",
        given=put(
            "TopologicalIsland",
            "TopologicalIsland.AngleRefTopologicalNode",
            f"@{MACHINE}{ENDS}/Terminal.TopologicalNode",
        ),
    ),
    # Headers, boundary points, diagrams and locations
    case(
        "header-time-utc",
        header("SV", "created", "2026-01-13T19:00:00+01:00"),
        header("SV", "created", "2026-01-13T18:00:00+00:00"),
    ),
    case("header-time-utc", header("SV", "scenarioTime", "2026-01-14T10:30:00")),
    case("header-authority", header("SV", "modelingAuthoritySet", "")),
    case(
        "header-dependency",
        header("SV", "DependentOn", "@nordheim_SSH"),
        header("SV", "DependentOn", "urn:uuid:00000000-0000-4000-8000-000000000000"),
        says="no TP",
    ),
    case("header-dependency", header("TP", "DependentOn", "@nordheim_EQ"), says="no SSH"),
    case("header-dependency", header("nordheim_OP", "DependentOn", []), says="no EQ"),
    case(
        "header-dependency-kind",
        header("nordheim_GL", "DependentOn", ["@nordheim_EQ", "@TP"]),
        header("nordheim_GL", "DependentOn", ["@nordheim_EQ", "@EQBD"]),
        says="assembled_TP.xml",
    ),
    case(
        "header-dependency-kind",
        header("DL", "DependentOn", "@SV"),
        header("DL", "DependentOn", "@TP"),
        given=DIAGRAMS,
    ),
    case("boundary-injection", retype(INJECTION, "EnergyConsumer"), at=POINT),
    value("boundary-point-text", POINT, "eu:BoundaryPoint.toEndIsoCode", "UK", "GB"),
    value("boundary-point-text", POINT, "eu:BoundaryPoint.fromEndName", "x" * 65, "x" * 64),
    case(
        "boundary-injection",
        retype(INJECTION, "EnergyConsumer"),
        given=without("estravia", "assembled"),
        at=POINT,
    ),
    case(
        "boundary-injection-passive",
        [],
        put(POINT, "eu:BoundaryPoint.isDirectCurrent", True),
        given=put(INJECTION, "EquivalentInjection.regulationCapability", True),
    ),
    value("boundary-tie-flow", POINT, "eu:BoundaryPoint.isExcludedFromAreaInterchange", True, False),
    case(
        "boundary-tie-flow",
        [],
        put(POINT, "eu:BoundaryPoint.isExcludedFromAreaInterchange", True),
        given=[
            without("estravia", "assembled"),
            delete(f"{INJECTION}{ENDS}{NODE}/^Terminal.ConnectivityNode/^TieFlow.Terminal"),
        ],
        at=POINT,
    ),
    case(
        "diagram-style-name",
        new("DiagramStyle:fancy", file="DL"),
        new("DiagramStyle:hybrid", file="DL"),
        given=DIAGRAMS,
    ),
    value(
        "diagram-point-number",
        "DiagramObjectPoint",
        "DiagramObjectPoint.sequenceNumber",
        0,
        1,
        given=[DIAGRAMS, new("DiagramObjectPoint", file="DL")],
    ),
    value(
        "diagram-object-subject",
        X,
        "DiagramObject.IdentifiedObject",
        "@" + UNIT,
        "@" + MACHINE,
        given=[DIAGRAMS, new("DiagramObject:X", file="DL")],
    ),
    case(
        "location-by-points",
        put("Location", "Location.mainAddress", "@StreetAddress"),
        given=new("StreetAddress", file="GL"),
    ),
]
