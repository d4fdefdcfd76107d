"""Reading CIMXML documents: large ones in bulk, and all that is small or irregular with expat."""

import sys
from typing import TYPE_CHECKING

from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.other_syntaxes.documents import ParsedGraph
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.parser import NotCimxmlError, Parser, UndeclaredPrefixError
from cimgraph.cimxml.sniffing import START_BYTES, is_like_cimxml
from cimgraph.cimxml.sources import Skipped, Source, Unread
from cimgraph.cimxml.undeclared_prefixes import declaring, used_prefixes
from cimgraph.limits import Limits
from cimgraph.progress import Advance, ignore, stage

if TYPE_CHECKING:
    from cimgraph.cimxml.bulk import BulkReader

_SMALLEST_IN_BULK, _WORTH_IMPORTING_POLARS = 400_000, 6_000_000  # bytes
_ROOM_FOR_POLARS = 16 << 30


def read_document(source: Source, advance: Advance = ignore) -> ParsedFile:
    try:
        return _parsed(source, [], advance)
    except UndeclaredPrefixError:
        with source.open() as stream:
            prefixes = used_prefixes(Decoder(stream, source.name))
        return _parsed(source, prefixes, ignore)


def _parsed(source: Source, prefixes: list[str], advance: Advance) -> ParsedFile:
    parsed_file = ParsedFile(source)
    with source.open() as stream:
        decoder = Decoder(stream, source.name)
        Parser(parsed_file, Limits.from_environment()).parse(declaring(prefixes, decoder), advance)
    parsed_file.sha256 = decoder.sha256
    parsed_file.flaws[:0] = decoder.flaws
    return parsed_file


def read_sources(
    sources: list[Source], already_read: dict[str, ParsedFile] | None = None
) -> tuple[list[ParsedFile], list[Skipped]]:
    """What is read joins `already_read`, by name."""
    by_hash: dict[str, ParsedFile] = {}
    skipped = []
    known = {} if already_read is None else already_read
    large = [source for source in sources if source.size >= _SMALLEST_IN_BULK and source.name not in known]
    bulk = _bulk_reader(sum(source.size for source in large), is_one_of_many=bool(known))
    with stage("Reading", sum(source.size for source in sources), unit="B") as advance:
        for source in sources:
            parsed_file = bulk.read(source, advance) if bulk and source in large else None
            try:
                parsed_file = parsed_file or known.get(source.name) or read_document(source, advance)
            except NotCimxmlError as error:
                if source.named_by_user:
                    raise
                skipped.append(passed_over(source, error.cause))
                continue
            if (first := by_hash.setdefault(parsed_file.sha256, parsed_file)) is not parsed_file:
                skipped.append(Skipped(source.name, f"an identical copy of {first.file}"))
    known |= {parsed_file.file: parsed_file for parsed_file in by_hash.values()}
    return list(by_hash.values()), skipped


def passed_over(source: Source, reason: str) -> Skipped:
    """XML of another kind may hold CIMXML, as an envelope does."""
    return (Unread if is_like_cimxml(source.read_bytes(START_BYTES)) else Skipped)(source.name, reason)


def is_cimxml(parsed_file: ParsedFile) -> bool:
    """Whether the source's bytes are this document as CIMXML, and not a file of another syntax that holds it."""
    return not isinstance(parsed_file, ParsedGraph)


def _bulk_reader(size: int, *, is_one_of_many: bool) -> "BulkReader | None":
    is_worth_it = size >= _WORTH_IMPORTING_POLARS or (size > 0 and (is_one_of_many or "polars" in sys.modules))
    if not is_worth_it or _is_memory_capped():
        return None
    from cimgraph.cimxml.bulk import BulkReader

    return BulkReader(Limits.from_environment())


def _is_memory_capped() -> bool:
    """Polars reserves far more than it uses, and ends the process without a word of ours when it is refused."""
    if sys.platform == "win32":
        return False
    import resource

    caps = (resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA))
    return any(0 <= cap < _ROOM_FOR_POLARS for cap in caps)
