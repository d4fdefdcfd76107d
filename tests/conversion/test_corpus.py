"""Real models, judged by ENTSO-E's shapes, by pypowsybl and by a publisher's own migration."""

import json
import re
import shutil
from functools import cache

import pypowsybl
import pytest

import cimgraph
from tests.support.conversion import Converted, buses

SOLVED = ["microgrid", "minigrid-node-breaker", "smallgrid-hvdc"]


@pytest.fixture(scope="module")
def conversion(shared, tmp_path_factory):
    return cache(lambda name: Converted(shared / "models" / "cgmes2" / name, tmp_path_factory.mktemp(name)))


@pytest.mark.parametrize("name", [*SOLVED, "fullgrid-node-breaker", "powerfactory-switches"])
def test_the_buses_stay(conversion, name):
    result = conversion(name)
    assert buses(cimgraph.load(result.path)) == buses(cimgraph.load(result.source))


@pytest.mark.parametrize("name", ["microgrid", "minigrid-node-breaker", "powerfactory-switches"])
def test_the_report_names_each_value_that_entsoe_misses(conversion, shared, name):
    result = conversion(name)
    findings = cimgraph.load(result.path).validate(shapes=shared / "entsoe" / "cgmes-3.0", builtin=False).findings
    counted = [each for each in findings if re.search("-(eqshhC|c)ardinality$", each.rule)]
    found = {(each.class_name, each.rule.partition("-")[0]) for each in counted}
    assert found == {key for key in result.counts("missing") if key[1] != "UUID"} != set()
    assert [each.rule for each in findings if "PROF10" in each.rule and each.severity == "violation"] == []


def voltages(folder, archive):
    network = pypowsybl.network.load(shutil.make_archive(archive, "zip", folder))
    generators = network.get_generators()
    if not generators.voltage_regulator_on.any():  # nothing holds the voltage of the MiniGrid
        infeed = generators.index[generators.name == "Q2"][0]
        network.update_generators(id=infeed, target_v=110, voltage_regulator_on=True)
    assert pypowsybl.loadflow.run_ac(network)[0].status.name == "CONVERGED"
    solved, branches = network.get_buses(), network.get_branches()
    ends = [(branch, side, bus) for side in ("bus1_id", "bus2_id") for branch, bus in branches[side].items() if bus]
    return {(branch, side, what): solved[what][bus] for branch, side, bus in ends for what in ("v_mag", "v_angle")}


@pytest.mark.parametrize("name", SOLVED)
def test_pypowsybl_solves_both_to_the_same_voltages(conversion, tmp_path, name):
    result = conversion(name)
    expected = voltages(result.source, tmp_path / "old")
    assert len(expected) > 30
    assert voltages(result.path, tmp_path / "new") == pytest.approx(expected, abs=1e-6)


def test_a_publishers_migration_shows_only_its_edits(cli, shared, tmp_path):
    theirs = tmp_path / "theirs"
    theirs.mkdir()
    prefixes = {"eu": "http://iec.ch/TC57/CIM100-European#", "dcat": "http://www.w3.org/ns/dcat#"}
    prefixes |= {"dcterms": "http://purl.org/dc/terms/", "entsoe": "http://entsoe.eu/CIM/SchemaExtension/3/1#"}
    for path in (shared / "field" / "digin10-cgmes3").iterdir():
        text = path.read_text("utf-8")
        undeclared = "".join(f' xmlns:{name}="{iri}"' for name, iri in prefixes.items() if f"xmlns:{name}" not in text)
        (theirs / path.name).write_text(text.replace("<rdf:RDF", "<rdf:RDF" + undeclared, 1), "utf-8")
    ours = Converted(shared / "field" / "digin10-cgmes2", tmp_path)
    objects = json.loads(cli("diff", ours.path, theirs, "-f", "json").out)["objects"]
    changed = {entry["property"] for each in objects if each["change"] == "changed" for entry in each["properties"]}
    # Read in the files: a rating of 0 A became 400 A, and lines were put into Line containers.
    assert changed >= {"Switch.ratedCurrent", "Equipment.EquipmentContainer"}
    assert sum(each["class"] == "Line" and each["change"] == "added" for each in objects) == 32
    assert changed.isdisjoint({"type", "Equipment.inService", "Switch.locked", "SvSwitch.open", "ACLineSegment.r"})
    assert changed.isdisjoint({"CurrentLimit.value", "CurrentLimit.normalValue", "BaseVoltage.nominalVoltage"})
    whole = {each["class"] for each in objects if each["change"] != "changed"}
    assert whole.isdisjoint({"SvSwitch", "BoundaryPoint", "BaseVoltage", "ConnectivityNode", "Terminal"})
