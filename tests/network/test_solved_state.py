"""Recomputed flows against published ones and pypowsybl, and faults found where they are."""

import re
import zipfile

import pytest
from pytest import approx

import cimgraph
from tests.support.editing import Copy, delete, drop, new, put, retype, without
from tests.support.solved import (
    BUS,
    FLOW,
    SOLVED_STEP,
    TERMINAL,
    VOLTAGE,
    each_value,
    injections_only,
    shift,
    state_findings,
)

LINE, TOWN = "ACLineSegment:Corvale-Eskfell", ":Eskfell town"
# A changed voltage or step may also, and rightly, break a limit or a schedule at the same place.
CIRCUIT_RULES = ("fit", "balance", "flow", "switch-voltage", "dead-bus")


def rows(model, query):
    return [tuple(row.values()) for row in model.query(query)]


def causes(copy):
    return [cause for (cause,) in rows(copy.model(), "SELECT ?cause { ?cause net:explainedMismatch ?mismatch }")]


def circuit_findings(copy):
    return {(rule, focus) for rule, focus in state_findings(copy.dataset()) if rule.endswith(CIRCUIT_RULES)}


# MicroGrid's solver splits the magnetising power (up to 1 MW and 7 Mvar) between the ends, and Svedala has a very short
# line. Neither changes the losses.
@pytest.mark.parametrize(
    ("folder", "terminals", "mw", "mvar"),
    [("microgrid", 44, 0.5, 3.6), ("minigrid", 28, 0.01, 0.01), ("svedala", 306, 0.5, 0.6)],
)
def test_recomputed_flows_agree_with_the_published_ones(shared, folder, terminals, mw, mvar):
    query = """SELECT (?p - ?ownP AS ?dp) (?q - ?ownQ AS ?dq) { ?terminal net:computedP ?ownP ; net:computedQ ?ownQ .
        [] cim:SvPowerFlow.Terminal ?terminal ; cim:SvPowerFlow.p ?p ; cim:SvPowerFlow.q ?q }"""
    model = cimgraph.load(shared / "models/cgmes3" / folder)
    differences = rows(model, query)
    assert len(differences) >= terminals
    assert max(abs(dp) for dp, _ in differences) < mw
    assert max(abs(dq) for _, dq in differences) < mvar
    losses = """SELECT (ABS(SUM(?dp)) + ABS(SUM(?dq)) AS ?off) { ?terminal net:mismatchP ?dp ; net:mismatchQ ?dq ;
        cim:Terminal.ConductingEquipment ?equipment } GROUP BY ?equipment"""
    assert max(off for (off,) in rows(model, losses)) < 0.2


@pytest.mark.parametrize(
    ("folder", "buses"),
    [
        ("cgmes2/microgrid", 15),
        ("cgmes2/minigrid-node-breaker", 9),
        ("cgmes3/svedala", 118),
        ("profile1/ieee14", 14),
        ("profile1/m7buses", 7),
        ("profile1/transformers", 2),
    ],
)
def test_published_solutions_balance_at_every_bus(shared, folder, buses):
    query = """SELECT (COALESCE(?beyond, 0) AS ?excess) {
        ?bus net:imbalanceP ?p OPTIONAL { ?bus net:publishedImbalance | net:recomputedImbalance ?beyond }
        FILTER NOT EXISTS { ?bus net:explainedBy/net:explainedMismatch ?mismatch FILTER (?mismatch >= 0.1) } }"""
    excesses = rows(cimgraph.load(shared / "models" / folder), query)
    assert len(excesses) == buses
    assert max(excesses) < (0.1,)


