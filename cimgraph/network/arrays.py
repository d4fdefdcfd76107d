"""Steps on whole columns that NumPy has no single call for. A position of -1 stands for none."""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from cimgraph.rdf.arrays import Index

Integers: TypeAlias = NDArray[np.int64]
Numbers: TypeAlias = NDArray[Any]  # of floats; NumPy's stubs lose track of whether a result is real or complex
Phasors: TypeAlias = NDArray[Any]  # of complex numbers

UNKNOWN = complex(np.nan, np.nan)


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


def sums(groups: Integers, values: NDArray[Any], count: int) -> NDArray[Any]:
    """The total of each of `count` groups. For a mask it is the number of members that have it."""
    if np.iscomplexobj(values):
        return complex_of(sums(groups, values.real, count), sums(groups, values.imag, count))
    return np.bincount(groups.ravel() + 1, values.ravel(), count + 1)[1:].astype(float)


def first_rows(groups: Integers, count: int) -> Integers:
    """
    >>> first_rows(np.array([2, -1, 0, 2]), 3).tolist()
    [2, -1, 0]
    """
    found = np.full(count + 1, -1)
    found[groups[::-1]] = np.arange(len(groups))[::-1]  # of repeated places, NumPy writes the last
    return found[:count]


def largest_rows(groups: Integers, *scores: NDArray[Any]) -> Integers:
    """The row of each group that has the highest first score, then the highest second one, and so on."""
    order = np.lexsort((*scores[::-1], groups))
    return np.sort(order[np.diff(groups[order], append=-2) != 0])


def ranges(starts: Integers, lengths: Integers) -> tuple[Integers, Integers]:
    """For each number in each range: which range it is in, and the number.

    >>> [each.tolist() for each in ranges(np.array([5, 0, 2]), np.array([2, 0, 1]))]
    [[0, 0, 2], [5, 6, 2]]
    """
    owner = np.repeat(np.arange(len(lengths)), lengths)
    return owner, np.arange(len(owner)) + (starts - np.cumsum(lengths) + lengths)[owner]


def members(groups: Integers, wanted: Integers) -> tuple[Integers, Integers]:
    """For each row of each wanted group: the position in `wanted`, and the row."""
    return Index(groups).join(np.where(wanted < 0, -2, wanted))


def ordinals(groups: Integers) -> Integers:
    """
    >>> ordinals(np.array([7, 3, 7, 7])).tolist()
    [1, 1, 2, 3]
    """
    order = np.argsort(groups, kind="stable")
    found = np.empty(len(groups), dtype=np.int64)
    found[order] = np.arange(1, len(groups) + 1) - np.searchsorted(groups[order], groups[order])
    return found
