"""The IRIs that a query looks for, by the part that they play in it."""

from collections.abc import Mapping
from typing import NamedTuple

from cimgraph.rdf.terms import TYPE
from cimgraph.sparql.parser import NotUnderstoodError
from cimgraph.sparql.planning.algebra import Rows, Triple
from cimgraph.sparql.planning.translation import translate


class NamedTerms(NamedTuple):
    properties: tuple[str, ...] = ()
    classes: tuple[str, ...] = ()  # after rdf:type
    others: tuple[str, ...] = ()


def named_terms(text: str, prefixes: Mapping[str, str]) -> NamedTerms:
    """Not those that it only writes, as in the template of CONSTRUCT, nor those that it asks another server for."""
    try:
        bodies = list(translate(text, prefixes).query.body.walk())
    except NotUnderstoodError:
        return NamedTerms()
    operators = [operator for body in bodies for operator in body.operators]
    triples = [each for each in operators if isinstance(each, Triple)]
    classes = [each.terms[1] for each in triples if each.path == f"<{TYPE}>"]
    others = [term for each in triples for term in each.terms]
    others += (term for body in bodies for each in body.conditions for term in each.choices)
    others += (
        term for each in operators if isinstance(each, Rows) for terms in each.choices.values() for term in terms
    )
    return NamedTerms(
        tuple(dict.fromkeys(name for each in triples for name in each.properties)),
        tuple(dict.fromkeys(term for term in classes if isinstance(term, str))),
        tuple(dict.fromkeys(term for term in others if isinstance(term, str) and term not in classes)),
    )