def test_recomputed_flows_agree_with_pypowsybl(shared, tmp_path):
    """This SV has no branch flows, and is replaced by pypowsybl's own solution."""
    powsybl = pytest.importorskip("pypowsybl")
    folder = shared / "models/cgmes2/microgrid"
    with zipfile.ZipFile(tmp_path / "grid.zip", "w") as archive:
        for path in folder.iterdir():
            archive.write(path, path.name)
    network = powsybl.network.load(tmp_path / "grid.zip")
    powsybl.loadflow.run_ac(network)
    buses, copy = network.get_bus_breaker_view_buses(), Copy(folder)
    for root in copy.roots.values():  # pypowsybl takes the steps from SSH
        root[:] = [element for element in root if element.tag != copy.tag("SvTapStep")]
    for element in copy.objects("SV"):
        if (link := element.find(copy.tag("SvVoltage.TopologicalNode"))) is not None:
            bus = next(iter(link.attrib.values())).removeprefix("#_")
            for name, column in ("v", "v_mag"), ("angle", "v_angle"):
                if bus in buses.index:
                    element.find(copy.tag("SvVoltage." + name)).text = str(buses[column][bus])
    query = """SELECT (STRAFTER(STR(?branch), "uuid:") AS ?id) ?side ?p ?q { ?terminal net:computedP ?p ;
        net:computedQ ?q ; cim:ACDCTerminal.sequenceNumber ?side ; cim:Terminal.ConductingEquipment ?branch }"""
    ours = {(id_, side): (p, q) for id_, side, p, q in rows(copy.model(), query)}
    tables = network.get_lines(), network.get_2_windings_transformers(), network.get_3_windings_transformers()
    theirs = {
        (id_, side): approx((row[f"p{side}"], row[f"q{side}"]), abs=0.01)
        for table in tables
        for id_, row in table.iterrows()
        for side in (1, 2, 3)
        if f"p{side}" in row
    }
    assert len(theirs) == 19
    assert {key: ours[key] for key in theirs} == theirs


@pytest.mark.parametrize(
    ("form", "property_", "amount"), [([injections_only], "SvVoltage.v", 1), ([], "SvVoltage.angle", -20)]
)
def test_every_wrong_voltage_is_traced_to_its_bus(data, form, property_, amount):
    for position in range(16):
        voltage = f"SvVoltage#{position}"
        copy = Copy(data / "cgmes2/clean", *form, shift(voltage, property_, amount))
        assert causes(copy) == [copy.iri(voltage + "/SvVoltage.TopologicalNode")]


@pytest.mark.parametrize(
    ("folder", "position"),
    [("cgmes3/microgrid", 3), ("cgmes2/microgrid", 0), ("cgmes3/minigrid", 2), ("profile1/ieee14", 5)],
)
def test_one_wrong_voltage_in_a_real_model_gives_one_finding(shared, folder, position):
    voltage = f"SvVoltage#{position}"
    copy = Copy(shared / "models" / folder, shift(voltage, "SvVoltage.v", 2))
    assert circuit_findings(copy) == {("state-voltage-fit", copy.iri(voltage + "/SvVoltage.TopologicalNode"))}


@pytest.mark.parametrize(("bus", "kilovolts"), [("H", 0.5), ("HG1", 20.92266 * 0.02)], ids=["idle", "two steps"])
def test_a_voltage_is_blamed_where_a_disconnection_or_a_confirmed_step_would_fit_too(shared, bus, kilovolts):
    bus = "TopologicalNode:" + bus
    edit = shift(bus + "/^SvVoltage.TopologicalNode", "SvVoltage.v", kilovolts)
    copy = Copy(shared / "models/cgmes3/minigrid", without("DL"), edit)
    assert circuit_findings(copy) == {("state-voltage-fit", copy.iri(bus))}


@pytest.mark.parametrize(
    ("folder", "changers"), [("cgmes2/microgrid", 7), ("cgmes3/minigrid", 3), ("profile1/m7buses", 1)]
)
def test_every_wrong_tap_is_traced_to_its_changer(shared, folder, changers):
    property_ = "SvTapStep.continuousPosition" if "profile1" in folder else "SvTapStep.position"
    for position in range(changers):
        step = f"SvTapStep#{position}"
        copy = Copy(shared / "models" / folder, without("_DL", "_DY"), shift(step, property_, -1))
        assert causes(copy) == [copy.iri(step + "/SvTapStep.TapChanger")]


def test_an_opened_switch_in_microgrid(shared):
    copy = Copy(shared / "models/cgmes2/microgrid", put("Breaker:B1", "Switch.open", True))
    assert circuit_findings(copy) == {("state-connection-fit", copy.iri("Breaker:B1"))}


def test_a_line_that_the_solver_left_out(data):
    """A second circuit beside a line changes nothing if it carried nothing."""
    buses = (LINE + BUS.replace(TERMINAL, TERMINAL + end) for end in ("#0", "#1"))
    terminal = {"Terminal.ConductingEquipment": "@:Second", "ACDCTerminal.connected": True}
    second = [
        new("ACLineSegment:Second", {"ACLineSegment.r": 3, "ACLineSegment.x": 20, "ACLineSegment.bch": 0}),
        *(new("Terminal", terminal | {"Terminal.TopologicalNode": "@" + bus}) for bus in buses),
    ]
    copy = Copy(data / "cgmes3/clean", *second)
    assert circuit_findings(copy) == {("state-connection-fit", copy.iri(":Second"))}


