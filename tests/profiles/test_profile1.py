"""Recognising ENTSO-E Profile 1, whose files have no header, and judging parts of a model."""

import re

import pytest

import cimgraph
from cimgraph.profiles.families import family
from cimgraph.rdf.terms import local_name
from cimgraph.resources import SHAPES
from tests.support.editing import Copy, delete, drop, new, put, retype, without
from tests.support.profile1 import LINE, LOAD, PRIMARY, SWITCH, TAP, join_files, node, rename_file, terminal

NAME = "entsoe-profile1"


@pytest.fixture
def edited(data):
    return lambda *edits: Copy(data / NAME / "clean", *edits)


def own_rules(report):
    """Without those on the solved state, which a change to the grid upsets."""
    rules = (finding.rule for finding in report.findings)
    return sorted(rule for rule in rules if not rule.startswith(("network-", "state-")))


def test_content_decides_and_not_the_file_name(edited):
    copy = edited(rename_file("boundary_BD.xml", "x_TP.xml"), rename_file("assembled_TP.xml", "y_BD.xml"))
    found = {document.file: (document.family.name, *document.keywords) for document in copy.dataset().documents}
    assert found == {
        "x_TP.xml": (NAME, "BD"),
        "y_BD.xml": (NAME, "TP"),
        "assembled_SV.xml": (NAME, "SV"),
        "estravia_EQ.xml": (NAME, "EQ"),
        "nordheim_EQ.xml": (NAME, "EQ"),
    }


@pytest.mark.parametrize(
    "edits",
    [
        [without("SV")],
        [without("SV", "TP")],
        [without("SV", "TP", "BD", "estravia")],
        [without("EQ", "TP", "SV")],
    ],
)
def test_parts_of_a_clean_model_are_clean(edited, edits):
    copy = edited(*edits)
    report = copy.model().validate()
    assert {document.family.name for document in copy.dataset().documents} == {NAME}
    assert (report.findings, report.not_run) == ((), ())


@pytest.mark.parametrize("files", [("EQ", "TP", "SV"), ("EQ", "TP", "SV", "BD")])
def test_one_file_may_hold_the_whole_model(edited, files):
    report = edited(join_files("grid_ME.xml", *files)).model().validate()
    assert ("EQ", "TP", "SV") in [document.profiles for document in report.documents]
    assert [finding.rule for finding in report.findings] == ["p1-limit-type-shared"]  # each authority brought its PATL


@pytest.mark.parametrize(
    ("edit", "rules"),
    [
        (drop(LINE, "Conductor.r"), ["required-value"]),
        (drop(terminal(LOAD), "Terminal.TopologicalNode"), ["required-value"]),
        (put(PRIMARY, "TransformerWinding.windingType", "cim:WindingType.quaternary"), ["enumeration"]),
        (put(LINE, "IdentifiedObject.localName", "L1"), ["outside-profile"]),
        (put("OperationalLimitSet", "OperationalLimitSet.Equipment", "@:Corvale west tie"), ["outside-profile"]),
        (new("ConnectivityNode:N1"), ["unknown-class"]),
        (new("Curve:C1"), ["abstract-class"]),
        (retype(SWITCH, "Breaker"), ["unknown-class"]),
        (put(SWITCH, "ConductingEquipment.Terminals", "@" + terminal(SWITCH)), []),
        (put(TAP, "TapChanger.lowStep", "one"), ["datatype"]),
        (delete(node(LOAD) + "/^SvVoltage.TopologicalNode"), ["p1-voltage-coverage"]),
    ],
)
def test_one_fault_gives_one_finding(edited, edit, rules):
    assert own_rules(edited(edit).model().validate()) == rules


def test_a_winding_has_one_tap_changer_of_a_kind(edited):
    second = new(TAP, {"RatioTapChanger.TransformerWinding": "@" + PRIMARY}, "nordheim")
    assert own_rules(edited(second).model().validate()).count("inverse-cardinality") == 1


@pytest.mark.parametrize(("keyword", "count"), [("EQ", 35), ("TP", 2), ("SV", 4)])
def test_as_many_classes_as_the_standard_lists(keyword, count):
    classes = family(NAME).profiles[keyword].vocabulary.classes.values()
    defined = {local_name(each.iri) for each in classes if each.concrete and not each.described}
    assert len(defined - {"BusbarSection", "Line"}) == count


def test_the_far_end_of_every_association_is_checked():
    rule = (SHAPES / NAME / "associations.ttl").read_text(encoding="utf-8")
    far_ends = set(re.findall(r"\?other cim:(\S+) \$this", rule))
    vocabularies = "".join(path.read_text(encoding="utf-8") for path in (SHAPES / NAME).glob("*.vocab"))
    assert far_ends == set(re.findall(r"reference .* or (\S+)", vocabularies))


@pytest.mark.parametrize("model", ["ieee14", "m7buses", "transformers"])
def test_real_models_are_recognised_with_their_empty_boundary_files(shared, model):
    report = cimgraph.load(shared / "models/profile1" / model).validate()
    found = sorted((document.family, *document.profiles) for document in report.documents)
    assert found == [(NAME, keyword) for keyword in ("BD", "BD", "EQ", "SV", "TP")]
    assert report.not_run == ()


def test_the_later_profile_is_named_and_left_unchecked(shared, cli):
    status, out, _ = cli("validate", shared / "models/cim14/powerfactory-ieee14")
    parts = "equipment", "topology"
    assert status == 3
    assert all(f"{part} part of ENTSO-E's second CIM14 profile" in " ".join(out.split()) for part in parts)
