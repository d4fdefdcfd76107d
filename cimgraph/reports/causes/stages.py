"""Which faults hide others, and what the findings of a rule are grouped by. shapes/causes.toml holds the knowledge."""

import tomllib
from fnmatch import fnmatchcase
from functools import cache
from typing import Any

from cimgraph.rdf.terms import local_name
from cimgraph.resources import SHAPES
from cimgraph.validation.findings import Finding, Rule

_HEADER_CLASSES = ("FullModel", "DifferenceModel", "Dataset")
_BY_COMPONENT = {"Class": "references", "NodeKind": "references"}
_BY_COMPONENT |= dict.fromkeys(("MinCount", "MaxCount", "Closed"), "structure")


@cache
def _knowledge() -> dict[str, Any]:
    return tomllib.loads((SHAPES / "causes.toml").read_text(encoding="utf-8"))


def stages() -> list[str]:
    return list(_knowledge()["stages"])


def groupings() -> dict[str, str]:
    return dict(_knowledge()["grouping"])


def stage_of(finding: Finding, rule: Rule | None) -> str:
    named = _named_stage(finding.rule)
    if finding.class_name in _HEADER_CLASSES and named in (None, "references", "structure", "values"):
        return "headers"
    if named:
        return named
    if (rule and "SV" in rule.needs) or (finding.class_name or "").startswith("Sv"):
        return "state"
    component = local_name(finding.evidence.component) if finding.evidence else ""
    return _BY_COMPONENT.get(component.removesuffix("ConstraintComponent"), "values")


@cache
def _named_stage(rule: str) -> str | None:
    named: dict[str, list[str]] = _knowledge()["stages"]
    return next((stage for stage, patterns in named.items() if any(fnmatchcase(rule, each) for each in patterns)), None)
