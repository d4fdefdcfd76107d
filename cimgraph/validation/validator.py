"""Validating a dataset."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field

from cimgraph.cimxml.sources import AnyPath
from cimgraph.errors import InputError
from cimgraph.model.assembly import Assembly
from cimgraph.model.dataset import Dataset
from cimgraph.model.locator import Locator
from cimgraph.model.part import Part
from cimgraph.profiles.families import Family
from cimgraph.profiles.structure import STRUCTURAL_RULES
from cimgraph.progress import stage
from cimgraph.validation.catalogue import general_rules
from cimgraph.validation.dependencies import DEPENDENCY_RULES, Dependencies
from cimgraph.validation.file_checks import FileChecks
from cimgraph.validation.findings import CheckedDocument, Finding, Unchecked, Verdict
from cimgraph.validation.jobs import Job, Plan, plan_rules, structural_jobs
from cimgraph.validation.overlaps import without_echoes
from cimgraph.validation.rule_files import family_shapes, rule_id, with_settings
from cimgraph.validation.shacl.engine import EngineName, check
from cimgraph.validation.user_shapes import read_shapes, shape_sources, unresolved_imports
from cimgraph.validation.wording import Describer


@dataclass(frozen=True, kw_only=True)
class Options:
    shapes: Sequence[AnyPath] = ()
    builtin: bool = True
    engine: EngineName = "screened"
    settings: Mapping[str, float] = field(default_factory=dict)
    time_limit: float = 60  # seconds for each query of a shape
    is_selected: Callable[[str], bool] = bool  # by rule id


def validate(dataset: Dataset, options: Options) -> Verdict:
    if options.engine not in ("screened", "exhaustive"):
        raise InputError(f"unknown engine {options.engine!r}; choose screened or exhaustive")
    if not options.builtin and not options.shapes:
        raise InputError("without the built-in rules and without shapes there is nothing to check")
    return _Validation(dataset, options).verdict()


class _Validation:
    def __init__(self, dataset: Dataset, options: Options) -> None:
        self.dataset = dataset
        self.options = options
        self.locator = Locator(dataset.parts)
        self.plan = Plan()
        self.rule_sets: list[str] = []

    def verdict(self) -> Verdict:
        findings = self.users_findings() if self.options.shapes else []
        if self.options.builtin:
            self.note_unrecognised()
            for assembly in self.dataset.assemblies:
                if assembly.family:
                    findings += self.builtin_findings(assembly, assembly.family)
        ordered = sorted(set(findings), key=Finding.sort_key)
        rules = {rule.id: rule for rule in reversed(self.plan.rules) if self.options.is_selected(rule.id)}
        return Verdict(
            findings=tuple(finding for finding in ordered if not finding.set_aside),
            set_aside=tuple(finding for finding in ordered if finding.set_aside),
            documents=tuple(map(_checked, self.dataset.parts)),
            not_run=tuple(sorted(set(self.plan.not_run))),
            not_applicable=tuple(sorted({each for each in self.plan.not_applicable if each.rule not in rules})),
            skipped=tuple(self.dataset.skipped),
            rules=tuple(rules[id_] for id_ in sorted(rules)),
            rule_sets=tuple(self.rule_sets),
        )

    def note_unrecognised(self) -> None:
        parts = self.dataset.parts
        is_empty = all(part.detection.empty for part in parts)
        for part in parts:
            if is_empty or not (part.keywords or part.detection.empty):
                reason = part.detection.reason or "it holds no objects"
                self.plan.not_run.append(Unchecked("all built-in rules", f"{part.file} was not checked: {reason}"))
            elif part.detection.unknown_profile_uris and not part.detection.mismatch and not _names_known_profile(part):
                uris = ", ".join(part.detection.unknown_profile_uris)
                reason = f"{part.file} names the unknown profile {uris}, and was checked as {'+'.join(part.keywords)}"
                self.plan.not_run.append(Unchecked("rules of the named profile", reason))

    def builtin_findings(self, assembly: Assembly, family: Family) -> list[Finding]:
        self.rule_sets.append(f"built-in rules for {family.title}")
        general, first = general_rules(family), len(self.plan.jobs)
        self.plan.rules += general.values()
        shapes = with_settings(family_shapes(family), self.options.settings)
        basic = list(FileChecks(assembly, family, general, self.locator))
        if any(map(self.options.is_selected, (*DEPENDENCY_RULES, *(rule.id for rule in STRUCTURAL_RULES)))):
            basic += self.run("Checking structure", list(structural_jobs(assembly, family)))
        plan_rules(self.plan, assembly, shapes, "builtin", self.options.is_selected)
        found = self.selected(self.run("Checking rules", self.plan.jobs[first:]))
        found = without_echoes(found, self.selected(basic), shapes, assembly.prefixes)
        basic, unchecked = Dependencies(assembly, family, self.dataset.parts, general).fold(basic)
        self.plan.not_run += unchecked
        return self.selected(basic) + found

    def users_findings(self) -> list[Finding]:
        sources = [source for path in self.options.shapes for source in shape_sources(path)]
        self.rule_sets += map(str, self.options.shapes)
        for assembly in self.dataset.assemblies:
            shapes = with_settings(read_shapes(sources, assembly.prefixes), self.options.settings)
            if not shapes.roots:
                raise InputError("no shape has a target, so nothing would be checked", file=sources[0].name)
            self.plan.not_run += unresolved_imports(shapes, sources)
            plan_rules(self.plan, assembly, shapes, "user", self.options.is_selected)
        return self.selected(self.run("Checking shapes", self.plan.jobs))

    def run(self, title: str, jobs: list[Job]) -> list[Finding]:
        options, findings = self.options, list[Finding]()
        with stage(title, len(jobs), unit="graph") as advance:
            for job in jobs:
                strict = job.origin == "user"
                outcome = check(
                    job.shapes,
                    job.graph,
                    job.roots,
                    engine=options.engine,
                    strict=strict,
                    time_limit=options.time_limit,
                )
                findings += map(Describer(job, self.locator).finding, outcome.results)
                failed = (Unchecked(rule_id(job.shapes, node), why) for node, why in outcome.failures.items())
                self.plan.not_run += (each for each in failed if options.is_selected(each.rule))
                advance(1)
        return findings

    def selected(self, findings: Iterable[Finding]) -> list[Finding]:
        return [finding for finding in findings if self.options.is_selected(finding.rule)]


def _names_known_profile(part: Part) -> bool:
    return bool(part.header) and len(part.detection.unknown_profile_uris) < len(
        part.header.profiles if part.header else ()
    )


def _checked(part: Part) -> CheckedDocument:
    return CheckedDocument(
        file=part.file,
        profiles=part.keywords,
        family=part.family.name if part.family else None,
        authority=part.authority,
        scenario_time=part.header.scenario_time if part.header else None,
        sha256=part.document.sha256,
    )
