"""Checking a converted model against the rules that only its new version has."""

from collections.abc import Sequence

from cimgraph.conversion.record import Record
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.profiles.families import Family
from cimgraph.validation.rules.catalogue import builtin_rules
from cimgraph.validation.validator import Options, validate


def note_broken_rules(documents: Sequence[Document], source: Family, target: Family, record: Record) -> None:
    """Such a value was legal in the source. Only its owner can say what it should be now."""
    old = {rule.id for rule in builtin_rules(source) if rule.severity == "violation"}
    new = {rule.id: rule for rule in builtin_rules(target) if rule.id not in old and rule.severity == "violation"}
    found: dict[tuple[str, str], list[str]] = {}
    for finding in validate(Dataset(documents), Options(is_selected=new.__contains__)).findings:
        if finding.rule in new and finding.severity == "violation":
            found.setdefault((finding.rule, finding.property or ""), []).append(finding.focus or "")
    for (rule, property_), subjects in found.items():
        record.note("unmet", property_, subjects, f"{new[rule].description} ({rule})")
