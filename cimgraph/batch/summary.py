"""The summary of a batch: by case, authority, hour and rule."""

import csv
import io
from collections import Counter, defaultdict
from collections.abc import Sequence
from typing import Any, NamedTuple

from cimgraph.batch.intake import is_unchecked_model
from cimgraph.batch.job import STATUSES, Outcome, Status, Tally
from cimgraph.cases.case import Case
from cimgraph.cases.summary import case_record
from cimgraph.cimxml.sources import Skipped
from cimgraph.text import counted, printable, spreadsheet_text, text_table
from cimgraph.version import __version__

_SEVERITIES = "violation", "warning", "info"
_MOST_ROWS = 30


class Row(NamedTuple):
    case: Case
    outcome: Outcome
    report: str | None


def summarise(rows: Sequence[Row], skipped: Sequence[Skipped]) -> dict[str, Any]:
    by_hour: dict[str | None, list[Outcome]] = defaultdict(list)
    by_authority: dict[str | None, list[Outcome]] = defaultdict(list)
    by_rule: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
    for case, outcome, _ in rows:
        by_hour[case.time and case.time[:13] + ":00Z"].append(outcome)
        for authority in {*case.authorities, *(each.authority for each in outcome.tallies)} or {None}:
            by_authority[authority].append(_share(outcome, authority))
        for each in outcome.tallies:
            by_rule[each.severity, each.rule][case.name] += each.findings
    ranked = sorted(by_rule, key=lambda key: (_SEVERITIES.index(key[0]), -len(by_rule[key]), key[1]))
    return {
        "conforms": all(row.outcome.status == "conforms" for row in rows) and not any(map(is_unchecked_model, skipped)),
        "version": __version__,
        "totals": _totals([row.outcome for row in rows]),
        "cases": [
            case_record(case)
            | {"status": outcome.status, "reason": outcome.reason or None, "report": report}
            | {"findings": _findings(outcome.tallies)}
            | ({"rejected_at": outcome.rejected_at} if outcome.rejected_at else {})
            for case, outcome, report in rows
        ],
        "by_authority": [{"authority": key} | _totals(by_authority[key]) for key in sorted(by_authority, key=_last)],
        "by_hour": [{"hour": key} | _totals(by_hour[key]) for key in sorted(by_hour, key=_last)],
        "by_rule": [
            {"rule": key[1], "severity": key[0], "cases": len(by_rule[key]), "findings": by_rule[key].total()}
            for key in ranked
        ],
        "skipped": [each._asdict() for each in skipped],
    }


def _last(key: str | None) -> tuple[bool, str]:
    return key is None, key or ""


def _share(outcome: Outcome, authority: str | None) -> Outcome:
    """An authority answers for the findings in its own documents."""
    tallies = tuple(each for each in outcome.tallies if each.authority == authority)
    status: Status = outcome.status
    if status == "violations" and not _findings(tallies)["violation"]:
        status = "incomplete" if outcome.reason else "conforms"
    return outcome._replace(status=status, tallies=tallies)


def _findings(tallies: Sequence[Tally]) -> dict[str, int]:
    return {level: sum(each.findings for each in tallies if each.severity == level) for level in _SEVERITIES}


def _totals(outcomes: Sequence[Outcome]) -> dict[str, Any]:
    statuses = Counter(outcome.status for outcome in outcomes)
    findings = _findings([each for outcome in outcomes for each in outcome.tallies])
    return {"cases": len(outcomes), **{status: statuses[status] for status in STATUSES}, "findings": findings}


def as_csv(summary: dict[str, Any]) -> str:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(("case", "scenario_time", "authorities", "status", *_SEVERITIES, "reason", "report"))
    for case in summary["cases"]:
        about = case["name"], case["scenario_time"], " ".join(case["authorities"]), case["status"]
        cells = *about, *map(str, case["findings"].values()), case["reason"], case["report"]
        writer.writerow(spreadsheet_text(cell or "") for cell in cells)
    return text.getvalue()


def as_text(summary: dict[str, Any]) -> str:
    totals = summary["totals"]
    headline = (
        f"{counted(totals['cases'], 'case')}: {totals['conforms']:,} conforming, {totals['violations']:,} with "
        f"violations, {totals['incomplete']:,} not fully checked, {totals['failed']:,} failed\n"
    )
    headings = "cases", "conforming", "with violations", "not fully checked", "failed", "violations", "warnings"
    sections = [headline]
    for key in "authority", "hour":
        rows = [
            (each[key] or "(none)", *(each[name] for name in ("cases", *STATUSES)), *each["findings"].values())[:-1]
            for each in summary[f"by_{key}"]
        ]
        sections.append(_table((key, *headings), rows))
    if rules := [tuple(each.values()) for each in summary["by_rule"]]:
        sections.append(_table(("rule", "severity", "cases", "findings"), rules))
    if rejected := [(case["name"], case["rejected_at"]) for case in summary["cases"] if "rejected_at" in case]:
        sections.append(_table(("case", "rejected at level"), rejected))
    if unchecked := [(case["name"], case["status"], case["reason"]) for case in summary["cases"] if case["reason"]]:
        sections.append(_table(("case", "status", "what was not checked"), unchecked))
    if skipped := summary["skipped"]:
        sections.append(f"{counted(len(skipped), 'file')} skipped; see summary.json\n")
    return "\n".join(sections)


def _table(headings: Sequence[str], rows: Sequence[Sequence[str | int]]) -> str:
    cells = [[printable(each) if isinstance(each, str) else f"{each:,}" for each in row] for row in rows[:_MOST_ROWS]]
    more = len(rows) - len(cells)
    return text_table(headings, cells) + f"and {more:,} more in summary.json\n" * bool(more)
