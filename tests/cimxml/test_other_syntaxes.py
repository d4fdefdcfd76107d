"""Turtle, TriG, N-Quads and JSON-LD, out and in again."""

import json
import shutil
import threading
from collections import Counter
from http.server import BaseHTTPRequestHandler, HTTPServer

import pytest
import rdflib

import cimgraph
from cimgraph.errors import InputError
from cimgraph.loading import load_documents
from tests.support.cimxml import CIM, A
from tests.support.exchange import element, elements, full, line, line_of, write

SYNTAXES = {"ttl": "turtle", "trig": "trig", "nq": "nquads", "jsonld": "json-ld"}
SHAPES = f"@prefix sh: <http://www.w3.org/ns/shacl#> . <urn:s> a sh:NodeShape ; sh:targetClass <{CIM}Breaker> ."
FOREIGN = f"@prefix cim: <{CIM}> .\n<http://grid.example/#_{A}> a cim:ACLineSegment ;\n  cim:ACLineSegment.x 1.50 .\n"


@pytest.fixture(scope="module")
def faulty(data, tmp_path_factory):
    """With faults that show only in a single document, in a written value or in an rdf:ID."""
    folder = shutil.copytree(data / "cgmes3/clean", tmp_path_factory.mktemp("faulty") / "model")
    for name, before, after in (
        ("nordheim_EQ.xml", "<cim:ACLineSegment.x>", "<cim:ACLineSegment.x>wrong"),
        ("estravia_EQ.xml", "</rdf:RDF>", element("GeographicalRegion", "1st", name="R") + "</rdf:RDF>"),
        (
            "nordheim_SSH.xml",
            "</cim:Terminal>",
            "<cim:IdentifiedObject.name>T</cim:IdentifiedObject.name></cim:Terminal>",
        ),
    ):
        (folder / name).write_text((folder / name).read_text("utf-8").replace(before, after, 1), "utf-8")
    return folder, cimgraph.load(folder).validate()


def verdict(report):
    return Counter((each.rule, each.focus, each.property, each.file.rpartition("/")[2]) for each in report.findings)


@pytest.mark.parametrize("suffix", SYNTAXES)
def test_an_export_is_judged_as_its_documents_were(cli, faulty, tmp_path, suffix):
    (folder, expected), path = faulty, tmp_path / f"model.{suffix}"
    cimgraph.load(folder).export(path)
    report = cimgraph.load(path).validate()
    assert verdict(report) == verdict(expected)
    assert {"nordheim_EQ.xml", "estravia_EQ.xml", "nordheim_SSH.xml"} <= {key[3] for key in verdict(report)}
    assert {each.line for each in report.findings if each.property == "ACLineSegment.x"} == {line_of(path, '"wrong')}
    assert cli("diff", folder, path, "--headers")[:2] == (0, "No differences.\n")


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("suffix", SYNTAXES)
def test_rdflib_reads_the_written_number_with_its_datatype(tmp_path, monkeypatch, suffix):
    cimgraph.load(*write(tmp_path, grid=full(line(f"_{A}", "1.50", 'a"\\\n')))).export(tmp_path / f"out.{suffix}")
    monkeypatch.setattr(rdflib, "NORMALIZE_LITERALS", False)
    dataset = rdflib.Dataset()
    dataset.parse(data=(tmp_path / f"out.{suffix}").read_bytes(), format=SYNTAXES[suffix])
    quads = list(dataset.quads((rdflib.URIRef(f"urn:uuid:{A}"), None, None, None)))
    assert {value for _, _, value, _ in quads} == {
        rdflib.URIRef(CIM + "ACLineSegment"),
        rdflib.Literal('a"\\\n'),
        rdflib.Literal("1.50", datatype=rdflib.XSD.float),
    }
    assert suffix == "ttl" or {str(quad[3]) for quad in quads} == {"urn:x:base"}


def test_turtle_holds_the_overriding_value_and_still_gives_both_documents_back(tmp_path):
    ssh = full(line("#a", "2"), element("Breaker", "#b", Switch_open="true", Switch_locked="false"), model="urn:x:ssh")
    ssh = ssh.replace("CoreEquipment", "SteadyStateHypothesis").replace(
        line("#a", "2"), element("Breaker", "#b", name="N")
    )
    paths = write(tmp_path / "in", eq=full(element("Breaker", "b", name="Old", Switch_normalOpen="true")), ssh=ssh)
    cimgraph.load(*paths).export(tmp_path / "m.ttl")
    names = rdflib.Graph().parse(tmp_path / "m.ttl").objects(None, rdflib.URIRef(CIM + "IdentifiedObject.name"))
    assert list(map(str, names)) == ["N"]
    cimgraph.load(tmp_path / "m.ttl").export(tmp_path / "out")
    assert elements((tmp_path / "out/eq.xml").read_bytes()) == elements(paths[0].read_bytes())


