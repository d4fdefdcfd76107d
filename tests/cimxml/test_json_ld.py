"""CIM JSON-LD and TriG as others write them: a file or graph for each document, with a dcat:Dataset header."""

import json

import pytest
import rdflib

import cimgraph
from cimgraph.api import dataset_of
from cimgraph.cimxml.sources import Unread
from cimgraph.errors import InputError
from cimgraph.rdf.terms import local_name
from cimgraph.workspace.opening import inputs_of
from tests.support.cimxml import CIM, A, B, read_paths, triples, zipped
from tests.support.intake import CLEAN, DATA, day, gathered

EQ = "http://iec.ch/TC57/ns/CIM/CoreEquipment-EU/3.0"
CONTEXT = {"cim": CIM, "dcat": "http://www.w3.org/ns/dcat#", "dct": "http://purl.org/dc/terms/", "id": "@id"}
URL = "https://grid.example/context.jsonld"
GRID = f"""{{"@graph": [
  {{"cim:IdentifiedObject.name": "North",
    "id": "urn:uuid:{A}", "@type": "cim:BaseVoltage",
    "cim:BaseVoltage.nominalVoltage": 0.40,
    "cim:x.list": [true,
      {{"@id": "urn:x:b"}}],
    "cim:x.nested":
      {{"cim:x.typed": {{"@value": 1.50, "@type": "urn:x:t"}}}},
    "cim:x.last": NaN}}],
  "dct:conformsTo": {{"@id": "{EQ}"}},
  "dct:publisher": {{"@id": "urn:x:tso", "dct:title": "TSO"}},
  "dct:temporal": {{"dcat:startDate": "2030-01-01T00:00:00Z"}},
  "dct:references": [{{"@id": "urn:uuid:{A[:-1]}0"}}, {{"@id": "https://grid.example/manual"}}],
  "@id": "urn:uuid:{B}", "@type": "dcat:Dataset",
  "@context": {json.dumps(CONTEXT)}}}"""
TRIG = f"""PREFIX cim: <{CIM}> PREFIX dcat: <{CONTEXT["dcat"]}> PREFIX dct: <{CONTEXT["dct"]}>
<urn:uuid:{B}> a dcat:Dataset ; dct:conformsTo <{EQ}> ; dct:publisher <urn:x:tso> ; dct:requires <urn:uuid:{A[:-1]}0> ;
  dct:temporal [ dcat:startDate "2030-01-01T00:00:00Z" ] .
<urn:x:tso> dct:title "TSO" .
<urn:uuid:{B}> {{ <urn:uuid:{A}> a cim:BaseVoltage . }}"""


def only(path, text):
    path.write_text(text, encoding="utf-8")
    (document,), _ = read_paths([path.parent])
    return document


def test_each_statement_has_its_line_and_written_form_whatever_the_order_of_keys(tmp_path):
    body = only(tmp_path / "grid.jsonld", GRID).body
    assert sorted((each.line, local_name(each.property), each.value[:3]) for each in body) == [
        (2, "IdentifiedObject.name", "Nor"),
        (3, "type", "htt"),
        (4, "BaseVoltage.nominalVoltage", "0.4"),
        (5, "x.list", "tru"),
        (6, "x.list", "urn"),
        (8, "x.nested", "_:b"),
        (8, "x.typed", "1.5"),
        (9, "x.last", "NaN"),
    ]
    assert {"0.40", "1.50"} <= {each.value for each in body}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.jsonld", GRID),
        ("a.json", GRID),
        ("outside.trig", TRIG),
        ("renamed.trig", TRIG.replace(f"<urn:uuid:{B}> {{", "<urn:x:graph> {")),
        ("inside.trig", TRIG.replace(f"<urn:uuid:{B}> {{", "").replace(f"<urn:uuid:{B}> a", f"{{ <urn:uuid:{B}> a")),
    ],
    ids=lambda value: value[:12],
)
def test_a_dataset_header_belongs_to_its_graph(tmp_path, name, text):
    document = only(tmp_path / name, text)
    header = document.header
    assert (header.iri, header.profiles, header.authority) == (f"urn:uuid:{B}", (EQ,), "urn:x:tso")
    assert (header.scenario_time, header.dependencies) == ("2030-01-01T00:00:00Z", (f"urn:uuid:{A[:-1]}0",))
    assert (document.file, document.flaws) == ((tmp_path / name).as_posix(), [])
    assert all(each.property.startswith(CIM) or each.value.startswith(CIM) for each in document.body)


@pytest.mark.parametrize("key", ["IdentifiedObject.name", "cmi:IdentifiedObject.name"])
def test_a_key_that_no_context_defines_is_reported(tmp_path, key):
    document = only(tmp_path / "a.jsonld", GRID.replace("cim:IdentifiedObject.name", key))
    assert [(flaw.line, flaw.value) for flaw in document.flaws] == [(2, key)]
    assert "North" not in {each.value for each in document.body}


def test_a_code_page_is_not_guessed(tmp_path):
    (tmp_path / "a.jsonld").write_bytes(GRID.replace("North", "Køge").encode("cp1252"))
    with pytest.raises(InputError, match=r"a\.jsonld:2: byte 0xF8 is not UTF-8"):
        read_paths([tmp_path])


