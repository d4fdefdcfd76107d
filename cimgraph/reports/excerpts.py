"""The source lines around a place in a document, read again from its file."""

import io
from bisect import bisect_right
from collections.abc import Iterable, Iterator

from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.errors import InputError
from cimgraph.model.changed_files import file_sha256

_REACH = 14  # lines of an object's element before and after the place
_LONGEST_LINE = 400


class Excerpts:
    """Reads the document once for all `lines`. Raises InputError if its file is gone or has changed."""

    def __init__(self, parsed_file: ParsedFile, lines: Iterable[int]) -> None:
        starts = sorted({1, *parsed_file.body.definitions.lines, *parsed_file.body.descriptions.lines})
        self.spans = {line: _span(starts, line) for line in set(lines)}
        wanted = set().union(*self.spans.values())
        self.text = {number: _cut(text) for number, text in enumerate(_lines(parsed_file), 1) if number in wanted}

    def around(self, line: int) -> list[tuple[int, str]]:
        """The numbered lines of the object's element."""
        return [(number, self.text[number]) for number in self.spans[line] if number in self.text]


def _span(starts: list[int], line: int) -> range:
    following = bisect_right(starts, line)
    end = starts[following] if following < len(starts) else line + _REACH + 1
    return range(max(starts[following - 1], line - _REACH), min(end, line + _REACH + 1))


def _lines(parsed_file: ParsedFile) -> Iterator[str]:
    line_ends = io.IncrementalNewlineDecoder(None, translate=True)  # counted as XML counts them
    rest = ""
    with parsed_file.source.open() as stream:
        decoder = Decoder(stream, parsed_file.file)
        for chunk in decoder:
            *lines, rest = (rest[: _LONGEST_LINE + 1] + line_ends.decode(chunk)).split("\n")
            yield from lines
    if decoder.sha256 != file_sha256(parsed_file):
        raise InputError("the file has changed since it was read", file=parsed_file.file)
    if rest:
        yield rest


def _cut(line: str) -> str:
    return line if len(line) <= _LONGEST_LINE else line[:_LONGEST_LINE] + "\N{HORIZONTAL ELLIPSIS}"
