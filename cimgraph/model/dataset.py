"""All documents of a model."""

from collections import Counter
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import PurePosixPath
from urllib.parse import quote

from cimgraph.cimxml.namespaces import PREFIXES
from cimgraph.cimxml.sources import Skipped
from cimgraph.model.document import Part
from cimgraph.model.joined_graphs import Joining
from cimgraph.model.merged import Assembly
from cimgraph.profiles.families import Family
from cimgraph.profiles.spelling import is_cim_namespace
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Term, is_blank, namespace_of

_UNNAMED_DOCUMENT = "urn:cimgraph:document:"


class Dataset:
    """`additions` are further graphs by name, such as the user's own ontologies."""

    def __init__(
        self,
        parts: Iterable[Part],
        skipped: Iterable[Skipped] = (),
        additions: Mapping[str, Table] | None = None,
        joining: Joining | None = None,
    ) -> None:
        self.parts = list(parts)
        self.skipped = list(skipped)
        self.additions = dict(additions or {})
        self.joining = joining or Joining()

    @property
    def carried(self) -> set[str]:
        """The names of the additions that came with the documents, in an export."""
        return {name for part in self.parts for name in part.document.joined}

    @cached_property
    def assemblies(self) -> list[Assembly]:
        """One for each family, the largest first."""
        groups: dict[Family | None, list[Part]] = {}
        for part in self.parts:
            groups.setdefault(part.family, []).append(part)
        ordered = sorted(groups.items(), key=lambda group: -sum(len(part.document.body) for part in group[1]))
        added = self.joining.prefixes
        return [Assembly(family, parts, self.names, _prefixes(family, parts, added)) for family, parts in ordered]

    @cached_property
    def prefixes(self) -> dict[str, str]:
        """`cim:` is the namespace of most of the model."""
        return {prefix: iri for assembly in reversed(self.assemblies) for prefix, iri in assembly.prefixes.items()}

    @cached_property
    def names(self) -> dict[Part, str]:
        """Each document's named graph: its header's identifier, else a name made from the file's."""
        names: dict[Part, str] = {}
        uses: Counter[str] = Counter()
        for part in self.parts:
            name = _UNNAMED_DOCUMENT + quote(PurePosixPath(part.file).name, errors="replace")
            if part.header and not is_blank(part.header.iri):
                name = part.header.iri
            uses[name] += 1
            names[part] = name if uses[name] == 1 else f"{name}/{uses[name]}"
        return names

    @cached_property
    def reused_header_ids(self) -> frozenset[str]:
        headers = {part.header.iri for part in self.parts if part.header}
        return frozenset().union(*(headers.intersection(part.document.body.types.subjects) for part in self.parts))

    def header_table(self, part: Part) -> Table:
        """The header for merging. If an object has its identifier too, `#header` keeps the two apart."""

        def own(term: Term) -> Term:
            return f"{term}#header" if term in self.reused_header_ids else term

        if not self.reused_header_ids:
            return part.header_table
        return Table.from_triples((str(own(subject)), name, own(value)) for subject, name, value in part.header_table)


def _prefixes(family: Family | None, parts: list[Part], added: Mapping[str, str]) -> dict[str, str]:
    declared = {prefix: iri for part in parts for prefix, iri in part.document.namespaces.items() if prefix}
    declared |= added
    if family:
        return declared | PREFIXES | family.namespaces
    used = Counter(namespace_of(class_) for part in parts for class_ in part.document.body.types.values)
    cim = next((namespace for namespace, _ in used.most_common() if is_cim_namespace(namespace)), None)
    return declared | PREFIXES | ({"cim": cim} if cim else {})
