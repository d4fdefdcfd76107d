"""Statements as written, in one column per property."""

from array import array
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from cimgraph.rdf.terms import TYPE

# The kind of a column's values is one of these two, a datatype IRI from rdf:datatype, or "@" and a language tag.
NODE = "node"
TEXT = "text"


class Statement(NamedTuple):
    subject: str
    property: str
    value: str
    kind: str
    line: int


@dataclass(slots=True)
class Column:
    subjects: list[str] = field(default_factory=list)
    values: list[str] = field(default_factory=list)
    lines: "array[int]" = field(default_factory=lambda: array("I"))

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
        return len(self.subjects)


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
    def nodes(self) -> set[str]:
        """The distinct subjects, and values that are no literals."""
        values = (column.values for (_, kind), column in self.columns.items() if kind == NODE)
        return set[str]().union(*values, *(column.subjects for column in self.columns.values()))

    def renamed(self, names: Mapping[str, str]) -> "Statements":
        """A copy with other IRIs for these properties and nodes."""

        def mapped(iris: list[str]) -> list[str]:
            return iris if names.keys().isdisjoint(iris) else list(map(names.get, iris, iris))

        result = Statements(spellings={names.get(iri, iri): written for iri, written in self.spellings.items()})
        for (property_, kind), column in self.columns.items():
            values = mapped(column.values) if kind == NODE else column.values
            result.column(names.get(property_, property_), kind).extend(
                Column(mapped(column.subjects), values, column.lines)
            )
        for new, old in (result.definitions, self.definitions), (result.descriptions, self.descriptions):
            new.extend(Column(mapped(old.subjects), old.values, old.lines))
        return result

    def __iter__(self) -> Iterator[Statement]:
        for (property_, kind), column in self.columns.items():
            for subject, value, line in column:
                yield Statement(subject, property_, value, kind, line)

    def __len__(self) -> int:
        return sum(map(len, self.columns.values()))
