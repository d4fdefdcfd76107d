"""Tables of facts whose columns are made when they are first read."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from math import isfinite
from typing import TypeAlias

from cimgraph.cimxml.namespaces import NET
from cimgraph.rdf.literals import literal_of
from cimgraph.rdf.table import Columns, Table
from cimgraph.rdf.terms import Term

Pairs: TypeAlias = Iterable[tuple[Term, Term | float | None]]

_FLAGS = {state: literal_of(state) for state in (False, True)}


def table_of(columns: Mapping[str, Callable[[], Pairs]]) -> Table:
    """By local name. Numbers and flags become literals, a `str` is an IRI, and None and NaN give no fact."""
    return Table({NET + term: partial(_columns, pairs) for term, pairs in columns.items()}, on_request=True)


def _columns(pairs: Callable[[], Pairs]) -> Columns:
    subjects, values = [], []
    for subject, value in pairs():
        if isinstance(value, (float, int)):
            value = _FLAGS[value] if isinstance(value, bool) else literal_of(value) if isfinite(value) else None
        if value is not None:
            subjects.append(subject)
            values.append(value)
    return subjects, values
