"""One of our own queries on Oxigraph, in a store that holds the properties which it can read."""

from collections.abc import Iterator

import pyoxigraph as ox

from cimgraph.rdf.arrays import distinct
from cimgraph.rdf.dictionary import is_node
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import Row, rows_of
from cimgraph.rdf.paths import Compound, follow
from cimgraph.rdf.stored_quads import quads_of, stored_quads
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE
from cimgraph.sparql.execution.session import load_into
from cimgraph.sparql.parser import parse
from cimgraph.sparql.pinning import CLOSURE_GRAPH, pinned_query
from cimgraph.sparql.syntax import Query


def answer(graph: Graph, query: str) -> tuple[tuple[str, ...], list[Row]]:
    """The variables and rows, joined in written order."""
    parsed = parse(query, graph.prefixes)
    solutions = store_for(graph, parsed).query(pinned_query(parsed), prefixes=graph.prefixes)
    assert isinstance(solutions, ox.QuerySolutions)
    return rows_of(solutions.serialize(format=ox.QueryResultsFormat.TSV) or b"")


def select(graph: Graph, query: str) -> list[Row]:
    return answer(graph, query)[1]


def store_for(graph: Graph, query: Query) -> ox.Store:
    store = ox.Store()
    for quads in readable_quads(graph, query):
        load_into(store, quads)
    return store


def readable_quads(graph: Graph, query: Query) -> Iterator[str]:
    wanted = set(query.iris)
    if query.reads_any_property:
        wanted.update(graph.properties)
    if query.has_empty_path:  # such a path matches only nodes that the store knows
        wanted.add(TYPE)
    yield from stored_quads(None, graph, sorted(filter(graph.has, wanted)))
    yield from class_closure(graph, query)


def class_closure(graph: Graph, query: Query) -> Iterator[str]:
    """What a pinned query reads in place of `a/rdfs:subClassOf*`."""
    if SUBCLASS_OF in query.iris:
        classes = distinct(graph.pairs(TYPE).values)
        classes = classes[is_node(classes)]
        rows, above = follow(graph, Compound("*", (SUBCLASS_OF,)), classes)
        yield from quads_of(graph.dictionary, SUBCLASS_OF, classes[rows], above, CLOSURE_GRAPH)
