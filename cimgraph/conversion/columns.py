"""Making new columns from others. The columns of a document that was read are shared, and never changed."""

from array import array
from collections.abc import Hashable, Iterable, Iterator, Sequence, Set
from itertools import compress
from typing import TypeAlias, TypeVar

from cimgraph.rdf.statements import Column, Statements

Key: TypeAlias = tuple[str, str]  # a property and the kind of its values
_Label = TypeVar("_Label", bound=Hashable)


def column_of(subjects: Iterable[str], values: Iterable[str], lines: Iterable[int]) -> Column:
    return Column(list(subjects), list(values), array("I", lines))


def with_values(column: Column, values: Iterable[str]) -> Column:
    return column_of(column.subjects, values, column.lines)


def rows_where(column: Column, conditions: Iterable[bool]) -> Column:
    mask = list(conditions)
    if all(mask):
        return column
    return column_of(compress(column.subjects, mask), compress(column.values, mask), compress(column.lines, mask))


def about(column: Column, subjects: Set[str]) -> Column:
    return rows_where(column, map(subjects.__contains__, column.subjects))


def not_about(column: Column, subjects: Set[str]) -> Column:
    if subjects.isdisjoint(column.subjects):
        return column
    return rows_where(column, [subject not in subjects for subject in column.subjects])


def grouped(column: Column, labels: Sequence[_Label]) -> Iterator[tuple[_Label, Column]]:
    """The rows of each label, which is given for every row."""
    distinct = dict.fromkeys(labels)
    for label in distinct:
        yield label, column if len(distinct) == 1 else rows_where(column, [each == label for each in labels])


def append(statements: Statements, key: Key, column: Column) -> None:
    if key in statements.columns:
        earlier, later, column = statements.columns[key], column, Column()
        column.extend(earlier)
        column.extend(later)
    if column:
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
