"""Derived buses and islands, against the published TP of real models and against edits whose effect is known."""

import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import cimgraph
from cimgraph.cli.main import main
from tests.support.editing import Copy, delete, drop, new, put, retype, without

DATA = Path(__file__).parents[2] / "data"
TERMINAL = "/^Terminal.ConductingEquipment"
TOWN, BYPASS, COUPLER = ":BRA town breaker", ":DUN PST bypass", ":ALD coupler breaker"
UNSOLVED = without("assembled")
TN_OF_NODES = "SELECT ?node ?given WHERE { ?node cim:ConnectivityNode.TopologicalNode ?given }"


def example(*edits, on="cgmes3"):
    return Copy(DATA / on / "clean", *edits)


def topology(*edits, on="cgmes3"):
    return example(*edits, on=on).model().topology()


def named(result, name):
    (bus,) = (bus for bus in result.buses if bus.name == name)
    return bus


def groups(result):
    return {frozenset(bus.connectivity_nodes) for bus in result.buses}


def published_groups(model):
    found = {}
    for row in json.loads(model.query(TN_OF_NODES).serialize("json"))["results"]["bindings"]:
        found.setdefault(row["given"]["value"], set()).add(row["node"]["value"])
    return set(map(frozenset, found.values()))


@pytest.mark.parametrize(
    ("folder", "count"),
    [
        ("cgmes3/svedala", 237),
        ("cgmes3/minigrid", 13),
        ("cgmes2/minigrid-node-breaker", 13),
        ("cgmes2/smallgrid-hvdc", 122),
        ("cgmes2/fullgrid-node-breaker", 26),
    ],
)
def test_buses_are_the_nodes_of_the_withheld_tp(shared, folder, count):
    files = sorted((shared / "models" / folder).iterdir())
    result = cimgraph.load(
        *(file for file in files if "_EQ" in file.name or "_SSH" in file.name or "Bound" in file.name)
    )
    assert len(result.topology().buses) == count
    assert groups(result.topology()) == published_groups(cimgraph.load(*(f for f in files if "_TP" in f.name)))


@pytest.mark.parametrize(
    ("folder", "expected"),
    [
        ("cgmes3/fullgrid", [("open-switch", "GND_DIS_1")]),
        ("cgmes3/relicap-merged", [("boundary-switch", "hvdc-no breaker")]),
        ("cgmes3/microgrid", []),
    ],
)
def test_differences_in_real_models_name_their_switch(shared, folder, expected):
    summary = json.loads(cimgraph.load(shared / "models" / folder).topology().serialize("json"))
    assert [(each["kind"], each["name"]) for each in summary["differences"]] == expected
    assert all(each["switch"] and "SSH" in each["file"] for each in summary["differences"])


def test_one_changed_switch_among_many_open_ones_is_found(shared):
    switch = "Disconnector:CT21_G1-A-F"
    copy = Copy(shared / "models/cgmes3/svedala", put(switch, "Switch.open", True))
    assert [each.switch for each in copy.model().topology().differences] == [copy.iri(switch)]


@pytest.mark.parametrize(
    ("folder", "buses", "kilovolts"),
    [
        ("profile1/ieee14", 14, {69, 13.8}),
        ("distribution/ieee13-cim100", 22, {115, 13.2, 4.16, 0.48, 0.208}),
        ("distribution/ieee13-cim14", 15, {None}),
        ("cgmes2/neplan-cigre-mv", 15, {110, 20}),
    ],
)
def test_test_systems_of_other_families_are_one_live_island(shared, folder, buses, kilovolts):
    result = cimgraph.load(shared / "models" / folder).topology()
    assert [(len(island.buses), island.energised) for island in result.islands] == [(buses, True)]
    assert {bus.nominal_voltage for bus in result.buses} == kilovolts


def test_dc_nodes_and_islands(shared):
    result = cimgraph.load(shared / "models/cgmes2/smallgrid-hvdc").topology()  # two monopolar links
    assert [(len(island.buses), island.energised) for island in result.dc_islands] == [(4, True), (4, True)]
    assert result.differences == []


@pytest.mark.parametrize("folder", sorted(DATA.glob("*/clean")), ids=lambda folder: folder.parent.name)
def test_every_example_is_live_and_agrees_with_its_tp(folder):
    result = cimgraph.load(folder).topology()
    assert [island.energised for island in result.islands] == [True]
    assert result.differences == []


