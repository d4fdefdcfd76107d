"""Terms as 64-bit codes, so that a property is two arrays and a join needs no Python.

A code is a tag and, in its low 32 bits, the number of a text. The tag says IRI, blank node, or a datatype with a
language, so typing a column only changes its tag. 0 is no term. A computed xsd:double has no text: its code is the
complement of its bits, and the tags lie where that would be a NaN.
"""

import threading
import weakref
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from itertools import compress, count, islice, repeat
from typing import ClassVar, TypeVar

import numpy as np
from numpy.typing import NDArray

from cimgraph.rdf.arrays import Codes, Mask, Numbers, among, distinct, group
from cimgraph.rdf.literals import literal_of, number_of
from cimgraph.rdf.terms import STRING, XSD, Literal, Term, text_of

T = TypeVar("T")

TAG_SHIFT, TEXT_BITS = 32, (1 << 32) - 1
IRI_TAG, BLANK_TAG, STRING_TAG, BOOLEAN_TAG, INTEGER_TAG, DECIMAL_TAG, FLOAT_TAG, DOUBLE_TAG = range(8)
COMPUTED_TAG = 1 << 19
FALSE, TRUE = BOOLEAN_TAG << TAG_SHIFT, BOOLEAN_TAG << TAG_SHIFT | 1

_FIRST_TYPES = ("", "", STRING, *(XSD + name for name in ("boolean", "integer", "decimal", "float", "double")))
_NOT_IN_NUMBERS = str.maketrans("", "", "0123456789.eE+-")
_UNPARSED = -np.inf  # its text is parsed each time, which does no harm
_new_literal = partial(tuple.__new__, Literal)  # runs without a Python frame


def tags_of(codes: Codes) -> Codes:
    tags: Codes = np.minimum(codes.view(np.uint64) >> TAG_SHIFT, COMPUTED_TAG).view(np.int64)
    return tags


def is_node(codes: Codes) -> Mask:
    return (codes > 0) & (codes < STRING_TAG << TAG_SHIFT)


class _Texts:
    """Texts, numbered as they come."""

    def __init__(self, *first: str) -> None:
        self.texts: list[str] = []
        self.numbers: defaultdict[str, int] = defaultdict(count().__next__)
        self.add(first)

    def add(self, texts: Sequence[str]) -> Codes:
        try:
            return np.fromiter(map(self.numbers.__getitem__, texts), np.int64, len(texts))
        finally:
            self.texts += list(islice(reversed(self.numbers), len(self.numbers) - len(self.texts)))[::-1]

    def at(self, codes: Codes) -> list[str]:
        return list(map(self.texts.__getitem__, (codes & TEXT_BITS).tolist()))


