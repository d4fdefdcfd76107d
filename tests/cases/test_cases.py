"""Grouping documents into cases, choosing one, and extracting an authority."""

import json
import re
import shutil
import zipfile

import pytest

import cimgraph
from cimgraph.api import dataset_of
from cimgraph.cases.entries import Entry
from cimgraph.cases.grouping import group
from cimgraph.workspace.opening import inputs_of
from tests.support.cimxml import cimxml
from tests.support.intake import CLEAN, DATA, day, edit, gathered, has_load, resent, retimed, set_first_load


def cases(*paths):
    return {case.name: {file.rpartition("/")[2] for file in case.files} for case in inputs_of(paths).cases}


def names(folder, pattern="*"):
    return {path.name for path in folder.glob(pattern)}


@pytest.mark.parametrize("family", ["cgmes3", "cgmes2", "iec61970"])
def test_24_hours_on_one_equipment_model_are_24_cases(tmp_path, family, monkeypatch):
    monkeypatch.setattr(Entry, "outline", lambda _: pytest.fail("read in full"))
    found = cases(day(tmp_path, 24, DATA / family / "clean"))
    assert (len(found), min(found), max(found)) == (24, "20260114T1030Z", "20260115T0930Z")
    for hour, files in enumerate(found.values()):
        assert files == names(tmp_path, "[a-z]*") | names(tmp_path, f"{hour:02}_*")


def test_every_corpus_model_is_one_case(shared):
    folders = [path for path in (shared / "models").glob("*/*") if not path.match("difference/minigrid-*")]
    assert len(folders) > 20
    for folder in (*folders, *DATA.glob("*/clean")):
        entries = inputs_of([folder]).entries
        for by_folder in False, True:
            assert [list(each.members) for each in group(entries, by_folder=by_folder)] == [entries], folder


def test_a_base_with_its_difference_is_another_case_than_the_published_result(shared):
    folder = shared / "models/difference/minigrid-t1"
    sides = [{file.split("/")[-2] for file in case.files if "_BD_" not in file} for case in inputs_of([folder]).cases]
    assert sorted(map(len, sides)) == [1, 2]
    assert sides[0].isdisjoint(sides[1])


@pytest.mark.parametrize("identifiers", ["stale", "the same every hour"])
def test_identifiers_that_lead_nowhere_do_not_split_an_hour(tmp_path, identifiers):
    for path in day(tmp_path, 3).glob("0*"):
        text = path.read_text(encoding="utf-8")
        if identifiers == "stale":
            text = re.sub(r'(DependentOn rdf:resource="urn:uuid:).{8}', r"\g<1>00000000", text)
        else:
            time = re.search("<md:Model.scenarioTime>[^<]+", text)[0]
            text = re.sub("<md:Model.scenarioTime>[^<]+", time, (CLEAN / path.name[3:]).read_text(encoding="utf-8"))
        path.write_text(text, encoding="utf-8")
    lasting = names(tmp_path, "[a-z]*")
    assert list(cases(tmp_path).values()) == [lasting | names(tmp_path, f"0{hour}_*") for hour in range(3)]


@pytest.mark.parametrize("file", ["estravia_EQ", "estravia_SSH", "assembled_TP", "assembled_SV", "boundary_EQBD"])
def test_one_header_with_another_time_does_not_split_a_case(tmp_path, file):
    retimed(gathered(tmp_path, *CLEAN.iterdir()) / f"{file}.xml", "2025-12-01T00:00:00Z")
    assert list(cases(tmp_path).values()) == [names(CLEAN)]


def test_authorities_merge_only_at_the_same_time(tmp_path):
    gathered(tmp_path, *CLEAN.glob("[bne]*"))
    retimed(tmp_path / "estravia_SSH.xml", "2026-01-14T11:30:00+01:00")
    assert list(cases(tmp_path)) == ["20260114T1030Z"]
    retimed(tmp_path / "estravia_SSH.xml", "2026-01-14T11:30:00Z")
    assert cases(tmp_path) == {
        "20260114T1030Z": names(CLEAN, "[bn]*"),
        "20260114T1130Z": names(CLEAN, "[be]*"),
    }


def test_a_resent_document_makes_a_second_case_with_the_other_authority(tmp_path):
    resent(gathered(tmp_path, *CLEAN.iterdir()) / "estravia_SSH.xml", tmp_path / "again.xml")
    assert cases(tmp_path) == {
        "20260114T1030Z": names(CLEAN),
        "20260114T1030Z-2": names(CLEAN, "[bne]*") - {"estravia_SSH.xml"} | {"again.xml"},
    }


