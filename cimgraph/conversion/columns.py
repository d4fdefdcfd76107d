"""Making new columns from others. The columns of a document that was read are shared, and never changed.

The subjects keep their codes, so that queries and the writer need not look them up again.
"""

from array import array
from collections.abc import Hashable, Iterable, Iterator, Sequence, Set
from itertools import compress
from typing import TypeAlias, TypeVar

import numpy as np

from cimgraph.rdf.arrays import Codes, Mask, Rows, distinct, joined
from cimgraph.rdf.statements import Column, Statements

Key: TypeAlias = tuple[str, str]  # a property and the kind of its values
_Label = TypeVar("_Label", bound=Hashable)


def column_of(subjects: Iterable[str], values: Iterable[str], lines: Iterable[int]) -> Column:
    return Column(list(subjects), list(values), array("I", lines))


def with_values(column: Column, values: Iterable[str]) -> Column:
    listed = list(values)
    return Column.from_codes(column.subject_codes, lambda: listed, _lines(column))


def rows_where(column: Column, conditions: Mask | Iterable[bool]) -> Column:
    mask = conditions if isinstance(conditions, np.ndarray) else np.frombuffer(bytes(conditions), np.bool_)
    if mask.all():
        return column
    return Column.from_codes(
        column.subject_codes[mask], lambda: list(compress(column.values, mask.tobytes())), _lines(column)[mask]
    )


def about(column: Column, subjects: Set[str]) -> Column:
    return rows_where(column, map(subjects.__contains__, column.subjects))


def not_about(column: Column, subjects: Set[str]) -> Column:
    if not subjects or subjects.isdisjoint(column.subjects):
        return column
    return rows_where(column, [subject not in subjects for subject in column.subjects])


def grouped(column: Column, labels: Sequence[_Label]) -> Iterator[tuple[_Label, Column]]:
    """The rows of each label, which is given for every row."""
    used = dict.fromkeys(labels)
    for label in used:
        yield label, column if len(used) == 1 else rows_where(column, [each == label for each in labels])


def append(statements: Statements, key: Key, column: Column) -> None:
    if column and key in statements.columns:
        parts = statements.columns[key], column
        subjects, lines = joined(each.subject_codes for each in parts), joined(map(_lines, parts))
        statements.columns[key] = Column.from_codes(subjects, lambda: parts[0].values + parts[1].values, lines)
    elif column:
        statements.columns[key] = column


def take(statements: Statements, key: Key, subjects: Set[str]) -> Column:
    """Remove the rows of these subjects, and return them."""
    column = statements.columns[key]
    rest = not_about(column, subjects)
    if rest is column:
        return Column()
    if rest:
        statements.columns[key] = rest
    else:
        del statements.columns[key]
    return about(column, subjects)


def subjects_of(statements: Statements) -> Codes:
    """Each once."""
    return distinct(joined(column.subject_codes for column in statements.columns.values()))


def _lines(column: Column) -> Rows:
    return np.asarray(column.lines, np.int64)
