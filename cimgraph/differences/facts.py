"""Statements by what they mean: a number by its value, a compound by its content, text letter for letter."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Set
from decimal import Decimal, InvalidOperation
from itertools import compress
from typing import NamedTuple

from cimgraph.errors import InputError
from cimgraph.model.document import Document
from cimgraph.rdf.literals import NUMERIC, is_well_formed
from cimgraph.rdf.statements import NODE, Statement, Statements
from cimgraph.rdf.table import typed_values
from cimgraph.rdf.terms import Literal, is_blank

_DEEPEST_COMPOUND = 64


class Fact(NamedTuple):
    subject: Hashable  # an IRI, or the content of an object without identifier
    property: str
    value: Hashable


def datatypes_of(documents: Iterable[Document]) -> dict[str, str]:
    tables = {id(document.datatypes): document.datatypes for document in documents}
    return {name: datatype for table in tables.values() for name, datatype in table.items()}


class Facts:
    """A compound is no subject here: it is the value of the statement that holds it."""

    def __init__(self, statements: Statements, datatypes: Mapping[str, str]) -> None:
        self.statements = statements
        self._datatypes = datatypes
        self.subjects: set[str] = set().union(*(column.subjects for column in statements.columns.values()))
        self._blanks = set(filter(is_blank, self.subjects))
        self.subjects -= self._blanks
        self._inside: dict[str, list[Statement]] = {}
        self._contents: dict[str, Hashable] = {}
        self.owners: set[str] = set()  # the objects that hold compounds
        self._loose: set[str] = set()  # blank nodes that no object holds
        if self._blanks:
            for statement in self._rows(self._blanks):
                self._inside.setdefault(statement.subject, []).append(statement)
            holders = [each for each in statements if each.kind == NODE and each.value in self._blanks]
            self.owners = {each.subject for each in holders} - self._blanks
            self._loose = self._blanks - {each.value for each in holders}
            roots = [each for each in holders if each.subject in self.owners or each.subject in self._loose]
            self._loose = self._blanks - {each.subject for each in self.within(roots)}

    def about(self, subjects: Set[str]) -> dict[Fact, list[Statement]]:
        """The facts of these objects and of all without identifier, each with the statements that say it."""
        found: dict[Fact, list[Statement]] = {}
        for statement in self._rows({*(subjects - self._blanks), *self._loose}):
            subject = self._content(statement.subject) if statement.subject in self._loose else statement.subject
            found.setdefault(Fact(subject, statement.property, self._meaning(statement)), []).append(statement)
        return found

    def within(self, statements: Iterable[Statement]) -> list[Statement]:
        """The statements of the compounds that these statements hold, at any depth."""
        found, seen = list(statements), set()
        given = len(found)
        for statement in found:
            if statement.kind == NODE and statement.value in self._inside and statement.value not in seen:
                seen.add(statement.value)
                found += self._inside[statement.value]
        return found[given:]

    def _rows(self, subjects: Set[str]) -> Iterator[Statement]:
        for (property_, kind), column in self.statements.columns.items() if subjects else ():
            for subject, value, line in compress(column, map(subjects.__contains__, column.subjects)):
                yield Statement(subject, property_, value, kind, line)

    def _meaning(self, statement: Statement, above: tuple[str, ...] = ()) -> Hashable:
        if statement.kind == NODE:
            return self._content(statement.value, above) if is_blank(statement.value) else statement.value
        term = typed_values([statement.value], statement.kind, self._datatypes.get(statement.property))[0]
        assert isinstance(term, Literal)
        if term.datatype in NUMERIC and term.text != "NaN" and is_well_formed(term):
            try:
                return Decimal(term.text)
            except InvalidOperation:  # an exponent beyond all use
                pass
        return term

    def _content(self, node: str, above: tuple[str, ...] = ()) -> Hashable:
        if node not in self._contents:
            if node in above or len(above) > _DEEPEST_COMPOUND:
                cause = "cannot compare a nested value that contains itself or is nested too deeply"
                raise InputError(cause)
            inside = self._inside.get(node, ())
            self._contents[node] = frozenset((each.property, self._meaning(each, (*above, node))) for each in inside)
        return self._contents[node]
