"""Profile families, each declared by shapes/<family>/manifest.toml."""

import re
import tomllib
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import Any, TypeAlias

from cimgraph.errors import InputError
from cimgraph.profiles.namespaces import NamespaceSet, moved_text, moved_vocabulary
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
    "markers": list,
    "exemptions": dict,
    "unsupported": dict,
    "namespaces": dict,
    "other_namespaces": list,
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
_NAMESPACE_SET_KEYS: dict[str, type] = {
    "title": str,
    "namespaces": dict,
    "terms": dict,
    "profile_uris": dict,
    "vocabulary": dict,
}

_Moves: TypeAlias = tuple[tuple[str, str], ...]  # from the namespaces of a vocabulary file to those in use

_read = cache(read_vocabulary)  # families may share files


@cache
def _read_in(path: Path, moves: _Moves) -> Vocabulary:
    return moved_vocabulary(_read(path), dict(moves)) if moves else _read(path)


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
    moves: _Moves = field(default=(), repr=False)

    @cached_property
    def vocabulary(self) -> Vocabulary:
        return merge(_read_in(source, self.moves) if isinstance(source, Path) else source for source in self.sources)


@dataclass(frozen=True, eq=False)
class Family:
    name: str
    title: str
    namespaces: dict[str, str] = field(repr=False)
    profiles: dict[str, Profile] = field(repr=False)
    priority: int = 0  # decides between families that fit a document equally well
    markers: tuple[str, ...] = ()  # classes that speak for this family where no header does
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
    withdrawn: frozenset[str] = field(default=frozenset(), repr=False)  # terms that a release took out of its profiles
    namespace_sets: tuple[NamespaceSet, ...] = field(default=(), repr=False)  # the standard one first

    @property
    def namespace_set(self) -> NamespaceSet:
        """The one in use."""
        listed = (each for each in self.namespace_sets if each.namespaces["cim"] == self.namespaces["cim"])
        return next(listed, NamespaceSet(self.namespaces))

    @property
    def is_standard(self) -> bool:
        return not self.namespace_sets or self.namespace_set is self.namespace_sets[0]

    @cached_property
    def moves(self) -> dict[str, str]:
        """For each namespace that carries the family's terms, the one in use."""
        return {old: self.namespaces[prefix] for each in self.namespace_sets for prefix, old in each.namespaces.items()}

    @property
    def _file_moves(self) -> _Moves:
        return () if self.is_standard else tuple(self.moves.items())

    def in_namespace(self, cim: str) -> "Family":
        """The same family, with its vocabulary and rules in this CIM namespace and those that go with it."""
        return self if cim in ("", self.namespaces["cim"]) else _in_namespace(self, cim)

    @cached_property
    def vocabulary(self) -> Vocabulary:
        """All profiles, the base and the extensions as one."""
        base = (_read_in(path, self._file_moves) for path in self.base)
        own = merge([*(profile.vocabulary for profile in self.profiles.values()), *base])
        return merge([own, *self.extensions])

    @property
    def header_vocabulary(self) -> Vocabulary:
        return _read(self.header)

    def extended(self, vocabulary: Vocabulary) -> "Family":
        """This family with a user's vocabulary: a further profile if that has a URI of its own, else an extension."""
        known, vocabulary = self.vocabulary, moved_vocabulary(vocabulary, self.moves)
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


@cache  # documents are of one family only if it is one object
def _in_namespace(family: Family, cim: str) -> Family:
    listed = (each for each in family.namespace_sets if each.namespaces["cim"] == cim)
    chosen = next(listed, NamespaceSet({"cim": cim}))
    moved = replace(family, namespaces=family.namespaces | chosen.namespaces)

    def move(iris: Iterable[str]) -> tuple[str, ...]:
        return tuple(moved_text(iri, moved.moves) for iri in iris)

    profiles = {
        keyword: replace(
            profile,
            sources=(*profile.sources, *chosen.vocabulary.get(keyword, ())),
            uris=(*profile.uris, *chosen.profile_uris.get(keyword, ())),
            marker=moved_text(profile.marker, moved.moves),
            moves=tuple(moved.moves.items()),
        )
        for keyword, profile in family.profiles.items()
    }
    exemptions = {moved_text(end, moved.moves): move(steps) for end, steps in family.exemptions.items()}
    return replace(
        moved,
        profiles=profiles,
        markers=move(family.markers),
        shared_classes=move(family.shared_classes),
        exemptions=exemptions,
    )


@cache
def families() -> dict[str, Family]:
    return {path.parent.name: read_manifest(path) for path in sorted(SHAPES.glob("*/manifest.toml"))}


def namespace_moves(cim: str | None) -> dict[str, str]:
    """Into this CIM namespace and those that go with it, from all others that carry the same terms."""
    listing = (each for each in families().values() for used in each.namespace_sets if used.namespaces["cim"] == cim)
    return {old: new for each in listing for old, new in each.in_namespace(cim or "").moves.items() if old != new}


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

    others = manifest.pop("other_namespaces", [])
    for entry in others:
        _check_keys(entry, _NAMESPACE_SET_KEYS, path)
        if not {"cim"} <= entry.get("namespaces", {}).keys() <= manifest["namespaces"].keys():
            raise InputError("other_namespaces need namespaces.cim, and only the family's prefixes", file=str(path))
        entry["vocabulary"] = {
            key: [folder / name for name in names] for key, names in entry.get("vocabulary", {}).items()
        }
    manifest["markers"] = tuple(map(iri, manifest.get("markers", ())))
    manifest["namespace_sets"] = (NamespaceSet(manifest["namespaces"]), *(NamespaceSet(**each) for each in others))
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
        sorted({path for each in patterns for path in each.parent.resolve().glob(each.name)})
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
