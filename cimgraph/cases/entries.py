"""What the start of a document says about it, known without reading the rest."""

import hashlib
import io
from collections import Counter
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass, field
from datetime import datetime
from functools import cache, cached_property

from cimgraph.cases.snapshots import Outline
from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.parser import NotCimxmlError, Parser
from cimgraph.cimxml.sources import Skipped, Source
from cimgraph.errors import InputError
from cimgraph.limits import Limits
from cimgraph.model.document import Document
from cimgraph.profiles.families import Profile, families
from cimgraph.rdf.terms import is_blank

STATE_PROFILES = frozenset({"SSH", "TP", "SV"})
_HEADER_BYTES, _SAMPLE_BYTES = 1 << 12, 1 << 15


@dataclass(eq=False)
class Entry:
    source: Source
    folder: str
    has_header: bool = False
    is_readable: bool = True
    is_difference: bool = False
    is_boundary: bool = False
    id: str | None = None
    namespace: str | None = None  # of its CIM version
    keywords: frozenset[str] = field(default_factory=frozenset)  # for an unknown profile, its URIs
    authority: str | None = None
    time: datetime | None = None
    version: str = ""
    dependencies: tuple[str, ...] = ()
    supersedes: tuple[str, ...] = ()

    @property
    def file(self) -> str:
        return self.source.name

    @property
    def version_order(self) -> tuple[int, str]:
        digits = self.version.lstrip("0")
        return len(digits), digits

    @cached_property
    def is_equipment(self) -> bool:
        return "EQ" in self.keywords and not self.is_difference

    @cached_property
    def is_state(self) -> bool:
        """Whether it holds for one scenario time only."""
        return not (self.is_difference or self.keywords.isdisjoint(STATE_PROFILES))

    @cached_property
    def sha256(self) -> str:
        return digest_of(self.source)

    @cached_property
    def sample(self) -> Document:
        """The first objects."""
        return Document.detected(_start_of(self.source, _SAMPLE_BYTES)[0])

    @cached_property
    def sample_outline(self) -> Outline:
        return Outline(self.sample.parsed.body)

    def outline(self) -> Outline:
        """Reads the whole document."""
        return Outline(_start_of(self.source, self.source.size + 1)[0].body)


def digest_of(source: Source) -> str:
    digest = hashlib.sha256()
    with source.open() as stream:
        while chunk := stream.read(1 << 20):
            digest.update(chunk)
    return digest.hexdigest()


def scan(sources: Iterable[Source]) -> tuple[list[Entry], list[Skipped]]:
    """An entry for each source but XML of another kind. What is wrong with a file is said when it is read."""
    sources = list(sources)
    sizes = Counter(_parent(source.name) for source in sources)
    entries, skipped = [], []
    for source in sources:
        folder = _parent(source.name)
        if source.members and sizes[folder] == 1 and folder.lower().endswith(".zip"):  # one zip for each document
            folder = _parent(folder)
        try:
            entries.append(_entry(source, folder))
        except InputError as error:
            if isinstance(error, NotCimxmlError) and not source.named_by_user:
                skipped.append(Skipped(source.name, error.cause))
            else:
                entries.append(Entry(source, folder, is_readable=False))
    return entries, skipped


def without_copies(
    entries: Iterable[Entry], within: Callable[[Entry], Hashable] = lambda _entry: None
) -> tuple[list[Entry], list[Skipped]]:
    """One of each set of identical documents. Only those of the same size and header are compared."""
    alike: dict[Hashable, dict[str, Entry]] = {}
    firsts: dict[Hashable, Entry] = {}
    kept, skipped = [], []
    for entry in entries:
        key = within(entry), entry.id, entry.time, entry.source.size
        original = firsts.setdefault(key, entry)
        if original is not entry:
            try:
                original = alike.setdefault(key, {original.sha256: original}).setdefault(entry.sha256, entry)
            except InputError:
                original = entry
        if original is entry:
            kept.append(entry)
        else:
            skipped.append(Skipped(entry.file, f"an identical copy of {original.file}"))
    return kept, skipped


def _parent(name: str) -> str:
    return name.rpartition("/")[0]


def _entry(source: Source, folder: str) -> Entry:
    size = _HEADER_BYTES
    while True:
        document, error, is_whole = _start_of(source, size)
        if document.body.columns or error is None:
            break
        if is_whole or isinstance(error, NotCimxmlError) or (size > _SAMPLE_BYTES and not document.header):
            raise error
        size *= 8
    header = document.header
    if header is None:
        return Entry(source, folder)
    known = [_profiles()[uri] for uri in header.profiles if uri in _profiles()]
    return Entry(
        source,
        folder,
        has_header=True,
        is_difference=document.difference is not None,
        is_boundary=any(profile.boundary for _, profile in known),
        id=None if is_blank(header.iri) else header.iri,
        namespace=known[0][0] if known else None,
        keywords=frozenset([profile.keyword for _, profile in known] or header.profiles),
        authority=header.authority,
        time=header.scenario_instant,
        version=header.version or "",
        dependencies=header.dependencies,
        supersedes=header.supersedes,
    )


def _start_of(source: Source, size: int) -> tuple[ParsedFile, InputError | None, bool]:
    """As much as the first bytes hold, what stopped the reading, and whether that was the whole file."""
    parsed_file, error, start = ParsedFile(source), None, b""
    try:
        with source.open() as stream:
            start = stream.read(size)
        Parser(parsed_file, Limits.from_environment()).parse(Decoder(io.BytesIO(start), source.name))
    except InputError as stopped:
        error = stopped
        parsed_file.body.columns = {key: column for key, column in parsed_file.body.columns.items() if column}
    return parsed_file, error, len(start) < size


@cache
def _profiles() -> dict[str, tuple[str, Profile]]:
    """By URI, each with the CIM version that its family is of."""
    ordered = sorted(families().values(), key=lambda family: family.priority)
    return {
        uri: (family.namespaces["cim"], profile)
        for family in ordered
        for profile in family.profiles.values()
        for uri in profile.uris
    }
