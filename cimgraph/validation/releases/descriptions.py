"""What a release says about its own profiles, in RDFS and PROF files."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import filterfalse

from cimgraph.cimxml.sources import Source
from cimgraph.profiles.rdfs import parse_rdfs
from cimgraph.profiles.vocabulary import Vocabulary
from cimgraph.rdf.terms import OWL, TYPE, local_name, text_of
from cimgraph.shacl.shapes import Shapes

_PROF = "http://www.w3.org/ns/dx/prof/"
_HAS_SHAPES = re.compile(rb"[:#](targetClass|targetNode|targetSubjectsOf|targetObjectsOf|NodeShape|PropertyShape)\b")
_VERSIONED = re.compile(r"(?:https?://)?(?P<stem>.*?)(?:/v?(?P<version>\d+(?:[./]\d+)*))?[/#]*", re.DOTALL)


@dataclass(frozen=True)
class PublishedProfile:
    keyword: str
    uris: tuple[str, ...]  # by which headers name it; the first that has a version gives the release's
    name: str = ""
    former_uris: tuple[str, ...] = ()
    artifacts: frozenset[str] = frozenset()  # file names
    rdfs: tuple[Source, ...] = ()
    # PROF says which version a dataset must declare. RDFS gives that of a vocabulary, which headers need not repeat.
    is_version_binding: bool = False

    def has(self, file: str) -> bool:
        """Some PROF files misspell the name of an artifact, so the profile's own name counts too."""
        return file in self.artifacts or bool(self.name and file.startswith(f"{self.name}-AP-"))

    def is_named_by(self, uri: str) -> bool:
        """In any version."""
        return split_version(uri)[0] in (split_version(each)[0] for each in (*self.uris, *self.former_uris))

    @property
    def versions(self) -> list[str]:
        return [version for uri in self.uris if (version := split_version(uri)[1])]

    def has_version(self, version: str) -> bool:
        """2.3 and 2.3.1 are one version, and no version fits every one."""
        pairs = ((f"{version}.", f"{own}.") for own in self.versions)
        return not (version and self.versions) or any(a.startswith(b) or b.startswith(a) for a, b in pairs)


def split_version(uri: str) -> tuple[str, str]:
    """
    >>> split_version("http://example.org/Equipment/6.0"), split_version("https://example.org/Equipment#")
    (('example.org/Equipment', '6.0'), ('example.org/Equipment', ''))
    """
    found = _VERSIONED.fullmatch(uri.strip())
    assert found
    return found["stem"], (found["version"] or "").replace("/", ".")


def file_name(source: Source) -> str:
    return source.name.rpartition("/")[2]


def is_description(source: Source) -> bool:
    """Whether the file is the RDFS or PROF of a profile. An ontology that a user's shapes build on is not."""
    content = source.read_bytes()
    is_profile = b"rdf-schema-extensions" in content or (b"versionIRI" in content and b"keyword" in content)
    return (is_profile or _PROF.encode() in content) and not (b"ns/shacl#" in content and _HAS_SHAPES.search(content))


def is_prof(source: Source) -> bool:
    return b"hasResource" in (content := source.read_bytes()) and _PROF.encode() in content


def vocabulary_of(source: Source) -> Vocabulary:
    return _vocabulary(source.read_bytes(), source.name)


_vocabulary = lru_cache(maxsize=64)(parse_rdfs)  # the cases of a batch share a release


def profiles_by_prof(descriptions: Sequence[Source]) -> list[PublishedProfile]:
    """No RDFS is parsed for this: a model needs few of a large release."""
    profs = list(filter(is_prof, descriptions))
    return [profile for source in profs for profile in _in_prof(source, [x for x in descriptions if x not in profs])]


def _in_prof(source: Source, rdfs: Sequence[Source]) -> Iterator[PublishedProfile]:
    graph = Shapes.parse(source.read_bytes(), source.name)
    for node in graph.nodes:
        if _PROF + "Profile" in graph.all(node, TYPE):
            resources = graph.all(node, _PROF + "hasResource")
            artifacts = frozenset(
                local_name(each) for resource in resources for each in graph.texts(resource, _PROF + "hasArtifact")
            )
            name = file_name(source).partition("-AP-")[0]
            yield PublishedProfile(
                next(iter(annotations(graph, node, "keyword")), local_name(split_version(node)[0])),
                (*graph.texts(node, OWL + "versionIRI"), node),
                name,
                tuple(graph.texts(node, OWL + "priorVersion")),
                artifacts,
                tuple(
                    each for each in rdfs if file_name(each) in artifacts or file_name(each).startswith(f"{name}-AP-")
                ),
                is_version_binding=True,
            )


def profiles_by_rdfs(sources: Iterable[Source]) -> Iterator[PublishedProfile]:
    for source in sources:
        if (vocabulary := vocabulary_of(source)).keyword:
            yield PublishedProfile(vocabulary.keyword, vocabulary.uris, rdfs=(source,))


def described_keywords(sources: Iterable[Source]) -> set[str]:
    descriptions = list(filter(is_description, sources))
    profiles = *profiles_by_prof(descriptions), *profiles_by_rdfs(filterfalse(is_prof, descriptions))
    return {profile.keyword for profile in profiles}


def annotations(graph: Shapes, node: str, name: str) -> list[str]:
    """By the property's local name, since publishers misspell the namespace of Dublin Core."""
    return [text_of(each).strip() for iri, values in graph[node].items() if local_name(iri) == name for each in values]
