"""Feeder facts against the published IEEE test feeders and the worked examples of IEC 61968-11."""

from functools import cache

import pytest

import cimgraph
from cimgraph.cimxml.namespaces import NET
from cimgraph.loading import load_dataset
from cimgraph.network.facts import derive
from cimgraph.rdf.literals import python_value
from cimgraph.sparql.evaluation import select
from tests.support.editing import Copy, delete, drop, new, put

FAMILIES = pytest.mark.parametrize("family", ["iec61968-11", "cdpsm", "cim100-distribution"])
IEEE13 = pytest.mark.parametrize("model", ["ieee13-cim14", "ieee13-cim100"])
PHASES, WINDING = "ConductingEquipment.phases", "DistributionTransformerWinding"
CLOSE_TIE = put(":Tie switch", "Switch.normalOpen", False)
FEET_PER_MILE = 5280


class Feeder:
    """Queries in which `name:` is an object's name."""

    def __init__(self, dataset):
        (merged,) = dataset.merged_models
        derive(merged, {NET + "fedBy", NET + "r1"})
        self.graph = merged.graph

    def rows(self, pattern):
        variables = " ".join(f"?{each}" for each in "abcd" if f"?{each} " in f"{pattern} ")
        query = f"SELECT DISTINCT {variables} {{ {pattern.replace('name:', 'cim:IdentifiedObject.name')} }}"
        return [tuple(map(python_value, row)) for row in select(self.graph, query)]

    def names(self, pattern):
        return {name for (name,) in self.rows(f"{pattern} . ?it name: ?a")}

    def values(self, term):
        return dict(self.rows(f"?it net:{term} ?b ; name: ?a"))

    def above(self, name):
        return self.names(f'?start name: "{name}" ; net:fedBy+ ?it')

    def below(self, name, class_="EnergyConsumer"):
        return self.names(f'?start name: "{name}" . ?it net:fedBy+ ?start ; a cim:{class_}')

    def sequences(self, name):
        ((r1, x1, r0, x0),) = self.rows(f'?it name: "{name}" ; net:r1 ?a ; net:x1 ?b ; net:r0 ?c ; net:x0 ?d')
        return complex(r1, x1), complex(r0, x0)

    def matrix(self, name):
        element = "?e net:rowPhase ?a ; net:columnPhase ?b ; net:elementR ?c ; net:elementX ?d"
        rows = self.rows(f'?it name: "{name}" ; net:impedanceElement ?e . {element}')
        return {row + column: complex(r, x) for row, column, r, x in rows}


@pytest.fixture(scope="module")
def published(shared):
    return cache(lambda name: Feeder(load_dataset([shared / "models/distribution" / name])))


@pytest.fixture
def millbrook(data):
    return lambda family, *edits: Feeder(Copy(data / family / "clean", *edits).dataset())


def node(name):
    return new(f"ConnectivityNode:{name}")


def terminal(equipment, at):
    values = {"Terminal.ConductingEquipment": f"@:{equipment}", "Terminal.ConnectivityNode": f"@ConnectivityNode:{at}"}
    return new("Terminal", values)


def transformer(name, *windings):
    edits = [new(f"DistributionTransformer:{name}")]
    for number, (at, code) in enumerate(windings):
        values = {f"{WINDING}.Transformer": f"@:{name}", PHASES: f"cim:PhaseCode.{code}"}
        edits += [new(f"{WINDING}:{name} {number}", values), terminal(f"{name} {number}", at)]
    return edits


@IEEE13
def test_ieee13_nodes_have_the_published_phases(published, model):
    expected = dict.fromkeys(("650", "632", "633", "634", "671", "675", "680", "692"), "ABC")
    expected |= {"645": "BC", "646": "BC", "684": "AC", "611": "C", "652": "A"}
    assert expected.items() <= published(model).values("livePhases").items()


@IEEE13
def test_ieee13_has_the_published_laterals(published, model):
    feeder = published(model)
    assert feeder.below("671684") == {"611", "652"}
    assert feeder.below("671692") == {"692", "675a", "675b", "675c"}
    assert feeder.below("632633") == {"634a", "634b", "634c"}
    lines = {name for name in feeder.above("652") if len(name) == 6 and name.isdigit()}
    assert lines == {"650632", "632670", "670671", "671684", "684652"}


@IEEE13
def test_ieee13_lines_have_the_published_impedances(published, model):
    trunk = {place: z * FEET_PER_MILE / 2000 for place, z in published(model).matrix("650632").items()}
    configuration_601 = {"AA": 0.3465 + 1.0179j, "BB": 0.3375 + 1.0478j, "CC": 0.3414 + 1.0348j, "CA": 0.158 + 0.4236j}
    assert {place: trunk[place] for place in configuration_601} == pytest.approx(configuration_601, abs=1e-4)
    assert published(model).matrix("684611") == pytest.approx({"CC": (1.3292 + 1.3475j) * 300 / 5280}, rel=1e-4)