class Dictionary:
    """All graphs that exist at one time share one, so that their codes can be joined. It is freed with the last."""

    _current: ClassVar[Callable[[], "Dictionary | None"]] = staticmethod(lambda: None)
    _lock = threading.RLock()

    @classmethod
    def current(cls) -> "Dictionary":
        with cls._lock:
            if (found := cls._current()) is None:
                found = cls()
                cls._current = weakref.ref(found)
            return found

    def __init__(self) -> None:
        self._nodes = _Texts("")
        self._texts = _Texts("false", "true")
        self._blanks: set[int] = set()
        self._types = [(datatype, "") for datatype in _FIRST_TYPES]
        self._tags = {(*key, False): tag for tag, key in enumerate(self._types)}
        self._numbers: Numbers = np.empty(0)  # of each text, once it was asked for
        self.same_value: dict[int, int] = {}  # see `by_value`

    def __len__(self) -> int:
        return len(self._nodes.texts) + len(self._texts.texts)

    def tag(self, datatype: str, language: str = "", *, is_opaque: bool = False) -> int:
        """An opaque tag stands for the same datatype, and marks values that only Oxigraph can calculate with."""
        key = datatype, language, is_opaque
        with self._lock:
            if key not in self._tags:
                if len(self._types) >= COMPUTED_TAG:
                    raise MemoryError("too many different datatypes and languages")
                self._tags[key] = len(self._types)
                self._types.append((datatype, language))
            return self._tags[key]

    def datatype_of(self, tag: int) -> str:
        return XSD + "double" if tag == COMPUTED_TAG else self._types[tag][0]

    def code(self, term: Term) -> int:
        with self._lock:
            number = self._nodes.numbers.get(term) if isinstance(term, str) else self._texts.numbers.get(term.text)
        if isinstance(term, str):
            if number is None:
                return int(self.of_nodes([term])[0])
            return number | BLANK_TAG << TAG_SHIFT if term.startswith("_:") else number
        if number is None:
            number = int(self.of_texts([term.text])[0]) & TEXT_BITS
        return self.tag(term.datatype, term.language) << TAG_SHIFT | number

    def codes(self, terms: Iterable[Term | None]) -> Codes:
        listed = terms if isinstance(terms, list | tuple) else list(terms)
        if set(map(type, listed)) <= {str}:
            return self.of_nodes(listed)  # type: ignore[arg-type]
        known = {term: 0 if term is None else self.code(term) for term in dict.fromkeys(listed)}
        return np.fromiter(map(known.__getitem__, listed), np.int64, len(listed))

    def of_nodes(self, nodes: Sequence[str]) -> Codes:
        with self._lock:
            known = len(self._nodes.texts)
            codes = self._nodes.add(nodes)
            self._blanks.update(compress(count(known), map(str.startswith, self._nodes.texts[known:], repeat("_:"))))
            if self._blanks and len(codes) < len(self._blanks):
                codes[list(map(self._blanks.__contains__, codes.tolist()))] |= BLANK_TAG << TAG_SHIFT
            elif self._blanks:
                codes[among(codes, np.fromiter(self._blanks, np.int64))] |= BLANK_TAG << TAG_SHIFT
        return codes

    def of_texts(self, texts: Sequence[str]) -> Codes:
        """As xsd:string."""
        with self._lock:
            return self._texts.add(texts) | STRING_TAG << TAG_SHIFT

    def of_numbers(self, numbers: Numbers) -> Codes:
        """As xsd:double. NaN gives no term."""
        return np.where(np.isnan(numbers), 0, ~np.ascontiguousarray(numbers, np.float64).view(np.int64))

    def of_integers(self, integers: NDArray[np.integer]) -> Codes:
        integers = integers.astype(np.int64, copy=False)
        numbers, firsts = group(integers)
        return self.retagged(self.of_texts(list(map(str, integers[firsts].tolist()))), INTEGER_TAG)[numbers]

    def of_booleans(self, booleans: Mask) -> Codes:
        return np.add(booleans, FALSE, dtype=np.int64)

    def retagged(self, literals: Codes, tag: int) -> Codes:
        return literals & TEXT_BITS | tag << TAG_SHIFT

    def term(self, code: int) -> Term | None:
        tag = code >> TAG_SHIFT
        if not 0 <= tag < COMPUTED_TAG:
            return literal_of(float(np.int64(~code).view(np.float64)))
        if tag < STRING_TAG:
            return self._nodes.texts[code & TEXT_BITS] if code else None
        return Literal(self._texts.texts[code & TEXT_BITS], *self._types[tag])

    def terms(self, codes: Codes) -> list[Term | None]:
        if len(codes) < 8:
            return list(map(self.term, codes.tolist()))
        if is_node(codes).all():
            return self._nodes.at(codes)  # type: ignore[return-value]
        numbers, firsts = group(codes)
        each = codes[firsts]
        tags = tags_of(each)
        tag = int(tags[0])
        found: list[Term | None]
        if STRING_TAG <= tag < COMPUTED_TAG and (tags == tag).all():
            found = list(map(_new_literal, zip(self._texts.at(each), *map(repeat, self._types[tag]), strict=False)))
        else:
            found = list(map(self.term, each.tolist()))
        return found if len(each) == len(codes) else list(map(found.__getitem__, numbers.tolist()))

    def bound_terms(self, codes: Codes) -> list[Term]:
        """Of codes that are known not to be 0."""
        return self.terms(codes)  # type: ignore[return-value]

    def texts(self, codes: Codes) -> list[str]:
        """An IRI, or a literal's written form. No term gives an empty text."""
        tags = tags_of(codes)
        if (tags < STRING_TAG).all():
            return self._nodes.at(codes)
        if ((tags >= STRING_TAG) & (tags < COMPUTED_TAG)).all():
            return self._texts.at(codes)
        return [text_of(term or "") for term in self.terms(codes)]

    def numbers(self, codes: Codes) -> Numbers:
        """The value of each well-formed number, and NaN for all else."""
        tags = tags_of(codes)
        numbers: Numbers = (~codes).view(np.float64)
        is_written = (tags >= INTEGER_TAG) & (tags <= DOUBLE_TAG)
        if is_written.any():
            written = codes[is_written]
            values = self.plain_numbers(written)
            is_unsure = np.isnan(values) | (tags[is_written] < FLOAT_TAG)
            if is_unsure.any():
                values[is_unsure] = self.mapped(written[is_unsure], _number_or_nan, np.float64)
            numbers[is_written] = values
        is_opaque = (tags > DOUBLE_TAG) & (tags < COMPUTED_TAG)
        if is_opaque.any():
            numbers[is_opaque] = self.mapped(codes[is_opaque], _number_or_nan, np.float64)
        return numbers

    def plain_numbers(self, literals: Codes) -> Numbers:
        """The values of texts such as 2 or -1.5E3, whatever their datatype; NaN for all other texts."""
        places = literals & TEXT_BITS
        with self._lock:
            if (missing := len(self._texts.texts) - len(self._numbers)) > 0:
                self._numbers = np.append(self._numbers, np.full(missing + len(self._numbers) // 2, _UNPARSED))
            numbers: Numbers = self._numbers[places]
            if (is_new := numbers == _UNPARSED).any():
                new = distinct(places[is_new])
                self._numbers[new] = _parsed(self._texts.at(new))
                numbers = self._numbers[places]
        return numbers

    def mapped(self, codes: Codes, function: Callable[[Term], T], dtype: type) -> NDArray[np.generic]:
        """The function's value for each code. It is called once for each distinct term."""
        numbers, firsts = group(codes)
        return np.fromiter(map(function, self.bound_terms(codes[firsts])), dtype, len(firsts))[numbers]

    def written(self, codes: Codes) -> Codes:
        """With computed numbers spelt out, so that codes are equal exactly where terms are."""
        is_computed = tags_of(codes) == COMPUTED_TAG
        if is_computed.any():
            codes = codes.copy()
            codes[is_computed] = self.codes(self.terms(codes[is_computed]))
        return codes


def _parsed(texts: list[str]) -> list[float]:
    """Of the texts with only these characters, Python reads as a number just those that XML Schema does."""
    if not "".join(texts).translate(_NOT_IN_NUMBERS):
        try:
            return list(map(float, texts))
        except ValueError:
            pass
    if len(texts) == 1:
        return [np.nan]
    return _parsed(texts[: len(texts) // 2]) + _parsed(texts[len(texts) // 2 :])


def _number_or_nan(term: Term) -> float:
    number = number_of(term)
    return np.nan if number is None else number
