"""Giving the findings of checks the names, severities and levels of the gate's rules."""

from collections.abc import Sequence
from dataclasses import replace

from cimgraph.cimxml.namespaces import CG
from cimgraph.model.document import Document
from cimgraph.rdf.terms import local_name
from cimgraph.validation.files.dependencies import DANGLING_REFERENCE, DEPENDENCY_RULES
from cimgraph.validation.files.file_checks import UNDEFINED_OBJECT
from cimgraph.validation.findings import Finding
from cimgraph.validation.gate.checks import Checks

_LOSSES = DANGLING_REFERENCE, UNDEFINED_OBJECT, *DEPENDENCY_RULES


def renamed(findings: list[Finding], checks: Checks) -> tuple[list[Finding], list[Finding]]:
    """The findings of the gate and of the user's shapes, and the violations of the profile that no rule names."""
    edition, family = checks.edition, checks.edition.family
    known = [*(use for each in edition.rules.values() for use in each.uses), *edition.tolerated]
    named, unnamed = [], []
    for finding in _without_echoes(findings, checks):
        users = [(each, use) for each, use in checks.users.get(finding.rule, ()) if use.takes(finding, family)]
        for each, use in users:
            severity = "warning" if use.is_warning else each.rule.severity
            placed = _placed(finding, checks.files)
            named.append(replace(placed, rule=each.rule.id, severity=severity, level=each.level))
        if finding.rule not in checks.known_ids:
            named.append(finding)
        is_fault = not users and finding.severity == "violation" and finding.rule in checks.schema_rules
        if is_fault and not any(use.check == finding.rule and use.takes(finding, family) for use in known):
            unnamed.append(finding)
    return list(dict.fromkeys(named)), unnamed


def _without_echoes(findings: list[Finding], checks: Checks) -> list[Finding]:
    """The gate's shapes say nothing about an object that is not there: that is one fault, at its own level."""
    if not any(each.rule in _LOSSES for each in findings):
        return findings
    documents = checks.dataset.documents
    present = set(checks.dataset.names.values()).union(*(each.defined for each in documents))
    present.update(each.header.iri for each in (*documents, *checks.files) if each.header)
    terms = (*checks.edition.family.namespaces.values(), CG)

    def is_echo(finding: Finding) -> bool:
        nodes = finding.focus, finding.evidence.value if finding.evidence else None
        return any(isinstance(node, str) and node not in present and not node.startswith(terms) for node in nodes)

    return [each for each in findings if each.rule not in checks.shape_ids or not is_echo(each)]


def _placed(finding: Finding, files: Sequence[Document]) -> Finding:
    """A finding about no single object stands at the header of its document, else at that of the solution."""
    if finding.line and finding.class_name not in (None, "FullModel"):
        return finding
    document = min(files, key=lambda each: (each.file != finding.file, "SV" not in each.keywords))
    header = document.header
    if finding.line:  # the merged model knows only the header that the differences have left
        if header and finding.focus == header.iri:
            return replace(finding, class_name=local_name(header.type))
        return finding
    if header is None:
        return replace(finding, file=document.file, line=1)
    return replace(finding, file=document.file, line=header.line, focus=header.iri, class_name=local_name(header.type))
