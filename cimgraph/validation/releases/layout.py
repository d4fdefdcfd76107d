"""Recognising the files of a release, as shapes/entsoe/releases.toml describes them."""

import re
import tomllib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import Any

from cimgraph.cimxml.sources import Source
from cimgraph.resources import SHAPES
from cimgraph.shacl.cache import cached_shapes
from cimgraph.shacl.shapes import Shapes

_DESCRIPTIONS = re.compile(r".*(RDFS.*|FileHeader)\.rdf")


@dataclass(frozen=True, eq=False)
class ShapesFile:
    source: Source
    profile: str  # as the file name has it
    scope: str
    needs: Sequence[str] = ()
    resolve: bool = False
    per_authority: bool = False
    reason: str = ""

    @property
    def name(self) -> str:
        return file_name(self.source)

    @cached_property
    def shapes(self) -> Shapes:
        return cached_shapes(self.source.read_bytes(), self.name)


@dataclass(eq=False)
class Release:
    name: str
    title: str
    family: str | None  # None: the release brings its own profiles
    keywords: Mapping[str, str]  # by the profile's name in a file name; "" is any document
    files: list[ShapesFile] = field(default_factory=list)
    descriptions: list[Source] = field(default_factory=list)  # its RDFS and PROF files


def file_name(source: Source) -> str:
    return source.name.rpartition("/")[2]


def recognise(sources: list[Source]) -> tuple[list[Release], list[Source]]:
    """The releases among the sources, and the shapes that belong to none."""
    releases: dict[str, Release] = {}
    others = []
    for source in sources:
        layout, file = next(((each, found) for each in _layouts() if (found := _as_part_of(each, source))), ({}, None))
        if file is None:
            others.append(source)
            continue
        release = Release(layout["name"], layout["title"], layout.get("family"), layout["profiles"])
        releases.setdefault(release.name, release).files.append(file)
    descriptions = [source for source in others if releases and _DESCRIPTIONS.fullmatch(file_name(source))]
    for release in releases.values():
        release.descriptions = descriptions
    return list(releases.values()), [source for source in others if source not in descriptions]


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
