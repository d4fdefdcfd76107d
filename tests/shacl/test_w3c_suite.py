"""The W3C SHACL test suite: whatever plain pySHACL passes, both of our engines pass."""

from pathlib import Path
from urllib.parse import urlparse
from urllib.request import url2pathname

import pyshacl
import pytest
import rdflib
from rdflib import RDF, SH

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Literal, is_blank
from cimgraph.shacl.rdflib_view import term_of
from cimgraph.shacl.shapes import Shapes
from tests.support.engines import ENGINES, outcome_of

MF = rdflib.Namespace("http://www.w3.org/2001/sw/DataAccess/tests/test-manifest#")
SHT = rdflib.Namespace("http://www.w3.org/ns/shacl-test#")
FAILURE = "failure"


pytestmark = pytest.mark.filterwarnings("ignore:Parsing weird boolean")


def comparable(term):
    """Blank nodes have no name to compare, and rdflib has rewritten the literals of the expected results."""
    if isinstance(term, Literal) and not term.language:
        return term_of(rdflib.Literal(term.text, datatype=rdflib.URIRef(term.datatype)))
    return "blank" if term is not None and is_blank(term) else term


def key(focus, component, value):
    return comparable(focus), component, comparable(value)


def results_in(graph, report):
    def term(result, name):
        node = graph.value(result, name)
        return None if node is None else term_of(node)

    names = SH.focusNode, SH.sourceConstraintComponent, SH.value
    return {key(*(term(result, name) for name in names)) for result in graph.objects(report, SH.result)}


def by_pyshacl(data, shapes):
    try:
        _, graph, _ = pyshacl.validate(rdflib.Graph().parse(data), shacl_graph=rdflib.Graph().parse(shapes))
    except (NotImplementedError, pyshacl.errors.ReportableRuntimeError):
        return FAILURE
    if not isinstance(graph, rdflib.Graph):
        return FAILURE
    return results_in(graph, graph.value(None, RDF.type, SH.ValidationReport))


def by_cimgraph(data, shapes, engine):
    data, shapes = (Shapes.parse(path.read_bytes(), path.name, base=path.as_uri()) for path in (data, shapes))
    graph = Graph([Table.from_triples(data.triples(None, None, None))])
    outcome = outcome_of(shapes, graph, engine)
    return FAILURE if outcome.failures else {key(each.focus, each.component, each.value) for each in outcome.results}


def suite(folder):
    for file in sorted(folder.rglob("*.ttl")):
        graph = rdflib.Graph().parse(file)
        for test in graph.subjects(RDF.type, SHT.Validate):
            action, result = graph.value(test, MF.action), graph.value(test, MF.result)
            files = [
                Path(url2pathname(urlparse(graph.value(action, name)).path))
                for name in (SHT.dataGraph, SHT.shapesGraph)
            ]
            yield (
                file.relative_to(folder).as_posix(),
                files,
                FAILURE if result == SHT.Failure else results_in(graph, result),
            )


def test_both_engines_pass_what_pyshacl_passes(shared):
    passed, failed = 0, {}
    for name, files, expected in suite(shared / "w3c-shacl-tests"):
        if by_pyshacl(*files) == expected:
            passed += 1
            for engine in ENGINES:
                if (found := by_cimgraph(*files, engine)) != expected:
                    failed[name, engine] = found, expected
    assert failed == {}
    assert passed > 110
