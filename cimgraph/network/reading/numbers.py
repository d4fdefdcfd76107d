"""Single values for calculations."""

from math import isfinite

from cimgraph.rdf.literals import number_of
from cimgraph.rdf.terms import Term, text_of

_FLAGS = {"true": True, "1": True, "false": False, "0": False}


def flag_of(term: Term | None) -> bool | None:
    """Also where no vocabulary has typed it, and in another case: `True` is ill-formed, but leaves no doubt."""
    return _FLAGS.get(text_of(term or "").strip().lower())


def finite_number(term: Term | None) -> float | None:
    number = number_of(term)
    return number if number is not None and isfinite(number) else None
