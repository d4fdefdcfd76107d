"""A shapes graph as plain dictionaries, which are quick to build and to cache."""

import hashlib
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import PurePosixPath
from typing import TypeAlias

import pyoxigraph as ox

from cimgraph.errors import InputError
from cimgraph.rdf.hazards import harmless
from cimgraph.rdf.oxigraph import triples_of
from cimgraph.rdf.terms import OWL, RDF, RDFS, SH, SUBCLASS_OF, TYPE, Literal, Term, Triple, text_of

Nodes: TypeAlias = dict[str, dict[str, list[Term]]]

SUFFIXES = {
    ".ttl": ox.RdfFormat.TURTLE,
    ".shacl": ox.RdfFormat.TURTLE,
    ".n3": ox.RdfFormat.N3,
    ".nt": ox.RdfFormat.N_TRIPLES,
    ".nq": ox.RdfFormat.N_QUADS,
    ".trig": ox.RdfFormat.TRIG,
    ".rdf": ox.RdfFormat.RDF_XML,
    ".jsonld": ox.RdfFormat.JSON_LD,
}
TARGETS = tuple(SH + name for name in ("targetClass", "targetNode", "targetSubjectsOf", "targetObjectsOf", "target"))
_CLASSES = (RDFS + "Class", OWL + "Class")
_NO_VALUES: Mapping[str, list[Term]] = {}


class ShapeError(Exception):
    """A shape that cannot be run."""


