import shutil
from collections import Counter

import pytest

import cimgraph
from tests.support.conversion import Converted, buses, dependencies, values
from tests.support.editing import Copy, drop, without


@pytest.mark.parametrize("options", [("--connectivity-nodes",), ("--to", "cgmes3")])
def test_each_bus_becomes_a_node_with_a_marker(bus_branch, tmp_path, options):
    result = Converted(bus_branch, tmp_path, *options)
    old, new = cimgraph.load(bus_branch), cimgraph.load(result.path)
    assert buses(new) == buses(old)
    assert sorted(bus.name for bus in new.topology().buses) == sorted(bus.name for bus in old.topology().buses)
    classes = Counter(result.values("class", "_EQ").values())
    assert (classes["ConnectivityNode"], classes["BusNameMarker"]) == (16, 14)  # two are boundary points
    bus_of = result.values("ConnectivityNode.TopologicalNode")
    wired = {terminal: bus_of[node[1:]] for terminal, node in result.values("Terminal.ConnectivityNode").items()}
    assert wired == values(bus_branch, "Terminal.TopologicalNode")
    assert result.values("ConnectivityNode.ConnectivityNodeContainer", "BD").keys() < bus_of.keys()
    assert len(result.values("BoundaryPoint.toEndName") or result.values("ConnectivityNode.toEndName")) == 2
    assert sum(count for (_, name), count in result.counts("changed").items() if name == "Switch.retained") >= 1
    # The switches inside a bus have both ends on its one node.
    faulty = {each.focus[9:] for each in new.validate().findings if each.severity == "violation"}
    assert {"_" + each for each in faulty} <= {
        switch for switch, retained in result.values("Switch.retained").items() if retained == "false"
    }


def test_only_changed_documents_and_their_dependants_get_new_identifiers(source, tmp_path):
    model = Copy(source, drop("ConformLoad/^Terminal.ConductingEquipment", "Terminal.ConnectivityNode"))
    result = Converted(model.write(tmp_path / "in"), tmp_path, "--connectivity-nodes")
    assert result.counts("derived").keys() == {("Terminal", "Terminal.ConnectivityNode"), ("FullModel", None)}
    assert buses(cimgraph.load(result.path)) == buses(cimgraph.load(source))
    assert dependencies(result.path) == dependencies(source)
    old = "".join(path.read_text("utf-8") for path in source.iterdir())
    renewed = {each["file"] for each in result.report["documents"] if each["id"] not in old}
    assert renewed == {"estravia_EQ.xml", "estravia_SSH.xml", "estravia_GL.xml", "assembled_TP.xml", "assembled_SV.xml"}


def test_terminals_on_an_absent_boundary_are_reported(bus_branch, tmp_path):
    result = Converted(Copy(bus_branch, without("boundary")).write(tmp_path / "in"), tmp_path)
    assert result.counts("missing")["Terminal", "Terminal.ConnectivityNode"] == 8
    assert set(result.values("Terminal.ConnectivityNode").values()) <= {"#" + each for each in result.values("class")}


def test_the_topologies_of_two_authorities_become_one_with_the_boundary(cli, bus_branch, tmp_path):
    model = shutil.copytree(bus_branch, tmp_path / "in", ignore=shutil.ignore_patterns("assembled*"))
    for name in "estravia", "nordheim":
        assert cli("export", bus_branch, "--authority", name, "-o", tmp_path / name).status == 0
        shutil.copy(tmp_path / name / "assembled_TP.xml", model / f"{name}_TP.xml")
    result = Converted(model, tmp_path)
    assert dependencies(result.path)["assembled_TP"] == {"estravia_SSH", "nordheim_SSH"}
    assert result.values("class", "_TP").keys() >= values(model, "class", "_TP").keys()
    assert buses(cimgraph.load(result.path)) == buses(cimgraph.load(bus_branch))
