"""The terms of a model by their codes. The code 0 stands for none."""

from collections.abc import Iterable

import numpy as np

from cimgraph.network.arrays import Integers, Numbers
from cimgraph.rdf.literals import number_of
from cimgraph.rdf.terms import Term, text_of


class Dictionary:
    def __init__(self) -> None:
        self._codes: dict[Term | None, int] = {None: 0}
        self._terms: list[Term | None] = [None]

    def codes(self, terms: Iterable[Term | None]) -> Integers:
        terms = list(terms)
        new = [term for term in dict.fromkeys(terms) if term not in self._codes]
        self._codes.update(zip(new, range(len(self._terms), len(self._terms) + len(new)), strict=True))
        self._terms += new
        return np.array(list(map(self._codes.__getitem__, terms)), dtype=np.int64)

    def terms(self, codes: Integers) -> list[Term | None]:
        return list(map(self._terms.__getitem__, codes.tolist()))

    def texts(self, codes: Integers) -> list[str]:
        """IRIs, and literals as they are written."""
        return [text_of(each or "") for each in self.terms(codes)]

    def numbers(self, codes: Integers) -> Numbers:
        distinct, at = np.unique(codes, return_inverse=True)
        return np.array(list(map(number_of, self.terms(distinct))), dtype=float)[at]
