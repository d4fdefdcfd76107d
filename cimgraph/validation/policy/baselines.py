"""Comparing findings with those of an earlier JSON report, though lines, file names and numbers have moved."""

import hashlib
import json
import re
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from cimgraph.cimxml.sources import AnyPath, Source
from cimgraph.errors import InputError
from cimgraph.rdf.terms import is_blank
from cimgraph.validation.findings import SEVERITIES, Comparison, Finding, Verdict
from cimgraph.version import __version__

_HEADERS = ("FullModel", "DifferenceModel", "Dataset")
_FIELDS: dict[str, Any] = {"rule": str, "message": str, "line": int | None}
_FIELDS |= dict.fromkeys(("focus", "class", "name", "property", "value", "file"), str | None)
# An identifier is kept, though it has digits: another one means another fault.
_IDENTIFIER_OR_NUMBER = re.compile(
    r"([0-9a-fA-F]{8}(?:-?[0-9a-fA-F]{4}){3}-?[0-9a-fA-F]{12})|(?<![\w.#])[-+]?\d+(?:[.,]\d+)*(?:[eE][-+]?\d+)?"
)


class Baseline:
    def __init__(self, path: AnyPath) -> None:
        self._file = Path(path).as_posix()
        content = Source(self._file, Path(path)).read_bytes()
        self._sha256 = hashlib.sha256(content).hexdigest()
        try:
            report = json.loads(content)
            self._findings = list(map(_finding, report["findings"]))
            self._is_of_another_version = report.get("version") != __version__
            self._roles = {each["file"]: _role(each["profiles"], each.get("authority")) for each in report["documents"]}
        except (ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
            cause = "a baseline must be a report written by `cimgraph validate -f json`"
            raise InputError(cause, file=self._file, line=getattr(error, "lineno", None)) from error

    def compared(self, verdict: Verdict) -> Verdict:
        present = [*verdict.findings, *verdict.set_aside]
        roles = {each.file: _role(each.profiles, each.authority) for each in verdict.documents}
        passes = [_Keys.exact, _Keys.loose] + [_Keys.unworded] * self._is_of_another_version
        partners = _paired(present, _Keys(roles), self._findings, _Keys(self._roles), passes)
        marked = [
            replace(each, baseline="unchanged" if at in partners and not self._is_worse(each, partners[at]) else "new")
            for at, each in enumerate(present)
        ]
        findings = tuple(marked[: len(verdict.findings)])
        taken = set(partners.values())
        gone = sorted((each for at, each in enumerate(self._findings) if at not in taken), key=Finding.sort_key)
        rechecked, supplied = _rechecked_rules(verdict), set(roles.values())

        def is_fixed(finding: Finding) -> bool:
            role = self._roles.get(finding.file)
            return finding.rule in rechecked and (role is None or role in supplied)

        new = sum(each.baseline == "new" for each in findings)
        comparison = Comparison(
            file=self._file,
            sha256=self._sha256,
            new=new,
            unchanged=len(findings) - new,
            fixed=tuple(filter(is_fixed, gone)),
            not_rechecked=tuple(each for each in gone if not is_fixed(each)),
        )
        return replace(verdict, findings=findings, set_aside=tuple(marked[len(findings) :]), baseline=comparison)

    def _is_worse(self, finding: Finding, partner: int) -> bool:
        return SEVERITIES.index(finding.severity) < SEVERITIES.index(self._findings[partner].severity)


class _Keys:
    """What stays of the findings of one report when the model is exported again."""

    def __init__(self, roles: Mapping[str, str]) -> None:
        self._roles = roles
        self._files = re.compile("|".join(map(re.escape, sorted(roles, key=len, reverse=True))) or "(?!)")
        self._blurred = cache(self._blur)

    def exact(self, finding: Finding) -> Hashable:
        return finding.rule, self._subject(finding), finding.property, finding.value, finding.message

    def loose(self, finding: Finding) -> Hashable:
        texts = self._blurred(finding.value or ""), self._blurred(finding.message)
        return finding.rule, self._subject(finding), finding.property, texts

    def unworded(self, finding: Finding) -> Hashable:
        """Another version of a rule may word its message differently, or reach its value by another path."""
        property_ = None if "/" in (finding.property or "") else finding.property
        return finding.rule, self._subject(finding), property_, self._blurred(finding.value or "")

    def _subject(self, finding: Finding) -> Hashable:
        """A header gets a new identifier with each export, so it is known by its document's profiles and authority."""
        if finding.focus is None or is_blank(finding.focus) or finding.class_name in _HEADERS:
            return self._roles.get(finding.file or ""), finding.class_name
        return finding.focus

    def _blur(self, text: str) -> str:
        return _IDENTIFIER_OR_NUMBER.sub(lambda found: (found[1] or "#").lower(), self._files.sub("", text))


def _paired(
    present: Sequence[Finding],
    now: _Keys,
    earlier: Sequence[Finding],
    then: _Keys,
    passes: Sequence[Callable[[_Keys, Finding], Hashable]],
) -> dict[int, int]:
    """Positions in `present` and their partners in `earlier`, each used once, so one more of a kind is new."""
    partners: dict[int, int] = {}
    for key in passes:
        taken = set(partners.values())
        waiting: dict[Hashable, list[int]] = {}
        for at in reversed(range(len(earlier))):
            if at not in taken:
                waiting.setdefault(key(then, earlier[at]), []).append(at)
        for at, finding in enumerate(present if waiting else ()):
            if at not in partners and (candidates := waiting.get(key(now, finding))):
                partners[at] = candidates.pop()
    return partners


def _rechecked_rules(verdict: Verdict) -> set[str]:
    rules, failed = {rule.id for rule in verdict.rules}, {each.rule for each in verdict.not_run}
    return rules - failed if failed <= rules else set()  # a gap that names no rule may hide anything


def _role(profiles: Sequence[str], authority: str | None) -> str:
    return f"{'+'.join(sorted(profiles))} {authority}"


def _finding(record: dict[str, Any]) -> Finding:
    if record["severity"] not in SEVERITIES or not all(isinstance(record[key], kind) for key, kind in _FIELDS.items()):
        raise ValueError(record)
    fields = {key: record[key] for key in _FIELDS}
    return Finding(severity=record["severity"], class_name=fields.pop("class"), **fields)
