"""A workspace answers as its files do, and from its index where it can."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import cimgraph
from tests.support.cimxml import cimxml
from tests.support.intake import CLEAN, COUNT, DATA, day, edit, gathered, has_load, resent, set_first_load

FROM_THE_INDEX = [
    "SELECT * { ?s ?p ?o }",
    "SELECT ?class (COUNT(*) AS ?n) { ?s a ?class } GROUP BY ?class",
    "SELECT * { ?s a/rdfs:subClassOf* cim:Switch }",
    "ASK { cim:FuelType.gas rdfs:subClassOf* cim:FuelType.gas }",
    "CONSTRUCT { ?s cim:x ?name } { ?s cim:IdentifiedObject.name ?name }",
]
FROM_THE_DOCUMENTS = [
    "SELECT * { ?terminal net:bus/net:name ?name }",
    "SELECT * { ?s doc:definedIn/doc:file ?file }",
    "SELECT * { GRAPH ?g { ?s ?p ?o } }",
    "SELECT ?g { GRAPH ?g {} }",
    "SELECT * { GRAPH <urn:cimgraph:graph:hierarchy> { ?s ?p cim:Switch } }",
    "SELECT * FROM <urn:uuid:16e31c84-d7fa-581b-84ec-8ef2bf973b57> { ?s a ?class }",
]


def answers(model, queries):
    return [sorted(model.query(query).serialize("tsv").splitlines()) for query in queries]


@pytest.mark.parametrize("family", ["cgmes2", "entsoe-profile1", "iec61968-11"])
def test_the_index_answers_as_the_files_do(cli, tmp_path, no_reading, family):
    folder = DATA / family / "clean"
    expected = answers(cimgraph.load(folder), FROM_THE_INDEX)
    assert cli("load", folder, "--workspace", tmp_path).status == 0
    no_reading()
    assert answers(cimgraph.load(tmp_path), FROM_THE_INDEX) == expected


def test_cases_that_share_equipment_keep_their_own_values(cli, tmp_path, no_reading):
    files = day(tmp_path / "day", 3)
    set_first_load(files / "01_estravia_SSH.xml", 777)
    # The equipment model gives a value too, and only the last hour leaves it in force.
    edit(files / "estravia_EQ.xml", "</cim:ConformLoad>", r"<cim:EnergyConsumer.p>555</cim:EnergyConsumer.p>\g<0>")
    (files / "02_estravia_SSH.xml").unlink()
    cases = "20260114T1030Z", "20260114T1130Z", "20260114T1230Z"
    expected = [answers(cimgraph.load(files, case=case), FROM_THE_INDEX) for case in cases]
    cli("load", files, "--workspace", tmp_path / "w")
    no_reading()
    models = [cimgraph.load(tmp_path / "w", case=case) for case in cases]
    assert [answers(model, FROM_THE_INDEX) for model in models] == expected
    assert [(has_load(each, 777), has_load(each, 555)) for each in models] == [(0, 0), (1, 0), (0, 1)]
    assert "form 3 cases" in cli("query", tmp_path / "w", "-q", COUNT).err


def test_blank_nodes_and_odd_text_survive(cli, tmp_path):
    body = (
        '<cim:Location rdf:ID="a b"><cim:IdentifiedObject.name>_:x "é"\\&#10;</cim:IdentifiedObject.name>'
        '<cim:Location.mainAddress rdf:parseType="Resource"><x:town xml:lang="de">Köln</x:town>'
        "</cim:Location.mainAddress></cim:Location>"
    )
    (tmp_path / "odd.xml").write_text(cimxml(body), encoding="utf-8")
    cli("load", tmp_path / "odd.xml", "--workspace", tmp_path / "w")
    queries = [FROM_THE_INDEX[0], FROM_THE_DOCUMENTS[2], "SELECT ?town { ?s cim:Location.mainAddress/x:town ?town }"]
    found = answers(cimgraph.load(tmp_path / "w"), queries)
    assert found == answers(cimgraph.load(tmp_path / "odd.xml"), queries)
    assert '"Köln"@de' in found[-1]


def test_a_difference_model_is_applied_in_the_index(cli, tmp_path, no_reading):
    old, difference = CLEAN / "nordheim_SSH.xml", tmp_path / "difference.xml"
    new = set_first_load(resent(old, tmp_path / "new.xml"), 777)
    cli("diff", old, new, "-f", "cimxml", "-o", difference)
    assert "cannot be used yet" in cli("load", difference, "--workspace", tmp_path / "w").err
    assert "cannot be used alone" in cli("query", tmp_path / "w", "-q", COUNT).err
    cli("load", old, "--workspace", tmp_path / "w")
    expected = answers(cimgraph.load(old, difference), FROM_THE_INDEX[:2])
    no_reading()
    assert answers(cimgraph.load(tmp_path / "w"), FROM_THE_INDEX[:2]) == expected
    assert has_load(cimgraph.load(tmp_path / "w"), 777)


def test_derived_facts_and_named_graphs_come_from_the_documents(loaded):
    found = answers(cimgraph.load(loaded), FROM_THE_DOCUMENTS)
    assert found == answers(cimgraph.load(CLEAN), FROM_THE_DOCUMENTS)
    assert min(map(len, found[:3])) > 50 and min(map(len, found)) > 2


@pytest.mark.parametrize("command", ["validate", "info", "topology"])
def test_commands_give_what_they_give_for_the_files(cli, tmp_path, command):
    files = DATA / "cgmes3" / "faulty"
    cli("load", files, "--workspace", tmp_path)
    assert cli(command, tmp_path, "-f", "json") == cli(command, files, "-f", "json")


def test_a_workspace_mixes_with_other_paths(cli, tmp_path):
    cli("load", *CLEAN.glob("*_EQ*"), "--workspace", tmp_path)
    for others in CLEAN.glob("*_[!E]*"), [CLEAN]:
        assert answers(cimgraph.load(tmp_path, *others), [COUNT]) == answers(cimgraph.load(CLEAN), [COUNT])


def test_other_rdf_is_kept_as_cimxml(cli, tmp_path):
    cimgraph.load(CLEAN).export(tmp_path / "model.trig", "trig")
    assert cli("load", tmp_path / "model.trig", "--workspace", tmp_path / "w").out.endswith("11 added\n")
    assert answers(cimgraph.load(tmp_path / "w"), [COUNT]) == answers(cimgraph.load(CLEAN), [COUNT])


@pytest.mark.parametrize(
    ("query", "says"),
    [("CLEAR ALL", "updates are not run"), ("SELECT", "invalid SPARQL"), ("ASK { SERVICE <urn:x:y> {} }", "SERVICE")],
)
def test_the_index_refuses_what_the_files_refuse(loaded, no_reading, query, says):
    no_reading()
    with pytest.raises(cimgraph.InputError, match=says):
        cimgraph.load(loaded).query(query)


def test_a_query_imports_nothing_that_it_does_not_need(loaded):
    script = "import sys; from cimgraph.cli.main import main; main(sys.argv[1:]); print(*sys.modules)"
    command = [sys.executable, "-c", script, "query", loaded, "-q", "ASK { ?s a cim:Breaker }"]
    answer, *modules = subprocess.run(command, capture_output=True, text=True, check=True).stdout.split()
    heavy = "cimgraph.cimxml.parser", "cimgraph.network", "rdflib", "filelock", "numpy"
    assert (answer, [name for name in heavy if name in modules]) == ("true", [])


def test_a_version_1_workspace_still_opens(cli, tmp_path, no_reading):
    """Never remake the fixture: it stands for the workspaces that users have."""
    folder = shutil.copytree(Path(__file__).parents[1] / "stored/version-1/workspace", tmp_path / "w")
    query = "SELECT ?name { [] a cim:GeographicalRegion ; cim:IdentifiedObject.name ?name } ORDER BY ?name"
    written = b"".join(path.read_bytes() for path in (folder / "documents").iterdir())
    regions = list(cimgraph.load(folder).query(query))
    assert len(regions) == written.count(b"<cim:GeographicalRegion ") > 0
    listed = json.loads(cli("workspace", "reindex", folder, "-f", "json").out)
    assert [each["file"] for each in listed["documents"]] == [
        "boundary_EQBD.xml",
        "nordheim_EQ.xml",
        "nordheim_SSH.xml",
    ]
    no_reading()
    assert list(cimgraph.load(folder).query(query)) == regions


def test_a_workspace_outlives_its_files_and_may_move(cli, tmp_path):
    files = gathered(tmp_path / "files", *CLEAN.iterdir())
    cli("load", files, "--workspace", tmp_path / "here")
    shutil.rmtree(files)
    assert cimgraph.load((tmp_path / "here").rename(tmp_path / "there")).validate().conforms
