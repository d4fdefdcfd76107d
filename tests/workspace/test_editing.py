"""Adding, replacing and removing documents."""

import json
import re
import shutil

import pytest

import cimgraph
from cimgraph.workspace.locks import writer_lock
from cimgraph.workspace.manifest import MANIFEST, read_manifest
from tests.support.cimxml import cimxml
from tests.support.exchange import element, write
from tests.support.intake import CLEAN, COUNT, DATA, day, edit, gathered, has_load, resent, retimed, set_first_load


def names(workspace):
    return {each.name.rpartition("/")[2] for each in read_manifest(workspace)}


def state(workspace):
    files = (path for path in workspace.rglob("*") if path.is_file() and path.suffix != ".lock")
    return {path: (path.stat().st_mtime_ns, path.read_bytes()) for path in files}


ALL = {path.name for path in CLEAN.iterdir()}


def test_loading_twice_changes_nothing(cli, workspace, tmp_path):
    before = state(workspace)
    for files in CLEAN, gathered(tmp_path / "elsewhere", *CLEAN.iterdir()):
        assert cli("load", files, "--workspace", workspace).out.endswith("\n11 unchanged\n")
    assert state(workspace) == before


def test_loading_an_authoritys_new_documents_replaces_its_old_ones(cli, workspace, tmp_path):
    retimed(resent(CLEAN / "estravia_EQ.xml", tmp_path / "new" / "EQ_2.xml"), "2026-01-14T00:00:00Z")
    set_first_load(resent(CLEAN / "estravia_SSH.xml", tmp_path / "new" / "SSH_2.xml"), 777)
    assert cli("load", tmp_path / "new", "--workspace", workspace).out.endswith("2 added, 2 replaced\n")
    assert names(workspace) == ALL - {"estravia_EQ.xml", "estravia_SSH.xml"} | {"EQ_2.xml", "SSH_2.xml"}
    assert has_load(cimgraph.load(workspace), 777)
    assert len(list((workspace / "documents").iterdir())) == 11
    assert len([path for path in (workspace / "index").iterdir() if path.is_dir()]) == 1


def test_equipment_of_another_time_stays_while_a_state_builds_on_it(cli, tmp_path):
    old, workspace = CLEAN / "nordheim_EQ.xml", tmp_path / "w"
    cli("load", old, CLEAN / "nordheim_SSH.xml", "--workspace", workspace)
    model = re.search('FullModel rdf:about=("[^"]+")', old.read_text(encoding="utf-8"))[1]
    new = retimed(resent(old, tmp_path / "tomorrow.xml"), "2026-01-15T10:30:00Z")
    edit(new, "</md:FullModel>", rf"<md:Model.Supersedes rdf:resource={model}/>\g<0>")
    assert cli("load", new, "--workspace", workspace).out.endswith("\n1 added\n")
    cli("workspace", "remove", workspace, "nordheim_SSH.xml", "tomorrow.xml")
    assert cli("load", new, "--workspace", workspace).out.endswith("\n1 added, 1 replaced\n")


def test_a_file_that_is_overwritten_each_hour_adds_an_hour_unless_told_to_replace(cli, tmp_path):
    files, workspace = gathered(tmp_path / "files", *CLEAN.glob("nordheim_[ES]*")), tmp_path / "w"
    cli("load", files, "--workspace", workspace)
    retimed(files / "nordheim_SSH.xml", "2026-01-14T11:30:00Z")
    cli("load", files, "--workspace", workspace)
    assert names(workspace) == {"nordheim_EQ.xml", "nordheim_SSH.xml", "nordheim_SSH-2.xml"}
    retimed(files / "nordheim_SSH.xml", "2026-01-14T12:30:00Z")
    assert cli("load", files, "--workspace", workspace, "--replace").out.endswith("1 added, 2 replaced\n")
    assert names(workspace) == {"nordheim_EQ.xml", "nordheim_SSH.xml"}


def test_a_headerless_document_replaces_its_earlier_version_only(cli, tmp_path):
    files = DATA / "entsoe-profile1" / "clean"
    cli("load", files, "--workspace", tmp_path / "w")
    new = edit(files / "nordheim_EQ.xml", "(?<=IdentifiedObject.name>)", "New ", to=tmp_path / "corrected.xml")
    cli("load", new, "--workspace", tmp_path / "w")
    assert names(tmp_path / "w") == {path.name for path in files.iterdir()} - {"nordheim_EQ.xml"} | {new.name}


