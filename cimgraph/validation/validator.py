"""Validating a dataset."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain

from cimgraph.cimxml.sources import AnyPath, Source
from cimgraph.errors import InputError
from cimgraph.model.changed_files import appended_to, file_sha256, with_differences
from cimgraph.model.dataset import Dataset
from cimgraph.model.document import Document
from cimgraph.model.locator import Locator
from cimgraph.model.merged import MergedModel
from cimgraph.profiles.families import Family
from cimgraph.shacl.shapes import Shapes
from cimgraph.shacl.support import evaluable
from cimgraph.validation.engines import EngineName, outcomes
from cimgraph.validation.files.dependencies import DANGLING_REFERENCE, DEPENDENCY_RULES, Dependencies
from cimgraph.validation.files.file_checks import FileChecks
from cimgraph.validation.findings import CheckedDocument, Finding, Unchecked, Verdict
from cimgraph.validation.jobs import Job, Plan, rule_jobs
from cimgraph.validation.joined import INCONSISTENCY, inconsistency_findings, judged_additions, placed
from cimgraph.validation.overlaps import without_echoes, without_repeats
from cimgraph.validation.releases.adoption import adopted, in_namespaces_of
from cimgraph.validation.releases.layout import recognise
from cimgraph.validation.releases.planning import plan_release
from cimgraph.validation.releases.release import Release
from cimgraph.validation.releases.versions import RELEASE_VERSION, other_versions
from cimgraph.validation.rules.catalogue import general_rules
from cimgraph.validation.rules.idle_shapes import idle_shapes
from cimgraph.validation.rules.rule_files import family_shapes, rule_id, with_settings
from cimgraph.validation.rules.user_shapes import read_shapes, shape_sources, unresolved_imports
from cimgraph.validation.structural_jobs import structural_jobs
from cimgraph.validation.wording import Describer


@dataclass(frozen=True, kw_only=True)
class Options:
    shapes: Sequence[AnyPath] = ()
    builtin: bool = True
    engine: EngineName = "screened"
    settings: Mapping[str, float] = field(default_factory=dict)
    time_limit: float = 60  # seconds for each query of a shape
    include_defects: bool = False
    judge_inferred: bool = False
    is_selected: Callable[[str], bool] = bool  # by rule id
    select: Sequence[str] = ()  # rule patterns, which `policy.tailoring` turns into `is_selected`
    ignore: Sequence[str] = ()
    further_jobs: Callable[[Plan], Iterable[Job]] | None = None  # a gate's own shapes
    # These are for `judging.judged`.
    gate: str | None = None
    reference_lists: AnyPath | None = None
    boundary: Sequence[AnyPath] = ()
    solve: bool = False
    solve_time_limit: float = 300


def validate(dataset: Dataset, options: Options) -> Verdict:
    if options.engine not in ("screened", "exhaustive"):
        raise InputError(f"unknown engine {options.engine!r}; choose screened or exhaustive")
    if not options.builtin and not options.shapes:
        raise InputError("without the built-in rules and without shapes there is nothing to check")
    if not 0 < options.time_limit < 1e6:
        raise InputError(f"the time limit must be a positive number of seconds, not {options.time_limit}")
    if options.judge_inferred and not dataset.joining.has_reasoned:
        raise InputError("there are no inferred facts to judge; add --infer")
    return _Validation(dataset, options).verdict()


class _Validation:
    def __init__(self, dataset: Dataset, options: Options) -> None:
        releases, self.own_shapes = recognise([each for path in options.shapes for each in shape_sources(path)])
        self.releases = [in_namespaces_of(dataset, each) for each in releases]
        self.dataset = adopted(dataset, self.releases)
        self.options = options
        self.locator = Locator(self.dataset.documents)
        self.plan = Plan()
        self.rule_sets: list[str] = []
        self.covered: dict[Document, tuple[str, ...]] = {}  # by a release, with the profiles that it saw

    def verdict(self) -> Verdict:
        findings: list[Finding] = []
        releases = self.releases
        if releases:
            findings += self.release_findings(releases)
        if self.own_shapes:
            findings += self.users_findings(self.own_shapes)
        if self.dataset.joining.inconsistencies and self.options.is_selected(INCONSISTENCY.id):
            rule = replace(INCONSISTENCY, severity="violation") if self.options.judge_inferred else INCONSISTENCY
            self.plan.rules.append(rule)
            findings += inconsistency_findings(self.dataset, rule, self.locator)
        if self.options.builtin or releases:
            self.note_unchecked_documents()
        for merged in self.dataset.merged_models if self.options.builtin else ():
            if merged.family:
                findings += self.builtin_findings(merged, merged.family)
        if self.options.further_jobs:
            findings += self.selected(self.run(self.options.further_jobs(self.plan)).get("builtin", ()))
        if any(appended_to(document.parsed) for document in self.dataset.documents):
            findings = list(map(self.at_true_place, findings))
        ordered = sorted(set(findings), key=Finding.sort_key)
        rules = {rule.id: rule for rule in reversed(self.plan.rules) if self.options.is_selected(rule.id)}
        return Verdict(
            findings=tuple(finding for finding in ordered if not finding.set_aside),
            set_aside=tuple(finding for finding in ordered if finding.set_aside),
            documents=tuple(map(self.checked, with_differences(self.dataset.documents))),
            not_run=tuple(sorted(set(self.plan.not_run))),
            not_applicable=tuple(sorted({each for each in self.plan.not_applicable if each.rule not in rules})),
            skipped=tuple(self.dataset.skipped),
            rules=tuple(rules[id_] for id_ in sorted(rules)),
            rule_sets=tuple(self.rule_sets),
        )

    def at_true_place(self, finding: Finding) -> Finding:
        file, line = self.locator.true_place(finding.file, finding.line)
        return replace(finding, file=file, line=line)

    def note_unchecked_documents(self) -> None:
        documents = [document for document in self.dataset.documents if document not in self.covered]
        # A boundary set does not make up for a model that holds nothing.
        proper = [document for document in self.dataset.documents if not document.is_boundary] or self.dataset.documents
        hollow = proper if all(document.detection.empty for document in proper) else []
        for document in documents:
            detection, named = document.detection, document.header.profiles if document.header else ()
            if not self.options.builtin:
                self.plan.not_run.append(Unchecked("all shapes", f"{document.file} has no profile of these shapes"))
            elif document in hollow or not (document.keywords or detection.empty):
                reason = detection.reason or "it holds no objects"
                self.plan.not_run.append(Unchecked("all built-in rules", f"{document.file} was not checked: {reason}"))
            elif document.has_unknown_profile:
                checked_as = "+".join(document.keywords)
                outcome = "it holds no objects" if detection.empty else f"checked as {checked_as}"
                reason = f"{document.file} names the unknown profile {', '.join(named)}; {outcome}"
                self.plan.not_run.append(Unchecked("rules of the named profile", reason))

    def builtin_findings(self, merged: MergedModel, family: Family) -> list[Finding]:
        self.rule_sets.append(f"built-in rules for {family.title}")
        general, is_selected = general_rules(family), self.options.is_selected
        self.plan.rules += general.values()
        shapes = family_shapes(family, self.options.settings)
        # What an absent model explains is known only from the references that dangle.
        also = {DANGLING_REFERENCE} if any(map(is_selected, DEPENDENCY_RULES)) else set()
        structural = structural_jobs(merged, family, lambda rule: rule in also or is_selected(rule))
        found = self.run(chain(rule_jobs(self.plan, merged, shapes, "builtin", is_selected), structural))
        basic = [*FileChecks(merged, family, general, self.locator), *found.get("structure", ())]
        others = without_echoes(self.selected(found.get("builtin", ())), self.selected(basic), shapes, merged.prefixes)
        basic, unchecked = Dependencies(merged, family, self.dataset.documents, general).fold(basic)
        self.plan.not_run += unchecked
        return without_repeats(self.selected(basic), others, shapes, merged.prefixes) + others

    def release_findings(self, releases: list[Release]) -> list[Finding]:
        jobs: list[Job] = []
        options = self.options
        for release in releases:
            planned, covered = plan_release(
                self.plan, self.dataset, release, options.include_defects, options.engine, options.time_limit
            )
            jobs += planned
            self.covered |= covered
            self.rule_sets += [release.title] * bool(covered)
        versions = [each for release in releases for each in other_versions(release, self.dataset, self.locator)]
        self.plan.not_run += (each for each in versions if isinstance(each, Unchecked))
        if findings := [each for each in versions if isinstance(each, Finding)]:
            self.plan.rules.append(RELEASE_VERSION)
        if not self.covered:
            titles = " and ".join(merged.family.title for merged in self.dataset.merged_models if merged.family)
            reason = "no document has one of their profiles" + f"; the model is {titles}" * bool(titles)
            self.plan.not_run += (Unchecked(each.title, reason) for each in releases)
        return self.selected([*findings, *self.run(jobs).get("release", ())])

    def users_findings(self, sources: list[Source]) -> list[Finding]:
        self.rule_sets += (source.name for source in sources)
        jobs: list[Job] = []
        idle: list[Unchecked] = []
        additions = judged_additions(self.dataset, self.options.judge_inferred)
        for merged in self.dataset.merged_models:
            shapes = with_settings(read_shapes(sources, merged.prefixes), self.options.settings)
            if not shapes.roots and not evaluable(shapes).refusals:
                raise InputError("no shape has a target, so nothing would be checked", file=sources[0].name)
            self.plan.not_run += unresolved_imports(shapes, sources)
            self.note_failures(shapes, evaluable(shapes).refusals)
            jobs += rule_jobs(self.plan, merged, shapes, "user", self.options.is_selected, additions)
        idle += idle_shapes(sources, self.dataset.merged_models, additions)
        self.plan.not_run += (each for each in idle if self.options.is_selected(each.rule))
        return [placed(each, self.dataset, self.locator) for each in self.selected(self.run(jobs).get("user", ()))]

    def run(self, jobs: Iterable[Job]) -> dict[str, list[Finding]]:
        """The findings by the origin of their shapes."""
        findings: dict[str, list[Finding]] = {}
        for job, outcome in outcomes(jobs, self.options.engine, self.options.time_limit):
            found = map(Describer(job, self.locator).finding, outcome.results)
            findings.setdefault(job.origin, []).extend(_with_reasons(job, found))
            self.note_failures(job.shapes, (*evaluable(job.shapes).refusals, *outcome.failures.items()))
        return findings

    def note_failures(self, shapes: Shapes, failures: Iterable[tuple[str, str]]) -> None:
        failed = (Unchecked(rule_id(shapes, node), why) for node, why in failures)
        self.plan.not_run += (each for each in failed if self.options.is_selected(each.rule))

    def selected(self, findings: Iterable[Finding]) -> list[Finding]:
        return [finding for finding in findings if self.options.is_selected(finding.rule)]

    def checked(self, document: Document) -> CheckedDocument:
        return CheckedDocument(
            file=document.file,
            profiles=self.covered.get(document, document.keywords),
            family=document.family.name if document.family else None,
            authority=document.authority,
            scenario_time=document.header.scenario_time if document.header else None,
            sha256=file_sha256(document.parsed),
        )


def _with_reasons(job: Job, findings: Iterable[Finding]) -> Iterable[Finding]:
    if job.set_aside is None:
        return findings
    return (replace(each, set_aside=reason) if (reason := job.set_aside(each)) else each for each in findings)
