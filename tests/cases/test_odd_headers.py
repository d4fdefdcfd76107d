"""A fault of one header is a finding, and a side file spoils no other document."""

import re
from itertools import permutations

import pytest

import cimgraph
from cimgraph.api import dataset_of
from cimgraph.cases.grouping import group
from cimgraph.workspace.opening import inputs_of
from tests.support.cimxml import A, B, cimxml
from tests.support.intake import CLEAN, DATA, day, edit, gathered, has_load, resent, set_first_load

HEADER = re.compile("<md:FullModel.*</md:FullModel>", re.DOTALL)


def model_id(path):
    return re.search('FullModel rdf:about="([^"]+)', path.read_text(encoding="utf-8"))[1]


def superseding(old, new):
    link = f'<md:Model.Supersedes rdf:resource="{model_id(old)}"/></md:FullModel>'
    edit(resent(old, new), "</md:FullModel>", link)
    return new


def depending_on(path, model):
    edit(path, "</md:FullModel>", f'<md:Model.DependentOn rdf:resource="{model_id(model)}"/></md:FullModel>')


def names(files):
    return {file.rpartition("/")[2] for file in files}


@pytest.mark.parametrize("family", ["cgmes2", "cgmes3"])
def test_the_superseding_hypothesis_is_used_and_the_report_says_so(tmp_path, family):
    gathered(tmp_path, *(DATA / family / "clean").iterdir())
    depending_on(tmp_path / "assembled_SV.xml", superseding(tmp_path / "estravia_SSH.xml", tmp_path / "new_SSH.xml"))
    set_first_load(tmp_path / "estravia_SSH.xml", 777)
    report = cimgraph.load(tmp_path).validate()
    assert [(each.rule, each.file[-11:]) for each in report.findings] == [("superseded-document", "new_SSH.xml")]
    assert (report.exit_status, names(each.file for each in report.skipped)) == (0, {"estravia_SSH.xml"})
    assert "also for assembled_" in report.findings[0].message


@pytest.mark.parametrize("file", ["estravia_EQ", "estravia_SSH", "estravia_GL", "assembled_TP", "assembled_SV"])
def test_of_a_chain_of_versions_the_last_is_used(tmp_path, file):
    gathered(tmp_path, *CLEAN.iterdir())
    superseding(superseding(tmp_path / f"{file}.xml", tmp_path / "second.xml"), tmp_path / "a_third.xml")
    edit(tmp_path / "a_third.xml", f'<md:Model.Supersedes rdf:resource="{model_id(tmp_path / f"{file}.xml")}"/>', "")
    assert len(group(inputs_of([tmp_path]).entries, by_folder=True)) == 1
    assert names(each.file for each in dataset_of(cimgraph.load(tmp_path)).skipped) == {f"{file}.xml", "second.xml"}


def test_a_superseded_hypothesis_with_a_solution_of_its_own_keeps_its_case(tmp_path):
    gathered(tmp_path, *CLEAN.iterdir())
    set_first_load(superseding(tmp_path / "estravia_SSH.xml", tmp_path / "new_SSH.xml"), 777)
    depending_on(resent(tmp_path / "assembled_SV.xml", tmp_path / "new_SV.xml"), tmp_path / "new_SSH.xml")
    assert [has_load(cimgraph.load(tmp_path, case=name), 777) for name in ("assembled_SV.xml", "new_SV.xml")] == [
        False,
        True,
    ]


def test_an_hour_that_supersedes_the_one_before_is_a_case_of_its_own(tmp_path):
    link = f'<md:Model.Supersedes rdf:resource="{model_id(day(tmp_path, 2) / "00_estravia_SSH.xml")}"/>'
    edit(tmp_path / "01_estravia_SSH.xml", "</md:FullModel>", link + "</md:FullModel>")
    assert [len(case.files) for case in inputs_of([tmp_path]).cases] == [11, 11]


def test_a_header_that_supersedes_another_profile_or_authority_removes_nothing(tmp_path):
    gathered(tmp_path, *CLEAN.iterdir())
    for other in "estravia_EQ.xml", "nordheim_SSH.xml":
        link = f'<md:Model.Supersedes rdf:resource="{model_id(tmp_path / other)}"/>'
        edit(tmp_path / "estravia_SSH.xml", "</md:FullModel>", link + "</md:FullModel>")
    assert len(dataset_of(cimgraph.load(tmp_path)).documents) == 11


