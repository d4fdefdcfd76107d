"""Numbers for calculations.

One that is given but unusable (ill-formed, infinite, or one of several) may read as NaN. That spoils whatever is
computed from it, and spoilt results are left out, so a fault that another rule reports raises no second finding.
"""

import re
from collections.abc import Collection
from contextlib import suppress
from math import isfinite, nan

from cimgraph.rdf.literals import number_of
from cimgraph.rdf.terms import XSD, Literal, Term, text_of

_FLOATS = frozenset({XSD + "float", XSD + "double"})
_FLAGS = {"true": True, "1": True, "false": False, "0": False}
_is_plain = re.compile(r"[0-9eE.+-]*").fullmatch  # within these characters, Python's floats are XML Schema's


def numbers_of(terms: Collection[Term]) -> list[float | None]:
    """`number_of` for a whole column, which is nearly always well-formed throughout."""
    if set(map(type, terms)) == {Literal}:
        texts, datatypes, _ = zip(*terms, strict=True)
        if _FLOATS.issuperset(datatypes) and _is_plain("".join(texts)):
            with suppress(ValueError):
                return list(map(float, texts))
    numbers = {term: number_of(term) for term in set(terms)}
    return list(map(numbers.__getitem__, terms))


def flag_of(term: Term | None) -> bool | None:
    """Also where no vocabulary has typed it, and in another case: `True` is ill-formed, but leaves no doubt."""
    return _FLAGS.get(text_of(term or "").strip().lower())


def finite_number(term: Term | None) -> float | None:
    number = number_of(term)
    return number if number is not None and isfinite(number) else None


def usable(number: float | None) -> float:
    """Nothing in a grid is as large as 1e30, and below that no product overflows."""
    return number if number is not None and abs(number) < 1e30 else nan
