"""The rules that no standard states, and the additions to released ones. test_physics.py has the other families."""

from functools import partial

from tests.rules.cases.cgmes3 import ENDS, FITTING_CURVE, INJECTION, LINE, MACHINE, X, kind
from tests.support import profile1 as p1
from tests.support.cases import Case
from tests.support.editing import ABOUT, RESOURCE, drop, new, put, without
from tests.support.headers import header

v2 = partial(Case, on="cgmes2/clean")
cim100 = partial(Case, on="cim100-distribution/clean")

FLOW = MACHINE + ENDS + "/^SvPowerFlow.Terminal"
AREA, STATUS, TARGET = "ControlArea", "EquivalentInjection.regulationStatus", "EquivalentInjection.regulationTarget"
# 25 kVA at 7.2 kV: 100 % is 2073.6 ohm. Its leakage impedance is 2 %, and so is a load loss of 0.5 kW.
TEST, IMPEDANCE = ":Pole type short circuit", "ShortCircuitTest.leakageImpedance"
NO_LOAD = new("NoLoadTest:X", {"NoLoadTest.EnergisedEnd": "@:Pole type 1", "NoLoadTest.excitingCurrent": 1})
ON_BUS = "Terminal.TopologicalNode"


def value(rule, selector, property_, breaks, keeps, case=Case, **more):
    return case(rule, put(selector, property_, breaks), put(selector, property_, keeps), **more)


def solved(property_, breaks, keeps, **more):
    return value("physics-solved-machine-within-limits", FLOW, property_, breaks, keeps, at=MACHINE, **more)


def supersedes(file, other):
    def edit(copy):
        headers = [copy.root_for(each).find(copy.tag("md:FullModel")) for each in (file, other)]
        copy.append(headers[0], "md:Model.Supersedes", "#")
        headers[0][-1].set(RESOURCE, headers[1].get(ABOUT) + ("" if file == other else "0"))

    return edit


