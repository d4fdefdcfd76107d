"""What no grid can have is found in every family, under a neutral id where no clause applies."""

import pytest

from cimgraph.profiles.families import families, family
from cimgraph.validation.rules.catalogue import builtin_rules, find_rule
from cimgraph.validation.validator import Options, validate
from tests.rules.cases import cgmes3, physics
from tests.rules.cases.cgmes3 import CONTROL, ENDS, MACHINE, NODE, TAP, TAP_CONTROL, same_node
from tests.support import profile1 as p1
from tests.support.cases import listed
from tests.support.editing import Copy, new, put, without

END, LINE, LEVEL = ":Corvale TR1 end 2", ":Corvale-Dunmere", "VoltageLevel:Corvale 220 kV"
TIE = ":Tie 400 Estravia injection"
V, W = "violation", "warning"


def fault(selector, property_, value):
    return selector, [put(selector, property_, value)]


def added(selector, values):
    return selector, [new(selector, values)]


def both(first, second):
    return first[0], first[1] + second[1]


def table(steps, tap=TAP):
    points = [
        {"RatioTapChangerTablePoint.RatioTapChangerTable": "@:Table", "TapChangerTablePoint.step": n} for n in steps
    ]
    edits = [new("RatioTapChangerTable:Table"), *(new("RatioTapChangerTablePoint", each) for each in points)]
    edits += [put(tap, "TapChanger.lowStep", 1), put(tap, "TapChanger.highStep", 9)]
    return tap, [*edits, put(tap, "RatioTapChanger.RatioTapChangerTable", "@:Table")]


def limit(name, direction, value):
    type_ = new(
        f"OperationalLimitType:{direction}",
        {"OperationalLimitType.direction": "cim:OperationalLimitDirectionKind." + direction},
    )
    links = {"OperationalLimit.OperationalLimitSet": "@:Set", "OperationalLimit.OperationalLimitType": f"@:{direction}"}
    return f":{name}", [type_, new(f"VoltageLimit:{name}", links | {"VoltageLimit.value": value})]