class Shapes:
    def __init__(self, nodes: Nodes) -> None:
        self.nodes = nodes

    @classmethod
    def parse(cls, content: bytes | str, file: str, *, base: str = "urn:cimgraph:shapes/") -> "Shapes":
        suffix = PurePosixPath(file).suffix.lower()
        syntax = ox.RdfFormat.RDF_XML if suffix in (".xml", ".owl") else SUFFIXES.get(suffix, ox.RdfFormat.TURTLE)
        if isinstance(content, bytes):
            is_utf16 = content.startswith((b"\xff\xfe", b"\xfe\xff"))
            content = (
                content.decode("utf-16", "replace").encode() if is_utf16 else content.removeprefix(b"\xef\xbb\xbf")
            )
            content = harmless(content, syntax, file)
        try:
            quads = ox.parse(content, syntax, base_iri=base)
            return cls.from_triples(_relabelled(triples_of(quads), file))
        except SyntaxError as error:
            raise InputError(f"invalid {syntax.name}: {error.msg}", file=file, line=error.lineno) from None

    @classmethod
    def from_triples(cls, triples: Iterable[Triple]) -> "Shapes":
        nodes: Nodes = {}
        for subject, property_, value in triples:
            nodes.setdefault(subject, {}).setdefault(property_, []).append(value)
        for properties in nodes.values():
            for property_, values in properties.items():
                if len(values) > 1:
                    properties[property_] = list(dict.fromkeys(values))
        return cls(nodes)

    @classmethod
    def union(cls, parts: Iterable["Shapes"]) -> "Shapes":
        nodes: Nodes = {}
        for part in parts:
            for node, properties in part.nodes.items():
                known = nodes.get(node)
                if known is not None:
                    added = {name: list(dict.fromkeys(known.get(name, []) + new)) for name, new in properties.items()}
                    properties = known | added
                nodes[node] = properties
        return cls(nodes)

    def __getitem__(self, node: Term) -> Mapping[str, list[Term]]:
        return self.nodes.get(node, _NO_VALUES) if isinstance(node, str) else _NO_VALUES

    def all(self, node: Term, property_: str) -> Sequence[Term]:
        return self[node].get(property_, ())

    def one(self, node: Term, property_: str) -> Term | None:
        return next(iter(self.all(node, property_)), None)

    def texts(self, node: Term, property_: str) -> list[str]:
        return [text_of(value) for value in self.all(node, property_)]

    def text(self, node: Term, property_: str) -> str | None:
        """One of the texts: English if there is a choice."""
        values = self.all(node, property_)
        if len(values) > 1:
            values = sorted(
                values, key=lambda v: (isinstance(v, Literal) and v.language[:2] not in ("", "en"), text_of(v))
            )
        return text_of(values[0]) if values else None

    def items(self, head: Term) -> list[Term]:
        """The members of an RDF list."""
        found: list[Term] = []
        while head != RDF + "nil":
            first, rest = self.all(head, RDF + "first"), self.all(head, RDF + "rest")
            if len(first) != 1 or len(rest) != 1 or len(found) > len(self.nodes):
                raise ShapeError("an RDF list was expected")
            found.append(first[0])
            head = rest[0]
        return found

    def is_deactivated(self, node: Term) -> bool:
        return self.text(node, SH + "deactivated") in ("true", "1")

    def triples(self, subject: Term | None, property_: str | None, value: Term | None) -> Iterator[Triple]:
        nodes: Iterable[Term] = self.nodes
        if subject is not None:
            nodes = (subject,)
        elif property_ is not None:
            nodes = self._holders.get(property_, ())
        for node in nodes:
            properties = self[node]
            for name in properties if property_ is None else (property_,):
                yield from ((str(node), name, each) for each in properties.get(name, ()) if value in (None, each))

    @cached_property
    def _holders(self) -> dict[str, list[str]]:
        """The nodes that have each property. pySHACL asks for some once for every shape."""
        found: dict[str, list[str]] = {}
        for node, properties in self.nodes.items():
            for name in properties:
                found.setdefault(name, []).append(node)
        return found

    @cached_property
    def roots(self) -> list[str]:
        """The shapes that have targets."""
        return [
            node
            for node, properties in self.nodes.items()
            if (not properties.keys().isdisjoint(TARGETS) or self.is_class(node)) and not self.is_deactivated(node)
        ]

    def is_class(self, node: str) -> bool:
        """Whether the shape is a class too, and so targets its instances."""
        types = self.all(node, TYPE)
        has_class_type = any(each in _CLASSES or RDFS + "Class" in self.all(each, SUBCLASS_OF) for each in types)
        return has_class_type and any(str(name).startswith(SH) for name in (*types, *self[node]))

    @cached_property
    def parents(self) -> dict[Term, str]:
        """For a property shape or a SPARQL constraint, the first shape that uses it."""
        found: dict[Term, str] = {}
        for node, properties in self.nodes.items():
            for child in (*properties.get(SH + "property", ()), *properties.get(SH + "sparql", ())):
                found.setdefault(child, node)
        return found

    def lineage(self, node: str) -> list[str]:
        """The node and the shapes above it."""
        line = [node]
        while line[-1] in self.parents and self.parents[line[-1]] not in line:
            line.append(self.parents[line[-1]])
        return line

    def below(self, node: Term) -> list[str]:
        """The node and all that it refers to, at any depth."""
        found = {node: None}
        waiting = [node]
        while waiting:
            for values in self[waiting.pop()].values():
                new = [value for value in values if value not in found and value in self.nodes]
                found.update(dict.fromkeys(new))
                waiting += new
        return [str(each) for each in found]

    @cached_property
    def declarers(self) -> list[str]:
        """The nodes that declare prefixes for SPARQL."""
        return [node for node, properties in self.nodes.items() if SH + "declare" in properties]


def _relabelled(triples: Iterable[Triple], file: str) -> Iterator[Triple]:
    """Blank nodes get labels that are the same on each reading and differ between files."""
    prefix = "_:s" + hashlib.sha256(file.encode(errors="replace")).hexdigest()[:8]
    labels: dict[str, str] = {}
    for subject, property_, value in triples:
        if subject.startswith("_:"):
            subject = labels.setdefault(subject, f"{prefix}n{len(labels)}")
        if isinstance(value, str) and value.startswith("_:"):
            value = labels.setdefault(value, f"{prefix}n{len(labels)}")
        yield subject, property_, value
