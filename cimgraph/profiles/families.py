"""Profile families, each declared by shapes/<family>/manifest.toml."""

import re
import tomllib
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from cimgraph.errors import InputError
from cimgraph.profiles.vocabulary import Vocabulary, merge
from cimgraph.profiles.vocabulary_file import CUSTOMARY_PREFIXES, read_vocabulary
from cimgraph.resources import SHAPES

_HEADER = SHAPES / "header" / "header.vocab"
_FAMILY_KEYS = {
    "title": str,
    "priority": int,
    "open": bool,
    "base": list,
    "rules": list,
    "header": str,
    "header_required": bool,
    "uuid_required": bool,
    "finite_required": bool,
    "shared_classes": list,
    "exemptions": dict,
    "unsupported": dict,
    "namespaces": dict,
    "profiles": dict,
}
_PROFILE_KEYS = {
    "title": str,
    "uris": list,
    "vocabulary": list,
    "boundary": bool,
    "overrides": bool,
    "merged": bool,
    "marker": str,
}

_read = cache(read_vocabulary)  # families may share files


@dataclass(frozen=True, eq=False)
class Profile:
    keyword: str
    sources: tuple[Path | Vocabulary, ...] = field(repr=False)
    title: str = ""
    uris: tuple[str, ...] = ()
    boundary: bool = False
    overrides: bool = False  # its values replace those that another profile gives
    merged: bool = False  # required and repeated values are judged on the merged model
    marker: str = ""  # a class that tells this profile from another that fits a headerless document as well

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return merge(_read(source) if isinstance(source, Path) else source for source in self.sources)


@dataclass(frozen=True, eq=False)
class Family:
    name: str
    title: str
    namespaces: dict[str, str] = field(repr=False)
    profiles: dict[str, Profile] = field(repr=False)
    priority: int = 0  # decides between families that fit a document equally well
    open: bool = False  # CIM terms outside a document's profiles are legal
    base: tuple[Path, ...] = ()  # the class model beyond the profiles
    rule_files: tuple[Path, ...] = field(default=(), repr=False)
    header: Path = _HEADER
    header_required: bool = False
    uuid_required: bool = False
    finite_required: bool = False  # INF and NaN are no legal numbers
    shared_classes: tuple[str, ...] = ()  # each authority refers to these, so references are counted per document
    # By the far end of an association: a path of properties (^ for backwards) that excuses having no reference.
    exemptions: dict[str, tuple[str, ...]] = field(default_factory=dict, repr=False)
    unsupported: dict[str, str] = field(default_factory=dict, repr=False)  # titles of look-alike profiles, by URI
    extensions: tuple[Vocabulary, ...] = ()  # the user's; their terms are legal in every document

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """All profiles, the base and the extensions as one."""
        own = merge([*(profile.vocabulary for profile in self.profiles.values()), *map(_read, self.base)])
        return merge([own, *self.extensions])

    @property
    def header_vocabulary(self) -> Vocabulary:
        return _read(self.header)

    def extended(self, vocabulary: Vocabulary) -> "Family":
        """This family with a user's vocabulary: a further profile if that has a URI of its own, else an extension."""
        known = self.vocabulary
        namespaces = dict(self.namespaces)
        for namespace in sorted(vocabulary.namespaces - set(namespaces.values())):
            stem = CUSTOMARY_PREFIXES.get(namespace, "ext")
            free = (f"{stem}{number or ''}" for number in range(len(namespaces) + 1))
            namespaces[next(prefix for prefix in free if prefix not in namespaces)] = namespace
        taken = {uri for profile in self.profiles.values() for uri in profile.uris}
        if vocabulary.uris and taken.isdisjoint(vocabulary.uris):
            keyword = re.sub(r"[^\w-]", "_", vocabulary.keyword)  # it becomes part of file names
            while keyword in self.profiles:
                keyword += "X"
            profile = Profile(keyword, (vocabulary,), keyword, vocabulary.uris)
            return replace(self, namespaces=namespaces, profiles=self.profiles | {keyword: profile})
        # An extension names the standard's classes only to attach to them, and leaves them as they are.
        classes = {iri: known.classes.get(iri, each) for iri, each in vocabulary.classes.items()}
        return replace(self, namespaces=namespaces, extensions=(*self.extensions, replace(vocabulary, classes=classes)))


@cache
def families() -> dict[str, Family]:
    return {path.parent.name: read_manifest(path) for path in sorted(SHAPES.glob("*/manifest.toml"))}


def family(name: str) -> Family:
    if name not in families():
        raise InputError(f"unknown family '{name}'; choose from {', '.join(families())}")
    return families()[name]


def read_manifest(path: Path) -> Family:
    try:
        manifest = tomllib.loads(path.read_text(encoding="utf-8"))
    except (OSError, ValueError) as error:
        raise InputError(str(error), file=str(path)) from error
    _check_keys(manifest, _FAMILY_KEYS, path)
    if "cim" not in manifest.get("namespaces", {}) or not manifest.get("profiles"):
        raise InputError("a manifest needs namespaces.cim and at least one profile", file=str(path))
    folder = path.parent

    def iri(name: str) -> str:
        prefix, _, local = name.lstrip("^").rpartition(":")
        if (prefix or "cim") not in manifest["namespaces"]:
            raise InputError(f"the prefix of '{name}' is not declared", file=str(path))
        return f"{'^' * name.startswith('^')}{manifest['namespaces'][prefix or 'cim']}{local}"

    manifest["shared_classes"] = tuple(map(iri, manifest.get("shared_classes", ())))
    manifest["exemptions"] = {
        iri(end): tuple(map(iri, steps.split("/"))) for end, steps in manifest.get("exemptions", {}).items()
    }
    profiles = {}
    for keyword, entry in manifest.pop("profiles").items():
        _check_keys(entry, _PROFILE_KEYS, path)
        if "marker" in entry:
            entry["marker"] = iri(entry["marker"])
        sources = tuple((folder / name).resolve() for name in entry.pop("vocabulary", [f"{keyword}.vocab"]))
        profiles[keyword] = Profile(
            keyword, sources, entry.pop("title", keyword), tuple(entry.pop("uris", ())), **entry
        )
    manifest["base"] = tuple((folder / name).resolve() for name in manifest.get("base", ()))
    patterns = (folder / pattern for pattern in (*manifest.pop("rules", ()), "*.ttl"))
    manifest["rule_files"] = tuple(
        sorted({path.resolve() for each in patterns for path in each.parent.glob(each.name)})
    )
    if "header" in manifest:
        manifest["header"] = folder / manifest["header"]
    return Family(folder.name, manifest.pop("title", folder.name), profiles=profiles, **manifest)


def _check_keys(table: Any, types: dict[str, type], path: Path) -> None:
    if not isinstance(table, dict):
        raise InputError("each profile must be a table", file=str(path))
    for key, value in table.items():
        if key not in types:
            raise InputError(f"unknown key '{key}'; expected one of {', '.join(types)}", file=str(path))
        if not isinstance(value, types[key]):
            raise InputError(f"'{key}' must be of type {types[key].__name__}", file=str(path))
