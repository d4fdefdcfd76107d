"""The calculations of ENTSO-E Profile 1, 4.3 and 5.14, against the numbers that it prints or its formulas give."""

from math import radians, sin, tan

import pytest
from pytest import approx

import cimgraph
from tests.support.editing import Copy, drop, new, put, retype, without
from tests.support.solved import FLOW, SOLVED_STEP, VOLTAGE, state_findings

SHIFTER, TOWN = "PhaseTapChangerLinear", ":Eskfell town"
# Angles in degrees by steps from neutral, as printed in 4.3.3.1 and 4.3.3.3.
RONDISSONE = {-16: -8.618, -15: -8.087, -10: -5.411, -3: -1.628, 0: 0, 2: 1.085, 6: 3.253, 13: 7.020, 16: 8.618}
MEEDEN = {1: 2.627, 4: 10.479, 8: 20.785, 12: 30.763, 16: 40.286}
MEEDEN |= {-step: -angle for step, angle in MEEDEN.items()}

CIM14 = """<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:cim="{cim}">
<cim:PowerTransformer rdf:ID="T"/>{objects}</rdf:RDF>"""
CIM14_NAMESPACE = "http://iec.ch/TC57/2009/CIM-schema-cim14#"


def xml(class_, identifier, values):
    def statement(name, value):
        is_link = isinstance(value, str)
        return f'<cim:{name} rdf:resource="{value}"/>' if is_link else f"<cim:{name}>{value}</cim:{name}>"

    return f'<cim:{class_} rdf:ID="{identifier}">{"".join(map(statement, values, values.values()))}</cim:{class_}>'


def profile1_shifter(tmp_path, kind, kilovolts, values, *, x=10, more=""):
    """A phase shifter with positions 1 to 33, in the terms of Profile 1."""
    objects = [more]
    for side, reactance in ("primary", x), ("secondary", 0):
        own = {"MemberOf_PowerTransformer": "#T", "windingType": f"{CIM14_NAMESPACE}WindingType.{side}"}
        own |= {"ratedU": kilovolts, "r": 0, "x": reactance}
        objects.append(xml("TransformerWinding", side, {f"TransformerWinding.{name}": own[name] for name in own}))
    changer = {
        "PhaseTapChanger.TransformerWinding": "#primary",
        "PhaseTapChanger.phaseTapChangerType": f"{CIM14_NAMESPACE}PhaseTapChangerKind.{kind}",
        "TapChanger.lowStep": 1,
        "TapChanger.neutralStep": 17,
        "TapChanger.highStep": 33,
        "TapChanger.neutralU": kilovolts,
    }
    objects.append(xml("PhaseTapChanger", "P", changer | values))
    (tmp_path / "EQ.xml").write_text(CIM14.format(cim=CIM14_NAMESPACE, objects="".join(objects)))
    return cimgraph.load(tmp_path, family="entsoe-profile1")


def rows(model, query):
    return [tuple(row.values()) for row in model.query(query)]


def steps(model, class_):
    """Ratio, angle and reactance by steps from neutral."""
    query = f"""SELECT (?number - ?neutral AS ?offset) ?ratio ?angle ?x {{
        ?changer a cim:{class_} ; cim:TapChanger.neutralStep ?neutral ; net:step ?step .
        ?step net:stepNumber ?number ; net:stepRatio ?ratio ; net:stepAngle ?angle ; net:stepReactance ?x }}"""
    return {offset: tuple(values) for offset, *values in rows(model, query)}


def angles(table, offsets):
    return {offset: round(table[offset][1], 3) for offset in offsets}


def test_rondissone(tmp_path):
    values = {
        "PhaseTapChanger.voltageStepIncrementOutOfPhase": 121.245 / 32,
        "PhaseTapChanger.windingConnectionAngle": 90,
    }
    table = steps(profile1_shifter(tmp_path, "asymmetrical", 400, values), "PhaseTapChanger")
    assert sorted(table) == list(range(-16, 17))
    assert angles(table, RONDISSONE) == RONDISSONE
    assert round(1 / table[16][0], 5) == round(1 / table[-16][0], 5) == 0.98871


