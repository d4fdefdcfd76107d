"""Giving the documents of a model one family, where each alone would leave it open."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.model.document import Document
from cimgraph.model.namespaces import forced, in_one_namespace
from cimgraph.profiles import families
from cimgraph.profiles.vocabulary import Vocabulary


def documents_of(
    parsed_files: Iterable[ParsedFile], family: families.Family | None = None, extensions: Iterable[Vocabulary] = ()
) -> list[Document]:
    if family:
        documents = forced(list(parsed_files), family)
    else:
        documents = in_one_namespace([Document.detected(parsed_file) for parsed_file in parsed_files])
    main = _main_family(documents)
    if main is None:
        return documents
    extended = main
    for vocabulary in extensions:
        extended = extended.extended(vocabulary)
    return [_settled(document, main, extended) for document in documents]


def _main_family(documents: Sequence[Document]) -> families.Family | None:
    """That of the largest document, unless it fits a neighbour's family as well and the neighbour knows better."""
    models = [document for document in documents if not document.parsed.difference] or documents  # it says too little
    models = [document for document in models if document.keywords and not document.has_unknown_profile] or models
    placed = sorted(
        (document for document in models if document.family), key=lambda document: -len(document.parsed.body)
    )
    if not placed:
        return None
    largest = placed[0]
    for neighbour in () if _has_own_claim(largest) else placed:
        is_surer = neighbour.family is not largest.family and (
            _has_own_claim(neighbour) or not _fits_as_well(neighbour, largest)
        )
        is_weaker = _is_marked(largest) and not (_is_marked(neighbour) or _has_own_claim(neighbour))
        if is_surer and not is_weaker and _fits_as_well(largest, neighbour):
            return neighbour.family
    return largest.family


def _has_own_claim(document: Document) -> bool:
    declared = set(document.header.profiles) if document.header else set()
    return any(declared.intersection(profile.uris) for profile in document.profiles)


def _is_marked(document: Document) -> bool:
    return document.family is not None and not document.parsed.body.types.value_counts().keys().isdisjoint(
        document.family.markers
    )


def _fits_as_well(document: Document, neighbour: Document) -> bool:
    retried = Document.detected(document.parsed, neighbour.family)
    return bool(retried.keywords) and _known_terms(retried) >= _known_terms(document)


def _known_terms(document: Document) -> int:
    if document.family is None:
        return 0
    body, vocabulary = document.parsed.body, document.family.vocabulary
    terms = {*body.types.value_counts(), *(name for name, _ in body.columns)}
    return sum(term in vocabulary.classes or term in vocabulary.properties for term in terms)


def _settled(document: Document, main: families.Family, extended: families.Family) -> Document:
    """A document that says too little to be placed alone goes with the rest of the model."""
    if document.family is main:
        retried = document if extended is main else Document.detected(document.parsed, extended)
        return retried if retried.keywords else Document(document.parsed, replace(document.detection, family=extended))
    if _has_own_claim(document):
        return document
    retried = Document.detected(document.parsed, extended)
    if retried.keywords:
        return retried
    if document.detection.empty:
        return Document(document.parsed, replace(document.detection, family=extended))
    if document.family and (document.has_unknown_profile or not document.keywords):
        # A side file forms no model of its own, which would lack its equipment.
        is_same_version = document.family.namespaces["cim"] == main.namespaces["cim"]
        reason = document.detection.reason or retried.detection.reason
        family = extended if is_same_version else None
        return Document(document.parsed, replace(document.detection, family=family, profiles=(), reason=reason))
    return document
