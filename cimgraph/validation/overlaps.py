"""One fault gives one finding: a rule stays silent about what a more basic one has reported."""

from collections.abc import Mapping

from cimgraph.terms import CG, Term
from cimgraph.validation.dependencies import lost_object
from cimgraph.validation.findings import Finding
from cimgraph.validation.rule_files import mentioned_iris
from cimgraph.validation.shacl.shapes import Shapes


def without_echoes(
    findings: list[Finding], basic: list[Finding], shapes: Shapes, prefixes: Mapping[str, str]
) -> list[Finding]:
    """Drop a rule's finding about a lost object, or about an object with a `basic` violation in a property that the
    rule reads, or with a finding of a rule that it names by `cg:yieldsTo`.
    """
    lost = set(filter(None, map(lost_object, basic)))
    broken: dict[Term | None, set[object]] = {}
    for finding in basic:
        if finding.severity == "violation" and finding.evidence:
            broken.setdefault(finding.evidence.focus, set()).add(finding.evidence.path)
    reported = {(finding.rule, finding.focus) for finding in (*basic, *findings)}
    reads: dict[str, set[str]] = {}
    superiors: dict[str, list[str]] = {}

    def is_echo(finding: Finding) -> bool:
        assert finding.evidence is not None
        shape, _, focus, _, value = finding.evidence
        if shape not in superiors:
            superiors[shape] = [rule for node in shapes.lineage(shape) for rule in shapes.texts(node, CG + "yieldsTo")]
        if focus in lost or value in lost or any((rule, finding.focus) in reported for rule in superiors[shape]):
            return True
        if focus not in broken and value not in broken:
            return False
        if shape not in reads:
            reads[shape] = mentioned_iris(shapes, shape, prefixes)
        return any(not reads[shape].isdisjoint(broken.get(node, ())) for node in (focus, value))

    return [finding for finding in findings if not is_echo(finding)]
