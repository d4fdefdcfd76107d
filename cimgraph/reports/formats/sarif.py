"""SARIF 2.1.0, for code-scanning views. Numbers in comments are sections of the OASIS standard."""

import json
from functools import cache
from pathlib import Path
from typing import Any
from urllib.parse import quote

from cimgraph.reports.formats.json import finding_record
from cimgraph.reports.phrases import complaint, headline, omissions, subject, terms
from cimgraph.validation.findings import Finding, Rule, Verdict
from cimgraph.version import __version__

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
_LEVELS = {"violation": "error", "warning": "warning", "info": "note"}


def render(verdict: Verdict) -> str:
    findings = (*verdict.findings, *verdict.set_aside)
    rules = {each.rule: Rule(id=each.rule, severity=each.severity) for each in _firsts(findings)}
    rules |= {rule.id: rule for rule in verdict.rules if rule.id in rules}
    positions = {id_: position for position, id_ in enumerate(rules)}
    properties = {"conforms": verdict.conforms, "summary": headline(verdict), "ruleSets": verdict.rule_sets}
    if verdict.baseline:  # not results with the state "absent", which viewers show as open alerts
        properties["fixed"] = list(map(finding_record, verdict.baseline.fixed))
    first_file = next((each.file for each in verdict.documents), None)
    run = {
        "tool": {"driver": {"name": "cimgraph", "version": __version__, "rules": list(map(_rule, rules.values()))}},
        "invocations": [_invocation(verdict)],
        "artifacts": [
            {"location": {"uri": _uri(file)}, "hashes": {"sha-256": sha256}, "roles": ["analysisTarget"]}
            for file, sha256 in dict.fromkeys((each.file, each.sha256) for each in verdict.documents)
        ],
        "results": [_result(finding, positions[finding.rule], first_file) for finding in findings],
        "properties": properties,
    }
    return json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}) + "\n"


def _firsts(findings: tuple[Finding, ...]) -> list[Finding]:
    return sorted({each.rule: each for each in reversed(findings)}.values(), key=Finding.sort_key)


def _rule(rule: Rule) -> dict[str, Any]:
    described: dict[str, Any] = {"id": rule.id, "defaultConfiguration": {"level": _LEVELS[rule.severity]}}
    if rule.description:
        described["fullDescription"] = _message(rule.description)
    if explanation := " ".join(filter(None, (rule.explanation, rule.source and f"Source: {rule.source}"))):
        described["help"] = _message(explanation)
    return described


def _invocation(verdict: Verdict) -> dict[str, Any]:
    def notification(level: str, text: str) -> dict[str, Any]:
        return {"level": level, "message": _message(text)}

    return {
        "executionSuccessful": not verdict.not_run,
        "exitCode": verdict.exit_status,
        "toolExecutionNotifications": [
            *(notification("error", f"Not checked: {rule}: {reason}") for rule, reason in verdict.not_run),
            *(notification("note", f"{each.topic}: {each.text}") for each in omissions(verdict)),
        ],
        "toolConfigurationNotifications": [
            notification("warning" if each.needs_attention else "note", f"{each.topic}: {each.text}")
            for each in terms(verdict)
        ],
    }


def _result(finding: Finding, rule_position: int, first_file: str | None) -> dict[str, Any]:
    location: dict[str, Any] = {}
    if file := finding.file or first_file:  # GitHub rejects the whole upload if one result has no file
        region = {"startLine": finding.line or 1}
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
