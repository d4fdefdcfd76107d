"""A document to which difference models were applied, and where each of its statements was written.

A statement has only a line. Those from a difference model are numbered on from the document's last line, as if
that file had been appended.
"""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from cimgraph.cimxml.header import Header
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.sources import Source
from cimgraph.model.document import Document


@dataclass(eq=False)
class ChangedFile(ParsedFile):
    appended: tuple[tuple[int, Document], ...] = ()  # each difference model, after the number of lines before it
    file_sha256: str = ""  # of the file alone; `sha256` stands for the differences too
    file_header: Header | None = None  # of the file alone; `header` has the values of the differences


def appended_to(parsed_file: ParsedFile) -> tuple[tuple[int, Document], ...]:
    return parsed_file.appended if isinstance(parsed_file, ChangedFile) else ()


def file_sha256(parsed_file: ParsedFile) -> str:
    return parsed_file.file_sha256 if isinstance(parsed_file, ChangedFile) else parsed_file.sha256


def file_header(parsed_file: ParsedFile) -> Header | None:
    return parsed_file.file_header if isinstance(parsed_file, ChangedFile) else parsed_file.header


def with_file_header(document: Document) -> Document:
    """The document under the header that its file has, whatever a difference model has made of that."""
    header = file_header(document.parsed)
    return (
        document if header is document.header else Document(replace(document.parsed, header=header), document.detection)
    )


def with_differences(documents: Iterable[Document]) -> list[Document]:
    """Every file that was read: each document, and each difference model once."""
    lineages = ((document, *(difference for _, difference in appended_to(document.parsed))) for document in documents)
    return list(dict.fromkeys(each for lineage in lineages for each in lineage))


def origin(document: Document, line: int) -> tuple[Document, int]:
    """The document that holds the line, and the line's number there."""
    for before, difference in reversed(appended_to(document.parsed)):
        if line > before:
            return difference, line - before
    return document, line


def files_of(document: Document) -> list[str]:
    """The document's file and those of the difference models applied to it."""
    return [document.file, *(difference.file for _, difference in appended_to(document.parsed))]


def last_line(parsed_file: ParsedFile) -> int:
    sections = parsed_file.body, *([parsed_file.header.statements] if parsed_file.header else [])
    columns = [column for each in sections for column in (*each.columns.values(), each.definitions, each.descriptions)]
    lines = [max(column.lines) for column in columns if column] + [flaw.line for flaw in parsed_file.flaws]
    return max([1, *lines, *(before for before, _ in appended_to(parsed_file))])


def sources_of(documents: Iterable[Document]) -> list[Source]:
    """With the difference models that were applied."""
    return [
        each.parsed.source
        for document in documents
        for each in (document, *(pair[1] for pair in appended_to(document.parsed)))
    ]
