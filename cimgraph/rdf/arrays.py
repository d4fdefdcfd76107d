"""Set operations and joins on arrays of term codes.

No result's order depends on how large the codes are, because that depends on what was loaded before.
"""

from collections.abc import Iterable
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Codes: TypeAlias = NDArray[np.int64]
Rows: TypeAlias = NDArray[np.int64]
Mask: TypeAlias = NDArray[np.bool_]
Numbers: TypeAlias = NDArray[np.float64]

NO_CODES: Codes = np.empty(0, np.int64)
_TABLE_PER_ROW, _FREE_TABLE = 32, 1 << 14  # a lookup table is worth making up to this size
_KEYS_PER_LOOKUP = 20  # a search costs about as much as entering this many keys


def joined(parts: Iterable[Codes]) -> Codes:
    filled = [part for part in parts if len(part)]
    return np.concatenate(filled) if len(filled) > 1 else filled[0] if filled else NO_CODES


def among(codes: Codes, wanted: Codes) -> Mask:
    """
    >>> among(np.array([5, 7, 9]), np.array([9, 5])).tolist()
    [True, False, True]
    """
    if len(wanted) < 2 or not len(codes):
        return codes == wanted[0] if len(wanted) else np.zeros(len(codes), np.bool_)
    below, size = _span(wanted)
    if not _fits_table(size // 4, len(codes) + len(wanted)):
        keys = np.sort(wanted)
        found: Mask = keys.take(keys.searchsorted(codes), mode="clip") == codes
        return found
    table = np.zeros(size, np.bool_)
    table[wanted - below] = True
    return table.take(codes - below, mode="clip")


def only(codes: Codes, wanted: Codes) -> Codes:
    return codes[among(codes, wanted)]


def without(codes: Codes, unwanted: Codes) -> Codes:
    return codes[~among(codes, unwanted)] if len(unwanted) else codes


def positions(codes: Codes, keys: Codes) -> Rows:
    """For each code the first row of `keys` that has it, or -1."""
    return Index(keys).first(codes)


def distinct(codes: Codes) -> Codes:
    """Each code once, in the order of first appearance."""
    if len(codes) < 2:
        return codes
    is_first: Mask = _first_rows(codes) == np.arange(len(codes))
    return codes[is_first]


def union(parts: Iterable[Codes]) -> Codes:
    """Of arrays that each hold no code twice."""
    filled = [part for part in parts if len(part)]
    return distinct(np.concatenate(filled)) if len(filled) > 1 else joined(filled)


def group(*columns: Codes) -> tuple[Rows, Rows]:
    """The number of each row's group, and each group's first row. Groups are numbered as they appear.

    >>> [part.tolist() for part in group(np.array([8, 3, 8, 8]), np.array([1, 1, 1, 2]))]
    [[0, 1, 0, 2], [0, 1, 3]]
    """
    rows = np.arange(len(columns[0]))
    if len(rows) < 2:
        return rows, rows
    first = _first_rows(columns[0])
    for column in columns[1:]:
        if (column[first] != column).any():
            first = _first_rows(first * len(rows) + _first_rows(column))
    is_first = first == rows
    return (is_first.cumsum() - 1)[first], rows[is_first]


def stable_order(codes: Codes) -> Rows:
    below, size = _span(codes)
    bits = len(codes).bit_length()
    if size.bit_length() + bits > 62:
        return codes.argsort(kind="stable")
    # Sorting values is several times as fast as sorting their positions, so the position rides in the low bits.
    packed = (codes - below) << bits | np.arange(len(codes))
    packed.sort()
    packed &= (1 << bits) - 1
    return packed


class Index:
    """The rows of a column by their code."""

    def __init__(self, codes: Codes) -> None:
        self._order = stable_order(codes) if len(codes) else NO_CODES
        keys = codes[self._order]
        is_new = keys[1:] != keys[:-1]
        self.is_unique = bool(is_new.all())
        if not self.is_unique:
            self._starts = np.concatenate(([0], is_new.nonzero()[0] + 1, [len(keys)]))
            keys = keys[self._starts[:-1]]
        self._keys = keys
        self._lookups = 0
        self._slot_of: dict[int, int] | None = None

    def __len__(self) -> int:
        """How many distinct codes there are."""
        return len(self._keys)

    def has(self, codes: Codes) -> Mask:
        return self._slots(codes) >= 0

    def first(self, codes: Codes) -> Rows:
        """For each code its first row, or -1."""
        slots = self._slots(codes)
        if not len(self._keys):
            return slots
        return np.where(slots < 0, -1, self._order[slots if self.is_unique else self._starts[slots % len(self)]])

    def counts(self, codes: Codes) -> Rows:
        slots = self._slots(codes)
        if self.is_unique:
            return (slots >= 0).astype(np.int64)
        return np.where(slots < 0, 0, self._starts[slots + 1] - self._starts[slots])

    def join(self, codes: Codes, most: int | None = None) -> tuple[Rows, Rows]:
        """Every match, as a row of `codes` and a row of the column, ordered by the one and then the other."""
        slots = self._slots(codes)
        rows = (slots >= 0).nonzero()[0]
        if len(rows) < len(slots):
            slots = slots[rows]
        if self.is_unique:
            return rows, self._order[slots]
        stops = self._starts[slots + 1]
        counts = stops - self._starts[slots]
        ends = counts.cumsum()
        if most is not None and len(ends) and ends[-1] > most:
            raise OverflowError(f"a join would give over {most:,} rows")
        shifts = (stops - ends).repeat(counts)
        return rows.repeat(counts), self._order[shifts + np.arange(len(shifts))]

    def rows_of(self, code: int) -> list[int]:
        """For one code. An index that is asked often makes itself a dictionary."""
        self._lookups += 1
        if self._slot_of is None and self._lookups * _KEYS_PER_LOOKUP > len(self._keys):
            self._slot_of = dict(zip(self._keys.tolist(), range(len(self._keys)), strict=True))
        if self._slot_of is not None:
            slot = self._slot_of.get(code, -1)
        elif self._keys.item((slot := int(self._keys.searchsorted(code))) % len(self._keys)) != code:
            slot = -1
        if slot < 0:
            return []
        if self.is_unique:
            return [self._order.item(slot)]
        found: list[int] = self._order[self._starts.item(slot) : self._starts.item(slot + 1)].tolist()
        return found

    def _slots(self, codes: Codes) -> Rows:
        keys = self._keys
        if not len(keys):
            return np.full(len(codes), -1)
        below, size = int(keys[0]) - 1, int(keys[-1]) - int(keys[0]) + 3
        if len(codes) < 64 or 16 * len(codes) < len(keys) or not _fits_table(size, len(codes)):
            slots = keys.searchsorted(codes)
            slots[keys.take(slots, mode="clip") != codes] = -1
            return slots
        table = np.zeros(size, np.int32)
        table[keys - below] = np.arange(1, len(keys) + 1, dtype=np.int32)
        return np.subtract(table.take(codes - below, mode="clip"), 1, dtype=np.int64)


def _first_rows(codes: Codes) -> Rows:
    """For each row the first one with the same code."""
    below, size = _span(codes)
    if _fits_table(size // 4, len(codes)):
        table, offsets = np.empty(size, np.int64), codes - below
        table[offsets[::-1]] = np.arange(len(codes) - 1, -1, -1)  # of repeated places, NumPy writes the last
        return table[offsets]
    order = stable_order(codes)
    ordered = codes[order]
    is_new = np.concatenate(([True], ordered[1:] != ordered[:-1]))
    first = np.empty_like(order)
    first[order] = order[is_new][is_new.cumsum() - 1]
    return first


def _span(codes: Codes) -> tuple[int, int]:
    """A table for these codes, with a spare place at each end: the code of its first place, and its size."""
    lowest = int(codes[codes.argmin()])
    return lowest - 1, int(codes[codes.argmax()]) - lowest + 3


def _fits_table(size: int, rows: int) -> bool:
    return size <= _TABLE_PER_ROW * rows + _FREE_TABLE
