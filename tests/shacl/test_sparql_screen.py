"""One pinned query for all targets gives what the query as written gives for each."""

from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cimgraph.rdf.graph import Graph
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SH, XSD, Literal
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


@settings(max_examples=500)
@given(triples, st.sampled_from(FORMS), group_bodies)
def test_all_targets_at_once(triples, form, body):
    query = form.format(body.replace("AS $y", "AS ?z").replace("VALUES $y", "VALUES ?z").replace("$y", "$this"))
    shapes = Shapes.from_triples([("urn:s", SH + "sparql", "urn:c"), ("urn:c", SH + "select", Literal(query))])
    sparql = Sparql(shapes, Graph([Table.from_triples(sorted(triples))]), strict=False, time_limit=60)
    (constraint,) = sparql.constraints("urn:s")
    together = sparql.for_all(constraint, set(NODES))
    for node in NODES:
        assert bag(together.get(node, ())) == bag(sparql.for_one(constraint, node))


VALUES = [Literal(text, XSD + "float") for text in ("1", "1.0", "0.1", "-2", "NaN", "inf", "1,5")]
VALUES += [Literal("1.00000000000000001", XSD + "decimal"), Literal("1"), Literal("øø"), Literal(""), "urn:n:a"]


@pytest.mark.parametrize("comparison", ["<", "<=", ">", ">=", "=", "!="])
@pytest.mark.parametrize("condition", ["?v {} 1", "?v {} 0.1", "STRLEN(?v) {} 1", "?V {} 1", "?v {} -2 || true"])
def test_comparisons_rule_out_no_true_suspect(comparison, condition):
    query = f"SELECT $this {{ $this <urn:p:p> ?v ; <urn:p:q> ?V FILTER({condition.format(comparison)}) }}"
    shapes = Shapes.from_triples([("urn:s", SH + "sparql", "urn:c"), ("urn:c", SH + "select", Literal(query))])
    values = {f"urn:n:{number}": value for number, value in enumerate(VALUES)}
    triples = [each for node in values for each in ((node, "urn:p:p", values[node]), (node, "urn:p:q", VALUES[0]))]
    sparql = Sparql(shapes, Graph([Table.from_triples(triples)]), strict=False, time_limit=60)
    (constraint,) = sparql.constraints("urn:s")
    assert sparql.for_all(constraint, set(values)).keys() == {
        node for node in values if sparql.for_one(constraint, node)
    }
