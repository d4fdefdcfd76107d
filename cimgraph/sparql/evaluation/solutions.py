"""Rows of variable bindings, as one array of codes for each variable."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from cimgraph.rdf.arrays import Codes, Index, Mask, Rows, group
from cimgraph.sparql.evaluation.algebra import UnsupportedError

MOST_ROWS = 10_000_000  # beyond this Oxigraph is better, as it holds one row at a time


class Solutions:
    """A variable without a column is unbound in every row. Without columns there can still be rows."""

    __slots__ = ("columns", "size")

    def __init__(self, columns: Mapping[str, Codes], size: int) -> None:
        self.columns = columns
        self.size = size

    def __getitem__(self, name: str) -> Codes:
        return self.columns[name] if name in self.columns else np.zeros(self.size, np.int64)

    def binds(self, name: str) -> bool:
        """Whether every row does."""
        return name in self.columns and bool(np.count_nonzero(self.columns[name]) == self.size)

    def take(self, rows: Rows) -> "Solutions":
        return Solutions({name: column[rows] for name, column in self.columns.items()}, len(rows))

    def take_in_order(self, rows: Rows) -> "Solutions":
        """For ascending rows, which are often simply all."""
        return self if len(rows) == self.size and (rows == np.arange(self.size)).all() else self.take(rows)

    def where(self, kept: Mask) -> "Solutions":
        rows = kept.nonzero()[0]
        return self if len(rows) == self.size else self.take(rows)

    def only(self, names: Iterable[str]) -> "Solutions":
        return Solutions({name: self.columns[name] for name in names if name in self.columns}, self.size)

    def without(self, name: str) -> "Solutions":
        return Solutions({each: column for each, column in self.columns.items() if each != name}, self.size)

    def with_column(self, name: str, column: Codes) -> "Solutions":
        return Solutions({**self.columns, name: column}, self.size)

    def bound_to(self, values: Mapping[str, Codes]) -> tuple["Solutions", Mask | None]:
        """With the values filled in, and which rows agree with them; None if no variable was bound before."""
        columns, agrees = dict(self.columns), None
        for name, new in values.items():
            if (old := columns.get(name)) is not None:
                is_same = (old == new) | (old == 0) | (new == 0)
                agrees = is_same if agrees is None else agrees & is_same
                new = np.where(old == 0, new, old)
            columns[name] = new
        return Solutions(columns, self.size), agrees

    def extended(self, values: Mapping[str, Codes]) -> "Solutions":
        solutions, agrees = self.bound_to(values)
        return solutions if agrees is None else solutions.where(agrees)

    def groups(self, names: Iterable[str]) -> tuple[Rows, Rows]:
        """See `group`."""
        columns = [self.columns[name] for name in names if name in self.columns]
        return group(*columns) if columns else (np.zeros(self.size, np.int64), np.arange(min(self.size, 1)))


NO_SOLUTIONS = Solutions({}, 0)


def stacked(parts: Sequence[Solutions]) -> Solutions:
    parts = [part for part in parts if part.size]
    if len(parts) < 2:
        return parts[0] if parts else NO_SOLUTIONS
    names = dict.fromkeys(name for part in parts for name in part.columns)
    return Solutions(
        {name: np.concatenate([part[name] for part in parts]) for name in names}, sum(p.size for p in parts)
    )


def matches(left: Sequence[Codes], right: Sequence[Codes], sizes: tuple[int, int]) -> tuple[Rows, Rows]:
    """The pairs of rows that are equal in all these columns."""
    if not left:
        if sizes[0] * sizes[1] > MOST_ROWS:
            raise UnsupportedError("too many rows")
        return np.arange(sizes[0]).repeat(sizes[1]), np.tile(np.arange(sizes[1]), sizes[0])
    if len(left) == 1:
        return Index(right[0]).join(left[0], MOST_ROWS)
    numbers = group(*map(np.concatenate, zip(left, right, strict=True)))[0]
    return Index(numbers[sizes[0] :]).join(numbers[: sizes[0]], MOST_ROWS)


def join(left: Solutions, right: Solutions) -> Solutions:
    if not (left.size and right.size):
        return NO_SOLUTIONS
    keys = [name for name in left.columns if right.binds(name) and left.binds(name)]
    own, other = matches([left[name] for name in keys], [right[name] for name in keys], (left.size, right.size))
    rest = {name: column[other] for name, column in right.columns.items() if name not in keys}
    return left.take_in_order(own).extended(rest)
