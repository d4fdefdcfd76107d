"""Reading a user's ontology or data. Nothing that a file refers to is ever fetched."""

import io
import re
from collections.abc import Iterable
from pathlib import PurePosixPath
from typing import IO, Any, NamedTuple, cast

import pyoxigraph as ox

from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.identifiers import UUID_PREFIX, iri_of
from cimgraph.cimxml.namespaces import ID
from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from cimgraph.model.joined_graphs import Origin
from cimgraph.rdf.hazards import refuse_hazards
from cimgraph.rdf.oxigraph import from_oxigraph
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import Term, Triple
from cimgraph.rdf.xml_entities import expanded_pieces

SYNTAXES = {
    ".ttl": ox.RdfFormat.TURTLE,
    ".trig": ox.RdfFormat.TRIG,
    ".n3": ox.RdfFormat.N3,
    ".nt": ox.RdfFormat.N_TRIPLES,
    ".nq": ox.RdfFormat.N_QUADS,
    ".jsonld": ox.RdfFormat.JSON_LD,
    # These may hold any syntax, so their content decides.
    ".json": None,
    ".owl": None,
    ".rdf": None,
    ".rdfs": None,
    ".xml": None,
}
_XML = re.compile(r"<(?:[?!]|[\w.:-]+\s)")
_JSON = re.compile(r'\{\s*["}]|\[\s*\{')
_OWL_TEXT = re.compile(r"^(?:Prefix|Ontology)\s*[(:]", re.MULTILINE)
_NO_RDF = "is not an RDF syntax; save the ontology as RDF/XML or Turtle"
_PARSER_PLACE = re.compile(r"^Parser error (?:at|between) [^:]*: ")


class RdfFile(NamedTuple):
    table: Table
    prefixes: dict[str, str]
    origin: Origin


def text_in(source: Source) -> str:
    with source.open() as stream:
        return "".join(Decoder(stream, source.name))


def read_rdf(source: Source, name: str, blank_prefix: str) -> RdfFile:
    """All of the file's graphs as one. `name` is the base IRI, and `blank_prefix` keeps files' blank nodes apart."""
    text, file = text_in(source), source.name
    syntax = SYNTAXES.get(PurePosixPath(file).suffix.lower()) or _syntax_of(text.lstrip(), file)
    feed, terms = _Feed(_pieces(text, syntax, file)), _Terms(name, blank_prefix, file)
    triples: list[Triple] = []
    lines: dict[tuple[str, str | None], int] = {}
    try:
        parser = ox.parse(cast(IO[bytes], feed), syntax, base_iri=name)
        for quad in parser:
            if not triples:  # in XML and JSON they go out of scope
                declared = parser.prefixes
            if syntax == ox.RdfFormat.N3 and not isinstance(quad.graph_name, ox.DefaultGraph):
                raise InputError("N3 formulas and rules are not read", file=file, line=feed.line)
            subject, property_ = str(terms[quad.subject]), str(terms[quad.predicate])
            triples.append((subject, property_, terms[quad.object]))
            lines.setdefault((subject, None), feed.line)
            lines.setdefault((subject, property_), feed.line)
    except SyntaxError as error:
        line = feed.line if syntax == ox.RdfFormat.RDF_XML else error.lineno
        cause = _PARSER_PLACE.sub("", error.msg)[:300]
        raise InputError(f"invalid {syntax.name}: {cause}", file=file, line=line) from None
    if not triples:
        hint = "; JSON needs an @context" if syntax == ox.RdfFormat.JSON_LD else ""
        raise InputError(f"the file holds no RDF statement{hint}", file=file)
    prefixes = {prefix: ID if iri == name + "#" else iri for prefix, iri in (declared | parser.prefixes).items()}
    return RdfFile(Table.from_triples(triples), prefixes, Origin(file, lines))


def _syntax_of(text: str, file: str) -> ox.RdfFormat:
    if _XML.match(text):
        return ox.RdfFormat.RDF_XML
    if _JSON.match(text):
        return ox.RdfFormat.JSON_LD
    if _OWL_TEXT.search(text, 0, 10_000):
        raise InputError(f"OWL's functional or Manchester syntax {_NO_RDF}", file=file)
    return ox.RdfFormat.TRIG  # includes Turtle and N-Triples


def _pieces(text: str, syntax: ox.RdfFormat, file: str) -> Iterable[tuple[int, str]]:
    refuse_hazards(text, syntax, file)
    if syntax == ox.RdfFormat.JSON_LD:
        return [(0, text)]  # its parser holds statements back, so their lines are unknown
    if syntax != ox.RdfFormat.RDF_XML:
        return enumerate(io.StringIO(text, newline=""), 1)
    pieces = list(expanded_pieces(text, file))
    if pieces[0][1].startswith("<Ontology") and "rdf:about=" not in pieces[0][1]:
        raise InputError(f"OWL/XML {_NO_RDF}", file=file)
    return pieces


class _Feed:
    """Hands the parser one piece at a time, so that the line of each statement is known."""

    def __init__(self, pieces: Iterable[tuple[int, str]]) -> None:
        self._pieces = iter(pieces)
        self._rest = memoryview(b"")
        self.line = 0

    def read(self, size: int) -> bytes:
        while not self._rest and (piece := next(self._pieces, None)):
            self.line, self._rest = piece[0], memoryview(piece[1].encode())
        given, self._rest = self._rest[:size], self._rest[size:]
        return bytes(given)


class _Terms(dict[Any, Term]):
    """Objects get the IRIs that they have in CIMXML, and blank nodes the same labels in every run."""

    def __init__(self, base: str, blank_prefix: str, file: str) -> None:
        self._own, self._blank_prefix, self._file = base + "#", blank_prefix, file

    def __missing__(self, parsed: Any) -> Term:
        if not isinstance(parsed, ox.NamedNode | ox.BlankNode | ox.Literal):
            raise InputError("triple terms and N3 variables are not read", file=self._file)
        term = f"_:{self._blank_prefix}{len(self)}" if isinstance(parsed, ox.BlankNode) else from_oxigraph(parsed)
        if isinstance(term, str) and term.startswith((self._own, UUID_PREFIX)):
            term = iri_of(term[len(self._own) - 1 :] if term.startswith(self._own) else term)
        self[parsed] = term
        return term
