"""Counts of an exporter's habits, stated on the first object that shows one, so that a rule reports it once.

`net:objectsWithoutUuid`: how many objects of the document have an identifier that does not end in a UUID.
`net:firstOfClass`, `net:objectsOfClass`: a class that has subclasses, and how many objects are of none of them.
"""

from collections.abc import Iterator
from itertools import chain

from cimgraph.cimxml.identifiers import UUID_PREFIX, is_uuid
from cimgraph.cimxml.namespaces import NET
from cimgraph.model.merged import MergedModel
from cimgraph.rdf.graph import reachable
from cimgraph.rdf.literals import literal_of
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SUBCLASS_OF, Term, Triple

TERMS = frozenset({"objectsWithoutUuid", "firstOfClass", "objectsOfClass"})

_UUID_LENGTH = 36
_LAST_DASH = slice(-13, -12)  # far cheaper to test than the whole pattern


def facts(merged: MergedModel) -> Table:
    return Table.from_triples(chain(_without_uuid(merged), _without_subclass(merged)), on_request=True)


def _without_uuid(merged: MergedModel) -> Iterator[Triple]:
    usual_length = len(UUID_PREFIX) + _UUID_LENGTH
    for document in merged.documents:
        others = {
            iri
            for iri in document.defined
            if not (len(iri) == usual_length and iri.startswith(UUID_PREFIX))
            and not (iri[_LAST_DASH] == "-" and is_uuid(iri[-_UUID_LENGTH:].lower()))
            and not iri.startswith("_:")
        }
        if others and (first := next(filter(others.__contains__, document.parsed.body.types.subjects), None)):
            yield first, NET + "objectsWithoutUuid", literal_of(len(others))


def _without_subclass(merged: MergedModel) -> Iterator[Triple]:
    members = merged.graph.members
    children = merged.graph.relation(SUBCLASS_OF).inverse
    for class_ in filter(children.__getitem__, members):
        # SSH may describe an object under a superclass, so all its classes count.
        plain: set[Term] = set(members[class_])
        plain.difference_update(*(members.get(each, ()) for each in reachable(children, {class_}) - {class_}))
        defined = set[Term]().union(*(plain & document.defined for document in merged.documents))
        if defined:
            first = str(next(filter(defined.__contains__, members[class_])))
            yield first, NET + "firstOfClass", class_
            yield first, NET + "objectsOfClass", literal_of(len(defined))
