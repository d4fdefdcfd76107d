"""Other namespaces that carry a family's terms, and moving terms from one namespace to another."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from cimgraph.profiles.spelling import split_term
from cimgraph.profiles.vocabulary import Vocabulary
from cimgraph.rdf.terms import local_name, namespace_of


@dataclass(frozen=True, eq=False)
class NamespaceSet:
    """The namespaces that one edition or draft uses, by prefix."""

    namespaces: dict[str, str]
    title: str = ""
    terms: dict[str, str] = field(default_factory=dict)  # the family's name for each that it calls otherwise
    profile_uris: dict[str, list[str]] = field(default_factory=dict)  # that only it uses, by keyword
    vocabulary: dict[str, list[Path]] = field(default_factory=dict)  # what its profiles have in addition, by keyword


def moved_terms(iris: Iterable[str], moves: Mapping[str, str], terms: Mapping[str, str]) -> dict[str, str]:
    """The new IRI of each that changes. `moves` is by namespace, and `terms` by local name.

    >>> moved_terms(["urn:a#X", "urn:b#Y", "urn:c#Y"], {"urn:a#": "urn:b#", "urn:b#": "urn:b#"}, {"Y": "Z"})
    {'urn:a#X': 'urn:b#X', 'urn:b#Y': 'urn:b#Z'}
    """
    split = ((iri, *split_term(iri)) for iri in iris)
    moved = ((iri, moves[namespace] + terms.get(name, name)) for iri, namespace, name in split if namespace in moves)
    return {iri: new for iri, new in moved if new != iri}


def moved_text(text: str, moves: Mapping[str, str]) -> str:
    """For shapes and queries."""
    changed = tuple(old for old, new in moves.items() if old != new)
    return _any_of(changed).sub(lambda found: moves[found[0]], text) if changed else text


@cache
def _any_of(namespaces: tuple[str, ...]) -> re.Pattern[str]:
    return re.compile("|".join(map(re.escape, sorted(namespaces, key=len, reverse=True))))


def moved_vocabulary(vocabulary: Vocabulary, moves: Mapping[str, str]) -> Vocabulary:
    if all(moves.get(each, each) == each for each in vocabulary.namespaces):
        return vocabulary

    @cache
    def move(iri: str) -> str:
        namespace = namespace_of(iri)
        return moves.get(namespace, namespace) + local_name(iri)

    classes = (
        each._replace(iri=move(each.iri), parents=tuple(map(move, each.parents)))
        for each in vocabulary.classes.values()
    )
    properties = (
        each._replace(iri=move(each.iri), domain=move(each.domain), range=move(each.range), inverse=move(each.inverse))
        for each in vocabulary.properties.values()
    )
    return replace(
        vocabulary,
        classes={each.iri: each for each in classes},
        properties={each.iri: each for each in properties},
        enumerations={move(iri): tuple(map(move, values)) for iri, values in vocabulary.enumerations.items()},
        quantities={move(iri): each for iri, each in vocabulary.quantities.items()},
    )
