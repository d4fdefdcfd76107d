"""The statements of one property, as two arrays of codes."""

from functools import cached_property

import numpy as np

from cimgraph.rdf.arrays import NO_CODES, Codes, Index, Rows, group
from cimgraph.rdf.dictionary import Dictionary
from cimgraph.rdf.values import by_value


class Pairs:
    """Holds no pair twice, and keeps the order of the statements."""

    def __init__(self, subjects: Codes, values: Codes) -> None:
        self.subjects = subjects
        self.values = values
        self._by_value: Pairs | None = None
        self._is_by_value = False

    @classmethod
    def of(cls, subjects: Codes, values: Codes) -> "Pairs":
        """From columns that may repeat a pair."""
        if not len(subjects):
            return NO_PAIRS
        pairs = cls(subjects, values)
        if pairs.index.is_unique:
            return pairs
        firsts = group(subjects, values)[1]
        return pairs if len(firsts) == len(subjects) else cls(subjects[firsts], values[firsts])

    def __len__(self) -> int:
        return len(self.subjects)

    @cached_property
    def index(self) -> Index:
        return Index(self.subjects)

    @cached_property
    def inverse(self) -> "Pairs":
        return Pairs(self.values, self.subjects)

    def by_value(self, dictionary: Dictionary) -> "Pairs":
        """As SPARQL sees them."""
        if self._by_value is None and not self._is_by_value:
            values = by_value(dictionary, self.values)
            if values is self.values:
                self._is_by_value = True
            elif self.index.is_unique:
                self._by_value = Pairs(self.subjects, values)
                self._by_value.index = self.index
            else:
                self._by_value = Pairs.of(self.subjects, values)
        return self if self._by_value is None else self._by_value

    def first(self, subjects: Codes) -> Codes:
        """A value for each of the subjects, or 0."""
        rows = self.index.first(subjects)
        return np.where(rows < 0, 0, self.values[rows]) if len(self) else np.zeros(len(subjects), np.int64)

    def join(self, subjects: Codes, most: int | None = None) -> tuple[Rows, Codes]:
        """All values of the subjects, each with the row of its subject."""
        rows, own = self.index.join(subjects, most)
        return rows, self.values[own]


NO_PAIRS = Pairs(NO_CODES, NO_CODES)
