"""Reading a stretch of a document on its own, so that several processes can share one large file.

A cut is a guess at where a top-level object starts. It is proved by the piece before it being well-formed once the
root is closed. Whenever anything is in doubt a piece is None, and the document is read in one go instead.
"""

import re
from array import array
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.parser import Parser
from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from cimgraph.limits import Limits
from cimgraph.progress import Advance, ignore

_OBJECT_START = re.compile(r"\n[ \t]*<[\w:.-]+ +rdf:(?:ID|about)=")
_ROOT_END = "</rdf:RDF>"


class Piece(NamedTuple):
    """From the first object in one chunk of the file up to the first object in another."""

    source: Source
    start: int = 0
    stop: int | None = None


class _NoCutError(Exception):
    pass


def read_piece(piece: Piece, advance: Advance = ignore) -> ParsedFile | None:
    parsed_file, limits = ParsedFile(piece.source), Limits.from_environment()
    try:
        with piece.source.open() as stream:
            decoder = Decoder(stream, piece.source.name)
            stretch, parser = _Stretch(piece, decoder, limits), Parser(parsed_file, limits)
            parser.parse(stretch, advance)
    except (InputError, _NoCutError):
        return None
    if (piece.start or piece.stop) and (parser.has_blank_nodes or (piece.start and parsed_file.header)):
        return None
    if shift := stretch.lines_skipped:
        body = parsed_file.body
        for column in (*body.columns.values(), body.definitions, body.descriptions):
            column.lines = array("I", map(shift.__add__, column.lines))
        parsed_file.flaws = [flaw._replace(line=flaw.line + shift) for flaw in parsed_file.flaws]
    if piece.stop is None:
        parsed_file.sha256 = decoder.sha256
        parsed_file.flaws[:0] = decoder.flaws
    return parsed_file


def joined(pieces: list[ParsedFile]) -> ParsedFile:
    whole, *others = pieces
    for piece in others:
        whole.body.extend(piece.body)
        whole.namespaces = piece.namespaces | whole.namespaces
        whole.flaws += piece.flaws
        whole.sha256 = piece.sha256
    return whole


class _Stretch:
    """The text of a piece as a document: the root's start tag, the piece, and the root's end tag."""

    def __init__(self, piece: Piece, chunks: Iterable[str], limits: Limits) -> None:
        self._piece = piece
        self._chunks = chunks
        self._limits = limits
        self.lines_skipped = 0

    def __iter__(self) -> Iterator[str]:
        _, start, stop = self._piece
        for number, text in enumerate(self._chunks):
            if number == 0 and start:
                opening, text = text[: _cut(text)], text[_cut(text) :]
                self._check_opening(opening)
                yield opening
            if number <= start and start:
                skipped = text if number < start else text[: _cut(text)]
                self._skip(skipped)
                text = text[len(skipped) :]
            if number == stop:
                yield text[: _cut(text)] + _ROOT_END
                return
            yield text
        if stop is not None:
            raise _NoCutError

    def _check_opening(self, opening: str) -> None:
        empty = ParsedFile(self._piece.source)
        Parser(empty, self._limits).parse([opening, _ROOT_END])
        if empty.header or empty.body or empty.flaws:
            raise _NoCutError

    def _skip(self, text: str) -> None:
        if "\r" in text and text.count("\r") > text.count("\r\n") + text.endswith("\r"):
            raise _NoCutError  # a carriage return alone ends a line too
        self.lines_skipped += text.count("\n")


def _cut(text: str) -> int:
    """Just after the line end, which stays in one piece with any carriage return before it."""
    found = _OBJECT_START.search(text)
    if found is None:
        raise _NoCutError
    return found.start() + 1
