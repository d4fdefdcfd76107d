"""A query as a tree (SPARQL 1.1, 18.2). A variable is a `str` that starts with `?`; any other term is a constant."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TypeAlias

from cimgraph.rdf.paths import Path
from cimgraph.rdf.terms import Term

Names: TypeAlias = frozenset[str]

HIDDEN = "?#"  # starts the name of a variable that the query's text does not have


class UnsupportedError(Exception):
    """The query is left to Oxigraph."""


def is_variable(term: object) -> bool:
    return isinstance(term, str) and term.startswith("?")


@dataclass(frozen=True, eq=False)
class Call:
    name: str  # an operator, a function in upper case, or an IRI in angle brackets
    arguments: tuple["Expression", ...]

    @cached_property
    def variables(self) -> Names:
        return _all(map(variables_of, self.arguments))


@dataclass(frozen=True, eq=False)
class Exists:
    group: "Group"


Expression: TypeAlias = Term | Call | Exists


def variables_of(expression: Expression) -> Names:
    if isinstance(expression, Call):
        return expression.variables
    if isinstance(expression, Exists):
        return expression.group.variables
    return frozenset([str(expression)] if is_variable(expression) else ())


@dataclass(frozen=True, eq=False)
class Triple:
    subject: Term
    path: Path  # or a variable
    object: Term

    @cached_property
    def variables(self) -> Names:
        return frozenset(map(str, filter(is_variable, (self.subject, self.path, self.object))))


@dataclass(frozen=True, eq=False)
class Bind:
    expression: Expression
    variable: str

    @cached_property
    def variables(self) -> Names:
        return variables_of(self.expression) | {self.variable}


@dataclass(frozen=True, eq=False)
class Values:
    names: tuple[str, ...]
    rows: tuple[tuple[Term | None, ...], ...]

    @cached_property
    def variables(self) -> Names:
        return frozenset(self.names)


@dataclass(frozen=True, eq=False)
class Block:
    keyword: str  # OPTIONAL, MINUS, or UNION, which with one group is a nested group
    groups: tuple["Group", ...]

    @cached_property
    def variables(self) -> Names:
        return _all(group.variables for group in self.groups)


@dataclass(frozen=True, eq=False)
class Aggregate:
    name: str
    argument: Expression | None  # None for COUNT(*)
    is_distinct: bool
    separator: str
    variable: str


@dataclass(eq=False)
class Select:
    where: "Group"
    names: tuple[str, ...] = ()
    aliases: list[Bind] = field(default_factory=list)
    is_distinct: bool = False
    keys: list[Bind] = field(default_factory=list)
    aggregates: list[Aggregate] = field(default_factory=list)
    having: list[Expression] = field(default_factory=list)
    order: list[tuple[Expression, bool]] = field(default_factory=list)  # True for descending
    offset: int = 0
    limit: int | None = None
    template: tuple[Triple, ...] = ()  # of a CONSTRUCT

    @cached_property
    def variables(self) -> Names:
        return frozenset(self.names)

    @property
    def is_grouped(self) -> bool:
        return bool(self.keys or self.aggregates)


Element: TypeAlias = Triple | Bind | Values | Block | Select


@dataclass(frozen=True, eq=False)
class Group:
    elements: tuple[Element, ...]
    filters: tuple[Expression, ...] = ()  # split at each outermost &&

    @cached_property
    def variables(self) -> Names:
        """All that it mentions."""
        return _all((*(element.variables for element in self.elements), *map(variables_of, self.filters)))

    @cached_property
    def in_scope(self) -> tuple[str, ...]:
        """What `SELECT *` gives."""
        names = (name for element in self.elements for name in _in_scope(element))
        return tuple(sorted({name for name in names if not name.startswith(HIDDEN)}))

    @cached_property
    def passable(self) -> Names:
        """The variables that may be bound from outside beforehand: the first element to mention each must bind it."""
        found, mentioned = set[str](), set[str]()
        for element in self.elements:
            found |= passable(element) - mentioned
            mentioned |= element.variables
        return frozenset(found)

    @cached_property
    def is_plain(self) -> bool:
        """Whether joining it is the same as matching its patterns with everything bound that is known."""
        return all(isinstance(element, Triple) for element in self.elements) and self.variables <= self.passable

    @cached_property
    def cheapest_filters(self) -> list[Expression]:
        """The filters, with those last that make a Python object of each value."""
        return sorted(self.filters, key=_reads_texts)

    @cached_property
    def unfiltered(self) -> "Group":
        return Group(self.elements)

    def triples(self) -> Iterator[Triple]:
        """Those that every solution must match."""
        return (element for element in self.elements if isinstance(element, Triple))


def passable(element: Element) -> Names:
    if isinstance(element, Triple):
        return element.variables
    if isinstance(element, Values):
        return frozenset(name for place, name in enumerate(element.names) if all(row[place] for row in element.rows))
    if isinstance(element, Block) and element.keyword == "UNION":
        return frozenset.intersection(*(group.passable for group in element.groups))
    if isinstance(element, Select) and element.limit is None and not element.offset:
        keys = {key.variable for key in element.keys if key.expression == key.variable}
        return element.where.passable & element.variables & (keys if element.is_grouped else element.variables)
    return frozenset()


def _reads_texts(expression: Expression) -> bool:
    if not isinstance(expression, Call):
        return False
    return expression.name.startswith(("STR", "REGEX", "CON")) or any(map(_reads_texts, expression.arguments))


def _in_scope(element: Element) -> Iterable[str]:
    if isinstance(element, Block):
        return () if element.keyword == "MINUS" else (name for group in element.groups for name in group.in_scope)
    return (element.variable,) if isinstance(element, Bind) else element.variables


def _all(sets: Iterable[Names]) -> Names:
    return frozenset[str]().union(*sets)