def test_a_remote_context_is_mapped_to_a_file_in_every_command(cli, tmp_path):
    folder = gathered(tmp_path / "in")
    (folder / "a.jsonld").write_text(GRID.replace(json.dumps(CONTEXT), f'[\n"{URL}"]'))
    (tmp_path / "local.json").write_text(json.dumps({"@context": CONTEXT}))
    refused = cli("validate", folder)
    assert (refused.status, "a.jsonld:15:" in refused.err, f"--context {URL}=FILE" in refused.err) == (2, True, True)
    option = "--context", f"{URL}={tmp_path / 'local.json'}"
    assert "EQ" in cli("info", folder, *option).out
    assert cli("batch", folder, "-o", tmp_path / "out", "--workers", 1, *option).status == 1
    assert cli("load", folder, "--workspace", tmp_path / "kept", *option).status == 0
    for model in cimgraph.load(tmp_path / "kept"), cimgraph.load(folder, contexts={URL: tmp_path / "local.json"}):
        places = {(each.file[-8:], each.line) for each in model.validate().findings if each.property == "x.last"}
        assert places == {("a.jsonld", 9)}


def test_contexts_that_include_each_other_are_refused(tmp_path):
    (tmp_path / "a.jsonld").write_text(json.dumps({"@context": URL, "@graph": []}))
    with pytest.raises(InputError, match="in a circle"):
        cimgraph.load(tmp_path / "a.jsonld", contexts={URL: tmp_path / "a.jsonld"})


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exported")
    cimgraph.load(CLEAN).export(folder, "cim-jsonld")
    return folder


@pytest.mark.filterwarnings("ignore::DeprecationWarning:rdflib")
def test_the_export_is_the_same_model_and_rdflib_reads_its_layout(cli, exported):
    assert cli("diff", CLEAN, exported).status == 0
    before, after = ([each.header for each in read_paths([path])[0]] for path in (CLEAN, exported))
    for name in "iri", "profiles", "authority", "scenario_time", "dependencies", "version":
        assert [getattr(each, name) for each in before] == [getattr(each, name) for each in after]
    dataset = rdflib.Dataset()
    dataset.parse(exported / "boundary_EQBD.jsonld", format="json-ld")
    (model,) = dataset.default_graph.subjects(rdflib.RDF.type, rdflib.DCAT.Dataset)
    assert len(dataset.graph(model)) == len(read_paths([CLEAN / "boundary_EQBD.xml"])[0][0].body)


def test_a_zip_of_json_ld_gets_the_findings_of_its_cimxml(tmp_path):
    model = cimgraph.load(DATA / "cgmes3/faulty")
    model.export(tmp_path / "m.zip", "jsonld")
    found = [{(each.rule, each.focus) for each in m.validate().findings} for m in (model, cimgraph.load(tmp_path))]
    assert found[1] == {each for each in found[0] if each[0] != "452-id-unique"}  # RDF has no rdf:ID to repeat


def test_syntaxes_mix_in_a_folder_and_a_translation_is_no_second_document(tmp_path, exported):
    gathered(tmp_path, *CLEAN.glob("*[!V].xml"), exported / "assembled_SV.jsonld", exported / "estravia_EQ.jsonld")
    (tmp_path / "loose.ttl").write_text(f"<urn:x:a> a <{CIM}Breaker> .")
    dataset = dataset_of(cimgraph.load(tmp_path))
    assert [each.file[-9:] for each in dataset.documents if each.keywords == ("SV",)] == ["SV.jsonld"]
    assert [(each.file[-9:], isinstance(each, Unread)) for each in dataset.skipped] == [
        ("EQ.jsonld", False),
        ("loose.ttl", True),
    ]


def test_the_graphs_of_trig_files_form_cases(cli, tmp_path):
    hours, folder = day(tmp_path / "day", 2), gathered(tmp_path / "in")
    cimgraph.load(*hours.glob("*_EQ*")).export(tmp_path / "equipment.trig")
    (folder / "equipment.zip").write_bytes(zipped({"equipment.trig": (tmp_path / "equipment.trig").read_bytes()}))
    for hour in "00", "01":
        cimgraph.load(*hours.glob(f"{hour}_*")).export(folder / f"{hour}.trig")
    assert [(case.name, len(case.files)) for case in inputs_of([folder]).cases] == [
        ("20260114T1030Z", 7),
        ("20260114T1130Z", 7),
    ]
    assert cli("batch", folder, "-o", tmp_path / "out", "--workers", 1).status == 0


def test_what_a_header_describes_stays_in_the_header_as_cimxml(tmp_path):
    written = only(gathered(tmp_path / "in") / "a.trig", TRIG)
    cimgraph.load(tmp_path / "in").export(tmp_path / "a.xml")
    (again,), _ = read_paths([tmp_path / "a.xml"])
    assert triples(again.body) == triples(written.body)
    assert ("urn:x:tso", CONTEXT["dct"] + "title", "TSO") in triples(again.header.statements)
