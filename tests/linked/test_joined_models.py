import csv
import io
import json
import re
import shlex

import pytest
import rdflib
from rdflib import OWL, RDF, RDFS

import cimgraph
from cimgraph.errors import InputError
from tests.linked.joined import GRID, turtle
from tests.linked.test_files import EDITED
from tests.support.cimxml import CIM


@pytest.fixture
def example(data):
    return data / "cgmes3/clean", "--with", data / "assets/ontology.ttl", "--with", data / "assets/register.ttl"


def test_the_example_ranks_recalled_transformers_by_their_published_flow(cli, data, example):
    ending = cli("query", *example, "--infer", "owl-rl", "--file", data / "assets/refit-first.rq", "-f", "csv")
    found = [
        (row["asset"], row["transformer"], row["substation"], float(row["MW"]))
        for row in csv.DictReader(io.StringIO(ending.out))
    ]
    flows = """SELECT ?name ?p {
        ?flow cim:SvPowerFlow.p ?p ; cim:SvPowerFlow.Terminal/^cim:TransformerEnd.Terminal ?end .
        ?end cim:TransformerEnd.endNumber 1 ;
          cim:PowerTransformerEnd.PowerTransformer/cim:IdentifiedObject.name ?name }"""
    power = {row["name"]: round(abs(row["p"])) for row in cimgraph.load(example[0]).query(flows)}
    recalled = {"T-1041": "Brackwater", "T-1187": "Corvale", "T-1203": "Eskfell"}
    expected = [(asset, f"{site} TR1", site, power[f"{site} TR1"]) for asset, site in recalled.items()]
    assert found == sorted(expected, key=lambda row: -row[3])


def test_the_examples_shapes_span_register_and_grid(cli, data, example):
    ending = cli("validate", *example, "--shapes", data / "assets/shapes.ttl", "--no-builtin", "-f", "json")
    asset, equipment = json.loads(ending.out)["findings"]
    assert (ending.status, asset["rule"], asset["name"], asset["class"]) == (
        1,
        "asset-in-grid",
        "T-2533",
        "Transformer",
    )
    register = data / "assets/register.ttl"
    assert (
        asset["file"] == register.as_posix() and asset["value"] in register.read_text().splitlines()[asset["line"] - 1]
    )
    assert (equipment["name"], equipment["file"][-15:]) == ("Eskfell TR2", "estravia_EQ.xml")


@pytest.fixture
def findings(write):
    def validate(own, shape, *, infer=None, name="own.ttl", **options):
        model = cimgraph.load(write("grid.xml", GRID), with_files=write(name, own), infer=infer)
        return model.validate(shapes=write("shapes.ttl", turtle(shape)), builtin=False, **options).findings

    return validate


@pytest.mark.parametrize("engine", ["screened", "exhaustive"])
def test_shapes_see_inferred_facts_only_when_asked(findings, engine):
    own, shape = turtle(":p rdfs:domain :A .\n:x :p 1 ."), "[] sh:targetClass :A ; sh:class :B ."
    assert not findings(own, shape, infer="rdfs", engine=engine)
    (found,) = findings(own, shape, infer="rdfs", judge_inferred=True, engine=engine)
    assert (found.focus, found.file[-7:], found.line) == ("http://own.example/x", "own.ttl", 3)
    with pytest.raises(InputError, match="--infer"):
        findings(own, shape, judge_inferred=True)


def test_a_finding_names_the_file_that_makes_the_statement(findings):
    shape = "[] sh:targetNode id:K ; sh:path {} ; sh:datatype xsd:date ."
    own = turtle("id:K a :A ;\n :built 1978 .")
    assert [(each.file[-7:], each.line, each.name) for each in findings(own, shape.format(":built"))] == [
        ("own.ttl", 3, "K1")
    ]
    assert [(each.file[-8:], each.line) for each in findings(own, shape.format("cim:Switch.normalOpen"))] == [
        ("grid.xml", 5)
    ]
    in_xml = findings(EDITED, "[] sh:targetClass :Pump ; sh:path :note ; sh:maxLength 3 .", name="own.owl")
    assert [(each.line, each.class_name) for each in in_xml] == [(12, "Pump")]


