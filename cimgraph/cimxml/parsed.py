"""One CIMXML document as it was read."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.sources import Source
from cimgraph.rdf.statements import Statements

ENCODING_RULE = "452-utf8-encoding"
SYNTAX_RULE = "452-cimxml-syntax"
NO_RULE = ""  # for what is legal, but passes into no export


class Flaw(NamedTuple):
    """A fault of the file that did not stop the reading."""

    rule: str
    message: str
    line: int
    focus: str | None = None
    value: str | None = None


@dataclass
class Difference:
    preconditions: Statements = field(default_factory=Statements)
    reverse: Statements = field(default_factory=Statements)
    forward: Statements = field(default_factory=Statements)


@dataclass(eq=False)
class ParsedFile:
    source: Source
    body: Statements = field(default_factory=Statements)
    header: Header | None = None
    difference: Difference | None = None
    namespaces: dict[str, str] = field(default_factory=dict)
    base: str = ""
    sha256: str = ""
    flaws: list[Flaw] = field(default_factory=list)
    # The graphs that an export holds beside the model's documents, by name. Its first document carries them.
    joined: dict[str, Statements] = field(default_factory=dict, kw_only=True)
    # Terms that were moved to the namespaces of the rest of the model: each as it was written, and where they were.
    written_names: dict[str, str] = field(default_factory=dict, kw_only=True)
    moved_from: frozenset[str] = field(default=frozenset(), kw_only=True)

    @property
    def file(self) -> str:
        return self.source.name

    @property
    def sections(self) -> list[Statements]:
        """The body, the header and the parts of a difference model."""
        header = [self.header.statements] if self.header else []
        return [self.body, *header, *(vars(self.difference).values() if self.difference else ())]

    def renamed(self, names: Mapping[str, str]) -> Self:
        """A copy with other IRIs for these properties and nodes."""
        if not names:
            return self
        header, difference = self.header, self.difference
        if header:
            header = replace(header, iri=names.get(header.iri, header.iri), statements=header.statements.renamed(names))
        if difference:
            difference = Difference(*(section.renamed(names) for section in vars(difference).values()))
        flaws = [flaw._replace(focus=names.get(flaw.focus or "", flaw.focus)) for flaw in self.flaws]
        return replace(self, body=self.body.renamed(names), header=header, difference=difference, flaws=flaws)

    def as_written(self) -> Self:
        """With each term in the namespace that the file gave it."""
        return replace(self.renamed(self.written_names), written_names={}) if self.written_names else self