@pytest.mark.parametrize(
    ("edits", "buses", "dead"),
    [
        ([], 16, 0),
        ([put(TOWN, "Switch.open", True)], 17, 1),
        ([put(TOWN, "Switch.normalOpen", True)], 16, 0),
        ([put(TOWN, "Switch.normalOpen", True), without("SSH")], 17, 1),
        ([put(TOWN, "Switch.retained", True)], 17, 0),
        ([put(TOWN, "Equipment.inService", False)], 17, 1),
        ([put(TOWN, "Equipment.normallyInService", False)], 16, 0),
        ([put(TOWN, "Equipment.normallyInService", False), without("SSH")], 17, 1),
        ([put(TOWN + TERMINAL, "ACDCTerminal.connected", False)], 17, 1),
        ([put(BYPASS, "Switch.open", False)], 15, 0),
        ([put(COUPLER, "Switch.retained", False)], 15, 0),
        *(([retype(TOWN, class_)], 16, 0) for class_ in ("Fuse", "Jumper", "DisconnectingCircuitBreaker", "Switch")),
    ],
)
def test_switch_states(edits, buses, dead):
    result = topology(UNSOLVED, *edits)
    assert len(result.buses) == buses
    assert sum(len(island.buses) for island in result.islands if not island.energised) == dead


SWITCHES = [TOWN, BYPASS, ":ALD TR1 breaker", ":ALD TR1 disconnector B", ":ALD-COR disconnector A", ":DUN PST breaker"]


@settings(max_examples=12)
@given(st.dictionaries(st.sampled_from(SWITCHES), st.booleans()))
def test_buses_are_what_a_walk_over_closed_switches_reaches(states):
    model = example(UNSOLVED, *(put(switch, "Switch.open", state) for switch, state in states.items())).model()
    query = """SELECT ?one ?other WHERE { ?switch cim:Switch.open false ; cim:Switch.retained false ;
        ^cim:Terminal.ConductingEquipment/cim:Terminal.ConnectivityNode ?one, ?other }"""
    reach = {node: frozenset({node}) for group in groups(model.topology()) for node in group}
    for row in json.loads(model.query(query).serialize("json"))["results"]["bindings"]:
        joined = reach[row["one"]["value"]] | reach[row["other"]["value"]]
        reach |= dict.fromkeys(joined, joined)
    assert groups(model.topology()) == set(reach.values())


def test_identifiers_outlast_switching_and_the_loss_of_tp():
    before = {bus.name: bus.id for bus in topology().buses}
    after = {bus.name: bus.id for bus in topology(UNSOLVED, put(TOWN, "Switch.open", True)).buses}
    assert before.items() < after.items()


@pytest.mark.parametrize(("own", "rival", "name"), [(2, 1, "Rival"), (1, 2, "Corvale 220"), (5, 0, "Corvale 220")])
def test_the_best_marker_names_the_bus(own, rival, name):
    terminal = ":COR-ESK breaker" + TERMINAL
    copy = example(
        put("BusNameMarker:Corvale 220", "BusNameMarker.priority", own),
        new("BusNameMarker:Rival", {"BusNameMarker.priority": rival}),
        put(terminal, "ACDCTerminal.BusNameMarker", "@:Rival"),
    )
    assert copy.iri(terminal) in named(copy.model().topology(), name).terminals


def test_an_open_end_keeps_its_bus_and_joins_nothing():
    end = "PowerTransformer:Eskfell TR2" + TERMINAL
    copy = example(UNSOLVED, put(end, "ACDCTerminal.connected", False))
    summary = json.loads(copy.model().topology().serialize("json"))
    assert summary["open_ends"] == [copy.iri(end)]
    assert [len(island["buses"]) for island in summary["islands"]] == [15, 1]
    assert any(copy.iri(end) in bus["terminals"] for bus in summary["buses"])


@pytest.mark.parametrize(("is_open", "islands"), [(True, 2), (False, 1)])
def test_an_open_cut_interrupts_its_line(is_open, islands):
    cut = new("Cut:Cut", {"Cut.ACLineSegment": "@ACLineSegment:Corvale-Eskfell", "Switch.normalOpen": is_open})
    assert len(topology(UNSOLVED, put(":Dunmere-Eskfell", "Equipment.inService", False), cut).islands) == islands


@pytest.mark.parametrize(
    ("edits", "reference"),
    [
        ([], "Aldermoor 21"),
        ([put(":Aldermoor G1", "SynchronousMachine.referencePriority", 0)], "Dunmere 13.8"),
        ([put(":Aldermoor G1", "Equipment.inService", False)], "Dunmere 13.8"),
    ],
)
def test_the_angle_reference_follows_the_priorities(edits, reference):
    result = topology(put("SynchronousMachine:Dunmere G1", "SynchronousMachine.referencePriority", 2), *edits)
    assert result.islands[0].angle_reference == named(result, reference).id


def test_a_terminal_without_a_connectivity_node_joins_by_tp():
    terminal = "ConformLoad:Corvale smelter" + TERMINAL
    copy = example(drop(terminal, "Terminal.ConnectivityNode"), on="cgmes2")
    result = copy.model().topology()
    assert (len(result.buses), result.differences) == (16, [])
    assert copy.iri(terminal) in named(result, "Corvale 220").terminals


