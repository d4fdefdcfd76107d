"""Keeping a model's text harmless in terminals and spreadsheets, and laying it out."""

import re
from collections.abc import Iterable, Sequence

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")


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
