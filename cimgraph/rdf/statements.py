"""Statements as written, in one column per property."""

from array import array
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from cimgraph.rdf.arrays import NO_CODES, Codes, Mask, Rows, among, distinct, group, joined, positions
from cimgraph.rdf.dictionary import Dictionary
from cimgraph.rdf.terms import TYPE, text_of

# The kind of a column's values is one of these two, a datatype IRI from rdf:datatype, or "@" and a language tag.
NODE = "node"
TEXT = "text"


class Statement(NamedTuple):
    subject: str
    property: str
    value: str
    kind: str
    line: int


class Column:
    """Rows of a subject, a value and a line.

    A column is made from lists of texts or from codes, and makes the other form when that is first asked for.
    """

    _make_values: Callable[[], list[str]] = list

    def __init__(
        self, subjects: list[str] | None = None, values: list[str] | None = None, lines: "array[int] | None" = None
    ) -> None:
        self.subjects = [] if subjects is None else subjects
        self.values = [] if values is None else values
        self.lines = array("I") if lines is None else lines
        self._subject_codes = self._value_codes = NO_CODES

    @classmethod
    def from_codes(cls, subjects: Codes, values: Codes | Callable[[], list[str]], lines: Rows) -> "Column":
        """Values that few ask for may be given as a function."""
        column = cls(lines=array("I", lines.astype(np.uintc).tobytes()))
        del column.subjects, column.values
        column._subject_codes, column._dictionary = subjects, Dictionary.current()
        if callable(values):
            column._make_values = values
        else:
            column._value_codes = values
        return column

    @cached_property
    def _dictionary(self) -> Dictionary:
        return Dictionary.current()

    @cached_property
    def subjects(self) -> list[str]:
        return self._dictionary.texts(self._subject_codes)

    @cached_property
    def values(self) -> list[str]:
        return self._dictionary.texts(self._value_codes) if len(self._value_codes) else self._make_values()

    @property
    def subject_codes(self) -> Codes:
        if len(self._subject_codes) != len(self):
            self._subject_codes = self._dictionary.of_nodes(self.subjects)
        return self._subject_codes

    def value_codes(self, kind: str) -> Codes:
        """Nodes, or else the texts as xsd:string."""
        if len(self._value_codes) != len(self):
            dictionary = self._dictionary
            self._value_codes = dictionary.of_nodes(self.values) if kind == NODE else dictionary.of_texts(self.values)
        return self._value_codes

    def value_counts(self) -> Counter[str]:
        if "values" in vars(self) or not len(self._value_codes):
            return Counter(self.values)
        numbers, firsts = group(self._value_codes)
        texts = self._dictionary.texts(self._value_codes[firsts])
        return Counter(dict(zip(texts, np.bincount(numbers).tolist(), strict=True)))

    def value_at(self, row: int) -> str:
        if "values" in vars(self) or not len(self._value_codes):
            return self.values[row]
        return text_of(self._dictionary.term(int(self._value_codes[row])) or "")

    def rows(self, chosen: Mask) -> Iterator[tuple[str, str, int]]:
        rows = chosen.nonzero()[0]
        subjects = self._dictionary.texts(self.subject_codes[rows])
        return (
            (subject, self.value_at(row), self.lines[row]) for subject, row in zip(subjects, rows.tolist(), strict=True)
        )

    def add(self, subject: str, value: str, line: int) -> None:
        self.subjects.append(subject)
        self.values.append(value)
        self.lines.append(line)

    def extend(self, other: "Column") -> None:
        self.subjects += other.subjects
        self.values += other.values
        self.lines += other.lines

    def __iter__(self) -> Iterator[tuple[str, str, int]]:
        return zip(self.subjects, self.values, self.lines, strict=True)

    def __len__(self) -> int:
        return len(self.lines)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Column) and list(self) == list(other)

    def __reduce__(self) -> tuple[type["Column"], tuple[object, ...]]:
        """Codes mean nothing in another process."""
        return Column, (self.subjects, self.values, self.lines)

    def __repr__(self) -> str:
        return f"Column({self.subjects}, {self.values}, {self.lines})"


@dataclass
class Statements:
    """Columns by property and kind. An object's class is an `rdf:type` statement on the line of its element."""

    columns: dict[tuple[str, str], Column] = field(default_factory=dict)
    # One row for each object element; the value is the identifier as written.
    definitions: Column = field(default_factory=Column)  # rdf:ID
    descriptions: Column = field(default_factory=Column)  # rdf:about
    # References that are not written the usual way, by IRI.
    spellings: dict[str, str] = field(default_factory=dict)

    def column(self, property_: str, kind: str) -> Column:
        """The column to add to."""
        key = property_, kind
        if key not in self.columns:
            self.columns[key] = Column()
        return self.columns[key]

    def add(self, subject: str, property_: str, value: str, kind: str, line: int = 0) -> None:
        self.column(property_, kind).add(subject, value, line)

    def extend(self, other: "Statements") -> None:
        for key, column in other.columns.items():
            self.column(*key).extend(column)
        self.definitions.extend(other.definitions)
        self.descriptions.extend(other.descriptions)
        self.spellings = other.spellings | self.spellings

    @property
    def types(self) -> Column:
        return self.columns.get((TYPE, NODE)) or Column()

    @property
    def node_codes(self) -> Codes:
        """The distinct subjects, and values that are no literals."""
        values = (column.value_codes(NODE) for (_, kind), column in self.columns.items() if kind == NODE)
        return distinct(joined([*values, *(column.subject_codes for column in self.columns.values())]))

    def renamed(self, names: Mapping[str, str]) -> "Statements":
        """With other IRIs for these properties and nodes. Columns that have none of the nodes are shared."""
        dictionary = Dictionary.current()
        old, new = dictionary.of_nodes(list(names)), dictionary.of_nodes(list(names.values()))

        def mapped(codes: Codes) -> Codes:
            rows = positions(codes, old)
            return np.where(rows < 0, codes, new[rows]) if (rows >= 0).any() else codes

        def copy(column: Column, kind: str | None) -> Column:
            subjects = mapped(column.subject_codes)
            if subjects is column.subject_codes and (kind != NODE or not among(column.value_codes(NODE), old).any()):
                return column
            lines = np.array(column.lines, np.int64)
            if kind is None:
                return Column.from_codes(subjects, lambda: list(column.values), lines)
            values = column.value_codes(kind)
            return Column.from_codes(subjects, mapped(values) if kind == NODE else values, lines)

        columns: dict[tuple[str, str], Column] = {}
        for (property_, kind), column in self.columns.items():
            key, own = (names.get(property_, property_), kind), copy(column, kind)
            if earlier := columns.get(key):  # two names for one property
                own = Column(earlier.subjects + own.subjects, earlier.values + own.values, earlier.lines + own.lines)
            columns[key] = own
        spellings = {names.get(iri, iri): written for iri, written in self.spellings.items()}
        return Statements(columns, copy(self.definitions, None), copy(self.descriptions, None), spellings)

    def __iter__(self) -> Iterator[Statement]:
        for (property_, kind), column in self.columns.items():
            for subject, value, line in column:
                yield Statement(subject, property_, value, kind, line)

    def __len__(self) -> int:
        return sum(map(len, self.columns.values()))
