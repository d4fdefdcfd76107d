"""ENTSO-E's quality assurance report (QAR), schema 4.1, for a verdict of the QoCDC gate."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from xml.etree.ElementTree import Comment, Element, SubElement, indent, tostring

from cimgraph.errors import InputError
from cimgraph.reports.phrases import complaint, place, subject
from cimgraph.text import printable
from cimgraph.validation.findings import Finding, Verdict
from cimgraph.validation.gate.prediction import MODEL_PARTS, NOTICE, Prediction, SubmittedFile
from cimgraph.version import __version__

NEEDS_GATE = "a quality assurance report needs a gate; add --gate qocdc"
# The schema's enumerations. They lack some of the values that file names may have.
_PROCESSES = {"1D", "2D", "MO", "RT", "WK", "YR", *(f"{hours:02}" for hours in range(1, 32))}
_REGIONS = "BA", "CE", "EU", "IN", "NO", "UK"
_AGENTS = {"BALTIC": "BALTICRSC", "CORESO": "CORESO", "NORDIC": "NORDICRSC", "SCC": "SCCRSCI", "TSCNET": "TSCNET"}
_INDICATORS = {1: "Rejected - Invalid file name", 8: "Invalid - inconsistent data"}  # by the level that rejects


def render(verdict: Verdict) -> str:
    if verdict.gate is None:
        raise InputError(NEEDS_GATE)
    root = _Report(verdict, verdict.gate).root()
    indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, encoding="unicode") + "\n"


class _Report:
    def __init__(self, verdict: Verdict, gate: Prediction) -> None:
        self._verdict, self._gate = verdict, gate
        # The receiver knows nothing of our waivers.
        self._findings = [each for each in (*verdict.findings, *verdict.set_aside) if each.level]
        self._files = [each for each in gate.files if not each.part.endswith("BD")] or list(gate.files)
        self._now = _instant(datetime.now(UTC).isoformat(timespec="seconds"))

    def root(self) -> Element:
        provider = f"cimgraph {__version__}, predicting {self._gate.title}"
        attributes = {"created": self._now, "schemeVersion": "4.1", "serviceProvider": provider}
        root = Element("QAReport", {"xmlns": "http://entsoe.eu/checks", **attributes})
        for note in self._notes():
            _comment(root, note)
        if self._gate.kind == "CGM":
            self._merged_model(root)
        elif len(self._files) == 1 and self._files[0].part in MODEL_PARTS:
            only = self._files[0]
            more = {"resource": _resource(only), "profile": only.part, "tso": _tso([only])}
            _violations(SubElement(root, "SingleProfile", self._about([only], self._findings) | more), self._findings)
        else:
            self._individual_model(root, self._files, self._findings)
        return root

    def _notes(self) -> Iterator[str]:
        yield NOTICE
        if self._gate.unsure:
            yield "Unsure rules: " + ", ".join(each.rule for each in self._gate.unsure)
        yield "Not in the gate: " + "; ".join(self._gate.omitted)
        yield from (f"Not run: {rule}: {reason}" for rule, reason in self._verdict.not_run)
        if self._verdict.not_applicable:
            yield "Not applicable: " + ", ".join(each.rule for each in self._verdict.not_applicable)
        if self._verdict.configuration.deselected:
            yield "Switched off: " + ", ".join(self._verdict.configuration.deselected)

    def _merged_model(self, root: Element) -> None:
        """Each operator answers for its own files. The solution and the boundary are the merged model's."""
        authorities = dict.fromkeys(each.authority for each in self._files if each.part == "EQ")
        members = [
            [each for each in self._files if each.authority == name and each.part != "SV"] for name in authorities
        ]
        members = members or [self._files]
        theirs = [{each.file for each in files} for files in members]
        shares = [[each for each in self._findings if each.file in files and (each.level or 0) < 7] for files in theirs]
        taken = {finding for share in shares for finding in share}
        solution = _leading(self._files)
        merged = SubElement(root, "CGM", self._about(self._files, self._findings) | {"resource": _resource(solution)})
        _violations(merged, (each for each in self._findings if each not in taken))
        for files, share in zip(members, shares, strict=True):
            self._individual_model(merged, files, share)
        agent, region = _AGENTS.get(solution.rsc.upper()), solution.region if solution.region in _REGIONS else None
        if not (agent and region):
            _comment(merged, "The SV's name gives no agent and region that the schema knows; these are placeholders.")
        SubElement(merged, "EMFInformation", mergingEntity=agent or "CORESO", cgmType=region or "EU")

    def _individual_model(self, parent: Element, files: Sequence[SubmittedFile], findings: Sequence[Finding]) -> None:
        model = SubElement(parent, "IGM", self._about(files, findings) | {"tso": _tso(files)})
        for each in files:
            SubElement(model, "resource").text = _resource(each)
        _violations(model, findings)

    def _about(self, files: Sequence[SubmittedFile], findings: Sequence[Finding]) -> dict[str, str]:
        leading = _leading(files)
        is_number = leading.version.isascii() and leading.version.isdigit() and len(leading.version) < 10
        return {
            "created": _instant(leading.created) or self._now,
            "scenarioTime": _instant(leading.scenario_time) or self._now,
            "version": str(int(leading.version)) if is_number else "0",
            "processType": leading.process if leading.process in _PROCESSES else "",
            "qualityIndicator": self._indicator(findings),
        }

    def _indicator(self, findings: Sequence[Finding]) -> str:
        if errors := [each.level or 0 for each in findings if each.severity == "violation"]:
            return _INDICATORS.get(min(errors), "Rejected - OCL rule violation(s)")
        is_partial = len(self._files) > 1 and self._gate.missing_parts
        if is_partial or self._verdict.not_run or self._verdict.configuration.deselected:
            return "Processible"
        return "Warning - non fatal inconsistencies" if findings else "Valid"


def _violations(parent: Element, findings: Iterable[Finding]) -> None:
    for finding in sorted(findings, key=lambda each: (each.level, each.sort_key())):
        attributes = {
            "ruleId": finding.rule,
            "validationLevel": str(finding.level),
            "severity": "ERROR" if finding.severity == "violation" else "WARNING",
            "elementId": finding.focus,
            "elementName": finding.name,
        }
        element = SubElement(
            parent, "RuleViolation", {key: printable(text) for key, text in attributes.items() if text}
        )
        text = ": ".join(filter(None, (place(finding), subject(finding), complaint(finding))))
        SubElement(element, "Message").text = printable(text)


def _comment(parent: Element, text: str) -> None:
    """No comment may hold two hyphens in a row."""
    parent.append(Comment(" " + printable(text).replace("--", "- -").replace("--", "- -") + " "))


def _leading(files: Sequence[SubmittedFile]) -> SubmittedFile:
    """The one that comes last in the chain from EQ to SV."""
    return max(files, key=lambda each: MODEL_PARTS.index(each.part) if each.part in MODEL_PARTS else -1)


def _resource(file: SubmittedFile) -> str:
    return printable(file.model or file.file)


def _tso(files: Sequence[SubmittedFile]) -> str:
    return printable(next((each.tso for each in files if each.tso), files[0].authority))


def _instant(text: str) -> str:
    """As xs:dateTime, or empty."""
    try:
        instant = datetime.fromisoformat(text)
        return (instant.astimezone(UTC) if instant.tzinfo else instant).replace(tzinfo=None).isoformat() + "Z"
    except (ValueError, OverflowError):
        return ""
