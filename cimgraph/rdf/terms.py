"""RDF terms as plain values: a node is its IRI (or `_:label`), a literal keeps its written form."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeAlias

RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
RDFS = "http://www.w3.org/2000/01/rdf-schema#"
OWL = "http://www.w3.org/2002/07/owl#"
XSD = "http://www.w3.org/2001/XMLSchema#"
SH = "http://www.w3.org/ns/shacl#"

TYPE = RDF + "type"
SUBCLASS_OF = RDFS + "subClassOf"
STRING = XSD + "string"
LANG_STRING = RDF + "langString"

W3C_PREFIXES = {"rdf": RDF, "rdfs": RDFS, "owl": OWL, "xsd": XSD, "sh": SH}


class Literal(NamedTuple):
    text: str
    datatype: str = STRING
    language: str = ""


Term: TypeAlias = str | Literal
Triple: TypeAlias = tuple[str, str, Term]
Columns: TypeAlias = tuple[Sequence[Term], Sequence[Term]]  # the subjects and values of one property

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n", "\r": "\\r"})


def text_of(term: Term) -> str:
    return term if isinstance(term, str) else term.text


def is_blank(term: Term) -> bool:
    return isinstance(term, str) and term.startswith("_:")


def ntriples(term: Term) -> str:
    """The term as N-Triples, Turtle and SPARQL spell it."""
    if isinstance(term, str):
        return term if term.startswith("_:") else f"<{term}>"
    quoted = f'"{term.text.translate(_ESCAPES)}"'
    if term.language:
        return f"{quoted}@{term.language}"
    return quoted if term.datatype == STRING else f"{quoted}^^<{term.datatype}>"


def local_name(iri: str) -> str:
    """
    >>> local_name("http://iec.ch/TC57/CIM100#Switch.open")
    'Switch.open'
    """
    return iri[max(iri.rfind("#"), iri.rfind("/")) + 1 :]


def namespace_of(iri: str) -> str:
    return iri[: len(iri) - len(local_name(iri))]


def compact(iri: str, prefixes: Mapping[str, str]) -> str:
    """The IRI with a prefix, if one fits; for people to read."""
    namespace = namespace_of(iri)
    return next((f"{prefix}:{iri[len(namespace) :]}" for prefix, known in prefixes.items() if known == namespace), iri)
