"""Faults in which document gives an object its class. The merged graph does not show them."""

from collections.abc import Container, Iterator
from itertools import filterfalse

from cimgraph.cimxml.parsed import Flaw
from cimgraph.model.document import Document
from cimgraph.model.merged import MergedModel
from cimgraph.profiles.families import Family
from cimgraph.rdf.statements import Column
from cimgraph.rdf.terms import TYPE, Term, local_name

UNDEFINED_OBJECT = "undefined-object"


def class_flaws(merged: MergedModel, family: Family) -> Iterator[tuple[Document, Flaw]]:
    for document in merged.documents:
        if document.keywords:
            yield from ((document, flaw) for flaw in _classless(document, merged, family))
            yield from () if is_shared_by_about(document) else _narrowed(document, merged, family)


def is_shared_by_about(document: Document) -> bool:
    """Where all profiles are merged before judging, no document owns an object."""
    return all(profile.merged for profile in document.profiles)


def _classless(document: Document, merged: MergedModel, family: Family) -> Iterator[Flaw]:
    """No shape targets such an object, so all that it lacks would pass."""
    body, anywhere = document.parsed.body, merged.graph.relation(TYPE).one

    def flaws(elements: Column, classed: Container[Term], rule: str, message: str) -> Iterator[Flaw]:
        if classless := set(filterfalse(classed.__contains__, elements.subjects)):
            # What has only foreign properties, and no class in another document either, is none of ours.
            known = family.vocabulary.properties
            classless &= set(anywhere).union(*(each.subjects for key, each in body.columns.items() if key[0] in known))
            yield from (
                Flaw(rule, message, line, subject, text) for subject, text, line in elements if subject in classless
            )

    classed = anywhere if is_shared_by_about(document) else document.table.relation(TYPE).one
    yield from flaws(body.definitions, classed, "unknown-class", "The object is defined without a class.")
    if is_shared_by_about(document):
        message = "The object is described here, but no supplied document gives it a class."
        yield from flaws(body.descriptions, anywhere, UNDEFINED_OBJECT, message)


def _narrowed(owner: Document, merged: MergedModel, family: Family) -> Iterator[tuple[Document, Flaw]]:
    """The defining document is not asked for the values of a subclass that only another one names."""
    vocabulary, own, several = family.vocabulary, owner.table.relation(TYPE), merged.graph.relation(TYPE).many
    said = {(own.one.get(subject), tuple(several[subject])) for subject in several.keys() & owner.defined}
    narrowed = {
        (wider, other)
        for wider, classes in said
        for other in classes
        if wider in vocabulary.ancestors(str(other)) and vocabulary.classes[str(wider)].concrete
    }
    for document in (document for document in merged.documents if document is not owner) if narrowed else ():
        for subject, class_, line in document.parsed.body.types:
            wider = own.one.get(subject)
            if (wider, class_) in narrowed and subject in owner.defined and class_ not in own[subject]:
                message = (
                    f"Expected the class that {owner.file} defines the object with, {local_name(str(wider))}, "
                    f"or a superclass; found its subclass {local_name(class_)}."
                )
                yield document, Flaw("conflicting-class", message, line, subject, local_name(class_))
