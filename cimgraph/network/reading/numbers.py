"""Numbers for calculations.

One that is given but unusable (ill-formed, infinite, or one of several) may read as NaN. That spoils whatever is
computed from it, and spoilt results are left out, so a fault that another rule reports raises no second finding.
"""

import re
from collections.abc import Collection
from contextlib import suppress
from math import isfinite, nan

from cimgraph.rdf.literals import Value, number_of, python_value
from cimgraph.rdf.terms import STRING, XSD, Literal, Term

_FLOATS = frozenset({XSD + "float", XSD + "double"})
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


def finite_number(term: Term | None) -> float | None:
    number = number_of(term)
    return number if number is not None and isfinite(number) else None


def usable(number: float | None) -> float:
    """Nothing in a grid is as large as 1e30, and below that no product overflows."""
    return number if number is not None and abs(number) < 1e30 else nan


def plain_value(term: Term | None) -> Value:
    """IRIs and text as `str`, flags as `bool`, and all other literals as `float`."""
    if not isinstance(term, Literal):
        return term
    return python_value(term) if term.datatype in (STRING, XSD + "boolean") else usable(number_of(term))


def as_number(value: object, default: float = nan) -> float:
    """A plain value that should be a number, with the default for none."""
    return default if value is None else value if isinstance(value, float) else nan
