"""One CIMXML document as it was read."""

from dataclasses import dataclass, field
from typing import NamedTuple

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

    @property
    def file(self) -> str:
        return self.source.name
