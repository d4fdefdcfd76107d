import io
import json

import pytest
import rdflib

import cimgraph
from tests.support.cimxml import CIM, A, cimxml
from tests.support.editing import Copy, put


@pytest.fixture(scope="module")
def folder(data):
    return data / "cgmes3" / "clean"


@pytest.fixture(scope="module")
def model(folder):
    return cimgraph.load(folder)


@pytest.fixture(scope="module")
def by_rdflib(folder):
    return {path.name: rdflib.Graph().parse(path, publicID="urn:base") for path in folder.glob("*.xml")}


def column(result):
    return [value for row in result for value in row.values()]


def test_the_default_graph_holds_each_triple_once(model, by_rdflib):
    merged = set().union(*by_rdflib.values())
    assert len(merged) < sum(map(len, by_rdflib.values()))
    model.query("ASK { ?class rdfs:subClassOf ?parent . GRAPH ?g { ?s ?p ?o } }")
    assert column(model.query("SELECT (COUNT(*) AS ?n) { ?s ?p ?o }")) == [len(merged)]


def test_each_document_is_a_named_graph(model, by_rdflib):
    counts = column(model.query("SELECT (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g"))
    assert sorted(counts) == sorted(map(len, by_rdflib.values()))


def test_the_class_hierarchy(model, by_rdflib):
    kinds = [rdflib.URIRef(CIM + name) for name in ("Breaker", "Disconnector")]
    switches = {
        each for graph in by_rdflib.values() for kind in kinds for each in graph.subjects(rdflib.RDF.type, kind)
    }
    assert len(model.query("SELECT ?s { ?s a/rdfs:subClassOf* cim:Switch }")) == len(switches) > 0


def test_literals_are_typed_and_keep_their_precision(folder):
    edited = Copy(folder, put("ACLineSegment", "ACLineSegment.r", "0.123456789012")).model()
    assert column(edited.query("SELECT ?r { ?l cim:ACLineSegment.r ?r FILTER(?r > 0.12 && ?r < 0.13) }")) == [
        0.123456789012
    ]
    assert set(column(edited.query("SELECT ?open { ?s cim:Switch.open ?open }"))) == {True, False}


def test_ssh_overrides_eq(folder):
    edited = Copy(folder, put("Breaker", "IdentifiedObject.name", "renamed", file="SSH"))
    assert column(edited.model().query(f"SELECT ?n {{ <{edited.iri('Breaker')}> cim:IdentifiedObject.name ?n }}")) == [
        "renamed"
    ]


def test_an_unknown_version_can_be_queried_but_not_checked(tmp_path):
    body = f'<cim:ACLineSegment rdf:ID="_{A}"><cim:ACLineSegment.r>1.5</cim:ACLineSegment.r></cim:ACLineSegment>'
    (tmp_path / "grid.xml").write_text(cimxml(body, cim="http://iec.ch/TC57/2031/CIM-schema-cim21#"))
    model = cimgraph.load(tmp_path)
    assert list(model.query("SELECT * { ?line cim:ACLineSegment.r ?r }")) == [{"line": f"urn:uuid:{A}", "r": 1.5}]
    report = model.validate()
    assert (report.exit_status, report.conforms, "cim21" in report.not_run[0].reason) == (3, False, True)


@pytest.mark.parametrize("format_", ["json", "xml", "tsv", "csv"])
def test_w3c_result_formats(model, format_):
    text = model.query('SELECT ?a ?b { VALUES (?a ?b) { ("x\\t\\"y\\"" cim:Bay) ("z" UNDEF) } }').serialize(format_)
    rows = rdflib.query.Result.parse(io.BytesIO(text.encode()), format=format_)
    assert [[term and str(term) for term in row] for row in rows] == [['x\t"y"', CIM + "Bay"], ["z", None]]


def test_ask_construct_and_describe(model):
    assert model.query("ASK { ?s a cim:Breaker }")
    assert json.loads(model.query("ASK { ?s a cim:Fuse }").serialize("json"))["boolean"] is False
    built = model.query("CONSTRUCT WHERE { ?s a cim:Substation }").serialize("turtle")
    assert len(rdflib.Graph().parse(data=built)) == 5
    described = model.query('DESCRIBE ?s { ?s a cim:Substation ; cim:IdentifiedObject.name "Corvale" }')
    assert CIM + "Substation.Region" in {row["predicate"] for row in described}


@pytest.mark.parametrize(
    "pattern",
    [
        "SERVICE <http://127.0.0.1:1/> { ?s ?p ?o }",
        "service\n\n\nsilent <http://127.0.0.1:1/> { ?s ?p ?o }",
        "?s ?p 1SERVICE<http://127.0.0.1:1/>{ ?s ?p ?o }",
        "FILTER EXISTS { SERVICE ?where { ?s ?p ?o } }",
        "\\u0053ERVICE <http://127.0.0.1:1/> { ?s ?p ?o }",
    ],
)
def test_service_is_refused(model, pattern):
    with pytest.raises(cimgraph.InputError, match="--allow-service"):
        model.query(f"ASK {{ {pattern} }}")


def test_the_word_service_is_harmless_elsewhere(model):
    assert model.query('ASK { ?service cim:Equipment.inService true FILTER(?service != "SERVICE") } # SERVICE <x> {}')


@pytest.mark.parametrize(
    ("query", "message"),
    [
        ("SELECT ?s {\n?s a }", "query:2: invalid SPARQL at column"),
        ("SELECT ?s {\n?s cim:Equipment.inService }", "query:2: invalid SPARQL at column"),
        ("SELECT ?s {\n\n?s a cmi:Bay }", "query:3: the prefix cmi: is not declared"),
        ("LOAD <http://127.0.0.1:1/>", "updates are not run"),
    ],
)
def test_query_errors(model, query, message):
    with pytest.raises(cimgraph.InputError, match=message):
        model.query(query)


def test_having_sees_an_alias_as_in_other_engines(model):
    query = "SELECT ?c (COUNT(?s) AS ?n) { ?s a ?c } GROUP BY ?c HAVING(%s = 5) ORDER BY ?c"
    assert list(model.query(query % "?n")) == list(model.query(query % "COUNT(?s)")) != []


@pytest.mark.parametrize(
    "pattern", ["FILTER" + "(" * 30_000, "{} UNION " * 30_000, "FILTER(1" + "+1" * 30_000], ids=len
)
def test_a_query_that_would_overflow_the_stack_is_refused(model, pattern):
    with pytest.raises(cimgraph.InputError, match="over 3,000 parts or 64 levels"):
        model.query(f"ASK {{ {pattern} }}")
    assert model.query("ASK { VALUES (?n) { " + "(-1) " * 5_000 + "} }")
