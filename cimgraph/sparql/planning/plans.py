"""A plan: SPARQL that leaves Oxigraph no choice of order, with an estimate of its rows and its cost.

The unit of cost is reading one statement in a scan. A `start` is a plan of no steps and one row, with the variables
that Oxigraph will have bound when it gets to a group.
"""

import math
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from cimgraph.sparql.planning.algebra import NO_NAMES, VOLATILE, Body, Condition, Names, Triple, is_variable
from cimgraph.sparql.planning.statistics import PropertyStatistics, Statistics

LOOKUP, HASHING, TEST = 10.0, 1.5, 0.5  # for one row

_FEWEST_ROWS, _MOST_ROWS = 0.01, 1e100
_ANY_PROPERTY = PropertyStatistics(10_000_000, 1_000_000, 1_000_000, False, {})
_ABSENT = PropertyStatistics(0, 0, 0, False, {})
_REPEATS = 5  # how many steps a path with * or + is taken to make


class Plan(NamedTuple):
    steps: tuple[str, ...] = ()
    rows: float = 1
    cost: float = 0
    distinct: Mapping[str, float] = {}  # how many values each variable has that may be bound
    certain: Names = NO_NAMES
    plain: Names = NO_NAMES  # certain, and a node or a string

    @property
    def bound(self) -> Names:
        return frozenset(self.distinct)

    @property
    def text(self) -> str:
        return "{ " + "\n".join(self.steps) + " }"

    def one_row(self, wanted: Names) -> "Plan":
        """The start of a part that runs for each row, and mentions only these variables."""
        return Plan((), 1, 0, dict.fromkeys(self.bound & wanted, 1), self.certain & wanted, self.plain & wanted)

    def then(self, step: str, cost: float, rows: float | None = None) -> "Plan":
        return self._replace(steps=(*self.steps, step), cost=self.cost + cost, rows=self.rows if rows is None else rows)

    def for_each_row(self, group: str, cost: float, rows: float | None = None) -> "Plan":
        return self.then(f"LATERAL {group}" if self.steps else group, cost, rows)

    @property
    def is_volatile(self) -> bool:
        """Whether a second run may give other rows. A string with such a word counts too, which does no harm."""
        return not VOLATILE.isdisjoint(self.text.split())

    def with_variables(self, other: "Plan") -> "Plan":
        distinct = {**other.distinct, **self.distinct}
        distinct |= {name: min(other.distinct[name], distinct[name]) for name in other.certain & other.distinct.keys()}
        return self._replace(distinct=distinct, certain=self.certain | other.certain, plain=self.plain | other.plain)

    def closed(self, selected: str = "") -> str:
        """As a subquery, which Oxigraph runs once and joins by hashing."""
        return f"{{ SELECT {selected or ' '.join(sorted(self.distinct)) or '*'} {self.text} }}"

    def values_of(self, variable: str) -> float:
        return max(1, min(self.distinct[variable], self.rows))


def joined_rows(left: Plan, right: Plan, ignored: Iterable[str] = ()) -> float:
    """The side with fewer values of a variable is taken to have only those of the other side."""
    shared = (left.distinct.keys() & right.distinct.keys()).difference(ignored)
    *others, widest = sorted([1, *(max(left.values_of(name), right.values_of(name)) for name in shared)])
    # Several shared variables are seldom independent.
    return bounded(left.rows * right.rows / widest / math.sqrt(math.prod(others)))


def share_passing(condition: Condition, plan: Plan) -> float:
    values = max((plan.values_of(name) for name in condition.formula.mentions & plan.bound), default=1)
    if condition.choices or condition.sides:
        return min(1, (len(condition.choices) or 1) / values)
    return 0.5


def bounded(rows: float) -> float:
    return min(max(rows, _FEWEST_ROWS), _MOST_ROWS)


class Scan(NamedTuple):
    """A triple pattern by itself."""

    plan: Plan
    lookup: float  # the cost of starting it for one row


class Context(NamedTuple):
    """What planning any part of one query needs."""

    group: Callable[[Body, Plan], Plan]  # the cheapest plan of a group, for one row of another plan
    scan: Callable[[Triple], Scan]
    fresh: Callable[[str], str]  # a new variable of some kind
    hashing_penalty: float

    def hashing_cost(self, left: Plan, right: Plan, start: Plan) -> float:
        """With running `right`. Without a variable that both sides surely bind, Oxigraph compares all pairs of rows."""
        has_key = bool((left.certain & right.certain) - start.certain)
        pairs = 0 if has_key else left.rows * right.rows
        return (right.cost + (left.rows + right.rows) * HASHING + pairs * TEST) * self.hashing_penalty


def scan_of(triple: Triple, statistics: Statistics) -> Scan:
    known = [statistics.get(name, _ABSENT) for name in triple.properties] or [_ANY_PROPERTY]
    rows: float = sum(each.statements for each in known)
    subjects, values = (max(1, sum(column)) for column in zip(*(each[1:3] for each in known), strict=True))
    lookup = LOOKUP * len(known)
    if "^" in triple.path.split():
        subjects = values = min(subjects, values)
    if triple.repeats:
        rows, lookup = rows * _REPEATS, lookup * _REPEATS * 2
    if triple.may_be_empty:
        rows = max(rows, subjects, values)
    if not is_variable(triple.object):
        by_value = known[0].by_value if triple.is_simple else {}
        others = (rows - sum(by_value.values())) / max(1, values - len(by_value))
        rows = by_value.get(value, others) if isinstance(value := triple.terms[1], str) else others
    if not is_variable(triple.subject):
        rows = rows / subjects if is_variable(triple.object) else min(rows, 1)
    cost = lookup + rows * lookup / LOOKUP
    if triple.may_be_empty and is_variable(triple.subject) and is_variable(triple.object):
        cost += _ANY_PROPERTY.statements  # it starts from every node
    distinct = {triple.graph: 1, triple.path: 100, triple.object: values, triple.subject: subjects}
    plain = {triple.graph, triple.path}
    if triple.is_simple or is_variable(triple.path):
        plain |= {triple.subject, triple.object if known[0].is_plain else ""}
    pattern = f"{triple.subject} {triple.path} {triple.object}"
    plan = Plan(
        (f"GRAPH {triple.graph} {{ {pattern} }}" if triple.graph else pattern,),
        bounded(rows),
        cost,
        {name: distinct[name] for name in triple.binds},
        triple.binds,
        triple.binds & plain,
    )
    return Scan(plan, lookup)
