"""Reading documents from files, folders and zips."""

from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.other_syntaxes.documents import RdfDocument, read_rdf_documents
from cimgraph.cimxml.parallel import read_in_parallel
from cimgraph.cimxml.parsed import Document
from cimgraph.cimxml.parser import NotCimxmlError, Parser
from cimgraph.cimxml.sources import Skipped, Source, is_rdf_name
from cimgraph.limits import Limits
from cimgraph.progress import Advance, ignore, stage


def read_document(source: Source, advance: Advance = ignore) -> Document:
    document = Document(source)
    with source.open() as stream:
        decoder = Decoder(stream, source.name)
        Parser(document, Limits.from_environment()).parse(decoder, advance)
    document.sha256 = decoder.sha256
    document.flaws[:0] = decoder.flaws
    return document


def read_sources(sources: list[Source]) -> tuple[list[Document], list[Skipped]]:
    by_hash: dict[str, tuple[Source, list[Document]]] = {}
    skipped = []
    with stage("Reading", sum(source.size for source in sources), unit="B") as advance:
        read = read_in_parallel([source for source in sources if not is_rdf_name(source.name)], advance)
        for source in sources:
            try:
                documents = [read[source]] if source in read else _documents_in(source, advance)
            except NotCimxmlError as error:
                if source.named_by_user:
                    raise
                skipped.append(Skipped(source.name, error.cause))
                continue
            first, _ = by_hash.setdefault(documents[0].sha256, (source, documents))
            if first is not source:
                skipped.append(Skipped(source.name, f"an identical copy of {first.name}"))
    return [document for _, documents in by_hash.values() for document in documents], skipped


def is_cimxml(document: Document) -> bool:
    """Whether the source's bytes are this document as CIMXML, and not a file of another syntax that holds it."""
    return not isinstance(document, RdfDocument)


def _documents_in(source: Source, advance: Advance) -> list[Document]:
    if not is_rdf_name(source.name):
        return [read_document(source, advance)]
    documents = read_rdf_documents(source)
    advance(source.size)
    return documents