# Rule, severity, the object to blame and the edits. Each list is one model.
IN_BOTH_VERSIONS = [
    (
        "452-min-max-order",
        V,
        *both(fault(MACHINE, "SynchronousMachine.minQ", 80), fault(MACHINE, "SynchronousMachine.maxQ", -60)),
    ),
    (
        "452-min-max-order",
        V,
        *both(fault(LEVEL, "VoltageLevel.lowVoltageLimit", 43560), fault(LEVEL, "VoltageLevel.highVoltageLimit", 242)),
    ),
    ("452-tap-table-steps", V, *table(range(1, 7))),
]
CGMES_2 = [
    ("physics-rating-range", V, *fault(END, "PowerTransformerEnd.ratedU", -220)),
    ("physics-rating-range", V, *fault(":Brackwater TR1 end 2", "PowerTransformerEnd.ratedU", 0)),
    ("physics-set-point-range", V, *fault(TAP_CONTROL, "RegulatingControl.targetDeadband", -4.4)),
    ("physics-voltage-target-positive", V, *fault(CONTROL, "RegulatingControl.targetValue", 0)),
    ("physics-line-impedance-range", V, *fault(LINE, "ACLineSegment.r", -4.2)),
    ("physics-line-impedance-range", V, *fault("ACLineSegment#2", "ACLineSegment.x", 0)),
    ("physics-ends-on-one-node", V, LINE, [same_node(LINE + ENDS, LINE + ENDS + "#1")]),
    ("physics-switch-one-voltage", V, "Breaker", [same_node("Breaker" + ENDS + "#1", MACHINE + ENDS)]),
    ("physics-machine-within-limits", W, *fault(MACHINE, "RotatingMachine.p", -1300)),
    (
        "physics-injection-target",
        V,
        TIE,
        [
            put(TIE, "EquivalentInjection.regulationCapability", True),
            put(TIE, "EquivalentInjection.regulationStatus", True, "estravia_SSH"),
        ],
    ),
    ("physics-compensator-range", V, *fault("LinearShuntCompensator", "LinearShuntCompensator.gPerSection", -1e-5)),
    ("physics-converter-rating-range", V, *added("VsConverter:A", {"ACDCConverter.idleLoss": -1})),
    (
        "physics-converter-target-required",
        V,
        *added("VsConverter:B", {"VsConverter.qPccControl": "cim:VsQpccControlKind.voltagePcc"}),
    ),
    ("physics-percent-range", W, *fault(MACHINE, "SynchronousMachine.qPercent", 1000)),
    (
        "physics-grounding-impedance",
        V,
        *both(fault(END, "TransformerEnd.grounded", True), fault(END, "TransformerEnd.rground", -1)),
    ),
]
VOLTAGE = MACHINE + ENDS + "/Terminal.TopologicalNode"
CGMES_2_SOLVED = [
    ("physics-voltage-collapsed", V, VOLTAGE, [put(VOLTAGE + "/^SvVoltage.TopologicalNode", "SvVoltage.v", 1.02)]),
    ("physics-voltage-angle-degrees", W, *fault("SvVoltage#1", "SvVoltage.angle", 4000)),
    ("physics-converter-state-range", V, *added("VsConverter:A", {"ACDCConverter.poleLossP": -1})),
]
PROFILE_1 = [
    ("physics-rating-range", V, *fault(p1.PRIMARY, "TransformerWinding.ratedU", -400)),
    ("physics-magnetising-sign", V, *fault(p1.PRIMARY, "TransformerWinding.g", -1e-6)),
    ("physics-transformer-rated-s-positive", V, *fault(p1.SECONDARY, "TransformerWinding.ratedS", -1)),
    ("physics-machine-rated-s-positive", V, *fault(p1.MACHINE, "SynchronousMachine.ratedS", -1)),
    ("physics-line-impedance-range", V, *fault(p1.LINE, "Conductor.x", 0)),
    ("physics-length-non-negative", V, *fault(p1.PARALLEL, "Conductor.length", -1)),
    ("physics-compensator-range", V, *fault(p1.SHUNT, "ShuntCompensator.gPerSection", -1e-5)),
    ("physics-base-voltage-positive", V, *fault("BaseVoltage", "BaseVoltage.nominalVoltage", 0)),
    ("physics-voltage-target-positive", V, *fault(":Aldermoor G1 control", "RegulatingControl.targetValue", 0)),
    ("physics-set-point-range", V, *fault("ControlArea", "ControlArea.pTolerance", -1)),
    ("p1-machine-q-order", V, *fault(":Corvale G1", "SynchronousMachine.minQ", 5000)),
]
DISTRIBUTION = [
    ("physics-base-voltage-positive", V, *fault("BaseVoltage", "BaseVoltage.nominalVoltage", -1)),
    ("physics-length-non-negative", V, *fault(":Farm lateral", "Conductor.length", -1)),
    ("physics-line-impedance-range", V, *fault(":Balanced", "PerLengthSequenceImpedance.r", -1)),
    ("physics-ends-on-one-node", V, "Breaker", [same_node("Breaker" + ENDS, "Breaker" + ENDS + "#1")]),
    (
        "physics-shunt-normal-sections",
        V,
        *both(
            fault(":Capacitor", "ShuntCompensator.normalSections", 9),
            fault(":Capacitor", "ShuntCompensator.maximumSections", 1),
        ),
    ),
    ("physics-test-value-range", V, *fault("ShortCircuitTest", "ShortCircuitTest.leakageImpedance", -1)),
]
POINT = {"CurveData.Curve": "@:Curve", "CurveData.xvalue": 0, "CurveData.y1value": 5, "CurveData.y2value": -5}
CIM_100 = [
    ("physics-transformer-r-non-negative", V, *added("PowerTransformerEnd:Lossy", {"PowerTransformerEnd.r": -1})),
    ("physics-tap-step-in-range", V, *fault(":Tap changer A", "TapChanger.step", 99)),
    ("physics-shunt-sections-in-range", V, *fault(":Capacitor", "ShuntCompensator.sections", 99)),
    ("physics-battery-charge", V, *added("BatteryUnit:Battery", {"BatteryUnit.ratedE": 10, "BatteryUnit.storedE": 80})),
    (
        "physics-min-max-order",
        V,
        *added("PhotoVoltaicUnit:Roof", {"PowerElectronicsUnit.minP": 2, "PowerElectronicsUnit.maxP": 1}),
    ),
    (
        "physics-generating-unit-net-below-gross",
        V,
        *added("GeneratingUnit:Unit", {"GeneratingUnit.ratedNetMaxP": 2, "GeneratingUnit.ratedGrossMaxP": 1}),
    ),
    ("physics-limit-value-positive", V, *added("CurrentLimit:Limit", {"CurrentLimit.value": -400})),
    (
        "physics-limit-high-above-low",
        V,
        ":Low",
        [new("OperationalLimitSet:Set"), *limit("High", "high", 110)[1], *limit("Low", "low", 130)[1]],
    ),
    ("physics-reactive-curve-y-order", V, ":Curve", [new("ReactiveCapabilityCurve:Curve"), new("CurveData", POINT)]),
    (
        "physics-transformer-end-own-terminal",
        V,
        *added(
            "PowerTransformerEnd:End",
            {"PowerTransformerEnd.PowerTransformer": "@:Main bank", "TransformerEnd.Terminal": "@:Capacitor T1"},
        ),
    ),
    ("physics-tap-table-steps", V, *table(range(1, 7), ":Tap changer B")),
]
MODELS = {
    "cgmes2 unsolved": CGMES_2,
    "cgmes2 limits": IN_BOTH_VERSIONS,
    "cgmes3 limits": IN_BOTH_VERSIONS,
    "cgmes2 solved": CGMES_2_SOLVED,
    "entsoe-profile1 solved": PROFILE_1,
    "iec61968-11 feeder": DISTRIBUTION,
    "cdpsm feeder": DISTRIBUTION,
    "cim100-distribution feeder": [*DISTRIBUTION, *CIM_100],
}
BY_TABLE = {rule for faults in MODELS.values() for rule, *_ in faults}
# The case that breaks a rule in CGMES 3.0 breaks it in 2.4.15 too.
REPLAYED = {
    neutral: case
    for rule in builtin_rules(family("cgmes2"))
    for case in reversed(cgmes3.CASES)
    if case.rule in rule.other_ids and (neutral := rule.id) not in BY_TABLE and case.count == 1
}


