"""A W3C sh:ValidationReport (SHACL 3.6), with file, line and rule as `cg:` properties."""

from collections.abc import Iterator
from urllib.parse import quote

from cimgraph.cimxml.namespaces import CG
from cimgraph.rdf.paths import Path
from cimgraph.rdf.terms import SH, Literal, is_blank, ntriples
from cimgraph.reports.phrases import terms
from cimgraph.validation.findings import Finding, Verdict
from cimgraph.version import __version__

_PATH_PROPERTIES = {"^": "inversePath", "*": "zeroOrMorePath", "+": "oneOrMorePath", "?": "zeroOrOnePath"}


def render(verdict: Verdict) -> str:
    # For SHACL, a result of any severity means that the data does not conform.
    conforms = verdict.conforms and not verdict.findings
    statements = [f"sh:conforms {str(conforms).lower()}", f"cg:conforms {str(verdict.conforms).lower()}"]
    statements += _scope(verdict)
    statements += (f"sh:result {_result(finding)}" for finding in verdict.findings)
    statements += (f"cg:setAside {_result(finding)}" for finding in verdict.set_aside)
    statements += (f"cg:fixed {_fixed(finding)}" for finding in (verdict.baseline.fixed if verdict.baseline else ()))
    body = " ;\n    ".join(statements)
    return f"@prefix sh: <{SH}> .\n@prefix cg: <{CG}> .\n\n[] a sh:ValidationReport ;\n    {body} .\n"


def _scope(verdict: Verdict) -> Iterator[str]:
    yield f"cg:version {_text(__version__)}"
    yield from (f"cg:ruleSet {_text(name)}" for name in verdict.rule_sets)
    for each in verdict.documents:
        yield f"cg:checkedDocument {_node(file=each.file, sha256=each.sha256, profiles='+'.join(each.profiles))}"
    yield from (f"cg:skipped {_node(file=file, reason=reason)}" for file, reason in verdict.skipped)
    yield from (f"cg:notRun {_node(rule=rule, reason=reason)}" for rule, reason in verdict.not_run)
    yield from (f"cg:notApplicable {_node(rule=rule, reason=reason)}" for rule, reason in verdict.not_applicable)
    yield from (f"cg:note {_text(f'{each.topic}: {each.text}')}" for each in terms(verdict))


def _fixed(finding: Finding) -> str:
    return _node(rule=finding.rule, focus=finding.focus, message=finding.message)


def _node(**texts: str | None) -> str:
    return "[ " + " ; ".join(f"cg:{name} {_text(text)}" for name, text in texts.items() if text) + " ]"


def _result(finding: Finding) -> str:
    return "[\n        " + " ;\n        ".join(_statements(finding)) + "\n    ]"


def _statements(finding: Finding) -> Iterator[str]:
    evidence = finding.evidence if finding.evidence and finding.evidence.shape else None
    yield f"cg:reason {_text(finding.set_aside)}" if finding.set_aside else "a sh:ValidationResult"
    yield f"sh:resultSeverity sh:{finding.severity.capitalize()}"
    yield f"sh:focusNode {ntriples(evidence.focus if evidence else finding.focus or Literal(finding.file or ''))}"
    yield f"sh:resultMessage {_text(finding.message)}"
    yield f"sh:sourceConstraintComponent <{evidence.component if evidence else CG + 'FileConstraintComponent'}>"
    is_named = evidence and not is_blank(evidence.shape)
    yield f"sh:sourceShape <{evidence.shape if evidence and is_named else CG + quote(finding.rule)}>"
    if evidence and evidence.path:
        yield f"sh:resultPath {_path(evidence.path)}"
    if evidence and evidence.value is not None:
        yield f"sh:value {ntriples(evidence.value)}"
    elif not evidence and finding.value is not None:
        yield f"sh:value {_text(finding.value)}"
    yield f"cg:rule {_text(finding.rule)}"
    if finding.file:
        yield f"cg:file {_text(finding.file)}"
    if finding.line:
        yield f"cg:line {finding.line}"
    if finding.baseline:
        yield f"cg:baseline {_text(finding.baseline)}"


def _path(path: Path) -> str:
    if isinstance(path, str):
        return f"<{path}>"
    parts = " ".join(map(_path, path.parts))
    if path.operator in _PATH_PROPERTIES:
        return f"[ sh:{_PATH_PROPERTIES[path.operator]} {parts} ]"
    return f"( {parts} )" if path.operator == "/" else f"[ sh:alternativePath ( {parts} ) ]"


def _text(text: str) -> str:
    return ntriples(Literal(text))