@pytest.mark.parametrize(
    ("edit", "kind", "object_"),
    [
        (put(":ALD-BRA disconnector A", "Switch.open", True), "open-switch", ":ALD-BRA disconnector A"),
        (put(":ALD-BRA disconnector B", "Switch.open", False), "closed-switch", ":ALD-BRA disconnector B"),
        (put(TOWN, "Switch.retained", True), "retained-switch", TOWN),
        (delete(TOWN + TERMINAL), "broken-switch", TOWN),
        (put(TOWN + TERMINAL, "Terminal.ConnectivityNode", "#_nowhere"), "broken-switch", TOWN),
        (delete(":BRA town node", "TP"), None, None),  # its terminals still say where it is
    ],
)
def test_a_change_is_one_difference_at_its_place(edit, kind, object_):
    copy = example(edit)
    found = [(each.kind, each.switch) for each in copy.model().topology().differences]
    assert found == ([(kind, copy.iri(object_))] if kind else [])


def test_nodes_that_tp_or_sv_leave_out_are_differences():
    node = "ConnectivityNode:Eskfell 33 node"
    terminals = [delete(f"{node}/^Terminal.ConnectivityNode#{at}", "TP") for at in range(3)]
    assert [each.kind for each in topology(delete(node, "TP"), *terminals).differences] == ["unassigned-node"]
    only_one = put("TopologicalIsland", "TopologicalIsland.TopologicalNodes", "@TopologicalNode:Aldermoor 21")
    (difference,) = topology(only_one).differences
    assert (difference.kind, len(difference.topological_nodes)) == ("unsolved-node", 13)


def test_a_missing_authority_does_not_split_the_island():
    assert not {each.kind for each in topology(without("nordheim")).differences} & {"split-island", "joined-islands"}


def test_a_finding_stands_at_the_switch_state():
    findings = example(put(TOWN, "Switch.open", True)).model().validate().findings
    assert [(each.file, each.value) for each in findings if each.rule.startswith("456-tp")] == [
        ("nordheim_SSH.xml", "true")
    ]


def test_assumptions_are_noted():
    assert topology().notes == []
    assert "normal state" in topology(without("SSH")).notes[0]
    assert "2 nodes in use" in topology(UNSOLVED, without("boundary")).notes[0]


def test_facts_can_be_queried():
    query = """ASK { ?terminal cim:Terminal.ConductingEquipment/cim:IdentifiedObject.name "Corvale smelter" .
        ?terminal net:bus ?bus .
        ?bus net:name "Corvale 220" ; net:nominalVoltage ?kV ; net:island ?island FILTER (?kV = 220)
        ?island net:energised true ; net:angleReference/net:name "Aldermoor 21" }"""
    assert json.loads(example(UNSOLVED).model().query(query).serialize("json"))["boolean"]


def test_the_command_keeps_the_json_contract(capsys):
    assert main(["topology", str(DATA / "cgmes3/clean"), "-f", "json", "--substation", "aldermoor"]) == 0
    summary = json.loads(capsys.readouterr().out)
    assert [bus["name"] for bus in summary["buses"]] == ["Aldermoor 21", "Aldermoor 400A", "Aldermoor 400B"]
    assert summary["buses"][0].keys() >= {"id", "name", "island", "connectivity_nodes", "terminals"}
    assert [(each["id"], each["energised"]) for each in summary["islands"]] == [(summary["buses"][0]["island"], True)]
    assert summary["differences"] == []


def test_the_text_names_the_switch_and_its_line(tmp_path, capsys):
    folder = example(put(TOWN, "Switch.open", True), put(TOWN, "IdentifiedObject.name", "Q1\u009b")).write(tmp_path)
    assert main(["topology", str(folder)]) == 0
    *lines, message, place = capsys.readouterr().out.splitlines()
    file, _, line = place.strip().rpartition(":")
    assert lines[0] == "17 buses in 2 islands, 1 energised"
    assert 'Breaker "Q1\\x9b" is open' in message
    assert "Switch.open>true" in Path(file).read_text(encoding="utf-8").splitlines()[int(line) - 1]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["cgmes3/clean", "--substation", "Aldermore"], "did you mean Aldermoor"),
        (["cgmes3/clean/nordheim_SSH.xml"], "supply its EQ"),
        (["entsoe-profile1/clean/nordheim_EQ.xml"], "needs its TP"),
    ],
)
def test_unusable_requests_are_explained(arguments, cause, capsys):
    assert main(["topology", str(DATA / arguments[0]), *arguments[1:]]) == 2
    assert cause in capsys.readouterr().err
