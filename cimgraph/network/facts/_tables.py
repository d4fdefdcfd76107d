"""Tables of facts whose columns are made when they are first read."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial
from math import isfinite
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.network.arrays import Integers, Mask
from cimgraph.network.reading.selection import selection_of
from cimgraph.rdf.literals import literal_of
from cimgraph.rdf.table import Columns, Table
from cimgraph.rdf.terms import Term

Pairs: TypeAlias = Iterable[tuple[Term, Term | float | None]]

_FLAGS = {state: literal_of(state) for state in (False, True)}


class Nodes(NamedTuple):
    """Values that are terms, not numbers."""

    codes: Integers


class Column(NamedTuple):
    """The facts of one term. There is none for a number that is not finite, or for the code 0."""

    subjects: Integers
    values: NDArray[Any] | Nodes
    kept: Mask | slice = slice(None)


def marked(subjects: Integers) -> Column:
    """Each has the value `true`."""
    return Column(subjects, np.ones(len(subjects), dtype=bool))


def table_of_columns(merged: MergedModel, columns: Mapping[str, Callable[[], Column]]) -> Table:
    """By local name."""
    dictionary = selection_of(merged).dictionary

    @np.errstate(all="ignore")
    def pairs(make: Callable[[], Column]) -> Pairs:
        subjects, values, kept = make()
        if isinstance(values, Nodes):
            return zip(dictionary.texts(subjects[kept]), dictionary.terms(values.codes[kept]), strict=True)
        plain = values[kept] + 0.0 if values.dtype == float else values[kept]  # no negative zero
        return zip(dictionary.texts(subjects[kept]), plain.tolist(), strict=True)

    return table_of({term: partial(pairs, make) for term, make in columns.items()})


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
