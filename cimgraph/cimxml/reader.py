"""Reading CIMXML documents: large ones in bulk, and all that is small or irregular with expat."""

import sys
from typing import TYPE_CHECKING

from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.other_syntaxes.documents import ParsedGraph
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.parser import NotCimxmlError, Parser, UndeclaredPrefixError
from cimgraph.cimxml.sources import Skipped, Source
from cimgraph.cimxml.undeclared_prefixes import declaring, used_prefixes
from cimgraph.limits import Limits
from cimgraph.progress import Advance, ignore, stage

if TYPE_CHECKING:
    from cimgraph.cimxml.bulk import BulkReader

_SMALLEST_IN_BULK, _WORTH_IMPORTING_POLARS = 400_000, 6_000_000  # bytes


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


def read_sources(sources: list[Source]) -> tuple[list[ParsedFile], list[Skipped]]:
    by_hash: dict[str, ParsedFile] = {}
    skipped = []
    bulk = _bulk_reader(sum(source.size for source in sources if source.size >= _SMALLEST_IN_BULK))
    with stage("Reading", sum(source.size for source in sources), unit="B") as advance:
        for source in sources:
            parsed_file = bulk.read(source, advance) if bulk and source.size >= _SMALLEST_IN_BULK else None
            try:
                parsed_file = parsed_file or read_document(source, advance)
            except NotCimxmlError as error:
                if source.named_by_user:
                    raise
                skipped.append(Skipped(source.name, error.cause))
                continue
            if (first := by_hash.setdefault(parsed_file.sha256, parsed_file)) is not parsed_file:
                skipped.append(Skipped(source.name, f"an identical copy of {first.file}"))
    return list(by_hash.values()), skipped


def is_cimxml(parsed_file: ParsedFile) -> bool:
    """Whether the source's bytes are this document as CIMXML, and not a file of another syntax that holds it."""
    return not isinstance(parsed_file, ParsedGraph)


def _bulk_reader(size: int) -> "BulkReader | None":
    if size < (_SMALLEST_IN_BULK if "polars" in sys.modules else _WORTH_IMPORTING_POLARS):
        return None
    from cimgraph.cimxml.bulk import BulkReader

    return BulkReader(Limits.from_environment())
