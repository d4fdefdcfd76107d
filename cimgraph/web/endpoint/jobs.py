"""What the server asks of a worker process, and what it gets back."""

from dataclasses import dataclass
from typing import NamedTuple

from cimgraph.rdf.oxigraph import Row
from cimgraph.sparql.execution.session import Graphs
from cimgraph.sparql.planning.statistics import Statistics
from cimgraph.sparql.planning.terms import NamedTerms

MEGABYTE = 1 << 20


@dataclass(frozen=True, kw_only=True)
class Limits:
    seconds: float = 60
    memory: int = 2048 * MEGABYTE  # resident, of one worker
    result: int = 256 * MEGABYTE
    workers: int = 4


class RefusedError(Exception):
    """A request that gets no answer, with its HTTP status, and the line of the query that is to blame."""

    def __init__(self, status: int, reason: str, line: int | None = None) -> None:
        super().__init__(status, reason, line)
        self.status, self.reason, self.line = status, reason, line

    def __str__(self) -> str:
        return f"line {self.line}: {self.reason}" if self.line else self.reason


class Inspect(NamedTuple):
    """Check a query and give its `Needs`. Even parsing can crash or run away, so the server leaves it to a worker."""

    text: str
    prefixes: dict[str, str]


class Needs(NamedTuple):
    iris: frozenset[str]
    terms: NamedTerms
    gives_graph: bool
    names_graphs: bool
    has_dataset: bool  # by FROM


class Run(NamedTuple):
    """Answer an inspected query: with bytes of the media type, or without one with a `Preview`."""

    text: str
    prefixes: dict[str, str]
    store: str
    statistics: Statistics
    graphs: Graphs | None  # None: as its FROM says
    media_type: str | None
    size_limit: int


class Preview(NamedTuple):
    variables: tuple[str, ...]
    rows: list[Row]
    is_complete: bool
