"""Sets of triples, one column for each property."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import repeat
from typing import TypeAlias

import numpy as np

from cimgraph.rdf.arrays import NO_CODES, Codes, joined
from cimgraph.rdf.dictionary import DOUBLE_TAG, FLOAT_TAG, Dictionary, is_node
from cimgraph.rdf.pairs import Pairs
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.statements import NODE, TEXT, Column, Statements
from cimgraph.rdf.terms import LANG_STRING, STRING, XSD, Columns, Literal, Term, Triple

__all__ = ["CodeColumns", "Columns", "Table", "typed_values"]

CodeColumns: TypeAlias = tuple[Codes, Codes]

_XML_SPACE = " \t\r\n"
_BOOLEAN, _BOOLEAN_DIGITS = XSD + "boolean", {"1": "true", "0": "false"}
_new_literal = partial(tuple.__new__, Literal)  # runs without a Python frame


class Table:
    """Each column is made when it is first asked for, as codes or as terms.

    An `overriding` table's values replace those that other tables give the same object. An `on_request` table is
    seen only by what names its properties, not by `?s ?p ?o`.
    """

    def __init__(
        self,
        makers: Mapping[str, Callable[[], Columns | CodeColumns]],
        *,
        overriding: bool = False,
        on_request: bool = False,
    ) -> None:
        self.dictionary = Dictionary.current()
        self.overriding = overriding
        self.on_request = on_request
        self._makers = makers
        self._columns: dict[str, Columns] = {}
        self._codes: dict[str, CodeColumns] = {}
        self._pairs: dict[str, Pairs] = {}
        self._relations: dict[str, Relation] = {}
        self._references: dict[str, Column] | None = None  # where they are known without typing the literals

    @classmethod
    def from_triples(cls, triples: Iterable[Triple], *, on_request: bool = False) -> "Table":
        columns: dict[str, tuple[list[Term], list[Term]]] = defaultdict(lambda: ([], []))
        for subject, property_, value in triples:
            subjects, values = columns[property_]
            subjects.append(subject)
            values.append(value)
        return cls({name: partial(columns.__getitem__, name) for name in columns}, on_request=on_request)

    @classmethod
    def from_codes(cls, makers: Mapping[str, Callable[[], CodeColumns]], *, on_request: bool = False) -> "Table":
        """Rows that lack their subject or value are left out."""
        return cls({name: partial(_complete_rows, make) for name, make in makers.items()}, on_request=on_request)

    @classmethod
    def from_statements(
        cls, statements: Statements, datatypes: Mapping[str, str], *, overriding: bool = False
    ) -> "Table":
        kinds: dict[str, list[tuple[str, Column]]] = defaultdict(list)
        for (property_, kind), column in statements.columns.items():
            kinds[property_].append((kind, column))
        makers = {name: partial(_typed, parts, datatypes.get(name)) for name, parts in kinds.items()}
        table = cls(makers, overriding=overriding)
        table._references = {name: column for (name, kind), column in statements.columns.items() if kind == NODE}
        return table

    @property
    def properties(self) -> Collection[str]:
        return self._makers.keys()

    def codes(self, property_: str) -> CodeColumns:
        """All rows of the property, perhaps repeated."""
        if property_ not in self._makers:
            return NO_CODES, NO_CODES
        if self._make(property_) not in self._codes:
            subjects, values = self._columns[property_]
            self._codes[property_] = self.dictionary.codes(subjects), self.dictionary.codes(values)
        return self._codes[property_]

    def pairs(self, property_: str) -> Pairs:
        if property_ not in self._pairs:
            self._pairs[property_] = Pairs.of(*self.codes(property_))
        return self._pairs[property_]

    def nodes(self, property_: str) -> Codes:
        """The values that are no literals."""
        if self._references is not None:
            return self._references[property_].value_codes(NODE) if property_ in self._references else NO_CODES
        values = self.codes(property_)[1]
        return values[is_node(values)]

    def columns(self, property_: str) -> Columns:
        """Like `codes`, with a Python object for each term."""
        if property_ not in self._makers:
            return (), ()
        if self._make(property_) not in self._columns:
            subjects, values = map(self.dictionary.bound_terms, self._codes[property_])
            self._columns[property_] = subjects, values
        return self._columns[property_]

    def relation(self, property_: str) -> Relation:
        if property_ not in self._relations:
            self._relations[property_] = Relation(*self.columns(property_))
        return self._relations[property_]

    def __iter__(self) -> Iterator[Triple]:
        for property_ in self.properties:
            for subject, value in self.relation(property_):
                yield str(subject), property_, value

    def _make(self, property_: str) -> str:
        if property_ not in self._codes and property_ not in self._columns:
            subjects, values = self._makers[property_]()
            if isinstance(subjects, np.ndarray) and isinstance(values, np.ndarray):
                self._codes[property_] = subjects, values
            else:
                self._columns[property_] = subjects, values  # type: ignore[assignment]
        return property_


def typed_values(values: Sequence[str], kind: str, datatype: str | None) -> Sequence[Term]:
    """Written values as terms. The vocabulary's `datatype` wins over one that the file gives."""
    if kind == NODE:
        return values
    datatype, language = _type_of(kind, datatype)
    if datatype in (STRING, LANG_STRING):
        return list(map(_new_literal, zip(values, repeat(datatype), repeat(language))))
    # XML Schema ignores the space around all other types.
    same = _BOOLEAN_DIGITS if datatype == _BOOLEAN else {}
    literals = {}
    for written in set(values):
        text = written.strip(_XML_SPACE)
        literals[written] = _new_literal((same.get(text, text), datatype, ""))
    return list(map(literals.__getitem__, values))


def _type_of(kind: str, datatype: str | None) -> tuple[str, str]:
    language = kind[1:] if kind.startswith("@") else ""
    return LANG_STRING if language else datatype or (STRING if kind == TEXT else kind), language


def _typed(parts: list[tuple[str, Column]], datatype: str | None) -> CodeColumns:
    subjects = joined(column.subject_codes for _, column in parts)
    return subjects, joined(_typed_codes(column.value_codes(kind), kind, datatype) for kind, column in parts)


def _typed_codes(written: Codes, kind: str, datatype: str | None) -> Codes:
    if kind == NODE:
        return written
    dictionary, (datatype, language) = Dictionary.current(), _type_of(kind, datatype)
    if datatype == STRING:
        return written
    tag = dictionary.tag(datatype, language)
    codes = dictionary.retagged(written, tag)
    if datatype != LANG_STRING:
        is_unsure = np.isnan(dictionary.plain_numbers(written)) if tag in (FLOAT_TAG, DOUBLE_TAG) else slice(None)

        def typed(text: Term) -> int:
            return dictionary.code(typed_values([text[0]], kind, datatype)[0])

        codes[is_unsure] = dictionary.mapped(written[is_unsure], typed, np.int64)
    return codes


def _complete_rows(make: Callable[[], CodeColumns]) -> CodeColumns:
    subjects, values = make()
    is_complete = (subjects != 0) & (values != 0)
    return (subjects, values) if is_complete.all() else (subjects[is_complete], values[is_complete])
