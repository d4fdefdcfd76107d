"""Cutting a piece of XML into rows of a tag and the text after it, with Polars. This runs beside the interpreter."""

import re
from typing import NamedTuple

import numpy as np
import polars as pl

from cimgraph.cimxml.bulk.tags import COMMENT, IrregularError, line_ends
from cimgraph.rdf.arrays import Rows, group

NOT_IN_XML = "\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff"

_COMMENT = re.compile(rf"<!--(?:[^-{NOT_IN_XML}]|-[^-{NOT_IN_XML}])*+-->")


class Split(NamedTuple):
    """Identifiers and texts are numbered in categories that all pieces share."""

    forms: list[str]  # the distinct tags, without the value of their attribute
    form_of: Rows
    identifiers: pl.Series  # for each distinct tag with its value
    tag_of: Rows
    texts: pl.Series


def split(piece: str, identifiers: pl.Categorical, texts: pl.Categorical) -> Split:
    if not piece.startswith("<"):
        raise IrregularError
    if "!" in piece and "<!" in piece:
        if f"<{COMMENT}>" in piece:
            raise IrregularError
        piece = _COMMENT.sub(lambda comment: f"<{COMMENT}>" + " \n" * line_ends(comment[0]) + " ", piece)
    rows = _rows(piece[1:].encode())
    tag_of, tags = _distinct(rows["tag"])
    parts = tags.str.splitn('"', 3).struct.unnest()
    head, value, tail = parts.get_columns()
    if tail.null_count() != value.null_count():
        raise IrregularError
    form_of, forms = _distinct((head + '""' + tail).fill_null(head))
    return Split(
        forms.to_list(), form_of[tag_of], value.fill_null("").cast(identifiers), tag_of, rows["text"].cast(texts)
    )


def numbers_of(categories: pl.Series) -> Rows:
    return categories.to_physical().to_numpy().astype(np.int64)


def _distinct(texts: pl.Series) -> tuple[Rows, pl.Series]:
    numbers, firsts = group(numbers_of(texts.cast(pl.Categorical(pl.Categories.random()))))
    return numbers, texts.gather(firsts)


def _rows(content: bytes) -> pl.DataFrame:
    """Of a piece without its first <."""
    try:
        rows = _fields(content, ">", ["tag", "text"])
    except pl.exceptions.PolarsError:  # a > in a text
        try:
            whole = _fields(content, "\x01", ["row"])["row"]
        except pl.exceptions.PolarsError:
            raise IrregularError from None
        rows = whole.str.splitn(">", 2).struct.rename_fields(["tag", "text"]).struct.unnest()
    rows = rows.fill_null("")
    # The lengths prove that each row had its >, and that no byte was dropped.
    if sum(int(column.str.len_bytes().sum()) for column in rows) + 2 * rows.height != len(content) + 1:
        raise IrregularError
    return rows


def _fields(content: bytes, separator: str, names: list[str]) -> pl.DataFrame:
    schema = dict.fromkeys(names, pl.String)
    return pl.read_csv(content, has_header=False, separator=separator, eol_char="<", quote_char=None, schema=schema)
