"""Tables merged into one RDF graph, with set operations on its columns and SPARQL on its Oxigraph store."""

import threading
from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import compress

import pyoxigraph as ox

from cimgraph.model.oxigraph import Row, load_columns, rows_of
from cimgraph.model.relation import Relation
from cimgraph.model.sparql.parser import parse
from cimgraph.model.sparql.pinning import CLOSURE_GRAPH, pinned_query
from cimgraph.model.sparql.syntax import Query
from cimgraph.model.table import Columns, Table
from cimgraph.terms import PREFIXES, SUBCLASS_OF, TYPE, Term, Triple

_NOTHING = Relation()


class Graph:
    """Holds each triple once. The store gets a property only when a query can read it: loading costs most."""

    def __init__(self, tables: Iterable[Table], prefixes: Mapping[str, str] | None = None) -> None:
        self.tables = list(tables)
        self.prefixes = {**PREFIXES, **(prefixes or {})}
        self._relations: dict[str, Relation] = {}
        self._instances: dict[Term, frozenset[Term]] = {}
        self._members: dict[Term, list[Term]] | None = None
        self._store = ox.Store()
        self._stored: set[str] = set()
        self._has_closure = False
        self._loading = threading.RLock()

    def add(self, table: Table) -> None:
        """Add derived facts."""
        with self._loading:
            self.tables.append(table)
            load_columns(self._store, {name: table.columns(name) for name in self._stored & set(table.properties)})
            for property_ in table.properties:
                self._relations.pop(property_, None)
            if TYPE in table.properties or SUBCLASS_OF in table.properties:
                self._instances, self._members, self._has_closure = {}, None, False

    @property
    def properties(self) -> list[str]:
        return list(dict.fromkeys(name for table in self.tables if not table.on_request for name in table.properties))

    def columns(self, property_: str) -> Columns:
        """All pairs of the property, perhaps repeated, without those that are overridden."""
        tables = [table for table in self.tables if property_ in table.properties]
        if len(tables) == 1:
            return tables[0].columns(property_)
        overridden: set[Term] = set()
        if property_ != TYPE and not all(table.overriding for table in tables):
            overridden.update(*(table.columns(property_)[0] for table in tables if table.overriding))
        all_subjects: list[Term] = []
        all_values: list[Term] = []
        for table in tables:
            subjects, values = table.columns(property_)
            if overridden and not table.overriding:
                kept = [subject not in overridden for subject in subjects]
                subjects, values = list(compress(subjects, kept)), list(compress(values, kept))
            all_subjects += subjects
            all_values += values
        return all_subjects, all_values

    def relation(self, property_: str) -> Relation:
        if property_ not in self._relations:
            tables = [table for table in self.tables if property_ in table.properties]
            if len(tables) > 1:
                self._relations[property_] = Relation(*self.columns(property_))
            else:
                self._relations[property_] = tables[0].relation(property_) if tables else _NOTHING
        return self._relations[property_]

    def has(self, property_: str) -> bool:
        return any(property_ in table.properties for table in self.tables)

    def referenced_nodes(self) -> set[Term]:
        return set().union(*(nodes for name in self.properties for nodes in self._references(name)))

    def _references(self, property_: str) -> Iterator[Iterable[Term]]:
        return (table.nodes(property_) for table in self.tables if property_ in table.properties)

    def store_references_to(self, nodes: Set[Term], *, but: Set[str]) -> None:
        """Put just the statements that have these nodes as their value into the store, `but` for some properties."""
        for name in self.properties:
            if name not in but and not all(map(nodes.isdisjoint, self._references(name))):
                pairs = [(subject, value) for subject, value in self.relation(name) if value in nodes]
                with self._loading:
                    load_columns(self._store, {name: Relation.of(pairs).columns()})

    @property
    def members(self) -> Mapping[Term, list[Term]]:
        """The objects of each class that is written in the data, subclasses apart."""
        if self._members is None:
            members: dict[Term, list[Term]] = {}
            subjects, classes = self.columns(TYPE)
            for class_ in dict.fromkeys(classes):
                members[class_] = []
            for subject, class_ in zip(subjects, classes, strict=True):
                members[class_].append(subject)
            self._members = members
        return self._members

    def instances(self, class_: Term) -> frozenset[Term]:
        """The objects of the class and of its subclasses."""
        if class_ not in self._instances:
            classes = reachable(self.relation(SUBCLASS_OF).inverse, {class_})
            self._instances[class_] = frozenset().union(*(self.members.get(each, ()) for each in classes))
        return self._instances[class_]

    def triples(self, subject: Term | None, property_: str | None, value: Term | None) -> Iterator[Triple]:
        for name in self.properties if property_ is None else (property_,):
            relation = self.relation(name)
            pairs: Iterable[tuple[Term, Term]] = relation
            if subject is not None:
                pairs = ((subject, found) for found in relation[subject] if value is None or found == value)
            elif value is not None:
                pairs = ((found, value) for found in relation.inverse[value])
            yield from ((str(found), name, found_value) for found, found_value in pairs)

    def select(self, query: str) -> list[Row]:
        """The rows of one of our own queries, joined in written order, with columns in the order selected."""
        parsed = parse(query, self.prefixes)
        solutions = self.store_for(parsed).query(pinned_query(parsed), prefixes=self.prefixes)
        assert isinstance(solutions, ox.QuerySolutions)
        return rows_of(solutions.serialize(format=ox.QueryResultsFormat.TSV) or b"")[1]

    def store_for(self, query: Query, only_of: Mapping[str, Set[Term]] | None = None) -> ox.Store:
        """The store, holding at least all that the query can read. `only_of` limits a property to some subjects."""
        wanted = set(query.iris)
        for property_, subjects in (only_of or {}).items():
            relation = self.relation(property_)
            if property_ not in self._stored and 4 * len(subjects) < len(relation.one):
                wanted.discard(property_)
                pairs = Relation.of((subject, value) for subject in subjects for value in relation[subject])
                with self._loading:
                    load_columns(self._store, {property_: pairs.columns()})
        if query.reads_any_property:
            wanted.update(self.properties)
        if query.has_empty_path:  # such a path matches only nodes that the store knows
            wanted.add(TYPE)
        # The lock is taken for one property at a time, so that a query whose data is there need not wait.
        for property_ in sorted(filter(self.has, wanted - self._stored)):
            with self._loading:
                if property_ not in self._stored:
                    load_columns(self._store, {property_: self.relation(property_).columns()})
                    self._stored.add(property_)
        if SUBCLASS_OF in wanted and not self._has_closure:
            with self._loading:
                load_columns(self._store, {SUBCLASS_OF: self._class_closure()}, CLOSURE_GRAPH)
                self._has_closure = True
        return self._store

    def _class_closure(self) -> Columns:
        parents = self.relation(SUBCLASS_OF)
        classes = [class_ for class_ in self.members if isinstance(class_, str)]
        return Relation.of((class_, above) for class_ in classes for above in reachable(parents, {class_})).columns()


def reachable(relation: Relation, start: Set[Term]) -> set[Term]:
    """The start and all that any number of steps lead to."""
    found, frontier = set(start), start
    while frontier := relation.values_of(frontier) - found:
        found |= frontier
    return found
