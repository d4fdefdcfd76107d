import json
import re

import pytest

from tests.support.conversion import Converted
from tests.support.editing import Copy, delete, drop, put, retype, without
from tests.support.exchange import line_of


@pytest.fixture
def changes(cli):
    """The changed properties by class, or for a whole object what became of it."""

    def compare(old, new):
        objects = json.loads(cli("diff", old, new, "-f", "json").out)["objects"]
        return {
            (each["class"], entry["property"] if each["change"] == "changed" else each["change"])
            for each in objects
            for entry in each["properties"]
        }

    return compare


def test_a_conversion_changes_nothing_in_either_direction(cli, converted, source):
    ending = cli("diff", source, converted.path)
    assert (ending.status, cli("diff", converted.path, source).status) == (0, 0)
    assert "not compared, since a conversion drops it: GeneratingUnit.initialP" in ending.out


def test_the_grid_written_in_both_versions_differs_only_where_its_files_do(changes, data, source):
    assert changes(source, data / "cgmes3" / "clean") == {
        ("TopologicalNode", "IdentifiedObject.description"),
        ("TopologicalNode", "IdentifiedObject.shortName"),
    }


def test_each_slip_of_a_migration_is_found(cli, changes, converted, source, tmp_path):
    slips = Copy(
        converted.path,
        put("ACLineSegment", "ACLineSegment.x", "7.25"),
        put("CurrentLimit", "CurrentLimit.normalValue", "1"),
        drop("VoltageLimit", "VoltageLimit.value"),
        put("Breaker", "Equipment.inService", False),
        put("Bay", "IdentifiedObject.mRID", "another"),
        put("OperationalLimitType", "eu:OperationalLimitType.kind", "eu:LimitKind.tc"),
        put("SvVoltage", "SvVoltage.v", "1"),
        retype("Disconnector", "LoadBreakSwitch"),
        delete("eu:BoundaryPoint"),
        without("nordheim_OP"),
    ).write(tmp_path)
    assert changes(source, slips) == {
        ("ACLineSegment", "ACLineSegment.x"),
        ("CurrentLimit", "CurrentLimit.normalValue"),
        ("VoltageLimit", "VoltageLimit.value"),
        ("Breaker", "Equipment.inService"),
        ("Bay", "IdentifiedObject.mRID"),
        ("OperationalLimitType", "OperationalLimitType.kind"),
        ("SvVoltage", "SvVoltage.v"),
        ("LoadBreakSwitch", "type"),
        ("BoundaryPoint", "removed"),
        ("Analog", "removed"),
    }
    objects = json.loads(cli("diff", source, slips, "-f", "json").out)["objects"]
    (old,), (new,) = (objects[0]["properties"][0][side] for side in ("old", "new"))
    assert (new["line"], old["file"]) == (
        line_of(tmp_path / "estravia_EQ.xml", ">7.25<"),
        f"{source.as_posix()}/estravia_EQ.xml",
    )
    assert f">{old['value']}<" in (source / "estravia_EQ.xml").read_text("utf-8").splitlines()[old["line"] - 1]


def test_another_tools_nodes_are_recognised_by_their_bus(changes, bus_branch, tmp_path):
    result = Converted(bus_branch, tmp_path)
    made = [each for each, class_ in result.values("class").items() if re.match("Conn|Bound|Sv", class_)]
    others = re.compile("|".join(each[1:] for each in made))
    for path in result.path.iterdir():
        path.write_text(others.sub(lambda found: found[0][:-4] + "0000", path.read_text("utf-8")), "utf-8")
    assert changes(bus_branch, result.path) == set()


def test_a_node_of_the_source_must_keep_its_identifier(changes, converted, source, tmp_path):
    node = next(iter(converted.values("ConnectivityNode.ConnectivityNodeContainer", "BD")))
    for path in converted.path.iterdir():
        (tmp_path / path.name).write_text(path.read_text("utf-8").replace(node[1:], node[1:-4] + "0000"), "utf-8")
    assert changes(source, tmp_path) >= {("ConnectivityNode", "removed"), ("ConnectivityNode", "added")}


def test_only_the_namespace_differs(changes, data, tmp_path):
    old = data / "cgmes3" / "clean" / "nordheim_EQ.xml"
    text = old.read_text("utf-8").replace("http://iec.ch/TC57/CIM100#", "https://cim.ucaiug.io/ns#")
    text = text.replace("http://iec.ch/TC57/CIM100-European#", "https://cim.ucaiug.io/ns/eu#")
    (tmp_path / "new.xml").write_text(text.replace("ratedS>700<", "ratedS>701<", 1), "utf-8")
    assert len(changes(old, tmp_path / "new.xml")) == 1
