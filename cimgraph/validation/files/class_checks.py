"""Faults in which document gives an object its class. The merged graph does not show them."""

from collections.abc import Iterator

from cimgraph.cimxml.parsed import Flaw
from cimgraph.model.document import Document
from cimgraph.model.merged import MergedModel
from cimgraph.profiles.families import Family
from cimgraph.rdf.arrays import Codes, among, group, joined, only, without
from cimgraph.rdf.relation import Relation
from cimgraph.rdf.statements import Column
from cimgraph.rdf.terms import TYPE, local_name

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
    body, anywhere = document.parsed.body, merged.graph.pairs(TYPE).subjects

    def flaws(elements: Column, classed: Codes, rule: str, message: str) -> Iterator[Flaw]:
        if len(classless := without(elements.subject_codes, classed)):
            # What has only foreign properties, and no class in another document either, is none of ours.
            known = (each for key, each in body.columns.items() if key[0] in family.vocabulary.properties)
            classless = only(classless, joined((anywhere, *(column.subject_codes for column in known))))
            rows = elements.rows(among(elements.subject_codes, classless))
            yield from (Flaw(rule, message, line, subject, text) for subject, text, line in rows)

    classed = anywhere if is_shared_by_about(document) else body.types.subject_codes
    yield from flaws(body.definitions, classed, "unknown-class", "The object is defined without a class.")
    if is_shared_by_about(document):
        message = "The object is described here, but no supplied document gives it a class."
        yield from flaws(body.descriptions, anywhere, UNDEFINED_OBJECT, message)


def _narrowed(owner: Document, merged: MergedModel, family: Family) -> Iterator[tuple[Document, Flaw]]:
    """The defining document is not asked for the values of a subclass that only another one names."""
    vocabulary, types = family.vocabulary, merged.graph.pairs(TYPE)
    rows, others = types.join(owner.defined_codes)
    defined_as = owner.table.pairs(TYPE).first(owner.defined_codes)[rows]
    firsts = group(defined_as, others)[1]
    said = zip(*map(merged.graph.dictionary.texts, (defined_as[firsts], others[firsts])), strict=True)
    narrowed = {
        (wider, other)
        for wider, other in said
        if wider != other and wider in vocabulary.ancestors(other) and vocabulary.classes[wider].concrete
    }
    own = owner.table.relation(TYPE) if narrowed else Relation()
    for document in (document for document in merged.documents if document is not owner) if narrowed else ():
        for subject, class_, line in document.parsed.body.types:
            wider = next(iter(own[subject]), None)
            if (wider, class_) in narrowed and subject in owner.defined and class_ not in own[subject]:
                message = (
                    f"Expected the class that {owner.file} defines the object with, {local_name(str(wider))}, "
                    f"or a superclass; found its subclass {local_name(class_)}."
                )
                yield document, Flaw("conflicting-class", message, line, subject, local_name(class_))
