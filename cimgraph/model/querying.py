"""Users' SPARQL on a dataset: the default graph is the merged model, and each document is a named graph."""

import threading
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import TYPE_CHECKING

import pyoxigraph as ox

from cimgraph.cimxml.namespaces import DOC
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.oxigraph import load_columns
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SUBCLASS_OF
from cimgraph.sparql.parser import named_iris
from cimgraph.sparql.results import QueryResult
from cimgraph.sparql.running import check_query, may_name_graphs, reads_only_what_it_names, run_query

if TYPE_CHECKING:  # a query on a workspace has no time to import the profiles
    from cimgraph.model.dataset import Dataset

HIERARCHY_GRAPH = "urn:cimgraph:graph:hierarchy"
DOCUMENTS_GRAPH = "urn:cimgraph:graph:documents"
NETWORK_GRAPH = "urn:cimgraph:graph:network"


class QueryStore:
    """An Oxigraph store that is filled as far as each query can read.

    The hierarchy, `doc:` and `net:` facts are graphs of their own. They join the default graph only for a query that
    names their terms, so that `?s ?p ?o` gives the model and nothing else.
    """

    def __init__(self, dataset: "Dataset") -> None:
        self.dataset = dataset
        self._store = ox.Store()
        self._stored: set[tuple[str | None, str]] = set()
        self._loading = threading.Lock()

    @cached_property
    def merged(self) -> Graph:
        tables = [
            table
            for document in self.dataset.documents
            for table in (self.dataset.header_table(document), document.table)
        ]
        return Graph([*tables, *self.dataset.additions.values()])

    @cached_property
    def named(self) -> dict[str, Graph]:
        dataset = self.dataset
        documents = {
            name: Graph([dataset.header_table(document), document.table]) for document, name in dataset.names.items()
        }
        return documents | {name: Graph([table]) for name, table in dataset.additions.items()}

    def complete(self) -> ox.Store:
        """The store with all of the merged model and of each named graph."""
        self._load(None, self.merged, None)
        for name, graph in self.named.items():
            self._load(name, graph, None)
        return self._store

    def query(
        self, text: str, *, companions: Mapping[str, list[Table]] | None = None, allow_service: bool = False
    ) -> QueryResult:
        """`companions` are further graphs to join the default graph."""
        prefixes = self.dataset.prefixes
        check_query(text, prefixes, allow_service=allow_service)
        iris = named_iris(text, prefixes)
        readable = iris if reads_only_what_it_names(text, prefixes) else None
        graphs: dict[str | None, Graph] = {None: self.merged}
        joining = self.companions(iris) | dict(companions or {})
        graphs |= {name: Graph(tables) for name, tables in joining.items()}
        if may_name_graphs(text):
            graphs.update(self.named.items())
        for name, graph in graphs.items():
            self._load(name, graph, iris if name in (DOCUMENTS_GRAPH, NETWORK_GRAPH) else readable)
        named = [*self.named, *(name for name in joining if name in iris)]
        return run_query(self._store, text, prefixes, joining=joining, named=named)

    def companions(self, iris: frozenset[str]) -> dict[str, list[Table]]:
        merged_models, found = self.dataset.merged_models, {}
        if not iris.isdisjoint((SUBCLASS_OF, HIERARCHY_GRAPH)):
            found[HIERARCHY_GRAPH] = [merged.hierarchy for merged in merged_models]
        if any(iri.startswith(DOC) for iri in iris):
            found[DOCUMENTS_GRAPH] = [merged.document_facts for merged in merged_models]
        return found

    def _load(self, name: str | None, graph: Graph, properties: Iterable[str] | None) -> None:
        with self._loading:
            for property_ in graph.properties if properties is None else sorted(properties):
                if (name, property_) not in self._stored and (columns := graph.columns(property_))[0]:
                    load_columns(self._store, {property_: columns}, name)
                    self._stored.add((name, property_))
