"""Making the built-in rules accept what a release defines: its profiles take the place of the family's own."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.profiles.families import Family, Profile, families
from cimgraph.profiles.vocabulary import Vocabulary
from cimgraph.validation.releases.members import claims
from cimgraph.validation.releases.release import Release

_PREFIX = re.compile(rb"""(?:xmlns:|(?i:prefix)\s+)([A-Za-z]\w*)(?:=["']|:\s*<)([^"'>]+)""")


def in_namespaces_of(dataset: Dataset, release: Release) -> Release:
    """The release for a model that is not in its family's standard namespaces."""
    for family in (merged.family for merged in dataset.merged_models if merged.family):
        is_whole = release.described is not None and all(each.family is family for each in dataset.documents)
        if not family.is_standard and (is_whole or family.name == release.family):
            files = [replace(file, moves=family.moves) for file in release.files]
            return replace(release, files=files, moves=family.moves)
    return release


def adopted(dataset: Dataset, releases: Iterable[Release]) -> Dataset:
    """The dataset as the releases see it, if a header names a profile that only they know."""
    for release in (each for each in releases if each.described is not None):
        named: dict[str, list[str]] = {}
        claimants = set()
        for document in dataset.documents:
            for claim in claims(release, document):
                if claim.is_checked and claim.profile.rdfs and claim.uri in document.detection.unknown_profile_uris:
                    named.setdefault(claim.profile.keyword, []).append(claim.uri)
                    claimants.add(document)
        if named and (base := _base(release, dataset)):
            family = _with_profiles(base, release, named)
            documents = [
                _moved(each, family) if each in claimants or _goes_with(each, base) else each
                for each in dataset.documents
            ]
            dataset = Dataset(documents, dataset.skipped, dataset.additions, dataset.joining)
    return dataset


def _base(release: Release, dataset: Dataset) -> Family | None:
    """The family of the release's CIM version that has most of its profiles."""
    in_use = [merged.family for merged in dataset.merged_models if merged.family]
    namespaces, keywords = release.vocabulary().namespaces, {profile.keyword for profile in release.profiles}
    candidates = (each for each in (*in_use, *families().values()) if each.namespaces["cim"] in namespaces)
    return max(
        candidates, key=lambda each: (len(keywords & each.profiles.keys()), each in in_use, each.priority), default=None
    )


def _goes_with(document: Document, base: Family) -> bool:
    return document.family is not None and document.family.namespaces["cim"] == base.namespaces["cim"]


def _moved(document: Document, family: Family) -> Document:
    moved = Document.detected(document.parsed, family)
    return moved if moved.keywords else document


def _with_profiles(base: Family, release: Release, named: Mapping[str, Sequence[str]]) -> Family:
    """What the release has taken out of a profile stays known, so it is outside the profile and not misspelt."""
    vocabularies = {each.keyword: release.vocabulary([each]) for each in release.profiles if each.rdfs}
    profiles, replaced = dict(base.profiles), list[Path]()
    for keyword, vocabulary in vocabularies.items():
        old = profiles.get(keyword) or Profile(keyword, (), keyword)
        replaced += (source for source in old.sources if isinstance(source, Path))
        own = vocabulary if keyword == "EQ" else _describing(vocabulary, vocabularies.get("EQ"))
        profiles[keyword] = replace(old, sources=(own,), uris=(*old.uris, *named.get(keyword, ())))
    former = (base.profiles[keyword].vocabulary for keyword in vocabularies.keys() & base.profiles.keys())
    withdrawn = _terms(former) - _terms(vocabularies.values())
    namespaces = base.namespaces | _new_prefixes(base, release)
    title = f"{base.title} with the release's profiles"
    return replace(
        base, title=title, namespaces=namespaces, profiles=profiles, base=(*base.base, *replaced), withdrawn=withdrawn
    )


def _terms(vocabularies: Iterable[Vocabulary]) -> frozenset[str]:
    return frozenset(iri for each in vocabularies for iri in (*each.classes, *each.properties))


def _describing(vocabulary: Vocabulary, equipment: Vocabulary | None) -> Vocabulary:
    """RDFS does not always mark a class to which a profile only adds values."""
    defined = {iri for iri, each in equipment.classes.items() if each.concrete} if equipment else set()
    classes = {
        iri: each._replace(described=True) if each.concrete and iri in defined else each
        for iri, each in vocabulary.classes.items()
    }
    return replace(vocabulary, classes=classes)


def _new_prefixes(base: Family, release: Release) -> dict[str, str]:
    written = (
        found for each in release.profiles for source in each.rdfs for found in _PREFIX.findall(source.read_bytes(8192))
    )
    names = {namespace.decode(errors="replace"): prefix.decode() for prefix, namespace in written}
    new = sorted(release.vocabulary().namespaces - set(base.namespaces.values()))
    free = (names.get(each, "cim") not in base.namespaces for each in new)
    return {
        names[each] if is_free else f"ext{at}": each for at, (each, is_free) in enumerate(zip(new, free, strict=True))
    }
