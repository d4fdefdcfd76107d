"""From an object or a statement back to its class, name, file, line and written form."""

from collections.abc import Sequence
from typing import NamedTuple

from cimgraph.cimxml.identifiers import written_reference
from cimgraph.model.changed_files import origin
from cimgraph.model.document import Document
from cimgraph.rdf.arrays import Index
from cimgraph.rdf.dictionary import Dictionary
from cimgraph.rdf.literals import python_value
from cimgraph.rdf.statements import NODE, Column, Statements
from cimgraph.rdf.table import typed_values
from cimgraph.rdf.terms import TYPE, Term, local_name, text_of

NAME_PROPERTIES = ("IdentifiedObject.name", "Naming.name")
_ELEMENT = ""  # stands for the object's own element among the properties


class Place(NamedTuple):
    document: Document  # the document that `line` is in: a difference model, if that brought the statement
    line: int
    written: str  # the value, or for an object's element its identifier
    value: Term
    holder: Document  # the document that has the statement now


class Locator:
    """Builds an index for a property of a document when it is first asked for."""

    def __init__(self, documents: Sequence[Document]) -> None:
        self._documents = sorted(documents, key=lambda document: not document.keywords)
        self._dictionary = Dictionary.current()
        self._indexes: dict[tuple[Document, str], list[_Index]] = {}
        self._names = sorted(
            {p for document in documents for p, _ in document.parsed.body.columns if local_name(p) in NAME_PROPERTIES}
        )

    def statements(self, subject: str, property_: str, within: Document | None = None) -> list[Place]:
        documents, code = (within,) if within else self._documents, self._dictionary.code(subject)
        return [
            index.place(subject, row)
            for document in documents
            for index in self._indexes_of(document, property_)
            for row in index.rows.rows_of(code)
        ]

    def statement(
        self, subject: str, property_: str, value: Term | None, within: Document | None = None
    ) -> Place | None:
        """The statement with that value; with no value, the last that counts in the merged model."""
        places = self.statements(subject, property_, within)
        if len(places) > 1 and property_ != TYPE:
            places = [place for place in places if place.holder.table.overriding] or places
        if value is None:
            places = [place for place in places if place.holder.keywords] or places  # not a side file's
            return places[-1] if places else None
        return next((place for place in places if place.value == value), None) or next(
            (place for place in places if python_value(place.value) == python_value(value)), None
        )

    def element(self, subject: str, within: Document | None = None) -> Place | None:
        """Where the object is defined, else where it is first described."""
        places = self.statements(subject, _ELEMENT, within) or self.statements(subject, TYPE, within)
        if len(places) > 1:
            return next((place for place in places if place.holder.defines(subject)), places[0])
        return places[0] if places else None

    def class_of(self, subject: str) -> str | None:
        """The most specific of the object's classes."""
        places = self.statements(subject, TYPE)
        if len(places) > 1 and (family := places[0].holder.family):
            places.sort(key=lambda place: -len(family.vocabulary.ancestors(text_of(place.value))))
        return text_of(places[0].value) if places else None

    def name_of(self, subject: str) -> str | None:
        return next((place.written for name in self._names for place in self.statements(subject, name)), None)

    def true_place(self, file: str | None, line: int | None) -> tuple[str | None, int | None]:
        """For a line taken straight from a document's statements, which a difference model may have brought."""
        document = next((document for document in self._documents if document.file == file), None)
        if document is None or line is None:
            return file, line
        document, line = origin(document, line)
        return document.file, line

    def _indexes_of(self, document: Document, property_: str) -> list["_Index"]:
        key = document, property_
        if key not in self._indexes:
            found = []
            for statements in (document.parsed.body, *([document.header.statements] if document.header else [])):
                columns = [(kind, column) for (name, kind), column in statements.columns.items() if name == property_]
                if property_ == _ELEMENT:
                    columns = [(_ELEMENT, statements.definitions), (_ELEMENT, statements.descriptions)]
                found += [_Index(document, statements, property_, kind, column) for kind, column in columns if column]
            self._indexes[key] = found
        return self._indexes[key]


class _Index:
    def __init__(self, document: Document, statements: Statements, property_: str, kind: str, column: Column) -> None:
        self._document, self._statements, self._kind, self._column = document, statements, kind, column
        self._datatype = document.datatypes.get(property_)
        self.rows = Index(column.subject_codes)

    def place(self, subject: str, row: int) -> Place:
        text, (document, line) = self._column.value_at(row), origin(self._document, self._column.lines[row])
        if self._kind == NODE:
            return Place(document, line, written_reference(self._statements, text), text, self._document)
        if self._kind == _ELEMENT:
            return Place(document, line, text, subject, self._document)
        return Place(document, line, text, typed_values([text], self._kind, self._datatype)[0], self._document)