CASES = [
    solved("SvPowerFlow.p", -182, -180.5, says="182 MW"),
    solved("SvPowerFlow.p", 5, 0, says="-5 MW"),
    solved("SvPowerFlow.q", 62, 60.5, says="-62 Mvar"),
    solved("SvPowerFlow.q", -82, -80.5, given=FITTING_CURVE, says="capability curve"),
    value("physics-solved-machine-within-limits", p1.flow(p1.MACHINE), "SvPowerFlow.p", -9000, 0, p1.case),
    value("physics-power-factor", MACHINE, "RotatingMachine.ratedPowerFactor", 85, 1),
    value(
        "physics-tap-ratio-positive", "new", "TapChangerTablePoint.ratio", 0, 1, given=new("RatioTapChangerTablePoint")
    ),
    v2(
        "physics-injection-target",
        [],
        put(INJECTION, TARGET, 405, "SSH"),
        given=put(INJECTION, STATUS, True, "nordheim_SSH"),
    ),
    value("physics-injection-target", INJECTION, STATUS, True, False, v2, given=put(INJECTION, TARGET, 0)),
    value(
        "physics-interchange-of-injections",
        AREA + ":Estravia control area",
        "ControlArea.netInterchange",
        -267.5,
        310,
        given=without("assembled"),
        says="import 267.5",
    ),
    v2(
        "physics-converter-target-range",
        put(X, "VsConverter.pPccControl", "cim:VsPpccControlKind.udc"),
        put(X, "VsConverter.pPccControl", "cim:VsPpccControlKind.pPcc"),
        given=new("VsConverter:X", {"ACDCConverter.targetUdc": 0}),
    ),
    # Bus-branch models
    p1.case("physics-ends-on-one-node", put(p1.terminal(p1.LINE), ON_BUS, "@" + p1.node(p1.LINE, 1)), [], at=p1.LINE),
    p1.case("physics-ends-on-one-node", put(p1.terminal(p1.PRIMARY), ON_BUS, "@" + p1.node(p1.SECONDARY)), []),
    v2(
        "physics-ends-on-one-node",
        [drop(f"{LINE}{ENDS}#{n}", "Terminal.ConnectivityNode") for n in (0, 1)],
        [],
        given=put(LINE + ENDS, ON_BUS, f"@{LINE}{ENDS}#1/{ON_BUS}"),
        says="TopologicalNode",
    ),
    p1.case(
        "physics-switch-one-voltage",
        put(p1.terminal(p1.SWITCH), ON_BUS, "@" + p1.node(":Aldermoor G1")),
        put(p1.terminal(p1.SWITCH), ON_BUS, "@" + p1.node(p1.LINE)),
        at=p1.SWITCH,
    ),
    value("physics-winding-impedance", p1.PRIMARY, "TransformerWinding.x", -20, 20, p1.case, at=p1.TRANSFORMER),
    value("physics-winding-impedance", p1.PRIMARY, "TransformerWinding.r", -1, 0, p1.case, says="r = -1 "),
    value("p1-voltage-limit-order", "VoltageLimit#1", "VoltageLimit.value", -400, 400, p1.case, says="more than 0"),
    # Transformer tests
    value("physics-test-value-range", TEST, IMPEDANCE, 0, 0.1, cim100),
    value("physics-test-value-range", TEST, "ShortCircuitTest.loss", -0.1, 0, cim100),
    value("physics-test-value-range", TEST, "ShortCircuitTest.loadLoss", -0.1, 0, on="iec61968-11/clean"),
    value("physics-test-value-range", X, "NoLoadTest.excitingCurrent", 101, 0, cim100, given=NO_LOAD),
    value("physics-test-values-agree", TEST, "ShortCircuitTest.loss", 1, 0.5, cim100, says="82.944 ohm"),
    value("physics-test-values-agree", TEST, IMPEDANCE, 41472, 2000, cim100, says="2073.6 ohm"),
    value("physics-test-values-agree", X, "NoLoadTest.loss", 60, 0.25, cim100, given=NO_LOAD, says="0.25 kVA"),
    # Headers
    Case("header-self-reference", header("nordheim_GL", "DependentOn", "@nordheim_GL"), [], says="this very model"),
    v2("header-self-reference", supersedes("nordheim_SSH", "nordheim_SSH"), supersedes("nordheim_SSH", "nordheim_GL")),
    v2("header-self-reference", header("nordheim_EQ", "DependentOn", "@nordheim_GL"), [], count=2, says="circle"),
    # CGMES 3.0 alone
    value(
        "cgmes3-equivalent-branch-asymmetric",
        X,
        "EquivalentBranch.x21",
        11,
        10,
        given=new("EquivalentBranch:X", {"EquivalentBranch.r": 1, "EquivalentBranch.x": 10}),
    ),
    Case("cgmes3-condenser-unit", [], drop(MACHINE, "RotatingMachine.GeneratingUnit"), given=kind("condenser")),
    Case(
        "cgmes3-limit-set-auxiliary",
        [],
        put(":Set", "OperationalLimitSet.Equipment", "@:X"),
        given=[
            new("Terminal:T"),
            new("CurrentTransformer:X", {"AuxiliaryEquipment.Terminal": "@:T"}),
            new("OperationalLimitSet:Set", {"OperationalLimitSet.Terminal": "@:T"}),
        ],
    ),
    Case(
        "cgmes3-boundary-point-branch",
        put(INJECTION + ENDS, "Terminal.ConnectivityNode", "@:Node"),
        [],
        given=[
            new("ConnectivityNode:Node"),
            new("eu:BoundaryPoint:X", {"eu:BoundaryPoint.ConnectivityNode": "@:Node"}),
        ],
        at=X,
    ),
    Case(
        "cgmes3-machine-within-limits",
        put(MACHINE, "RotatingMachine.q", 5),
        put(MACHINE, "RotatingMachine.q", 0),
        given=[put(MACHINE, f"SynchronousMachine.{name}", 0) for name in ("minQ", "maxQ")],
    ),
    value(
        "cgmes3-voltage-target-positive",
        MACHINE + "/RegulatingCondEq.RegulatingControl",
        "RegulatingControl.targetValue",
        0,
        14,
        given=put(MACHINE + "/RegulatingCondEq.RegulatingControl", "RegulatingControl.enabled", False),
    ),
]