def with_header_of(folder, file, other):
    text = (folder / file).read_text(encoding="utf-8")
    header = HEADER.search((folder / other).read_text(encoding="utf-8"))[0]
    (folder / file).write_text(HEADER.sub(lambda _: header, text), encoding="utf-8")
    return folder


@pytest.mark.parametrize(
    ("file", "other"),
    list(permutations(["estravia_EQ.xml", "estravia_SSH.xml", "assembled_TP.xml", "assembled_SV.xml"], 2)),
)
def test_a_document_with_the_header_of_another_stays_in_its_case(tmp_path, file, other):
    with_header_of(gathered(tmp_path, *(DATA / "cgmes2/clean").iterdir()), file, other)
    assert len(group(inputs_of([tmp_path]).entries, by_folder=True)) == 1
    assert len(dataset_of(cimgraph.load(tmp_path)).documents) == 10


def test_a_topology_with_the_header_of_the_solution_is_a_finding(tmp_path):
    report = cimgraph.load(with_header_of(gathered(tmp_path, *CLEAN.iterdir()), "assembled_TP.xml", "assembled_SV.xml"))
    found = {(each.rule, each.file[-6:]) for each in report.validate().findings}
    assert found >= {("header-profile", "TP.xml"), ("header-id-reused", "TP.xml")}


def test_side_files_are_not_checked_and_take_no_blame(tmp_path):
    gathered(tmp_path, CLEAN / "estravia_EQ.xml", CLEAN / "boundary_EQBD.xml")
    line = re.search('ACLineSegment rdf:ID="([^"]+)', (CLEAN / "estravia_EQ.xml").read_text(encoding="utf-8"))[1]
    edit(tmp_path / "estravia_EQ.xml", r"(?<=<cim:ACLineSegment.r>)[^<]+", "-4")
    values = "<cim:ACLineSegment.r>-4</cim:ACLineSegment.r>"
    bodies = {
        "a_extension": f'<cim:ACLineSegment rdf:about="#{line}"><x:colour>red</x:colour></cim:ACLineSegment>',
        "a_values": f'<cim:ACLineSegment rdf:about="#{line}">{values}</cim:ACLineSegment>',
        "z_asset": f'<cim:Asset rdf:ID="_{A}"><cim:Asset.PowerSystemResources rdf:resource="#{line}"/></cim:Asset>',
        "z_older": f'<cim:Name rdf:ID="_{B}"><cim:Name.name>x</cim:Name.name></cim:Name>',
    }
    for name, body in bodies.items():
        header = f'<md:FullModel rdf:about="urn:x:{name}"><md:Model.profile>urn:x:p</md:Model.profile></md:FullModel>'
        older = {"cim": "http://iec.ch/TC57/2013/CIM-schema-cim16#"} if name == "z_older" else {}
        (tmp_path / f"{name}.xml").write_text(cimxml(header + body, **older))
    report = cimgraph.load(tmp_path).validate()
    assert names(each.file for each in report.findings) == {"estravia_EQ.xml"}
    assert ["urn:x:p is unknown" in each.reason for each in report.not_run] == [True] * 4
    assert not any("EQ" in each.reason for each in report.not_applicable)


@pytest.mark.parametrize("authority", ["estravia", "nordheim"])
def test_an_authority_keeps_the_graphs_that_were_joined_to_an_export(tmp_path, authority):
    files = sorted(CLEAN.glob("[en]*_EQ.xml"))
    cimgraph.load(*files, with_files=DATA / "assets/register.ttl").export(tmp_path / "all.trig")
    cimgraph.load(tmp_path / "all.trig", authority=authority).export(tmp_path / "own.trig")
    assert cimgraph.load(tmp_path / "own.trig").query("ASK { ?asset am:built 1978 }")


def test_real_elements_with_two_identifiers_are_violations(shared):
    report = cimgraph.load(shared / "field/id-and-about.zip").validate()
    found = [each for each in report.findings if "both rdf:ID and rdf:about" in each.message]
    assert [(each.severity, each.class_name) for each in found] == [("violation", "VsConverter")] * 4
    assert all(document.profiles for document in report.documents)
