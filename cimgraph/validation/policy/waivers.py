"""Findings that someone has accepted, for a reason and for a time."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from datetime import date

from cimgraph.cimxml.identifiers import iri_of
from cimgraph.validation.findings import Finding, Verdict, WaiverUse
from cimgraph.validation.policy.patterns import matcher

# The keys that say what a waiver covers, and the attribute of a finding that each is compared with.
CRITERIA = {
    "rule": "rule",
    "object": "focus",
    "class": "class_name",
    "name": "name",
    "property": "property",
    "file": "file",
}


class Waiver:
    def __init__(self, criteria: Mapping[str, Sequence[str]], reason: str, expires: date | None) -> None:
        self.reason, self.expires = reason, expires
        self.subject = ", ".join(f"{key} {' or '.join(values)}" for key, values in criteria.items())
        self.objects = {iri_of(written) for written in criteria.get("object", ())}
        patterns = {key: list(values) for key, values in criteria.items() if key != "object"}
        if "file" in patterns:
            files = [each.replace("\\", "/").removeprefix("./") for each in patterns["file"]]
            patterns["file"] = files + [f"*/{each}" for each in files]
        self._tests = [(CRITERIA[key], matcher(values)) for key, values in patterns.items()]

    def fits(self, finding: Finding) -> bool:
        """Apart from `objects`, by which waivers are looked up."""
        return all((text := getattr(finding, name)) is not None and test(text) for name, test in self._tests)

    def has_expired(self, today: date) -> bool:
        return self.expires is not None and self.expires < today


def waived(verdict: Verdict, waivers: Sequence[Waiver], today: date) -> Verdict:
    """The first waiver in force that fits a finding sets it aside. An expired one only counts what is back."""
    by_object: dict[str | None, list[Waiver]] = {}
    for waiver in waivers:
        for key in waiver.objects or [None]:
            by_object.setdefault(key, []).append(waiver)
    general = by_object.pop(None, [])
    kept, set_aside = [], list(verdict.set_aside)
    uses: Counter[Waiver] = Counter()
    for finding in verdict.findings:
        fitting = [each for each in (*by_object.get(finding.focus, ()), *general) if each.fits(finding)]
        if valid := next((each for each in fitting if not each.has_expired(today)), None):
            until = f" until {valid.expires}" if valid.expires else ""
            set_aside.append(replace(finding, set_aside=f"waived{until}: {valid.reason}"))
            uses[valid] += 1
        else:
            kept.append(finding)
            uses.update(fitting)
    stated = tuple(
        WaiverUse(
            each.subject.removeprefix("rule "),
            each.reason,
            each.expires.isoformat() if each.expires else None,
            "expired" if each.has_expired(today) else "applied" if uses[each] else "unused",
            uses[each],
        )
        for each in waivers
    )
    return replace(
        verdict,
        findings=tuple(kept),
        set_aside=tuple(sorted(set_aside, key=Finding.sort_key)),
        configuration=replace(verdict.configuration, waivers=stated),
    )
