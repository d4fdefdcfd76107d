"""The documents of one family, merged."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial
from itertools import chain

from cimgraph.cimxml.namespaces import DOC
from cimgraph.model.document import Document
from cimgraph.profiles.families import Family
from cimgraph.rdf.arrays import Codes, joined
from cimgraph.rdf.dictionary import Dictionary
from cimgraph.rdf.graph import Graph
from cimgraph.rdf.literals import literal_of
from cimgraph.rdf.statements import TEXT
from cimgraph.rdf.table import CodeColumns, Table
from cimgraph.rdf.terms import SUBCLASS_OF, Literal, Triple


class MergedModel:
    """`names` gives each document's named graph. Documents of no known family are merged too."""

    def __init__(
        self, family: Family | None, documents: Sequence[Document], names: dict[Document, str], prefixes: dict[str, str]
    ) -> None:
        self.family = family
        self.documents = list(documents)
        self.names = names
        self.prefixes = prefixes

    @cached_property
    def keywords(self) -> frozenset[str]:
        """The profiles supplied."""
        return frozenset(keyword for document in self.documents for keyword in document.keywords)

    @cached_property
    def graph(self) -> Graph:
        """The merged model without headers, with the class hierarchy and the `doc:` facts. Derived facts join it."""
        return self.graph_of(self.documents)

    def graph_of(self, documents: Iterable[Document], *more: Table) -> Graph:
        return Graph(
            [*(document.table for document in documents), self.hierarchy, self.document_facts, *more], self.prefixes
        )

    @cached_property
    def hierarchy(self) -> Table:
        classes = self.family.vocabulary.classes.values() if self.family else ()
        return Table.from_triples((each.iri, SUBCLASS_OF, parent) for each in classes for parent in each.parents)

    @cached_property
    def document_facts(self) -> Table:
        """Which document says what, for rules and queries that need to know."""
        about = Table.from_triples(chain.from_iterable(map(self._facts_about, self.documents)))
        makers: dict[str, Callable[[], CodeColumns]] = {name: partial(about.codes, name) for name in about.properties}
        makers[DOC + "definedIn"] = partial(self._objects_by_document, lambda document: document.defined_codes)
        makers[DOC + "describedIn"] = partial(
            self._objects_by_document, lambda document: document.parsed.body.types.subject_codes
        )
        makers[DOC + "identifier"] = self._identifiers
        return Table(makers, on_request=True)

    @cached_property
    def successors(self) -> dict[str, list[Document]]:
        """The documents that stand in for each absent model. A later boundary set is another one, and does not."""
        found: dict[str, list[Document]] = {}
        for document in self.documents:
            if header := document.header:
                for model in {*header.former_ids, *(() if document.is_boundary else header.supersedes)}:
                    found.setdefault(model, []).append(document)
        supplied = {document.header.iri for document in self.documents if document.header}
        return {model: heirs for model, heirs in found.items() if model not in supplied}

    def _facts_about(self, document: Document) -> Iterator[Triple]:
        name, header = self.names[document], document.header
        # A file name need not be Unicode, and a literal must.
        yield name, DOC + "file", Literal(document.file.encode(errors="backslashreplace").decode())
        yield name, DOC + "boundary", literal_of(document.is_boundary)
        yield from ((name, DOC + "profile", Literal(keyword)) for keyword in document.keywords)
        if header:
            for model in header.dependencies:
                heirs = [self.names[heir] for heir in self.successors.get(model, ()) if heir is not document]
                yield from ((name, DOC + "dependsOn", each) for each in heirs or [model])
            for fact, text in ("authority", header.authority), ("scenarioTime", header.scenario_time):
                if text:
                    yield name, DOC + fact, Literal(text)

    def _objects_by_document(self, objects_of: Callable[[Document], Codes]) -> CodeColumns:
        objects = list(map(objects_of, self.documents))
        names = Dictionary.current().codes(self.names[document] for document in self.documents)
        return joined(objects), names.repeat(list(map(len, objects)))

    def _identifiers(self) -> CodeColumns:
        columns = [document.parsed.body.definitions for document in self.documents]
        return joined(each.subject_codes for each in columns), joined(each.value_codes(TEXT) for each in columns)
