"""ENTSO-E's MiniGrid differences against their published results, and PNNL's in the 2002 namespace."""

import xml.etree.ElementTree as ET
from collections import Counter

import pytest

import cimgraph
from tests.support.exchange import element, elements, statements


def profile(folder, keyword):
    (path,) = folder.glob(f"*_{keyword}_v*")
    return path.read_bytes()


@pytest.fixture
def applied(cli, shared, tmp_path):
    def apply(name):
        folder = shared / "models/difference" / name
        assert cli("apply", folder / "base", "--difference", folder / "diff", "-o", tmp_path / "out").status == 0
        return folder, tmp_path / "out"

    return apply


def test_t1_gives_the_published_result(applied):
    folder, out = applied("minigrid-t1")
    assert statements(profile(out, "SSH")) != statements(profile(folder / "base", "SSH"))
    for keyword in "EQ", "SSH", "TP":
        assert statements(profile(out, keyword)) == statements(profile(folder / "result", keyword))


def test_node_breaker_gives_the_published_result_but_for_what_only_the_published_difference_says(applied):
    folder, out = applied("minigrid-to-node-breaker")
    for keyword in "SSH", "TP":
        assert statements(profile(out, keyword)) == statements(profile(folder / "result", keyword))
    ours, published = statements(profile(out, "EQ")), statements(profile(folder / "result", "EQ"))
    assert published <= ours
    assert Counter(name for _, name, _ in ours - published) == {
        "ConnectivityNode.boundaryPoint": 101,
        "ControlArea.EnergyArea": 1,
        "class": 1,
        "IdentifiedObject.name": 1,
    }
    difference, result = profile(folder / "diff", "EQ_diff"), profile(folder / "result", "EQ")
    (load_area,) = (subject for subject, name, _ in ours - published if name == "class")
    for text, count in {
        "<cim:ConnectivityNode.boundaryPoint>": 101,
        "<cim:ControlArea.EnergyArea ": 1,
        f'<cim:LoadArea rdf:ID="{load_area}"': 1,
    }.items():
        assert (difference.count(text.encode()), result.count(text.encode())) == (count, 0)


@pytest.mark.parametrize("name", ["minigrid-t1", "minigrid-to-node-breaker"])
def test_undoing_gives_the_base_back(applied, cli, tmp_path, name):
    folder, out = applied(name)
    assert cli("apply", out, "--difference", folder / "diff", "--undo", "-o", tmp_path / "back").status == 0
    for keyword in "EQ", "SSH", "TP":
        assert statements(profile(tmp_path / "back", keyword)) == statements(profile(folder / "base", keyword))
    assert "identifier" not in cli("diff", tmp_path / "back", folder / "base").out


def test_the_published_result_can_be_undone_too(cli, shared, tmp_path):
    folder = shared / "models/difference/minigrid-t1"
    assert cli("apply", folder / "result", "--difference", folder / "diff", "--undo", "-o", tmp_path).status == 0
    assert statements(profile(tmp_path, "SSH")) == statements(profile(folder / "base", "SSH"))


IEEE13_LINES = {
    "00850BE4-ABB2-4D90-9B4F-657C52E04F10": (7.240952, 8.464),
    "B66B4353-AD5E-4C55-91E4-2E50467C78A6": (4.52295, 105.8),
    "B8AC4C0B-64EE-4D28-9B6B-A912178926F0": (19.7965, 39.675),
}


def test_ieee13s_difference_names_three_lines_that_its_base_lacks(cli, shared, tmp_path):
    folder = shared / "models/difference/ieee13"
    assert not any(name in (folder / "ieee13.xml").read_text("utf-8").upper() for name in IEEE13_LINES)
    ending = cli("apply", folder / "ieee13.xml", "--difference", folder / "test_incremental.xml", "-o", tmp_path / "o")
    assert (ending.status, ending.err.count("no such object")) == (2, 3)


def test_ieee13s_difference_applies_by_force_and_validation_sees_what_that_leaves(cli, shared, tmp_path):
    base, change = (shared / "models/difference/ieee13" / name for name in ("ieee13.xml", "test_incremental.xml"))
    assert cli("apply", base, "--difference", change, "--force", "-o", tmp_path / "out").status == 0
    before, after = elements(base.read_bytes()), elements((tmp_path / "out/ieee13.xml").read_bytes())
    assert not before - after
    assert after - before == elements(ET.tostring(ET.parse(change).find(".//{*}forwardDifferences")))
    found = {each.focus for each in cimgraph.load(tmp_path / "out").validate().findings if each.severity == "violation"}
    assert found >= {f"urn:uuid:{id_.lower()}" for id_ in IEEE13_LINES}


def test_ieee13s_difference_applies_once_the_base_has_those_lines(cli, shared, tmp_path):
    folder, base = shared / "models/difference/ieee13", tmp_path / "base.xml"
    lines = "".join(
        element("ACLineSegment", f"#_{id_}", ACLineSegment_x=str(x)) for id_, (x, _) in IEEE13_LINES.items()
    )
    base.write_bytes((folder / "ieee13.xml").read_bytes().replace(b"</rdf:RDF>", lines.encode() + b"</rdf:RDF>"))
    assert cli("apply", base, "--difference", folder / "test_incremental.xml", "-o", tmp_path / "out").status == 0
    before, after = statements(base.read_bytes()), statements((tmp_path / "out/base.xml").read_bytes())
    assert before - after == {(f"_{id_}", "ACLineSegment.x", x) for id_, (x, _) in IEEE13_LINES.items()}
    assert after - before == {(f"_{id_}", "ACLineSegment.x", x) for id_, (_, x) in IEEE13_LINES.items()}


def test_one_difference_model_of_ours_leads_all_five_documents_to_the_published_result(cli, shared, tmp_path):
    folder, change = shared / "models/difference/minigrid-to-node-breaker", tmp_path / "change.xml"
    assert cli("diff", folder / "base", folder / "result", "-f", "cimxml", "-o", change).status == 1
    assert cli("apply", folder / "base", "--difference", change, "-o", tmp_path / "out").status == 0
    for keyword in "EQ", "SSH", "TP", "SV", "DL":
        assert statements(profile(tmp_path / "out", keyword)) == statements(profile(folder / "result", keyword))
    assert b"EquipmentOperation" in profile(tmp_path / "out", "EQ")
