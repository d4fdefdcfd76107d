"""Keeping a model's text harmless in terminals and spreadsheets, searching it, and laying it out."""

import re
import unicodedata
from collections.abc import Iterable, Sequence

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
_CELL_LENGTH = 32_767
_ACCENTS = re.compile("[\u0300-\u036f]")
# Letters that Unicode does not take apart.
_PLAIN_LETTERS = str.maketrans(dict(zip("øłđðħ\u0131", "olddhi", strict=True)) | {"æ": "ae", "œ": "oe", "þ": "th"})

EXCEL_CSV_MARK = "\ufeff"  # without a byte order mark, Excel reads CSV in the system's code page


def printable(text: str) -> str:
    r"""On one line, and without control codes that a terminal would obey.

    >>> print(printable("red\x1b[31m\nline"))
    red\x1b[31m\nline
    """
    if text.isprintable():
        return text
    return "".join(char if char.isprintable() else char.encode("unicode_escape").decode() for char in text)


def spreadsheet_text(text: str) -> str:
    """With an apostrophe before what a spreadsheet would run as a formula.

    >>> spreadsheet_text("=1+1"), spreadsheet_text("-1.5")
    ("'=1+1", '-1.5')
    """
    is_formula = text.startswith(("\t", "\r")) or text.lstrip().startswith(("=", "+", "-", "@"))
    return "'" + text if is_formula and not _NUMBER.fullmatch(text) else text


def cell_text(text: str) -> str:
    """As a cell of a workbook can hold it."""
    if not text.isascii():
        text = text.encode(errors="backslashreplace").decode()  # a file name need not be valid Unicode
    if len(text) >= _CELL_LENGTH:
        return text[: _CELL_LENGTH - 1] + "\N{HORIZONTAL ELLIPSIS}"
    # XlsxWriter takes such a text for its own rich-text markup, and writes it unescaped.
    return text + " " if text.startswith("<r>") and text.endswith("</r>") else text


def folded(text: str) -> str:
    """Without case and accents, for searching.

    >>> folded("Malmö Łódź Tromsø Gießen")
    'malmo lodz tromso giessen'
    """
    if text.isascii():
        return text.lower()
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text).casefold()).translate(_PLAIN_LETTERS)


def counted(count: int, noun: str, plural: str = "") -> str:
    """
    >>> counted(1, "bus", "buses"), counted(1200, "finding")
    ('1 bus', '1,200 findings')
    """
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def text_table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    """Aligned columns; those that hold only numbers to the right."""
    columns = list(zip(headings, *rows, strict=True))
    padded = []
    for heading, *cells in columns:
        width = max(map(len, (heading, *cells)))
        numeric = any(cells) and all(_NUMBER.fullmatch(cell.replace(",", "")) for cell in cells if cell)
        padded.append([cell.rjust(width) if numeric else cell.ljust(width) for cell in (heading, "-" * width, *cells)])
    return "".join("  ".join(line).rstrip() + "\n" for line in zip(*padded, strict=True))
