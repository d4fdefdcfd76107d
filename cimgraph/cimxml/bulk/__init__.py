"""Reading regular CIMXML in bulk, with no Python for a statement.

A document is cut into pieces where objects seem to start. Expat reads every piece that is not proved regular, and gets
only the line ends of the others. If it has anything to say, it reads the whole document again, alone.
"""

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from xml.parsers import expat

import numpy as np
import polars as pl

from cimgraph.cimxml.bulk import values
from cimgraph.cimxml.bulk.splitting import Split, split
from cimgraph.cimxml.bulk.structure import DEFINITIONS, DESCRIPTIONS, Piece, Rowset, statements_of
from cimgraph.cimxml.bulk.tags import IrregularError
from cimgraph.cimxml.encoding import Decoder
from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.cimxml.parser import PROBE, Parser
from cimgraph.cimxml.sources import Source
from cimgraph.errors import InputError
from cimgraph.limits import Limits
from cimgraph.progress import Advance
from cimgraph.rdf.arrays import joined
from cimgraph.rdf.statements import Column, Statements
from cimgraph.rdf.terms import RDF

PIECE_LENGTH = 4 << 20
_AHEAD = 2  # pieces that are being split while one is entered
_OBJECT_START = re.compile(r"<(?![\w.-]*:?(?:FullModel|DifferenceModel|Dataset)\s)[\w:.-]+\s+rdf:(?:ID|about)\s*=")


class BulkReader:
    """For the documents of one model, which share most of their identifiers."""

    def __init__(self, limits: Limits) -> None:
        self._limits = limits
        self._identifiers, self._texts = values.Known(values.identifiers), values.Known(values.texts)

    def read(self, source: Source, advance: Advance) -> ParsedFile | None:
        """None if it must be read by expat alone."""
        if self._limits.value_length < 2 * PIECE_LENGTH or self._limits.xml_depth < 4:
            return None
        parsed = ParsedFile(source)
        parser, columns = Parser(parsed, self._limits), _Columns(parsed.body)
        try:
            with source.open() as stream, ThreadPoolExecutor(_AHEAD) as pool:
                decoder = Decoder(stream, source.name)
                parser.parse(self._for_expat(_pieces(decoder, advance), pool, parser, columns))
        except (InputError, IrregularError):
            return None
        if parsed.flaws:
            return None
        columns.finish()
        parsed.sha256, parsed.flaws = decoder.sha256, decoder.flaws
        return parsed

    def _for_expat(
        self, pieces: Iterator[str], pool: ThreadPoolExecutor, parser: Parser, columns: "_Columns"
    ) -> Iterator[str]:
        opening = next(pieces)
        namespaces = _root_namespaces(opening)
        yield opening
        for text, rows in _ahead(
            pieces, lambda text: pool.submit(split, text, self._identifiers.type, self._texts.type)
        ):
            piece = None
            with suppress(IrregularError):
                if len(text) <= self._limits.value_length:
                    piece = statements_of(rows.result(), namespaces, self._identifiers, self._texts)
            if piece:
                parser.probed_line = None
                yield PROBE
                if parser.probed_line is None:  # inside a comment, which the probe has now changed
                    raise IrregularError
            if piece and parser.probed_line:
                columns.add(piece, parser.probed_line)
                text = f"<!--{chr(10) * piece.line_ends}-->"
            yield text


class _Columns:
    """The rows of the regular pieces, each with the number of rows that expat had read before them."""

    def __init__(self, body: Statements) -> None:
        self._body = body
        self._columns: dict[tuple[str, str], Column] = {DEFINITIONS: body.definitions, DESCRIPTIONS: body.descriptions}
        self._rowsets: dict[tuple[str, str], list[tuple[int, Rowset]]] = {}

    def add(self, piece: Piece, first_line: int) -> None:
        self._columns |= self._body.columns
        for rowset in piece.rowsets:
            if rowset.key not in self._columns:
                self._columns[rowset.key] = self._body.column(*rowset.key)
            placed = rowset._replace(lines=(rowset.lines + first_line).astype(np.uint32))
            self._rowsets.setdefault(rowset.key, []).append((len(self._columns[rowset.key]), placed))
        self._body.spellings.update(piece.spellings | self._body.spellings if piece.spellings else ())

    def finish(self) -> None:
        whole = {key: self._whole(key, column) for key, column in (self._columns | self._body.columns).items()}
        self._body.definitions, self._body.descriptions = whole.pop(DEFINITIONS), whole.pop(DESCRIPTIONS)
        self._body.columns = {key: column for key, column in whole.items() if column}

    def _whole(self, key: tuple[str, str], own: Column) -> Column:
        rowsets = self._rowsets.pop(key, None)
        if not rowsets:
            return own
        is_identity = key in (DEFINITIONS, DESCRIPTIONS)
        said = pl.Series(own.values, dtype=pl.String) if is_identity else own.value_codes(key[1])
        parts, start = [], 0
        for stop, rowset in (*rowsets, (len(own), None)):
            if start < stop:
                rows = slice(start, stop)
                parts.append(Rowset(key, own.subject_codes[rows], said[rows], np.array(own.lines[rows], np.int64)))
            parts += [rowset] if rowset else []
            start = stop
        _, subjects, written, lines = zip(*parts, strict=True)
        return Column.from_codes(joined(subjects), _listing(written) if is_identity else joined(written), joined(lines))


def _listing(written: Iterable[pl.Series]) -> Callable[[], list[str]]:
    texts = pl.concat([each.cast(pl.String) for each in written])
    return texts.to_list


def _pieces(chunks: Iterable[str], advance: Advance) -> Iterator[str]:
    """The start up to the first object, stretches of objects, and the end from the last end tag."""
    waiting: list[str] = []
    length = PIECE_LENGTH
    for chunk in chunks:
        advance(len(chunk))
        if length >= PIECE_LENGTH and (start := _OBJECT_START.search(chunk)):
            yield "".join((*waiting, chunk[: start.start()]))
            waiting, length, chunk = [], 0, chunk[start.start() :]
        elif length >= 4 * PIECE_LENGTH:  # objects are not written the usual way
            raise IrregularError
        waiting.append(chunk)
        length += len(chunk)
    rest = "".join(waiting)
    end = rest.rfind("</", 0, rest.rfind("RDF"))
    yield from (rest[:end], rest[end:]) if end > 0 else (rest,)


def _ahead(pieces: Iterator[str], start: Callable[[str], Future[Split]]) -> Iterator[tuple[str, Future[Split]]]:
    started: deque[tuple[str, Future[Split]]] = deque()
    for text in pieces:
        started.append((text, start(text)))
        if len(started) > _AHEAD:
            yield started.popleft()
    while started:
        yield started.popleft()


def _root_namespaces(opening: str) -> dict[str, str]:
    """A DTD could add attributes to any element, so a document with one is irregular."""
    namespaces: dict[str, str] = {}
    parser = expat.ParserCreate("utf-8", " ")

    def stop(*_: object) -> None:
        parser.StartNamespaceDeclHandler = None

    parser.StartNamespaceDeclHandler = lambda prefix, namespace: namespaces.update({prefix or "": namespace or ""})
    parser.StartElementHandler = stop
    if "<!DOCTYPE" not in opening:
        with suppress(expat.ExpatError):
            parser.Parse(opening)
    if namespaces.get("rdf") != RDF:
        raise IrregularError
    return namespaces
