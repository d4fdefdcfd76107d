"""The rows of an answer as an Excel workbook."""

import io
from collections.abc import Sequence
from typing import Any

from xlsxwriter import Workbook  # type: ignore[import-untyped]

from cimgraph.rdf.literals import Value, literal_of
from cimgraph.text import cell_text, spreadsheet_text

SHEET_ROWS = 1_048_576
_EXACT_INTEGERS, _LARGEST_NUMBER = 10**15, 1e308  # of Excel
_MEASURED_ROWS, _WIDEST = 200, 60


def workbook_of(headings: Sequence[str], rows: Sequence[Sequence[Value]]) -> bytes:
    """What one sheet cannot hold goes on in the next."""
    output, room = io.BytesIO(), SHEET_ROWS - 1
    with Workbook(output, {"in_memory": True, "use_zip64": True}) as workbook:
        bold = workbook.add_format({"bold": True, "font_color": "#ffffff", "bg_color": "#1f2933"})
        quoted = workbook.add_format({"quote_prefix": True})  # stays text even after someone edits the cell
        for number, start in enumerate(range(0, len(rows) or 1, room), 1):
            sheet, own = workbook.add_worksheet("Answer" if number == 1 else f"Answer {number}"), rows[start:][:room]
            for column, cells in enumerate(zip(headings, *own[:_MEASURED_ROWS], strict=True)):
                sheet.set_column(column, column, min(max(len(str(cell)) for cell in cells) + 4, _WIDEST))
                sheet.write_string(0, column, cells[0], bold)
            for row, values in enumerate(own, 1):
                for column, value in enumerate(values):
                    _write(sheet, row, column, value, quoted)
            sheet.freeze_panes(1, 0)
            if headings:
                sheet.autofilter(0, 0, len(own), len(headings) - 1)
    return output.getvalue()


def _write(sheet: Any, row: int, column: int, value: Value, quoted: Any) -> None:
    """Never `write`, which would turn text into formulas and links."""
    if isinstance(value, bool):
        sheet.write_boolean(row, column, value)
    elif isinstance(value, int | float) and abs(value) < (
        _EXACT_INTEGERS if isinstance(value, int) else _LARGEST_NUMBER
    ):
        sheet.write_number(row, column, value)
    elif value is not None:
        text = literal_of(value).text
        sheet.write_string(row, column, cell_text(text), quoted if spreadsheet_text(text) != text else None)
