"""Users' SPARQL on a dataset: the default graph is the merged model, and each document is a named graph."""

import re
import threading
from collections.abc import Iterable, Mapping
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

import pyoxigraph as ox

from cimgraph.errors import InputError
from cimgraph.model.graph import Graph
from cimgraph.model.oxigraph import load_columns
from cimgraph.model.results import QueryResult
from cimgraph.model.sparql.dialect import for_oxigraph
from cimgraph.model.sparql.federation import calls_service
from cimgraph.model.sparql.parser import NotUnderstoodError, named_iris, parse
from cimgraph.model.sparql.tokens import tokenize
from cimgraph.model.table import Table
from cimgraph.terms import DOC, SUBCLASS_OF

if TYPE_CHECKING:  # a query on a workspace has no time to import the profiles
    from cimgraph.model.dataset import Dataset

HIERARCHY_GRAPH = "urn:cimgraph:graph:hierarchy"
DOCUMENTS_GRAPH = "urn:cimgraph:graph:documents"
NETWORK_GRAPH = "urn:cimgraph:graph:network"

_UPDATES = {"INSERT", "DELETE", "LOAD", "CLEAR", "DROP", "CREATE", "COPY", "MOVE", "ADD", "WITH"}
_DEEPEST, _MOST_OPERATORS = 64, 3_000
_ERROR_PLACE = re.compile(r"error at (\d+):(\d+): (.*)", re.DOTALL)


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
        tables = [table for part in self.dataset.parts for table in (self.dataset.header_table(part), part.table)]
        return Graph([*tables, *self.dataset.additions.values()])

    @cached_property
    def named(self) -> dict[str, Graph]:
        dataset = self.dataset
        documents = {name: Graph([dataset.header_table(part), part.table]) for part, name in dataset.names.items()}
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
        readable = iris if _reads_only_what_it_names(text, prefixes) else None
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
        assemblies, found = self.dataset.assemblies, {}
        if not iris.isdisjoint((SUBCLASS_OF, HIERARCHY_GRAPH)):
            found[HIERARCHY_GRAPH] = [assembly.hierarchy for assembly in assemblies]
        if any(iri.startswith(DOC) for iri in iris):
            found[DOCUMENTS_GRAPH] = [assembly.document_facts for assembly in assemblies]
        return found

    def _load(self, name: str | None, graph: Graph, properties: Iterable[str] | None) -> None:
        with self._loading:
            for property_ in graph.properties if properties is None else sorted(properties):
                if (name, property_) not in self._stored and (columns := graph.columns(property_))[0]:
                    load_columns(self._store, {property_: columns}, name)
                    self._stored.add((name, property_))


def check_query(text: str, prefixes: Mapping[str, str], *, allow_service: bool = False) -> None:
    """Refuse an invalid query, an update, and SERVICE unless it is allowed. Needs no data."""
    for each in dict.fromkeys((text, for_oxigraph(text))):  # as written, and as it will run
        _check(each, prefixes, allow_service)


def _check(text: str, prefixes: Mapping[str, str], allow_service: bool) -> None:
    _refuse_huge(text)
    try:
        if calls_service(text, prefixes):
            if allow_service:
                return
            raise InputError("SERVICE would send data over the network; allow it with --allow-service", file="query")
        ox.Store().query(text, prefixes=dict(prefixes))
    except SyntaxError as error:
        raise _syntax_error(text, prefixes, error) from None
    except (RuntimeError, ValueError) as error:
        raise InputError(str(error), file="query") from None


def run_query(
    store: ox.Store, text: str, prefixes: Mapping[str, str], *, joining: Iterable[str], named: Iterable[str]
) -> QueryResult:
    """Run a checked query. The `joining` graphs extend the default graph, and GRAPH ranges over the `named` ones."""
    default: list[ox.NamedNode | ox.BlankNode | ox.DefaultGraph] = [ox.DefaultGraph(), *map(ox.NamedNode, joining)]
    text = for_oxigraph(text)
    try:
        if has_own_dataset(text):
            answer = store.query(text, prefixes=dict(prefixes))
        else:
            graphs: list[ox.NamedNode | ox.BlankNode] = [ox.NamedNode(name) for name in named]
            answer = store.query(text, prefixes=dict(prefixes), default_graph=default, named_graphs=graphs)
        return QueryResult(answer, prefixes)
    except SyntaxError as error:
        raise _syntax_error(text, prefixes, error) from None
    except (OSError, RuntimeError, ValueError) as error:
        raise InputError(f"the query failed: {error}", file="query") from None


def _refuse_huge(text: str) -> None:
    """Oxigraph parses and plans by recursion, and would overflow its stack."""
    depth = operators = 0
    is_data = False
    for token in tokenize(text):
        is_data = token.key == "VALUES" or (is_data and token.key != "}")
        depth += (token.key in ("(", "{", "[")) - (token.key in (")", "}", "]"))
        operators += token.kind == "symbol" and not is_data and token.key not in (",", "^^", ")", "}", "]")
        if depth > _DEEPEST or operators > _MOST_OPERATORS:
            raise InputError(f"the query has over {_MOST_OPERATORS:,} parts or {_DEEPEST} levels", file="query")


def has_own_dataset(text: str) -> bool:
    return any(token.key == "FROM" for token in tokenize(text))


def may_name_graphs(text: str) -> bool:
    """Oxigraph needs no space after a keyword, so a word may be several."""
    return any(token.kind == "word" and ("GRAPH" in token.key or "FROM" in token.key) for token in tokenize(text))


def _reads_only_what_it_names(text: str, prefixes: Mapping[str, str]) -> bool:
    try:
        query = parse(text, prefixes)
    except NotUnderstoodError:
        return False
    return not (query.reads_any_property or query.has_empty_path)


def _syntax_error(text: str, prefixes: Mapping[str, str], error: SyntaxError) -> InputError:
    tokens = tokenize(text)
    form = next((token.key for token in tokens if token.kind == "word" and token.key not in ("PREFIX", "BASE")), "")
    if form in _UPDATES:
        return InputError("updates are not run: cimgraph never changes a model", file="query")
    declared = {token.text[:-1] for before, token in pairwise(tokens) if before.key == "PREFIX"}
    for token in tokens:
        prefix = token.text.partition(":")[0]
        if token.kind == "name" and prefix not in {"_", *declared, *prefixes}:
            return InputError(
                f"the prefix {prefix}: is not declared", file="query", line=text.count("\n", 0, token.start) + 1
            )
    place = _ERROR_PLACE.search(str(error))
    if place is None:
        return InputError(f"invalid SPARQL: {error}", file="query")
    detail = " ".join(place[3].split())
    detail = detail if len(detail) < 160 else "unexpected text"
    return InputError(f"invalid SPARQL at column {place[2]}: {detail}", file="query", line=int(place[1]))
