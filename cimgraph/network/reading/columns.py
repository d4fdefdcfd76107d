"""The answer to a query as NumPy columns, for calculations.

A value that is given but unusable (ill-formed, infinite, or one of several) reads as NaN. That spoils whatever is
computed from it, and spoilt results are left out. So a fault that another rule reports raises no second finding.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from cimgraph.network.arrays import Numbers
from cimgraph.network.reading.numbers import flag_of
from cimgraph.rdf.arrays import Codes, Mask, group
from cimgraph.rdf.dictionary import FALSE, TRUE, Dictionary, is_node

LARGEST = 1e30  # nothing in a grid is as large, and below it no product overflows


class Columns:
    """One row for each object, which the `keys` identify, in the order of the query.

    An object's cell is taken from those of the query's rows for it that bind the variable. They should agree, unless
    `last_wins`.
    """

    def __init__(
        self, codes: Mapping[str, Codes], dictionary: Dictionary, keys: tuple[str, ...], *, last_wins: bool = False
    ) -> None:
        self._codes, self._dictionary, self._last_wins = codes, dictionary, last_wins
        self._object, self._first = group(*(codes[key] for key in keys))
        self._is_plain = len(self._first) == len(self._object)

    def __len__(self) -> int:
        return len(self._first)

    def __getitem__(self, variable: str) -> Codes:
        """0 where there is no term, or several."""
        codes = self._codes[variable]
        return codes if self._is_plain else self._agreed(variable, codes, missing=0, disputed=0)

    def nodes(self, variable: str) -> Codes:
        """Likewise 0 for a literal."""
        codes = self[variable]
        return np.where(is_node(codes), codes, 0)

    def first(self, variable: str) -> Codes:
        """As the first row has it."""
        return self._codes[variable][self._first]

    @property
    def is_repeated(self) -> Mask:
        return np.bincount(self._object, minlength=len(self)) > 1

    def has(self, variable: str) -> Mask:
        found = np.zeros(len(self), dtype=bool)
        found[self._object[self._codes[variable] != 0]] = True
        return found

    def numbers(self, variable: str, default: float = np.nan) -> Numbers:
        if not self._codes[variable].any():
            return np.full(len(self), float(default))
        numbers = self._dictionary.numbers(self._codes[variable])
        usable = np.where(abs(numbers) < LARGEST, numbers, np.nan)
        return self._agreed(variable, usable, missing=default, disputed=np.nan)

    def flags(self, variable: str) -> Numbers:
        """1 for true, 0 for false, and NaN for all else."""
        codes = self._codes[variable]
        flags = (codes == TRUE).astype(float)
        if (is_odd := (codes != 0) & (codes != TRUE) & (codes != FALSE)).any():
            flags[is_odd] = np.array(list(map(flag_of, self._dictionary.terms(codes[is_odd]))), dtype=float)
        return self._agreed(variable, flags, missing=np.nan, disputed=np.nan)

    def texts(self, variable: str) -> NDArray[np.str_]:
        """For a variable with few distinct values. Empty where there is no term, or several."""
        codes = self[variable]
        number, first = group(codes)
        return np.array(self._dictionary.texts(codes[first]), dtype=str)[number]

    def _agreed(self, variable: str, cells: NDArray[Any], *, missing: float, disputed: float) -> NDArray[Any]:
        is_bound = self._codes[variable] != 0
        if self._is_plain:
            return np.where(is_bound, cells, missing)
        objects, cells = self._object[is_bound], cells[is_bound]
        found = np.full(len(self), missing, dtype=cells.dtype)
        found[objects] = cells  # of repeated places, NumPy writes the last
        if not self._last_wins:
            found[objects[found[objects] != cells]] = disputed
        return found
