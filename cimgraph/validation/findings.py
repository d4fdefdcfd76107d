"""The one findings model from which every report is made."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from cimgraph.cimxml.sources import Skipped
from cimgraph.rdf.paths import Path
from cimgraph.rdf.terms import Term
from cimgraph.validation.gate.prediction import Prediction
from cimgraph.validation.solver.islands import IslandResult

Severity: TypeAlias = Literal["violation", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = ("violation", "warning", "info")
Level: TypeAlias = Severity | Literal["never"]
LEVELS: tuple[Level, ...] = (*SEVERITIES, "never")


class Evidence(NamedTuple):
    """The RDF terms behind a finding."""

    shape: str
    component: str
    focus: Term
    path: Path | None
    value: Term | None


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    rule: str
    severity: Severity
    message: str
    focus: str | None = None  # the object's IRI
    class_name: str | None = None
    name: str | None = None
    property: str | None = None
    value: str | None = None  # as written in the file
    file: str | None = None
    line: int | None = None
    column: int | None = None  # only where the line holds several tags, as in minified XML
    set_aside: str | None = None  # why it does not count towards the verdict
    baseline: Literal["new", "unchanged"] | None = None  # None without a baseline
    level: int | None = None  # of the gate whose rule this is
    evidence: Evidence | None = field(default=None, compare=False, repr=False)

    def sort_key(self) -> tuple[int, int, str, str, int, int, str, str, str, str]:
        place = self.file or "", self.line or 0, self.column or 0, self.focus or ""
        rank = SEVERITIES.index(self.severity), self.level or 0
        return *rank, self.rule, *place, self.property or "", self.value or "", self.message


@dataclass(frozen=True, kw_only=True)
class Rule:
    id: str
    severity: Severity
    families: tuple[str, ...] = ()
    source: str = ""  # standard and clause
    description: str = ""
    needs: tuple[str, ...] = ()  # profiles; "SSH|TP" is either
    covers: tuple[str, ...] = ()  # other rules of the standards that are the same check
    why: str = ""  # what goes wrong if the rule is broken
    remedy: str = ""  # what to do about a finding
    other_ids: tuple[str, ...] = ()  # of the same rule, in other families

    @property
    def explanation(self) -> str:
        """What must hold, why it matters and what to do, as one paragraph."""
        parts = self.description, self.why and f"Why it matters: {self.why}", self.remedy and f"Remedy: {self.remedy}"
        return " ".join(filter(None, parts))


class Unchecked(NamedTuple):
    rule: str
    reason: str


@dataclass(frozen=True, kw_only=True)
class CheckedDocument:
    file: str
    profiles: tuple[str, ...]
    family: str | None
    authority: str | None
    scenario_time: str | None
    sha256: str


class Reranking(NamedTuple):
    rule: str
    severity: Severity
    default: Severity


class Threshold(NamedTuple):
    name: str
    value: float
    default: float


class WaiverUse(NamedTuple):
    subject: str  # the rule, and what the waiver is narrowed to
    reason: str
    expires: str | None  # its last day, as ISO 8601
    state: Literal["applied", "unused", "expired"]
    findings: int  # how many it matches


@dataclass(frozen=True, kw_only=True)
class Tailoring:
    """How the check departed from the rules as they are written."""

    file: str | None = None
    sha256: str | None = None
    deselected: tuple[str, ...] = ()
    severities: tuple[Reranking, ...] = ()
    thresholds: tuple[Threshold, ...] = ()
    waivers: tuple[WaiverUse, ...] = ()

    @property
    def waived(self) -> int:
        return sum(waiver.findings for waiver in self.waivers if waiver.state == "applied")


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """With an earlier report. The present findings say themselves whether they are new."""

    file: str
    sha256: str
    new: int
    unchanged: int
    fixed: tuple[Finding, ...]
    not_rechecked: tuple[Finding, ...]  # gone, but their rule was not run in full


@dataclass(frozen=True, kw_only=True, repr=False)
class Verdict:
    """All that a validation found, and all that it could not check."""

    findings: tuple[Finding, ...]
    documents: tuple[CheckedDocument, ...]
    not_run: tuple[Unchecked, ...] = ()
    not_applicable: tuple[Unchecked, ...] = ()
    set_aside: tuple[Finding, ...] = ()
    skipped: tuple[Skipped, ...] = ()
    rules: tuple[Rule, ...] = ()  # those that were run
    rule_sets: tuple[str, ...] = ()
    configuration: Tailoring = Tailoring()
    baseline: Comparison | None = None
    fail_on: Level = "violation"
    gate: Prediction | None = None
    power_flow: tuple[IslandResult, ...] = ()

    @property
    def counts(self) -> dict[Severity, int]:
        found = Counter(finding.severity for finding in self.findings)
        return {severity: found[severity] for severity in SEVERITIES}

    @property
    def conforms(self) -> bool:
        """No violation, and nothing left unchecked. Neither a baseline nor `fail_on` has a say."""
        return not self.not_run and not self.counts["violation"]

    @property
    def exit_status(self) -> int:
        if self.fail_on == "never":
            return 0
        return 1 if any(fails(finding, self.fail_on) for finding in self.findings) else 3 if self.not_run else 0


def fails(finding: Finding, level: Severity) -> bool:
    return finding.baseline != "unchanged" and SEVERITIES.index(finding.severity) <= SEVERITIES.index(level)