def test_meeden(tmp_path):
    values = {
        "TapChanger.stepVoltageIncrement": 4.585,
        "PhaseTapChanger.xStepMin": 9.992,
        "PhaseTapChanger.xStepMax": 15.393,
    }
    table = steps(profile1_shifter(tmp_path, "symmetrical", 380, values, x=9.992), "PhaseTapChanger")
    assert angles(table, MEEDEN) == MEEDEN
    assert {ratio for ratio, _, _ in table.values()} == {1}
    reactances = {0: 9.992, 4: 10.372, 8: 11.474, 12: 13.196, 16: 15.393, -16: 15.393}
    assert {offset: round(table[offset][2], 3) for offset in reactances} == reactances


def test_an_angle_step_comes_before_a_voltage_step(tmp_path):
    values = {"TapChanger.stepVoltageIncrement": 4.585, "PhaseTapChanger.stepPhaseShiftIncrement": 0.5}
    assert steps(profile1_shifter(tmp_path, "symmetrical", 380, values), "PhaseTapChanger")[6] == (1, 3, 10)


def test_in_phase_and_quadrature_boosts_add_up(tmp_path):
    in_phase = {"RatioTapChanger.TransformerWinding": "#primary", "TapChanger.stepVoltageIncrement": 1}
    more = xml("RatioTapChanger", "R", in_phase | {"TapChanger.neutralStep": 0})
    for changer, position in ("R", 5), ("P", 27):
        state = {"SvTapStep.TapChanger": "#" + changer, "SvTapStep.continuousPosition": position}
        more += xml("SvTapStep", "S" + changer, state)
    values = {"TapChanger.stepVoltageIncrement": 1, "PhaseTapChanger.windingConnectionAngle": 90}
    model = profile1_shifter(tmp_path, "asymmetrical", 400, values, more=more)
    [(ratio, angle)] = rows(model, "SELECT ?r ?a { ?t a cim:PowerTransformer ; net:ratio ?r ; net:phaseShift ?a }")
    assert (round(1 / ratio, 6), round(angle, 4)) == (0.948091, 5.4403)


@pytest.mark.parametrize(
    ("kind", "percent", "printed"), [("Asymmetrical", 121.245 / 4 / 32, RONDISSONE), ("Symmetrical", 4.585, MEEDEN)]
)
def test_both_tables_in_cgmes_terms(data, kind, percent, printed):
    edits = [
        drop(SHIFTER, f"{SHIFTER}.stepPhaseShiftIncrement"),
        put(SHIFTER, "PhaseTapChangerNonLinear.voltageStepIncrement", percent),
        put(SHIFTER, "PhaseTapChangerAsymmetrical.windingConnectionAngle", 90),
        retype(SHIFTER, "PhaseTapChanger" + kind),
    ]
    assert angles(steps(Copy(data / "cgmes3/clean", *edits).model(), "PhaseTapChanger" + kind), printed) == printed


def test_a_booster_at_sixty_degrees(tmp_path):
    values = {"TapChanger.stepVoltageIncrement": 1, "TapChanger.lowStep": 7, "TapChanger.highStep": 27}
    values |= {f"PhaseTapChanger.{name}": each for name, each in (("windingConnectionAngle", 60), ("xStepMax", 14))}
    table = steps(profile1_shifter(tmp_path, "asymmetrical", 400, values), "PhaseTapChanger")
    (ratio, end, _), (_, middle, x) = table[10], table[5]
    assert (round(end, 4), round(1 / ratio, 6)) == (4.7150, 0.949158)
    # 4.3.2 as it is written.
    now, most, theta = tan(radians(middle)), tan(radians(end)), radians(60)
    share = now / most * (sin(theta) - most / 2) / (sin(theta) - now / 2)
    assert x == approx(10 + 4 * share**2) == approx(11)


