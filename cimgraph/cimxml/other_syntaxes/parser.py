"""Parsing Turtle, TriG, N-Quads, N-Triples and JSON-LD into statements with their lines."""

import hashlib
import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache
from pathlib import PurePosixPath
from typing import IO, cast

import pyoxigraph as ox

from cimgraph.cimxml.identifiers import iri_of, safe_iri
from cimgraph.cimxml.namespaces import ID
from cimgraph.errors import InputError
from cimgraph.rdf.hazards import harmless
from cimgraph.rdf.statements import NODE, TEXT, Statement
from cimgraph.rdf.terms import STRING, TYPE

SYNTAXES = {
    ".ttl": ox.RdfFormat.TURTLE,
    ".turtle": ox.RdfFormat.TURTLE,
    ".trig": ox.RdfFormat.TRIG,
    ".nq": ox.RdfFormat.N_QUADS,
    ".nquads": ox.RdfFormat.N_QUADS,
    ".nt": ox.RdfFormat.N_TRIPLES,
    ".jsonld": ox.RdfFormat.JSON_LD,
}
DEFAULT_GRAPH = ""
_BASE = "cimgraph:/"


@dataclass
class Parsed:
    graphs: dict[str, list[Statement]] = field(default_factory=dict)
    prefixes: dict[str, str] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)  # of blank nodes: ours by the file's


def syntax_of(name: str) -> ox.RdfFormat | None:
    return SYNTAXES.get(PurePosixPath(name).suffix.lower())


def parse_rdf(content: bytes, file: str) -> Parsed:
    syntax = syntax_of(file)
    assert syntax is not None
    content = harmless(content.removeprefix(b"\xef\xbb\xbf"), syntax, file)
    if syntax == ox.RdfFormat.JSON_LD:
        try:  # only with its keys in streaming order does each statement come with its own line
            return _parse(content, ox.RdfFormat.STREAMING_JSON_LD, file)
        except InputError:
            pass
    return _parse(content, syntax, file)


class _Lines:
    """Hands the parser one line at a time, which tells where each statement ends."""

    def __init__(self, content: bytes) -> None:
        self._stream = io.BytesIO(content)
        self._passed = 0
        self.line = 1

    def read(self, size: int) -> bytes:
        text = self._stream.readline(size)
        if text:
            self.line = self._passed + 1
            self._passed += text[-1] == ord("\n")
        return text


def _parse(content: bytes, syntax: ox.RdfFormat, file: str) -> Parsed:
    parsed, lines = Parsed(), _Lines(content)
    name, identify = cache(safe_iri), cache(_identified)
    seed = hashlib.sha256(content).hexdigest()[:16]

    def node(term: object) -> str:
        if isinstance(term, ox.NamedNode):
            return identify(term.value)
        if isinstance(term, ox.BlankNode):
            return parsed.labels.setdefault(f"_:{term.value}", f"_:b{seed}{len(parsed.labels)}")
        raise InputError("CIM has no statements about statements (RDF-star)", file=file, line=lines.line)

    # Oxigraph has no loader for remote JSON-LD contexts unless it is given one.
    quads = ox.parse(cast("IO[bytes]", lines), syntax, base_iri=_BASE, lenient=True)
    for quad in _guarded(quads, file, lines):
        property_, term, graph = name(quad.predicate.value), quad.object, quad.graph_name
        if isinstance(term, ox.Literal):
            datatype = term.datatype.value
            value, kind = term.value, TEXT if datatype == STRING else name(datatype)
            kind = f"@{term.language.lower()}" if term.language else kind
        else:
            value, kind = name(term.value) if property_ == TYPE and isinstance(term, ox.NamedNode) else node(term), NODE
        statements = parsed.graphs.setdefault(DEFAULT_GRAPH if isinstance(graph, ox.DefaultGraph) else graph.value, [])
        statements.append(Statement(node(quad.subject), property_, value, kind, lines.line))
    parsed.prefixes = dict(quads.prefixes)
    return parsed


def _identified(iri: str) -> str:
    """A relative IRI is read as CIMXML's references are. What cimgraph has named already keeps its name."""
    return safe_iri(iri) if iri.startswith(ID) else iri_of(iri.removeprefix(_BASE))


def _guarded(quads: Iterator[ox.Quad], file: str, lines: _Lines) -> Iterator[ox.Quad]:
    try:
        yield from quads
    except (SyntaxError, OSError, MemoryError) as error:
        cause = f"not readable as RDF: {getattr(error, 'msg', error)}"
        raise InputError(cause, file=file, line=getattr(error, "lineno", None) or lines.line) from None
