"""Excel sheets with a heading and filters, in which a model's text stays text."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import chain, islice
from tempfile import TemporaryDirectory
from traceback import clear_frames
from typing import Any, TypeAlias

from xlsxwriter import Workbook  # type: ignore[import-untyped]
from xlsxwriter.exceptions import FileCreateError  # type: ignore[import-untyped]

from cimgraph.errors import InputError
from cimgraph.text import cell_text, spreadsheet_text

Cell: TypeAlias = str | int | float | None
SHEET_ROWS = 1_048_576


class Sheets:
    """Columns are given as their headings and widths. `marks` are the styles of certain words in the first column."""

    def __init__(self, workbook: Any) -> None:
        self.style = workbook.add_format
        self.marks: dict[str, Any] = {}
        self._workbook = workbook
        self._heading = self.style({"bold": True, "font_color": "#ffffff", "bg_color": "#1f2933"})
        self._quoted = self.style({"quote_prefix": True})  # stays text even after someone edits the cell

    def list(self, name: str, columns: Mapping[str, int], rows: Iterable[Sequence[Cell]]) -> None:
        """What one sheet cannot hold goes on in the next."""
        remaining, number = iter(rows), 1
        first = [*islice(remaining, 1)]
        while first or number == 1:
            sheet = self.sheet(name if number == 1 else f"{name} {number}", columns)
            sheet.freeze_panes(1, 0)
            sheet.repeat_rows(0)
            self.table(sheet, 0, columns, chain(first, islice(remaining, SHEET_ROWS - 2)))
            first, number = [*islice(remaining, 1)], number + 1

    def sheet(self, name: str, columns: Mapping[str, int]) -> Any:
        sheet = self._workbook.add_worksheet(name)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for column, width in enumerate(columns.values()):
            sheet.set_column(column, column, width)
        return sheet

    def table(
        self, sheet: Any, top: int, columns: Mapping[str, int], rows: Iterable[Sequence[Cell]], style: Any = None
    ) -> None:
        self.row(sheet, top, [*columns], self._heading)
        last = top
        for last, cells in enumerate(rows, top + 1):
            self.row(sheet, last, cells, style)
        if columns:
            sheet.autofilter(top, 0, last, len(columns) - 1)

    def row(self, sheet: Any, row: int, cells: Sequence[Cell], style: Any = None) -> None:
        """Never `write`, which would turn text into formulas and links."""
        for column, cell in enumerate(cells):
            if isinstance(cell, bool):
                sheet.write_boolean(row, column, cell, style)
            elif isinstance(cell, int | float):
                sheet.write_number(row, column, cell, style)
            elif cell:
                own = self.marks.get(cell) if column == 0 else None
                own = self._quoted if spreadsheet_text(cell) != cell else own
                sheet.write_string(row, column, cell_text(cell), own or style)


@contextmanager
def workbook_in(output: io.BytesIO) -> Iterator[Sheets]:
    """The rows wait in temporary files, so a full disk can stop this too."""
    try:
        with TemporaryDirectory(prefix="cimgraph-", ignore_cleanup_errors=True) as folder:
            workbook = Workbook(output, {"constant_memory": True, "use_zip64": True, "tmpdir": folder})
            try:
                yield Sheets(workbook)
                workbook.close()
            finally:
                _close_files(workbook)
    except (OSError, FileCreateError) as error:
        cause = error.args[0] if isinstance(error, FileCreateError) else error
        clear_frames(cause.__traceback__)  # closes XlsxWriter's half-written zip now, while `output` is open
        reason = getattr(cause, "strerror", None) or cause
        raise InputError(f"cannot write the workbook's temporary files: {reason}") from error


def _close_files(workbook: Any) -> None:
    """Left to the garbage collector, each would try to write its buffer again, and print a traceback."""
    for sheet in workbook.worksheets():
        for file in filter(None, (sheet.row_data_fh, sheet.fh)):
            with suppress(OSError):
                file.close()