def test_a_voltage_a_tap_and_a_switch_in_svedala(shared):
    copy = Copy(shared / "models/cgmes3/svedala")
    before = state_findings(copy.dataset())
    assert not [rule for rule, _ in before if rule.endswith(CIRCUIT_RULES)]
    line = "ACLineSegment:CL5"
    shift(line + VOLTAGE, "SvVoltage.angle", 1)(copy)
    shift("SvTapStep", "SvTapStep.position", 1)(copy)
    put("Breaker", "Switch.open", True)(copy)
    assert state_findings(copy.dataset()) - before == {
        ("state-voltage-fit", copy.iri(line + BUS)),
        ("state-tap-fit", copy.iri("SvTapStep/SvTapStep.TapChanger")),
        ("state-switch-status", copy.iri("Breaker")),
    }


def test_the_fitted_voltage_is_the_original_one(data):
    edits = [injections_only, put(":Eskfell G1" + VOLTAGE, "SvVoltage.v", 33000)]
    model = Copy(data / "cgmes3/clean", *edits).model()
    assert rows(model, "SELECT ?v { ?bus net:fittedVoltage ?v }") == [approx((33,), abs=0.001)]


@pytest.mark.parametrize(
    "edits",
    [
        pytest.param([], id="as published"),
        pytest.param([without("SV")], id="no SV"),
        pytest.param([without("SSH")], id="no SSH"),
        pytest.param([without("boundary")], id="no boundary"),
        pytest.param([without("estravia")], id="one authority"),
        pytest.param([without("nordheim", "boundary")], id="one authority, no boundary"),
        pytest.param([each_value("SvVoltage.v", lambda _: 0)], id="zero voltages"),
        pytest.param([each_value("SvVoltage.angle", lambda _: 0)], id="flat start"),
        pytest.param([each_value(f"SvVoltage.{each}", "{:.2f}".format) for each in ("v", "angle")], id="two decimals"),
        pytest.param([each_value(f"SvVoltage.{each}", "{:.4g}".format) for each in ("v", "angle")], id="four digits"),
        pytest.param([drop(LINE, "ACLineSegment.r")], id="missing resistance"),
        pytest.param([put(LINE, "ACLineSegment.gch", "0,1")], id="decimal comma"),
        pytest.param([put(LINE, "ACLineSegment.x", [1, 2])], id="two reactances"),
        pytest.param([put(LINE + VOLTAGE, "SvVoltage.v", "INF")], id="infinite voltage"),
        pytest.param([put(TOWN + FLOW, "SvPowerFlow.p", "NaN")], id="flow that is no number"),
        pytest.param([put("PowerTransformerEnd", "PowerTransformerEnd.ratedU", 0)], id="no rated voltage"),
        pytest.param([put("RatioTapChanger" + SOLVED_STEP, "SvTapStep.position", "x")], id="step that is no number"),
    ],
)
@pytest.mark.parametrize(
    ("folder", "form"), [("cgmes2/clean", [injections_only]), ("cgmes3/clean", [])], ids=["injections", "all flows"]
)
def test_no_false_alarm(data, folder, form, edits):
    assert state_findings(Copy(data / folder, *form, *edits).dataset()) == set()


def test_rounding_hides_no_real_fault(data):
    rounded = [each_value(f"SvVoltage.{each}", "{:.2f}".format) for each in ("v", "angle")]
    copy = Copy(data / "cgmes3/clean", injections_only, *rounded, shift(TOWN + FLOW, "SvPowerFlow.p", 3))
    assert circuit_findings(copy) == {("state-bus-balance", copy.iri(TOWN + BUS))}


def short_line(angle, mw):
    """The wind farm behind 0.001 ohm, where 55 MW take 0.0029 degrees, with `mw` too much in its published flow."""
    farm = ":Eskfell G1"
    line = {"ACLineSegment.r": 0, "ACLineSegment.x": 0.001, "ACLineSegment.bch": 0}
    ends = ({"Terminal.TopologicalNode": "@" + bus, "ACDCTerminal.connected": True} for bus in (farm + BUS, ":Far"))
    return [
        injections_only,
        new("TopologicalNode:Far", {"TopologicalNode.ConnectivityNodeContainer": "@VoltageLevel"}, file="TP"),
        new("ACLineSegment:Short", line),
        *(new("Terminal", end | {"Terminal.ConductingEquipment": "@:Short"}) for end in ends),
        new("SvVoltage", {"SvVoltage.TopologicalNode": "@:Far", "SvVoltage.v": 33, "SvVoltage.angle": angle}, "SV"),
        put(farm + TERMINAL, "Terminal.TopologicalNode", "@:Far"),
        shift(farm + FLOW, "SvPowerFlow.p", mw),
    ]


