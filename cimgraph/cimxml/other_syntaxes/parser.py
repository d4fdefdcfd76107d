"""Parsing Turtle, TriG, N-Quads, N-Triples and JSON-LD into statements with their lines."""

import hashlib
import io
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import PurePosixPath
from typing import IO, cast

import pyoxigraph as ox

from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.identifiers import iri_of, safe_iri
from cimgraph.cimxml.namespaces import ID
from cimgraph.cimxml.other_syntaxes.contexts import Contexts
from cimgraph.cimxml.other_syntaxes.json_ld import Piece, StreamingLayout
from cimgraph.cimxml.parsed import SYNTAX_RULE, Flaw
from cimgraph.cimxml.sources import AnyPath
from cimgraph.errors import InputError
from cimgraph.rdf.hazards import refuse_hazards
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
    ".json": ox.RdfFormat.JSON_LD,
}
DEFAULT_GRAPH = ""
_BASE = "cimgraph:/"
_PLACE = re.compile(r"^Parser error (at|between) line .*?: ")  # for JSON-LD not that in the file


@dataclass
class Parsed:
    graphs: dict[str, list[Statement]] = field(default_factory=dict)
    prefixes: dict[str, str] = field(default_factory=dict)
    labels: dict[str, str] = field(default_factory=dict)  # of blank nodes: ours by the file's
    flaws: list[Flaw] = field(default_factory=list)


def parse_rdf(content: bytes, file: str, contexts: Mapping[str, AnyPath]) -> Parsed:
    syntax = SYNTAXES[PurePosixPath(file).suffix.lower()]
    seed = hashlib.sha256(content).hexdigest()[:16]
    text, flaws = _decoded(content, file)
    if syntax != ox.RdfFormat.JSON_LD:
        refuse_hazards(text, syntax, file)
        parsed = _parse(_Feed(_lines(text)), syntax, file, seed)
    else:
        known = Contexts(file, contexts)
        layout = StreamingLayout(known.self_contained(text), file, known)
        parsed = _parse(_Feed(iter(layout)), ox.RdfFormat.STREAMING_JSON_LD, file, seed)
        message = "No context defines this key or its prefix, so its value was not read."
        flaws += (Flaw(SYNTAX_RULE, message, line, value=key) for key, line in layout.undefined)
    parsed.flaws = flaws
    return parsed


def self_contained(content: bytes, file: str, contexts: Mapping[str, AnyPath]) -> bytes:
    """The file, readable without `contexts`."""
    if SYNTAXES[PurePosixPath(file).suffix.lower()] != ox.RdfFormat.JSON_LD:
        return content
    text = _decoded(content, file)[0]
    whole = Contexts(file, contexts).self_contained(text)
    return content if whole == text else whole.encode()


def _decoded(content: bytes, file: str) -> tuple[str, list[Flaw]]:
    """The text, with a line feed at the end of each line, and what was wrong with its encoding."""
    decoder = Decoder(io.BytesIO(content), file)
    text = "".join(decoder)
    for flaw in decoder.flaws:
        if (flaw.value or "").startswith("0x"):  # unlike XML, these syntaxes cannot name a code page
            raise InputError(f"byte {flaw.value} is not UTF-8; save the file as UTF-8", file=file, line=flaw.line)
    return text if "\n" in text else text.replace("\r", "\n"), decoder.flaws


def _lines(text: str) -> Iterator[Piece]:
    return (Piece(line, number, number) for number, line in enumerate(io.StringIO(text, newline="\n"), 1))


class _Feed:
    """Hands the parser one piece at a time, which tells where each statement ends."""

    def __init__(self, pieces: Iterator[Piece]) -> None:
        self._pieces = pieces
        self._rest = io.BytesIO()
        self.line = self.object_line = 1

    def read(self, size: int) -> bytes:
        if data := self._rest.read(size):
            return data
        text, self.line, self.object_line = next(self._pieces, ("", self.line, self.object_line))
        self._rest = io.BytesIO(text.encode())
        return self._rest.read(size)


def _parse(lines: _Feed, syntax: ox.RdfFormat, file: str, seed: str) -> Parsed:
    parsed = Parsed()
    name, identify = cache(safe_iri), cache(_identified)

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
        home = (
            graph.value
            if isinstance(graph, ox.NamedNode)
            else DEFAULT_GRAPH
            if isinstance(graph, ox.DefaultGraph)
            else node(graph)
        )
        line = lines.object_line if property_ == TYPE else lines.line
        parsed.graphs.setdefault(home, []).append(Statement(node(quad.subject), property_, value, kind, line))
    parsed.prefixes = dict(quads.prefixes)
    return parsed


def _identified(iri: str) -> str:
    """A relative IRI is read as CIMXML's references are. What cimgraph has named already keeps its name."""
    return safe_iri(iri) if iri.startswith(ID) else iri_of(iri.removeprefix(_BASE))


def _guarded(quads: Iterator[ox.Quad], file: str, lines: _Feed) -> Iterator[ox.Quad]:
    try:
        yield from quads
    except (SyntaxError, OSError, MemoryError) as error:
        cause = f"not readable as RDF: {_PLACE.sub('', str(getattr(error, 'msg', error)))}"
        raise InputError(cause, file=file, line=lines.line) from None