def test_rows_follow_the_numbers_of_the_phases(published):
    """The file has phase C in row 1 of configuration 603."""
    lateral = {place: z * FEET_PER_MILE / 500 for place, z in published("ieee13-cim100").matrix("632645").items()}
    mutual = 0.2066 + 0.4591j
    assert lateral == pytest.approx(
        {"BB": 1.3294 + 1.3471j, "BC": mutual, "CB": mutual, "CC": 1.3238 + 1.3569j}, abs=1e-4
    )


@pytest.mark.parametrize("model", ["ieee13-cim14", "ieee13-cim100", "ieee123-cim100"])
def test_the_ieee_feeders_are_radial_and_wholly_supplied(published, model):
    feeder = published(model)
    assert len(feeder.values("isSource")) == 1
    assert feeder.values("inLoop") == {}
    assert set(feeder.values("supplied").values()) == {True}
    assert feeder.rows("?a net:fedBy+ ?a") == []


def test_ieee123_has_the_published_phases_and_load(published):
    feeder = published("ieee123-cim100")
    expected = {"2": "B", "6": "C", "14": "A", "26": "AC", "36": "AB", "83": "ABC", "94": "A", "114": "A", "610": "ABC"}
    assert expected.items() <= feeder.values("livePhases").items()
    loads = feeder.rows("?source net:isSource true . ?a net:fedBy+ ?source ; cim:EnergyConsumer.p ?b")
    assert sum(watts for _, watts in loads) == 3490e3
    assert feeder.below("reg2a") == {"s10a", "s11a"}  # the regulator from node 9 to 14


def test_the_two_exports_of_one_feeder_agree(published):
    old, split = published("edf-aigue-cim14"), published("edf-aigue-cim15")
    links = "?it net:fedBy ?up ; a cim:EnergyConsumer ; name: ?a . ?up name: ?b"
    assert old.rows(links) and set(old.rows(links)) == set(split.rows(links))
    # Its node has nothing else but an open switch.
    assert old.names("?it net:supplied false") == split.names("?it net:supplied false") == {"73007P1005_CM"}
    assert len(old.values("isSource")) == 1  # the four generators are fed from the grid


@FAMILIES
def test_supply_keeps_to_its_phase_through_a_bank(millbrook, family):
    feeder = millbrook(family)
    path = "Pole unit, Pole bank, Lane cable, Lane fuse, Village line, Regulator bank, Regulator A, Trunk"
    assert feeder.above("House") >= {*path.split(", "), "Feeder breaker", "Main unit", "Main bank", "Grid supply"}
    assert feeder.below("Regulator bank") == {"Village load", "Farm load", "House"}
    assert feeder.names('?load name: "House" ; net:suppliedBy ?it') == {"Grid supply"}
    assert feeder.values("livePhases").items() >= {"Farm": "BC", "Pole": "A", "Service": "s12"}.items()
    without_a = millbrook(family, put(":Regulator A", "Equipment.normallyInService", False))
    assert without_a.values("livePhases")["Village"] == "BC"
    missing = without_a.values("missingPhases")
    assert (missing["Village load"], missing["House"], missing.get("Farm load")) == ("A", "s12", None)


@FAMILIES
def test_closing_the_tie_makes_one_loop(millbrook, family):
    assert millbrook(family).values("inLoop") == {}
    feeder = millbrook(family, CLOSE_TIE)
    members = feeder.values("inLoop")
    assert set(members) == {"Tie switch", "Quarry line", "Village line", *(f"Regulator {each}" for each in "ABC")}
    assert len(set(members.values())) == 1
    assert feeder.rows("?a net:fedBy+ ?a") == []


def test_a_path_between_two_sources_is_a_loop(millbrook):
    feeder = millbrook("cdpsm", new("EnergySource:Backup"), terminal("Backup", "Quarry"))
    path = {"Main unit", "Feeder breaker", "Trunk", "Quarry line"}
    assert set(feeder.values("inLoop")) == {"Grid supply", "Backup", *path}


def test_a_generator_is_a_source_only_of_an_island(millbrook):
    generator = [new("SynchronousMachine:Diesel"), terminal("Diesel", "Quarry")]
    assert set(millbrook("cdpsm", *generator).values("isSource")) == {"Grid supply"}
    island = millbrook("cdpsm", *generator, put(":Feeder breaker", "Switch.normalOpen", True))
    assert island.names('?load name: "House" ; net:suppliedBy ?it') == {"Diesel"}


def test_without_a_source_nothing_is_supplied(millbrook):
    assert set(millbrook("iec61968-11", delete(":Grid supply")).values("supplied").values()) == {False}


def test_a_busbar_is_upstream_of_what_leaves_it(millbrook):
    feeder = millbrook("cdpsm", new("BusbarSection:Bar"), terminal("Bar", "Village"))
    assert feeder.below("Bar") == {"Village load", "Farm load", "House"}
    assert "Village line" in feeder.above("Bar")


