"""Running the checks that a gate's rules use, and giving their findings the gate's names, severities and levels."""

import os
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property

from cimgraph.model.changed_files import with_differences
from cimgraph.model.dataset import Dataset
from cimgraph.model.locator import Locator
from cimgraph.rdf.terms import local_name
from cimgraph.shacl.shapes import Shapes
from cimgraph.text import counted
from cimgraph.validation.files.dependencies import DANGLING_REFERENCE, DEPENDENCY_RULES
from cimgraph.validation.files.file_checks import UNDEFINED_OBJECT
from cimgraph.validation.findings import Finding, Unchecked, Verdict
from cimgraph.validation.gate import file_checks
from cimgraph.validation.gate.catalogue import GateRule, Use, editions
from cimgraph.validation.gate.levels import level_results
from cimgraph.validation.gate.prediction import KINDS, Doubt, Prediction
from cimgraph.validation.gate.reference_lists import list_shapes, read_lists
from cimgraph.validation.gate.submission import kind_of, submitted
from cimgraph.validation.jobs import Job, Plan, rule_jobs
from cimgraph.validation.rules.catalogue import general_rules
from cimgraph.validation.rules.rule_files import family_shapes, rules_by_root, with_settings
from cimgraph.validation.solver.rules import solver_rules
from cimgraph.validation.validator import Options

_LAST_FILE_LEVEL = 2  # up to here the rules hold for a file of any CIM version
_LOSSES = DANGLING_REFERENCE, UNDEFINED_OBJECT, *DEPENDENCY_RULES


