"""What is known about the graphs that are joined to a model, beyond their triples."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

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
