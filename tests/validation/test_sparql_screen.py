"""One pinned query for all targets gives what the query as written gives for each."""

from collections import Counter

from hypothesis import given, settings
from hypothesis import strategies as st

from cimgraph.model.graph import Graph
from cimgraph.model.table import Table
from cimgraph.terms import SH, Literal
from cimgraph.validation.shacl.shapes import Shapes
from cimgraph.validation.shacl.sparql import Sparql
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
