"""SARIF 2.1.0, for code-scanning views. Numbers in comments are sections of the OASIS standard."""

import gzip
import hashlib
import json
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from cimgraph.errors import InputError
from cimgraph.model.changed_files import with_differences
from cimgraph.model.dataset import Dataset
from cimgraph.reports.causes.cause import Cause
from cimgraph.reports.excerpts import source_lines
from cimgraph.reports.formats.json import finding_record
from cimgraph.reports.minified import CrowdedLine
from cimgraph.reports.phrases import complaint, headline, omissions, subject, terms
from cimgraph.validation.findings import SEVERITIES, Finding, Rule, Verdict
from cimgraph.version import __version__

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"violation": "error", "warning": "warning", "info": "note"}
# GitHub refuses a file beyond these limits.
MOST_RESULTS = 25_000
MOST_BYTES = 10_000_000  # after gzip
_LONGEST_DESCRIPTION = 1024
_CUT = "This SARIF file holds"


def render(verdict: Verdict, causes: Sequence[Cause], dataset: Dataset | None = None) -> str:
    findings = (*verdict.findings, *verdict.set_aside)
    ranked = [*_by_importance(causes), *verdict.set_aside][:MOST_RESULTS]
    fixed = verdict.baseline.fixed[:MOST_RESULTS] if verdict.baseline else ()
    regions = dict(_regions(ranked, dataset))
    while True:
        chosen = set(map(id, ranked))
        kept = tuple(each for each in findings if id(each) in chosen)[: len(ranked)]
        text = (
            json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [_run(verdict, kept, fixed, regions)]}) + "\n"
        )
        if len(text) <= MOST_BYTES or not (ranked or fixed) or len(gzip.compress(text.encode(), 1)) <= MOST_BYTES:
            return text
        ranked, fixed = ranked[: len(ranked) * 2 // 3], fixed[: len(fixed) // 2]


def cut_notice(sarif: str) -> str | None:
    """What a rendered file says about the findings that it leaves out."""
    notice: str | None = json.loads(sarif)["runs"][0]["properties"].get("cut") if _CUT in sarif else None
    return notice


def _by_importance(causes: Sequence[Cause]) -> Iterator[Finding]:
    """One finding of each cause first. Then the causes take turns, the new ones and the higher severities first."""
    turns = (
        (turn > 0, cause.example.baseline == "unchanged", SEVERITIES.index(cause.severity), turn, number)
        for number, cause in enumerate(causes)
        for turn in range(min(cause.count, MOST_RESULTS))
    )
    return (causes[number].findings[turn] for *_, turn, number in sorted(turns))


def _run(
    verdict: Verdict, findings: tuple[Finding, ...], fixed: Sequence[Finding], regions: dict[int, tuple[int, int]]
) -> dict[str, Any]:
    rules = {each.rule: Rule(id=each.rule, severity=each.severity) for each in _firsts(findings)}
    rules |= {rule.id: rule for rule in verdict.rules if rule.id in rules}
    positions = {id_: position for position, id_ in enumerate(rules)}
    properties = {"conforms": verdict.conforms, "summary": headline(verdict), "ruleSets": verdict.rule_sets}
    counts = [(len(findings), len(verdict.findings) + len(verdict.set_aside), "findings")]
    if verdict.baseline:  # not results with the state "absent", which viewers show as open alerts
        properties["fixed"] = list(map(finding_record, fixed))
        counts.append((len(fixed), len(verdict.baseline.fixed), "fixed findings"))
    held = " and ".join(f"{kept:,} of {total:,} {noun}" for kept, total, noun in counts if kept < total)
    cut = held and f"{_CUT} only {held}, to keep within GitHub's limits. The JSON report has them all."
    first_file = next((each.file for each in verdict.documents), None)
    seen: Counter[str] = Counter()
    return {
        "tool": {"driver": {"name": "cimgraph", "version": __version__, "rules": list(map(_rule, rules.values()))}},
        "invocations": [_invocation(verdict, cut)],
        "artifacts": [
            {"location": {"uri": _uri(file)}, "hashes": {"sha-256": sha256}, "roles": ["analysisTarget"]}
            for file, sha256 in dict.fromkeys((each.file, each.sha256) for each in verdict.documents)
        ],
        "columnKind": "unicodeCodePoints",
        "results": [
            _result(each, positions[each.rule], first_file, regions.get(id(each)), _fingerprint(each, seen))
            for each in findings
        ],
        "properties": properties | ({"cut": cut} if cut else {}),
    }


def _regions(findings: Sequence[Finding], dataset: Dataset | None) -> Iterator[tuple[int, tuple[int, int]]]:
    """The first column of each finding's tag and the one after it, by the finding's `id`."""
    by_file: dict[str | None, list[Finding]] = {}
    for each in findings:
        by_file.setdefault(each.file, []).append(each)
    for document in with_differences(dataset.documents if dataset else ()):
        if found := by_file.get(document.file):
            with suppress(InputError):
                lines = source_lines(document.parsed, {each.line for each in found if each.line})
                crowded = cache(lambda number, lines=lines: CrowdedLine(lines[number]))
                for each in found:
                    if (text := lines.get(each.line or 0)) and each.column:
                        yield id(each), (each.column, crowded(each.line).end_of(each.column))
                    elif text:
                        yield id(each), (len(text) - len(text.lstrip()) + 1, len(text) + 1)


def _fingerprint(finding: Finding, seen: Counter[str]) -> str:
    """Stays the same when lines move, so that an alert keeps its history."""
    facts = json.dumps([finding.rule, finding.focus, finding.property])
    digest = hashlib.sha256(facts.encode()).hexdigest()[:16]
    seen[digest] += 1
    return f"{digest}:{seen[digest]}"


def _firsts(findings: tuple[Finding, ...]) -> list[Finding]:
    return sorted({each.rule: each for each in reversed(findings)}.values(), key=Finding.sort_key)


def _rule(rule: Rule) -> dict[str, Any]:
    """GitHub requires all three texts, and none may be empty."""
    description = rule.description or f"The rule {rule.id}."
    explanation = " ".join(filter(None, (rule.explanation or description, rule.source and f"Source: {rule.source}")))
    return {
        "id": rule.id,
        "defaultConfiguration": {"level": _LEVELS[rule.severity]},
        "shortDescription": _description(description.partition(". ")[0].rstrip(".") + "."),
        "fullDescription": _description(description),
        "help": _message(explanation),
    }


def _description(text: str) -> dict[str, str]:
    while (surplus := len(_message(text)["text"]) - _LONGEST_DESCRIPTION) > 0:
        text = text[: -(surplus + 1) // 2 - 1] + "\N{HORIZONTAL ELLIPSIS}"  # escaping can double a character
    return _message(text)


def _invocation(verdict: Verdict, cut: str) -> dict[str, Any]:
    def notification(level: str, text: str) -> dict[str, Any]:
        return {"level": level, "message": _message(text)}

    return {
        "executionSuccessful": not verdict.not_run,
        "exitCode": verdict.exit_status,
        "toolExecutionNotifications": [
            *([notification("warning", cut)] if cut else []),
            *(notification("error", f"Not checked: {rule}: {reason}") for rule, reason in verdict.not_run),
            *(notification("note", f"{each.topic}: {each.text}") for each in omissions(verdict)),
        ],
        "toolConfigurationNotifications": [
            notification("warning" if each.needs_attention else "note", f"{each.topic}: {each.text}")
            for each in terms(verdict)
        ],
    }


def _result(
    finding: Finding, rule_position: int, first_file: str | None, columns: tuple[int, int] | None, fingerprint: str
) -> dict[str, Any]:
    location: dict[str, Any] = {}
    if file := finding.file or first_file:  # GitHub rejects the whole upload if one result has no file
        line, (start, end) = finding.line or 1, columns or (finding.column or 1, (finding.column or 1) + 1)
        region = {"startLine": line, "startColumn": start, "endLine": line, "endColumn": end}
        location["physicalLocation"] = {"artifactLocation": {"uri": _uri(file)}, "region": region}
    if finding.focus:
        name = {"name": finding.name} if finding.name else {}
        location["logicalLocations"] = [{"fullyQualifiedName": finding.focus, **name, "kind": "object"}]
    result = {
        "ruleId": finding.rule,
        "ruleIndex": rule_position,
        "level": _LEVELS[finding.severity],
        "message": _message(": ".join(filter(None, (subject(finding), complaint(finding))))),
        "locations": [location] if location else [],
        "partialFingerprints": {"primaryLocationLineHash": fingerprint},
        # 3.27.23: if one result has this list, all must.
        "suppressions": [{"kind": "external", "justification": finding.set_aside}] if finding.set_aside else [],
    }
    if finding.baseline:
        result["baselineState"] = finding.baseline
    return result


def _message(text: str) -> dict[str, str]:
    """Braces would be placeholders (3.11.5), and brackets before a parenthesis a link (3.11.6)."""
    text = text.replace("{", "{{").replace("}", "}}")
    if "](" in text:
        text = text.replace("\\", "\\\\").replace("[", "\\[").replace("]", "\\]")
    return {"text": text}


@cache
def _uri(file: str) -> str:
    return Path(file).as_uri() if Path(file).is_absolute() else quote(file, errors="surrogateescape")