def test_each_hour_gets_the_equipment_that_it_names(tmp_path):
    day(tmp_path, 2)
    old, new = (
        re.search('FullModel rdf:about="([^"]+)', path.read_text(encoding="utf-8"))[1]
        for path in (tmp_path / "estravia_EQ.xml", resent(tmp_path / "estravia_EQ.xml", tmp_path / "new_EQ.xml"))
    )
    for name in "01_estravia_SSH.xml", "01_assembled_TP.xml":
        edit(tmp_path / name, old, new)
    found = [files & {"estravia_EQ.xml", "new_EQ.xml", "estravia_GL.xml"} for files in cases(tmp_path).values()]
    assert found == [{"estravia_EQ.xml", "estravia_GL.xml"}, {"new_EQ.xml"}]


def test_neither_a_copy_nor_a_wrong_profile_in_a_header_makes_a_case(tmp_path):
    gathered(tmp_path, *CLEAN.iterdir())
    with zipfile.ZipFile(tmp_path / "copy.zip", "w") as archive:
        archive.write(CLEAN / "estravia_SSH.xml", "estravia_SSH.xml")
    edit(tmp_path / "nordheim_SSH.xml", "SteadyStateHypothesis-EU", "CoreEquipment-EU")
    assert len(cases(tmp_path)) == 1
    report = cimgraph.load(tmp_path).validate()
    assert [each.reason.startswith("an identical copy") for each in report.skipped] == [True]
    assert any("the header declares" in each.message for each in report.findings)


@pytest.mark.parametrize(
    "wanted",
    ["20260114T1130Z", "2026-01-14T11:30:00Z", "2026-01-14 11:30", "2026-01-14T12:30+01:00", "01_assembled_SV.xml"],
)
def test_a_case_is_chosen_by_name_time_or_file(tmp_path, wanted):
    set_first_load(day(tmp_path, 3) / "01_estravia_SSH.xml", 777)
    assert has_load(cimgraph.load(tmp_path, case=wanted), 777)
    assert not has_load(cimgraph.load(tmp_path, case="20260114T1230Z"), 777)


@pytest.mark.parametrize(
    ("option", "says"),
    [((), "form 2 cases"), (("--case", "noon"), "no case is called"), (("--case", "estravia_EQ.xml"), "fits 2 cases")],
)
def test_without_a_clear_choice_the_cases_are_listed(tmp_path, cli, option, says):
    ending = cli("validate", day(tmp_path, 2), *option)
    assert (ending.status, ending.out) == (2, "")
    assert all(text in ending.err for text in (says, "20260114T1030Z", "20260114T1130Z", "01_assembled_SV.xml"))


@pytest.mark.parametrize("command", ["validate", "topology", "info", "query -q ASK{}", "export -f nquads -o"])
def test_model_commands_take_a_case(tmp_path, cli, command):
    arguments = [*command.split(), *[tmp_path / "out.nq"] * command.endswith("-o")]
    assert cli(*arguments, day(tmp_path / "day", 2), "--case", "20260114T1130Z").status == 0
    assert cli(*arguments, tmp_path / "day", "--case", "noon").status == 2


def test_info_lists_the_cases(tmp_path, cli):
    whole = json.loads(cli("info", day(tmp_path, 2), "-f", "json").out)
    assert [(case["scenario_time"], len(case["documents"]), len(case["authorities"])) for case in whole["cases"]] == [
        ("2026-01-14T10:30:00Z", 11, 2),
        ("2026-01-14T11:30:00Z", 11, 2),
    ]
    assert len(whole["documents"]) == 15
    assert json.loads(cli("info", tmp_path, "--cases", "-f", "json").out) == {"cases": whole["cases"]}
    assert "20260114T1130Z" in cli("info", tmp_path).out


def test_an_unreadable_file_is_named_whichever_case_is_chosen(tmp_path):
    (day(tmp_path, 2) / "01_assembled_SV.xml").write_text("<rdf:RDF")
    report = cimgraph.load(tmp_path, case="20260114T1130Z").validate()
    assert [each.file.rpartition("/")[2] for each in report.skipped] == ["01_assembled_SV.xml"]


def test_authorities_on_two_versions_of_the_boundary_are_one_case_with_a_finding(tmp_path):
    gathered(tmp_path, *CLEAN.glob("*_EQ*"))
    old, new = (
        re.search('FullModel rdf:about="([^"]+)', path.read_text(encoding="utf-8"))[1]
        for path in (CLEAN / "boundary_EQBD.xml", resent(CLEAN / "boundary_EQBD.xml", tmp_path / "next_EQBD.xml"))
    )
    edit(tmp_path / "estravia_EQ.xml", old, new)
    found = cimgraph.load(tmp_path).validate().findings
    assert [each.rule for each in found] == ["452-id-unique", "456-boundary-version"]


def test_a_boundary_that_nothing_uses_spoils_no_case(tmp_path):
    resent(gathered(tmp_path, *CLEAN.iterdir()) / "boundary_EQBD.xml", tmp_path / "next_EQBD.xml")
    assert list(cases(tmp_path).values()) == [names(CLEAN), {"next_EQBD.xml"}]


