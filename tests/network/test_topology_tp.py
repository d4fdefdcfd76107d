"""The written TP, judged by the rules and by PowSyBl."""

import shutil

import pytest

import cimgraph
from cimgraph.cli.main import main
from tests.support.editing import Copy, put, without

UNSOLVED = without("assembled")


def with_written_tp(copy, folder):
    copy.write(folder)
    assert main(["topology", str(folder), "--write-tp", str(folder / "derived_TP.xml")]) == 0
    return folder


@pytest.mark.parametrize("family", ["cgmes2", "cgmes3", "iec61970"])
def test_it_validates_after_switching(family, data, tmp_path):
    copy = Copy(data / family / "clean", UNSOLVED, put(":BRA town breaker", "Switch.open", True))
    model = cimgraph.load(with_written_tp(copy, tmp_path))
    report = model.validate()
    assert [finding for finding in report.findings if finding.severity == "violation"] == []
    assert "456-tp-closed-switch-merges" in {rule.id for rule in report.rules}
    defined = (tmp_path / "derived_TP.xml").read_text(encoding="utf-8").count("<cim:TopologicalNode rdf:ID")
    assert defined == (15 if family == "cgmes2" else 17)  # CGMES 2.4.15 has the two border nodes in its boundary
    assert model.topology().differences == []


@pytest.mark.parametrize("family", ["cgmes2", "cgmes3", "iec61970"])
def test_joined_busbars_of_the_example_have_one_best_name(family, data, tmp_path):
    copy = Copy(data / family / "clean", UNSOLVED, put(":DUN PST bypass", "Switch.open", False))
    model = cimgraph.load(with_written_tp(copy, tmp_path))
    assert {bus.name for bus in model.topology().buses} & {"Dunmere 220", "Dunmere 220P"} == {"Dunmere 220"}
    assert "456-marker-priority-strict" not in {finding.rule for finding in model.validate().findings}


@pytest.mark.parametrize(("folder", "buses"), [("cgmes2/minigrid-node-breaker", 11), ("cgmes3/minigrid", 11)])
def test_powsybl_builds_its_buses_from_it(folder, buses, shared, tmp_path):
    powsybl = pytest.importorskip("pypowsybl")
    copy = Copy(shared / "models" / folder, without("_SV", "_DL", "BC_TP", "AA_TP"))
    archive = shutil.make_archive(tmp_path / "model", "zip", with_written_tp(copy, tmp_path / "files"))
    network = powsybl.network.load(archive, {"iidm.import.cgmes.import-node-breaker-as-bus-breaker": "true"})
    derived = {bus.id.removeprefix("urn:uuid:") for bus in copy.model().topology().buses if not bus.boundary}
    assert set(network.get_bus_breaker_view_buses().index) == derived
    assert len(derived) == buses


def test_it_is_refused_without_the_boundary(data, tmp_path):
    topology = Copy(data / "cgmes3/clean", UNSOLVED, without("boundary")).model().topology()
    with pytest.raises(cimgraph.InputError, match="boundary missing"):
        topology.write_tp(tmp_path / "TP.xml")
    assert list(tmp_path.iterdir()) == []


def test_it_is_refused_for_a_feeder(data, tmp_path):
    with pytest.raises(cimgraph.InputError, match="CGMES"):
        cimgraph.load(data / "cdpsm/clean").topology().write_tp(tmp_path / "TP.xml")


def test_it_does_not_overwrite_an_input(data, tmp_path, capsys):
    target = Copy(data / "cgmes3/clean").write(tmp_path) / "assembled_TP.xml"
    before = target.read_bytes()
    assert main(["topology", str(tmp_path), "--write-tp", str(target)]) == 2
    assert "overwrite an input" in capsys.readouterr().err
    assert target.read_bytes() == before
