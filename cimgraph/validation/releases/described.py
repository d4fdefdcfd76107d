"""Any publisher's release, put together from what its files say about themselves and from a manifest."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import takewhile
from typing import NamedTuple
from urllib.parse import urlsplit

from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from cimgraph.profiles.families import families
from cimgraph.rdf.terms import OWL, SH, TYPE, local_name
from cimgraph.shacl.cache import cached_shapes
from cimgraph.shacl.shapes import Shapes
from cimgraph.validation.releases.descriptions import (
    PublishedProfile,
    annotations,
    file_name,
    is_description,
    is_prof,
    profiles_by_prof,
    profiles_by_rdfs,
)
from cimgraph.validation.releases.manifest import Manifest
from cimgraph.validation.releases.release import Release, ShapesFile

_HEADER_CLASSES = {"Model", "FullModel", "DifferenceModel", "Dataset"}
_CONSTRAINTS = re.compile(r"(?i)/constraints\b.*")


class _Metadata(NamedTuple):
    """The ontology node of a shapes file."""

    shapes: Shapes
    node: str

    def all(self, name: str) -> list[str]:
        return annotations(self.shapes, self.node, name)


def described_releases(sources: Sequence[Source], manifest: Manifest | None) -> list[Release]:
    """One for each publisher, or one for all if there is a manifest. What is in none is the user's own."""
    listed = {file.source for file in manifest.files} if manifest else set()
    rdfs = {source for profile in manifest.profiles for source in profile.rdfs} if manifest else set()
    descriptions = [each for each in sources if each not in listed and (each in rdfs or is_description(each))]
    candidates = {each: _metadata(each) for each in sources if each not in descriptions}
    if not (manifest or any(candidates.values()) or (candidates and any(map(is_prof, descriptions)))):
        return []
    profiles = profiles_by_prof(descriptions)
    rdfs.update(source for profile in profiles for source in profile.rdfs)
    if manifest or any(candidates.values()):  # else only PROF can place a file, and RDFS is slow to read
        profiles += profiles_by_rdfs(each for each in descriptions if each not in rdfs and not is_prof(each))
    profiles = [*(manifest.profiles if manifest else ()), *profiles]
    groups: dict[str, list[ShapesFile]] = {"": list(manifest.files)} if manifest else {}
    for source, metadata in candidates.items():
        if source not in listed and (file := _placed(source, metadata, profiles)):
            owner = next((each.uris[0] for each in profiles if each.has(file.name)), metadata.node if metadata else "")
            groups.setdefault("" if manifest else _publisher(owner), []).append(file)
    releases = []
    for publisher, files in groups.items():
        own = [each for each in profiles if each.uris and _publisher(each.uris[0]) == publisher] or profiles
        metadata_of = {file: found for file in files if (found := candidates.get(file.source))}
        title = (manifest and manifest.title) or _title(list(metadata_of.values()), publisher)
        own = _by_keyword([*own, *(each for file, found in metadata_of.items() for each in _implied(file, found))])
        releases.append(
            Release(publisher, title, None, {file.profile: file.profile for file in files}, files, descriptions, own)
        )
    return [release for release in releases if release.files]


def _metadata(source: Source) -> _Metadata | None:
    if b"keyword" in (content := source.read_bytes()):
        with suppress(InputError):  # it is reported where the file is run
            shapes = cached_shapes(content, file_name(source))
            ontologies = (_Metadata(shapes, node) for node, _, _ in shapes.triples(None, TYPE, OWL + "Ontology"))
            return next((each for each in ontologies if each.all("keyword") and shapes.roots), None)
    return None


def _placed(source: Source, metadata: _Metadata | None, profiles: Sequence[PublishedProfile]) -> ShapesFile | None:
    """The file with its profile and scope, if it belongs to a release."""
    keywords = [each.keyword for each in profiles if each.has(file_name(source))][:1]
    if not keywords and metadata:
        known = {each.keyword for each in profiles}
        # Without RDFS, a keyword alone does not tell a publisher's file from a user's that has a few tags.
        if any(theme.startswith("constraint") for theme in metadata.all("theme")):
            known.update(*(family.profiles for family in families().values()))
            known.update(metadata.all("keyword") if len(metadata.all("keyword")) == 1 else ())
        keywords = [each for each in metadata.all("keyword") if each in known]
    if not keywords:
        return None
    with suppress(InputError):
        shapes = cached_shapes(source.read_bytes(), file_name(source))
        targets = {local_name(each) for root in shapes.roots for each in shapes.texts(root, SH + "targetClass")}
        if targets and targets <= _HEADER_CLASSES:
            return ShapesFile(source, "", "header")
    if len(keywords) > 1:
        return ShapesFile(source, keywords[0], "merged", keywords[1:], hierarchy=None)
    return ShapesFile(source, keywords[0], "document", resolve=True, hierarchy=None)


def _implied(file: ShapesFile, metadata: _Metadata) -> Iterable[PublishedProfile]:
    """Shapes at `.../Equipment/Constraints` are those of the profile `.../Equipment`."""
    stem, count = _CONSTRAINTS.subn("", metadata.node)
    return [PublishedProfile(file.profile, (stem,) * count)] if file.scope == "document" else []


def _by_keyword(profiles: Iterable[PublishedProfile]) -> list[PublishedProfile]:
    found: dict[str, PublishedProfile] = {}
    for each in profiles:
        if first := found.get(each.keyword):
            each = replace(
                first,
                uris=first.uris + each.uris,
                artifacts=first.artifacts | each.artifacts,
                rdfs=first.rdfs + each.rdfs,
            )
        found[each.keyword] = each
    return list(found.values())


def _publisher(iri: str) -> str:
    with suppress(ValueError):
        return urlsplit(iri).hostname or ""
    return ""


def _title(files: Sequence[_Metadata], host: str) -> str:
    """Such as "Ofgem's shapes for LTDS 1.0.1"."""
    publishers, versions = (
        {text for each in files for text in each.all(name)} for name in ("publisher", "versionInfo")
    )
    titles = (text.split() for each in files for text in each.all("title")[:1])
    subject = [column[0] for column in takewhile(lambda column: len(set(column)) == 1, zip(*titles, strict=False))]
    words = [*subject, *(versions if len(versions) == 1 else ())]
    owner = publishers.pop() if len(publishers) == 1 else host or "the release"
    return f"{owner}'s shapes" + f" for {' '.join(words)}" * bool(subject)
