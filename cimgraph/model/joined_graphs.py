"""What is known about the graphs that are joined to a model, beyond their triples."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.rdf.statements import Statements
from cimgraph.rdf.table import Table

INFERRED_GRAPH = "urn:cimgraph:graph:inferred"


class Origin(NamedTuple):
    file: str
    lines: Mapping[tuple[str, str | None], int]  # by subject and property; under None the subject's first


class Inconsistency(NamedTuple):
    focus: str
    message: str
    property: str | None = None


@dataclass(frozen=True)
class Joining:
    prefixes: Mapping[str, str] = field(default_factory=dict)
    origins: Mapping[str, Origin] = field(default_factory=dict)  # by graph name
    inconsistencies: Callable[[], Iterable[Inconsistency]] | None = None  # None where no OWL reasoner ran
    has_reasoned: bool = False  # an export brings its inferred graph, but not the contradictions that were found


def carried_graphs(parsed_files: Iterable[ParsedFile]) -> tuple[dict[str, Table], Joining]:
    """The joined graphs that exports bring along. Those of one name become one, and findings name its first file."""
    graphs: dict[str, Statements] = {}
    origins: dict[str, Origin] = {}
    for parsed_file in parsed_files:
        for name, statements in parsed_file.joined.items():
            graphs.setdefault(name, Statements()).extend(statements)
            if name not in origins and name != INFERRED_GRAPH:
                origins[name] = Origin(parsed_file.file.rpartition("/")[0], _first_lines(statements))
    return {name: Table.from_statements(said, {}) for name, said in graphs.items()}, Joining(origins=origins)


def _first_lines(statements: Statements) -> dict[tuple[str, str | None], int]:
    lines: dict[tuple[str, str | None], int] = {}
    for subject, property_, _, _, line in sorted(statements, key=lambda each: each.line):
        lines.setdefault((subject, None), line)
        lines.setdefault((subject, property_), line)
    return lines
