"""Tables merged into one RDF graph."""

from collections.abc import Iterable, Iterator, Mapping, Set
from functools import cached_property

import numpy as np

from cimgraph.rdf.arrays import NO_CODES, Codes, among, distinct, joined, without
from cimgraph.rdf.dictionary import Dictionary, tags_of
from cimgraph.rdf.pairs import NO_PAIRS, Pairs
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.table import CodeColumns, Columns, Table
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE, W3C_PREFIXES, Term, Triple

_NOTHING = Relation()


class Graph:
    """Holds each triple once.

    `pairs` and `instance_codes` work on codes. `columns`, `relation`, `members` and `instances` give the same with a
    Python object for each term, which is the slow way.
    """

    def __init__(self, tables: Iterable[Table], prefixes: Mapping[str, str] | None = None) -> None:
        self.dictionary = Dictionary.current()
        self.tables = list(tables)
        self.prefixes = {**W3C_PREFIXES, **(prefixes or {})}
        self._pairs: dict[str, Pairs] = {}
        self._relations: dict[str, Relation] = {}
        self._classes: list[Term] | None = None
        self._instance_codes: dict[Term, Codes] = {}
        self._instances: dict[Term, frozenset[Term]] = {}

    def add(self, table: Table) -> None:
        """Add derived facts."""
        self.tables.append(table)
        for property_ in table.properties:
            self._pairs.pop(property_, None)
            self._relations.pop(property_, None)
        if TYPE in table.properties or SUBCLASS_OF in table.properties:
            self._instance_codes, self._instances, self._classes = {}, {}, None
            vars(self).pop("members", None)

    @property
    def properties(self) -> list[str]:
        return list(dict.fromkeys(name for table in self.tables if not table.on_request for name in table.properties))

    def has(self, property_: str) -> bool:
        return any(property_ in table.properties for table in self.tables)

    def pairs(self, property_: str) -> Pairs:
        if property_ not in self._pairs:
            tables = self.tables_with(property_)
            if len(tables) > 1:
                self._pairs[property_] = Pairs.of(*self.codes(property_))
            else:
                self._pairs[property_] = tables[0].pairs(property_) if tables else NO_PAIRS
        return self._pairs[property_]

    def codes(self, property_: str) -> CodeColumns:
        """All pairs of the property, perhaps repeated, without those that are overridden."""
        tables = self.tables_with(property_)
        overridden = joined(table.codes(property_)[0] for table in tables if table.overriding and property_ != TYPE)
        columns = []
        for table in tables:
            subjects, values = table.codes(property_)
            if len(overridden) and not table.overriding:
                kept = ~among(subjects, overridden)
                subjects, values = subjects[kept], values[kept]
            columns.append((subjects, values))
        return joined(subjects for subjects, _ in columns), joined(values for _, values in columns)

    def references(self, property_: str) -> Codes:
        """The property's values that are nodes, perhaps repeated or overridden."""
        return joined(table.nodes(property_) for table in self.tables_with(property_))

    @property
    def classes(self) -> list[Term]:
        """Those that are written in the data."""
        if self._classes is None:
            self._classes = self.dictionary.bound_terms(distinct(self.pairs(TYPE).values))
        return self._classes

    def instance_codes(self, class_: Term) -> Codes:
        """The objects of the class and of its subclasses, each once."""
        if class_ not in self._instance_codes:
            types, classes = self.pairs(TYPE), [self.dictionary.code(class_)]
            if self.has(SUBCLASS_OF):
                below = reachable(self.relation(SUBCLASS_OF).inverse, {class_})
                classes = [self.dictionary.code(each) for each in self.classes if each in below]
            rows = [types.inverse.index.join(np.array([each]))[1] for each in classes]
            found = types.subjects[joined(rows)] if rows else NO_CODES
            self._instance_codes[class_] = found if len(rows) < 2 or types.index.is_unique else distinct(found)
        return self._instance_codes[class_]

    def lost_nodes(self) -> Codes:
        """The nodes that are referred to and have no class."""
        referenced = joined(self.references(name) for name in self.properties if name != TYPE)
        return distinct(without(referenced, self.pairs(TYPE).subjects))

    def datatypes(self, property_: str | None) -> set[str]:
        """Of the values of one property, or of all."""
        tags = (tags_of(self.codes(name)[1]) for name in (self.properties if property_ is None else [property_]))
        return set(map(self.dictionary.datatype_of, joined(map(distinct, tags)).tolist())) - {""}

    def values(self, subject: Term, property_: str) -> list[Term]:
        return self._looked_up(self.pairs(property_), subject)

    def triples(self, subject: Term | None, property_: str | None, value: Term | None) -> Iterator[Triple]:
        for name in self.properties if property_ is None else (property_,):
            pairs: Iterable[tuple[Term, Term]]
            if subject is not None:
                pairs = ((subject, found) for found in self.values(subject, name) if value is None or found == value)
            elif isinstance(value, str):
                pairs = ((found, value) for found in self._looked_up(self.pairs(name).inverse, value))
            else:
                whole = self.pairs(name)
                pairs = zip(*map(self.dictionary.bound_terms, (whole.subjects, whole.values)), strict=True)
                pairs = pairs if value is None else (pair for pair in pairs if pair[1] == value)
            yield from ((str(found), name, found_value) for found, found_value in pairs)

    def columns(self, property_: str) -> Columns:
        tables = self.tables_with(property_)
        if len(tables) == 1:
            return tables[0].columns(property_)
        subjects, values = map(self.dictionary.bound_terms, self.codes(property_))
        return subjects, values

    def relation(self, property_: str) -> Relation:
        if property_ not in self._relations:
            tables = self.tables_with(property_)
            if len(tables) > 1:
                self._relations[property_] = Relation(*self.columns(property_))
            else:
                self._relations[property_] = tables[0].relation(property_) if tables else _NOTHING
        return self._relations[property_]

    @cached_property
    def members(self) -> Mapping[Term, list[Term]]:
        """The objects of each class that is written in the data, subclasses apart."""
        by_class, dictionary = self.pairs(TYPE).inverse, self.dictionary
        return {each: dictionary.bound_terms(by_class.join(dictionary.codes([each]))[1]) for each in self.classes}

    def instances(self, class_: Term) -> frozenset[Term]:
        if class_ not in self._instances:
            self._instances[class_] = frozenset(self.dictionary.bound_terms(self.instance_codes(class_)))
        return self._instances[class_]

    def tables_with(self, property_: str) -> list[Table]:
        return [table for table in self.tables if property_ in table.properties]

    def _looked_up(self, pairs: Pairs, term: Term) -> list[Term]:
        rows = pairs.index.rows_of(self.dictionary.code(term)) if len(pairs) else ()
        return [found for row in rows if (found := self.dictionary.term(pairs.values.item(row))) is not None]


def reachable(relation: Relation, start: Set[Term]) -> set[Term]:
    """The start and all that any number of steps lead to."""
    found, frontier = set(start), start
    while frontier := relation.values_of(frontier) - found:
        found |= frontier
    return found
