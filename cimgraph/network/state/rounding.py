"""How far a published number may be from the solver's, judged by the digits that its document prints."""

from collections.abc import Sequence
from decimal import Decimal

import numpy as np

from cimgraph.network.arrays import Numbers
from cimgraph.network.reading.selection import Selection
from cimgraph.rdf.arrays import Codes, Mask, among, distinct

_SAMPLE = 200
_SINGLE_PRECISION = 1.2e-7
_COARSEST = 0.05  # whole numbers are more likely exact than rounded


def rounding_errors(selection: Selection, attribute: str, holders: Codes, numbers: Numbers) -> Numbers:
    """For the `numbers` that these objects have as the attribute, such as `SvVoltage.v`."""
    decimals, digits = np.zeros((2, len(holders)))
    for subjects, values in selection.written(attribute):
        telling = distinct(values[_is_telling(selection.dictionary.numbers(values))])
        here = among(holders, subjects)
        decimals[here], digits[here] = _printed(selection.dictionary.texts(telling[:: len(telling) // _SAMPLE + 1]))
    absolute = np.minimum(0.5 * 10.0**-decimals, _COARSEST)
    size = np.where(_is_telling(numbers), abs(numbers), np.nan)
    relative = np.minimum(5 * 10.0 ** (np.floor(np.log10(size)) - digits), _COARSEST)
    errors: Numbers = np.fmax(absolute, np.maximum(relative, size * _SINGLE_PRECISION))
    return errors


def _is_telling(numbers: Numbers) -> Mask:
    return (abs(numbers) > 1e-30) & (abs(numbers) < 1e30)


def _printed(texts: Sequence[str]) -> tuple[int, int]:
    """Writers print a fixed number of decimals or of digits, and drop trailing zeros, so all values vote."""
    sample = [Decimal(text).as_tuple() for text in texts]
    decimals, digits = [-int(each.exponent) for each in sample], [len(each.digits) for each in sample]
    return _upper_quartile(decimals), _upper_quartile(digits)


def _upper_quartile(counts: list[int]) -> int:
    return sorted(counts)[len(counts) * 3 // 4] if counts else 0
