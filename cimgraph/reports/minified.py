"""Places in XML that has many tags on one line. The reader keeps only lines, so such a line is searched again."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from html import unescape
from itertools import chain, islice

import numpy as np

from cimgraph.cimxml.identifiers import iri_of
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.errors import InputError
from cimgraph.model.changed_files import with_differences
from cimgraph.model.dataset import Dataset
from cimgraph.rdf.terms import is_blank, local_name
from cimgraph.reports.excerpts import REACH, cut, source_lines
from cimgraph.validation.findings import Finding, Verdict

_TAGS_OF_ANONYMOUS = 100  # its end is not known, and the next identifier may be far away
_COMMENT = re.compile(r"<!--.*?-->|<!\[CDATA\[.*?]]>")
_IDENTIFIER = re.compile(r""":(?:ID|about)\s*=\s*(?:"([^"]*)"|'([^']*)')""")
_VALUE = re.compile(r""":resource\s*=\s*["']([^"']*)|>([^<]*)""")
_START_TAG = re.compile(r"<[^\s/!?<>]")
# A tag, with its text and end tag.
_ROW = re.compile(r"<(?:[^\s/<>:]+:)?([^\s/<>]+)(?:[^<]*?/>|[^<]*(?:</[^<]*)?)|<[^<]*")


class CrowdedLine:
    """Columns count characters from 1. `anonymous` are the objects without an identifier, in order, by class."""

    def __init__(self, text: str, anonymous: Mapping[str, Sequence[str]] | None = None) -> None:
        self._text, self._anonymous = text, anonymous or {}
        self._markup = _COMMENT.sub(lambda found: " " * len(found[0]), text)
        self._rows: dict[int, list[tuple[int, str, str]]] = {}

    def __bool__(self) -> bool:
        """Whether more than one element starts on it."""
        first = _START_TAG.search(self._markup)
        return bool(first and _START_TAG.search(self._markup, first.end()))

    def column_of(self, finding: Finding) -> int | None:
        """Of the statement if the finding is about one, else of the object's element."""
        starts = self._elements.get(finding.focus or "", [])
        name = re.split("[/|]", finding.property or "")[0]
        rows = [row for start in starts for row in self._rows_from(start) if name and row[1] == name]
        fitting = [row for row in rows if _value_in(row[2]) == (finding.value or "").strip()]
        if fitting or (rows and finding.rule != "required-value"):
            return (fitting or rows)[-1 if finding.rule == "repeated-value" else 0][0]
        if starts:
            is_repeat = len(starts) > 1 and finding.rule == "452-id-unique"
            return starts[is_repeat] + 1
        # The object began on an earlier line.
        return next((row[0] for row in self._rows_from(0) if name and row[1] == name), None)

    def columns_of(self, iri: str) -> list[int]:
        return [start + 1 for start in self._elements.get(iri, [])]

    def around(self, line: int, column: int) -> list[tuple[str, str]]:
        """The tags of the object's element, one to a row, each after its "line:column"."""
        rows = self._rows_from(self._starts[max(bisect_right(self._starts, column - 1) - 1, 0)])
        at = max(bisect_right(rows, column, key=lambda row: row[0]) - 1, 0)
        shown = rows if len(rows) <= 2 * REACH else rows[max(at - REACH, 0) : at + REACH + 1]
        inner = {row[0] for row in rows[1:] if row[1]}
        return [(f"{line}:{start}", "  " * (start in inner) + cut(text.rstrip())) for start, _, text in shown]

    def end_of(self, column: int) -> int:
        """The column after the tag that starts here, with its text."""
        row = _ROW.match(self._markup, column - 1)
        return row.end() + 1 if row else column + 1

    @cached_property
    def _identified(self) -> dict[str, list[int]]:
        elements: dict[str, list[int]] = {}
        for found in _IDENTIFIER.finditer(self._markup):
            start = max(self._markup.rfind("<", 0, found.start()), 0)
            elements.setdefault(iri_of(unescape(found[1] or found[2] or "")), []).append(start)
        return elements

    @cached_property
    def _elements(self) -> dict[str, list[int]]:
        """The offsets at which each object is defined or described."""
        elements, taken = dict(self._identified), set(chain(*self._identified.values()))
        for class_name, objects in self._anonymous.items():
            tags = re.finditer(rf"<(?:[^\s/<>:]+:)?{re.escape(class_name)}[\s/>]", self._markup)
            starts = [[tag.start()] for tag in tags if tag.start() not in taken]
            if len(starts) == len(objects):
                elements.update(zip(objects, starts, strict=True))
        return elements

    @cached_property
    def _starts(self) -> list[int]:
        """Without anonymous objects, which are mostly values inside another object."""
        return sorted({0}.union(*self._identified.values()))

    def _rows_from(self, start: int) -> list[tuple[int, str, str]]:
        """The column, local name and text of each tag up to the next object."""
        if start not in self._rows:
            following = bisect_right(self._starts, start)
            end = self._starts[following] if following < len(self._starts) else len(self._text)
            most = None if self._starts[following - 1] == start else _TAGS_OF_ANONYMOUS
            found = islice(_ROW.finditer(self._markup, start, end), most)
            self._rows[start] = [(row.start() + 1, row[1] or "", self._text[row.start() : row.end()]) for row in found]
        return self._rows[start]


