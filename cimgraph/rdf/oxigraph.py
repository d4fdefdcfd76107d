"""Moving terms into and out of Oxigraph, in bulk and as text, which is far quicker than term by term."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import TypeAlias

import pyoxigraph as ox

from cimgraph.rdf.terms import LANG_STRING, STRING, XSD, Literal, Term, Triple, ntriples

Row: TypeAlias = tuple[Term | None, ...]

_FLOAT, _DOUBLE = XSD + "float", XSD + "double"
_ESCAPE = re.compile(r"\\(?:u([0-9A-Fa-f]{4})|U([0-9A-Fa-f]{8})|(.))")
_ESCAPED = {"t": "\t", "n": "\n", "r": "\r", "b": "\b", "f": "\f"}


def stored_form(term: Term) -> str:
    """N-Triples for the store. Oxigraph would round an xsd:float to 32 bits, so it becomes an xsd:double."""
    if isinstance(term, Literal) and term.datatype == _FLOAT:
        return ntriples(Literal(term.text, _DOUBLE))
    return ntriples(term)


def as_stored(literals: Sequence[Term]) -> list[Term]:
    """Each in the spelling that a store gives back."""
    rows = " ".join(f"({number} {stored_form(term)})" for number, term in enumerate(literals))
    try:
        found = (
            ask_oxigraph(f"SELECT ?value {{ VALUES (?number ?value) {{ {rows} }} }} ORDER BY ?number") if rows else []
        )
    except SyntaxError:  # SPARQL's parser is stricter about IRIs and languages than a lenient load
        return [each for term in literals for each in as_stored([term])] if len(literals) > 1 else list(literals)
    return [value or term for (value,), term in zip(found, literals, strict=True)]


def ask_oxigraph(query: str) -> list[Row]:
    """The rows of a SELECT that needs no data."""
    solutions = ox.Store().query(query)
    assert isinstance(solutions, ox.QuerySolutions)
    return rows_of(solutions.serialize(format=ox.QueryResultsFormat.TSV) or b"")[1]


def rows_of(tsv: bytes) -> tuple[tuple[str, ...], list[Row]]:
    """The variables and rows of a result in SPARQL's TSV format."""
    head, _, body = tsv.decode().partition("\n")
    variables = tuple(name[1:] for name in head.split("\t") if name)
    if not variables:
        return (), [()] * body.count("\n")
    cells = body.replace("\n", "\t").split("\t")[:-1]
    terms = {cell: _term(cell) for cell in set(cells)}
    return variables, list(zip(*[map(terms.__getitem__, cells)] * len(variables), strict=True))


def _term(cell: str) -> Term | None:
    if not cell:
        return None
    if cell[0] == "<":
        return cell[1:-1]
    if cell[0] == "_":
        return cell
    if cell[0] == '"':
        text, _, suffix = cell[1:].rpartition('"')
        text = unescaped(text)
        if suffix.startswith("@"):
            return Literal(text, LANG_STRING, suffix[1:])
        return Literal(text, suffix[3:-1] or STRING)
    if cell in ("true", "false"):
        return Literal(cell, XSD + "boolean")
    return Literal(cell, _DOUBLE if "e" in cell.lower() else XSD + ("decimal" if "." in cell else "integer"))


def unescaped(text: str) -> str:
    return _ESCAPE.sub(_unescaped, text)


def _unescaped(escape: re.Match[str]) -> str:
    return _ESCAPED.get(escape[3], escape[3]) if escape[3] else chr(int(escape[1] or escape[2], 16))


def from_oxigraph(term: ox.NamedNode | ox.BlankNode | ox.Literal | ox.Triple, blank_prefix: str = "") -> Term:
    if isinstance(term, ox.NamedNode):
        return term.value
    if isinstance(term, ox.BlankNode):
        return f"_:{blank_prefix}{term.value}"
    if isinstance(term, ox.Literal):
        return Literal(term.value, term.datatype.value, term.language or "")
    return Literal(str(term))


def to_oxigraph(term: Term) -> ox.NamedNode | ox.BlankNode | ox.Literal:
    if isinstance(term, str):
        return ox.BlankNode(term[2:]) if term.startswith("_:") else ox.NamedNode(term)
    if term.language:
        return ox.Literal(term.text, language=term.language)
    return ox.Literal(term.text, datatype=ox.NamedNode(term.datatype))


def triples_of(quads: Iterable[ox.Quad | ox.Triple], blank_prefix: str = "") -> Iterator[Triple]:
    convert = partial(from_oxigraph, blank_prefix=blank_prefix)
    return ((str(convert(quad.subject)), quad.predicate.value, convert(quad.object)) for quad in quads)
