"""Whatever a shapes file holds, the outcome is a report or a clear error."""

import pytest
from hypothesis import given, settings

import cimgraph
from cimgraph.validation.rules.lint import lint
from tests.support.cimxml import cimxml
from tests.support.damage import damaged
from tests.support.loopback import recording_server

PREFIXES = "PREFIX sh: <http://www.w3.org/ns/shacl#> PREFIX : <urn:x#> PREFIX cim: <urn:cimgraph:cim#>\n"
SHAPES = """:s sh:targetClass cim:Bay ; sh:closed true ; sh:or ( [ sh:node :s ] [ sh:in ( 1 ) ] ) ; sh:property [
 sh:path ( :to [ sh:inversePath :to ] ) ; sh:maxCount 0 ; sh:pattern "^a" ; sh:lessThan :n ; sh:message "{?count}" ;
 sh:sparql [ sh:select "SELECT $this ?value { $this $PATH ?value OPTIONAL { ?value x:n ?n } FILTER(?n > 0) }" ] ] ."""
PIECES = [
    "1",
    "-1",
    '"x"',
    "()",
    "[]",
    ":s",
    "sh:not",
    "minCount",
    "path",
    "class",
    "in",
    "target",
    "select",
    "?",
    "{",
    "|",
]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("shapes")


@pytest.fixture(scope="module")
def model(folder):
    (folder / "grid.xml").write_text(cimxml('<cim:Bay rdf:ID="a"><x:to rdf:resource="#a"/><x:n>1</x:n></cim:Bay>'))
    return cimgraph.load(folder / "grid.xml")


@settings(max_examples=400)
@given(damaged(SHAPES, PIECES))
def test_damaged_shapes(model, folder, text):
    (folder / "shapes.ttl").write_text(PREFIXES + text)
    try:
        report = model.validate(shapes=folder / "shapes.ttl", builtin=False)
    except cimgraph.InputError as error:
        assert error.file.endswith("shapes.ttl")
    else:
        assert report.serialize("turtle").startswith("@prefix")


def test_shapes_reach_no_network(model, tmp_path):
    with recording_server() as server:
        query = f"SELECT $this {{ SERVICE <{server.url}> {{ ?s ?p ?o }} }}"
        (tmp_path / "mine.ttl").write_text(
            f"""{PREFIXES} :o <http://www.w3.org/2002/07/owl#imports> <{server.url}> .
            :a sh:targetClass cim:Bay ; sh:sparql [ sh:select "{query}" ] .
            :b sh:target [ sh:select "{query}" ] ; sh:class cim:Line .
            :component a sh:ConstraintComponent ; sh:parameter [ sh:path :remote ] ;
                sh:validator [ a sh:SPARQLAskValidator ;
                    sh:ask "ASK {{ SERVICE?x {{}} BIND(<{server.url}> AS ?x) }}" ] .
            :c sh:targetClass cim:Bay ; :remote true ."""
        )
        (tmp_path / "mine.jsonld").write_text(f'{{"@context": "{server.url}", "@id": "urn:x"}}')
        for engine in "screened", "exhaustive":
            report = model.validate(shapes=tmp_path / "mine.ttl", builtin=False, engine=engine)
            assert [each.rule for each in report.not_run] == ["a", "b", "c", "owl:imports"]
        with pytest.raises(cimgraph.InputError, match=r"mine\.jsonld"):
            model.validate(shapes=tmp_path / "mine.jsonld", builtin=False)
        assert [problem.kind for problem in lint([tmp_path / "mine.ttl"])] == ["invalid-sparql"] * 2
        assert server.requests == []
        with pytest.raises(cimgraph.InputError):
            model.query(query, allow_service=True)  # the mock is no endpoint, but it would have seen a request
        assert len(server.requests) == 1
