"""Steps on whole columns that NumPy has no single call for. A position of -1 stands for none."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Integers: TypeAlias = NDArray[np.int64]
Numbers: TypeAlias = NDArray[Any]  # of floats; NumPy's stubs lose track of whether a result is real or complex
Phasors: TypeAlias = NDArray[Any]  # of complex numbers
Mask: TypeAlias = NDArray[np.bool_]

UNKNOWN = complex(np.nan, np.nan)


def positions(wanted: Integers, among: Integers) -> Integers:
    """Where each of the terms is. The code 0, which is no term, is nowhere.

    >>> positions(np.array([7, 4, 0, 5]), np.array([5, 7, 0])).tolist()
    [1, -1, -1, 0]
    """
    if not len(among):
        return np.full(wanted.shape, -1)
    order = np.argsort(among)
    found = order[np.minimum(np.searchsorted(among[order], wanted), len(among) - 1)]
    return np.where((among[found] == wanted) & (wanted != 0), found, -1)


def picked(values: NDArray[Any], at: Integers, default: complex) -> NDArray[Any]:
    """The values at the positions, and the default at -1."""
    found: NDArray[Any] = np.append(values, np.array(default, dtype=values.dtype))[at]
    return found


def complex_of(real: Numbers, imaginary: Numbers) -> Phasors:
    """`real + 1j * imaginary` would let an unknown part spoil the other."""
    joined = real.astype(complex)
    joined.imag = imaginary
    return joined


def absolute(power: Phasors) -> Phasors:
    """Each part without its sign."""
    return complex_of(abs(power.real), abs(power.imag))


def sums(group: Integers, values: NDArray[Any], count: int) -> NDArray[Any]:
    """The total of each of `count` groups. For a mask it is the number of members that have it."""
    if np.iscomplexobj(values):
        return complex_of(sums(group, values.real, count), sums(group, values.imag, count))
    return np.bincount(group.ravel() + 1, values.ravel(), count + 1)[1:].astype(float)


def first_rows(group: Integers, count: int) -> Integers:
    """
    >>> first_rows(np.array([2, -1, 0, 2]), 3).tolist()
    [2, -1, 0]
    """
    groups, rows = np.unique(group, return_index=True)
    found = np.full(count + 1, -1)
    found[groups] = rows
    return found[:count]


def largest_rows(group: Integers, *scores: NDArray[Any]) -> Integers:
    """The row of each group that has the highest first score, then the highest second one, and so on."""
    order = np.lexsort((*scores[::-1], group))
    return np.sort(order[np.diff(group[order], append=-2) != 0])


def numbered(keys: Integers) -> tuple[Integers, Integers]:
    """The first row of each distinct key, in order, and for each row the number of its key.

    >>> [each.tolist() for each in numbered(np.array([9, 4, 9, 6]))]
    [[0, 1, 3], [0, 1, 0, 2]]
    """
    _, first, group = np.unique(keys, return_index=True, return_inverse=True)
    order = np.argsort(first)
    rank = np.empty_like(order)
    rank[order] = np.arange(len(order))
    return first[order], rank[group]


def ranges(starts: Integers, lengths: Integers) -> tuple[Integers, Integers]:
    """For each number in each range: which range it is in, and the number.

    >>> [each.tolist() for each in ranges(np.array([5, 0, 2]), np.array([2, 0, 1]))]
    [[0, 0, 2], [5, 6, 2]]
    """
    owner = np.repeat(np.arange(len(lengths)), lengths)
    return owner, np.arange(len(owner)) + (starts - np.cumsum(lengths) + lengths)[owner]


def members(group: Integers, wanted: Integers) -> tuple[Integers, Integers]:
    """For each row of each wanted group: the position in `wanted`, and the row."""
    order = np.argsort(group, kind="stable")
    starts, ends = (np.searchsorted(group[order], wanted, side) for side in ("left", "right"))
    owner, at = ranges(starts, np.where(wanted >= 0, ends - starts, 0))
    return owner, order[at]
