"""The findings that one correction would mend."""

from dataclasses import dataclass
from functools import cached_property
from posixpath import commonprefix

from cimgraph.reports.causes.shares import Share, in_words, is_systematic
from cimgraph.validation.findings import Finding, Rule, Severity

_EXPORT_HINT = "So look at the export, not at each object."


@dataclass(frozen=True, kw_only=True, eq=False)
class Cause:
    findings: tuple[Finding, ...]
    subject: str  # the property, class or document; empty if the rule says it all
    stage: str  # missing documents, files, headers, references, structure, values or state
    shares: tuple[Share, ...]
    definition: Rule | None

    @property
    def example(self) -> Finding:
        return self.findings[0]

    @property
    def rule(self) -> str:
        return self.example.rule

    @property
    def severity(self) -> Severity:
        return self.example.severity

    @property
    def count(self) -> int:
        return len(self.findings)

    @property
    def share(self) -> str:
        """Such as "all 530 Breaker objects"."""
        return in_words(self.shares)

    @property
    def hint(self) -> str:
        return _EXPORT_HINT if is_systematic(self.shares) else ""

    @property
    def remedy(self) -> str:
        """Empty for a shape that gives none."""
        return self.definition.remedy if self.definition else ""

    @cached_property
    def statement(self) -> str:
        """What is wrong, in words that hold for each finding."""
        messages = {each.message for each in self.findings}
        if len(messages) == 1:
            return self.example.message
        shared, is_cut, _ = commonprefix(list(messages)).partition("; found")
        if is_cut:
            return shared + "."
        demand = self.definition.description.partition(". ")[0].rstrip(".") if self.definition else ""
        return f"Not met: {demand}." if demand else f"For example: {self.example.message}"

    @property
    def summary(self) -> str:
        """The subject, what is wrong and the share, in one line."""
        subject = f"{self.subject}: " if self.subject and self.subject not in self.statement else ""
        return subject + self.statement + (f" Affects {self.share}." if self.share else "")

    def __repr__(self) -> str:
        return f"<Cause: {self.severity} {self.rule} ({self.count:,}) {self.subject}".rstrip() + ">"
