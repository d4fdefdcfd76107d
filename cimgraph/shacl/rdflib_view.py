"""Our graphs as rdflib sees them, without a copy and with every literal as it was written."""

import logging
from collections.abc import Iterator
from typing import Any

import rdflib
from rdflib.store import Store
from rdflib.term import Node

from cimgraph.rdf.literals import is_well_formed
from cimgraph.rdf.terms import LANG_STRING, STRING, Literal, Term
from cimgraph.shacl.queries import Match

logging.getLogger("rdflib.term").setLevel(logging.ERROR)  # it logs a traceback for each ill-formed literal


def term_of(node: Node) -> Term:
    if isinstance(node, rdflib.Literal):
        if node.language:
            return Literal(str(node), LANG_STRING, node.language)
        return Literal(str(node), str(node.datatype or STRING))
    return f"_:{node}" if isinstance(node, rdflib.BNode) else str(node)


class _NotANumber(float):
    """Python refuses to order its own NaN and a decimal."""

    def __gt__(self, other: object) -> bool:
        return False


class Nodes(dict[Term, Node]):
    """The rdflib node of each term, made on first use."""

    def __missing__(self, term: Term) -> Node:
        node: Node
        if isinstance(term, str):
            node = rdflib.BNode(term[2:]) if term.startswith("_:") else rdflib.URIRef(term)
        elif term.datatype in (STRING, LANG_STRING):
            node = rdflib.Literal(term.text, lang=term.language or None)
        elif is_well_formed(term) is False:  # rdflib would take `inf` or `1_000` for a number
            node = rdflib.Literal(term.text)
            node._datatype, node._value, node._ill_typed = rdflib.URIRef(term.datatype), None, True
        else:
            node = rdflib.Literal(term.text, datatype=rdflib.URIRef(term.datatype), normalize=False)
            if term.text == "NaN":
                node._value = _NotANumber("nan")
        self[term] = node
        return node


class View(Store):
    """A read-only rdflib store."""

    def __init__(self, match: Match, nodes: Nodes) -> None:
        super().__init__()
        self._match = match
        self._nodes = nodes

    def triples(self, triple_pattern: Any, context: Any = None) -> Iterator[Any]:
        subject, property_, value = (None if node is None else term_of(node) for node in triple_pattern)
        if isinstance(property_, Literal):
            return
        nodes = self._nodes
        for found in self._match(subject, property_, value):
            # A literal as the subject of a pattern matches nothing, so it never comes back.
            yield (nodes[found[0]], nodes[found[1]], nodes[found[2]]), iter(())

    def add(self, triple: Any, context: Any, quoted: bool = False) -> None:
        """Ignored: pySHACL adds two axioms about OWL to every shapes graph."""
