"""For programs: complete, and in a stable order."""

import json
from collections.abc import Sequence
from dataclasses import asdict

from cimgraph.reports.causes.cause import Cause
from cimgraph.validation.findings import Comparison, Finding, Tailoring, Verdict
from cimgraph.validation.gate.prediction import NOTICE, Prediction
from cimgraph.version import __version__

COLUMNS = ("rule", "severity", "message", "focus", "class", "name", "property", "value", "file", "line")


def columns(verdict: Verdict) -> tuple[str, ...]:
    return (*COLUMNS, *["level"] * bool(verdict.gate), *["baseline"] * bool(verdict.baseline))


def finding_record(finding: Finding) -> dict[str, str | int | None]:
    record: dict[str, str | int | None] = {
        "rule": finding.rule,
        "severity": finding.severity,
        "message": finding.message,
        "focus": finding.focus,
        "class": finding.class_name,
        "name": finding.name,
        "property": finding.property,
        "value": finding.value,
        "file": finding.file,
        "line": finding.line,
    }
    if finding.column:
        record["column"] = finding.column
    if finding.level:
        record["level"] = finding.level
    if finding.baseline:
        record["baseline"] = finding.baseline
    return record


def render(verdict: Verdict, causes: Sequence[Cause]) -> str:
    positions = {id(finding): at for at, finding in enumerate(verdict.findings)}
    sections = {
        "conforms": verdict.conforms,
        "exit_status": verdict.exit_status,
        "fail_on": verdict.fail_on,
        "counts": verdict.counts,
        "version": __version__,
        "rule_sets": verdict.rule_sets,
        "configuration": _configuration(verdict.configuration),
        "baseline": verdict.baseline and _baseline(verdict.baseline),
        "documents": [asdict(document) for document in verdict.documents],
        "skipped": [each._asdict() for each in verdict.skipped],
        "not_run": [each._asdict() for each in verdict.not_run],
        "not_applicable": [each._asdict() for each in verdict.not_applicable],
        "causes": [_cause(each, [positions[id(finding)] for finding in each.findings]) for each in causes],
        "findings": list(map(finding_record, verdict.findings)),
        "set_aside": [finding_record(each) | {"reason": each.set_aside} for each in verdict.set_aside],
    }
    if verdict.gate:
        sections["gate"] = _gate(verdict.gate)
    if verdict.power_flow:
        sections["power_flow"] = [each._asdict() for each in verdict.power_flow]
    if verdict.baseline:
        sections["fixed"] = list(map(finding_record, verdict.baseline.fixed))
        sections["not_rechecked"] = list(map(finding_record, verdict.baseline.not_rechecked))
    return "{\n" + ",\n".join(f' "{key}": {_dumped(value)}' for key, value in sections.items()) + "\n}\n"


def _cause(cause: Cause, positions: list[int]) -> dict[str, object]:
    record: dict[str, object] = {name: getattr(cause, name) for name in ("rule", "severity", "summary", "count")}
    record |= {"stage": cause.stage, "subject": cause.subject or None, "remedy": cause.remedy or None}
    record["shares"] = [dict(zip(("class", "objects", "total", "file"), each, strict=True)) for each in cause.shares]
    record |= {name: value for name in ("level", "baseline") if (value := getattr(cause.example, name))}
    return record | {"findings": positions}


def _configuration(tailoring: Tailoring) -> dict[str, object]:
    return {
        "file": tailoring.file,
        "sha256": tailoring.sha256,
        "deselected": tailoring.deselected,
        "severities": [each._asdict() for each in tailoring.severities],
        "thresholds": [each._asdict() for each in tailoring.thresholds],
        "waivers": [each._asdict() for each in tailoring.waivers],
        "waived": tailoring.waived,
    }


def _gate(gate: Prediction) -> dict[str, object]:
    return {
        "name": gate.gate,
        "title": gate.title,
        "notice": NOTICE,
        "kind": gate.kind,
        "rejected_at": gate.rejected_at,
        "levels": [each._asdict() for each in gate.levels],
        "unsure": [each._asdict() for each in gate.unsure],
        "omitted": list(gate.omitted),
        "reference_lists": gate.reference_lists,
    }


def _baseline(baseline: Comparison) -> dict[str, object]:
    counts = {"new": baseline.new, "unchanged": baseline.unchanged, "fixed": len(baseline.fixed)}
    return {"file": baseline.file, "sha256": baseline.sha256, **counts, "not_rechecked": len(baseline.not_rechecked)}


def _dumped(value: object) -> str:
    """One record to a line, which reads and compares well and keeps to the fast encoder."""
    if isinstance(value, list) and value:
        return "[\n  " + ",\n  ".join(map(json.dumps, value)) + "\n ]"
    return json.dumps(value)
