"""From the solver's answer to findings."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import zip_longest
from math import isfinite
from typing import Any

from cimgraph.cimxml.identifiers import iri_of
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.model.locator import Locator
from cimgraph.rdf.terms import local_name
from cimgraph.text import counted
from cimgraph.validation.findings import Finding, Unchecked, Verdict
from cimgraph.validation.solver import rules
from cimgraph.validation.solver.islands import IslandResult
from cimgraph.validation.solver.process import NoAnswerError, solver_answer
from cimgraph.validation.validator import Options

_PROFILES = {"EQ", "OP", "SC", "SSH", "TP", "SV", "EQBD", "TPBD"}  # the others say nothing to a power flow
_LONGEST_REASON = 400


def with_power_flow(verdict: Verdict, dataset: Dataset, options: Options) -> Verdict:
    """The verdict with the solver's rules: run if they were asked for, else listed as not applicable."""
    family = next((each.family for each in dataset.merged_models if each.family), None)
    is_solvable = family is not None and family.name in rules.FAMILIES
    if not options.solve and not (is_solvable and options.builtin):
        return verdict
    selected = [rule for rule in rules.solver_rules().values() if options.is_selected(rule.id)]
    if not options.solve:
        skipped = (Unchecked(rule.id, rules.NOT_ASKED_FOR) for rule in selected)
        return replace(verdict, not_applicable=tuple(sorted((*verdict.not_applicable, *skipped))))
    documents = [each for each in dataset.documents if each.family is family and _PROFILES.intersection(each.keywords)]
    try:
        if not is_solvable:
            raise NoAnswerError("only CGMES 2.4.15 and 3.0 are handed to pypowsybl")
        if not {"EQ", "SSH"} <= {keyword for each in documents for keyword in each.keywords}:
            raise NoAnswerError("a power flow needs EQ and SSH")
        answer = solver_answer(documents, options.solve_time_limit) if selected else {}
    except NoAnswerError as error:
        return replace(verdict, not_run=(*verdict.not_run, *(Unchecked(rule.id, str(error)) for rule in selected)))
    if not answer:
        return verdict
    reading = _Reading(answer, documents, {**rules.solver_settings(), **options.settings})
    found = [finding for finding in reading.findings() if options.is_selected(finding.rule)]
    return replace(
        verdict,
        findings=tuple(sorted((*verdict.findings, *found), key=Finding.sort_key)),
        rules=tuple(sorted((*verdict.rules, *selected), key=lambda rule: rule.id)),
        rule_sets=(*verdict.rule_sets, "the AC power flow of pypowsybl"),
        power_flow=tuple(island for island, _ in reading.islands),
    )


class _Reading:
    def __init__(self, answer: Mapping[str, Any], documents: list[Document], settings: Mapping[str, float]) -> None:
        self._import_error: str | None = answer.get("import_error")
        self._equipment = next(each for each in documents if "EQ" in each.keywords)
        self._locator = Locator(documents)
        self._largest_mismatch = settings["slack-mismatch"]
        runs = zip_longest(answer.get("default", ()), answer.get("relaxed", ()))
        self.islands = [self._island(number, one or two, two or one) for number, (one, two) in enumerate(runs, 1)]

    def findings(self) -> Iterator[Finding]:
        if self._import_error is not None:
            yield self._finding(rules.IMPORT, f"pypowsybl cannot import the case: {_brief(self._import_error)}", None)
        elif all(island.outcome == "not energised" for island, _ in self.islands):
            message = "No island can be solved; expected one with a generator that holds its voltage."
            yield self._finding(rules.CONVERGENCE, message, None)
        for island, reason in self.islands:
            what, where = f"Island {island.island} ({counted(island.buses, 'node')})", island.voltage_level
            # A single node is mostly a machine that was left connected to itself, and stops no study of the grid.
            if island.outcome == "diverged" and (island.buses > 1 or island.island == 1):
                yield self._finding(rules.CONVERGENCE, f"{what} does not converge, even relaxed: {reason}", where)
            if island.outcome in ("diverged", "converged relaxed"):
                how = f"; only with relaxed ones: {reason}" if island.outcome == "converged relaxed" else "."
                message = f"{what} does not converge with default settings{how}"
                yield self._finding(rules.DEFAULT_SETTINGS, message, where)
            if island.slack_mw is not None and abs(island.slack_mw) > self._largest_mismatch:
                message = (
                    f"{what} needs {abs(island.slack_mw):.1f} MW {'more' if island.slack_mw > 0 else 'less'} "
                    f"generation than SSH gives it; expected a mismatch of at most {self._largest_mismatch:g} MW."
                )
                yield self._finding(rules.SLACK_MISMATCH, message, where)

    def _island(self, number: int, default: Mapping[str, Any], relaxed: Mapping[str, Any]) -> tuple[IslandResult, str]:
        """With the solver's reason for the last run that failed."""
        candidates = (iri_of(prefix + default["voltage_level"]) for prefix in ("#_", "#"))
        level = next((iri for iri in candidates if self._locator.element(iri)), None)
        last = default if default["status"] == "CONVERGED" else relaxed
        result = IslandResult(number, default["buses"], level, "diverged", last["iterations"], None)
        if last["status"] == "CONVERGED":
            slack = round(last["slack_mw"], 3) + 0.0 if isfinite(last["slack_mw"]) else None
            result = result._replace(outcome="converged" if last is default else "converged relaxed", slack_mw=slack)
        elif last["status"] == "NO_CALCULATION":
            result = result._replace(outcome="not energised", slack_mw=round(default.get("load_mw", 0.0), 3))
        failed = relaxed if result.outcome == "diverged" else default
        return result, _brief(failed.get("reason") or failed["status"])

    def _finding(self, rule: str, message: str, focus: str | None) -> Finding:
        """At a voltage level of the island, else at the header of the equipment."""
        header = self._equipment.header
        place = self._locator.element(focus) if focus else None
        class_ = self._locator.class_of(focus) if focus else header.type if header else None
        return Finding(
            rule=rule,
            severity=rules.solver_rules()[rule].severity,
            message=message,
            focus=focus or (header.iri if header else None),
            class_name=class_ and local_name(class_),
            name=self._locator.name_of(focus) if focus else None,
            file=place.document.file if place else self._equipment.file,
            line=place.line if place else header.line if header else 1,
        )


def _brief(reason: str) -> str:
    return " ".join(reason.split())[:_LONGEST_REASON].rstrip(".") + "."
