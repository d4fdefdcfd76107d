"""Pinning the join order must never change a query's answer."""

from collections import Counter

import pyoxigraph as ox
from hypothesis import given, settings
from hypothesis import strategies as st

from cimgraph.model.graph import Graph
from cimgraph.model.oxigraph import rows_of
from cimgraph.model.table import Table
from cimgraph.terms import PREFIXES, SUBCLASS_OF, TYPE

NODES = [f"urn:n:{name}" for name in "abcd"]
PROPERTIES = ["urn:p:p", "urn:p:q", TYPE, SUBCLASS_OF]

variables = st.sampled_from(["?w", "?x", "$y", "?z"])
terms = st.one_of(variables, variables, st.sampled_from(NODES).map("<{}>".format))
paths = st.sampled_from(
    ["<urn:p:p>", "<urn:p:q>", "a", "^<urn:p:p>", "<urn:p:p>/^<urn:p:q>", "<urn:p:p>|<urn:p:q>", "a/rdfs:subClassOf*"]
)
patterns = st.builds("{} {} {} .".format, terms, paths, terms)
leaves = st.one_of(
    patterns,
    patterns,
    st.builds("FILTER(!BOUND({}))".format, variables),
    st.builds("FILTER({} != {})".format, variables, terms),
    st.builds("VALUES {} {{ <urn:n:a> UNDEF }}".format, variables),
    st.builds("{{ BIND({} AS {}) }}".format, terms, variables),
)


def nested(inner):
    group = st.lists(inner, min_size=1, max_size=3).map(" ".join)
    forms = [
        "OPTIONAL {{ {} }}",
        "{{ {} }}",
        "MINUS {{ {} }}",
        "FILTER NOT EXISTS {{ {} }}",
        "{{ SELECT ?x ?z {{ {} }} }}",
    ]
    return st.builds(str.format, st.sampled_from(forms), group) | st.builds(
        "{{ {} }} UNION {{ {} }}".format, group, group
    )


triples = st.sets(st.tuples(*map(st.sampled_from, (NODES, PROPERTIES, NODES))), min_size=10, max_size=20)


@settings(max_examples=400)
@given(triples, patterns, st.lists(st.recursive(leaves, nested, max_leaves=5), max_size=3))
def test_pinned_and_plain_queries_agree(triples, first, elements):
    query = f"SELECT ?w ?x ?y ?z {{ {first} {' '.join(elements)} }}"
    store = ox.Store()
    store.extend(ox.Quad(*map(ox.NamedNode, triple)) for triple in triples)
    expected = rows_of(store.query(query, prefixes=PREFIXES).serialize(format=ox.QueryResultsFormat.TSV))[1]
    assert Counter(Graph([Table.from_triples(sorted(triples))]).select(query)) == Counter(expected)
