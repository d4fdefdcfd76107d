"""Reading the model through the queries of queries/state.

A number that is given but unusable (ill-formed, infinite, or one of several) reads as NaN. It spoils whatever is
computed from it, and spoilt results are left out, so a fault that another rule reports raises no second finding.
"""

from collections.abc import Callable, Iterable, Mapping
from functools import cache, partial, wraps
from math import isfinite, nan
from typing import Any, TypeAlias, TypeVar, cast
from weakref import WeakKeyDictionary

from cimgraph.model.assembly import Assembly
from cimgraph.model.graph import Graph
from cimgraph.model.literals import Value, literal_of, number_of, python_value
from cimgraph.model.table import Columns, Table
from cimgraph.resources import QUERIES
from cimgraph.terms import NET, STRING, XSD, Literal, Term, text_of

T = TypeVar("T")
Pairs: TypeAlias = Iterable[tuple[str, Value]]


def once_per_assembly(compute: Callable[[Assembly], T]) -> Callable[[Assembly], T]:
    """The result must not refer to the assembly, or neither is ever freed."""
    results: WeakKeyDictionary[Assembly, T] = WeakKeyDictionary()

    @wraps(compute)
    def cached(assembly: Assembly) -> T:
        if assembly not in results:
            results[assembly] = compute(assembly)
        return results[assembly]

    return cached


class Inputs:
    def __init__(self, assembly: Assembly) -> None:
        self.assembly = assembly
        self._graph = assembly.graph
        self._cim = assembly.prefixes.get("cim", "")

    def rows(self, query: str) -> list[tuple[Any, ...]]:
        """IRIs and text as `str`, numbers as `float`, flags as `bool`, and None where a variable is unbound."""
        rows = self._graph.select(_query(query)) if self._cim else []
        values = {term: _value(term) for term in set().union(*rows)}
        return [tuple(map(values.__getitem__, row)) for row in rows]

    def instances(self, *classes: str) -> set[str]:
        return cast(set[str], set().union(*(self._graph.instances(self._cim + name) for name in classes)))

    def properties(self, role: str) -> list[str]:
        return _roles(self.assembly).get(role, [])

    def references(self, role: str) -> dict[str, str]:
        return self._column(role, lambda term: term if isinstance(term, str) else None, None)

    def numbers(self, role: str) -> dict[str, float]:
        return self._column(role, _number, nan)

    def flags(self, role: str) -> dict[str, bool]:
        return self._column(role, lambda term: flag if isinstance(flag := python_value(term), bool) else None, None)

    def text(self, subject: str, role: str) -> str:
        found = (term for name in self.properties(role) for term in self._graph.relation(name)[subject])
        return next((term.text for term in found if isinstance(term, Literal)), "")

    def _column(self, role: str, convert: Callable[[Term], T | None], ambiguous: T | None) -> dict[str, T]:
        found: dict[Any, Any] = {}
        for relation in map(self._graph.relation, self.properties(role)):
            values = {term: convert(term) for term in relation.values}
            found.update(zip(relation.one, map(values.__getitem__, relation.one.values()), strict=True))
            found.update(dict.fromkeys(relation.many, ambiguous))
        return {key: value for key, value in found.items() if value is not None} if None in found.values() else found


def as_number(value: object, default: float = nan) -> float:
    """A cell of `Inputs.rows`."""
    return default if value is None else value if isinstance(value, float) else nan


def table_of(columns: Mapping[str, Callable[[], Pairs]]) -> Table:
    """`net:` facts by local name, each made when it is first read. Text is an IRI; None and NaN give no fact."""
    return Table({NET + term: partial(_columns, pairs) for term, pairs in columns.items()}, on_request=True)


def _columns(pairs: Callable[[], Pairs]) -> Columns:
    kept = [(key, value) for key, value in pairs() if isinstance(value, str) or (value is not None and isfinite(value))]
    return [key for key, _ in kept], [value if isinstance(value, str) else literal_of(value) for _, value in kept]


@once_per_assembly
def _roles(assembly: Assembly) -> dict[str, list[str]]:
    roles: dict[str, list[str]] = {}
    # On the model's own graph the query would load every property that it names.
    for role, property_ in Graph([], assembly.prefixes).select(_query("columns")) if "cim" in assembly.prefixes else ():
        roles.setdefault(text_of(role or ""), []).append(str(property_))
    return roles


@cache
def _query(name: str) -> str:
    return (QUERIES / "state" / f"{name}.rq").read_text(encoding="utf-8")


def _value(term: Term | None) -> Value:
    if not isinstance(term, Literal):
        return term
    return python_value(term) if term.datatype in (STRING, XSD + "boolean") else _number(term)


def _number(term: Term) -> float:
    number = number_of(term)
    # Nothing in a grid is this large, and below it no product overflows.
    return number if number is not None and abs(number) < 1e30 else nan
