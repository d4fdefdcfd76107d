"""Checking a converted model against the rules that only its new version has."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from cimgraph.cimxml.parsed import ParsedFile
from cimgraph.conversion.record import Record
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.profiles.detection import Detection
from cimgraph.profiles.families import Family
from cimgraph.validation.rules.catalogue import builtin_rules
from cimgraph.validation.validator import Options, validate


def note_broken_rules(
    documents: Sequence[tuple[ParsedFile, tuple[str, ...]]], source: Family, target: Family, record: Record
) -> None:
    """`documents` come with their profiles. What is found was legal before, and only its owner can mend it."""
    old = {rule.id for rule in builtin_rules(source) if rule.severity == "violation"}
    new = {rule.id: rule for rule in builtin_rules(target) if rule.id not in old and rule.severity == "violation"}
    found: dict[tuple[str, str], list[str]] = {}
    dataset = Dataset(Document(parsed, Detection(_lenient(target), each)) for parsed, each in documents if each)
    for finding in validate(dataset, Options(is_selected=new.__contains__)).findings:
        if finding.rule in new and finding.severity == "violation":
            found.setdefault((finding.rule, finding.property or ""), []).append(finding.focus or "")
    for (rule, property_), subjects in found.items():
        record.note("unmet", property_, subjects, f"{new[rule].description} ({rule})")


@cache
def _lenient(family: Family) -> Family:
    """The report counts identifiers that are no UUID anyway, and a finding for each takes long."""
    return replace(family, uuid_required=False)