def test_an_inconsistency_fails_only_when_asked(cli, data, example, write):
    spare = write("spare.ttl", "<http://assets.example/register/T-1041> a <http://assets.example/ontology#Spare> .")
    for more, status, severity in ((), 0, "warning"), (("--judge-inferred",), 1, "violation"):
        ending = cli("validate", *example, "--with", spare, "--infer", "owl-rl", *more, "-f", "json")
        (found,) = json.loads(ending.out)["findings"]
        assert (ending.status, found["severity"], found["rule"], found["name"]) == (
            status,
            severity,
            "owl-inconsistency",
            "T-1041",
        )
        assert "am:Installed and am:Spare" in found["message"]


def test_joined_facts_never_mend_a_model(data, write):
    mend = turtle("<urn:uuid:2748c7cf-68c4-5311-bf65-9783a7e8ab0c> cim:ACLineSegment.r 1.0 .")
    alone = cimgraph.load(data / "cgmes3/faulty").validate()
    joined = cimgraph.load(data / "cgmes3/faulty", with_files=write("own.ttl", mend), infer="owl-rl")
    assert joined.validate(judge_inferred=True).findings == alone.findings
    assert any(each.property == "ACLineSegment.r" and each.rule == "required-value" for each in alone.findings)


def test_rdflib_gets_what_a_query_sees(data):
    model = cimgraph.load(data / "cgmes3/clean", with_files=data / "assets/register.ttl")
    graph, dataset = model.to_rdflib(), model.to_rdflib_dataset()
    assert len(graph) == len(dataset.default_graph) == len(model.query("SELECT * { ?s ?p ?o }"))
    sizes = model.query("SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g")
    assert len(sizes) == 12 and all(len(dataset.graph(row["g"])) == row["n"] for row in sizes)
    (highest,) = graph.query("SELECT (MAX(?u) AS ?highest) { ?v cim:BaseVoltage.nominalVoltage ?u }")
    assert highest[0].value == 400


def test_a_vocabulary_exports_as_owl(cli):
    graph = rdflib.Graph().parse(data=cli("vocabulary", "--family", "entsoe-profile1", "-f", "owl").out)
    cim = rdflib.Namespace("http://iec.ch/TC57/2009/CIM-schema-cim14#")
    assert cim.Equipment in graph.transitive_objects(cim.ACLineSegment, RDFS.subClassOf)
    assert (cim["Conductor.r"], RDF.type, OWL.DatatypeProperty) in graph
    assert graph.value(cim["Conductor.r"], RDFS.range) == rdflib.XSD.float
    assert graph.value(cim["Terminal.ConductingEquipment"], OWL.inverseOf) == cim["ConductingEquipment.Terminals"]
    assert set(graph.items(graph.value(cim.WindingConnection, OWL.oneOf))) == {
        cim[f"WindingConnection.{x}"] for x in "DYZ"
    }


def test_an_exported_vocabulary_adds_domains_and_ranges_to_inference(cli, write, tmp_path):
    assert cli("vocabulary", "--family", "cgmes3", "-o", tmp_path / "cim.owl").status == 0
    own = write("own.ttl", turtle(":x cim:Switch.normalOpen true ."))
    model = cimgraph.load(write("grid.xml", GRID), with_files=[tmp_path / "cim.owl", own], infer="rdfs")
    assert model.query(f"ASK {{ :x a <{CIM}Equipment> }}")


@pytest.mark.parametrize("number", range(7))
def test_the_manuals_commands_run(cli, data, tmp_path, monkeypatch, number):
    page = (data.parent / "docs/linked-data.md").read_text(encoding="utf-8")
    blocks = "".join(re.findall(r"```sh\n(.*?)```", page, re.DOTALL)).replace("\\\n", "")
    *commands, publish = (shlex.split(each) for each in blocks.split("cimgraph ")[1:])
    assert (len(commands), publish[0]) == (7, "publish")  # that one has tests of its own
    monkeypatch.chdir(tmp_path)
    ending = cli(*(data.parent / word if word.startswith("data/") else word for word in commands[number]))
    assert (ending.status, ending.err) == (commands[number][0] == "validate", "")
    assert len(ending.out.splitlines()) > 3 or next(tmp_path.iterdir()).stat().st_size
    if number == 0:
        assert ending.out in page
