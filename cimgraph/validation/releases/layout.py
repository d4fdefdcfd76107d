"""Recognising releases: ENTSO-E's as shapes/entsoe/releases.toml describes them, and others by their own files."""

import re
import tomllib
from functools import cache
from typing import Any

from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from cimgraph.resources import SHAPES
from cimgraph.validation.releases.described import described_releases
from cimgraph.validation.releases.descriptions import file_name, is_description
from cimgraph.validation.releases.manifest import is_manifest, read_manifest
from cimgraph.validation.releases.release import Release, ShapesFile


def recognise(sources: list[Source]) -> tuple[list[Release], list[Source]]:
    """The releases among the sources, and the shapes that belong to none."""
    manifests = list(filter(is_manifest, sources))
    if len(manifests) > 1:
        raise InputError(f"{manifests[0].name} is a manifest too; give only one", file=manifests[1].name)
    sources = [source for source in sources if source not in manifests]
    manifest = read_manifest(manifests[0], sources) if manifests else None
    listed = {file.source for file in manifest.files} if manifest else set()
    known = _known_releases([source for source in sources if source not in listed])
    others = _outside(known, sources)
    releases = [*known, *described_releases(others, manifest)]
    descriptions = list(filter(is_description, others)) if known else []
    for release in known:
        release.descriptions = descriptions
    return releases, _outside(releases, others)


def _outside(releases: list[Release], sources: list[Source]) -> list[Source]:
    taken = {each for release in releases for each in (*release.descriptions, *(file.source for file in release.files))}
    return [source for source in sources if source not in taken]


def _known_releases(sources: list[Source]) -> list[Release]:
    releases: dict[str, Release] = {}
    for source in sources:
        layout, file = next(((each, found) for each in _layouts() if (found := _as_part_of(each, source))), ({}, None))
        if file:
            release = Release(layout["name"], layout["title"], layout.get("family"), layout["profiles"])
            releases.setdefault(release.name, release).files.append(file)
    return list(releases.values())


def _as_part_of(layout: dict[str, Any], source: Source) -> ShapesFile | None:
    name = file_name(source)
    found = re.fullmatch(layout["files"], name)
    if not found or ("family" in layout and found["profile"] not in layout["profiles"]):
        return None
    if layout["marker"].encode() not in source.read_bytes():
        return None
    entry = next(entry for entry in layout["scopes"] if re.search(entry["match"], name))
    return ShapesFile(source, found["profile"], **{key: value for key, value in entry.items() if key != "match"})


@cache
def _layouts() -> list[dict[str, Any]]:
    return list(tomllib.loads((SHAPES / "entsoe" / "releases.toml").read_text(encoding="utf-8"))["release"])