@pytest.mark.parametrize(("step", "ratio", "factor"), [(1.25, 1.005, 1.025), (3, 1 + 3 * 0.0125, 1)])
def test_a_table_wins_and_is_interpolated(data, step, ratio, factor):
    tap, point = ":Corvale TR1 tap changer", {"RatioTapChangerTablePoint.RatioTapChangerTable": "@:Own"}
    points = ({"step": 1, "ratio": 1}, {"step": 2, "ratio": 1.02, "x": 10})
    edits = [
        new("RatioTapChangerTable:Own"),
        *(
            new("RatioTapChangerTablePoint", point | {f"TapChangerTablePoint.{k}": v for k, v in each.items()})
            for each in points
        ),
        put(tap, "RatioTapChanger.RatioTapChangerTable", "@:Own"),
        put(tap + SOLVED_STEP, "SvTapStep.position", step),
    ]
    query = """SELECT ?ratio (?x / ?own AS ?factor) { [] cim:IdentifiedObject.name "Corvale TR1 tap changer" ;
        net:tapRatio ?ratio ; net:tapReactance ?x ;
        cim:RatioTapChanger.TransformerEnd/cim:PowerTransformerEnd.x ?own }"""
    assert rows(Copy(data / "cgmes3/clean", *edits).model(), query) == [approx((ratio, factor))]


@pytest.mark.parametrize(("edits", "step"), [([], 4), ([without("SV")], -1), ([without("SV", "SSH")], 2)])
def test_the_present_step_is_the_solved_then_the_scheduled_then_the_normal_one(data, edits, step):
    tap = ":Corvale TR1 tap changer"
    given = [put(tap + SOLVED_STEP, "SvTapStep.position", 4), put(tap, "TapChanger.normalStep", 2)]
    model = Copy(data / "cgmes3/clean", *given, *edits).model()
    query = """SELECT ?position ?own ?whole ?angle {
        [] cim:IdentifiedObject.name "Corvale TR1 tap changer" ; net:tapPosition ?position ; net:tapRatio ?own .
        [] cim:IdentifiedObject.name "Corvale TR1" ; net:ratio ?whole ; net:phaseShift ?angle }"""
    assert rows(model, query) == [approx((step, 1 + step * 0.0125, 400 / 225 * (1 + step * 0.0125), 0))]


def response(**values):
    characteristic = {f"LoadResponseCharacteristic.{name}": value for name, value in values.items()}
    return [new("LoadResponseCharacteristic:Z", characteristic), put(TOWN, "EnergyConsumer.LoadResponse", "@:Z")]


@pytest.mark.parametrize(
    ("values", "p", "q"),
    [
        ({"exponentModel": True, "pVoltageExponent": 1.5, "qVoltageExponent": 0}, 1.07593, 1),
        (
            {"exponentModel": False, "qConstantImpedance": 1}
            | {"pConstantImpedance": 2, "pConstantCurrent": 3, "pConstantPower": 5},
            1.0355,
            1.1025,
        ),
    ],
)
@pytest.mark.parametrize("has_ssh", [True, False])
def test_a_load_at_its_solved_voltage(data, values, p, q, has_ssh):
    edits = [*response(**values), put(TOWN + VOLTAGE, "SvVoltage.v", 115.5), without(*["SSH"] * (not has_ssh))]
    query = """SELECT ?p ?q ?nominalP { [] cim:IdentifiedObject.name "Eskfell town" ;
        net:loadP ?p ; net:loadQ ?q ; net:nominalLoadP ?nominalP }"""
    expected = (190 * p, 50 * q, 190) if has_ssh else (190, 50, 190 / p)
    assert rows(Copy(data / "cgmes3/clean", *edits).model(), query) == [approx(expected, rel=1e-5)]


def test_a_load_that_follows_its_voltage_keeps_its_schedule(data):
    solved = [put(TOWN + VOLTAGE, "SvVoltage.v", 115.5), put(TOWN + FLOW, "SvPowerFlow.p", 190 * 1.05**2)]
    fixed = Copy(data / "cgmes3/clean", *solved)
    following = Copy(data / "cgmes3/clean", *solved, *response(exponentModel=True, pVoltageExponent=2))
    finding = "state-injection-p", fixed.iri(TOWN)
    assert finding in state_findings(fixed.dataset())
    assert finding not in state_findings(following.dataset())
