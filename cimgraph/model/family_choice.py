"""Giving the documents of a model one family, where each alone would leave it open."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from cimgraph.cimxml.parsed import Document
from cimgraph.model.document import Part
from cimgraph.profiles import families
from cimgraph.profiles.vocabulary import Vocabulary


def parts_of(
    documents: Iterable[Document], family: families.Family | None = None, extensions: Iterable[Vocabulary] = ()
) -> list[Part]:
    parts = [Part.detected(document, family) for document in documents]
    main = _main_family(parts)
    if main is None:
        return parts
    extended = main
    for vocabulary in extensions:
        extended = extended.extended(vocabulary)
    return [_settled(part, main, extended) for part in parts]


def _main_family(parts: Sequence[Part]) -> families.Family | None:
    """That of the largest document, unless it fits a neighbour's family as well and the neighbour knows better."""
    models = [part for part in parts if not part.document.difference] or parts  # a difference says too little
    placed = sorted((part for part in models if part.family), key=lambda part: -len(part.document.body))
    if not placed:
        return None
    largest = placed[0]
    for neighbour in () if _has_own_claim(largest) else placed:
        is_surer = neighbour.family is not largest.family and (
            _has_own_claim(neighbour) or not _fits_as_well(neighbour, largest)
        )
        if is_surer and _fits_as_well(largest, neighbour):
            return neighbour.family
    return largest.family


def _has_own_claim(part: Part) -> bool:
    declared = set(part.header.profiles) if part.header else set()
    return any(declared.intersection(profile.uris) for profile in part.profiles)


def _fits_as_well(part: Part, neighbour: Part) -> bool:
    retried = Part.detected(part.document, neighbour.family)
    return bool(retried.keywords) and _known_terms(retried) >= _known_terms(part)


def _known_terms(part: Part) -> int:
    if part.family is None:
        return 0
    body, vocabulary = part.document.body, part.family.vocabulary
    terms = {*body.types.values, *(name for name, _ in body.columns)}
    return sum(term in vocabulary.classes or term in vocabulary.properties for term in terms)


def _settled(part: Part, main: families.Family, extended: families.Family) -> Part:
    """A document that says too little to be placed alone goes with the rest of the model."""
    if part.family is main:
        return part if extended is main else Part.detected(part.document, extended)
    if _has_own_claim(part):
        return part
    retried = Part.detected(part.document, extended)
    if retried.keywords:
        return retried
    return Part(part.document, replace(part.detection, family=extended)) if part.detection.empty else part
