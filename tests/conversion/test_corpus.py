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


@pytest.mark.parametrize("name", [*SOLVED, "fullgrid-node-breaker", "powerfactory-switches", "neplan-cigre-mv"])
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
    violated = {each.rule for each in findings if each.severity == "violation"}
    assert [rule for rule in violated if re.search("PROF10|FBOD4|-valueType", rule)] == []  # headers and references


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
    theirs = shared / "field" / "digin10-cgmes3"
    ours = Converted(shared / "field" / "digin10-cgmes2", tmp_path)
    objects = json.loads(cli("diff", ours.path, theirs, "-f", "json").out)["objects"]
    changed = {entry["property"] for each in objects if each["change"] == "changed" for entry in each["properties"]}
    # Read in the files: a rating of 0 A became 400 A, and lines were put into Line containers.
    assert changed >= {"Switch.ratedCurrent", "Equipment.EquipmentContainer"}
    assert sum(each["class"] == "Line" and each["change"] == "added" for each in objects) == 32
    assert changed.isdisjoint({"type", "Equipment.inService", "Switch.locked", "SvSwitch.open", "ACLineSegment.r"})
    assert changed.isdisjoint({"CurrentLimit.value", "CurrentLimit.normalValue", "BaseVoltage.nominalVoltage"})
    whole = {each["class"] for each in objects if each["change"] != "changed"}
    # One of their two boundary points has an undeclared prefix, and cannot be read.
    assert [each["change"] for each in objects if each["class"] == "BoundaryPoint"].count("removed") == 1
    assert whole.isdisjoint({"SvSwitch", "BaseVoltage", "ConnectivityNode", "Terminal"})