class GateCheck:
    """Validate with `options`, then hand the verdict to `predicted`."""

    def __init__(self, dataset: Dataset, options: Options, gate: str) -> None:
        self._dataset, self._given = dataset, options
        known = editions(gate)
        self._merged = next((each for each in dataset.merged_models if each.family and each.family.name in known), None)
        family = self._merged.family if self._merged else None
        self._edition = known[family.name] if family else next(iter(known.values()))
        self._lists = read_lists(self._edition.folder, options.reference_lists)
        self._settings = {**self._edition.settings, **options.settings}
        self._files = with_differences(dataset.documents)
        self._kind = kind_of(dataset.documents)
        self._selected = {name: each for name, each in self._edition.rules.items() if options.is_selected(name)}
        self._users: dict[str, list[tuple[GateRule, Use]]] = {}  # by check
        for each in self._selected.values():
            for use in each.uses if each.only in (None, self._kind) else ():
                if use.only in (None, self._kind):
                    self._users.setdefault(use.check, []).append((each, use))
        self._families = [each.family for each in dataset.merged_models if each.family]
        self._schema_rules = {rule for each in self._families for rule in general_rules(each)}

    @property
    def options(self) -> Options:
        return replace(
            self._given, builtin=True, settings=self._settings, is_selected=self._is_run, further_jobs=self._jobs
        )

    def predicted(self, verdict: Verdict) -> Verdict:
        locator = Locator(self._files)
        found = [*verdict.findings, *file_checks.file_findings(self._files, self._lists, locator)]
        findings, unnamed = self._renamed(self._without_echoes(found))
        ran = {rule.id for rule in verdict.rules} | self._file_rules
        run = {each.rule.id: each for check in ran for each, _ in self._users.get(check, ())}
        not_run = sorted({*self._passed_on(verdict.not_run), *self._gaps(), *_schema_gaps(unnamed)})
        gaps = [each for each in self._passed_on(verdict.not_applicable) if each.rule not in run]
        explained = run.keys() | {each.rule for each in (*gaps, *not_run)}
        gaps += (Unchecked(name, self._why_not(each)) for name, each in self._selected.items() if name not in explained)
        not_applicable = sorted({each.rule: each for each in reversed(gaps)}.values())
        own_sets = (each for each in verdict.rule_sets if not each.startswith("built-in rules"))
        rules = [*(each.rule for each in run.values()), *(each for each in verdict.rules if self._is_users(each.id))]
        prediction = Prediction(
            gate=self._edition.gate,
            title=self._edition.title,
            kind=self._kind,
            levels=level_results(self._edition, findings, run.keys(), not_run, not_applicable),
            unsure=tuple(self._doubts(each for name, each in self._selected.items() if name in run)),
            reference_lists=None if self._given.reference_lists is None else os.fspath(self._given.reference_lists),
            files=tuple(map(submitted, self._files)),
        )
        return replace(
            verdict,
            findings=tuple(sorted(map(self._placed, findings), key=Finding.sort_key)),
            not_run=tuple(not_run),
            not_applicable=tuple(not_applicable),
            rules=tuple(sorted(rules, key=lambda rule: rule.id)),
            rule_sets=(f"its own rules for {self._edition.title}", *own_sets),
            gate=prediction,
        )

    @cached_property
    def _shapes(self) -> Shapes:
        return with_settings(Shapes.union([self._edition.shapes, list_shapes(self._lists)]), self._settings)

    @cached_property
    def _own_checks(self) -> set[str]:
        by_root = rules_by_root(self._shapes, self._edition.family.name)
        return {rule.id for rules in by_root.values() for rule in rules}

    @cached_property
    def _our_checks(self) -> set[str]:
        by_root = (rules_by_root(family_shapes(each, self._settings), each.name) for each in self._families)
        builtin = {rule.id for each in by_root for rules in each.values() for rule in rules}
        return builtin | self._schema_rules | self._own_checks | solver_rules().keys() | file_checks.RULES

    @property
    def _file_rules(self) -> set[str]:
        """Those that had something to judge."""
        idle = {file_checks.ZIP_RULE} if not any(map(file_checks.zip_of, self._files)) else set()
        return set(file_checks.RULES - idle) if self._files else set()

    def _is_users(self, check: str) -> bool:
        return check not in self._our_checks

    def _is_run(self, check: str) -> bool:
        if self._is_users(check):
            return self._given.is_selected(check)
        return check in self._users or (check in self._schema_rules and self._given.is_selected(check))

    def _jobs(self, plan: Plan) -> Iterator[Job]:
        def is_about_files(check: str) -> bool:
            return any(each.level <= _LAST_FILE_LEVEL for each, _ in self._users.get(check, ()))

        for merged in self._dataset.merged_models:
            is_selected = self._users.__contains__ if merged is self._merged else is_about_files
            yield from rule_jobs(plan, merged, self._shapes, "builtin", is_selected)

    def _without_echoes(self, findings: list[Finding]) -> list[Finding]:
        """The gate's shapes say nothing about an object that is not there: that is one fault, at its own level."""
        if not any(each.rule in _LOSSES for each in findings):
            return findings
        documents = self._dataset.documents
        present = set(self._dataset.names.values()).union(*(each.defined for each in documents))
        present.update(each.header.iri for each in documents if each.header)
        terms = tuple(self._edition.family.namespaces.values())

        def is_echo(finding: Finding) -> bool:
            nodes = finding.focus, finding.evidence.value if finding.evidence else None
            return any(isinstance(node, str) and node not in present and not node.startswith(terms) for node in nodes)

        return [each for each in findings if each.rule not in self._own_checks or not is_echo(each)]

    def _renamed(self, findings: Iterable[Finding]) -> tuple[list[Finding], list[Finding]]:
        """The findings of the gate and of the user's shapes, and the schema violations that no rule names."""
        family = self._edition.family
        named: dict[object, Finding] = {}
        unnamed = []
        known = [use for each in self._edition.rules.values() for use in each.uses] + list(self._edition.tolerated)
        for finding in findings:
            if self._is_users(finding.rule):
                named[finding] = finding
                continue
            users = [(each, use) for each, use in self._users.get(finding.rule, ()) if use.takes(finding, family)]
            for each, use in users:
                severity = "warning" if use.is_warning else each.rule.severity
                renamed = replace(finding, rule=each.rule.id, severity=severity, level=each.level)
                named.setdefault(renamed, renamed)
            is_fault = not users and finding.severity == "violation" and finding.rule in self._schema_rules
            if is_fault and not any(use.check == finding.rule and use.takes(finding, family) for use in known):
                unnamed.append(finding)
        return list(named.values()), unnamed

    def _passed_on(self, entries: Iterable[Unchecked]) -> Iterator[Unchecked]:
        """What was said of a check holds for the rules that use it."""
        for check, reason in entries:
            if users := self._users.get(check.removesuffix(" (in part)")):
                yield from (Unchecked(each.rule.id, reason) for each, _ in users)
            elif self._is_users(check) or check in self._schema_rules:
                yield Unchecked(check, reason)

    def _placed(self, finding: Finding) -> Finding:
        """A finding about no single object stands at a header: that of its document, else that of the solution."""
        if finding.line or finding.level is None:
            return finding
        documents = sorted(self._files, key=lambda each: (each.file != finding.file, "SV" not in each.keywords))
        header = documents[0].header
        place = replace(finding, file=documents[0].file, line=header.line if header else 1)
        return replace(place, focus=header.iri, class_name=local_name(header.type)) if header else place

    def _gaps(self) -> Iterator[Unchecked]:
        for check, users in self._users.items() if self._merged else ():
            if check not in self._our_checks:  # a built-in rule that was renamed must not let a model pass
                reason = f"the rule {check} does not exist for {self._edition.family.title}"
                yield from (Unchecked(each.rule.id, reason) for each, _ in users if each.rule.id != check)
        for merged in self._dataset.merged_models:
            if merged.family and merged is not self._merged:
                reason = f"{merged.documents[0].file} is {merged.family.title}; expected {self._edition.family.title}"
                yield Unchecked(f"levels {_LAST_FILE_LEVEL + 1} to {len(self._edition.levels)}", reason)

    def _why_not(self, rule: GateRule) -> str:
        if rule.only and rule.only != self._kind:
            return f"only for {KINDS[rule.only]}"
        return "the files are not zipped" if rule.rule.id == file_checks.ZIP_RULE else "no document to which it applies"

    def _doubts(self, rules: Iterable[GateRule]) -> Iterator[Doubt]:
        confirmed = self._edition.confirmed
        for each in rules:
            if each.unsure:
                yield Doubt(each.rule.id, each.unsure)
            elif confirmed is not None and each.rule.id not in confirmed:
                yield Doubt(
                    each.rule.id, "It is carried over from the edition before; no source names it for this one."
                )


def _schema_gaps(findings: list[Finding]) -> Iterator[Unchecked]:
    """Such a fault hides others from the gate's rules, and the real gate may well have a rule for it."""
    counts = Counter(finding.rule for finding in findings)
    for rule, first in {each.rule: each for each in sorted(findings, key=Finding.sort_key, reverse=True)}.items():
        yield Unchecked(
            rule,
            f"{counted(counts[rule], 'violation')} of the profile, under no known rule of the gate; the first is at "
            f"{first.file}:{first.line}; validate without --gate to see them",
        )
