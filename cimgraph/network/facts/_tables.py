"""Tables of facts whose columns are made when they are first read."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from math import isfinite
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.rdf.arrays import Codes, Mask
from cimgraph.rdf.literals import literal_of
from cimgraph.rdf.table import CodeColumns, Columns, Table
from cimgraph.rdf.terms import Term

Pairs: TypeAlias = Iterable[tuple[Term, Term | float | None]]

_FLAGS = {state: literal_of(state) for state in (False, True)}


class Terms(NamedTuple):
    """Values that are terms, not numbers."""

    codes: Codes


class Column(NamedTuple):
    """The facts of one term. There is none for a number that is not finite, or for the code 0."""

    subjects: Codes
    values: NDArray[Any] | Terms
    kept: Mask | slice = slice(None)


def marked(subjects: Codes) -> Column:
    """Each has the value `true`."""
    return Column(subjects, np.ones(len(subjects), dtype=bool))


def table_of_columns(merged: MergedModel, columns: Mapping[str, Callable[[], Column]]) -> Table:
    """By local name."""
    dictionary = merged.graph.dictionary

    @np.errstate(all="ignore")
    def codes(make: Callable[[], Column]) -> CodeColumns:
        subjects, values, kept = make()
        if isinstance(values, Terms):
            return subjects[kept], values.codes[kept]
        if values.dtype == bool:
            return subjects[kept], dictionary.of_booleans(values[kept])
        if values.dtype != float:
            return subjects[kept], dictionary.of_integers(values[kept])
        numbers = np.where(np.isfinite(values), values + 0.0, np.nan)  # no negative zero
        return subjects[kept], dictionary.of_numbers(numbers[kept])

    return Table.from_codes({NET + term: partial(codes, make) for term, make in columns.items()}, on_request=True)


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