@pytest.mark.parametrize(("mw", "rules"), [(0, set()), (1, {"state-bus-balance"})])
def test_a_very_short_line_raises_no_alarm_and_hides_no_fault(data, mw, rules):
    query = """SELECT ?angle { [] cim:IdentifiedObject.name "Eskfell G1" ; ^cim:Terminal.ConductingEquipment
        /cim:Terminal.TopologicalNode/^cim:SvVoltage.TopologicalNode/cim:SvVoltage.angle ?angle }"""
    [(angle,)] = rows(cimgraph.load(data / "cgmes3/clean"), query)
    copy = Copy(data / "cgmes3/clean", *short_line(round(angle + 0.0029, 3), mw))
    assert {rule for rule, _ in circuit_findings(copy)} == rules


def test_loading_of_a_limit(data):
    query = """SELECT ?loading ?p ?q ?v ?amperes { ?limit net:loading ?loading ; cim:CurrentLimit.value ?amperes ;
            cim:OperationalLimit.OperationalLimitSet/cim:OperationalLimitSet.Terminal ?terminal .
        [] cim:SvPowerFlow.Terminal ?terminal ; cim:SvPowerFlow.p ?p ; cim:SvPowerFlow.q ?q .
        ?terminal cim:Terminal.TopologicalNode/^cim:SvVoltage.TopologicalNode/cim:SvVoltage.v ?v }"""
    published = rows(cimgraph.load(data / "cgmes3/clean"), query)
    expected = sorted(abs(complex(p, q)) / (3**0.5 * v) * 1000 / amperes * 100 for _, p, q, v, amperes in published)
    recomputed = rows(Copy(data / "cgmes3/clean", injections_only).model(), "SELECT ?l { ?limit net:loading ?l }")
    assert len(expected) == 19
    assert sorted(row[0] for row in published) == approx(expected)
    assert sorted(row[0] for row in recomputed) == approx(expected, abs=0.01)


def test_the_queries_show_the_overloads_that_are_found_and_no_other(data):
    """One line is truly overloaded. The other seems so by an impedance that the balance of its buses refutes."""
    true, limits = (
        "ACLineSegment:Aldermoor-Brackwater",
        "/^OperationalLimitSet.Terminal/^OperationalLimit.OperationalLimitSet",
    )
    lowered = [put(f"{true}{TERMINAL}{limits}", "CurrentLimit.value", 10)]
    copy = Copy(
        data / "cgmes3/clean", injections_only, *lowered, *(put(LINE, "ACLineSegment." + each, 1.2) for each in "rx")
    )
    model = copy.model()
    assert {focus for rule, focus in state_findings(copy.dataset()) if rule == "state-overload"} == {copy.iri(true)}
    for query in "loading", "lines":
        loadings = {row["id"]: row["loading_percent"] for row in model.query(named=query)}
        assert {line for line, loading in loadings.items() if (loading or 0) > 100} == {copy.iri(true)}
        assert loadings[copy.iri(LINE)] is None


def test_thresholds_are_settings(data):
    dataset = Copy(data / "cgmes3/clean", shift(TOWN + FLOW, "SvPowerFlow.p", 3)).dataset()
    assert state_findings(dataset, **{"power-mismatch": 4}) == set()
    found = state_findings(dataset, **{"injection-mw": 2})
    assert {rule for rule, _ in found} == {"456-sv-node-balance", "state-injection-p"}


def line_flows(data, *edits):
    """At the two ends of a line between 220 kV at 1 degree and 220 kV at 0 degrees."""
    given = [injections_only, put(LINE, "ACLineSegment.r", 0), put(LINE, "ACLineSegment.x", 10)]
    given.append(put(LINE, "ACLineSegment.bch", 0.002))
    for end, angle in ("#0", 1), ("#1", 0):
        voltage = LINE + VOLTAGE.replace(TERMINAL, TERMINAL + end)
        given += [put(voltage, "SvVoltage.v", 220), put(voltage, "SvVoltage.angle", angle)]
    query = """SELECT ?p ?q { ?terminal cim:Terminal.ConductingEquipment/cim:IdentifiedObject.name "Corvale-Eskfell" ;
        cim:ACDCTerminal.sequenceNumber ?side ; net:computedP ?p ; net:computedQ ?q } ORDER BY ?side"""
    return [complex(*row) for row in rows(Copy(data / "cgmes3/clean", *given, *edits).model(), query)]


