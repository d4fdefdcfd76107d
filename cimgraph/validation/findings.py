"""The one findings model from which every report is made."""

from collections import Counter
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from cimgraph.cimxml.sources import Skipped
from cimgraph.terms import Term
from cimgraph.validation.shacl.paths import Path

Severity: TypeAlias = Literal["violation", "warning", "info"]
SEVERITIES: tuple[Severity, ...] = ("violation", "warning", "info")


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
    set_aside: str | None = None  # why it does not count towards the verdict
    evidence: Evidence | None = field(default=None, compare=False, repr=False)

    def sort_key(self) -> tuple[int, str, str, int, str, str, str, str]:
        place = self.file or "", self.line or 0, self.focus or ""
        return SEVERITIES.index(self.severity), self.rule, *place, self.property or "", self.value or "", self.message


@dataclass(frozen=True, kw_only=True)
class Rule:
    id: str
    severity: Severity
    families: tuple[str, ...] = ()
    source: str = ""  # standard and clause
    description: str = ""
    needs: tuple[str, ...] = ()  # profiles; "SSH|TP" is either
    covers: tuple[str, ...] = ()  # other rules of the standards that are the same check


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

    @property
    def counts(self) -> dict[Severity, int]:
        found = Counter(finding.severity for finding in self.findings)
        return {severity: found[severity] for severity in SEVERITIES}

    @property
    def conforms(self) -> bool:
        """No violation, and nothing left unchecked."""
        return self.exit_status == 0

    @property
    def exit_status(self) -> int:
        return 1 if self.counts["violation"] else 3 if self.not_run else 0