@pytest.mark.parametrize("absent", [["01_nordheim_SSH.xml"], ["00_assembled_SV.xml", "01_assembled_TP.xml"]])
def test_an_hour_does_not_borrow_what_it_lacks_from_another(tmp_path, absent):
    day(tmp_path, 2)
    for name in absent:
        (tmp_path / name).unlink()
    lasting = names(tmp_path, "[a-z]*")
    assert list(cases(tmp_path).values()) == [lasting | names(tmp_path, f"0{hour}_*") for hour in range(2)]


def test_versions_under_the_same_identifiers_stay_together(tmp_path):
    for path in list(gathered(tmp_path, *CLEAN.iterdir()).glob("assembled*")):
        edit(path, r"(?<=Model.version>)\d+", "2", to=tmp_path / f"again_{path.name}")
    rest = names(CLEAN, "[!a]*")
    assert list(cases(tmp_path).values()) == [rest | names(tmp_path, each) for each in ("assembled*", "again*")]


@pytest.mark.parametrize(
    ("name", "content", "status"),
    [
        ("assembled_SV.xml", "<html><body>502 Bad Gateway</body></html>", 2),
        ("assembled_SV.xml", "<!DOCTYPE html>\n<html><body>Sign in<br></body></html>", 2),
        ("assembled_SV.xml.gz", "", 3),
        ("notes.xml", "<notes/>", 0),
        ("backup.tar.gz", "", 3),
    ],
)
def test_a_document_that_came_in_another_form_is_no_pass(cli, tmp_path, name, content, status):
    (gathered(tmp_path, *CLEAN.glob("*[!V].xml")) / name).write_text(content)
    assert cli("validate", tmp_path).status == status


@pytest.mark.parametrize("family", ["cgmes3", "cgmes2", "iec61970", "entsoe-profile1"])
def test_each_extracted_authority_conforms_and_together_they_are_the_whole(family):
    def objects(model, class_):
        return {row["s"] for row in model.query(f"SELECT ?s {{ ?s a cim:{class_} }}")}

    folder = DATA / family / "clean"
    whole, one, other = (cimgraph.load(folder, authority=name) for name in (None, "nordheim", "Estravia"))
    assert [(each.validate().conforms, each.validate().findings) for each in (one, other)] == [(True, ())] * 2
    for class_ in "Terminal", "SvPowerFlow", "TopologicalNode", "SvVoltage":
        assert objects(one, class_) | objects(other, class_) == objects(whole, class_)
        assert objects(one, class_) < objects(whole, class_) > objects(other, class_)
    alone = cimgraph.load(folder / "nordheim_EQ.xml")
    assert objects(one, "Terminal") == objects(alone, "Terminal")


def test_an_extracted_authority_exports_as_a_model_of_its_own(tmp_path):
    cimgraph.load(CLEAN, authority="estravia").export(tmp_path / "own.zip", "cimxml")
    again = cimgraph.load(tmp_path / "own.zip")
    assert again.validate().findings == ()
    documents = dataset_of(again).documents
    assert {document.authority for document in documents if not document.is_boundary} == {
        "http://estravia.example/planning"
    }
    assembled = {
        document.header.iri for document in dataset_of(cimgraph.load(CLEAN)).documents if "assembled" in document.file
    }
    assert assembled.isdisjoint(document.header.iri for document in documents)


@pytest.mark.parametrize(("model", "authority"), [("cgmes3/microgrid", "tennet")])
def test_extracting_from_a_real_model_adds_no_violation(shared, model, authority):
    whole, own = (cimgraph.load(shared / "models" / model, authority=name).validate() for name in (None, authority))
    known = {(each.rule, each.focus) for each in whole.findings}
    assert [
        each for each in own.findings if each.severity == "violation" and (each.rule, each.focus) not in known
    ] == []
    assert len(own.documents) < len(whole.documents)


@pytest.mark.parametrize(("wanted", "says"), [("atlantis", "no equipment model"), ("example", "several authorities")])
def test_an_unclear_authority_lists_those_there_are(wanted, says):
    with pytest.raises(cimgraph.InputError, match=f"{says}.*estravia.example.*nordheim.example"):
        cimgraph.load(CLEAN, authority=wanted)


def test_a_large_headerless_document_of_shared_terms_joins_its_neighbours_family(tmp_path):
    shutil.copy(DATA / "cim100-distribution/clean/millbrook_EQ.xml", tmp_path)
    point = (
        '<cim:PositionPoint rdf:ID="_p{0}"><cim:PositionPoint.xPosition>{0}</cim:PositionPoint.xPosition>'
        "<cim:PositionPoint.yPosition>1</cim:PositionPoint.yPosition></cim:PositionPoint>"
    )
    (tmp_path / "places.xml").write_text(cimxml("\n".join(map(point.format, range(2000)))))

    def families(path):
        return [document.family.name for document in dataset_of(cimgraph.load(path)).documents]

    assert families(tmp_path / "places.xml") == ["cgmes3"]
    assert families(tmp_path) == ["cim100-distribution"] * 2
