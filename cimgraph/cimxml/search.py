"""Finding the documents in any mix of files, folders and nested archives. Nothing is unpacked to disk."""

import os
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path, PurePosixPath

from cimgraph.cimxml.archives import packings
from cimgraph.cimxml.archives.packings import GZIP, TAR, ZIP, Member
from cimgraph.cimxml.sniffing import START_BYTES, is_like_cimxml, is_like_document, is_like_json_ld
from cimgraph.cimxml.sources import (
    CIMXML_SUFFIXES,
    RDF_SUFFIXES,
    AnyPath,
    DamagedArchiveError,
    Skipped,
    Source,
    Unread,
    digest_of,
)
from cimgraph.errors import InputError
from cimgraph.limits import Limits

_MODEL_SUFFIXES = (*CIMXML_SUFFIXES, *RDF_SUFFIXES)
_MISNAMED = "it seems to hold a CIM document, but its name does not say so; rename it, or name it as a separate path"


def find_sources(
    paths: Iterable[AnyPath], suffixes: tuple[str, ...] | None = None, *, named_by_user: bool = True
) -> tuple[list[Source], list[Skipped]]:
    """The files to read, in a stable order, and those passed over. A file named outright may have any suffix.

    Without `suffixes`, those of models.
    """
    search = _Search(suffixes, Limits.from_environment())
    given = sorted(map(Path, paths), key=lambda path: path.parts)  # so no result depends on the order given
    search.named = {Path(os.path.realpath(path)) for path in given if named_by_user}
    for path in given:
        search.visit(path)
    return search.sources, list(map(search.unless_copy, search.skipped))


def is_model_name(name: str) -> bool:
    """Whether the suffix is that of a document or of an archive."""
    return _suffix(name) in (*_MODEL_SUFFIXES, *packings.SUFFIXES)


