"""Screens for the constraints that judge a value by itself (SHACL 4.1, 4.3, 4.4 and sh:in).

A test says True (keeps the constraint), False (breaks it) or None (only pySHACL can tell).
"""

import operator
import re
from collections.abc import Callable
from math import isnan
from typing import Any, TypeAlias

import numpy as np

from cimgraph.rdf.arrays import Codes, Mask, among, distinct
from cimgraph.rdf.dictionary import BLANK_TAG, COMPUTED_TAG, DOUBLE_TAG, FLOAT_TAG, STRING_TAG, Dictionary, tags_of
from cimgraph.rdf.literals import is_well_formed, number_of
from cimgraph.rdf.terms import SH, XSD, Literal, Term, is_blank, text_of
from cimgraph.shacl.shapes import ShapeError, Shapes

Test: TypeAlias = Callable[[Term], bool | None]
Comparison: TypeAlias = Callable[[Any, Any], Any]

_KINDS = {
    SH + "IRI": {"iri"},
    SH + "BlankNode": {"blank"},
    SH + "Literal": {"literal"},
    SH + "BlankNodeOrIRI": {"blank", "iri"},
    SH + "BlankNodeOrLiteral": {"blank", "literal"},
    SH + "IRIOrLiteral": {"iri", "literal"},
}
_RANGES: dict[str, Comparison] = {
    SH + "minInclusive": operator.ge,
    SH + "minExclusive": operator.gt,
    SH + "maxInclusive": operator.le,
    SH + "maxExclusive": operator.lt,
}
_LENGTHS: dict[str, Comparison] = {SH + "minLength": operator.ge, SH + "maxLength": operator.le}
VALUE_PARAMETERS = frozenset({*_RANGES, *_LENGTHS, SH + "datatype", SH + "nodeKind", SH + "pattern", SH + "in"})


def bad_values(
    dictionary: Dictionary, shapes: Shapes, shape: Term, parameter: str, argument: Term, values: Codes, *, sure: bool
) -> Codes:
    """Those that may break the constraint, or with `sure` certainly do. Only unusual values are tested one by one."""
    test = _value_test(shapes, shape, parameter, argument)
    if parameter == SH + "in":
        return distinct(values[~among(dictionary.written(values), dictionary.codes(shapes.items(argument)))])
    values = distinct(values[~_plainly_keep(dictionary, parameter, argument, values)]) if len(values) else values
    if not len(values):
        return values
    verdicts = map(test, dictionary.bound_terms(values))
    return values[[verdict is False if sure else not verdict for verdict in verdicts]]


def _plainly_keep(dictionary: Dictionary, parameter: str, argument: Term, values: Codes) -> Mask:
    tags = tags_of(values)
    keeps = np.zeros(len(values), np.bool_)
    if parameter in _RANGES and (limit := number_of(argument)) is not None:
        numbers = dictionary.numbers(values)
        is_exact = (tags >= FLOAT_TAG) & _is_exact(argument, limit) & ((tags <= DOUBLE_TAG) | (tags == COMPUTED_TAG))
        keeps = _RANGES[parameter](numbers, limit) & (is_exact | (numbers != limit))
    elif parameter in _LENGTHS:
        lengths = np.fromiter(map(len, dictionary.texts(values)), np.int64, len(values))
        keeps = _LENGTHS[parameter](lengths, whole_number(argument)) & (tags != BLANK_TAG)
    elif parameter == SH + "nodeKind":
        kinds = _KINDS[str(argument)]
        keeps = np.array([kind in kinds for kind in ("iri", "blank", "literal")]).take(tags, mode="clip")
    elif parameter == SH + "datatype":
        keeps = tags == (tag := dictionary.tag(str(argument)))
        if tag in (FLOAT_TAG, DOUBLE_TAG):
            keeps[keeps] = ~np.isnan(dictionary.plain_numbers(values[keeps]))
        elif tag != STRING_TAG:
            keeps = np.zeros(len(values), np.bool_)
    return keeps


def _value_test(shapes: Shapes, shape: Term, parameter: str, argument: Term) -> Test:
    if parameter in _RANGES:
        return lambda value: compare(value, argument, _RANGES[parameter])
    if parameter in _LENGTHS:
        limit, within = whole_number(argument), _LENGTHS[parameter]
        return lambda value: None if is_blank(value) else within(len(text_of(value)), limit)
    if parameter == SH + "in":
        return frozenset(shapes.items(argument)).__contains__
    if parameter == SH + "pattern":
        return _pattern_test(text_of(argument), shapes.text(shape, SH + "flags") or "")
    if parameter == SH + "datatype" and isinstance(argument, str) and argument.startswith(XSD):
        return lambda value: isinstance(value, Literal) and value.datatype == argument and is_well_formed(value)
    if parameter == SH + "nodeKind" and isinstance(argument, str) and argument in _KINDS:
        kinds = _KINDS[argument]
        return lambda value: (
            ("literal" if isinstance(value, Literal) else "blank" if value[:2] == "_:" else "iri") in kinds
        )
    raise ShapeError("not screened")


def compare(value: Term, limit: Term, holds: Comparison) -> bool | None:
    one, other = number_of(value), number_of(limit)
    if one is None or other is None or isnan(one) or isnan(other):
        return None
    # Decimals and large integers that differ can be equal as floats.
    if one == other and not (_is_exact(value, one) and _is_exact(limit, other)):
        return None
    return bool(holds(one, other))


def whole_number(term: Term) -> int:
    if isinstance(term, Literal) and term.datatype == XSD + "integer" and term.text.isascii() and term.text.isdigit():
        return int(term.text)
    raise ShapeError("a whole number was expected")


def _is_exact(term: Term, number: float) -> bool:
    if isinstance(term, Literal) and term.datatype in (XSD + "float", XSD + "double"):
        return True
    return len(text_of(term)) < 12 and (number * 1024).is_integer()


def _pattern_test(pattern: str, flags: str) -> Test:
    if not set(flags) <= {"i", "m"}:
        raise ShapeError("not screened")
    try:
        search = re.compile(pattern, (re.I if "i" in flags else 0) | (re.M if "m" in flags else 0)).search
    except (re.error, OverflowError) as error:
        raise ShapeError(str(error)) from error
    return lambda value: not is_blank(value) and search(text_of(value)) is not None
