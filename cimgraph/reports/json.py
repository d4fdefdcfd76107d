"""For programs: complete, and in a stable order."""

import json
from dataclasses import asdict

from cimgraph.validation.findings import Finding, Verdict
from cimgraph.version import __version__


def finding_record(finding: Finding) -> dict[str, str | int | None]:
    return {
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


def render(verdict: Verdict) -> str:
    sections = {
        "conforms": verdict.conforms,
        "counts": verdict.counts,
        "version": __version__,
        "rule_sets": verdict.rule_sets,
        "documents": [asdict(document) for document in verdict.documents],
        "skipped": [each._asdict() for each in verdict.skipped],
        "not_run": [each._asdict() for each in verdict.not_run],
        "not_applicable": [each._asdict() for each in verdict.not_applicable],
        "findings": list(map(finding_record, verdict.findings)),
        "set_aside": [finding_record(each) | {"reason": each.set_aside} for each in verdict.set_aside],
    }
    return "{\n" + ",\n".join(f' "{key}": {_dumped(value)}' for key, value in sections.items()) + "\n}\n"


def _dumped(value: object) -> str:
    """One record to a line, which reads and compares well and keeps to the fast encoder."""
    if isinstance(value, list) and value:
        return "[\n  " + ",\n  ".join(map(json.dumps, value)) + "\n ]"
    return json.dumps(value)
