"""JUnit XML, for the test view of a pipeline: one test case for each rule."""

import xml.etree.ElementTree as ET
from collections.abc import Iterator, Sequence

from cimgraph.reports.phrases import complaint, headline, omissions, place, subject, terms
from cimgraph.text import counted, printable
from cimgraph.validation.findings import Finding, Rule, Verdict, fails
from cimgraph.version import __version__

_LISTED = 200  # servers refuse or cut long texts


def render(verdict: Verdict) -> str:
    cases = list(_cases(verdict))
    outcomes = {"failures": "failure", "errors": "error", "skipped": "skipped"}
    counts = {name: str(sum(case.find(tag) is not None for case in cases)) for name, tag in outcomes.items()}
    suites = ET.Element("testsuites", name="cimgraph", tests=str(len(cases)))
    suites.attrib |= {name: counts[name] for name in ("failures", "errors")}
    suite = ET.SubElement(suites, "testsuite", {"name": "cimgraph validate", "tests": str(len(cases)), **counts})
    properties = ET.SubElement(suite, "properties")
    for name, value in _facts(verdict):
        ET.SubElement(properties, "property", name=printable(name), value=printable(value))
    suite.extend(cases)
    ET.indent(suites)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + ET.tostring(suites, encoding="unicode") + "\n"


def _facts(verdict: Verdict) -> Iterator[tuple[str, str]]:
    yield "Verdict", headline(verdict)
    yield "Version", __version__
    yield from (("Rule set", name) for name in verdict.rule_sets)
    yield from (("Document", f"{each.file} (SHA-256 {each.sha256})") for each in verdict.documents)
    yield from ((each.topic, each.text) for each in (*terms(verdict), *omissions(verdict)))


def _cases(verdict: Verdict) -> Iterator[ET.Element]:
    # `never` keeps the pipeline going so that this report can show the failures.
    level = "violation" if verdict.fail_on == "never" else verdict.fail_on
    rules = {rule.id: rule for rule in verdict.rules}
    found: dict[str, list[Finding]] = {}
    for finding in (*verdict.findings, *verdict.set_aside):
        found.setdefault(finding.rule, []).append(finding)
    gaps: dict[str, list[str]] = {}
    for id_, reason in verdict.not_run:
        gaps.setdefault(id_, []).append(reason)
    for id_ in sorted({*rules, *found, *gaps}):
        case = _case(id_)
        failing = [each for each in found.get(id_, ()) if not each.set_aside and fails(each, level)]
        others = [each for each in found.get(id_, ()) if each.set_aside or not fails(each, level)]
        if id_ in gaps:
            ET.SubElement(case, "error", type="not checked", message=printable("; ".join(gaps[id_])))
        if failing:
            message = printable(f"{counted(len(failing), 'finding')}: {failing[0].message}")
            failure = ET.SubElement(case, "failure", type=failing[0].severity, message=message)
            failure.text = _listing(failing, rules.get(id_))
        if others:
            ET.SubElement(case, "system-out").text = _listing(others, rules.get(id_))
        yield case
    skipped = dict(verdict.not_applicable) | dict.fromkeys(verdict.configuration.deselected, "switched off")
    for id_ in sorted(skipped.keys() - gaps.keys()):
        case = _case(id_)
        ET.SubElement(case, "skipped", message=printable(skipped[id_]))
        yield case


def _case(rule: str) -> ET.Element:
    return ET.Element("testcase", classname="cimgraph", name=printable(rule))


def _listing(findings: Sequence[Finding], rule: Rule | None) -> str:
    lines = [text for text in (rule.explanation, rule.source) if text] if rule else []
    for each in findings[:_LISTED]:
        state = ", ".join(filter(None, (each.severity, each.baseline, each.set_aside)))
        lines.append("  ".join(filter(None, (place(each), f"({state})", subject(each), complaint(each)))))
    if len(findings) > _LISTED:
        lines.append(f"... and {len(findings) - _LISTED:,} more")
    return "\n".join(map(printable, lines))
