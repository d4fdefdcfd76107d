"""SPARQL's operators and functions on whole columns. 0 is both an unbound variable and an error.

Only the usual cases are worked out here. Oxigraph gets all others, each distinct set of arguments once.
"""

import operator
from collections.abc import Callable, Sequence
from functools import reduce
from typing import Any

import numpy as np

from cimgraph.rdf.arrays import Codes, Mask, Numbers, group
from cimgraph.rdf.dictionary import (
    BLANK_TAG,
    BOOLEAN_TAG,
    COMPUTED_TAG,
    DECIMAL_TAG,
    DOUBLE_TAG,
    INTEGER_TAG,
    IRI_TAG,
    STRING_TAG,
    TRUE,
    Dictionary,
    tags_of,
)
from cimgraph.rdf.oxigraph import Row, ask_oxigraph
from cimgraph.rdf.terms import Term, ntriples
from cimgraph.rdf.values import NOT_A_NUMBER, stored_code
from cimgraph.sparql.evaluation.algebra import UnsupportedError

_Answer = tuple[Codes, Mask]  # the values, and the rows for which they hold

_COMPARISONS = {"<": operator.lt, ">": operator.gt, "<=": operator.le, ">=": operator.ge}
_ARITHMETIC = {"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv}
_OF_ONE_NUMBER: dict[str, Callable[[Numbers], Numbers]] = {
    "-": np.negative,
    "+": np.positive,
    "ABS": np.abs,
    "FLOOR": np.floor,
    "CEIL": np.ceil,
}
_OF_TEXTS: dict[str, Callable[..., Any]] = {
    "STRLEN": len,
    "CONTAINS": operator.contains,
    "STRSTARTS": str.startswith,
    "STRENDS": str.endswith,
    "STRAFTER": lambda text, mark: text.partition(mark)[2] if mark else text,
    "STRBEFORE": lambda text, mark: text.partition(mark)[0] if mark and mark in text else "",
    "CONCAT": lambda *texts: "".join(texts),
}
_KINDS = {
    "ISIRI": (IRI_TAG, IRI_TAG),
    "ISURI": (IRI_TAG, IRI_TAG),
    "ISBLANK": (BLANK_TAG, BLANK_TAG),
    "ISLITERAL": (STRING_TAG, COMPUTED_TAG),
}
_LARGEST_INTEGER = 1e15
_MANY_TEXTS = 20_000


def is_number(tags: Codes) -> Mask:
    found: Mask = (tags == COMPUTED_TAG) | (tags == INTEGER_TAG) | (tags == DECIMAL_TAG)
    return found


def is_opaque(tags: Codes) -> Mask:
    return (tags > DOUBLE_TAG) & (tags < COMPUTED_TAG)


def of_doubles(numbers: Numbers) -> Codes:
    return np.where(np.isnan(numbers), NOT_A_NUMBER, ~numbers.view(np.int64))


def spelt(term: Term | None) -> str:
    """As VALUES takes it."""
    if isinstance(term, str) and term.startswith("_:"):
        raise UnsupportedError("a blank node as an argument")
    return "UNDEF" if term is None else ntriples(term)


def asked(query: str) -> list[Row]:
    try:
        return ask_oxigraph(query)
    except (SyntaxError, OSError, RuntimeError, ValueError) as error:
        raise UnsupportedError(str(error)) from None


class Functions:
    """A constant argument is an array of one."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary

    def call(self, name: str, arguments: Sequence[Codes]) -> Codes:
        """Of a function that fails if any argument does."""
        if not arguments:
            raise UnsupportedError(f"{name} without arguments")
        with np.errstate(all="ignore"):
            values, is_known = self._usual(name, arguments, [tags_of(each) for each in arguments])
        has_arguments = reduce(operator.and_, (each != 0 for each in arguments))
        values = np.where(has_arguments, values, 0)
        if (is_open := has_arguments & ~is_known).any():
            open_arguments = [np.broadcast_to(each, is_open.shape)[is_open] for each in arguments]
            values[is_open] = self._by_oxigraph(name, open_arguments)
        return values

    def truth(self, values: Codes) -> Codes:
        """The effective boolean value."""
        is_other = (values | 1 != TRUE) & (values != 0)
        if is_other.any():
            values = values.copy()
            values[is_other] = self._by_oxigraph("truth", [values[is_other]])
        return values

    def _usual(self, name: str, arguments: Sequence[Codes], tags: list[Codes]) -> _Answer:
        dictionary, first, everywhere = self._dictionary, arguments[0], np.ones(1, np.bool_)
        if name == "=" or name in _COMPARISONS:
            return self._compared(name, arguments, tags)
        if name in _ARITHMETIC and len(arguments) == 2:
            return self._calculated(_ARITHMETIC[name], arguments, tags, may_be_whole=name != "/")
        if name in _OF_ONE_NUMBER:
            return self._calculated(_OF_ONE_NUMBER[name], arguments, tags, may_be_whole=True)
        if name == "ROUND":  # a half is left to Oxigraph
            values, is_known = self._calculated(np.rint, arguments, tags, may_be_whole=True)
            return values, is_known & (dictionary.numbers(first) % 1 != 0.5)
        if name == "SAMETERM":
            return dictionary.of_booleans(first == arguments[1]), everywhere
        if name in _KINDS:
            lowest, highest = _KINDS[name]
            return dictionary.of_booleans((tags[0] >= lowest) & (tags[0] <= highest)), everywhere
        if name == "ISNUMERIC":
            return dictionary.of_booleans(is_number(tags[0])), ~is_opaque(tags[0])
        if name == "STR":
            values = np.where(tags[0] == BLANK_TAG, 0, dictionary.retagged(first, STRING_TAG))
            is_iri = tags[0] == IRI_TAG
            values[is_iri] = self._of_texts(str, [first[is_iri]])
            return values, tags[0] < COMPUTED_TAG
        if name == "DATATYPE":
            numbers, firsts = group(tags[0])
            datatypes = dictionary.of_nodes(list(map(dictionary.datatype_of, tags[0][firsts].tolist())))
            return datatypes[numbers], everywhere  # that of a node is the empty IRI, which is no term
        if name == "REGEX" and all(len(each) == 1 for each in arguments[1:]) and len(first) > _MANY_TEXTS:
            return self._matching(arguments, tags)
        if name in _OF_TEXTS:
            arguments = np.broadcast_arrays(*arguments)
            are_texts = reduce(operator.and_, (each == STRING_TAG for each in tags))
            values = np.zeros(len(arguments[0]), np.int64)
            values[are_texts] = self._of_texts(_OF_TEXTS[name], [each[are_texts] for each in arguments])
            return values, ~reduce(operator.or_, map(is_opaque, tags))
        return np.zeros(1, np.int64), ~everywhere

    def _compared(self, name: str, arguments: Sequence[Codes], tags: list[Codes]) -> _Answer:
        dictionary, (one, other) = self._dictionary, arguments
        are_numbers = is_number(tags[0]) & is_number(tags[1])
        if name == "=":
            holds = one == other
            is_known = ~(is_opaque(tags[0]) | is_opaque(tags[1])) | (tags[0] <= BLANK_TAG) | (tags[1] <= BLANK_TAG)
            if are_numbers.any():
                holds = np.where(are_numbers, dictionary.numbers(one) == dictionary.numbers(other), holds)
            return dictionary.of_booleans(holds), is_known
        left, right = dictionary.numbers(one), dictionary.numbers(other)
        holds, is_known = _COMPARISONS[name](left, right), are_numbers & (left == left) & (right == right)
        if (are_texts := (tags[0] == STRING_TAG) & (tags[1] == STRING_TAG)).any():
            texts = [np.broadcast_to(each, are_texts.shape)[are_texts] for each in arguments]
            holds[are_texts] = self._of_texts(_COMPARISONS[name], texts) == TRUE
        # A blank node has no order, and could not be handed to Oxigraph.
        is_error = ((tags[0] == BLANK_TAG) | (tags[1] == BLANK_TAG)) & (one != other)
        return np.where(is_error, 0, dictionary.of_booleans(holds)), is_known | are_texts | is_error

    def _calculated(
        self, function: Callable[..., Numbers], arguments: Sequence[Codes], tags: list[Codes], *, may_be_whole: bool
    ) -> _Answer:
        numbers = function(*map(self._dictionary.numbers, arguments))
        values = of_doubles(numbers)
        is_known = reduce(operator.and_, map(is_number, tags)) & reduce(operator.or_, (t == COMPUTED_TAG for t in tags))
        is_whole = reduce(operator.and_, (each == INTEGER_TAG for each in tags))
        if may_be_whole and is_whole.any():
            is_whole &= np.abs(numbers) < _LARGEST_INTEGER
            values[is_whole] = self._dictionary.of_integers(numbers[is_whole].astype(np.int64))
            is_known |= is_whole
        is_error = reduce(operator.or_, (each <= BOOLEAN_TAG for each in tags))
        return np.where(is_error, 0, values), is_known | is_error

    def _matching(self, arguments: Sequence[Codes], tags: list[Codes]) -> _Answer:
        """Polars has the same library of regular expressions as Oxigraph, and needs no query text for the values."""
        dictionary, values = self._dictionary, np.zeros(len(arguments[0]), np.int64)
        is_text = tags[0] == STRING_TAG
        texts = arguments[0][is_text]
        numbers, firsts = group(texts)
        pattern, flags, *_ = (*(dictionary.texts(each)[0] for each in arguments[1:]), "")
        is_valid = self._by_oxigraph("REGEX", [dictionary.of_texts([""]), *arguments[1:]]).all()
        if len(firsts) < _MANY_TEXTS or not is_valid or not set(flags) <= set("ism"):
            return values, np.zeros(1, np.bool_)
        import polars as pl

        matches = pl.Series(dictionary.texts(texts[firsts])).str.contains(f"(?{flags}){pattern}" if flags else pattern)
        values[is_text] = dictionary.of_booleans(matches.to_numpy())[numbers]
        return values, is_text

    def _of_texts(self, function: Callable[..., Any], arguments: Sequence[Codes]) -> Codes:
        dictionary, (numbers, firsts) = self._dictionary, group(*arguments)
        found = list(map(function, *(dictionary.texts(each[firsts]) for each in arguments)))
        if not found or isinstance(found[0], str):
            return dictionary.of_texts(found)[numbers]
        convert = dictionary.of_booleans if isinstance(found[0], bool) else dictionary.of_integers
        return convert(np.array(found))[numbers]

    def _by_oxigraph(self, name: str, arguments: Sequence[Codes]) -> Codes:
        dictionary, (numbers, firsts) = self._dictionary, group(*arguments)
        names, columns = [], [list(map(str, range(len(firsts))))]
        for each in arguments:
            cells = each[firsts]
            if (cells == cells[0]).all():  # so that a regular expression is compiled once
                names.append(f"({spelt(dictionary.term(int(cells[0])))})")
            else:
                names.append(f"?a{len(columns)}")
                columns.append(list(map(spelt, dictionary.terms(cells))))
        if name == "truth":
            expression = f"IF({names[0]}, true, false)"
        elif len(name) > 2:  # no operator is that long
            expression = f"{name}({', '.join(names)})"
        else:
            expression = f" {name} ".join(names) if len(names) > 1 else name + names[0]
        variables = " ".join(f"?a{place}" for place in range(len(columns)))
        rows = ") (".join(map(" ".join, zip(*columns, strict=True)))
        found = asked(f"SELECT ({expression} AS ?v) {{ VALUES ({variables}) {{ ({rows}) }} }} ORDER BY ?a0")
        codes = {row: stored_code(dictionary, row[0]) for row in set(found)}
        return np.fromiter(map(codes.__getitem__, found), np.int64, len(firsts))[numbers]