def test_the_solution_of_another_grid_replaces_none(cli, shared, tmp_path):
    for name in "ieee14", "m7buses":
        assert "replaced" not in cli("load", shared / "models/profile1" / name, "--workspace", tmp_path).out
    assert {"ieee14bus_SV.xml", "m7buses_SV.xml"} < names(tmp_path)


def test_a_version_that_comes_late_does_not_replace_its_successor(cli, workspace, tmp_path):
    cli("load", resent(CLEAN / "estravia_SSH.xml", tmp_path / "second.xml"), "--workspace", workspace)
    assert "second.xml is a later version" in cli("load", CLEAN, "--workspace", workspace).out
    assert names(workspace) == ALL - {"estravia_SSH.xml"} | {"second.xml"}
    cli("load", CLEAN, "--workspace", workspace, "--replace")
    assert names(workspace) == ALL


def test_late_equipment_of_another_time_does_not_replace_its_next_version(cli, workspace, tmp_path):
    second = edit(CLEAN / "estravia_EQ.xml", r"(?<=Model.version>)\d+", "2", to=tmp_path / "second.xml")
    cli("load", retimed(second, "2026-01-15T00:00:00Z"), "--workspace", workspace)
    cli("load", CLEAN, "--workspace", workspace)
    assert names(workspace) == ALL - {"estravia_EQ.xml"} | {"second.xml"}


def test_what_builds_on_a_late_version_replaces_nothing_and_loading_it_twice_changes_nothing(cli, workspace, tmp_path):
    new = gathered(tmp_path / "new", *CLEAN.glob("assembled*"))
    before, after = (
        re.search('FullModel rdf:about="([^"]+)', path.read_text(encoding="utf-8"))[1]
        for path in (CLEAN / "estravia_SSH.xml", resent(CLEAN / "estravia_SSH.xml", new / "second.xml"))
    )
    edit(new / "assembled_TP.xml", before, after)
    edit(new / "assembled_SV.xml", "</rdf:RDF>", r"\n\g<0>")
    cli("load", new, "--workspace", workspace)
    held = state(workspace)
    for paths in [CLEAN], [CLEAN / "estravia_SSH.xml", new]:
        cli("load", *paths, "--workspace", workspace)
        assert state(workspace) == held


def test_feeders_that_share_a_catalogue_both_stay(cli, tmp_path):
    def objects(class_, prefix, count):
        return "\n".join(element(class_, f"{prefix}{number}", name="x" * 150) for number in range(count))

    for name in "north", "south":
        [path] = write(tmp_path, **{name: cimxml(objects("WireInfo", "wire", 200) + objects("Breaker", name, 100))})
        cli("load", path, "--workspace", tmp_path / "w")
    assert names(tmp_path / "w") == {"north.xml", "south.xml"}


def test_an_assembled_state_under_one_authoritys_name_outlasts_that_authoritys_own(cli, shared, tmp_path):
    model = shared / "models/cgmes3/microgrid"
    cimgraph.load(model, authority="elia").export(tmp_path / "own")
    cli("load", model, "--workspace", tmp_path / "w")
    assert "replaced" not in cli("load", *tmp_path.glob("own/*_[TS][PV]_*"), "--workspace", tmp_path / "w").out


def test_an_assembled_state_stays_until_each_authority_has_a_new_one(cli, workspace, tmp_path):
    for name in "estravia", "nordheim":
        cimgraph.load(CLEAN, authority=name).export(tmp_path / name)
        (tmp_path / name / "assembled_TP.xml").rename(tmp_path / f"{name}_TP.xml")
    cli("load", tmp_path / "estravia_TP.xml", "--workspace", workspace)
    assert names(workspace) == ALL | {"estravia_TP.xml"}
    cli("workspace", "remove", workspace, "estravia_TP.xml")
    cli("load", *tmp_path.glob("*_TP.xml"), "--workspace", workspace)
    assert names(workspace) == ALL - {"assembled_TP.xml"} | {"estravia_TP.xml", "nordheim_TP.xml"}


