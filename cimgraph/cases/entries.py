"""What the start of a document says about it, known without reading the rest."""

import io
from collections import Counter
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from datetime import datetime
from functools import cache, cached_property

from cimgraph.cases.snapshots import Outline
from cimgraph.cimxml.archives.packings import packing_by_name
from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.other_syntaxes.documents import RdfFiles
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.parser import NotCimxmlError, Parser, UndeclaredPrefixError
from cimgraph.cimxml.reader import passed_over, read_document
from cimgraph.cimxml.sniffing import START_BYTES, is_like_document, is_like_shapes
from cimgraph.cimxml.sources import Skipped, Source, digest_of, is_rdf_name
from cimgraph.errors import InputError
from cimgraph.limits import Limits
from cimgraph.model.document import Document
from cimgraph.profiles.families import Profile, families
from cimgraph.rdf.terms import is_blank

STATE_PROFILES = frozenset({"SSH", "TP", "SV"})
_MOSTLY_NO_MODELS = ".ttl", ".turtle", ".nt"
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
    rdf_files: RdfFiles | None = None  # that has it, if it is no CIMXML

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
        return Document.detected(self._start(_SAMPLE_BYTES))

    @cached_property
    def sample_outline(self) -> Outline:
        return Outline(self.sample.parsed.body)

    def outline(self) -> Outline:
        """Reads the whole document."""
        return Outline(self._start(self.source.size + 1).body)

    def _start(self, size: int) -> ParsedFile:
        return self.rdf_files.documents(self.source)[0] if self.rdf_files else _start_of(self.source, size)[0]


def scan(sources: Iterable[Source], rdf_files: RdfFiles | None = None) -> tuple[list[Entry], list[Skipped]]:
    """An entry for each document, and the files that hold none. What is wrong with a file is said when it is read."""
    sources, rdf_files = list(sources), rdf_files or RdfFiles()
    sizes = Counter(archive for source in sources for archive in _archives_around(source))
    entries, skipped = [], []
    for source in sources:
        # An archive of one document is no folder.
        folder = _parent(next((each for each in _archives_around(source) if sizes[each] == 1), source.file))
        try:
            if is_rdf_name(source.file):
                entries += _rdf_entries(source, folder, rdf_files)
            else:
                entries.append(_entry(_header_of(source), folder))
        except InputError as error:
            if isinstance(error, NotCimxmlError) and not source.named_by_user:
                skipped.append(passed_over(source, error.cause))
            else:
                entries.append(Entry(source, folder, is_readable=False))
    return entries, skipped


def _rdf_entries(source: Source, folder: str, rdf_files: RdfFiles) -> list[Entry]:
    """Other RDF in a model's folder is often shapes or an ontology, and its faults are none of the model."""
    start = b"" if source.named_by_user else source.read_bytes(START_BYTES)
    if is_like_shapes(start):
        raise NotCimxmlError("not a model: it holds SHACL; give shapes with --shapes", file=source.name)
    try:
        return [replace(_entry(each, folder), rdf_files=rdf_files) for each in rdf_files.documents(source)]
    except InputError as error:
        if source.named_by_user or is_like_document(start) or not source.name.lower().endswith(_MOSTLY_NO_MODELS):
            raise
        raise NotCimxmlError(error.cause, file=source.name) from error


def _archives_around(source: Source) -> list[str]:
    """The outermost first."""
    steps = source.file.split("/")[:-1] if source.members else []
    return ["/".join(steps[:end]) for end, step in enumerate(steps, 1) if packing_by_name(step)]


def _parent(name: str) -> str:
    return name.rpartition("/")[0]


def _header_of(source: Source) -> ParsedFile:
    size = _HEADER_BYTES
    while True:
        document, error, is_whole = _start_of(source, size)
        if document.body.columns or error is None:
            return document
        if is_whole or isinstance(error, NotCimxmlError) or (size > _SAMPLE_BYTES and not document.header):
            raise error
        size *= 8


def _entry(document: ParsedFile, folder: str) -> Entry:
    source, header = document.source, document.header
    if header is None:
        return Entry(source, folder)
    known = [each for uri in header.profiles for each in _profiles().get(uri, ())]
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
    except UndeclaredPrefixError:  # rare, so the whole file may be read
        with suppress(InputError):
            return read_document(source), None, True
        return parsed_file, InputError("a prefix is not declared", file=source.name), True
    except InputError as stopped:
        error = stopped
        parsed_file.body.columns = {key: column for key, column in parsed_file.body.columns.items() if column}
    return parsed_file, error, len(start) < size


@cache
def _profiles() -> dict[str, list[tuple[str, Profile]]]:
    """By URI, each with the CIM version that its family is of."""
    found: dict[str, list[tuple[str, Profile]]] = {}
    for family in sorted(families().values(), key=lambda family: family.priority):
        own: dict[str, list[tuple[str, Profile]]] = {}
        for keyword, profile in family.profiles.items():
            others = (uri for each in family.namespace_sets for uri in each.profile_uris.get(keyword, ()))
            for uri in (*profile.uris, *others):
                own.setdefault(uri, []).append((family.namespaces["cim"], profile))
        found |= own
    return found
