"""Users' SPARQL on a dataset: the default graph is the merged model, and each document is a named graph."""

from collections.abc import Callable, Iterable
from functools import cached_property, partial

import pyoxigraph as ox

from cimgraph.cimxml.namespaces import DOC, DOCUMENTS_GRAPH, HIERARCHY_GRAPH, NETWORK_GRAPH
from cimgraph.model.dataset import Dataset
from cimgraph.model.query_hints import KnownTerms, hints
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.stored_quads import stored_quads
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE
from cimgraph.sparql.answering import Answerer
from cimgraph.sparql.execution.session import load_into
from cimgraph.sparql.execution.stoppable import Deadline, StoppableStore
from cimgraph.sparql.parser import named_iris
from cimgraph.sparql.planning.counting import statistics_of
from cimgraph.sparql.planning.reach import Source
from cimgraph.sparql.planning.terms import named_terms
from cimgraph.sparql.results import QueryResult
from cimgraph.sparql.running import check_query, explaining_failure, graphs_for, has_own_dataset, may_name_graphs


class QueryStore:
    """The graphs of a dataset, and queries on them.

    The hierarchy, `doc:` and `net:` facts are graphs of their own. They join the default graph only for a query that
    names their terms, so that `?s ?p ?o` gives the model and nothing else.
    """

    def __init__(self, dataset: Dataset) -> None:
        self.dataset = dataset
        self._answerer = Answerer()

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
        """A store with all of the merged model and of each named graph."""
        store = ox.Store()
        for name, graph in (None, self.merged), *self.named.items():
            for quads in stored_quads(name, graph):
                load_into(store, quads)
        return store

    def query(
        self,
        text: str,
        *,
        derive: Callable[[frozenset[str]], list[Table]] = lambda _: [],
        allow_service: bool = False,
        deadline: Deadline | None = None,
    ) -> QueryResult:
        """`derive` gives the tables that hold the `net:` terms among some IRIs."""
        prefixes, deadline = self.dataset.prefixes, deadline or Deadline()
        with StoppableStore() as empty:
            check_query(text, prefixes, allow_service=allow_service, compile_=partial(empty.compile, deadline=deadline))
        iris = named_iris(text, prefixes)
        joining = self.companions(iris) | ({NETWORK_GRAPH: derived} if (derived := derive(iris)) else {})
        sources = [Source(None, self.merged, self.merged.properties)]
        for name, tables in joining.items():
            graph = Graph(tables)
            properties = graph.properties if name == HIERARCHY_GRAPH else sorted(filter(graph.has, iris))
            sources.append(Source(name, graph, properties))
        if may_name_graphs(text):
            sources += (Source(name, graph, graph.properties) for name, graph in self.named.items())
        graphs = None if has_own_dataset(text) else graphs_for(iris, joining, self.named)
        with explaining_failure():
            return QueryResult(self._answerer.answer(text, prefixes, sources, graphs, deadline), prefixes)

    def hints(self, text: str, derived: Callable[[], Iterable[str]]) -> tuple[str, ...]:
        """For a checked query. `derived` gives all `net:` terms."""
        prefixes = self.dataset.prefixes
        named = named_terms(text, prefixes)
        statistics = statistics_of([self.merged], (TYPE, *named.properties))
        return hints(named, statistics, lambda: KnownTerms.of(self.dataset, derived()), prefixes)

    def companions(self, iris: frozenset[str]) -> dict[str, list[Table]]:
        merged_models, found = self.dataset.merged_models, {}
        if not iris.isdisjoint((SUBCLASS_OF, HIERARCHY_GRAPH)):
            found[HIERARCHY_GRAPH] = [merged.hierarchy for merged in merged_models]
        if any(iri.startswith(DOC) for iri in iris):
            found[DOCUMENTS_GRAPH] = [merged.document_facts for merged in merged_models]
        return found
