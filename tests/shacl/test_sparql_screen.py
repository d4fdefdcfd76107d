"""Screening all targets and confirming the suspects gives what plain Oxigraph gives for each target."""

from collections import Counter
from unittest import mock

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SH, XSD, Literal
from cimgraph.shacl.queries import Data, Queries
from cimgraph.shacl.reference import Reference
from cimgraph.shacl.shapes import Shapes
from cimgraph.shacl.sparql import Sparql
from tests.support.queries import NODES, group_bodies, triples

FORMS = [
    "SELECT $this ?w ?x ?z {{ {} }}",
    "SELECT DISTINCT ?w ?x {{ {} }}",
    "SELECT $this (COUNT(?x) AS ?n) {{ {} }} GROUP BY $this",
]


def bag(solutions):
    return Counter(frozenset(solution.items()) for solution in solutions)


def both_ways(shapes, triples, nodes):
    graph = Graph([Table.from_triples(triples)])
    screen = Sparql(shapes, graph, strict=False, time_limit=60)
    (constraint,) = screen.constraints("urn:s")
    together = screen.for_all(constraint, graph.dictionary.codes(nodes))
    with mock.patch("cimgraph.shacl.sparql._FEWEST_TO_PLAN", 0):
        planned = screen.for_all(constraint, graph.dictionary.codes(nodes))
    assert {node: bag(each) for node, each in planned.items()} == {node: bag(each) for node, each in together.items()}
    whole = Data(graph.prefixes, graph.triples, graph.datatypes, Reference(graph)._store_for)
    plain = Queries(shapes, whole, strict=False, time_limit=60)
    return [bag(together.get(node, ())) for node in nodes], [bag(plain.for_one(constraint, node)) for node in nodes]


@settings(max_examples=300)
@given(triples, st.sampled_from(FORMS), group_bodies)
def test_all_targets_at_once(triples, form, body):
    query = form.format(body.replace("AS $y", "AS ?z").replace("VALUES $y", "VALUES ?z").replace("$y", "$this"))
    shapes = Shapes.from_triples([("urn:s", SH + "sparql", "urn:c"), ("urn:c", SH + "select", Literal(query))])
    screened, plain = both_ways(shapes, sorted(triples), NODES)
    assert screened == plain


VALUES = [Literal(text, XSD + "float") for text in ("1", "1.0", "0.1", "-2", "NaN", "inf", "1,5")]
VALUES += [Literal("1.00000000000000001", XSD + "decimal"), Literal("1"), Literal("øø"), Literal(""), "urn:n:a"]


@pytest.mark.parametrize("comparison", ["<", "<=", ">", ">=", "=", "!="])
@pytest.mark.parametrize("condition", ["?v {} 1", "?v {} 0.1", "STRLEN(?v) {} 1", "?V {} 1", "?v {} -2 || true"])
def test_comparisons_rule_out_no_true_suspect(comparison, condition):
    query = f"SELECT $this {{ $this <urn:p:p> ?v ; <urn:p:q> ?V FILTER({condition.format(comparison)}) }}"
    shapes = Shapes.from_triples([("urn:s", SH + "sparql", "urn:c"), ("urn:c", SH + "select", Literal(query))])
    values = {f"urn:n:{number}": value for number, value in enumerate(VALUES)}
    triples = [each for node in values for each in ((node, "urn:p:p", values[node]), (node, "urn:p:q", VALUES[0]))]
    screened, plain = both_ways(shapes, triples, list(values))
    assert screened == plain