def _suffix(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def _is_system_litter(name: str) -> bool:
    return name.startswith("._") or name in ("__MACOSX", ".DS_Store", ".git", "Thumbs.db", "desktop.ini")


class _Search:
    """`depth` counts the archives around a source."""

    def __init__(self, suffixes: tuple[str, ...] | None, limits: Limits) -> None:
        self.is_for_models = suffixes is None
        self.suffixes = suffixes or _MODEL_SUFFIXES
        self.limits = limits
        self.sources: list[Source] = []
        self.skipped: list[Skipped] = []
        self.misnamed: dict[str, Source] = {}
        self.named: set[Path] = set()
        self.visited: set[Path] = set()
        self.entries = 0
        self.unpacked = 0

    def visit(self, path: Path) -> None:
        name = path.as_posix()
        try:
            real = Path(os.path.realpath(path))
            if real in self.visited:
                return
            self.visited.add(real)
            if path.is_dir():
                for child in sorted(path.iterdir(), key=lambda child: child.name):
                    if not _is_system_litter(child.name):
                        self.visit(child)
            elif path.is_file():
                self.take(Source(name, real, size=path.stat().st_size, named_by_user=real in self.named), 0)
            elif real in self.named:
                self.take(Source.from_bytes(name, path.read_bytes()), 0)  # a pipe can be read only once
            elif self.is_wanted(name):
                raise InputError("cannot read: a broken link, or not a regular file", file=name)
        except OSError as error:
            raise InputError(f"cannot read: {error.strerror or error}", file=name) from error

    def is_wanted(self, name: str) -> bool:
        return _suffix(name) in (*self.suffixes, *packings.SUFFIXES)

    def take(self, source: Source, depth: int) -> None:
        if not source.named_by_user and not self.is_wanted(source.name):
            self.pass_over(source, depth)
            return
        start = source.read_bytes(START_BYTES)
        packing = packings.packing_by_content(start)
        if packing is None and not is_like_cimxml(start):  # a browser may unpack a download and keep its name
            packing = packings.packing_by_name(source.name)
        if packing == ZIP or (packing and source.named_by_user):
            self.unpack(source, packing, depth + 1)
        elif packing:
            self.try_to_unpack(source, packing, depth + 1)
        elif _suffix(source.name) == ".json" and not source.named_by_user and not is_like_json_ld(start):
            self.skipped.append(Skipped(source.name, "it is not CIM JSON-LD"))
        else:
            self.sources.append(source)

    def pass_over(self, source: Source, depth: int) -> None:
        if self.is_for_models and self.may_hold_document(source, depth):
            self.skipped.append(Unread(source.name, _MISNAMED))
            self.misnamed[source.name] = source
        else:
            usual = CIMXML_SUFFIXES if self.is_for_models else self.suffixes
            self.skipped.append(Skipped(source.name, f"its name does not end in one of {', '.join(usual)}, .zip"))

    def may_hold_document(self, source: Source, depth: int) -> bool:
        """An archive is looked into: a workbook is a zip too."""
        sources, skipped = len(self.sources), len(self.skipped)
        try:
            start = source.read_bytes(START_BYTES)
            if not (packing := packings.packing_by_content(start)):
                return is_like_document(start)
            self.unpack(source, packing, depth + 1)
            return any(isinstance(each, Unread) for each in self.skipped[skipped:]) or any(
                is_like_document(each.read_bytes(START_BYTES)) for each in self.sources[sources:]
            )
        except InputError:
            return any(map(is_model_name, (f"_{each}" for each in PurePosixPath(source.name).suffixes)))
        finally:
            del self.sources[sources:], self.skipped[skipped:]

    def unless_copy(self, skipped: Skipped) -> Skipped:
        if copy := self.misnamed.get(skipped.file):
            for source in self.sources:
                if source.size == copy.size and digest_of(source) == digest_of(copy):
                    return Skipped(copy.name, f"an identical copy of {source.name}")
        return skipped

    def try_to_unpack(self, source: Source, packing: str, depth: int) -> None:
        """A damaged backup beside a model does not stop its check."""
        sources, skipped = len(self.sources), len(self.skipped)
        try:
            self.unpack(source, packing, depth)
        except DamagedArchiveError as error:
            del self.sources[sources:], self.skipped[skipped:]
            self.skipped.append(Unread(source.name, error.cause))

    def unpack(self, source: Source, packing: str, depth: int) -> None:
        if packing not in packings.READABLE:
            cause = f"it is a {packing} archive, which is not read; unpack it, or pack it as a zip"
            if source.named_by_user and not self.is_for_models:
                raise InputError(cause, file=source.name)
            self.skipped.append(Unread(source.name, cause))
        elif depth > self.limits.zip_depth:
            raise self.limits.refusal("zip_depth", "the nesting of zips and other archives", source.name)
        elif packing == ZIP:
            self.take_members(source, self.zip_members(source), depth)
        elif packing == TAR:
            self.take_members(source, self.tar_members(source), depth)
        else:
            self.decompress(replace(source, members=(*source.members, Member(packing))), depth)

    def decompress(self, stream_source: Source, depth: int) -> None:
        name = packings.unpacked_name(stream_source.name)
        start = stream_source.read_bytes(packings.MARK_BYTES)
        if not start:
            raise DamagedArchiveError("the archive is empty", file=stream_source.name)
        if packings.packing_by_content(start) == TAR or _suffix(name) == ".tar":
            self.unpack(stream_source, TAR, depth)
            return
        size, before = 0, self.unpacked
        inner = replace(stream_source, name=f"{stream_source.name}/{name}", size=0)
        if inner.named_by_user or self.is_wanted(name) or is_like_cimxml(inner.read_bytes(START_BYTES)):
            with stream_source.open() as stream:  # only unpacking tells the size
                for chunk in packings.chunks(stream):
                    self.count(stream_source, 0, len(chunk))
            size = self.unpacked - before
        self.count(stream_source, 1, 0)
        self.take(replace(inner, size=size), depth)

    def zip_members(self, source: Source) -> list[Source]:
        with source.open() as stream:
            entries = packings.zip_entries(stream)
        self.count(source, len(entries), sum(size for _, size in entries))
        return [
            replace(source, name=name, members=(*source.members, Member(ZIP, position)), size=size)
            for position, (name, size) in enumerate(entries)
        ]

    def tar_members(self, source: Source) -> list[Source]:
        members = []
        with source.open() as stream:
            for name, size, content in packings.tar_entries(stream):
                self.count(source, 1, size)
                if content:
                    members.append(Source(name, source.path, (Member(GZIP),), size, packings.repacked(content)))
                elif self.is_wanted(name) and not name.endswith("/"):
                    self.skipped.append(Unread(f"{source.name}/{name}", "it is a link, or not a regular file"))
        return members

    def take_members(self, archive: Source, members: list[Source], depth: int) -> None:
        for member in sorted(members, key=lambda member: member.name):
            if not member.name.endswith("/") and not any(map(_is_system_litter, member.name.split("/"))):
                self.take(replace(member, name=f"{archive.name}/{member.name}", named_by_user=False), depth)

    def count(self, archive: Source, entries: int, size: int) -> None:
        self.entries += entries
        self.unpacked += size
        if self.entries > self.limits.zip_entries:
            raise self.limits.refusal("zip_entries", "the number of entries in archives", archive.name)
        if self.unpacked > self.limits.unpacked_bytes:
            raise self.limits.refusal("unpacked_bytes", "the unpacked size in bytes", archive.name)
