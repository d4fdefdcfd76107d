"""Tables merged into one RDF graph, with set operations on its columns."""

from collections.abc import Iterable, Iterator, Mapping, Set
from itertools import compress

from cimgraph.rdf.relation import Relation
from cimgraph.rdf.table import Columns, Table
from cimgraph.rdf.terms import SUBCLASS_OF, TYPE, W3C_PREFIXES, Term, Triple

_NOTHING = Relation()


class Graph:
    """Holds each triple once."""

    def __init__(self, tables: Iterable[Table], prefixes: Mapping[str, str] | None = None) -> None:
        self.tables = list(tables)
        self.prefixes = {**W3C_PREFIXES, **(prefixes or {})}
        self._relations: dict[str, Relation] = {}
        self._instances: dict[Term, frozenset[Term]] = {}
        self._members: dict[Term, list[Term]] | None = None

    def add(self, table: Table) -> None:
        """Add derived facts."""
        self.tables.append(table)
        for property_ in table.properties:
            self._relations.pop(property_, None)
        if TYPE in table.properties or SUBCLASS_OF in table.properties:
            self._instances, self._members = {}, None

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
        return set().union(*(nodes for name in self.properties for nodes in self.references(name)))

    def references(self, property_: str) -> Iterator[Iterable[Term]]:
        return (table.nodes(property_) for table in self.tables if property_ in table.properties)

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


def reachable(relation: Relation, start: Set[Term]) -> set[Term]:
    """The start and all that any number of steps lead to."""
    found, frontier = set(start), start
    while frontier := relation.values_of(frontier) - found:
        found |= frontier
    return found
