"""Which documents a release covers, and under which of its profiles."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from cimgraph.errors import InputError
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.profiles.spelling import is_cim_namespace
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import SH, namespace_of
from cimgraph.validation.releases.descriptions import PublishedProfile, split_version
from cimgraph.validation.releases.release import Release, ShapesFile


@dataclass(eq=False)
class Member:
    """A document that the release covers."""

    document: Document
    keywords: tuple[str, ...]
    files: list[ShapesFile]
    body: Table
    header: Table


class Claim(NamedTuple):
    """A profile of the release, as a header names it."""

    profile: PublishedProfile
    uri: str

    @property
    def version(self) -> str:
        return split_version(self.uri)[1]

    @property
    def is_other_version(self) -> bool:
        return not self.profile.has_version(self.version)

    @property
    def is_checked(self) -> bool:
        return not (self.is_other_version and self.profile.is_version_binding)


def claims(release: Release, document: Document) -> list[Claim]:
    """A header that names several versions of a profile is taken at the one that the release has."""
    uris = document.header.profiles if document.header and not release.family else ()
    named = (
        [Claim(profile, uri) for uri in uris if profile.is_named_by(uri)]
        for profile in (release.profiles if uris else ())
    )
    return [min(each, key=lambda claim: claim.is_other_version) for each in named if each]


def members_of(release: Release, dataset: Dataset) -> Iterator[Member]:
    for document in dataset.documents:
        if release.family:
            if document.family and document.family.name == release.family and document.keywords:
                files = _files(release, document.keywords, ())
                yield Member(document, document.keywords, files, document.table, dataset.header_table(document))
            continue
        if release.described is None and document.detection.unknown_profile_uris and not release.profiles:
            raise _incomplete(release, "their PROF and RDFS files")
        named = claims(release, document)
        profiles = [each.profile for each in named if each.is_checked]
        keywords = [profile.keyword for profile in profiles]
        if _shares_keywords(release, document):
            keywords += (each for each in _own_keywords(document, has_claims=bool(named)) if each not in keywords)
        if profiles or not release.keywords.keys().isdisjoint(keywords) or (keywords and "" in release.keywords):
            files = _files(release, keywords, profiles)
            yield Member(document, tuple(keywords), files, *_tables(release, dataset, document, profiles, files))


def _own_keywords(document: Document, *, has_claims: bool) -> list[str]:
    """Those of its family's profiles. What was only guessed from the content yields to what the header names."""
    declared = set(document.header.profiles if document.header else ())
    return [each.keyword for each in document.profiles if not (has_claims and declared.isdisjoint(each.uris))]


def _files(release: Release, keywords: Sequence[str], profiles: Sequence[PublishedProfile]) -> list[ShapesFile]:
    return [
        file
        for file in release.files
        if release.keywords.get(file.profile) in ("", *keywords) or any(each.has(file.name) for each in profiles)
    ]


def _shares_keywords(release: Release, document: Document) -> bool:
    """Whether the release's EQ is for an EQ of this family too. It is if both are in one CIM version."""
    if release.described is None or document.family is None:
        return False
    classes = (
        each
        for file in release.files
        for root in file.shapes.roots
        for each in file.shapes.texts(root, SH + "targetClass")
    )
    namespaces = set(map(namespace_of, classes))
    return document.family.namespaces["cim"] in namespaces or not any(map(is_cim_namespace, namespaces))


def _tables(
    release: Release,
    dataset: Dataset,
    document: Document,
    profiles: Sequence[PublishedProfile],
    files: Sequence[ShapesFile],
) -> tuple[Table, Table]:
    """The body and the header, with the release's datatypes."""
    if release.described is None:
        if not all(profile.rdfs for profile in profiles):
            raise _incomplete(release, "the release's RDFS for datatypes")
        datatypes: Mapping[str, str] = release.vocabulary(profiles).datatypes
    else:
        known = {**document.datatypes, **(document.family.header_vocabulary.datatypes if document.family else {})}
        datatypes = _asked_for(files) | known | release.vocabulary().datatypes
        used = (*document.table.properties, *document.header_table.properties)
        if all(datatypes.get(name) == known.get(name) for name in used):
            return document.table, dataset.header_table(document)
    header = Table.from_statements(document.header.statements, datatypes) if document.header else document.header_table
    return Table.from_statements(document.parsed.body, datatypes, overriding=document.table.overriding), header


def _asked_for(files: Sequence[ShapesFile]) -> dict[str, str]:
    """CIMXML has no datatypes. Where no vocabulary gives one, a value is read as its shape expects it."""
    return {
        str(file.shapes.one(node, SH + "path")): str(datatype)
        for file in files
        for node, _, datatype in file.shapes.triples(None, SH + "datatype", None)
    }


def _incomplete(release: Release, lacking: str) -> InputError:
    return InputError(f"{release.title} need {lacking}; give the whole release", file=release.files[0].source.name)
