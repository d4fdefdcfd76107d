"""Where a document's bytes are: in a file, in nested archives or in memory."""

import hashlib
import io
import os
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple, TypeAlias

from cimgraph.cimxml.archives import packings
from cimgraph.cimxml.archives.packings import Member
from cimgraph.errors import InputError

AnyPath: TypeAlias = str | os.PathLike[str]
CIMXML_SUFFIXES = (".xml", ".rdf", ".cim", ".cimxml")
RDF_SUFFIXES = (".ttl", ".turtle", ".trig", ".nq", ".nquads", ".nt", ".jsonld", ".json")


class DamagedArchiveError(InputError):
    pass


@dataclass(frozen=True)
class Source:
    """Its `name` is the path as given, continued through archives."""

    name: str
    path: Path | None = None
    members: tuple[Member, ...] = ()  # the way from `content`, or else from `path`, to the document
    size: int = 0
    content: bytes | None = field(default=None, repr=False)
    named_by_user: bool = True
    container: str = ""  # the name of the RDF file, if this is one of the documents in it

    @property
    def file(self) -> str:
        """The name of what `open` reads."""
        return self.container or self.name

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
                for member in self.members:
                    stream = stack.enter_context(packings.open_member(stream, member))
                yield stream
        except packings.ProtectedError:
            raise InputError("the zip is protected by a password; unpack it first", file=self.name) from None
        except (*packings.UNPACK_ERRORS, OSError) as error:
            if isinstance(error, OSError) and (error.errno or not self.members):  # bz2 and gzip raise it without one
                raise InputError(f"cannot read: {error.strerror or error}", file=self.name) from error
            kind = "zip" if ".zip" in self.name.lower() else "archive"
            cause = f"the {kind} is damaged or of an unsupported kind: {error}"
            raise DamagedArchiveError(cause, file=self.name) from error

    def read_bytes(self, size: int = -1) -> bytes:
        with self.open() as stream:
            return stream.read(size)


class Skipped(NamedTuple):
    file: str
    reason: str


class Unread(Skipped):
    """Skipped, although it may be a document of the model. No check is complete without it."""

    __slots__ = ()


def digest_of(source: Source) -> str:
    digest = hashlib.sha256()
    with source.open() as stream:
        for chunk in packings.chunks(stream):
            digest.update(chunk)
    return digest.hexdigest()


def is_rdf_name(name: str) -> bool:
    return PurePosixPath(name).suffix.lower() in RDF_SUFFIXES
