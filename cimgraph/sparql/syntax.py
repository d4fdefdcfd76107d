"""The structure of a query, as deep as rewriting needs it. Variables are always spelt `?name`."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import TypeAlias


@dataclass(frozen=True)
class Pattern:
    """A triple pattern. A sequence path has one step for each part."""

    subject: str
    steps: tuple[str, ...]
    object: str
    variables: frozenset[str]


@dataclass(frozen=True)
class Expression:
    """A FILTER, or with `assigns` a BIND: its text, with the groups of EXISTS parsed."""

    parts: tuple["str | Group", ...]
    variables: frozenset[str]
    assigns: str = ""


@dataclass(frozen=True)
class Block:
    """Groups under a keyword: OPTIONAL, MINUS, LATERAL, `GRAPH x`, or none for a nested group or a UNION."""

    keyword: str
    groups: tuple["Group", ...]
    variables: frozenset[str]


@dataclass(frozen=True)
class Values:
    text: str
    variables: frozenset[str]


@dataclass(frozen=True)
class Select:
    """A query or subquery: the text before and after its WHERE group. `variables` are those it projects."""

    head: str
    where: "Group"
    tail: str
    variables: frozenset[str]
    # Without aggregates, LIMIT or OFFSET, the rows for one binding do not depend on those for another.
    is_row_wise: bool


Element: TypeAlias = Pattern | Expression | Block | Values | Select


@dataclass(frozen=True)
class Group:
    elements: tuple[Element, ...]
    variables: frozenset[str]
    text: str

    def walk(self) -> Iterator[Element]:
        for element in self.elements:
            yield element
            inner: tuple[str | Group, ...] = ()
            if isinstance(element, Block):
                inner = element.groups
            elif isinstance(element, Expression):
                inner = element.parts
            elif isinstance(element, Select):
                inner = (element.where,)
            for group in inner:
                if isinstance(group, Group):
                    yield from group.walk()


@dataclass(frozen=True)
class Query:
    prologue: str
    form: str
    body: Select
    iris: frozenset[str]  # all that the text names
    keywords: frozenset[str]
    # Whether it can match statements of a property that it does not name.
    reads_any_property: bool
    # Whether a path may have length zero, and so match any node of the graph.
    has_empty_path: bool
    prefixes: Mapping[str, str] = field(compare=False)  # with those that it declares
