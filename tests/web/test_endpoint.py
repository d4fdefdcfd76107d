"""/sparql against the SPARQL 1.1 Protocol, other people's clients, and the command line."""

import csv
import io
import json
import xml.etree.ElementTree as ET
from urllib.parse import urlencode

import pytest
import rdflib
from rdflib.plugins.stores.sparqlstore import SPARQLStore
from SPARQLWrapper import GET, JSON, POST, POSTDIRECTLY, URLENCODED, XML, SPARQLWrapper

import cimgraph
from cimgraph.network.named import named_query
from tests.support.loopback import recording_server
from tests.web.serving import FORMULA, HOSTILE

CIM = rdflib.Namespace("http://iec.ch/TC57/CIM100#")
SD = rdflib.Namespace("http://www.w3.org/ns/sparql-service-description#")
NAMES = "SELECT ?name { ?s a cim:Substation ; cim:IdentifiedObject.name ?name }"
NAMES_GRAPH = "CONSTRUCT WHERE { ?s a cim:Substation ; cim:IdentifiedObject.name ?name }"
COUNT = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }"
FORM, DIRECT = ({"Content-Type": f"application/{kind}"} for kind in ("x-www-form-urlencoded", "sparql-query"))


def substations(*files):
    roots = (ET.parse(file).getroot() for file in files)
    return sorted(each.text for root in roots for each in root.iterfind("{*}Substation/{*}IdentifiedObject.name"))


def graph_name(file):
    return next(iter(ET.parse(file).find("{*}FullModel").attrib.values()))


@pytest.fixture(scope="module")
def names(grid):
    found = substations(*grid.glob("*.xml"))
    assert len(found) == 5 and HOSTILE in found
    return found


@pytest.mark.parametrize(("method", "encoding"), [(GET, URLENCODED), (POST, URLENCODED), (POST, POSTDIRECTLY)])
def test_sparqlwrapper_asks_in_all_three_ways(server, names, method, encoding):
    client = SPARQLWrapper(server.endpoint, returnFormat=JSON)
    client.setMethod(method)
    client.setRequestMethod(encoding)
    client.setQuery(NAMES)
    assert sorted(row["name"]["value"] for row in client.queryAndConvert()["results"]["bindings"]) == names
    client.setQuery('ASK { FILTER (STRLEN("Å+&%;") = 5) }')
    assert client.queryAndConvert()["boolean"] is True
    client.setQuery(NAMES_GRAPH)
    client.setReturnFormat(XML)
    assert sorted(map(str, client.queryAndConvert().objects(None, CIM["IdentifiedObject.name"]))) == names


@pytest.mark.parametrize(("method", "format_"), [("GET", "xml"), ("POST", "json"), ("POST_FORM", "xml")])
def test_rdflib_uses_it_as_a_store(server, grid, names, method, format_):
    store = SPARQLStore(server.endpoint, method=method, returnFormat=format_)

    def names_in(graph):
        found = graph.subjects(rdflib.RDF.type, CIM.Substation)
        return sorted(str(graph.value(each, CIM["IdentifiedObject.name"])) for each in found)

    assert names_in(rdflib.Graph(store)) == names
    document = grid / "estravia_EQ.xml"
    assert names_in(rdflib.Graph(store, graph_name(document))) == substations(document)
    assert set(map(str, store.contexts())) == set(map(graph_name, grid.glob("*.xml")))


def test_answers_are_those_of_the_command_line_whatever_was_asked_before(server, grid):
    for query in (
        "SELECT * { ?s ?p ?o }",
        "SELECT ?name ?kV { ?bus net:name ?name ; net:nominalVoltage ?kV }",
        "SELECT * { ?d doc:file ?file ; ?p ?o }",
        "SELECT * { ?s a/rdfs:subClassOf* cim:Switch }",
        "SELECT ?g (COUNT(*) AS ?n) { GRAPH ?g { ?s ?p ?o } } GROUP BY ?g",
        "SELECT * { GRAPH <urn:cimgraph:graph:hierarchy> { cim:Breaker ?p ?o } }",
        f"SELECT * FROM <{graph_name(grid / 'estravia_SSH.xml')}> {{ ?s ?p ?o }}",
        "SELECT ?c (COUNT(*) AS ?n) { ?s a ?c } GROUP BY ?c HAVING (?n > 20)",
        named_query("lines").text,
        COUNT,
    ):
        expected = sorted(cimgraph.load(grid).query(query).serialize("tsv").splitlines())
        assert len(expected) > 1
        assert sorted(server.query(query, "text/tab-separated-values").text.splitlines()) == expected, query


@pytest.mark.parametrize(
    ("accept", "given", "parser"),
    [
        ("", "application/sparql-results+json", "json"),
        ("application/sparql-results+xml, */*", "application/sparql-results+xml", "xml"),
        ("application/sparql-results+json;q=0, application/*;q=0.1", "application/sparql-results+xml", "xml"),
        ("text/csv;q=0.8, TEXT/tab-separated-values;q=0.9", "text/tab-separated-values", "tsv"),
        ("text/*", "text/csv", "csv"),
        ("application/json", "application/json", "json"),
    ],
)
def test_rows_come_in_the_type_that_is_liked_best(server, names, accept, given, parser):
    reply = server.query(NAMES, accept)
    assert (reply.headers.get_content_type(), reply.headers["Vary"]) == (given, "Accept")
    assert sorted(str(row[0]) for row in rdflib.query.Result.parse(io.BytesIO(reply.text.encode()), parser)) == names