def as_class(class_, **values):
    dropped = drop(LINE, *(f"ACLineSegment.{name}" for name in ("r", "x", "bch")))
    return [dropped, *(put(LINE, f"{class_}.{name}", value) for name, value in values.items()), retype(LINE, class_)]


# 220² / 10 = 4840 MVA, times sin 1° and 1 - cos 1°; each half of the charging gives 48.4 Mvar.
@pytest.mark.parametrize(
    ("edits", "expected"),
    [
        ([], [84.470 - 47.663j, -84.470 - 47.663j]),
        ([put(LINE + TERMINAL + "#1", "ACDCTerminal.connected", False)], [-48.4j - 48.4j / 0.99, 0]),
        (as_class("SeriesCompensator", r=0, x=-10), [-84.470 - 0.737j, 84.470 - 0.737j]),
        (as_class("EquivalentBranch", r=0, x=10, r21=0, x21=20), [84.470 + 0.737j, -42.235 + 0.369j]),
    ],
    ids=["line", "open end", "series compensator", "equivalent branch"],
)
def test_branches_by_hand(data, edits, expected):
    assert line_flows(data, *edits) == approx(expected, abs=0.001)


@pytest.mark.parametrize("class_", ["Cut", "Clamp"])
def test_the_buses_of_a_line_with_a_cut_or_clamp_are_not_balanced(data, class_):
    skipped = "SELECT ?bus { ?bus net:solved true FILTER NOT EXISTS { ?bus net:imbalanceP ?p } }"
    whole = Copy(data / "cgmes3/clean", injections_only)
    tapped = Copy(data / "cgmes3/clean", injections_only, new(class_, {f"{class_}.ACLineSegment": "@" + LINE}))
    ends = {(whole.iri(LINE + BUS.replace(TERMINAL, TERMINAL + end)),) for end in ("#0", "#1")}
    assert set(rows(tapped.model(), skipped)) - set(rows(whole.model(), skipped)) == ends
    assert circuit_findings(tapped) == set()


def test_a_tie_flow_may_name_the_injection_that_the_neighbour_replaces(data):
    copy = Copy(data / "cgmes3/clean")
    query = "SELECT ?mw { ?area net:interchange ?mw } ORDER BY ?mw"
    expected = [approx(row, abs=0.001) for row in rows(copy.model(), query.replace("net:i", "cim:ControlArea.netI"))]
    pairs = """SELECT ?tie ?other { ?tie cim:TieFlow.Terminal ?own ; doc:definedIn ?document .
        ?own cim:Terminal.ConnectivityNode/^cim:Terminal.ConnectivityNode ?other .
        ?other cim:Terminal.ConductingEquipment [ a cim:EquivalentInjection ; doc:definedIn ?document ] }"""
    injection_at = dict(rows(copy.model(), pairs))
    for tie in (f"TieFlow#{position}" for position in range(4)):
        put(tie, "TieFlow.Terminal", injection_at[copy.iri(tie)].replace("urn:uuid:", "#_"))(copy)
        put(tie, "TieFlow.positiveFlowIn", False)(copy)
    assert rows(copy.model(), query) == expected


def passed_over(data, *edits):
    report = Copy(data / "cgmes3/clean", *edits).model().validate()
    return [each.reason for each in report.not_applicable if each.rule == "state-bus-balance (in part)"]


def test_the_report_counts_the_buses_that_could_not_be_balanced(data):
    assert passed_over(data) == []
    [reason] = passed_over(data, delete(TOWN + FLOW))
    assert "1 object with a flow that is neither published nor computable" in reason


def test_the_report_says_that_flat_voltages_were_not_judged(data):
    voltages = (data / "cgmes3/clean/assembled_SV.xml").read_text("utf-8")
    live = sum(float(each) > 0 for each in re.findall(r"SvVoltage\.v>([^<\s]+)<", voltages))
    [reason] = passed_over(data, each_value("SvVoltage.angle", lambda _: 0))
    assert f"{live} objects whose voltages are flat" in reason
