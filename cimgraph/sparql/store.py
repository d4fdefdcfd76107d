"""A graph's Oxigraph store, which gets a property only when a query can read it: loading costs most."""

import threading
from collections.abc import Mapping, Set
from weakref import WeakKeyDictionary

import pyoxigraph as ox

from cimgraph.rdf.graph import Graph, reachable
from cimgraph.rdf.oxigraph import Row, load_columns, rows_of
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.table import Columns
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE, Term
from cimgraph.sparql.parser import parse
from cimgraph.sparql.pinning import CLOSURE_GRAPH, pinned_query
from cimgraph.sparql.syntax import Query


class _Filled:
    def __init__(self) -> None:
        self.store = ox.Store()
        self.properties: set[str] = set()
        self.tables = 0  # how many of the graph's tables it has seen
        self.has_closure = False
        self.loading = threading.RLock()


_stores: WeakKeyDictionary[Graph, _Filled] = WeakKeyDictionary()
_making = threading.Lock()


def select(graph: Graph, query: str) -> list[Row]:
    """The rows of one of our own queries, joined in written order, with columns in the order selected."""
    parsed = parse(query, graph.prefixes)
    solutions = store_for(graph, parsed).query(pinned_query(parsed), prefixes=graph.prefixes)
    assert isinstance(solutions, ox.QuerySolutions)
    return rows_of(solutions.serialize(format=ox.QueryResultsFormat.TSV) or b"")[1]


def store_for(graph: Graph, query: Query, only_of: Mapping[str, Set[Term]] | None = None) -> ox.Store:
    """The store, holding at least all that the query can read. `only_of` limits a property to some subjects."""
    filled, wanted = _filled(graph), set(query.iris)
    for property_, subjects in (only_of or {}).items():
        relation = graph.relation(property_)
        if property_ not in filled.properties and 4 * len(subjects) < len(relation.one):
            wanted.discard(property_)
            pairs = Relation.of((subject, value) for subject in subjects for value in relation[subject])
            with filled.loading:
                load_columns(filled.store, {property_: pairs.columns()})
    if query.reads_any_property:
        wanted.update(graph.properties)
    if query.has_empty_path:  # such a path matches only nodes that the store knows
        wanted.add(TYPE)
    # The lock is taken for one property at a time, so that a query whose data is there need not wait.
    for property_ in sorted(filter(graph.has, wanted - filled.properties)):
        with filled.loading:
            if property_ not in filled.properties:
                load_columns(filled.store, {property_: graph.relation(property_).columns()})
                filled.properties.add(property_)
    if SUBCLASS_OF in wanted and not filled.has_closure:
        with filled.loading:
            load_columns(filled.store, {SUBCLASS_OF: _class_closure(graph)}, CLOSURE_GRAPH)
            filled.has_closure = True
    return filled.store


def store_references_to(graph: Graph, nodes: Set[Term], *, but: Set[str]) -> None:
    """Put just the statements that have these nodes as their value into the store, `but` for some properties."""
    filled = _filled(graph)
    for name in graph.properties:
        if name not in but and not all(map(nodes.isdisjoint, graph.references(name))):
            pairs = [(subject, value) for subject, value in graph.relation(name) if value in nodes]
            with filled.loading:
                load_columns(filled.store, {name: Relation.of(pairs).columns()})


def _filled(graph: Graph) -> _Filled:
    with _making:
        if graph not in _stores:
            _stores[graph] = _Filled()
        filled = _stores[graph]
    if filled.tables < len(graph.tables):
        with filled.loading:
            for table in graph.tables[filled.tables :]:
                stored = filled.properties & set(table.properties)
                load_columns(filled.store, {name: table.columns(name) for name in stored})
                filled.has_closure &= TYPE not in table.properties and SUBCLASS_OF not in table.properties
                filled.tables += 1
    return filled


def _class_closure(graph: Graph) -> Columns:
    parents = graph.relation(SUBCLASS_OF)
    classes = [class_ for class_ in graph.members if isinstance(class_, str)]
    return Relation.of((class_, above) for class_ in classes for above in reachable(parents, {class_})).columns()
