"""Reading documents from files, folders and zips."""

from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.other_syntaxes.documents import ParsedGraph, read_rdf_documents
from cimgraph.cimxml.parallel import read_in_parallel
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.parser import NotCimxmlError, Parser
from cimgraph.cimxml.sources import Skipped, Source, is_rdf_name
from cimgraph.limits import Limits
from cimgraph.progress import Advance, ignore, stage


def read_document(source: Source, advance: Advance = ignore) -> ParsedFile:
    parsed_file = ParsedFile(source)
    with source.open() as stream:
        decoder = Decoder(stream, source.name)
        Parser(parsed_file, Limits.from_environment()).parse(decoder, advance)
    parsed_file.sha256 = decoder.sha256
    parsed_file.flaws[:0] = decoder.flaws
    return parsed_file


def read_sources(sources: list[Source]) -> tuple[list[ParsedFile], list[Skipped]]:
    by_hash: dict[str, tuple[Source, list[ParsedFile]]] = {}
    skipped = []
    with stage("Reading", sum(source.size for source in sources), unit="B") as advance:
        read = read_in_parallel([source for source in sources if not is_rdf_name(source.name)], advance)
        for source in sources:
            try:
                parsed_files = [read[source]] if source in read else _documents_in(source, advance)
            except NotCimxmlError as error:
                if source.named_by_user:
                    raise
                skipped.append(Skipped(source.name, error.cause))
                continue
            first, _ = by_hash.setdefault(parsed_files[0].sha256, (source, parsed_files))
            if first is not source:
                skipped.append(Skipped(source.name, f"an identical copy of {first.name}"))
    return [parsed_file for _, parsed_files in by_hash.values() for parsed_file in parsed_files], skipped


def is_cimxml(parsed_file: ParsedFile) -> bool:
    """Whether the source's bytes are this document as CIMXML, and not a file of another syntax that holds it."""
    return not isinstance(parsed_file, ParsedGraph)


def _documents_in(source: Source, advance: Advance) -> list[ParsedFile]:
    if not is_rdf_name(source.name):
        return [read_document(source, advance)]
    parsed_files = read_rdf_documents(source)
    advance(source.size)
    return parsed_files
