"""The rows of an answer as an Excel workbook."""

import io
from collections.abc import Sequence

from cimgraph.rdf.literals import Value, literal_of
from cimgraph.spreadsheets import Cell, workbook_in

_EXACT_INTEGERS, _LARGEST_NUMBER = 10**15, 1e308  # of Excel
_MEASURED_ROWS, _WIDEST = 200, 60


def workbook_of(headings: Sequence[str], rows: Sequence[Sequence[Value]]) -> bytes:
    widths = {
        cells[0]: min(max(len(str(cell)) for cell in cells) + 4, _WIDEST)
        for cells in zip(headings, *rows[:_MEASURED_ROWS], strict=True)
    }
    output = io.BytesIO()
    with workbook_in(output) as sheets:
        sheets.list("Answer", widths, ([*map(_cell, row)] for row in rows))
    return output.getvalue()


def _cell(value: Value) -> Cell:
    """A number that Excel cannot hold becomes text."""
    if isinstance(value, int | float) and abs(value) < (_EXACT_INTEGERS if isinstance(value, int) else _LARGEST_NUMBER):
        return value
    return None if value is None else literal_of(value).text
