"""The Network Code profiles, which a release describes itself: by PROF files and RDFS."""

import tempfile
from collections.abc import Iterable
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from cimgraph.cimxml.namespaces import DCAT
from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from cimgraph.profiles.rdfs import import_rdfs
from cimgraph.profiles.vocabulary import Vocabulary, merge
from cimgraph.rdf.terms import OWL, TYPE, local_name
from cimgraph.shacl.shapes import Shapes
from cimgraph.validation.releases.layout import Release, file_name

_PROF = "http://www.w3.org/ns/dx/prof/"
_HEADER_VOCABULARY = "DatasetMetadata-AP-Voc"


class PublishedProfile(NamedTuple):
    name: str
    keyword: str
    uris: frozenset[str]
    artifacts: frozenset[str]  # file names

    def has(self, file: str) -> bool:
        """Some PROF files misspell the name of an artifact, so the profile's own name counts too."""
        return file in self.artifacts or file.startswith(f"{self.name}-AP-")


class NetworkCode:
    def __init__(self, release: Release) -> None:
        self._release = release
        self._vocabularies: dict[Source, Vocabulary] = {}

    @cached_property
    def profiles(self) -> list[PublishedProfile]:
        sources = [source for source in self._release.descriptions if "-AP-RDFS" in file_name(source)]
        if not sources:
            cause = "the Network Code shapes need their PROF and RDFS files; give the whole release"
            raise InputError(cause, file=self._release.files[0].source.name)
        return [profile for source in sources for profile in _profiles_in(source)]

    def vocabulary(self, profiles: Iterable[PublishedProfile]) -> Vocabulary:
        """The profiles' terms and those of the header."""
        wanted = list(profiles)
        sources = [
            source
            for source in self._release.descriptions
            if "-AP-Voc" in (name := file_name(source))
            and (name.startswith(_HEADER_VOCABULARY) or any(profile.has(name) for profile in wanted))
        ]
        if len(sources) < 2:
            cause = "the Network Code shapes need the release's RDFS for datatypes; give the whole release"
            raise InputError(cause, file=self._release.files[0].source.name)
        return merge(map(self._imported, sources))

    def _imported(self, source: Source) -> Vocabulary:
        if source not in self._vocabularies:
            with tempfile.TemporaryDirectory() as folder:  # the importer reads files, and this may be in a zip
                path = Path(folder) / "vocabulary.rdf"
                path.write_bytes(source.read_bytes())
                try:
                    self._vocabularies[source] = import_rdfs([path])
                except InputError as error:
                    raise InputError(error.cause, file=source.name, line=error.line) from None
        return self._vocabularies[source]


def _profiles_in(source: Source) -> Iterable[PublishedProfile]:
    graph = Shapes.parse(source.read_bytes(), source.name)
    for node in graph.nodes:
        if _PROF + "Profile" in graph.all(node, TYPE):
            resources = graph.all(node, _PROF + "hasResource")
            artifacts = (
                local_name(each) for resource in resources for each in graph.texts(resource, _PROF + "hasArtifact")
            )
            name = file_name(source).partition("-AP-")[0]
            uris = frozenset({node, *graph.texts(node, OWL + "versionIRI")})
            yield PublishedProfile(name, graph.text(node, DCAT + "keyword") or name, uris, frozenset(artifacts))
