"""What is said when documents are absent, or are too many."""

import re
import shutil

import pytest

import cimgraph
from tests.support.editing import Copy, put, without


def violations(report):
    return [finding for finding in report.findings if finding.severity == "violation"]


def test_a_missing_boundary_is_one_finding(data):
    report = Copy(data / "cgmes3" / "clean", without("EQBD")).model().validate()
    assert [(each.rule, "boundary set" in each.message) for each in report.findings] == [("missing-dependency", True)]
    assert [each.rule for each in report.not_run] == ["dangling-reference"]


def test_two_missing_boundary_files_are_two_findings(data):
    report = Copy(data / "cgmes2" / "clean", without("BD")).model().validate()
    assert [(each.rule, "boundary set" in each.message) for each in report.findings] == [
        ("missing-dependency", True)
    ] * 2


@pytest.mark.parametrize("name", ["cgmes2/microgrid", "cgmes3/microgrid", "cgmes3/svedala"])
def test_a_missing_boundary_adds_no_other_finding_to_a_real_model(shared, name):
    files = sorted((shared / "models" / name).glob("*.xml"))
    whole = cimgraph.load(*files).validate().findings
    bare = cimgraph.load(*(file for file in files if "BD" not in file.name and "Boundary" not in file.name)).validate()
    known = {(each.rule, each.focus) for each in whole if each.rule != "missing-dependency"}
    added = [each for each in bare.findings if (each.rule, each.focus) not in known]
    assert {each.rule for each in added} <= {"missing-dependency", "missing-boundary"}
    assert 1 <= len([each for each in added if "boundary set" in each.message]) <= 2


def test_a_slip_is_still_found_without_the_boundary(data):
    edits = without("EQBD"), put("ConformLoad", "ConformLoad.LoadGroup", "#_nowhere")
    report = Copy(data / "cgmes3" / "clean", *edits).model().validate()
    assert [each.rule for each in report.findings] == ["dangling-reference", "missing-dependency"]


def test_equipment_alone_conforms(data):
    report = Copy(data / "cgmes3" / "clean", without("SSH", "TP", "SV")).model().validate()
    assert (report.conforms, report.findings) == (True, ())
    assert any("SV" in each.reason for each in report.not_applicable)


def test_a_state_without_its_equipment_names_that_cause(data):
    report = cimgraph.load(data / "cgmes3" / "clean" / "estravia_SSH.xml").validate()
    assert [each.rule for each in violations(report)] == ["missing-dependency"]


@pytest.mark.parametrize("profile", ["estravia_SSH", "estravia_EQ", "assembled_SV"])
def test_snapshots_are_not_merged(data, tmp_path, profile):
    shutil.copytree(data / "cgmes3" / "clean", tmp_path, dirs_exist_ok=True)
    text = (tmp_path / f"{profile}.xml").read_text(encoding="utf-8")
    (tmp_path / "later.xml").write_text(text.replace("<md:Model.version>", "<md:Model.version>1"), encoding="utf-8")
    with pytest.raises(cimgraph.InputError, match=r"later\.xml"):
        cimgraph.load(tmp_path)


def test_an_empty_document_is_no_pass(tmp_path):
    (tmp_path / "empty.xml").write_text('<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#"/>')
    assert cimgraph.load(tmp_path).validate().exit_status == 3


@pytest.mark.parametrize(("absent", "rule"), [("_EQ", "missing-dependency"), ("_BD", "missing-boundary")])
def test_without_headers_the_cause_is_still_named(data, absent, rule):
    report = Copy(data / "entsoe-profile1" / "clean", without(absent)).model().validate()
    assert [each.rule for each in report.findings] == [rule]


def rewritten(data, folder, file, pattern, replacement):
    shutil.copytree(data / "cgmes3" / "clean", folder, dirs_exist_ok=True)
    text, count = re.subn(pattern, replacement, (folder / file).read_text(encoding="utf-8"), count=1, flags=re.DOTALL)
    assert count
    (folder / file).write_text(text, encoding="utf-8")
    return folder


@pytest.mark.parametrize("name", ["cgmes2", "cgmes3", "entsoe-profile1"])
@pytest.mark.parametrize("absent", [("_TP",), ("_EQ", "_OP", "_GL", "_SSH", "_TP", "BD")])
def test_a_solution_whose_references_cannot_be_checked_is_no_pass(data, name, absent):
    files = (file for file in (data / name / "clean").iterdir() if not any(each in file.name for each in absent))
    report = cimgraph.load(*files).validate()
    assert [each.rule for each in violations(report)] == ["missing-dependency"]
    assert [each.rule for each in report.not_run] == ["dangling-reference"]
    assert not any("boundary set" in each.message for each in report.findings)


def test_a_boundary_does_not_make_up_for_an_empty_model(data, tmp_path):
    rewritten(data, tmp_path, "estravia_EQ.xml", r"(</md:FullModel>).*(</rdf:RDF>)", r"\1\2")
    report = cimgraph.load(tmp_path / "estravia_EQ.xml", *tmp_path.glob("*BD*")).validate()
    assert (report.exit_status, ["holds no objects" in each.reason for each in report.not_run]) == (3, [True])


@pytest.mark.parametrize("slip", ["https://iec.ch/TC57/CIM100#", "http://iec.ch/TC57/CIM100"])
def test_equipment_in_a_wrong_namespace_is_one_finding(data, tmp_path, slip):
    rewritten(data, tmp_path, "estravia_EQ.xml", r'xmlns:cim="[^"]+', f'xmlns:cim="{slip}')
    (finding,) = violations(cimgraph.load(tmp_path).validate())
    assert finding.file.endswith("estravia_EQ.xml")
    assert f"its namespace {slip} is not that of a known CIM version" in finding.message


def test_an_extension_namespace_without_its_hash_is_not_taken_for_a_foreign_one(data, tmp_path):
    rewritten(data, tmp_path, "estravia_EQ.xml", "CIM100-European#", "CIM100-European")
    assert "unknown-property" in {each.rule for each in violations(cimgraph.load(tmp_path).validate())}


def test_an_empty_reference_is_called_so(data):
    report = Copy(data / "cgmes3" / "clean", put("ConformLoad", "ConformLoad.LoadGroup", "#")).model().validate()
    assert ["found an empty reference" in each.message for each in violations(report)] == [True]


def test_one_authority_without_its_equipment_is_one_finding(data):
    report = Copy(data / "cgmes3" / "clean", without("estravia_EQ")).model().validate()
    assert [each.rule for each in report.findings] == ["missing-dependency"]


def test_the_order_of_the_paths_changes_nothing(data):
    files = sorted((data / "cgmes3" / "faulty").glob("*.xml"))
    one, other = (cimgraph.load(*paths).validate().serialize("json") for paths in (files, files[::-1]))
    assert one == other
