"""Validation and the graphs that are joined to a model."""

from dataclasses import replace

from cimgraph.model.dataset import Dataset
from cimgraph.model.joined_graphs import INFERRED_GRAPH
from cimgraph.model.locator import Locator
from cimgraph.rdf.table import Table
from cimgraph.rdf.terms import OWL, RDFS, TYPE, local_name, text_of
from cimgraph.validation.findings import Finding, Rule

INCONSISTENCY = Rule(
    id="owl-inconsistency",
    severity="warning",
    source="OWL 2 Profiles, 4.3",
    description="The model and the joined files contradict an OWL axiom. A violation if inferred facts are judged.",
    why="Any statement can follow from a contradiction, so inferred facts cannot be trusted.",
    remedy="Correct one of the statements that the message names, or the axiom.",
)


def judged_additions(dataset: Dataset, judge_inferred: bool) -> list[Table]:
    return [table for name, table in dataset.additions.items() if judge_inferred or name != INFERRED_GRAPH]


def inconsistency_findings(dataset: Dataset, rule: Rule, locator: Locator) -> list[Finding]:
    findings = []
    for focus, message, property_ in dataset.joining.inconsistencies() if dataset.joining.inconsistencies else ():
        place, class_ = locator.element(focus), locator.class_of(focus)
        finding = Finding(
            rule=rule.id,
            severity=rule.severity,
            message=message,
            focus=focus,
            class_name=class_ and local_name(class_),
            name=locator.name_of(focus),
            property=property_ and local_name(property_),
            file=place.document.file if place else None,
            line=place.line if place else None,
        )
        findings.append(placed(finding, dataset, locator, property_))
    return findings


def placed(finding: Finding, dataset: Dataset, locator: Locator, property_: str | None = None) -> Finding:
    """The finding with the user's file, if that makes the statement in question or alone describes the object."""
    focus, evidence = finding.focus or "", finding.evidence
    if evidence and isinstance(evidence.path, str):
        property_ = evidence.path
    origins = [(dataset.additions[name], origin) for name, origin in dataset.joining.origins.items()]
    describing = [(table, origin) for table, origin in origins if (focus, None) in origin.lines]
    if not describing or (property_ and locator.statements(focus, property_)):
        return finding
    stating = [origin for _, origin in describing if property_ and (focus, property_) in origin.lines]
    if finding.file and not stating:
        return finding

    def values(name: str) -> list[str]:
        return [text_of(value) for table, _ in describing for value in table.relation(name)[focus]]

    file, lines = stating[0] if stating else describing[0][1]
    classes = (local_name(each) for each in values(TYPE) if not each.startswith((OWL + "NamedIndividual", "_:")))
    return replace(
        finding,
        class_name=finding.class_name or next(classes, None),
        name=finding.name or next(iter(values(RDFS + "label")), None),
        file=file,
        line=lines[focus, property_ if stating else None] or None,
    )
