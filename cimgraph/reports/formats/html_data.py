"""The findings and source lines of the HTML report, packed for assets/data.js to read."""

import base64
import gzip
import json
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import groupby
from typing import Any

from cimgraph.errors import InputError
from cimgraph.model.changed_files import with_differences
from cimgraph.model.dataset import Dataset
from cimgraph.reports.causes.cause import Cause
from cimgraph.reports.excerpts import Excerpts
from cimgraph.reports.minified import CrowdedLine
from cimgraph.validation.findings import Finding, Verdict

_ATTRIBUTES = ("severity", "rule", "message", "focus", "class_name", "name", "property", "value", "file", "set_aside")
_BLOCK = 2000  # source lines that are unpacked together, when a finding among them is opened
_STRETCH = 200_000  # likewise the characters of a line of minified XML


def cause_label(number: int, cause: Cause) -> str:
    return f"{number}. {cause.rule} {cause.subject}".rstrip()


def packed_findings(
    verdict: Verdict, causes: Sequence[Cause], dataset: Dataset | None, marked: Sequence[str]
) -> tuple[str, dict[str, str]]:
    """The findings as columns, and the blocks of source lines by element id. `marked` are the drawing's objects."""
    counted = sorted(verdict.findings, key=lambda each: each.baseline == "unchanged")
    fixed = verdict.baseline.fixed if verdict.baseline else ()
    present = [*counted, *verdict.set_aside]
    findings = [*present, *fixed]
    states = [each.baseline or "" for each in counted] + ["set aside"] * len(verdict.set_aside) + ["fixed"] * len(fixed)
    authorities = {each.file: each.authority for each in verdict.documents}
    columns = {name: _column(getattr(each, name) for each in findings) for name in _ATTRIBUTES}
    columns |= {"state": _column(states), "authority": _column(authorities.get(each.file or "") for each in findings)}
    labels: dict[int, str] = {}
    for number, cause in enumerate(causes, 1):
        labels |= dict.fromkeys(map(id, cause.findings), cause_label(number, cause))
    columns["cause"] = _column(labels.get(id(each)) for each in findings)
    files, blocks = _sources(present, dataset)
    used = set(columns["rule"]["values"])
    objects = {iri: code for code, iri in enumerate(columns["focus"]["values"])}
    data = {
        "columns": columns,
        "lines": [each.line for each in findings],
        "offsets": {row: each.column for row, each in enumerate(findings) if each.column},
        "rules": {rule.id: (rule.explanation, rule.source) for rule in verdict.rules if rule.id in used},
        "files": files,
        "block": _BLOCK,
        "stretch": _STRETCH,
        "marked": [objects[iri] for iri in marked],
    }
    return packed(data), blocks


def _column(cells: Iterable[str | None]) -> dict[str, list[Any]]:
    codes: dict[str, int] = {}
    return {"codes": [codes.setdefault(cell or "", len(codes)) for cell in cells], "values": list(codes)}


def _sources(findings: Sequence[Finding], dataset: Dataset | None) -> tuple[dict[str, object], dict[str, str]]:
    lines: dict[str, set[int]] = {}
    places: dict[str, set[tuple[int, int]]] = {}
    for finding in findings:
        if finding.file and finding.line:
            lines.setdefault(finding.file, set()).add(finding.line)
            if finding.column:
                places.setdefault(finding.file, set()).add((finding.line, finding.column))
    files: dict[str, object] = {}
    blocks: dict[str, str] = {}
    for position, document in enumerate(with_differences(dataset.documents if dataset else ())):
        if document.file not in lines:
            continue
        if document.file in files:
            files[document.file] = {"problem": "several documents have this name"}
            continue
        try:
            excerpts = Excerpts(document.parsed, lines[document.file])
        except InputError as error:
            files[document.file] = {"problem": error.cause}
            continue
        files[document.file] = {"id": f"source-{position}"}
        grouped: dict[int, list[int]] = {}
        for line in sorted(lines[document.file]):
            grouped.setdefault(line // _BLOCK, []).append(line)
        for block, numbers in grouped.items():
            blocks[f"source-{position}-{block}"] = packed(_block(excerpts, numbers))
        for name, tags in _blocks_of_tags(excerpts, places.get(document.file, ())):
            blocks[f"source-{position}-{name}"] = packed(tags)
    return files, blocks


def _block(excerpts: Excerpts, places: list[int]) -> dict[str, object]:
    """Lists by position from the first line on, which compress far better than line numbers."""
    spans = {line: excerpts.spans[line] for line in places}
    numbers = range(spans[places[0]].start, spans[places[-1]].stop)
    reach = [(line - spans[line].start, spans[line].stop - line) if line in spans else 0 for line in numbers]
    return {"first": numbers.start, "reach": reach, "text": list(map(excerpts.text.get, numbers))}


def _blocks_of_tags(excerpts: Excerpts, places: Iterable[tuple[int, int]]) -> Iterator[tuple[str, object]]:
    """For minified XML: the excerpts of a stretch, each once, and for each place its position among them."""
    crowded = cache(lambda line: CrowdedLine(excerpts.whole[line]))
    for (block, stretch), group in groupby(sorted(places, key=_stretch_of), _stretch_of):
        distinct: dict[tuple[tuple[str, str], ...], int] = {}
        at = {}
        for line, column in sorted(group):
            at[f"{line}:{column}"] = distinct.setdefault(tuple(crowded(line).around(line, column)), len(distinct))
        yield f"{block}-{stretch}", {"at": at, "excerpts": list(distinct)}


def _stretch_of(place: tuple[int, int]) -> tuple[int, int]:
    return place[0] // _BLOCK, place[1] // _STRETCH


def packed(value: object) -> str:
    """Base64 also keeps a model's text from ever being read as markup."""
    return base64.b64encode(gzip.compress(json.dumps(value, separators=(",", ":")).encode(), 6, mtime=0)).decode()