def test_turtle_survives_another_tool_and_shows_its_edits(cli, data, tmp_path):
    cimgraph.load(data / "cgmes3/clean").export(tmp_path / "a.ttl")
    graph = rdflib.Graph().parse(tmp_path / "a.ttl")
    edited = min(graph.subjects(rdflib.RDF.type, rdflib.URIRef(CIM + "ACLineSegment")))
    graph.add((edited, rdflib.URIRef("urn:x#note"), rdflib.Literal("edited")))
    graph.add((rdflib.URIRef("urn:x:new"), rdflib.RDF.type, rdflib.URIRef(CIM + "Breaker")))
    graph.serialize(tmp_path / "b.nt", "nt", encoding="utf-8")
    found = json.loads(cli("diff", data / "cgmes3/clean", tmp_path / "b.nt", "-f", "json").out)["objects"]
    assert [(each["change"], each["id"]) for each in found] == [("changed", str(edited)), ("added", "urn:x:new")]


def test_merged_turtle_without_its_layout_never_passes(cli, data, tmp_path):
    path = tmp_path / "m.ttl"
    cimgraph.load(data / "cgmes3/clean").export(path)
    path.write_text(path.read_text("utf-8").partition("<urn:cimgraph:layout#documents>")[0], "utf-8")
    ending = cli("validate", path)
    assert ending.status == 1
    assert "Merged documents cannot be checked one by one" in ending.out


def test_turtle_from_elsewhere_is_one_document(cli, tmp_path):
    (tmp_path / "grid.ttl").write_text(FOREIGN)
    (same,) = write(tmp_path, same=full(element("ACLineSegment", f"_{A}", ACLineSegment_x="1.5")))
    assert cli("diff", tmp_path / "grid.ttl", same).status == 0


def test_shapes_and_exports_in_a_model_folder_are_not_read_as_models(tmp_path):
    for name, text in {"shapes.ttl": SHAPES, "grid.ttl": FOREIGN}.items():
        (tmp_path / name).write_text(text)

    def read(*paths):
        dataset = load_documents(paths)
        return [[each.file.rpartition("/")[2] for each in some] for some in (dataset.documents, dataset.skipped)]

    assert read(tmp_path) == [["grid.ttl"], ["shapes.ttl"]]
    write(tmp_path, model=full(line("a", "1")))
    assert read(tmp_path) == [["model.xml"], ["grid.ttl", "shapes.ttl"]]
    assert read(tmp_path, tmp_path / "grid.ttl") == [["grid.ttl", "model.xml"], ["shapes.ttl"]]


@pytest.mark.parametrize(
    ("name", "text", "message"),
    [
        ("a.ttl", SHAPES, "give shapes with --shapes"),
        ("a.ttl", "", "no object of a CIM class"),
        ("a.ttl", FOREIGN + "\n<urn:a> <urn:b> .", "a.ttl:5: not readable as RDF"),
        ("a.ttl", FOREIGN + "<urn:a> <urn:b> <<( <urn:a> <urn:b> 1 )>> .", "a.ttl:4: .*RDF-star"),
        ("a.ttl", FOREIGN + '<urn:a> <urn:cimgraph:layout#record> "[]" .', "a.ttl:4: .*layout record is damaged"),
        ("a.jsonld", "{", "a.jsonld:1: invalid JSON"),
    ],
)
def test_unusable_rdf_is_refused(tmp_path, name, text, message):
    (tmp_path / name).write_text(text)
    with pytest.raises(InputError, match=message):
        cimgraph.load(tmp_path / name)


def test_a_remote_context_is_never_fetched(tmp_path):
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/context"
        try:
            for context in url, {"@version": 1.1, "@import": url}:
                (tmp_path / "a.jsonld").write_text(json.dumps({"@context": context, "@type": CIM + "Breaker"}))
                with pytest.raises(InputError, match="never fetched"):
                    cimgraph.load(tmp_path / "a.jsonld")
        finally:
            server.shutdown()
    assert not asked


def test_a_broken_reference_stays_broken_through_rdf_and_back(cli, tmp_path):
    terminal = element("Terminal", "t", Terminal_ConductingEquipment=f"#_x#_{A}")
    (path,) = write(tmp_path, grid=full(line(f"_{A}", "1"), terminal))
    cimgraph.load(path).export(tmp_path / "grid.trig")
    cimgraph.load(tmp_path / "grid.trig").export(tmp_path / "back.xml")
    assert cli("diff", path, tmp_path / "back.xml").status == 0
