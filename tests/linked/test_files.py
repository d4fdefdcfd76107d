import json
from contextlib import suppress

import pytest
import rdflib
from hypothesis import given, settings
from hypothesis import strategies as st

import cimgraph
from cimgraph.api import dataset_of
from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from cimgraph.linked.rdf_files import read_rdf
from tests.linked.joined import GRID, rows, turtle
from tests.support.cimxml import A, cimxml

NAMESPACES = 'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:own="http://own.example/"'
# The way that Protégé abbreviates.
EDITED = f"""<?xml version="1.0"?>
<!DOCTYPE rdf:RDF [
    <!ENTITY owl "http://www.w3.org/2002/07/owl#" >
    <!ENTITY site "http://own.example" >
    <!ENTITY own '&site;/' >
]>
<rdf:RDF xmlns="&own;" xml:base="&own;" xmlns:owl="&owl;" {NAMESPACES}>
    <owl:Ontology rdf:about=""/>
    <!-- Individuals -->
    <owl:NamedIndividual rdf:about="&own;x">
        <rdf:type rdf:resource="&own;Pump"/>
        <note>Søn &amp; <![CDATA[<Co>]]> at &site;</note>
    </owl:NamedIndividual>
</rdf:RDF>"""


@pytest.fixture
def load(write):
    return lambda *files, **options: cimgraph.load(write("grid.xml", GRID), with_files=files, **options)


@pytest.mark.parametrize(
    ("name", "syntax"),
    [
        *{"a.ttl": "turtle", "a.nt": "nt", "a.n3": "n3", "a.trig": "trig", "a.nq": "nquads", "a.rdf": "xml"}.items(),
        *{"a.jsonld": "json-ld", "a.json": "json-ld", "a.owl": "pretty-xml", "b.owl": "turtle", "a.txt": "nt"}.items(),
    ],
)
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_every_syntax_joins_in_a_graph_of_its_own(load, write, name, syntax, encoding):
    graph = rdflib.Dataset() if syntax in ("nquads", "trig") else rdflib.Graph()
    (graph.graph("urn:x:g") if graph.context_aware else graph).parse(data=turtle('[ :note "Søn" ] :feeds id:K .'))
    model = load(write(name, graph.serialize(format=syntax).encode(encoding)))
    query = """SELECT ?g ?note ?name { GRAPH ?g { ?x <http://own.example/note> ?note }
        ?x <http://own.example/feeds>/cim:IdentifiedObject.name ?name }"""
    assert rows(model, query) == [(f"urn:cimgraph:with/{name}", "Søn", "K1")]


def test_an_ontology_with_harmless_entities_loads_with_its_prefixes(load, write):
    assert rows(load(write("a.owl", EDITED)), "SELECT ?x ?note { ?x a own:Pump ; own:note ?note }") == [
        ("http://own.example/x", "Søn & <Co> at http://own.example")
    ]


def test_the_prefixes_of_a_json_ld_context_are_ready_too(load, write):
    own = write("a.jsonld", '{"@context": {"own": "http://own.example/"}, "@id": "own:x", "@type": "own:A"}')
    assert load(own).query("ASK { own:x a own:A }")


def test_a_namespace_that_is_no_prefix_does_no_harm(load, write):
    own = write("a.rdf", EDITED.replace("xmlns:owl=", 'xmlns:_a.="urn:a#" xmlns:b="no iri" xmlns:owl='))
    assert load(own).query("CONSTRUCT WHERE { ?x a own:Pump }").serialize("turtle")


def test_files_of_one_name_keep_their_graphs_and_blank_nodes_apart(load, write):
    files = [write(f"{folder}/a.ttl", turtle("_:b a :A .")) for folder in "xy"]
    found = rows(load(files[0], files[1].parent, files[0]), "SELECT ?g ?b { GRAPH ?g { ?b a :A } }")
    assert len(found) == len({graph for graph, _ in found}) == len({node for _, node in found}) == 2


def test_a_files_prefixes_never_displace_the_models(load, write):
    assert load(write("a.ttl", "@prefix cim: <urn:x#> . cim:a a cim:B .")).query("ASK { id:K a cim:Breaker }")


def test_identifiers_are_read_as_in_cimxml(write):
    grid = write("grid.xml", cimxml(f'<cim:Breaker rdf:ID="_{A}"/>'))
    own = write("a.ttl", turtle(f":x :p <#_{A}> . :y :p <urn:uuid:{A.upper()}> ."))
    assert len(cimgraph.load(grid, with_files=own).query("SELECT * { ?x :p [ a cim:Breaker ] }")) == 2


def xml(dtd, body="<own:p>&e;</own:p>"):
    return f'<!DOCTYPE rdf:RDF {dtd}>\n<rdf:RDF {NAMESPACES}><own:A rdf:about="urn:x:a">{body}</own:A></rdf:RDF>'


