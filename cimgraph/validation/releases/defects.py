"""Findings of a release that say nothing about the model."""

import re
import tomllib
from functools import cache

from cimgraph.model.document import Document
from cimgraph.rdf.terms import local_name
from cimgraph.resources import SHAPES
from cimgraph.validation.findings import Finding


def set_aside(release: str, within: Document | None, finding: Finding) -> str | None:
    """Why the finding does not count, if it does not."""
    for defect in _defects(release, finding.rule):
        is_about_value = re.fullmatch(defect.get("value", ".*"), local_name(finding.value or ""), re.DOTALL)
        if is_about_value and ("profile" not in defect or (within and defect["profile"] in within.keywords)):
            return f"known defect of the shape: {defect['reason']}"
    return None


@cache
def _defects(release: str, rule: str) -> list[dict[str, str]]:
    return [each for each in _all_defects() if each["release"] == release and re.fullmatch(each["rule"], rule)]


@cache
def _all_defects() -> list[dict[str, str]]:
    return list(tomllib.loads((SHAPES / "entsoe" / "defects.toml").read_text(encoding="utf-8"))["defect"])
