"""Pinning the join order must never change a query's answer."""

from collections import Counter

import pyoxigraph as ox
from hypothesis import given, settings

from cimgraph.cimxml.namespaces import PREFIXES
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import rows_of
from cimgraph.rdf.table import Table
from cimgraph.sparql.store import answer
from tests.support.queries import group_bodies, triples


@settings(max_examples=500)
@given(triples, group_bodies)
def test_pinned_and_plain_queries_agree(triples, body):
    query = f"SELECT ?w ?x ?y ?z {{ {body} }}"
    store = ox.Store()
    store.extend(ox.Quad(*map(ox.NamedNode, triple)) for triple in triples)
    expected = rows_of(store.query(query, prefixes=PREFIXES).serialize(format=ox.QueryResultsFormat.TSV))[1]
    assert Counter(answer(Graph([Table.from_triples(sorted(triples))]), query)[1]) == Counter(expected)
