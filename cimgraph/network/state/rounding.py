"""How far a published number may be from the solver's, judged by the digits that its document prints."""

from collections.abc import Sequence
from decimal import Decimal
from math import floor, log10

from cimgraph.network.reading.numbers import numbers_of
from cimgraph.network.reading.selection import Selection
from cimgraph.rdf.terms import Term, text_of

_SAMPLE = 200
_SINGLE_PRECISION = 1.2e-7
_COARSEST = 0.05  # whole numbers are more likely exact than rounded


def rounding_errors(selection: Selection, role: str) -> dict[str, float]:
    """By the object that holds the value."""
    errors: dict[str, float] = {}
    for document in selection.merged.documents:
        for property_ in selection[role].properties:
            subjects, values = document.table.columns(property_)
            errors.update(zip(map(str, subjects), _errors(values), strict=True))
    return errors


def _errors(values: Sequence[Term]) -> list[float]:
    """Writers print a fixed number of decimals or of digits, and drop trailing zeros, so all values vote."""
    numbers = {term: number or 0.0 for term, number in zip(values, numbers_of(values), strict=True)}
    telling = {term: abs(number) for term, number in numbers.items() if 1e-30 < abs(number) < 1e30}
    sample = [Decimal(text_of(term)).as_tuple() for term in list(telling)[:: len(telling) // _SAMPLE + 1]]
    decimals = _upper_quartile([-int(each.exponent) for each in sample])
    digits = _upper_quartile([len(each.digits) for each in sample])
    absolute = min(0.5 * 10.0**-decimals, _COARSEST)
    errors = dict.fromkeys(numbers, absolute)
    for term, size in telling.items():
        relative = min(5 * 10.0 ** (floor(log10(size)) - digits), _COARSEST)
        errors[term] = max(absolute, relative, size * _SINGLE_PRECISION)
    return list(map(errors.__getitem__, values))


def _upper_quartile(counts: list[int]) -> int:
    return sorted(counts)[len(counts) * 3 // 4] if counts else 0
