"""A query as operators on a stream of rows, each with what it does to which variables (SPARQL 18.2)."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TypeAlias

from cimgraph.rdf.terms import Term

Names: TypeAlias = frozenset[str]

NO_NAMES: Names = frozenset()
VOLATILE = frozenset({"RAND", "UUID", "STRUUID", "BNODE"})  # give another value at each call


def names(sets: Iterable[Iterable[str]]) -> Names:
    return NO_NAMES.union(*sets)


def spelt(words: Iterable[object]) -> str:
    """Oxigraph allows no space between COALESCE and its bracket."""
    return "".join(f"{' ' * (word not in (',', '('))}{word}" for word in words).lstrip()


def is_variable(word: object) -> bool:
    return isinstance(word, str) and word.startswith("?") and len(word) > 1


@dataclass(frozen=True, eq=False)
class Formula:
    """An expression, or the text before or after a WHERE group. A group among its words follows an EXISTS."""

    words: tuple["str | Body", ...]
    is_volatile: bool = False

    @cached_property
    def groups(self) -> list["Body"]:
        return [word for word in self.words if isinstance(word, Body)]

    @cached_property
    def mentions(self) -> Names:
        return names(word.mentions if isinstance(word, Body) else [word] * is_variable(word) for word in self.words)

    @property
    def assigned(self) -> Names:
        return frozenset(str(word) for before, word in pairwise(self.words) if before == "AS")

    @property
    def variable(self) -> str:
        """Empty, unless the formula is just one variable."""
        return str(self.words[0]) if len(self.words) == 1 and is_variable(self.words[0]) else ""


@dataclass(frozen=True, eq=False)
class Condition:
    """One of the terms of a FILTER's `&&`."""

    formula: Formula
    sides: tuple[Formula, ...] = ()  # the two of `=` or sameTerm
    alternatives: tuple[tuple["Condition", ...], ...] = ()  # for `||` and IN: the equalities that each side needs
    variable: str = ""  # which it confines to the `choices`
    choices: tuple[Term, ...] = ()  # IRIs and strings

    @property
    def compares(self) -> bool:
        """Whether it may serve as a join."""
        return bool(self.sides) or (bool(self.alternatives) and all(self.alternatives))


@dataclass(frozen=True, eq=False, kw_only=True)
class Operator:
    mentions: Names
    binds: Names = NO_NAMES  # perhaps
    certain: Names = NO_NAMES  # bound in every row that it gives


@dataclass(frozen=True, eq=False, kw_only=True)
class Triple(Operator):
    subject: str
    path: str  # a property, a variable, or a path that is no sequence
    object: str
    graph: str  # empty for the default graph
    properties: tuple[str, ...]  # all that the path can follow; none if that is any
    terms: tuple[Term | None, Term | None]  # the subject and the object, where they are an IRI or a string

    @property
    def is_simple(self) -> bool:
        return len(self.properties) == 1 and self.path == f"<{self.properties[0]}>"

    # A path is spelt with a space around each operator, which no IRI has.
    @property
    def may_be_empty(self) -> bool:
        return not {"*", "?"}.isdisjoint(self.path.split())

    @property
    def repeats(self) -> bool:
        return not {"*", "+"}.isdisjoint(self.path.split())


@dataclass(frozen=True, eq=False, kw_only=True)
class Rows(Operator):
    """VALUES, or other text that needs no planning."""

    text: str
    size: float
    cost: float
    choices: dict[str, list[Term]]  # for the variables whose values are all IRIs or strings


@dataclass(frozen=True, eq=False, kw_only=True)
class Union(Operator):
    """With one branch, a nested group."""

    branches: tuple["Body", ...]

    @classmethod
    def of(cls, *branches: "Body") -> "Union":
        return cls(
            branches=branches,
            mentions=names(each.mentions for each in branches),
            binds=names(each.binds for each in branches),
            certain=frozenset.intersection(*(each.certain for each in branches)),
        )


@dataclass(frozen=True, eq=False, kw_only=True)
class Subquery(Operator):
    """Also the query itself. `binds` are the variables that it projects."""

    head: Formula
    body: "Body"
    tail: Formula
    is_grouped: bool
    limit: float | None  # infinite with only an OFFSET


@dataclass(frozen=True, eq=False, kw_only=True)
class Optional(Operator):
    body: "Body"


@dataclass(frozen=True, eq=False, kw_only=True)
class Minus(Operator):
    body: "Body"


@dataclass(frozen=True, eq=False, kw_only=True)
class Bind(Operator):
    formula: Formula
    variable: str


Joined: TypeAlias = Triple | Rows | Union | Subquery  # those that may be joined in any order


@dataclass(frozen=True, eq=False)
class Body:
    """A group: its operators in written order, and its conditions, which hold for the whole of it."""

    operators: tuple[Operator, ...]
    conditions: tuple[Condition, ...] = ()
    text: str = ""  # as written, for the group of an EXISTS

    @cached_property
    def mentions(self) -> Names:
        tested = names(each.formula.mentions for each in self.conditions)
        return tested | names(each.mentions for each in self.operators)

    @cached_property
    def binds(self) -> Names:
        return names(each.binds for each in self.operators)

    @cached_property
    def certain(self) -> Names:
        return names(each.certain for each in self.operators)

    @cached_property
    def is_volatile(self) -> bool:
        return any(formula.is_volatile for body in self.walk() for formula in body.formulas())

    def formulas(self) -> Iterator[Formula]:
        yield from (each.formula for each in self.conditions)
        for operator in self.operators:
            if isinstance(operator, Bind):
                yield operator.formula
            elif isinstance(operator, Subquery):
                yield from (operator.head, operator.tail)

    def walk(self) -> Iterator["Body"]:
        """This group and all within it."""
        yield self
        inner = [group for formula in self.formulas() for group in formula.groups]
        for operator in self.operators:
            if isinstance(operator, Union):
                inner += operator.branches
            elif isinstance(operator, Subquery | Optional | Minus):
                inner.append(operator.body)
        for body in inner:
            yield from body.walk()
