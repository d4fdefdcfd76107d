"""An Excel workbook: the verdict with the causes, every finding with filters, and what was checked."""

import io
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from operator import attrgetter
from typing import Any

from cimgraph.reports.causes.cause import Cause
from cimgraph.reports.phrases import complaint, omissions, outcome, place, subject, tally, terms
from cimgraph.spreadsheets import Cell, Sheets, workbook_in
from cimgraph.validation.findings import Finding, Rule, Verdict
from cimgraph.version import __version__

_COLOURS = {"violation": "#b3001b", "warning": "#9a5200", "info": "#2563a8"}
_OUTCOME_COLOURS = {"conforms": "#17703f", "does not conform": "#b3001b", "not fully checked": "#9a5200"}
_GAPS_ON_TOP = 5
# Headings and their widths.
_FINDINGS = {"Severity": 11, "Rule": 30, "Class": 24, "Name": 28, "Message": 80, "Property": 30, "Value": 22}
_FINDINGS |= {"File": 40, "Line": 9, "Authority": 30, "Object": 46}
_CAUSES = {"Severity": 14, "Cause": 8, "Rule": 28, "What is wrong": 50, "Findings": 10, "Share": 32, "Example": 60}
_CAUSES |= {"What to do": 44, "Why it matters": 44, "Clause": 26}
_DOCUMENTS = {"File": 60, "Profiles": 12, "Authority": 40, "Scenario time": 22, "Findings": 11, "SHA-256": 68}


def render(verdict: Verdict, causes: Sequence[Cause]) -> bytes:
    output = io.BytesIO()
    with workbook_in(output) as sheets:
        book = _Book(sheets, verdict, causes)
        book.summary()
        book.findings("Findings", verdict.findings, ({"Baseline": 12} if verdict.baseline else {}) | {"Cause": 8})
        if verdict.set_aside:
            book.findings("Set aside", verdict.set_aside, {"Reason": 60})
        if verdict.baseline:
            book.findings("Fixed", verdict.baseline.fixed, {})
        book.scope()
    return output.getvalue()


class _Book:
    def __init__(self, sheets: Sheets, verdict: Verdict, causes: Sequence[Cause]) -> None:
        self._sheets, self._verdict, self._causes = sheets, verdict, causes
        self._numbers = {id(each): number for number, cause in enumerate(causes, 1) for each in cause.findings}
        style = sheets.style
        self._wrapped = style({"text_wrap": True, "valign": "top"})
        self._label = style({"bold": True, "valign": "top"})
        sheets.marks = {
            name: style({"bold": True, "font_color": colour, "valign": "top"}) for name, colour in _COLOURS.items()
        }

    def summary(self) -> None:
        verdict, sheet = self._verdict, self._sheets.sheet("Summary", _CAUSES)
        sheet.hide_gridlines(2)
        title = {"bold": True, "font_size": 18, "font_color": _OUTCOME_COLOURS[outcome(verdict)]}
        sheet.write_string(0, 0, outcome(verdict).capitalize(), self._sheets.style(title))
        sheet.write_string(1, 0, tally(verdict))
        stated = [*terms(verdict, longest_list=8), *omissions(verdict)]
        urgent = [("Not checked", f"{rule}: {reason}") for rule, reason in verdict.not_run[:_GAPS_ON_TOP]]
        if others := len(verdict.not_run[_GAPS_ON_TOP:]):
            urgent.append(("Not checked", f"{others:,} more, on the sheet Not checked"))
        urgent += ((each.topic, each.text) for each in stated if each.is_urgent)
        row = self._facts(sheet, 3, urgent)
        if self._causes:
            rows = (_cause_cells(number, cause) for number, cause in enumerate(self._causes, 1))
            self._sheets.table(sheet, row, _CAUSES, rows, self._wrapped)
            row += len(self._causes) + 2
        facts = [("Version", f"cimgraph {__version__}"), *(("Rule set", name) for name in verdict.rule_sets)]
        self._facts(sheet, row, [*facts, *((each.topic, each.text) for each in stated if not each.is_urgent)])

    def _facts(self, sheet: Any, top: int, facts: Sequence[tuple[str, str]]) -> int:
        """Returns the row at which the next block starts."""
        for row, (topic, text) in enumerate(facts, top):
            sheet.write_string(row, 0, topic, self._label)
            self._sheets.row(sheet, row, (None, text))
        return top + len(facts) + bool(facts)

    def findings(self, title: str, findings: Sequence[Finding], further: Mapping[str, int]) -> None:
        authorities = {each.file: each.authority for each in self._verdict.documents}
        optional: dict[str, Callable[[Finding], Cell]] = {
            "Column": attrgetter("column"),
            "Level": attrgetter("level"),
            "Baseline": attrgetter("baseline"),
            "Reason": attrgetter("set_aside"),
            "Cause": lambda each: self._numbers[id(each)],
        }
        further = {"Level": 8, **further} if self._verdict.gate else further
        further = {"Column": 10, **further} if any(each.column for each in findings) else further

        def cells(each: Finding) -> tuple[Cell, ...]:
            what = each.severity, each.rule, each.class_name, each.name, each.message, each.property, each.value
            where = each.file, each.line, authorities.get(each.file or ""), each.focus
            return *what, *where, *(optional[heading](each) for heading in further)

        self._sheets.list(title, {**_FINDINGS, **further}, map(cells, findings))

    def scope(self) -> None:
        verdict = self._verdict
        counts = Counter(finding.file for finding in verdict.findings)
        documents = (
            (each.file, "+".join(each.profiles), each.authority, each.scenario_time, counts[each.file], each.sha256)
            for each in verdict.documents
        )
        self._sheets.list("Documents", _DOCUMENTS, documents)
        configuration = verdict.configuration
        gaps = [("not run", *each) for each in verdict.not_run]
        gaps += (("switched off", rule, configuration.file or "") for rule in configuration.deselected)
        gaps += (("skipped", *each) for each in verdict.skipped)
        gaps += (("not applicable", *each) for each in verdict.not_applicable)
        self._sheets.list("Not checked", {"State": 16, "Rule or file": 50, "Reason": 90}, gaps)


def _cause_cells(number: int, cause: Cause) -> tuple[Cell, ...]:
    first, rule = cause.example, cause.definition or Rule(id=cause.rule, severity=cause.severity)
    notes = ", ".join(filter(None, (first.baseline, f"level {first.level}" if first.level else None)))
    example = "\n".join(filter(None, (subject(first), complaint(first), place(first).rpartition("/")[2])))
    share = f"{cause.share}. {cause.hint}" if cause.hint else cause.share
    what = cause.rule + f" ({notes})" * bool(notes), cause.title, cause.count, share, example
    return cause.severity, number, *what, cause.remedy or rule.description, rule.why, rule.source
