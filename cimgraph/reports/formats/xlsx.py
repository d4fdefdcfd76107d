"""An Excel workbook: a summary, every finding with filters, and what was checked."""

import io
from collections import Counter
from collections.abc import Mapping, Sequence

from cimgraph.reports.phrases import by_rule, omissions, outcome, tally, terms
from cimgraph.spreadsheets import Cell, Sheets, workbook_in
from cimgraph.validation.findings import Finding, Verdict
from cimgraph.version import __version__

_COLOURS = {"violation": "#b3001b", "warning": "#9a5200", "info": "#2563a8"}
_OUTCOME_COLOURS = {"conforms": "#17703f", "does not conform": "#b3001b", "not fully checked": "#9a5200"}
# Headings and their widths.
_FINDINGS = {"Severity": 11, "Rule": 30, "Class": 24, "Name": 28, "Message": 80, "Property": 30, "Value": 22}
_FINDINGS |= {"File": 40, "Line": 9, "Authority": 30, "Object": 46}
_RULES = {"Severity": 18, "Rule": 36, "Findings": 11, "Clause": 36, "Explanation": 90}
_DOCUMENTS = {"File": 60, "Profiles": 12, "Authority": 40, "Scenario time": 22, "Findings": 11, "SHA-256": 68}


def render(verdict: Verdict) -> bytes:
    output = io.BytesIO()
    with workbook_in(output) as sheets:
        book = _Book(sheets, verdict)
        book.summary()
        book.findings("Findings", verdict.findings, {"Baseline": 12} if verdict.baseline else {})
        if verdict.set_aside:
            book.findings("Set aside", verdict.set_aside, {"Reason": 60})
        if verdict.baseline:
            book.findings("Fixed", verdict.baseline.fixed, {})
        book.scope()
    return output.getvalue()


class _Book:
    def __init__(self, sheets: Sheets, verdict: Verdict) -> None:
        self._sheets, self._verdict = sheets, verdict
        style = sheets.style
        self._wrapped = style({"text_wrap": True, "valign": "top"})
        self._label = style({"bold": True, "valign": "top"})
        sheets.marks = {
            name: style({"bold": True, "font_color": colour, "valign": "top"}) for name, colour in _COLOURS.items()
        }

    def summary(self) -> None:
        verdict, sheet = self._verdict, self._sheets.sheet("Summary", _RULES)
        sheet.hide_gridlines(2)
        title = {"bold": True, "font_size": 18, "font_color": _OUTCOME_COLOURS[outcome(verdict)]}
        sheet.write_string(0, 0, outcome(verdict).capitalize(), self._sheets.style(title))
        sheet.write_string(1, 0, tally(verdict))
        facts = [("Version", f"cimgraph {__version__}"), *(("Rule set", name) for name in verdict.rule_sets)]
        facts += (("Not checked", f"{rule}: {reason}") for rule, reason in verdict.not_run)
        facts += ((each.topic, each.text) for each in (*terms(verdict, longest_list=8), *omissions(verdict)))
        for row, (topic, text) in enumerate(facts, 3):
            sheet.write_string(row, 0, topic, self._label)
            self._sheets.row(sheet, row, (None, text))
        rules = {rule.id: (rule.source, rule.explanation) for rule in verdict.rules}
        rows = [
            (group[0].severity, group[0].rule, len(group), *rules.get(group[0].rule, ("", "")))
            for group in by_rule(verdict.findings)
        ]
        if rows:
            self._sheets.table(sheet, len(facts) + 4, _RULES, rows, self._wrapped)

    def findings(self, title: str, findings: Sequence[Finding], further: Mapping[str, int]) -> None:
        authorities = {each.file: each.authority for each in self._verdict.documents}
        is_gated = bool(self._verdict.gate)
        further = {"Level": 8, **further} if is_gated else further

        def cells(each: Finding) -> tuple[Cell, ...]:
            what = each.severity, each.rule, each.class_name, each.name, each.message, each.property, each.value
            where = each.file, each.line, authorities.get(each.file or ""), each.focus
            return *what, *where, *[each.level] * is_gated, each.set_aside or each.baseline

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
