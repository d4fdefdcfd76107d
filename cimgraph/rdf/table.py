"""Sets of triples, one column for each property."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from functools import partial
from itertools import repeat
from typing import TypeAlias

from cimgraph.rdf.relation import Relation
from cimgraph.rdf.statements import NODE, TEXT, Column, Statements
from cimgraph.rdf.terms import LANG_STRING, STRING, XSD, Literal, Term, Triple

Columns: TypeAlias = tuple[Sequence[Term], Sequence[Term]]

_XML_SPACE = " \t\r\n"
_BOOLEAN, _BOOLEAN_DIGITS = XSD + "boolean", {"1": "true", "0": "false"}
_new_literal = partial(tuple.__new__, Literal)  # runs without a Python frame


class Table:
    """Each column is made when it is first asked for.

    An `overriding` table's values replace those that other tables give the same object. An `on_request` table is
    seen only by what names its properties, not by `?s ?p ?o`.
    """

    def __init__(
        self, makers: Mapping[str, Callable[[], Columns]], *, overriding: bool = False, on_request: bool = False
    ) -> None:
        self._makers = makers
        self._columns: dict[str, Columns] = {}
        self._relations: dict[str, Relation] = {}
        self._references: dict[str, list[str]] | None = None  # where they are known without typing the literals
        self.overriding = overriding
        self.on_request = on_request

    @classmethod
    def from_triples(cls, triples: Iterable[Triple], *, on_request: bool = False) -> "Table":
        columns: dict[str, tuple[list[Term], list[Term]]] = defaultdict(lambda: ([], []))
        for subject, property_, value in triples:
            subjects, values = columns[property_]
            subjects.append(subject)
            values.append(value)
        return cls({name: partial(columns.__getitem__, name) for name in columns}, on_request=on_request)

    @classmethod
    def from_statements(
        cls, statements: Statements, datatypes: Mapping[str, str], *, overriding: bool = False
    ) -> "Table":
        kinds: dict[str, list[tuple[str, Column]]] = defaultdict(list)
        for (property_, kind), column in statements.columns.items():
            kinds[property_].append((kind, column))
        makers = {name: partial(_typed, parts, datatypes.get(name)) for name, parts in kinds.items()}
        table = cls(makers, overriding=overriding)
        table._references = {name: column.values for (name, kind), column in statements.columns.items() if kind == NODE}
        return table

    @property
    def properties(self) -> Collection[str]:
        return self._makers.keys()

    def columns(self, property_: str) -> Columns:
        if property_ not in self._columns:
            self._columns[property_] = self._makers[property_]() if property_ in self._makers else ((), ())
        return self._columns[property_]

    def nodes(self, property_: str) -> Iterable[Term]:
        """The values that are no literals."""
        if self._references is not None:
            return self._references.get(property_, ())
        return [value for value in self.columns(property_)[1] if isinstance(value, str)]

    def relation(self, property_: str) -> Relation:
        if property_ not in self._relations:
            self._relations[property_] = Relation(*self.columns(property_))
        return self._relations[property_]

    def __iter__(self) -> Iterator[Triple]:
        for property_ in self.properties:
            for subject, value in self.relation(property_):
                yield str(subject), property_, value


def typed_values(values: Sequence[str], kind: str, datatype: str | None) -> Sequence[Term]:
    """Written values as terms. The vocabulary's `datatype` wins over one that the file gives."""
    if kind == NODE:
        return values
    language = kind[1:] if kind.startswith("@") else ""
    datatype = LANG_STRING if language else datatype or (STRING if kind == TEXT else kind)
    if datatype in (STRING, LANG_STRING):
        return list(map(_new_literal, zip(values, repeat(datatype), repeat(language))))
    # XML Schema ignores the space around all other types.
    same = _BOOLEAN_DIGITS if datatype == _BOOLEAN else {}
    literals = {}
    for written in set(values):
        text = written.strip(_XML_SPACE)
        literals[written] = _new_literal((same.get(text, text), datatype, ""))
    return list(map(literals.__getitem__, values))


def _typed(parts: list[tuple[str, Column]], datatype: str | None) -> Columns:
    if len(parts) == 1:
        kind, column = parts[0]
        return column.subjects, typed_values(column.values, kind, datatype)
    return (
        [subject for _, column in parts for subject in column.subjects],
        [value for kind, column in parts for value in typed_values(column.values, kind, datatype)],
    )
