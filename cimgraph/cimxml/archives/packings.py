"""The kinds of archive and compression, and streams of what they hold."""

import bz2
import gzip
import io
import lzma
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import PurePosixPath
from typing import IO, Any, NamedTuple, cast

from cimgraph.cimxml.archives import deflate64

ZIP, TAR, GZIP = "zip", "tar", "gzip"
MARK_BYTES = 512
UNPACK_ERRORS = (
    zipfile.BadZipFile,
    tarfile.TarError,
    gzip.BadGzipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    NotImplementedError,
    UnicodeDecodeError,
)
_DECOMPRESSORS: dict[str, Callable[[IO[bytes]], Any]] = {GZIP: gzip.open, "bzip2": bz2.open, "xz": lzma.open}
READABLE = (ZIP, TAR, *_DECOMPRESSORS)
_MARKS = {
    b"PK\x03\x04": ZIP,
    b"PK\x05\x06": ZIP,
    b"\x1f\x8b": GZIP,
    b"BZh": "bzip2",
    b"\xfd7zXZ\0": "xz",
    b"7z\xbc\xaf\x27\x1c": "7z",
    b"Rar!\x1a\x07": "RAR",
    b"\x28\xb5\x2f\xfd": "Zstandard",
}
SUFFIXES = {
    ".zip": ZIP,
    ".tar": TAR,
    ".gz": GZIP,
    ".tgz": GZIP,
    ".bz2": "bzip2",
    ".xz": "xz",
    ".7z": "7z",
    ".rar": "RAR",
    ".zst": "Zstandard",
}
_ENCRYPTED, _UTF8_NAME = 1, 1 << 11
_CHUNK_BYTES = 1 << 20


class ProtectedError(Exception):
    """A zip entry that needs a password."""


class Member(NamedTuple):
    """One step into an archive."""

    packing: str
    position: int = 0  # not a name, since an archive may repeat one


def packing_by_name(name: str) -> str | None:
    return SUFFIXES.get(PurePosixPath(name).suffix.lower())


def packing_by_content(start: bytes) -> str | None:
    if start[257:263] in (b"ustar\0", b"ustar "):
        return TAR
    return next((packing for mark, packing in _MARKS.items() if start.startswith(mark)), None)


def unpacked_name(name: str) -> str:
    """The name of what a compressed file holds.

    >>> unpacked_name("in/SV.xml.gz"), unpacked_name("model.tgz")
    ('SV.xml', 'model')
    """
    path = PurePosixPath(name)
    return path.stem if packing_by_name(name) else path.name


@contextmanager
def open_member(stream: IO[bytes], member: Member) -> Iterator[IO[bytes]]:
    if member.packing != ZIP:
        with _DECOMPRESSORS[member.packing](stream) as unpacked:
            yield unpacked
        return
    with _open_zip(stream) as archive:
        entry = archive.infolist()[member.position]
        if entry.flag_bits & _ENCRYPTED:
            raise ProtectedError
        is_deflate64 = entry.compress_type == deflate64.METHOD
        with deflate64.open_entry(archive, entry) if is_deflate64 else archive.open(entry) as unpacked:
            yield unpacked


def zip_entries(stream: IO[bytes]) -> list[tuple[str, int]]:
    """The name and size of each. No more than that size is ever unpacked, so it can be trusted."""
    with _open_zip(stream) as archive:
        return [(_name_of(entry), entry.file_size) for entry in archive.infolist()]


def tar_entries(stream: IO[bytes]) -> Iterator[tuple[str, int, IO[bytes] | None]]:
    """The name, size and content of each but folders; a link has no content. Read each before asking for the next."""
    with tarfile.open(fileobj=cast("IO[bytes]", _InSteps(stream)), mode="r:", encoding="utf-8") as archive:
        for entry in archive:
            if entry.size < 0:
                raise tarfile.ReadError("an entry has a negative size")
            name = entry.name.removeprefix("./") + "/" * entry.isdir()
            yield name, entry.size, archive.extractfile(entry) if entry.isfile() else None
    # tarfile takes a damaged header for the end of the archive.
    if any(chunk.strip(b"\0") for chunk in chunks(stream)):
        raise tarfile.ReadError("an entry has a damaged header")


def repacked(stream: IO[bytes]) -> bytes:
    """The content as gzip, to keep in memory: a compressed tar can be read only from its start."""
    packer = zlib.compressobj(1, wbits=16 + zlib.MAX_WBITS)
    return b"".join([*map(packer.compress, chunks(stream)), packer.flush()])


def chunks(stream: IO[bytes]) -> Iterator[bytes]:
    while chunk := stream.read(_CHUNK_BYTES):
        yield chunk


def _open_zip(stream: IO[bytes]) -> zipfile.ZipFile:
    return zipfile.ZipFile(stream if stream.seekable() else io.BytesIO(stream.read()))


def _name_of(entry: zipfile.ZipInfo) -> str:
    """Many tools write UTF-8 without saying so. A name in an old code page is hardly ever valid UTF-8."""
    name = entry.filename
    if not entry.flag_bits & _UTF8_NAME:
        with suppress(UnicodeError):
            name = name.encode("cp437").decode("utf-8")
    return name.replace("\\", "/")


class _InSteps:
    """Keeps `tarfile` from reading a huge extended header into memory, and from seeking back."""

    def __init__(self, stream: IO[bytes]) -> None:
        self._stream = stream
        self._position = 0

    def read(self, size: int) -> bytes:
        if not 0 <= size <= 2 * _CHUNK_BYTES:
            raise tarfile.ReadError("an entry has an oversized header")
        data = self._stream.read(size)
        self._position += len(data)
        return data

    def tell(self) -> int:
        return self._position

    def seek(self, position: int) -> None:
        if position < self._position:
            raise tarfile.ReadError("entries overlap")
        while self._position < position and self.read(min(position - self._position, _CHUNK_BYTES)):
            pass

    def seekable(self) -> bool:
        return True
