"""Terms by their value, as Oxigraph stores them: 1.50 and 15E-1 are one term, and so are 01 and 1."""

import re

import numpy as np

from cimgraph.rdf.arrays import Codes, group
from cimgraph.rdf.dictionary import (
    COMPUTED_TAG,
    DOUBLE_TAG,
    FLOAT_TAG,
    STRING_TAG,
    TAG_SHIFT,
    TEXT_BITS,
    Dictionary,
    tags_of,
)
from cimgraph.rdf.oxigraph import as_stored
from cimgraph.rdf.terms import XSD, Literal, Term

NOT_A_NUMBER = ~(0x7FF8 << 48)  # the code of NaN as a computed number

# The usual spellings of the values that a 64-bit float holds well enough to compare them exactly.
_PLAIN = {
    XSD + "boolean": re.compile("true|false").fullmatch,
    XSD + "integer": re.compile("0|-?[1-9][0-9]{0,14}").fullmatch,
    XSD + "decimal": re.compile(r"(?!-0$|.{17})-?(0|[1-9][0-9]{0,14})(\.[0-9]*[1-9])?").fullmatch,
}
_STORED_DOUBLE = re.compile(r"-?([0-9]+(\.[0-9]+)?|INF)|NaN").fullmatch


def by_value(dictionary: Dictionary, codes: Codes) -> Codes:
    """Each double as a computed number, other literals in their usual spelling, and unusual ones with an opaque tag."""
    tags = tags_of(codes)
    is_typed = (tags > STRING_TAG) & (tags < COMPUTED_TAG)
    if not is_typed.any():
        return codes
    values = codes.copy()
    is_float = (tags == FLOAT_TAG) | (tags == DOUBLE_TAG)
    if is_float.any():
        values[is_float] = dictionary.of_numbers(dictionary.plain_numbers(codes[is_float]))
        is_typed &= ~is_float | (values == 0)
    typed = codes[is_typed]
    numbers, firsts = group(typed)
    each, known = typed[firsts].tolist(), dictionary.same_value
    if new := [code for code in each if code not in known]:
        terms = dictionary.bound_terms(np.array(new))
        unusual = [term for term in terms if not _is_plain(term)]
        stored = dict(zip(unusual, as_stored(unusual), strict=True))
        known.update(zip(new, (stored_code(dictionary, stored.get(term, term)) for term in terms), strict=True))
    values[is_typed] = np.array([known[code] for code in each], np.int64)[numbers]
    return values


def value_code(dictionary: Dictionary, term: Term) -> int:
    code = dictionary.code(term)
    if code >> TAG_SHIFT <= STRING_TAG:
        return code
    if code not in dictionary.same_value:
        dictionary.same_value[code] = int(by_value(dictionary, np.array([code]))[0])
    return dictionary.same_value[code]


def stored_code(dictionary: Dictionary, term: Term | None) -> int:
    """Of a term as Oxigraph gives it back."""
    if not isinstance(term, Literal):
        return 0 if term is None else dictionary.code(term)
    if term.datatype == XSD + "double" and _STORED_DOUBLE(term.text):
        return NOT_A_NUMBER if term.text == "NaN" else ~int(np.float64(term.text).view(np.int64))
    code = dictionary.code(term)
    if code >> TAG_SHIFT == STRING_TAG or _is_plain(term):
        return code
    return dictionary.tag(term.datatype, term.language, is_opaque=True) << TAG_SHIFT | code & TEXT_BITS


def _is_plain(term: Term) -> bool:
    return isinstance(term, Literal) and term.datatype in _PLAIN and bool(_PLAIN[term.datatype](term.text))
