"""A document to which difference models were applied, and where each of its statements was written.

A statement has only a line. Those from a difference model are numbered on from the document's last line, as if
that file had been appended.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from cimgraph.cimxml.parsed import Document
from cimgraph.cimxml.sources import Source
from cimgraph.model.document import Part


@dataclass(eq=False)
class ChangedDocument(Document):
    appended: tuple[tuple[int, Part], ...] = ()  # each difference model, after the number of lines before it
    file_sha256: str = ""  # of the file alone; `sha256` stands for the differences too


def appended_to(document: Document) -> tuple[tuple[int, Part], ...]:
    return document.appended if isinstance(document, ChangedDocument) else ()


def file_sha256(document: Document) -> str:
    return document.file_sha256 if isinstance(document, ChangedDocument) else document.sha256


def with_differences(parts: Iterable[Part]) -> list[Part]:
    """Every file that was read: each document, and each difference model once."""
    lineages = ((part, *(difference for _, difference in appended_to(part.document))) for part in parts)
    return list(dict.fromkeys(each for lineage in lineages for each in lineage))


def origin(part: Part, line: int) -> tuple[Part, int]:
    """The document that holds the line, and the line's number there."""
    for before, difference in reversed(appended_to(part.document)):
        if line > before:
            return difference, line - before
    return part, line


def files_of(part: Part) -> list[str]:
    """The document's file and those of the difference models applied to it."""
    return [part.file, *(difference.file for _, difference in appended_to(part.document))]


def last_line(document: Document) -> int:
    sections = document.body, *([document.header.statements] if document.header else [])
    columns = [column for each in sections for column in (*each.columns.values(), each.definitions, each.descriptions)]
    lines = [max(column.lines) for column in columns if column] + [flaw.line for flaw in document.flaws]
    return max([1, *lines, *(before for before, _ in appended_to(document))])


def sources_of(parts: Iterable[Part]) -> list[Source]:
    """With the difference models that were applied."""
    return [
        each.document.source for part in parts for each in (part, *(pair[1] for pair in appended_to(part.document)))
    ]