NESTED = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(9))
REFUSED = {
    "external entity": ("a.rdf", xml('[<!ENTITY e SYSTEM "URL/e">]'), "external entity e is never read"),
    "entity on disk": ("a.rdf", xml('[<!ENTITY e SYSTEM "FILE">]'), "external entity e is never read"),
    "external DTD": ("a.owl", xml('SYSTEM "URL/dtd"'), "external DTD"),
    "parameter entity": ("a.rdf", xml('[<!ENTITY % e SYSTEM "URL/e"> %e;]'), "parameter entity"),
    "nested bomb": ("a.rdf", xml(f"[{NESTED}]", "<own:p>&e9;</own:p>"), "too much text"),
    "bomb declared backwards": ("a.rdf", xml(f'[<!ENTITY e "&e9;">{NESTED}]'), "not declared before"),
    "bomb in character references": ("a.rdf", xml(f"[{NESTED.replace('&', '&#38;')}]"), "too much text"),
    "flat bomb": ("a.rdf", xml(f'[<!ENTITY e "{"a" * 1900}">]', f'<own:p own:q="{"&e;" * 9000}"/>'), "too much text"),
    "bomb in UTF-16": ("a.txt", xml(f"[{NESTED}]").encode("utf-16"), "too much text"),
    "attribute defaults": ("a.rdf", xml('[<!ATTLIST own:A own:p CDATA "x">]', ""), "attribute declarations"),
    "deep XML": ("a.rdf", xml("[]", "<own:p><own:A>" * 99 + "</own:A></own:p>" * 99), "CIMGRAPH_MAX_XML_DEPTH"),
    "truncated XML": ("a.owl", EDITED[:-10], "a.owl:14: invalid XML"),
    "invalid RDF/XML": ("a.owl", EDITED.replace("<note>", '<note rdf:ID="1">'), "a.owl:12: invalid RDF/XML"),
    "remote context": ("a.jsonld", '{"@context": "URL/c", "@id": "urn:x:a", "p": 1}', "never fetched"),
    "context on disk": ("a.json", '{"@context": [{}, "FILE"], "p": 1}', "never fetched"),
    "imported context": ("a.jsonld", '{"@context": {"@import": "URL/c"}, "p": 1}', "never fetched"),
    "scoped context": ("a.jsonld", '{"@context": {"p": {"@id": "urn:x:p", "@context": "URL/c"}}}', "never fetched"),
    "deep JSON": ("a.jsonld", '{"urn:x:p":' * 50_000 + "1" + "}" * 50_000, "CIMGRAPH_MAX_XML_DEPTH"),
    "plain JSON": ("a.json", '{"pump": 1}', "needs an @context"),
    "invalid Turtle": ("a.ttl", turtle(":x :p 1 .\n:y :p ."), "a.ttl:3: invalid Turtle"),
    "empty": ("a.ttl", "", "no RDF statement"),
    "triple term": ("a.ttl", turtle(":x :p <<( :a :b :c )>> ."), "triple terms"),
    "deep triple terms": (
        "a.ttl",
        turtle(":x :p " + "<<( :a :b " * 50_000 + "1" + " )>>" * 50_000 + " ."),
        "triple terms",
    ),
    "N3 formula": ("a.n3", turtle("{ :a :b :c } :p :y ."), "formulas"),
    "OWL/XML": ("a.owl", '<Ontology xmlns="http://www.w3.org/2002/07/owl#"/>', "save the ontology as"),
    "functional syntax": ("a.owl", "Prefix(:=<urn:x#>)\nOntology()", "save the ontology as"),
    "SERVICE": ("a.rq", "CONSTRUCT { ?s ?p ?o } { SERVICE <URL/sparql> { ?s ?p ?o } }", "a.rq: SERVICE"),
    "SELECT": ("a.rq", "SELECT * { ?s ?p ?o }", "only a CONSTRUCT"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_bad_file_is_refused_and_nothing_is_fetched(cli, write, mock, case):
    name, content, cause = REFUSED[case]
    server, private = mock(), write("private.txt", "confidential")
    if isinstance(content, str):
        content = content.replace("URL", server.url).replace("FILE", private.as_uri())
    ending = cli("query", write("grid.xml", GRID), "--with", write(name, content), "-q", "SELECT * { ?s ?p ?o }")
    assert (ending.status, ending.out, server.requests) == (2, "", [])
    assert cause in ending.err and name in ending.err and "confidential" not in ending.err


def test_imports_are_listed_and_never_fetched(load, write, mock):
    server, other = mock(), write("other.ttl", turtle(":y a :A ."))
    own = write("a.ttl", turtle(f":o owl:imports <{server.url}/o>, <{other.as_uri()}>, :given ."))
    model = load(own, write("b.ttl", turtle(":given a owl:Ontology .")), infer="owl-rl")
    assert not model.query("ASK { ?y a :A }") and not server.requests
    assert {each.file for each in dataset_of(model).skipped} == {f"{server.url}/o", other.as_uri()}


def test_a_misspelt_alignment_lists_the_others(load):
    with pytest.raises(InputError, match=r"qdut: no such file.*qudt"):
        load("qdut")


SEEDS = {
    "a.owl": EDITED,
    "a.ttl": turtle(':x :p ( 1 "a"@en ), [ a :A ] .'),
    "a.jsonld": json.dumps({"@context": {"@vocab": "urn:x:"}, "@id": "urn:x:a", "p": [1, {"@list": ["a"]}]}),
}


@settings(max_examples=300)
@given(
    st.sampled_from(sorted(SEEDS)),
    st.integers(0, 600),
    st.integers(0, 20),
    st.text('<>&;"[]{}@:#%\\ a\n\0é', max_size=4),
)
def test_a_damaged_file_gives_statements_or_a_clear_error(name, start, length, noise):
    seed = SEEDS[name]
    start %= len(seed)
    source = Source.from_bytes(name, (seed[:start] + noise + seed[start + length :]).encode())
    with suppress(InputError):
        assert list(read_rdf(source, "urn:x:base", "b").table)