def _value_in(row: str) -> str:
    found = _VALUE.search(row)
    return unescape(found[1] or found[2] or "").strip() if found else ""


def with_columns(verdict: Verdict, dataset: Dataset) -> Verdict:
    """Each finding on a crowded line gets its column. A file that cannot be read again leaves them without."""
    findings = *verdict.findings, *verdict.set_aside
    files = {each.file for each in findings}
    crowded: dict[tuple[str | None, int | None], CrowdedLine] = {}
    for document in with_differences(dataset.documents):
        if document.file in files and may_be_crowded(document.parsed):
            numbers = {each.line for each in findings if each.file == document.file and each.line}
            with suppress(InputError):
                crowded |= {(document.file, at): line for at, line in crowded_lines(document.parsed, numbers).items()}
    if not crowded:
        return verdict

    def placed(group: tuple[Finding, ...]) -> tuple[Finding, ...]:
        lines = (crowded.get((each.file, each.line)) for each in group)
        found = (
            each if line is None else replace(each, column=line.column_of(each))
            for each, line in zip(group, lines, strict=True)
        )
        return tuple(sorted(found, key=Finding.sort_key))

    return replace(verdict, findings=placed(verdict.findings), set_aside=placed(verdict.set_aside))


def may_be_crowded(parsed_file: ParsedFile) -> bool:
    """Whether two objects, or an object and a property, start on one line. This reads no file."""
    for section in parsed_file.sections:
        columns = section.definitions, section.descriptions
        elements = np.sort(np.concatenate([np.asarray(each.lines, dtype=np.uintc) for each in columns]))
        if len(elements) and (elements[1:] == elements[:-1]).any():
            return True
        # The type is on the object's own line. Of each other property, one statement is enough to tell.
        firsts = [each.lines[0] for each in section.columns.values() if each.lines and each is not section.types]
        samples = np.array(firsts, dtype=np.uintc)
        if (elements.searchsorted(samples) < elements.searchsorted(samples, "right")).any():
            return True
    return False


def crowded_lines(parsed_file: ParsedFile, numbers: Iterable[int]) -> dict[int, CrowdedLine]:
    """Those of the lines on which several elements start."""
    lines = source_lines(parsed_file, numbers)
    anonymous: dict[int, dict[str, list[str]]] = {}
    for subject, class_, number in parsed_file.body.types if lines else ():
        if number in lines and is_blank(subject):
            anonymous.setdefault(number, {}).setdefault(local_name(class_), []).append(subject)
    return {number: line for number, text in lines.items() if (line := CrowdedLine(text, anonymous.get(number)))}