def test_a_switch_may_cross_phases(millbrook):
    feeder = millbrook("cim100-distribution", put("SwitchPhase", "SwitchPhase.phaseSide1", "cim:SinglePhaseKind.C"))
    assert feeder.values("livePhases")["Pole"] == "A"
    without_c = put(":Regulator C", "Equipment.inService", False)
    crossed = put("SwitchPhase", "SwitchPhase.phaseSide1", "cim:SinglePhaseKind.C")
    assert "Pole" not in millbrook("cim100-distribution", crossed, without_c).values("livePhases")


def test_an_open_wye_open_delta_bank_makes_three_phases_of_two(millbrook):
    """Table 1 of the standard."""
    line = new("DistributionLineSegment:Spur", {PHASES: "cim:PhaseCode.AB"})
    feeder = millbrook(
        "iec61968-11",
        *(node("Primary"), node("Secondary"), line, terminal("Spur", "Mill"), terminal("Spur", "Primary")),
        *transformer("Lighting", ("Primary", "AN"), ("Secondary", "AN"), ("Secondary", "BN")),
        *transformer("Power", ("Primary", "BN"), ("Secondary", "BC")),
    )
    assert feeder.values("phases").items() >= {"Primary": "ABN", "Secondary": "ABCN"}.items()
    assert feeder.values("livePhases").items() >= {"Primary": "AB", "Secondary": "ABC"}.items()
    assert feeder.values("inLoop") == {}


def test_transformers_in_parallel_are_a_loop_but_a_closed_delta_is_none(millbrook):
    delta = [edit for code in ("AB", "BC", "AC") for edit in transformer(code, ("Mill", code), ("Low", code))]
    assert millbrook("iec61968-11", node("Low"), *delta).values("inLoop") == {}
    parallel = millbrook("iec61968-11", *transformer("Second", ("Grid", "ABC"), ("Station", "ABCN")))
    assert set(parallel.values("inLoop")) == {"Main unit", "Second"}


@FAMILIES
def test_sequence_and_phase_values_convert_as_the_standard_says(millbrook, family):
    feeder = millbrook(family)
    assert feeder.sequences("Trunk") == pytest.approx((0.3 + 0.6j, 0.6 + 1.8j))
    assert feeder.sequences("Farm lateral") == pytest.approx((0.3 + 0.6j, 0.5 + 1.4j))
    assert feeder.sequences("Village line") == pytest.approx((0.1 + 0.2j, 0.25 + 0.65j))
    matrix = feeder.matrix("Village line")
    assert (len(matrix), matrix["BB"], matrix["CA"]) == pytest.approx((9, 0.15 + 0.35j, 0.05 + 0.15j))
    assert feeder.values("b1") == pytest.approx({"Trunk": 4e-6, "Farm lateral": 4e-6, "Village line": 2e-6})


def test_a_retained_neutral_is_folded_into_the_phases(millbrook):
    own, mutual = 0.4 + 1j, 0.1 + 0.4j
    feeder = millbrook("iec61968-11", put(":Farm lateral", PHASES, "cim:PhaseCode.BN"))
    assert feeder.matrix("Farm lateral") == pytest.approx({"BB": own - mutual**2 / own})


def test_own_values_are_totals_and_come_last(millbrook):
    own = [put(name, f"ACLineSegment.{part}", 2) for name in (":Trunk", ":Quarry line") for part in "rx"]
    found = millbrook("cdpsm", *own).values("r1")
    assert (found["Quarry line"], found["Trunk"]) == pytest.approx((2, 0.3))


@pytest.mark.parametrize(
    "edit",
    [
        delete("PhaseImpedanceData#5"),
        put("PhaseImpedanceData#5", "PhaseImpedanceData.sequenceNumber", 5),
        put("PhaseImpedanceData", "PhaseImpedanceData.r", "0,4"),
        put(":Trunk", "Conductor.length", "NaN"),
        drop(":Trunk", "Conductor.length"),
    ],
)
def test_faulty_data_gives_no_impedance(millbrook, edit):
    assert set(millbrook("iec61968-11", edit).values("impedanceFrom")) == {"Farm lateral", "Village line"}


def test_the_facts_reach_a_users_query(data):
    query = 'ASK { ?load net:fedBy+/cim:IdentifiedObject.name "Lane fuse" ; cim:IdentifiedObject.name "House" }'
    model = cimgraph.load(data / "cdpsm/clean")
    assert model.query(query) and not model.query(query.replace("Lane fuse", "Quarry line"))


def test_tracing_passes_the_transformers_of_profile_1(data):
    grid = Feeder(load_dataset([data / "entsoe-profile1/clean"]))
    # Without the other generator, all supply comes through this one's step-up transformer.
    alone = Feeder(Copy(data / "entsoe-profile1/clean", delete("SynchronousMachine:Corvale G1")).dataset())
    assert {"Aldermoor G1", "Aldermoor TR1"} <= alone.above("Corvale city")
    assert "Corvale PST" in grid.names("?it net:inLoop ?closer")
