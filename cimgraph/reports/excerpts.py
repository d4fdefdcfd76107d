"""The source lines around a place in a document, read again from its file."""

import io
from bisect import bisect_left, bisect_right
from collections.abc import Iterable

from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.errors import InputError
from cimgraph.model.changed_files import file_sha256

REACH = 14  # lines of an object's element before and after the place
_LONGEST_LINE = 400


class Excerpts:
    """Reads the document once for all `lines`. Raises InputError if its file is gone or has changed."""

    def __init__(self, parsed_file: ParsedFile, lines: Iterable[int]) -> None:
        starts = sorted({1, *parsed_file.body.definitions.lines, *parsed_file.body.descriptions.lines})
        self.spans = {line: _span(starts, line) for line in set(lines)}
        self.whole = source_lines(parsed_file, set().union(*self.spans.values()))
        self.text = {number: cut(text) for number, text in self.whole.items()}

    def around(self, line: int) -> list[tuple[int, str]]:
        """The numbered lines of the object's element."""
        return [(number, self.text[number]) for number in self.spans[line] if number in self.text]


def source_lines(parsed_file: ParsedFile, numbers: Iterable[int]) -> dict[int, str]:
    """Those of the lines that exist. Raises InputError if the file is gone or has changed."""
    wanted = sorted(numbers)
    line_ends = io.IncrementalNewlineDecoder(None, translate=True)  # counted as XML counts them
    parts: dict[int, list[str]] = {}
    first = 1
    with parsed_file.source.open() as stream:
        decoder = Decoder(stream, parsed_file.file)
        for chunk in decoder:
            pieces = line_ends.decode(chunk).split("\n")
            for number in wanted[bisect_left(wanted, first) : bisect_left(wanted, first + len(pieces))]:
                parts.setdefault(number, []).append(pieces[number - first])
            first += len(pieces) - 1
    if decoder.sha256 != file_sha256(parsed_file):
        raise InputError("the file has changed since it was read", file=parsed_file.file)
    return {number: "".join(each) for number, each in parts.items() if number < first or any(each)}


def cut(line: str) -> str:
    return line if len(line) <= _LONGEST_LINE else line[:_LONGEST_LINE] + "\N{HORIZONTAL ELLIPSIS}"


def _span(starts: list[int], line: int) -> range:
    following = bisect_right(starts, line)
    end = starts[following] if following < len(starts) else line + REACH + 1
    return range(max(starts[following - 1], line - REACH), min(end, line + REACH + 1))
