"""An Excel workbook: a summary, every finding with filters, and what was checked."""

import io
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias

from xlsxwriter import Workbook  # type: ignore[import-untyped]

from cimgraph.reports.phrases import by_rule, omissions, outcome, tally, terms
from cimgraph.text import cell_text, spreadsheet_text
from cimgraph.validation.findings import Finding, Verdict
from cimgraph.version import __version__

Cell: TypeAlias = str | int | None
SHEET_ROWS = 1_048_576
_COLOURS = {"violation": "#b3001b", "warning": "#9a5200", "info": "#2563a8"}
_OUTCOME_COLOURS = {"conforms": "#17703f", "does not conform": "#b3001b", "not fully checked": "#9a5200"}
# Headings and their widths.
_FINDINGS = {"Severity": 11, "Rule": 30, "Class": 24, "Name": 28, "Message": 80, "Property": 30, "Value": 22}
_FINDINGS |= {"File": 40, "Line": 9, "Authority": 30, "Object": 46}
_RULES = {"Severity": 18, "Rule": 36, "Findings": 11, "Clause": 36, "Explanation": 90}
_DOCUMENTS = {"File": 60, "Profiles": 12, "Authority": 40, "Scenario time": 22, "Findings": 11, "SHA-256": 68}


def render(verdict: Verdict) -> bytes:
    output = io.BytesIO()
    with Workbook(output, {"constant_memory": True, "use_zip64": True}) as workbook:
        book = _Book(workbook, verdict)
        book.summary()
        book.findings("Findings", verdict.findings, {"Baseline": 12} if verdict.baseline else {})
        if verdict.set_aside:
            book.findings("Set aside", verdict.set_aside, {"Reason": 60})
        if verdict.baseline:
            book.findings("Fixed", verdict.baseline.fixed, {})
        book.scope()
    return output.getvalue()


class _Book:
    def __init__(self, workbook: Any, verdict: Verdict) -> None:
        self._workbook, self._verdict = workbook, verdict
        style = workbook.add_format
        self._heading = style({"bold": True, "font_color": "#ffffff", "bg_color": "#1f2933"})
        self._wrapped = style({"text_wrap": True, "valign": "top"})
        self._label = style({"bold": True, "valign": "top"})
        self._quoted = style({"quote_prefix": True})  # stays text even after someone edits the cell
        self._severities = {
            name: style({"bold": True, "font_color": colour, "valign": "top"}) for name, colour in _COLOURS.items()
        }

    def summary(self) -> None:
        verdict, sheet = self._verdict, self._sheet("Summary", _RULES)
        sheet.hide_gridlines(2)
        title = {"bold": True, "font_size": 18, "font_color": _OUTCOME_COLOURS[outcome(verdict)]}
        sheet.write_string(0, 0, outcome(verdict).capitalize(), self._workbook.add_format(title))
        sheet.write_string(1, 0, tally(verdict))
        facts = [("Version", f"cimgraph {__version__}"), *(("Rule set", name) for name in verdict.rule_sets)]
        facts += (("Not checked", f"{rule}: {reason}") for rule, reason in verdict.not_run)
        facts += ((each.topic, each.text) for each in (*terms(verdict, longest_list=8), *omissions(verdict)))
        for row, (topic, text) in enumerate(facts, 3):
            sheet.write_string(row, 0, topic, self._label)
            self._row(sheet, row, (None, text))
        rules = {rule.id: (rule.source, rule.explanation) for rule in verdict.rules}
        rows = [
            (group[0].severity, group[0].rule, len(group), *rules.get(group[0].rule, ("", "")))
            for group in by_rule(verdict.findings)
        ]
        if rows:
            self._table(sheet, len(facts) + 4, _RULES, rows, self._wrapped)

    def findings(self, title: str, findings: Sequence[Finding], further: Mapping[str, int]) -> None:
        """What one sheet cannot hold goes on in the next."""
        authorities = {each.file: each.authority for each in self._verdict.documents}
        is_gated = bool(self._verdict.gate)
        further = {"Level": 8, **further} if is_gated else further

        def cells(each: Finding) -> tuple[Cell, ...]:
            what = each.severity, each.rule, each.class_name, each.name, each.message, each.property, each.value
            where = each.file, each.line, authorities.get(each.file or ""), each.focus
            return *what, *where, *[each.level] * is_gated, each.set_aside or each.baseline

        room = SHEET_ROWS - 1
        for number, start in enumerate(range(0, len(findings) or 1, room), 1):
            name = title if number == 1 else f"{title} {number}"
            self._list(name, {**_FINDINGS, **further}, map(cells, findings[start : start + room]))

    def scope(self) -> None:
        verdict = self._verdict
        counts = Counter(finding.file for finding in verdict.findings)
        documents = (
            (each.file, "+".join(each.profiles), each.authority, each.scenario_time, counts[each.file], each.sha256)
            for each in verdict.documents
        )
        self._list("Documents", _DOCUMENTS, documents)
        configuration = verdict.configuration
        gaps = [("not run", *each) for each in verdict.not_run]
        gaps += (("switched off", rule, configuration.file or "") for rule in configuration.deselected)
        gaps += (("skipped", *each) for each in verdict.skipped)
        gaps += (("not applicable", *each) for each in verdict.not_applicable)
        self._list("Not checked", {"State": 16, "Rule or file": 50, "Reason": 90}, gaps)

    def _list(self, name: str, columns: Mapping[str, int], rows: Iterable[Sequence[Cell]]) -> None:
        sheet = self._sheet(name, columns)
        sheet.freeze_panes(1, 0)
        sheet.repeat_rows(0)
        self._table(sheet, 0, columns, rows)

    def _sheet(self, name: str, columns: Mapping[str, int]) -> Any:
        sheet = self._workbook.add_worksheet(name)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        for column, width in enumerate(columns.values()):
            sheet.set_column(column, column, width)
        return sheet

    def _table(
        self, sheet: Any, top: int, columns: Mapping[str, int], rows: Iterable[Sequence[Cell]], style: Any = None
    ) -> None:
        self._row(sheet, top, list(columns), self._heading)
        last = top
        for last, cells in enumerate(rows, top + 1):
            self._row(sheet, last, cells, style)
        sheet.autofilter(top, 0, last, len(columns) - 1)

    def _row(self, sheet: Any, row: int, cells: Sequence[Cell], style: Any = None) -> None:
        """Never `write`, which would turn text into formulas and links."""
        for column, cell in enumerate(cells):
            if isinstance(cell, int):
                sheet.write_number(row, column, cell, style)
            elif cell:
                own = self._severities.get(cell) if column == 0 else None
                own = self._quoted if spreadsheet_text(cell) != cell else own
                sheet.write_string(row, column, cell_text(cell), own or style)
