"""One fault gives one finding: a rule stays silent about what a more basic or more exact one has reported."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache

from cimgraph.cimxml.namespaces import CG
from cimgraph.rdf.terms import Term
from cimgraph.shacl.shapes import Shapes
from cimgraph.validation.files.dependencies import DANGLING_REFERENCE, lost_object
from cimgraph.validation.findings import SEVERITIES, Finding
from cimgraph.validation.rules.rule_files import mentioned_iris

# So few references to one lost object may each be a slip. More mean that the object is the fault.
_LISTED_REFERENCES = 3


def without_echoes(
    findings: list[Finding], basic: list[Finding], shapes: Shapes, prefixes: Mapping[str, str]
) -> list[Finding]:
    """Drop a rule's finding about a lost object, or about an object with a `basic` violation in a property that the
    rule reads, or with a finding, at least as grave, of a rule that it names by `cg:yieldsTo`.
    """
    lost = set(filter(None, map(lost_object, basic)))
    broken: dict[Term | None, set[object]] = {}
    for finding in basic:
        if finding.severity == "violation" and finding.evidence:
            broken.setdefault(finding.evidence.focus, set()).add(finding.evidence.path)
    reported = {(finding.rule, finding.focus, finding.severity) for finding in (*basic, *findings)}
    reads = cache(lambda shape: mentioned_iris(shapes, shape, prefixes))
    superiors = cache(lambda shape: _named_rules(shapes, shape, "yieldsTo"))

    def is_echo(finding: Finding) -> bool:
        assert finding.evidence is not None
        shape, _, focus, _, value = finding.evidence
        if focus in lost or value in lost:
            return True
        as_grave = SEVERITIES[: SEVERITIES.index(finding.severity) + 1]
        if any((rule, finding.focus, severity) in reported for rule in superiors(shape) for severity in as_grave):
            return True
        return any(not reads(shape).isdisjoint(broken[node]) for node in (focus, value) if node in broken)

    return [finding for finding in findings if not is_echo(finding)]


def without_repeats(
    basic: list[Finding], findings: list[Finding], shapes: Shapes, prefixes: Mapping[str, str]
) -> list[Finding]:
    """The `basic` findings with each lost object said once, and without the warnings that `findings` override.

    A finding overrides those of the rule that it names by `cg:overrides` in its own file, if they are about its object
    or about a property that its rule reads.
    """
    overridden = cache(lambda shape: _named_rules(shapes, shape, "overrides"))
    reads = cache(lambda shape: mentioned_iris(shapes, shape, prefixes))
    said: dict[tuple[str, str | None], set[object]] = {}
    for finding in findings:
        assert finding.evidence is not None
        for rule in overridden(finding.evidence.shape):
            said.setdefault((rule, finding.file), set()).update({finding.focus}, reads(finding.evidence.shape))

    def is_overridden(finding: Finding) -> bool:
        subjects = finding.focus, finding.evidence.path if finding.evidence else None
        return finding.severity != "violation" and not said.get((finding.rule, finding.file), set()).isdisjoint(
            subjects
        )

    return [finding for finding in _each_loss_once(basic) if not is_overridden(finding)]


def _each_loss_once(findings: list[Finding]) -> Iterator[Finding]:
    losses: dict[tuple[str, Term], list[Finding]] = {}
    for finding in findings:
        if (lost := lost_object(finding)) and (finding.value or "").strip("#"):  # an empty reference names no object
            losses.setdefault((finding.rule, lost), []).append(finding)
        else:
            yield finding
    for (rule, _), group in losses.items():
        if len(group) <= (_LISTED_REFERENCES if rule == DANGLING_REFERENCE else 1):
            yield from group
            continue
        first = min(group, key=Finding.sort_key)
        what = "references to it" if rule == DANGLING_REFERENCE else "descriptions of it"
        files = ", ".join(sorted({str(finding.file) for finding in group}))
        yield replace(first, message=f"{first.message} This is the first of {len(group)} {what}, in {files}.")


def _named_rules(shapes: Shapes, shape: str, annotation: str) -> list[str]:
    return [rule for node in shapes.lineage(shape) for rule in shapes.texts(node, CG + annotation)]