@pytest.mark.parametrize(
    "accept", ["text/turtle", "application/n-triples", "application/rdf+xml", "application/ld+json"]
)
def test_graphs_come_in_each_syntax(server, names, accept):
    reply = server.query("DESCRIBE ?s { ?s a cim:Substation }", accept)
    graph = rdflib.Graph().parse(data=reply.text, format=reply.headers.get_content_type())
    assert reply.headers.get_content_type() == accept
    assert sorted(map(str, graph.objects(None, CIM["IdentifiedObject.name"]))) == names


def test_a_formula_stays_text_in_csv(server):
    query = "SELECT ?name { ?s a cim:SynchronousMachine ; cim:IdentifiedObject.name ?name }"
    assert ["'" + FORMULA] in list(csv.reader(io.StringIO(server.query(query, "text/csv").text)))
    assert FORMULA in server.values(query)


def test_dataset_parameters_replace_the_dataset_of_the_query(server, grid):
    files = grid / "nordheim_EQ.xml", grid / "estravia_EQ.xml"
    north, east = map(graph_name, files)
    assert sorted(server.values(NAMES, default_graph_uri=[north, east, east])) == substations(*files)
    from_north = NAMES.replace("{", f"FROM <{north}> {{", 1)
    assert sorted(server.values(from_north)) == substations(files[0])
    assert sorted(server.values(from_north, default_graph_uri=east)) == substations(files[1])
    graphs = "SELECT DISTINCT ?g { GRAPH ?g { ?s ?p ?o } }"
    assert server.values(graphs, named_graph_uri=east) == [east]
    assert server.values(graphs, default_graph_uri=east) == []
    assert server.values(COUNT, named_graph_uri=east) == server.values(COUNT, default_graph_uri="urn:x:none") == ["0"]
    assert server.values(COUNT, default_graph_uri="") == server.values(COUNT)
    for reply in (
        server.ask("/sparql", {"default-graph-uri": east}, DIRECT, NAMES),
        server.ask("/sparql", (), FORM, urlencode({"query": NAMES, "default-graph-uri": east})),
    ):
        assert len(json.loads(reply.text)["results"]["bindings"]) == len(substations(files[1]))


def test_without_a_query_it_describes_itself(server, grid):
    graph = rdflib.Graph().parse(data=server.ask("/sparql").text, format="turtle")
    service = graph.value(None, rdflib.RDF.type, SD.Service)
    assert graph.value(service, SD.endpoint) == rdflib.URIRef(server.endpoint)
    assert list(graph.objects(service, SD.supportedLanguage)) == [SD.SPARQL11Query]
    named = graph.objects(service, SD.defaultDataset / SD.namedGraph / SD.name)
    assert set(map(str, named)) == set(map(graph_name, grid.glob("*.xml")))
    assert server.ask("/sparql", headers={"Accept": "text/html,*/*;q=0.8"}).headers["Location"] == "/query"


@pytest.mark.parametrize(
    ("request_", "status", "words"),
    [
        ({"parameters": {"query": "SELECT *\nWHERE { ?s ?p }"}}, 400, "line 2: invalid SPARQL at column"),
        ({"parameters": {"query": "SELECT * { ?s cmi:x ?o }"}}, 400, "prefix cmi: is not declared"),
        ({"parameters": {"query": ""}}, 400, "invalid SPARQL"),
        ({"parameters": {"query": ["ASK {}", "ASK {}"]}}, 400, "exactly one"),
        ({"parameters": {"query": "ASK {}", "default-graph-uri": "no iri"}}, 400, "IRI"),
        ({"parameters": {"query": b"ASK {} #\xff"}}, 400, "not UTF-8"),
        ({"parameters": {"query": "ASK {}"}, "headers": {"Accept": "text/turtle"}}, 406, "sparql-results+json"),
        ({"body": "", "headers": FORM}, 400, "exactly one"),
        ({"body": "ASK {}", "headers": {"Content-Type": "text/plain"}}, 415, "application/sparql-query"),
        ({"body": "ASK {}".encode("utf-16"), "headers": DIRECT}, 400, "not UTF-8"),
        ({"body": " " * (4 * 2**20 + 1), "headers": DIRECT}, 413, "4 MB"),
        ({"method": "PUT"}, 405, "Not Allowed"),
        ({"parameters": {"query": "DELETE WHERE { ?s ?p ?o }"}}, 400, "updates are not run"),
        ({"body": "update=DROP+ALL", "headers": FORM}, 403, "read-only"),
        ({"body": "DROP ALL", "headers": {"Content-Type": "application/sparql-update"}}, 403, "read-only"),
    ],
)
def test_bad_requests_and_updates_are_refused_in_words(server, names, request_, status, words):
    reply = server.ask("/sparql", **request_)
    assert (reply.status, reply.headers.get_content_type()) == (status, "text/plain")
    assert words in reply.text
    assert sorted(server.values(NAMES)) == names


def test_nothing_makes_it_call_another_server(server):
    with recording_server() as other:
        service = f"SELECT * {{ SERVICE SILENT <{other.url}> {{ ?s ?p ?o }} }}"
        for reply in server.query(service), server.ask("/query/preview", (), DIRECT, service):
            assert (reply.status, "SERVICE is refused" in reply.text) == (400, True)
        assert server.query(f"LOAD <{other.url}>").status == 400
        assert server.values(COUNT.replace("{", f"FROM <{other.url}> {{")) == ["0"]
        assert server.values(COUNT, default_graph_uri=other.url) == ["0"]
        assert other.requests == []
