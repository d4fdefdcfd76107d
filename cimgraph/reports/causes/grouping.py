"""Grouping findings by what one correction would mend, and ranking the groups."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from functools import cache
from typing import NamedTuple

from cimgraph.rdf.terms import local_name
from cimgraph.reports.causes.cause import Cause
from cimgraph.reports.causes.shares import Census, shares_of
from cimgraph.reports.causes.stages import groupings, stage_of, stages
from cimgraph.validation.findings import SEVERITIES, Finding, Rule

SHORT_LIST = 49  # beyond this many causes, those of one rule are joined
_FEWEST_OF_A_RULE = 3  # joining leaves at least this many
_TERMS_NAMED = 3
_PARTICULARS = re.compile(r"""\S*\d\S*|"[^"]*"|'[^']*'""")
_PROFILES = re.compile(r"belongs to (.+), but this document is (.+?)\.?$")


class _Kind(NamedTuple):
    """What the findings of a cause always have in common."""

    rule: str
    severity: str
    level: int | None
    baseline: str | None


class _Group(NamedTuple):
    subject: str
    findings: list[Finding]
    is_of_terms: bool = False  # about properties or classes, and so it may be joined with others


def causes_of(findings: Iterable[Finding], rules: Iterable[Rule], census: Census) -> tuple[Cause, ...]:
    """Each finding is in exactly one cause. What is to be mended first comes first."""
    by_kind: dict[tuple[str, str, int | None, str | None], list[Finding]] = {}
    for each in findings:
        by_kind.setdefault((each.rule, each.severity, each.level, each.baseline), []).append(each)
    ways = groupings()
    groups = {_Kind(*kind): _grouped(found, ways.get(kind[0], "property")) for kind, found in by_kind.items()}
    _shorten(groups)
    definitions = {rule.id: rule for rule in rules}
    causes = (
        Cause(
            findings=tuple(group.findings),
            subject=group.subject,
            stage=stage_of(group.findings[0], definitions.get(kind.rule)),
            shares=shares_of(group.findings, census),
            definition=definitions.get(kind.rule),
        )
        for kind in groups
        for group in groups[kind]
    )
    order = stages()

    def rank(cause: Cause) -> tuple[bool, int, int, int, int, str, str]:
        first = cause.example
        urgency = first.baseline == "unchanged", SEVERITIES.index(cause.severity), first.level or 0
        return *urgency, order.index(cause.stage), -cause.count, cause.rule, cause.subject

    return tuple(sorted(causes, key=rank))


def _grouped(findings: Sequence[Finding], way: str) -> list[_Group]:
    if way == "finding":
        return [_Group(_document(each), [each]) for each in findings]
    groups: dict[Hashable, _Group] = {}
    for each in findings:
        subject, detail = "", ""
        if way == "message":
            detail = _PARTICULARS.sub("", each.message.replace(f" {each.class_name} ", " "))
        elif way == "profiles" and (profiles := _PROFILES.search(each.message)):
            detail = f"of {profiles[1]}, in {profiles[2]}"
        else:
            subject = _term(each)
        if (subject, detail) not in groups:
            groups[subject, detail] = _Group(subject, [], bool(subject))
        groups[subject, detail].findings.append(each)
    if way == "profiles":
        return [_Group(_listed(each.findings), each.findings) for each in groups.values()]
    return list(groups.values())


def _shorten(groups: dict[_Kind, list[_Group]]) -> None:
    """Joins the terms of one class, and then the rarest terms, beginning with the rule that has most causes."""
    for kind in sorted(groups, key=lambda kind: -len(groups[kind])):
        if sum(map(len, groups.values())) > SHORT_LIST:
            groups[kind] = _by_class(groups[kind])
    allowed = Counter({kind: sum(each.is_of_terms for each in groups[kind]) for kind in groups})
    for _ in range(sum(map(len, groups.values())) - SHORT_LIST):
        longest = max(allowed, key=allowed.__getitem__)
        if allowed[longest] <= _FEWEST_OF_A_RULE:
            break
        allowed[longest] -= 1
    for kind, count in allowed.items():
        of_terms = sorted((each for each in groups[kind] if each.is_of_terms), key=lambda each: -len(each.findings))
        if len(of_terms) > count:
            others = [each for each in groups[kind] if not each.is_of_terms]
            groups[kind] = [*others, *of_terms[: count - 1], _joined(of_terms[count - 1 :])]


def _by_class(groups: Sequence[_Group]) -> list[_Group]:
    by_class: dict[str | None, list[_Group]] = {}
    for group in groups:
        if group.is_of_terms:
            ((class_name, _),) = Counter(each.class_name for each in group.findings).most_common(1)
            by_class.setdefault(class_name, []).append(group)
    return [*(each for each in groups if not each.is_of_terms), *map(_joined, by_class.values())]


def _joined(groups: Sequence[_Group]) -> _Group:
    if len(groups) == 1:
        return groups[0]
    findings = [each for group in sorted(groups, key=lambda each: -len(each.findings)) for each in group.findings]
    return _Group(_listed(findings), findings, is_of_terms=True)


def _listed(findings: Sequence[Finding]) -> str:
    terms = [term for term, _ in Counter(map(_term, findings)).most_common() if term]
    if len(terms) <= _TERMS_NAMED:
        return ", ".join(terms)
    named = terms[: _TERMS_NAMED - 1]
    return f"{', '.join(named)} and {len(terms) - len(named):,} more terms"


def _document(finding: Finding) -> str:
    """The identifier of a model that a header names. Other findings describe what is missing in their message."""
    return finding.value or "" if finding.property == "Model.DependentOn" else ""


def _term(finding: Finding) -> str:
    if finding.property == "type":
        return local_name(finding.value or "") or finding.class_name or ""
    return property_of(finding.property)


@cache
def property_of(path: str | None) -> str:
    """The one property that a path is about, if there is one.

    >>> property_of("^Terminal.ConductingEquipment|ConductingEquipment.Terminals"), property_of("a/b")
    ('Terminal.ConductingEquipment', '')
    """
    return "" if not path or "/" in path else path.partition("|")[0].strip("^()")
