"""The answer to a query as NumPy columns, for calculations.

A term is its code. A value that is given but unusable (ill-formed, infinite, or one of several) reads as
NaN. That spoils whatever is computed from it, and spoilt results are left out. So a fault that another rule reports
raises no second finding.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cimgraph.network.arrays import Integers, Mask, Numbers, numbered, sums
from cimgraph.network.reading.numbers import flag_of
from cimgraph.network.reading.terms import Dictionary
from cimgraph.rdf.terms import text_of

_LARGEST = 1e30  # nothing in a grid is as large, and below it no product overflows


class Columns:
    """One row for each object, which the `keys` identify, in the order of the query.

    An object's cell is taken from those of the query's rows for it that bind the variable. They should agree.
    """

    def __init__(self, codes: Mapping[str, Integers], dictionary: Dictionary, keys: tuple[str, ...]) -> None:
        self._codes, self._dictionary = codes, dictionary
        key = codes[keys[0]]
        for further in keys[1:]:
            key = numbered(key)[1] << 32 | numbered(codes[further])[1]
        self._first, self._object = numbered(key)
        self._is_plain = len(self._first) == len(key)

    def __len__(self) -> int:
        return len(self._first)

    def __getitem__(self, variable: str) -> Integers:
        """0 where there is no term, or several."""
        return self._agreed(variable, self._codes[variable], missing=0, disputed=0)

    def first(self, variable: str) -> Integers:
        """As the first row has it."""
        return self._codes[variable][self._first]

    @property
    def is_repeated(self) -> Mask:
        return np.bincount(self._object, minlength=len(self)) > 1

    def has(self, variable: str) -> Mask:
        found: Mask = sums(self._object, self._codes[variable] != 0, len(self)) > 0
        return found

    def numbers(self, variable: str, default: float = np.nan) -> Numbers:
        numbers = self._dictionary.numbers(self._codes[variable])
        usable = np.where(abs(numbers) < _LARGEST, numbers, np.nan)
        return self._agreed(variable, usable, missing=default, disputed=np.nan)

    def flags(self, variable: str) -> Numbers:
        """1 for true, 0 for false, and NaN for all else."""
        distinct, at = np.unique(self._codes[variable], return_inverse=True)
        flags = np.array(list(map(flag_of, self._dictionary.terms(distinct))), dtype=float)
        return self._agreed(variable, flags[at], missing=np.nan, disputed=np.nan)

    def texts(self, variable: str) -> NDArray[np.str_]:
        """For a variable with few distinct values. Empty where there is no term, or several."""
        distinct, at = np.unique(self[variable], return_inverse=True)
        return np.array([text_of(each or "") for each in self._dictionary.terms(distinct)], dtype=str)[at]

    def _agreed(self, variable: str, cells: NDArray[Any], *, missing: float, disputed: float) -> NDArray[Any]:
        is_bound = self._codes[variable] != 0
        if self._is_plain:
            return np.where(is_bound, cells, missing)
        objects, cells = self._object[is_bound], cells[is_bound]
        found = np.full(len(self), missing, dtype=cells.dtype)
        found[objects] = cells
        found[objects[found[objects] != cells]] = disputed
        return found
