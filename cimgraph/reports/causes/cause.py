"""The findings that one correction would mend."""

import re
from dataclasses import dataclass
from functools import cached_property

from cimgraph.reports.causes.shares import Share, in_words, is_systematic
from cimgraph.validation.findings import Finding, Rule, Severity

_GAP = "\N{HORIZONTAL ELLIPSIS}"
_WORD = re.compile(r""""[^"]*"|(?<!\w)'[^']*'|[^\s,;()]*[^\s,;().]|\S""")  # a quotation is one word
_SAMPLE = 1000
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
    def title(self) -> str:
        """The subject and what is wrong, in words that hold for each finding."""
        statement = _shared_words(self.example.message, list(dict.fromkeys(each.message for each in self.findings)))
        if not statement and ", " in self.subject:  # several terms, of which no example speaks for the others
            return f"{self.rule[:1].upper()}{self.rule[1:].replace('-', ' ')}: {self.subject}."
        if not statement:
            demand = self.definition.description.partition(". ")[0].rstrip(".") if self.definition else ""
            statement = f'Breaks the rule "{demand}".' if demand else f"For example: {self.example.message}"
        return statement if self.subject in statement else f"{self.subject}: {statement}"

    @property
    def summary(self) -> str:
        return self.title + (f" Affects {self.share}." if self.share else "")

    def __repr__(self) -> str:
        return f"<Cause: {self.severity} {self.rule} ({self.count:,}) {self.subject}".rstrip() + ">"


def _shared_words(example: str, messages: list[str]) -> str:
    """The example with a gap wherever the messages differ. Empty if too little is left.

    >>> _shared_words("It is 3.5 ohm; expected 2.", ["It is 3.5 ohm; expected 2.", "It is 4 ohm; expected 1."])
    'It is \N{HORIZONTAL ELLIPSIS} ohm; expected \N{HORIZONTAL ELLIPSIS}'
    """
    words = _WORD.findall(example)
    # Splitting 100,000 messages is slow. A sample settles the words, and the others only have to contain them.
    sample = messages[:: len(messages) // _SAMPLE + 1]
    shared = set(words).intersection(*map(_WORD.findall, sample))
    shared = {word for word in shared if all(word in message for message in messages)}
    if 3 * sum(each in shared for each in words) < 2 * len(words):
        return ""
    text = _WORD.sub(lambda found: found[0] if found[0] in shared else _GAP, example)
    return re.sub(f"{_GAP}(?:[ ,]*{_GAP})*(?:\\.$)?", _GAP, text)