@pytest.mark.parametrize("name", MODELS)
def test_faults_are_found_at_their_object(data, name):
    folder, state = name.split()
    copy, expected = Copy(data / folder / "clean", *[without("assembled")] * (state != "solved")), set()
    for rule, severity, selector, edits in MODELS[name]:
        for edit in edits:
            edit(copy)
        expected.add((rule, severity, copy.iri(selector)))
    verdict = validate(copy.dataset(), Options(is_selected={rule for rule, _, _ in expected}.__contains__))
    assert expected - {(each.rule, each.severity, each.focus) for each in verdict.findings} == set()


@pytest.mark.parametrize("rule", REPLAYED)
def test_a_rule_of_cgmes_3_holds_in_cgmes_2(data, rule):
    case = REPLAYED[rule]
    copy = Copy(data / "cgmes2/clean", *listed(case.given), *listed(case.breaks))
    (finding,) = validate(copy.dataset(), Options(is_selected=rule.__eq__)).findings
    assert finding.severity != "info"
    assert case.says in finding.message


def test_each_neutral_id_is_tried():
    neutral = {rule.id for rule in builtin_rules() if rule.id.startswith("physics-")}
    assert neutral - BY_TABLE - REPLAYED.keys() - {case.rule for case in physics.CASES} == set()


def test_placeholders_of_cgmes_2_are_no_faults(data):
    edits = [
        put("Breaker", "Switch.ratedCurrent", 0),
        put(CONTROL, "RegulatingControl.enabled", False),
        put(CONTROL, "RegulatingControl.targetValue", -9999),
        put(TIE, "EquivalentInjection.regulationTarget", 0),
        put(END, "PowerTransformerEnd.b", 1e-13),
        put(MACHINE, "SynchronousMachine.minQ", 0),
        put(MACHINE, "SynchronousMachine.maxQ", 0),
        put("ConformLoad", "EnergyConsumer.q", -5),
    ]
    dataset = Copy(data / "cgmes2/clean", *edits).dataset()
    assert validate(dataset, Options(is_selected=lambda rule: rule.startswith("physics-"))).findings == ()


def test_one_nominal_voltage_may_be_written_in_two_ways(data):
    edits = [
        new("BaseVoltage:Twin", {"BaseVoltage.nominalVoltage": "1.38e1"}),
        new("VoltageLevel:Level", {"VoltageLevel.BaseVoltage": "@:Twin"}),
        new("ConnectivityNode:Node", {"ConnectivityNode.ConnectivityNodeContainer": "@:Level"}),
        put("Breaker" + ENDS, "Terminal.ConnectivityNode", "@:Node"),
        put("Breaker" + ENDS + "#1", "Terminal.ConnectivityNode", "@" + MACHINE + ENDS + NODE),
    ]
    dataset = Copy(data / "cgmes2/clean", *edits).dataset()
    assert validate(dataset, Options(is_selected="physics-switch-one-voltage".__eq__)).findings == ()


@pytest.mark.parametrize("name", families())
def test_a_family_has_each_rule_under_one_id_with_a_source_that_applies(name):
    rules = {rule.id: rule for rule in builtin_rules(family(name))}
    assert [id_ for id_, rule in rules.items() if not rules.keys().isdisjoint(rule.other_ids)] == []
    assert [id_ for id_ in rules if id_.startswith("cgmes3-") and name != "cgmes3"] == []
    neutral = [rule for id_, rule in rules.items() if id_.startswith("physics-")]
    assert {rule.source for rule in neutral} == {"physics"}
    assert [rule.id for rule in neutral if rule.severity == "info"] == []


def test_a_released_id_keeps_its_family_clause_and_severity():
    released, neutral = find_rule("cgmes3-unit-within-rating"), find_rule("physics-unit-within-rating")
    assert (released.families, released.severity, released.other_ids) == (("cgmes3",), V, (neutral.id,))
    assert released.source.startswith("IEC 61970-452")
    assert (neutral.families, neutral.severity, neutral.why) == (("cgmes2", "iec61970"), W, released.why)
