"""release.toml, in which a user gives the profiles and scopes that a release's own files do not state."""

from collections.abc import Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from cimgraph.cimxml.sources import Source
from cimgraph.profiles.families import families
from cimgraph.validation.policy.toml_file import Keys, TomlFile
from cimgraph.validation.releases.descriptions import PublishedProfile, described_keywords, file_name
from cimgraph.validation.releases.release import SCOPES, ShapesFile

MANIFEST = "release.toml"


class Manifest(NamedTuple):
    title: str
    profiles: list[PublishedProfile]
    files: list[ShapesFile]


def is_manifest(source: Source) -> bool:
    return file_name(source) == MANIFEST or (source.named_by_user and source.name.endswith(".toml"))


def read_manifest(source: Source, others: Sequence[Source]) -> Manifest:
    """Its patterns match file names without folders, since a registered release keeps none."""
    toml = TomlFile(source)
    toml.table((), ("title", "profiles", "shapes"))

    def matching(keys: Keys) -> list[Source]:
        patterns = toml.texts(keys)
        for pattern, place in patterns.items():
            if not any(fnmatchcase(file_name(each), pattern) for each in others):
                raise toml.error(place, f"no file is named like {pattern!r}; give the release with --shapes too")
        return [each for each in others if any(fnmatchcase(file_name(each), pattern) for pattern in patterns)]

    profiles = []
    for keyword in toml.get(("profiles",), dict):
        toml.table(("profiles", keyword), ("uris", "rdfs"))
        uris, rdfs = toml.texts(("profiles", keyword, "uris")), matching(("profiles", keyword, "rdfs"))
        profiles.append(PublishedProfile(keyword, tuple(uris), rdfs=tuple(rdfs)))
    taken = {source for profile in profiles for source in profile.rdfs}
    known = {
        "",
        *(each.keyword for each in profiles),
        *(each for family in families().values() for each in family.profiles),
    }
    files: list[ShapesFile] = []
    for keys in (("shapes", position) for position in range(len(toml.get(("shapes",), list)))):
        entry = toml.table(keys, ("files", "profile", "scope", "needs", "hierarchy"))
        if "files" not in entry:
            raise toml.error(keys, 'each [[shapes]] needs files, such as "*_EQ_*.ttl"')
        profile, hierarchy = toml.get((*keys, "profile"), str), entry.get("hierarchy")
        if (scope := toml.get((*keys, "scope"), str) or ("document" if profile else "merged")) not in SCOPES:
            raise toml.error((*keys, "scope"), f"unknown scope {scope!r}; choose from {', '.join(SCOPES)}")
        if not isinstance(hierarchy, bool | None):
            raise toml.error((*keys, "hierarchy"), "shapes.hierarchy must be true or false")
        needs, reason = list(toml.texts((*keys, "needs"))), f"{file_name(source)} switches it off" * (scope == "none")
        for keyword, place in {profile: (*keys, "profile"), **toml.texts((*keys, "needs"))}.items():
            if keyword not in known and keyword not in described_keywords(others):
                raise toml.error(place, f"no profile has the keyword {keyword!r}; add [profiles.{keyword}]")
        sources = [each for each in matching((*keys, "files")) if each not in taken]
        taken.update(sources)
        files += (
            ShapesFile(each, profile, scope, needs, scope == "document", reason=reason, hierarchy=hierarchy)
            for each in sources
        )
    return Manifest(toml.get(("title",), str), profiles, files)
