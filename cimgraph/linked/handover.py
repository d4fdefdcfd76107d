"""Copies of a model for rdflib."""

from collections.abc import Iterable
from functools import cache

import rdflib
from rdflib.term import Node

from cimgraph.model.dataset import Dataset
from cimgraph.model.querying import QueryStore
from cimgraph.rdf.terms import STRING, Literal, Term, Triple, is_blank


def rdflib_graph(dataset: Dataset) -> rdflib.Graph:
    """The merged model, with all that is joined to it."""
    graph = rdflib.Graph(bind_namespaces="core")
    _bind(graph, dataset)
    _fill(graph, QueryStore(dataset).merged.triples(None, None, None))
    return graph


def rdflib_dataset(dataset: Dataset) -> rdflib.Dataset:
    """The graphs that a query sees: the merged model as the default graph, and a named one for each document."""
    copy, graphs = rdflib.Dataset(), QueryStore(dataset)
    _bind(copy, dataset)
    _fill(copy.default_graph, graphs.merged.triples(None, None, None))
    for name, graph in graphs.named.items():
        _fill(copy.graph(rdflib.URIRef(name)), graph.triples(None, None, None))
    return copy


def node_of(term: Term) -> Node:
    """A literal keeps its written form."""
    if not isinstance(term, Literal):
        return rdflib.BNode(term[2:]) if is_blank(term) else rdflib.URIRef(term)
    if term.language or term.datatype == STRING:
        return rdflib.Literal(term.text, lang=term.language or None)
    return rdflib.Literal(term.text, datatype=term.datatype, normalize=False)


def graph_of(triples: Iterable[Triple]) -> rdflib.Graph:
    graph = rdflib.Graph(bind_namespaces="none")
    _fill(graph, triples)
    return graph


def _bind(graph: rdflib.Graph, dataset: Dataset) -> None:
    for prefix, namespace in dataset.prefixes.items():
        graph.bind(prefix, namespace, replace=True)


def _fill(graph: rdflib.Graph, triples: Iterable[Triple]) -> None:
    node = cache(node_of)
    graph.addN((node(subject), node(property_), node(value), graph) for subject, property_, value in triples)
