"""Zip entries in Deflate64, which Windows writes for large files and `zipfile` cannot unpack."""

import io
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import IO, Any

METHOD = 9
_STEP = 512  # packed bytes at a time: the library has no cap on its output, and one byte may become 30,000


@contextmanager
def open_entry(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> Iterator[IO[bytes]]:
    as_packed = zipfile.ZipInfo(entry.orig_filename)  # stored, and without a checksum
    as_packed.header_offset, as_packed.flag_bits = entry.header_offset, entry.flag_bits
    as_packed.file_size = as_packed.compress_size = entry.compress_size
    with archive.open(as_packed) as packed, io.BufferedReader(_Inflating(packed, entry)) as stream:
        yield stream


class _Inflating(io.RawIOBase):
    """Like `zipfile`, it never yields more than the entry declares."""

    def __init__(self, packed: IO[bytes], entry: zipfile.ZipInfo) -> None:
        import inflate64

        self._packed, self._entry = packed, entry
        self._inflater = inflate64.Inflater()
        self._input = bytearray(_STEP)  # the library never frees what it is given, so it gets the same buffer again
        self._ready = memoryview(b"")
        self._size = self._checksum = 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        while not self._ready and self._size < self._entry.file_size:
            self._ready = memoryview(self._next_piece())
        count = min(len(buffer), len(self._ready))
        buffer[:count], self._ready = self._ready[:count], self._ready[count:]
        return count

    def _next_piece(self) -> bytes:
        packed = self._packed.read(_STEP)
        if not packed or self._inflater.eof:
            raise zipfile.BadZipFile("the entry ends too early")
        self._input[: len(packed)] = packed
        try:
            piece: bytes = self._inflater.inflate(self._input if len(packed) == _STEP else packed)
        except ValueError as error:
            raise zipfile.BadZipFile("the entry is not valid Deflate64") from error
        self._size += len(piece)
        self._checksum = zlib.crc32(piece, self._checksum)
        declared = self._entry.file_size, self._entry.CRC
        if self._size >= self._entry.file_size and (self._size, self._checksum) != declared:
            raise zipfile.BadZipFile("the entry has a wrong size or checksum")
        return piece
