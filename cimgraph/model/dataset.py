"""All documents of a model."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import PurePosixPath
from urllib.parse import quote

from cimgraph.cimxml.namespaces import PREFIXES
from cimgraph.cimxml.sources import Skipped
from cimgraph.model.document import Document
from cimgraph.model.joined_graphs import Joining
from cimgraph.model.merged import MergedModel
from cimgraph.profiles.families import Family
from cimgraph.profiles.spelling import is_cim_namespace
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Term, is_blank, namespace_of

_UNNAMED_DOCUMENT = "urn:cimgraph:document:"


class Dataset:
    """`additions` are further graphs by name, such as the user's own ontologies."""

    def __init__(
        self,
        documents: Iterable[Document],
        skipped: Iterable[Skipped] = (),
        additions: Mapping[str, Table] | None = None,
        joining: Joining | None = None,
    ) -> None:
        self.documents = list(documents)
        self.skipped = list(skipped)
        self.additions = dict(additions or {})
        self.joining = joining or Joining()

    @property
    def carried(self) -> set[str]:
        """The names of the additions that came with the documents, in an export."""
        return {name for document in self.documents for name in document.parsed.joined}

    @cached_property
    def merged_models(self) -> list[MergedModel]:
        """One for each family, the largest first."""
        groups: dict[Family | None, list[Document]] = {}
        for document in self.documents:
            groups.setdefault(document.family, []).append(document)
        ordered = sorted(groups.items(), key=lambda group: -sum(len(document.parsed.body) for document in group[1]))
        added = self.joining.prefixes
        return [
            MergedModel(family, documents, self.names, _prefixes(family, documents, added))
            for family, documents in ordered
        ]

    @cached_property
    def prefixes(self) -> dict[str, str]:
        """`cim:` is the namespace of most of the model."""
        return {prefix: iri for merged in reversed(self.merged_models) for prefix, iri in merged.prefixes.items()}

    @cached_property
    def names(self) -> dict[Document, str]:
        """Each document's named graph: its header's identifier, else a name made from the file's."""
        names: dict[Document, str] = {}
        uses: Counter[str] = Counter()
        for document in self.documents:
            name = _UNNAMED_DOCUMENT + quote(PurePosixPath(document.file).name, errors="replace")
            if document.header and not is_blank(document.header.iri):
                name = document.header.iri
            uses[name] += 1
            names[document] = name if uses[name] == 1 else f"{name}/{uses[name]}"
        return names

    @cached_property
    def reused_header_ids(self) -> frozenset[str]:
        headers = {document.header.iri for document in self.documents if document.header}
        return frozenset().union(
            *(headers.intersection(document.parsed.body.types.subjects) for document in self.documents)
        )

    def header_table(self, document: Document) -> Table:
        """The header for merging. If an object has its identifier too, `#header` keeps the two apart."""

        def own(term: Term) -> Term:
            return f"{term}#header" if term in self.reused_header_ids else term

        if not self.reused_header_ids:
            return document.header_table
        return Table.from_triples(
            (str(own(subject)), name, own(value)) for subject, name, value in document.header_table
        )


def _prefixes(family: Family | None, documents: list[Document], added: Mapping[str, str]) -> dict[str, str]:
    declared = {prefix: iri for document in documents for prefix, iri in document.parsed.namespaces.items() if prefix}
    declared |= added
    if family:
        return declared | PREFIXES | family.namespaces
    used = Counter(namespace_of(class_) for document in documents for class_ in document.parsed.body.types.values)
    cim = next((namespace for namespace, _ in used.most_common() if is_cim_namespace(namespace)), None)
    return declared | PREFIXES | ({"cim": cim} if cim else {})