def test_without_the_index_a_damaged_document_does_not_drop_out_of_its_case(cli, tmp_path):
    workspace = tmp_path / "w"
    cli("load", day(tmp_path / "day", 2), "--workspace", workspace)
    [solution] = (each for each in read_manifest(workspace) if each.name.endswith("01_assembled_SV.xml"))
    (workspace / "documents" / solution.sha256).write_bytes(b"")
    shutil.rmtree(workspace / "index")
    ending = cli("validate", workspace, "--case", "20260114T1130Z")
    assert (ending.status, "01_assembled_SV.xml: the workspace's copy is damaged" in ending.err) == (2, True)


def test_documents_are_removed_by_name_identifier_or_hash(cli, workspace):
    documents = json.loads(cli("workspace", "list", workspace, "-f", "json").out)["documents"]
    listed = {each["file"].rpartition("/")[2]: each for each in documents}
    wanted = "assembled_SV.xml", listed["assembled_TP.xml"]["model"], listed["nordheim_GL.xml"]["sha256"][:12]
    assert cli("workspace", "remove", workspace, *wanted).status == 0
    assert names(workspace) == ALL - {"assembled_SV.xml", "assembled_TP.xml", "nordheim_GL.xml"}
    assert not cimgraph.load(workspace).query("ASK { ?s a cim:SvVoltage }")
    ending = cli("workspace", "remove", workspace, "nordheim_EQ.xml", "absent.xml")
    assert (ending.status, "nothing was removed" in ending.err, len(names(workspace))) == (2, True, 8)


def test_removing_a_case_keeps_what_others_need(cli, tmp_path):
    cli("load", day(tmp_path / "day", 2), "--workspace", tmp_path / "w")
    cli("workspace", "remove", tmp_path / "w", "--case", "20260114T1030Z")
    assert names(tmp_path / "w") == {path.name for path in (tmp_path / "day").iterdir() if path.name[:2] != "00"}
    assert "11 documents in 1 case, 1 indexed" in cli("workspace", "list", tmp_path / "w").out
    cli("workspace", "remove", tmp_path / "w", "--case", "20260114T1130Z")
    assert cli("workspace", "list", tmp_path / "w").out == "0 documents in 0 cases, 0 indexed\n"
    assert "no CIMXML document" in cli("validate", tmp_path / "w").err


def test_one_bad_file_stops_the_whole_load(cli, workspace, tmp_path):
    before = state(workspace)
    resent(CLEAN / "estravia_SSH.xml", tmp_path / "new" / "good.xml")
    edit(CLEAN / "nordheim_SSH.xml", "</rdf:RDF>", "", to=tmp_path / "new" / "cut.xml")
    ending = cli("load", tmp_path / "new", "--workspace", workspace)
    assert (ending.status, "cut.xml:" in ending.err) == (2, True)
    assert state(workspace) == before


def test_a_second_writer_is_told_and_readers_go_on(cli, workspace):
    with writer_lock(workspace):
        ending = cli("load", CLEAN, "--workspace", workspace)
        assert (ending.status, "another process is writing" in ending.err) == (2, True)
        assert cli("query", workspace, "-q", COUNT).status == 0


def test_a_reader_keeps_its_state_while_a_writer_replaces_it(cli, workspace, tmp_path):
    reader = cimgraph.load(workspace)
    cli("load", set_first_load(resent(CLEAN / "estravia_SSH.xml", tmp_path / "2.xml"), 777), "--workspace", workspace)
    assert not has_load(reader, 777)
    assert reader.validate().conforms
    assert has_load(cimgraph.load(workspace), 777)


def test_a_folder_with_other_files_is_left_alone(cli, tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert "neither a workspace nor empty" in cli("load", CLEAN, "--workspace", tmp_path).err
    assert "not a workspace" in cli("workspace", "reindex", tmp_path).err
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]


@pytest.mark.parametrize(
    ("pattern", "replacement", "says"),
    [
        ('"version": 1', '"version": 2', "has version 2, and this cimgraph reads up to 1"),
        ('"sha256": "', '"sha256": "../', "damaged"),
        (r"\]\s*}", "", "damaged"),
    ],
)
def test_a_later_or_damaged_manifest_is_refused(cli, workspace, pattern, replacement, says):
    edit(workspace / MANIFEST, pattern, replacement)
    before = state(workspace)
    for ending in cli("query", workspace, "-q", COUNT), cli("load", CLEAN, "--workspace", workspace):
        assert (ending.status, says in ending.err) == (2, True)
    assert state(workspace) == before
