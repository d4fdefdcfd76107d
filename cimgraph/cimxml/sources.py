"""Finding the documents in any mix of files, folders and nested zips. Nothing is unpacked to disk."""

import io
import os
import zipfile
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field, replace
from lzma import LZMAError
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple, TypeAlias

from cimgraph.errors import InputError
from cimgraph.limits import Limits

AnyPath: TypeAlias = str | os.PathLike[str]
CIMXML_SUFFIXES = (".xml", ".rdf", ".cim", ".cimxml")
RDF_SUFFIXES = (".ttl", ".turtle", ".trig", ".nq", ".nquads", ".nt", ".jsonld")
OTHER_PACKINGS = (".gz", ".bz2", ".xz", ".zst", ".7z", ".rar", ".tar", ".tgz")
_ZIP_MARKS = (b"PK\x03\x04", b"PK\x05\x06")
_UNPACK_ERRORS = (zipfile.BadZipFile, zlib.error, LZMAError, EOFError, NotImplementedError, UnicodeDecodeError)


@dataclass(frozen=True)
class Source:
    """A file on disk, a member of (nested) zips, or bytes in memory."""

    name: str
    path: Path | None = None
    members: tuple[int, ...] = ()  # positions, since a zip may repeat a name
    size: int = 0
    content: bytes | None = field(default=None, repr=False)
    named_by_user: bool = True

    @classmethod
    def from_bytes(cls, name: str, content: bytes) -> "Source":
        return cls(name, size=len(content), content=content)

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        try:
            with ExitStack() as stack:
                stream: IO[bytes] = io.BytesIO(self.content or b"")
                if self.content is None and self.path:
                    stream = stack.enter_context(self.path.open("rb"))
                for position in self.members:
                    archive = stack.enter_context(zipfile.ZipFile(stream))
                    entry = archive.infolist()[position]
                    if entry.flag_bits & 1:
                        raise InputError("the zip is protected by a password; unpack it first", file=self.name)
                    stream = stack.enter_context(archive.open(entry))
                yield stream
        except _UNPACK_ERRORS as error:
            raise InputError(f"the zip is damaged or of an unsupported kind: {error}", file=self.name) from error
        except OSError as error:
            raise InputError(f"cannot read: {error.strerror or error}", file=self.name) from error

    def read_bytes(self) -> bytes:
        with self.open() as stream:
            return stream.read()


class Skipped(NamedTuple):
    file: str
    reason: str


def find_sources(
    paths: Iterable[AnyPath], suffixes: tuple[str, ...] | None = None
) -> tuple[list[Source], list[Skipped]]:
    """The files to read, in a stable order, and those passed over. A file named outright may have any suffix.

    Without `suffixes`, those of models. Other RDF that lies beside CIMXML is mostly shapes or an export of the same
    model, so a folder or zip yields it only if it holds no CIMXML.
    """
    search = _Search(suffixes or (*CIMXML_SUFFIXES, *RDF_SUFFIXES), Limits.from_environment())
    for path in sorted(map(Path, paths), key=lambda path: path.parts):  # so no result depends on the order given
        start = len(search.sources)
        search.visit(path, named_by_user=True)
        found = search.sources[start:]
        if suffixes is None and not all(is_rdf_name(source.name) for source in found):
            search.sources[start:] = [source for source in found if not is_rdf_name(source.name)]
            reason = "other RDF beside CIMXML is read only when it is named"
            for source in found:
                if is_rdf_name(source.name):
                    search.skipped.append(Skipped(source.name, reason))
                    search.visited -= {source.path} if not source.members else set()
    read = {source.name for source in search.sources}
    return search.sources, [each for each in search.skipped if each.file not in read]


def is_rdf_name(name: str) -> bool:
    return PurePosixPath(name).suffix.lower() in RDF_SUFFIXES


def is_packed_document(name: str) -> bool:
    """Whether the name is that of CIMXML in a packing that is not read, such as EQ.xml.gz."""
    path = PurePosixPath(name.lower())
    return path.suffix in OTHER_PACKINGS and PurePosixPath(path.stem).suffix in CIMXML_SUFFIXES


def _is_system_litter(name: str) -> bool:
    return name.startswith("._") or name in ("__MACOSX", ".DS_Store", ".git", "Thumbs.db", "desktop.ini")


class _Search:
    def __init__(self, suffixes: tuple[str, ...], limits: Limits) -> None:
        self.suffixes = suffixes
        self.limits = limits
        self.sources: list[Source] = []
        self.skipped: list[Skipped] = []
        self.visited: set[Path] = set()
        self.entries = 0
        self.unpacked = 0

    def visit(self, path: Path, *, named_by_user: bool) -> None:
        name = path.as_posix()
        try:
            real = Path(os.path.realpath(path))
            if real in self.visited:
                return
            self.visited.add(real)
            if path.is_dir():
                for child in sorted(path.iterdir(), key=lambda child: child.name):
                    if not _is_system_litter(child.name):
                        self.visit(child, named_by_user=False)
            elif path.is_file():
                self.take(Source(name, real, size=path.stat().st_size, named_by_user=named_by_user))
            elif named_by_user:
                self.take(Source.from_bytes(name, path.read_bytes()))  # a pipe can be read only once
            elif path.suffix.lower() in (*self.suffixes, ".zip"):
                raise InputError("cannot read: a broken link or no regular file", file=name)
        except OSError as error:
            raise InputError(f"cannot read: {error.strerror or error}", file=name) from error

    def take(self, source: Source) -> None:
        suffix = PurePosixPath(source.name).suffix.lower()
        if not source.named_by_user and suffix not in (*self.suffixes, ".zip"):
            self.skipped.append(Skipped(source.name, f"its name ends in none of {', '.join(self.suffixes)}, .zip"))
            return
        with source.open() as stream:
            is_zip = suffix == ".zip" or stream.read(4) in _ZIP_MARKS
        if is_zip:
            self.unpack(source)
        else:
            self.sources.append(source)

    def unpack(self, source: Source) -> None:
        if len(source.members) >= self.limits.zip_depth:
            raise self.limits.refusal("zip_depth", "the nesting of zips", source.name)
        with source.open() as stream, zipfile.ZipFile(stream) as archive:
            entries = archive.infolist()
        self.entries += len(entries)
        if self.entries > self.limits.zip_entries:
            raise self.limits.refusal("zip_entries", "the number of zip entries", source.name)
        # zipfile never yields more than the declared size, so the declaration can be trusted.
        self.unpacked += sum(entry.file_size for entry in entries)
        if self.unpacked > self.limits.unpacked_bytes:
            raise self.limits.refusal("unpacked_bytes", "the unpacked size in bytes", source.name)
        for position, entry in sorted(enumerate(entries), key=lambda pair: pair[1].filename):
            member = entry.filename.replace("\\", "/")
            if member.endswith("/") or any(map(_is_system_litter, member.split("/"))):
                continue
            name, members = f"{source.name}/{member}", (*source.members, position)
            self.take(replace(source, name=name, members=members, size=entry.file_size, named_by_user=False))
